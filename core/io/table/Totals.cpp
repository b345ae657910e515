#include "core/io/table/TableLayout.h"

#include "core/base/Text.h"
#include "core/io/table/CellValue.h"
#include "core/io/table/RowLabels.h"
#include "core/io/table/TimeUnits.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

using Words = RowLabels::Words;

/// What a match is worth, the least first.
enum class Match { None, CountOrExtreme, RoughAverage, Average, Sum };

/// The values of a column in some rows.
class Figures {
public:
    void add(double value) {
        const double change = value - m_mean;
        m_mean += change / ++m_count;
        m_squares += change * (value - m_mean);
        m_sum += value;
        m_filled += value != 0 ? 1 : 0;
        m_least = std::min(m_least, value);
        m_most = std::max(m_most, value);
    }
    double least() const { return m_least; }
    double most() const { return m_most; }
    double filled() const { return m_filled; }
    /// A series that doubles is its own running sum, but never leaves its largest value so far behind.
    bool isFarBelow(double value) const { return m_least >= 0 && value > 2.2 * m_most; }

    /// `unit` is that of the value's last digit. Where it has `manyDigits`, chance is unlikely.
    Match matchOf(double value, double unit, bool manyDigits, const std::function<double()>& median) const {
        const auto is = [&](double figure, double slack = 0) {
            return std::abs(value - figure) <= 0.501 * unit + slack + 1e-15 * (m_count + 10) * std::abs(value);
        };
        if (m_count < 2)
            return is(m_sum) && m_count == 1 ? Match::CountOrExtreme : Match::None;
        // The rows may show fewer digits than were added.
        if (is(m_sum, unit < 1 ? unit * std::sqrt(m_count) / 2 : 0) && m_filled >= 2 && (value > m_most || m_least < 0))
            return Match::Sum;
        const double variance = m_squares / (m_count - 1);
        if (is(m_mean) || is(std::sqrt(variance)) || is(std::sqrt(m_squares / m_count)) || is(variance))
            return manyDigits && m_least < m_most ? Match::Average : Match::RoughAverage;
        if (value == m_count || is(m_least) || is(m_most))
            return Match::CountOrExtreme;
        return is(median()) ? Match::RoughAverage : Match::None;
    }

private:
    double m_count = 0, m_filled = 0, m_sum = 0, m_mean = 0, m_squares = 0, m_least = HUGE_VAL, m_most = -HUGE_VAL;
};

class TotalsFinder {
public:
    TotalsFinder(const CellGrid& grid, std::span<const CellGrid::Row> rows, std::vector<bool>& areTotals)
        : m_grid(grid), m_rows(rows), m_areTotals(areTotals), m_labels(grid, rows, areTotals) {}

    void run(Problems& notes) {
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            m_current = i;
            m_cells.clear();
            for (const CellGrid::Cell& cell : m_grid.cellsOf(m_rows[i]))
                m_cells.push_back(read(cell));
            const Verdict verdict = m_areTotals[i] ? Verdict::Total : judge(i);
            const bool followsDoubtful = !m_doubtful.empty() && m_doubtful.back() + 1 == i;
            if (verdict == Verdict::Data) {
                if (followsDoubtful)
                    add(i - 1);
                add(i);
            } else if (followsDoubtful) {
                // Two rows that look like statistics bear each other out.
                m_areTotals[i - 1] = m_areTotals[i] = true;
                m_doubtful.pop_back();
            } else if (verdict == Verdict::Total || followsTotal(i)) {
                m_areTotals[i] = true;
            } else {
                m_doubtful.push_back(i);
            }
        }
        // Some reports have the total on top.
        if (m_rows.size() > 3 && !m_areTotals[0] && isSumOfTheRest())
            m_areTotals[0] = true;
        if (!m_doubtful.empty())
            notes.push_back({m_grid.place(m_rows[m_doubtful.front()].line),
                             Tr::tr("This row was read as data, though it may sum up the rows above. If it does, "
                                    "remove it."),
                             true});
    }

private:
    enum class Verdict { Data, Doubtful, Total };

    struct Column {
        /// For each reading of the decimal mark: of all rows of data so far, and of those since the last total.
        std::array<Figures, 2> all, group;
    };

    bool followsTotal(std::size_t row) const { return row > 0 && m_areTotals[row - 1]; }
    bool isNearEnd(std::size_t row) const { return row + RowLabels::longestBlock >= m_rows.size(); }
    static bool isFigure(const CellValue& value) {
        return value.kind == CellValue::Kind::Number || value.kind == CellValue::Kind::Clock;
    }
    static double readingOf(const CellValue& value, std::size_t reading) {
        const double chosen = reading == 0 ? value.first : value.second;
        return std::isnan(chosen) ? std::fmax(value.first, value.second) : chosen;
    }
    CellValue read(const CellGrid::Cell& cell) const { return readCell(m_grid.text(cell), cell.isTyped); }
    Column& columnOf(const CellGrid::Cell& cell) {
        m_columns.resize(std::max<std::size_t>(m_columns.size(), cell.column + 1U));
        return m_columns[cell.column];
    }

    /// Of the last digit that the cell shows.
    double unitOf(const CellGrid::Cell& cell, const CellValue& value) const {
        if (value.form == CellValue::Form::Short)
            return 60;
        const QStringView text = m_grid.text(cell);
        const qsizetype mark = std::max(text.lastIndexOf(u'.'), text.lastIndexOf(u','));
        const auto decimals =
            mark < 0 ? 0 : std::ranges::count_if(text.sliced(mark), [](QChar c) { return c.isDigit(); });
        const QStringView word = text.sliced(
            std::ranges::find_if_not(text.rbegin(), text.rend(), [](QChar c) { return c.isLetter(); }).base() -
            text.begin());
        const double scale =
            value.sign == '%' ? 0.01 : secondsIn(word).value_or(word == u"m" && value.sign == 0 ? 60 : 1);
        return scale * std::pow(10, -static_cast<double>(decimals));
    }

    void add(std::size_t row) {
        if (followsTotal(row)) {
            m_groupStart = row;
            for (Column& column : m_columns)
                column.group = {};
        }
        const bool isCurrent = row == m_current;
        for (std::size_t k = 0; const CellGrid::Cell& cell : m_grid.cellsOf(m_rows[row]))
            if (const CellValue value = isCurrent ? m_cells[k++] : read(cell); isFigure(value))
                for (std::size_t reading = 0; reading < 2; ++reading) {
                    columnOf(cell).all[reading].add(readingOf(value, reading));
                    columnOf(cell).group[reading].add(readingOf(value, reading));
                }
    }

    double medianOf(std::size_t from, std::size_t to, int column, std::size_t reading) const {
        std::vector<double> values;
        for (std::size_t i = from; i < to; ++i)
            if (const CellValue value = read(m_grid.at(m_rows[i], column));
                !m_areTotals[i] && isFigure(value) && !std::ranges::binary_search(m_doubtful, i))
                values.push_back(readingOf(value, reading));
        std::ranges::sort(values);
        return values.empty() ? noData : (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
    }

    struct RowMatch {
        Match best = Match::None;
        int sums = 0;
        /// How many values that are not 0 went into a sum that is far above them all.
        double addends = 0;
    };

    /// None unless all its figures match. A running number in the first column need not.
    RowMatch matchOf(std::size_t row) {
        RowMatch match;
        const auto cells = m_grid.cellsOf(m_rows[row]);
        for (std::size_t k = cells.size(); k-- > 0;) {
            const CellGrid::Cell& cell = cells[k];
            if (!isFigure(m_cells[k]))
                continue;
            Match best = Match::None;
            const double unit = unitOf(cell, m_cells[k]);
            for (std::size_t reading = 0; reading < (m_cells[k].first == m_cells[k].second && unit < 1 ? 1U : 2U);
                 ++reading)
                for (const bool isGroup : {false, true}) {
                    const Figures& figures = (isGroup ? columnOf(cell).group : columnOf(cell).all)[reading];
                    const double value = readingOf(m_cells[k], reading);
                    const Match found = figures.matchOf(value, unit, std::abs(value) >= 100 * unit, [&] {
                        const bool isWanted =
                            (isNearEnd(row) || (isGroup && row - m_groupStart < 10'000 && m_labels.saysMedian(row))) &&
                            m_labels.isCalled(row, Words::Average);
                        return isWanted ? medianOf(isGroup ? m_groupStart : 0, row, cell.column, reading) : noData;
                    });
                    best = std::max(best, found);
                    if (found == Match::Sum && figures.isFarBelow(value))
                        match.addends = std::max(match.addends, figures.filled());
                }
            if (best == Match::None && (k > 0 || match.best == Match::None))
                return {};
            match.best = std::max(match.best, best);
            match.sums += best == Match::Sum ? 1 : 0;
        }
        return match;
    }

    Verdict judge(std::size_t row) {
        const RowMatch match = matchOf(row);
        return match.best == Match::None  ? judgeUnmatched(row)
               : match.best == Match::Sum ? judgeSum(row, match)
                                          : judgeStatistic(row, match.best);
    }

    /// A sum no longer adds up once a value is missing or was changed.
    Verdict judgeUnmatched(std::size_t row) {
        if (!towers(row))
            return Verdict::Data;
        if (m_labels.isCalled(row, Words::Sum))
            return Verdict::Total;
        return row + 1 == m_rows.size() && m_labels.isBuiltOtherwise(row) ? Verdict::Doubtful : Verdict::Data;
    }

    Verdict judgeSum(std::size_t row, const RowMatch& match) {
        if (match.addends >= 8 || (match.addends >= 5 && match.sums >= 2) || m_labels.isCalled(row, Words::Sum) ||
            m_labels.isBuiltOtherwise(row) || (match.addends >= 5 && m_labels.hasLoneLabel(row)))
            return Verdict::Total;
        return row + 1 == m_rows.size() && match.addends >= 3 ? Verdict::Doubtful : Verdict::Data;
    }

    /// Rows of data often equal a count, an extreme or a mean, so the row's label must agree.
    Verdict judgeStatistic(std::size_t row, Match match) {
        if (m_labels.has(row, Words::Statistic)) {
            if (!isTheExtremeItNames(row))
                return Verdict::Data;
            // In a block of statistics, even a driver's name is one.
            const bool isInBlock =
                isNearEnd(row) && row > 1 && followsTotal(row) && m_labels.has(row - 1, Words::Statistic);
            if (isInBlock || m_labels.isBuiltOtherwise(row))
                return Verdict::Total;
        }
        if (!m_labels.isCalled(row, Words::Statistic) && !m_labels.isCalled(row, Words::Sum))
            return match == Match::Average && isNearEnd(row) && m_labels.isBuiltOtherwise(row) ? Verdict::Doubtful
                                                                                               : Verdict::Data;
        if (m_labels.isBuiltOtherwise(row) ||
            (match == Match::Average && row >= 3 && m_labels.isCalled(row, Words::Average)))
            return Verdict::Total;
        return row >= 3 && (followsTotal(row) || (isNearEnd(row) && m_labels.isLastWithItsLabel(row)))
                   ? Verdict::Doubtful
                   : Verdict::Data;
    }

    /// Whether one of its figures is far above all of its group.
    bool towers(std::size_t row) {
        const auto cells = m_grid.cellsOf(m_rows[row]);
        for (std::size_t k = 0; k < cells.size(); ++k)
            if (const Figures& group = columnOf(cells[k]).group[0];
                isFigure(m_cells[k]) && group.filled() >= 3 && group.isFarBelow(readingOf(m_cells[k], 0)))
                return true;
        return false;
    }

    /// True where it names none.
    bool isTheExtremeItNames(std::size_t row) {

        const bool isLeast = m_labels.has(row, Words::Least);
        if (!isLeast && !m_labels.has(row, Words::Most))
            return true;
        const auto last = std::ranges::find_if(m_cells.rbegin(), m_cells.rend(), isFigure);
        const CellGrid::Cell& cell = m_grid.cellsOf(m_rows[row])[static_cast<std::size_t>(m_cells.rend() - last - 1)];
        for (std::size_t reading = 0; reading < 2; ++reading)
            for (const Figures& figures : {columnOf(cell).all[reading], columnOf(cell).group[reading]})
                if (std::abs(readingOf(*last, reading) - (isLeast ? figures.least() : figures.most())) <=
                    0.501 * unitOf(cell, *last))
                    return true;
        return false;
    }

    bool isSumOfTheRest() {
        int sums = 0;
        for (const CellGrid::Cell& cell : m_grid.cellsOf(m_rows[0]))
            if (const CellValue value = read(cell); isFigure(value)) {
                // The column's sum has it in it.
                const auto isHalf = [&](std::size_t reading) {
                    const Figures& all = columnOf(cell).all[reading];
                    return all.matchOf(2 * readingOf(value, reading), unitOf(cell, value), false,
                                       [] { return noData; }) == Match::Sum;
                };
                if (!isHalf(0) && !isHalf(1))
                    return false;
                ++sums;
            }
        return sums > 0 && (m_labels.isCalled(0, Words::Sum) || m_labels.isBuiltOtherwise(0));
    }

    const CellGrid& m_grid;
    std::span<const CellGrid::Row> m_rows;
    std::vector<bool>& m_areTotals;
    RowLabels m_labels;
    std::vector<Column> m_columns;
    std::size_t m_groupStart = 0, m_current = 0;
    std::vector<std::size_t> m_doubtful;
    /// Of the current row.
    std::vector<CellValue> m_cells;
};

} // namespace

void findTotals(const CellGrid& grid, std::span<const CellGrid::Row> rows, std::vector<bool>& areTotals,
                Problems& notes) {
    TotalsFinder(grid, rows, areTotals).run(notes);
}

} // namespace ridgeline
