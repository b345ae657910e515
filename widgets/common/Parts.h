#pragma once


#include <QLabel>

/// Small pieces that every page shares.
namespace ridgeline {

/// Wraps, can be selected, and never reads users' text as markup.
QLabel* plainLabel(const QString& text = {});
QLabel* headingLabel(const QString& text = {});
QLabel* mutedLabel(const QString& text = {});
QLabel* errorLabel(const QString& text = {});
/// Centred and muted: what an empty page says to do next.
QLabel* hintLabel(const QString& text = {});
/// For `setToolTip`: wraps, and keeps users' text as text.
QString plainToolTip(const QString& text);
/// Flat, with the action's icon and text.
QWidget* actionButton(QAction* action);
void showError(QWidget* parent, const QString& title, const QString& message);

} // namespace ridgeline
