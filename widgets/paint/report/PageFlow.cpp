#include "widgets/paint/report/PageFlow.h"

#include "widgets/paint/report/Ornaments.h"

#include <QPainter>
#include <QTextLayout>

namespace ridgeline {

namespace {

constexpr int cellPixels = 11;
constexpr int headingPixels = 10;
constexpr double cellSide = 7;
constexpr double cellTop = 3.5;

double widestWord(const QString& text, const QFontMetricsF& metrics) {
    double widest = 0;
    for (const QString& word : text.split(' '))
        widest = std::max(widest, metrics.horizontalAdvance(word));
    return widest;
}

/// Keeps words off the figures to their left.
double indentOf(const FindingTable& table, int column) {
    return table.followsFigures(column) ? 10 : 0;
}

/// For each column, what its longest word needs, and what it could use.
std::pair<std::vector<double>, std::vector<double>> columnNeeds(const FindingTable& table) {
    std::vector<double> least, most;
    const QFontMetricsF headingMetrics(reportFont(headingPixels, true));
    for (int column = 0; column < table.headings.size(); ++column) {
        const QFontMetricsF metrics(reportFont(cellPixels, column == table.keyColumn));
        const bool isUnbroken = table.holdsFigures(column);
        double word = widestWord(table.headings[column], headingMetrics);
        double whole = headingMetrics.horizontalAdvance(table.headings[column]);
        for (const QStringList& row : table.rows) {
            const double width = metrics.horizontalAdvance(row.value(column));
            word = std::max(word, isUnbroken ? width : widestWord(row.value(column), metrics));
            whole = std::max(whole, width);
        }
        const bool isGauge = column == table.gaugeColumn;
        const double padding = 2 * cellSide + indentOf(table, column) + 1;
        // The names in the first column are the last to be broken.
        if (column == 0 && !isUnbroken)
            word = std::max(word, std::min(whole, reportWidth / 4.5));
        least.push_back(std::clamp(word, isGauge ? 70.0 : 0.0, reportWidth / 3) + padding);
        most.push_back(std::clamp(whole, isGauge ? 130.0 : 0.0, reportWidth) + padding);
    }
    return {least, most};
}

/// As in a browser: each column gets what it needs, and a share of the rest by what it could use.
std::vector<double> columnWidths(const FindingTable& table) {
    const auto [least, most] = columnNeeds(table);
    const double leastSum = std::reduce(least.begin(), least.end()), mostSum = std::reduce(most.begin(), most.end());
    std::vector<double> widths(least.size());
    for (std::size_t i = 0; i < widths.size(); ++i)
        widths[i] = mostSum <= reportWidth ? most[i] * reportWidth / mostSum
                    : leastSum >= reportWidth
                        ? least[i] * reportWidth / leastSum
                        : std::lerp(least[i], most[i], (reportWidth - leastSum) / (mostSum - leastSum));
    return widths;
}

struct SetRow {
    std::vector<SetText> cells;
    std::vector<double> lefts;
    bool isHeading = false;
    int gaugeColumn = -1;
    Gauge gauge;

    double height() const { return std::ranges::max(cells, {}, &SetText::height).height() + 2 * cellTop; }

    void operator()(QPainter& painter) const {
        const QPalette palette = lightPalette();
        const double rowHeight = height();
        painter.fillRect(QRectF(0, rowHeight - 0.4, reportWidth, isHeading ? 0.9 : 0.6),
                         tintOf(palette.color(QPalette::Text), isHeading ? 0.55 : 0.14, palette));
        for (int column = 0; const SetText& cell : cells) {
            const double x = lefts[static_cast<std::size_t>(column)];
            cell.paint(painter, {x, isHeading ? rowHeight - cellTop - cell.height() : cellTop});
            if (column++ == gaugeColumn)
                paintGauge(painter, {x, cellTop, cell.width, cell.lineHeight()}, gauge, palette);
        }
    }
};

/// The heading, then the rows. A row that would not fit a page is cut into several.
std::vector<SetRow> setRows(const FindingTable& table) {
    constexpr qsizetype mostLines = 20;
    const QPalette palette = lightPalette();
    const std::vector<double> widths = columnWidths(table);
    std::vector<SetRow> whole(table.rows.size() + 1);
    whole[0].isHeading = true;
    for (int column = 0; column < table.headings.size(); ++column) {
        const double indent = indentOf(table, column);
        const double width = widths[static_cast<std::size_t>(column)] - 2 * cellSide - indent;
        whole[0].lefts.push_back(std::reduce(widths.begin(), widths.begin() + column) + cellSide + indent);
        const Qt::Alignment alignment = table.holdsFigures(column) ? Qt::AlignRight : Qt::AlignLeft;
        whole[0].cells.push_back(
            SetText(table.headings[column], reportFont(headingPixels, true), mutedColor(palette), width, alignment)
                .shortened(mostLines));
        for (std::size_t row = 0; row < table.rows.size(); ++row)
            whole[row + 1].cells.emplace_back(table.rows[row].value(column),
                                              reportFont(cellPixels, column == table.keyColumn),
                                              toneTextColor(table.toneAt(row, column), palette), width, alignment);
    }
    std::vector<SetRow> rows{whole[0]};
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const auto& cells = whole[row + 1].cells;
        for (qsizetype first = 0; first < std::ranges::max(cells, {}, &SetText::height).lines.size();
             first += mostLines) {
            SetRow& piece = rows.emplace_back(SetRow{.lefts = whole[0].lefts});
            for (const SetText& cell : cells)
                piece.cells.push_back(cell.part(first, mostLines));
            if (first == 0 && table.gaugeColumn >= 0)
                std::tie(piece.gaugeColumn, piece.gauge) = std::pair(table.gaugeColumn, table.gauges[row]);
        }
    }
    return rows;
}

/// The first column, and those from `first` up to `end`.
FindingTable someColumns(FindingTable table, int first, int end) {
    const auto cut = [&](QStringList& cells) { cells = cells.mid(0, 1) + cells.mid(first, end - first); };
    cut(table.headings);
    std::ranges::for_each(table.rows, cut);
    for (int* column : {&table.keyColumn, &table.gaugeColumn})
        *column = *column >= first && *column < end ? *column - first + 1 : -1;
    return table;
}

void addRows(PageFlow& flow, const std::vector<SetRow>& rows) {
    // A short table stays whole, and a long one starts with a few rows.
    double opening = 0;
    for (const SetRow& row : std::span(rows).first(rows.size() <= 9 ? rows.size() : 4))
        opening += row.height();
    flow.reserve(std::min(opening, 500.0));
    for (const SetRow& row : rows) {
        if (row.height() > flow.room()) {
            flow.breakPage();
            flow.put(rows[0].height(), rows[0]);
        }
        flow.put(row.height(), row);
    }
    flow.skip(12);
}

} // namespace

void Page::paint(QPainter& painter) const {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    for (const auto& stroke : strokes) {
        painter.save();
        stroke(painter);
        painter.restore();
    }
}

SetText::SetText(const QString& text, const QFont& textFont, const QColor& textColor, double lineWidth,
                 Qt::Alignment lineAlignment)
    : font(textFont), color(textColor), width(lineWidth), alignment(lineAlignment) {
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    for (QString paragraph : text.split('\n')) {
        QTextLayout layout(paragraph.replace('\t', ' ').remove('\r'), font);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines << paragraph.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
}

SetText SetText::part(qsizetype firstLine, qsizetype count) const {
    SetText piece = *this;
    piece.lines = lines.mid(firstLine, count);
    return piece;
}

SetText SetText::shortened(qsizetype count) const {
    SetText piece = part(0, count);
    if (lines.size() > count)
        piece.lines.back() = QFontMetricsF(font).elidedText(piece.lines.back() + u'…', Qt::ElideRight, width);
    return piece;
}

void SetText::paint(QPainter& painter, const QPointF& topLeft) const {
    const QFontMetricsF metrics(font);
    painter.setFont(font);
    painter.setPen(color);
    QPointF base = topLeft + QPointF(0, (lineHeight() - metrics.height()) / 2 + metrics.ascent());
    for (const QString& line : lines) {
        painter.drawText(base + QPointF(alignment == Qt::AlignRight ? width - metrics.horizontalAdvance(line) : 0, 0),
                         line);
        base.ry() += lineHeight();
    }
}

void PageFlow::reserve(double height) {
    for (const Waiting& heading : m_waiting)
        height += heading.spaceAbove + heading.height;
    if (height > 0 && height > room())
        breakPage();
    for (Waiting& heading : std::exchange(m_waiting, {})) {
        m_y += m_y > top ? heading.spaceAbove : 0;
        put(heading.height, std::move(heading.stroke));
    }
}

void PageFlow::put(double height, Stroke stroke) {
    m_pages.back().strokes.emplace_back([y = m_y, stroke = std::move(stroke)](QPainter& painter) {
        painter.translate(left, y);
        stroke(painter);
    });
    m_y += height;
}

void PageFlow::add(double height, Stroke stroke) {
    reserve(height);
    put(height, std::move(stroke));
}

void PageFlow::addHeading(double spaceAbove, double height, Stroke stroke) {
    m_waiting.push_back({m_waiting.empty() ? spaceAbove : 0, height, std::move(stroke)});
}

void PageFlow::addText(const SetText& text) {
    reserve(text.part(0, 4).height());
    for (qsizetype line = 0; line < text.lines.size(); ++line)
        add(text.lineHeight(), [piece = text.part(line, 1)](QPainter& painter) { piece.paint(painter, {}); });
}

void PageFlow::breakPage() {
    if (!m_pages.back().strokes.empty())
        m_pages.emplace_back();
    m_y = top;
}

void addTable(PageFlow& flow, const FindingTable& table) {
    const std::vector<double> needs = columnNeeds(table).first;
    int first = 1;
    do {
        int end = first;
        while (end < std::ssize(needs) &&
               std::reduce(needs.begin() + first, needs.begin() + end + 1, needs[0]) <= reportWidth)
            ++end;
        addRows(flow, setRows(someColumns(table, first, end)));
        first = end;
    } while (first < std::ssize(needs));
}

} // namespace ridgeline
