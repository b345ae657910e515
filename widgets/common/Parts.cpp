#include "widgets/common/Parts.h"

#include "core/base/Text.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QMessageBox>
#include <QScrollBar>
#include <QStandardItemModel>
#include <QToolButton>

namespace ridgeline {
namespace {

/// A spreadsheet would run a text that starts like a formula, and split one with a tab or a line break.
QString spreadsheetCell(QString text) {
    bool isNumber = false;
    QLocale().toDouble(text, &isNumber);
    if (!isNumber && !text.isEmpty() && QStringView(u"=+-@").contains(text[0]))
        text.prepend('\'');
    if (text.contains('\t') || text.contains('\n') || text.startsWith('"'))
        return '"' + text.replace('"', "\"\"") + '"';
    return text;
}

} // namespace

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QLabel* headingLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * 1.15);
    label->setFont(font);
    return label;
}

QLabel* mutedLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* errorLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::BrightText);
    return label;
}

QWidget* actionButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    return button;
}

QLabel* hintLabel(const QString& text) {
    QLabel* label = mutedLabel(text);
    label->setAlignment(Qt::AlignCenter);
    label->setMargin(24);
    return label;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

void showError(QWidget* parent, const QString& title, const QString& message) {
    constexpr qsizetype mostLines = 8;
    QMessageBox box(QMessageBox::Warning, title, message.section('\n', 0, mostLines - 1), QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    if (message.count('\n') >= mostLines)
        box.setDetailedText(message);
    box.exec();
}

CopyableTable::CopyableTable(QWidget* parent) : QTableView(parent) {
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    horizontalHeader()->setHighlightSections(false);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    QAction* copy = addAction(Tr::tr("Copy"), QKeySequence::Copy, this,
                              [this] { QApplication::clipboard()->setText(copiedText()); });
    copy->setShortcutContext(Qt::WidgetShortcut);
    addAction(Tr::tr("Copy the whole table"), this, [this] {
        clearSelection();
        QApplication::clipboard()->setText(copiedText());
    });
}

QString CopyableTable::copiedText() const {
    const QItemSelection selection = selectionModel()->selection();
    QRect range;
    for (const QItemSelectionRange& part : selection)
        range |= QRect(part.left(), part.top(), part.width(), part.height());
    if (selection.isEmpty())
        range = QRect(0, -1, model()->columnCount(), model()->rowCount() + 1);
    QString text;
    for (int row = range.top(); row <= range.bottom(); ++row) {
        QStringList cells;
        for (int column = range.left(); column <= range.right(); ++column) {
            const QModelIndex index = model()->index(row, column);
            if (selection.isEmpty() || selection.contains(index))
                cells << spreadsheetCell(
                    (row < 0 ? model()->headerData(column, Qt::Horizontal) : index.data()).toString());
        }
        if (!cells.isEmpty())
            text += cells.join('\t') + '\n';
    }
    return text;
}

TextTableView::TextTableView(QWidget* parent) : CopyableTable(parent) {
    setModel(new QStandardItemModel(this));
    setEditTriggers(NoEditTriggers);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWordWrap(false);
}

void TextTableView::setTable(const TextTable& table, const QStringList& headingHelp) {
    auto* items = static_cast<QStandardItemModel*>(model());
    items->clear();
    const auto alignment = [](qsizetype column) {
        return (column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter;
    };
    for (int column = 0; column < table.headings.size(); ++column) {
        auto* heading = new QStandardItem(table.headings[column]);
        heading->setToolTip(plainToolTip(headingHelp.value(column)));
        heading->setTextAlignment(alignment(column));
        items->setHorizontalHeaderItem(column, heading);
    }
    for (const QStringList& row : table.rows) {
        QList<QStandardItem*> cells;
        for (const QString& text : row) {
            cells << new QStandardItem(text);
            cells.back()->setTextAlignment(alignment(cells.size() - 1));
        }
        items->appendRow(cells);
    }
    horizontalHeader()->setVisible(!table.headings.join(QString()).isEmpty());
    fitToRows();
}

void TextTableView::resizeEvent(QResizeEvent* event) {
    CopyableTable::resizeEvent(event);
    fitToRows();
}

void TextTableView::fitToRows() {
    resizeColumnsToContents();
    const int columns = model()->columnCount();
    const int spare = width() - 2 * frameWidth() - horizontalHeader()->length();
    for (int column = 0; column < columns && spare > 0; ++column)
        setColumnWidth(column, columnWidth(column) + spare / columns + (column == 0 ? spare % columns : 0));
    const int header = horizontalHeader()->isHidden() ? 0 : horizontalHeader()->sizeHint().height();
    const int scrollBar = spare < 0 ? horizontalScrollBar()->sizeHint().height() : 0;
    setFixedHeight(header + verticalHeader()->length() + 2 * frameWidth() + scrollBar);
}

} // namespace ridgeline
