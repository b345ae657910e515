#include "core/io/table/TableLayout.h"

#include "core/base/Text.h"
#include "core/io/table/CellValue.h"

#include <QRegularExpression>
#include <QSet>
#include <algorithm>
#include <map>

namespace ridgeline {
namespace {

using GridRow = CellGrid::Row;
using GridCell = CellGrid::Cell;

/// How many rows are looked at to find the headings.
constexpr std::size_t sampledRows = 200;

QRegularExpression anyCase(const char* pattern) {
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

bool matches(const QRegularExpression& pattern, QStringView text) {
    return text.size() <= 80 && pattern.match(text.toString()).hasMatch();
}

bool namesSubtotal(QStringView text) {
    return text.startsWith(u"subtotal", Qt::CaseInsensitive) || text.startsWith(u"zwischensumme", Qt::CaseInsensitive);
}

/// Rows of one kind that were left out, as one note.
class LeftOut {
public:
    void add(const GridRow& row) {
        if (m_count++ == 0)
            m_first = row;
    }

    /// `sentence` takes the number of rows, and the start of the first.
    void report(const CellGrid& grid, const QString& sentence, Problems& notes) const {
        if (m_count > 0)
            notes.push_back({grid.place(m_first.line),
                             sentence.arg(QString::number(m_count), grid.text(grid.cellsOf(m_first).front()).left(40)),
                             true});
    }

private:
    int m_count = 0;
    GridRow m_first;
};

class LayoutFinder {
public:
    explicit LayoutFinder(const CellGrid& grid) : m_grid(grid) {
        std::vector<GridRow> valueRows;
        for (const GridRow& row : std::span(grid.rows).first(std::min(sampledRows, grid.rows.size()))) {
            m_hasValue.push_back(
                std::ranges::any_of(grid.cellsOf(row), [&](auto cell) { return read(cell).isValue(); }));
            if (m_hasValue.back())
                valueRows.push_back(row);
        }
        // The first of them may be captions, and the last a summary.
        const std::size_t fifth = valueRows.size() / 5;
        std::map<std::uint32_t, int> rowsByFill;
        std::map<int, int> lead;
        for (const GridRow& row :
             std::span(valueRows).first(valueRows.size() - fifth).subspan(2 * valueRows.size() / 5)) {
            ++rowsByFill[row.cellCount];
            for (const GridCell& cell : grid.cellsOf(row))
                lead[cell.column] += read(cell).kind == CellValue::Kind::Text ? -1 : 1;
        }
        for (const auto& [column, surplus] : lead)
            if (surplus >= 0)
                m_valueColumns.insert(column);
        for (int most = 0; const auto& [fill, count] : rowsByFill)
            if (2 * count >= most) {
                most = std::max(most, count);
                m_usualFill = fill;
            }
    }

    TableLayout find(const ReadOptions& options) {
        const std::optional<int> headerLine = options.headerLine;
        std::optional<std::size_t> header = headerLine ? rowAt(*headerLine) : detectHeader();
        if (header && headerLine && continuesHeadings(*header + 1))
            m_layout.upperHeader = m_grid.rows[(*header)++];
        else if (header && !headerLine && continuesHeadings(*header))
            m_layout.upperHeader = m_grid.rows[*header - 1];
        std::size_t begin = header ? *header + 1 : headerLine ? 0 : firstDataRow(0);
        LeftOut titles;
        if (!headerLine)
            for (std::size_t i = 0; i + (m_layout.upperHeader ? 1 : 0) < header.value_or(begin); ++i)
                titles.add(m_grid.rows[i]);
        titles.report(m_grid, Tr::tr("Lines above the table were left out: %1, from '%2'."), m_layout.notes);
        if (header)
            m_layout.header = m_grid.rows[*header];
        if (m_layout.upperHeader)
            m_layout.notes.push_back({m_grid.place(m_layout.upperHeader->line),
                                      Tr::tr("The headings were read from this line and the next."), true});
        if (header && begin < m_grid.rows.size() && isUnits(m_grid.rows[begin])) {
            m_layout.units = m_grid.rows[begin++];
            m_layout.notes.push_back(
                {m_grid.place(m_layout.units->line), Tr::tr("This line was read as the columns' units."), true});
        }
        collectBody(begin, options.keepsTotals);
        m_layout.hasRowNames = hasRowNames();
        checkWidths();
        return std::move(m_layout);
    }

private:
    CellValue read(const GridCell& cell) const { return readCell(m_grid.text(cell), cell.isTyped); }
    QStringView firstText(const GridRow& row) const { return m_grid.text(m_grid.cellsOf(row).front()); }
    bool startsWithText(const GridRow& row) const {
        const QChar first = firstText(row).front();
        return !first.isDigit() && read(m_grid.cellsOf(row).front()).kind == CellValue::Kind::Text;
    }

    std::optional<std::size_t> rowAt(int line) const {
        if (line == 0)
            return {};
        const auto found = std::ranges::find(m_grid.rows, line, &GridRow::line);
        if (found == m_grid.rows.end())
            throw TableError(m_grid.place(line), Tr::tr("This line is empty, so it cannot hold the headings."),
                             TableError::Setting::HeaderLine);
        return found - m_grid.rows.begin();
    }

    /// A line such as "Exported on; 2026-03-04".
    bool isCaption(const GridRow& row) const { return row.cellCount <= 2 && startsWithText(row); }

    /// The line of dashes under the headings of a Markdown or console table, or a fence around one.
    bool isRule(const GridRow& row) const {
        static const QRegularExpression rule = anyCase("^([-=:+| ]{3,}|```[a-z]*)$");
        const QStringView first = firstText(row);
        return first.size() >= 3 && !first[1].isLetterOrNumber() && !first[2].isLetterOrNumber() &&
               std::ranges::all_of(m_grid.cellsOf(row), [&](auto cell) { return matches(rule, m_grid.text(cell)); });
    }

    bool isUnits(const GridRow& row) const {
        static const QRegularExpression unit = anyCase(
            R"(^([\[(].*[\])]|in \w+|\S*[/%°€$£µ²³]\S*|-|[mkcd]?[mgl]|m?s|sec|sek|min|h|hr?s?|std|d|t|k|kwh?|[km]?pa|bar|)"
            R"(rpm|ppm|eur|usd|gbp|chf|pcs|stk|stück|units?|(second|minute|hour|day)s?|sekunden|minuten|stunden|tage)\.?$)");
        std::uint32_t units = 0;
        std::uint32_t gaps = 0;
        for (const GridCell& cell : m_grid.cellsOf(row)) {
            const CellValue value = read(cell);
            if (value.isValue())
                return false;
            if (value.kind == CellValue::Kind::Gap)
                ++gaps;
            else if (matches(unit, m_grid.text(cell)))
                ++units;
        }
        // A dash stands for no unit.
        if (gaps == row.cellCount)
            return std::ranges::all_of(m_grid.cellsOf(row), [&](auto cell) { return m_grid.text(cell) == u"-"; });
        return 2 * units > row.cellCount - gaps;
    }

    /// How many different names a row offers.
    qsizetype nameCount(const GridRow& row) const {
        QSet<QStringView> names;
        for (const GridCell& cell : m_grid.cellsOf(row))
            if (read(cell).kind == CellValue::Kind::Text)
                names.insert(m_grid.text(cell));
        return isRule(row) ? 0 : names.size();
    }

    /// Text where a number belongs, such as "about 12", is a fault in the data and not a heading.
    bool hasSpoiltValue(const GridRow& row) const {
        static const QRegularExpression number = anyCase(R"((^|[\s~<>=≈])-?\d|^[-+]?(inf|infinity|∞)$)");
        return std::ranges::any_of(m_grid.cellsOf(row), [&](const GridCell& cell) {
            return m_valueColumns.contains(cell.column) &&
                   (read(cell).kind == CellValue::Kind::Gap || matches(number, m_grid.text(cell)));
        });
    }

    bool hasTextAmongValues(const GridRow& row) const {
        return std::ranges::any_of(m_grid.cellsOf(row), [&](const GridCell& cell) {
            return m_valueColumns.contains(cell.column) && read(cell).kind == CellValue::Kind::Text;
        });
    }

    /// The first row that is data beyond doubt, since no caption would look like it.
    std::size_t firstDataRow(std::size_t from) const {
        for (std::size_t i = from; i < m_hasValue.size(); ++i) {
            const GridRow& row = m_grid.rows[i];
            const bool isNarrow = row.cellCount < m_usualFill && (row.cellCount == 1 || isCaption(row));
            if (m_hasValue[i] && !isNarrow && !(isCaption(row) && hasTextAmongValues(row)))
                return i;
        }
        return std::ranges::find(m_hasValue, true) - m_hasValue.begin();
    }

    std::optional<std::size_t> detectHeader() const {
        if (m_usualFill == 0)
            return 0;
        // Captions can look just like the rows of a narrow table. An empty line and new headings tell them apart.
        std::size_t from = 0;
        for (std::size_t i = 1; i + 1 < m_hasValue.size() && isCaption(m_grid.rows[i - 1]); ++i) {
            const GridRow& row = m_grid.rows[i];
            if (row.followsGap && !m_hasValue[i] && m_hasValue[i + 1] && nameCount(row) >= m_usualFill &&
                !hasSpoiltValue(row) && 2 * i <= m_hasValue.size() + 4 && !isUnits(row) &&
                firstText(row) != firstText(m_grid.rows[0]))
                from = i;
        }
        std::optional<std::size_t> best;
        qsizetype bestNames = 0;
        for (std::size_t i = from, end = firstDataRow(from); i < end; ++i) {
            const GridRow& row = m_grid.rows[i];
            const qsizetype names = m_hasValue[i] ? 0 : nameCount(row);
            const bool isUnderFullRow = best && *best + 1 == i && !row.followsGap && bestNames >= names;
            if (names == 0 || (isUnderFullRow && (isUnits(row) || hasSpoiltValue(row))))
                continue;
            if (names >= bestNames || row.cellCount >= m_usualFill) {
                best = i;
                bestNames = names;
            }
        }
        // A title above a table that has no headings.
        if (best && m_grid.rows[*best].cellCount == 1 && m_usualFill > 2)
            return {};
        return best;
    }

    /// Whether that row of names has another directly above it.
    bool continuesHeadings(std::size_t index) const {
        if (index == 0 || index + 1 >= m_hasValue.size() || m_hasValue[index] || m_hasValue[index - 1])
            return false;
        const GridRow &row = m_grid.rows[index], &upper = m_grid.rows[index - 1];
        const bool hasDoubles = std::cmp_less(nameCount(row), std::max(row.cellCount, m_usualFill));
        // A title is one cell, at the left.
        const bool isTitle =
            upper.cellCount == 1 && m_grid.cellsOf(upper).front().column <= m_grid.cellsOf(row).front().column;
        return !row.followsGap && !isTitle && nameCount(upper) > 0 && nameCount(row) > 0 && !isUnits(row) &&
               !hasSpoiltValue(row) && (hasDoubles || upper.cellCount == row.cellCount);
    }

    /// Where every row has one cell more than the headings, a decimal comma or a space in a number may also be the
    /// cause.
    bool hasRowNames() const {
        if (!m_layout.header || !m_grid.sheet.isEmpty() || m_layout.body.size() < 2)
            return false;
        QSet<QStringView> names;
        const bool couldBeSplit = m_grid.separator == u',' || m_grid.separator == u' ';
        return std::ranges::all_of(m_layout.body, [&](const GridRow& row) {
            const QStringView name = m_grid.text(m_grid.at(row, 0));
            const bool isQuoted = m_grid.at(row, 0).isQuoted;
            const bool isNew = !names.contains(name);
            names.insert(name);
            return row.width == m_layout.header->width + 1 && m_grid.cellsOf(row).back().column + 1 == row.width &&
                   isNew && (isQuoted || name.toLongLong() == names.size() || (!couldBeSplit && !name.isEmpty()));
        });
    }

    bool repeatsHeader(const GridRow& row) const {
        return m_layout.header && std::ranges::equal(m_grid.cellsOf(row), m_grid.cellsOf(*m_layout.header),
                                                     [&](auto a, auto b) { return m_grid.text(a) == m_grid.text(b); });
    }

    /// For totals that do not add up, as after a filter. "Total" may also be a category, so the word alone is not
    /// enough.
    bool isCalledTotal(const GridRow& row, bool isLast) const {
        static const QRegularExpression sum =
            anyCase(R"(^((grand )?totals?|sum|summe|gesamt\w*|insgesamt|mean|average|mittelwert|durchschnitt)\b)");

        const bool isSparse = row.cellCount < m_usualFill;
        return std::ranges::any_of(m_grid.cellsOf(row), [&](const GridCell& cell) {
            const QStringView text = m_grid.text(cell);
            if (!text.front().isLetter())
                return false;
            const bool isMisplaced = m_valueColumns.contains(cell.column);
            const auto hasSameText = [&](const GridRow& other) {
                return other.firstCell != row.firstCell && m_grid.text(m_grid.at(other, cell.column)) == text;
            };
            if (isMisplaced)
                return matches(sum, text) || namesSubtotal(text);
            if (isLast && matches(sum, text))
                return isSparse || (text.size() <= 12 && std::ranges::none_of(m_grid.rows, hasSameText));
            return namesSubtotal(text);
        });
    }

    bool isFootnote(const GridRow& row) const {
        return row.cellCount == 1 && startsWithText(row) && (m_usualFill > 1 || row.followsGap);
    }

    /// Where a few rows such as "Mean; 3.2" start after an empty line; else the end.
    std::size_t startOfSummary(std::size_t begin) const {
        constexpr std::size_t longest = 12;
        const std::size_t end = m_grid.rows.size();
        for (std::size_t i = end - 1; i > begin && i + longest >= end; --i) {
            const GridRow& row = m_grid.rows[i];
            if (!startsWithText(row) || !m_valueColumns.contains(m_grid.cellsOf(row).front().column))
                break;
            if (row.followsGap)
                return i;
        }
        return end;
    }

    void collectBody(std::size_t begin, bool keepsTotals) {
        std::size_t end = startOfSummary(begin);
        while (end > begin && (isFootnote(m_grid.rows[end - 1]) || isRule(m_grid.rows[end - 1])))
            --end;
        LeftOut totals;
        LeftOut remarks;
        m_layout.body.reserve(end - begin);
        for (std::size_t i = begin; i < m_grid.rows.size(); ++i) {
            const GridRow& row = m_grid.rows[i];
            if (isRule(row))
                continue;
            if (i >= end || repeatsHeader(row) || firstText(row).startsWith(u"# "))
                remarks.add(row);
            else
                m_layout.body.push_back(row);
        }
        std::vector<GridRow>& body = m_layout.body;
        std::vector<bool> areTotals(body.size());
        for (std::size_t i = 0; i < body.size() && !keepsTotals; ++i)
            areTotals[i] = isCalledTotal(body[i], i + 1 == body.size());
        if (!keepsTotals)
            findTotals(m_grid, body, areTotals, m_layout.notes);
        std::size_t kept = 0;
        for (std::size_t i = 0; i < body.size(); ++i)
            if (areTotals[i])
                totals.add(body[i]);
            else
                body[kept++] = body[i];
        body.resize(kept);
        totals.report(m_grid, Tr::tr("Rows of totals were left out: %1, from '%2'."), m_layout.notes);
        remarks.report(m_grid, Tr::tr("Remarks and repeated headings were left out: %1, from '%2'."), m_layout.notes);
    }

    /// A separator too many or too few moves every later cell under the wrong heading.
    void checkWidths() {
        if (m_layout.body.empty() || !m_grid.sheet.isEmpty())
            return;
        const GridRow& model = m_layout.header.value_or(m_layout.body.front());
        LeftOut shorter;
        for (const GridRow& row : m_layout.body) {
            if (const int width = m_grid.cellsOf(row).back().column + 1;
                width > model.width + (m_layout.hasRowNames ? 1 : 0))
                throw TableError(m_grid.place(row.line),
                                 Tr::tr("This line has %1 cells, but line %2 has %3. Look for a separator inside a "
                                        "number or a text, or choose the separator and the line of the headings.")
                                     .arg(width)
                                     .arg(model.line)
                                     .arg(model.width),
                                 TableError::Setting::HeaderLine);
            if (row.width <= m_grid.cellsOf(model).back().column)
                shorter.add(row);
        }
        shorter.report(m_grid, Tr::tr("Lines with too few cells were read as ending in empty ones: %1, from '%2'."),
                       m_layout.notes);
    }

    const CellGrid& m_grid;
    /// For each sampled row.
    std::vector<bool> m_hasValue;
    QSet<int> m_valueColumns;
    /// How many cells a row of data fills; 0 where there is no such row.
    std::uint32_t m_usualFill = 0;
    TableLayout m_layout;
};

} // namespace

TableLayout findLayout(const CellGrid& grid, const ReadOptions& options) {
    if (grid.rows.empty())
        throw InputError(grid.source, Tr::tr("There is nothing in it."));
    return LayoutFinder(grid).find(options);
}

} // namespace ridgeline
