#include "widgets/results/FindingTableView.h"

#include "widgets/paint/report/Ornaments.h"

#include <QAbstractItemDelegate>
#include <QHeaderView>
#include <QPainter>
#include <QStyle>

namespace ridgeline {

namespace {

constexpr int cellPadding = 8;

void paintRule(QPainter& painter, const QRect& cell, double strength, const QPalette& palette) {
    painter.fillRect(QRect(cell.left(), cell.bottom(), cell.width(), 1),
                     tintOf(palette.color(QPalette::Text), strength, palette));
}

/// Words that follow figures are indented, or they would touch them.
int indentOf(const QAbstractItemModel& model, int column) {
    const auto isRight = [&](int at) {
        return model.headerData(at, Qt::Horizontal, Qt::TextAlignmentRole).toInt() & Qt::AlignRight;
    };
    return column > 0 && isRight(column - 1) && !isRight(column) ? 16 : 0;
}

QRect insideOf(const QRect& cell, const QAbstractItemModel& model, int column) {
    return cell.adjusted(cellPadding + indentOf(model, column), 0, -cellPadding, 0);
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
    QSize sectionSizeFromContents(int column) const override {
        const int text = fontMetrics().horizontalAdvance(model()->headerData(column, Qt::Horizontal).toString());
        return {text + 2 + 2 * cellPadding + indentOf(*model(), column), fontMetrics().height() + 11};
    }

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
        return {(index.column() == m_table.gaugeColumn ? 150 : std::min(text + 2, 520)) + 2 * cellPadding +
                    indentOf(*index.model(), index.column()),
                1};
    }

private:
    QFont fontAt(QFont font, const QModelIndex& index) const {
        font.setBold(index.column() == m_table.keyColumn);
        return font;
    }

    FindingTable m_table;
};

} // namespace

FindingTableView::FindingTableView(const FindingTable& table, int mostRows, QWidget* parent)
    : TextTableView(table.title, mostRows, parent) {
    for (int column = 0; column < table.headings.size(); ++column)
        m_holdsFigures.push_back(table.holdsFigures(column));
    setHorizontalHeader(new QuietHeader);
    setItemDelegate(new FindingDelegate(table, this));
    setFrameShape(QFrame::NoFrame);
    setAlternatingRowColors(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 11);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    setTable(table, table.help);
}

} // namespace ridgeline
