#include "widgets/results/FindingTableView.h"

#include "widgets/common/Theme.h"
#include "widgets/report/Ornaments.h"

#include <QtWidgets>

namespace ridgeline {

namespace {

constexpr int cellPadding = 8;
constexpr int indentRole = Qt::UserRole;

Qt::Alignment columnAlignment(const FindingTable& table, int column) {
    return Qt::AlignVCenter | (table.holdsFigures(column) ? Qt::AlignRight : Qt::AlignLeft);
}

void paintRule(QPainter& painter, const QRect& cell, double strength, const QPalette& palette) {
    painter.fillRect(QRect(cell.left(), cell.bottom(), cell.width(), 1),
                     tintOf(palette.color(QPalette::Text), strength, palette));
}

QRect insideOf(const QRect& cell, const QAbstractItemModel& model, int column) {
    return cell.adjusted(cellPadding + model.headerData(column, Qt::Horizontal, indentRole).toInt(), 0, -cellPadding,
                         0);
}

void paintCellText(QPainter& painter, const QRect& cell, const QString& text, const QAbstractItemModel& model,
                   int column) {
    const QRect inside = insideOf(cell, model, column);
    painter.drawText(inside,
                     model.headerData(column, Qt::Horizontal, Qt::TextAlignmentRole).toInt() | Qt::TextSingleLine,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, inside.width()));
}

/// Plain words over a rule, as in print.
class QuietHeader : public QHeaderView {
public:
    QuietHeader() : QHeaderView(Qt::Horizontal) {}

protected:
    void paintSection(QPainter* painter, const QRect& rect, int column) const override {
        painter->fillRect(rect, palette().base());
        painter->setPen(mutedColor(palette()));
        painter->setFont(font());
        paintCellText(*painter, rect, model()->headerData(column, Qt::Horizontal).toString(), *model(), column);
        paintRule(*painter, rect, 0.35, palette());
    }
};

class FindingDelegate : public QAbstractItemDelegate {
public:
    FindingDelegate(FindingTable table, QObject* parent) : QAbstractItemDelegate(parent), m_table(std::move(table)) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const auto row = static_cast<std::size_t>(index.row());
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, tintOf(option.palette.color(QPalette::Highlight), 0.22, option.palette));
        if (row + 1 < m_table.rows.size())
            paintRule(*painter, option.rect, 0.1, option.palette);
        painter->setFont(fontAt(option.font, index));
        painter->setPen(toneTextColor(m_table.toneAt(row, index.column()), option.palette));
        paintCellText(*painter, option.rect, index.data().toString(), *index.model(), index.column());
        if (index.column() == m_table.gaugeColumn)
            paintGauge(*painter, insideOf(option.rect, *index.model(), index.column()), m_table.gauges[row],
                       option.palette);
        painter->restore();
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const int text = QFontMetrics(fontAt(option.font, index)).horizontalAdvance(index.data().toString());
        return {(index.column() == m_table.gaugeColumn ? 150 : std::min(text + 2, 520)) + 2 * cellPadding, 1};
    }

private:
    QFont fontAt(QFont font, const QModelIndex& index) const {
        font.setBold(index.column() == m_table.keyColumn);
        return font;
    }

    FindingTable m_table;
};

QAbstractItemModel* itemsOf(const FindingTable& table, QObject* parent) {
    auto* items =
        new QStandardItemModel(static_cast<int>(table.rows.size()), static_cast<int>(table.headings.size()), parent);
    for (int column = 0; column < items->columnCount(); ++column) {

        const QString help = table.help.value(column);
        items->setHeaderData(column, Qt::Horizontal, table.headings[column]);
        items->setHeaderData(column, Qt::Horizontal, columnAlignment(table, column).toInt(), Qt::TextAlignmentRole);
        items->setHeaderData(column, Qt::Horizontal, table.followsFigures(column) ? 16 : 0, indentRole);
        items->setHeaderData(column, Qt::Horizontal, plainToolTip(help.isEmpty() ? table.headings[column] : help),
                             Qt::ToolTipRole);
        for (int row = 0; const QStringList& cells : table.rows) {
            auto* item = new QStandardItem(cells.value(column));

            if (column == table.gaugeColumn || item->text().size() > 20)
                item->setToolTip(plainToolTip(column == table.gaugeColumn ? help : item->text()));
            items->setItem(row++, column, item);
        }
    }
    return items;
}

} // namespace

FindingTableView::FindingTableView(FindingTable table, int mostRows, QWidget* parent)
    : CopyableTable(parent), m_shownRows(std::min(static_cast<int>(table.rows.size()), mostRows)) {
    setAccessibleName(table.title);
    setHorizontalHeader(new QuietHeader);
    setModel(itemsOf(table, this));
    setItemDelegate(new FindingDelegate(std::move(table), this));
    setFrameShape(QFrame::NoFrame);
    setShowGrid(false);
    setAlternatingRowColors(false);
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollBarPolicy(m_shownRows < model()->rowCount() ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    const int rowHeight = fontMetrics().height() + 11;
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(rowHeight);
    horizontalHeader()->setFixedHeight(rowHeight);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    for (int column = 0; column < model()->columnCount(); ++column) {
        const int heading = fontMetrics().horizontalAdvance(model()->headerData(column, Qt::Horizontal).toString());
        m_naturalWidths.push_back(std::max(sizeHintForColumn(column), heading + 2 * cellPadding + 2) +
                                  model()->headerData(column, Qt::Horizontal, indentRole).toInt());
    }
    fitToWidth();
}

int FindingTableView::naturalWidth() const {
    return std::reduce(m_naturalWidths.begin(), m_naturalWidths.end());
}

void FindingTableView::resizeEvent(QResizeEvent* event) {
    CopyableTable::resizeEvent(event);
    fitToWidth();
}

void FindingTableView::fitToWidth() {
    const int spare = viewport()->width() - naturalWidth();
    const int count = static_cast<int>(m_naturalWidths.size());
    for (int column = 0; const int width : m_naturalWidths) {
        setColumnWidth(column, width + std::max(0, (spare + column) / count));
        ++column;
    }
    setHorizontalScrollBarPolicy(spare < 0 ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    setFixedHeight((m_shownRows + 1) * verticalHeader()->defaultSectionSize() +
                   (spare < 0 ? horizontalScrollBar()->sizeHint().height() : 0));
}

} // namespace ridgeline
