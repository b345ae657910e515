#pragma once

#include "core/report/Plot.h"

#include <QLabel>
#include <QTableView>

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

/// A table whose selection copies into a spreadsheet.
class CopyableTable : public QTableView {
public:
    explicit CopyableTable(QWidget* parent = nullptr);
    /// The selection, or with none the whole table with its headings, separated by tabs.
    QString copiedText() const;
};

/// Shows a TextTable, as tall as its rows.
class TextTableView : public CopyableTable {
public:
    explicit TextTableView(QWidget* parent = nullptr);
    /// `headingHelp` are the headings' tooltips.
    void setTable(const TextTable& table, const QStringList& headingHelp = {});

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitToRows();
};

} // namespace ridgeline
