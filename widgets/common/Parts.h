#pragma once

#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

/// Small pieces that every page shares.
namespace ridgeline {

/// Wraps, can be selected, and never reads users' text as markup.
QLabel* plainLabel(const QString& text = {});
QLabel* headingLabel(const QString& text = {}, double scale = 1.15);
QLabel* mutedLabel(const QString& text = {});
QLabel* errorLabel(const QString& text = {});
/// Centred and muted: what an empty page says to do next.
QLabel* hintLabel(const QString& text = {});
/// For `setToolTip`: wraps, and keeps users' text as text.
QString plainToolTip(const QString& text);
/// Flat, with the action's icon and text.
QToolButton* actionButton(QAction* action);
/// Flat, with a themed icon. `name` is its tooltip too.
QToolButton* iconButton(const QString& icon, const QString& name);
template <class Receiver, class Act> QPushButton* pushButton(const QString& text, Receiver* receiver, Act act) {
    auto* button = new QPushButton(text);
    QObject::connect(button, &QPushButton::clicked, receiver, std::move(act));
    return button;
}
/// They accept or reject `dialog`, as their roles say.
QDialogButtonBox* dialogButtons(QDialog* dialog, QDialogButtonBox::StandardButtons buttons = {});

void showError(QWidget* parent, const QString& title, const QString& message);
/// Does `act`, and shows the Error that it may throw.
void showingErrors(QWidget* parent, const QString& title, const std::function<void()>& act);
/// Empty on Cancel. A name without a suffix gets the one that goes with the chosen filter.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& proposal, const QStringList& filters,
                       const QStringList& suffixes);

} // namespace ridgeline
