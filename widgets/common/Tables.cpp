#include "widgets/common/Tables.h"

#include "core/base/Sheet.h"
#include "core/base/Text.h"
#include "widgets/common/Parts.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QScrollBar>

namespace ridgeline {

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
    Sheet sheet;
    for (int row = range.top(); row <= range.bottom(); ++row) {
        std::vector<Sheet::Cell> cells;
        for (int column = range.left(); column <= range.right(); ++column) {
            const QModelIndex index = model()->index(row, column);
            if (selection.isEmpty() || selection.contains(index))
                cells.emplace_back((row < 0 ? model()->headerData(column, Qt::Horizontal) : index.data()).toString());
        }
        if (!cells.empty())
            sheet.add(std::move(cells));
    }
    return QString::fromUtf8(textOf(sheet, SheetText::ForClipboard));
}

class TextTableView::Model : public QAbstractTableModel {
public:
    explicit Model(TextTableView* view) : QAbstractTableModel(view), m_view(*view) {}

    void setContent(Content content) {
        beginResetModel();
        m_content = std::move(content);
        endResetModel();
    }
    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : m_content.rows; }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_content.headings.size());
    }
    QVariant data(const QModelIndex& index, int role) const override {
        if (index.isValid() && role == Qt::TextAlignmentRole)
            return headerData(index.column(), Qt::Horizontal, role);
        if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
            return {};
        const QString text = m_content.text(index.row(), index.column());
        if (role == Qt::DisplayRole)
            return text;
        // A long text may be cut, and a cell without one may show a picture.
        return plainToolTip(text.size() > 20 ? text
                            : text.isEmpty() ? m_content.help.value(index.column())
                                             : QString());
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal)
            return {};
        if (role == Qt::TextAlignmentRole)
            return (Qt::AlignVCenter | (m_view.holdsFigures(section) ? Qt::AlignRight : Qt::AlignLeft)).toInt();
        if (role == Qt::ToolTipRole)
            return plainToolTip(m_content.help.value(section));
        return role == Qt::DisplayRole ? m_content.headings.value(section) : QVariant();
    }

private:
    const TextTableView& m_view;
    Content m_content;
};

TextTableView::TextTableView(const QString& name, int mostRows, QWidget* parent)
    : CopyableTable(parent), m_model(new Model(this)), m_mostRows(mostRows) {
    setModel(m_model);
    setAccessibleName(name);
    setWordWrap(false);
    horizontalHeader()->setStretchLastSection(mostRows == 0);
    if (mostRows == 0)
        horizontalHeader()->setResizeContentsPrecision(50);
}

void TextTableView::setContent(Content content) {
    constexpr int widest = 340, fittedColumns = 50;
    const int columns = static_cast<int>(content.headings.size());
    horizontalHeader()->setHidden(content.headings.join(QString()).isEmpty());
    m_model->setContent(std::move(content));
    m_naturalWidths.clear();
    for (int column = 0; column < (m_mostRows > 0 ? columns : std::min(columns - 1, fittedColumns)); ++column) {
        m_naturalWidths.push_back(std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column)));
        setColumnWidth(column, std::min(widest, m_naturalWidths.back() + 16));
    }
    fitToWidth();
}

void TextTableView::setTable(const TextTable& table, const QStringList& help) {
    setContent({table.headings, static_cast<int>(table.rows.size()),
                [rows = table.rows](int row, int column) { return rows[row].value(column); }, help});
}

int TextTableView::naturalWidth() const {
    return std::reduce(m_naturalWidths.begin(), m_naturalWidths.end());
}

void TextTableView::resizeEvent(QResizeEvent* event) {
    CopyableTable::resizeEvent(event);
    fitToWidth();
}

void TextTableView::fitToWidth() {
    if (m_mostRows == 0)
        return;
    const int spare = viewport()->width() - naturalWidth(), count = static_cast<int>(m_naturalWidths.size());
    for (int column = 0; column < count; ++column)
        setColumnWidth(column, m_naturalWidths[column] + std::max(0, (spare + column) / count));
    const int rows = std::min(m_model->rowCount(), m_mostRows);
    setVerticalScrollBarPolicy(rows < m_model->rowCount() ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(spare < 0 ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    setFixedHeight((horizontalHeader()->isHidden() ? 0 : horizontalHeader()->sizeHint().height()) +
                   rows * verticalHeader()->defaultSectionSize() + 2 * frameWidth() +
                   (spare < 0 ? horizontalScrollBar()->sizeHint().height() : 0));
}

} // namespace ridgeline
