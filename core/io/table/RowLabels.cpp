#include "core/io/table/RowLabels.h"

#include "core/io/table/CellValue.h"
#include "core/io/table/Headings.h"

#include <algorithm>
#include <array>

namespace ridgeline {
namespace {

bool hasDigit(QStringView text) {
    return std::ranges::any_of(text, [](QChar c) { return c.isDigit(); });
}

} // namespace

RowLabels::RowLabels(const CellGrid& grid, std::span<const CellGrid::Row> rows, const std::vector<bool>& areTotals)
    : m_grid(grid), m_rows(rows), m_areTotals(areTotals) {
    for (std::size_t i = 0; i < rows.size(); i += rows.size() / 500 + 1, ++m_sampled)
        for (const CellGrid::Cell& cell : grid.cellsOf(rows[i])) {
            Column& column = columnOf(cell);
            ++(isText(cell) ? column.texts : column.values);
            column.numberedTexts += isText(cell) && hasDigit(grid.text(cell)) ? 1 : 0;
        }
}

RowLabels::Column& RowLabels::columnOf(const CellGrid::Cell& cell) {
    m_columns.resize(std::max<std::size_t>(m_columns.size(), cell.column + 1U));
    return m_columns[cell.column];
}

bool RowLabels::isText(const CellGrid::Cell& cell) const {
    return readCell(m_grid.text(cell), cell.isTyped).kind == CellValue::Kind::Text;
}

bool RowLabels::isWord(const CellGrid::Cell& cell, Words words) const {
    static const std::array lists{
        HeadingWords("(sub|grand)?totals?$|totale$|sum$|summe|somme$|suma$|totaal$|gesamt|insgesamt|"
                     "(teil|gesamt)?ergebnis$|zwischen|all$|alle$|overall$"),
        HeadingWords("count$|anzahl$|n$|mean$|avg$|average$|mittel|durchschnitt|ø$|median$|min$|minimum$|"
                     "max$|maximum$|sd$|std|stdev|stabw|standard|var$|varian"),
        HeadingWords("mean$|avg$|average$|mittel|durchschnitt|ø$|median$"), HeadingWords("min$|minimum$"),
        HeadingWords("max$|maximum$")};
    return cell.length <= 40 && isText(cell) &&
           lists.at(static_cast<std::size_t>(words)).areIn(m_grid.text(cell).toString());
}

std::pair<std::size_t, std::size_t> RowLabels::rowsWithLabel(const CellGrid::Cell& cell) {
    auto& labels = columnOf(cell).labels;
    const bool isMissing = labels.isEmpty();
    for (std::size_t i = 0; i < m_rows.size() && isMissing; ++i)
        if (const QStringView text = m_grid.text(m_grid.at(m_rows[i], cell.column)); labels.contains(text))
            labels[text].second = i;
        else
            labels.insert(text, {i, i});
    return labels[m_grid.text(cell)];
}

bool RowLabels::has(std::size_t row, Words words) const {
    return std::ranges::any_of(m_grid.cellsOf(m_rows[row]),
                               [&](const CellGrid::Cell& cell) { return isWord(cell, words); });
}

bool RowLabels::isCalled(std::size_t row, Words words) {
    return std::ranges::any_of(m_grid.cellsOf(m_rows[row]), [&](const CellGrid::Cell& cell) {
        if (!isWord(cell, words))
            return false;
        const std::size_t first = rowsWithLabel(cell).first;
        return first == row || m_areTotals[first];
    });
}

bool RowLabels::saysMedian(std::size_t row) const {
    return std::ranges::any_of(m_grid.cellsOf(m_rows[row]), [&](const CellGrid::Cell& cell) {
        return m_grid.text(cell).contains(u"median", Qt::CaseInsensitive);
    });
}

bool RowLabels::isBuiltOtherwise(std::size_t row) const {
    const std::size_t most = m_sampled - std::min(m_sampled / 3, longestBlock + m_sampled / 5);
    for (std::size_t index = 0; index < m_columns.size(); ++index) {
        const Column& column = m_columns[index];
        const CellGrid::Cell cell = m_grid.at(m_rows[row], static_cast<int>(index));
        if (cell.length == 0 ? column.values + column.texts >= most
                             : isText(cell) && (column.values >= most ||
                                                (column.numberedTexts >= most && !hasDigit(m_grid.text(cell)))))
            return true;
    }
    return false;
}

bool RowLabels::hasLoneLabel(std::size_t row) {
    return std::ranges::any_of(m_grid.cellsOf(m_rows[row]), [&](const CellGrid::Cell& cell) {
        Column& column = columnOf(cell);
        if (column.texts <= column.values)
            return false;
        const auto [first, last] = rowsWithLabel(cell);
        return first == last && 2 * column.labels.size() <= std::ssize(m_rows) + 2;
    });
}

bool RowLabels::isLastWithItsLabel(std::size_t row) {
    return std::ranges::any_of(m_grid.cellsOf(m_rows[row]), [&](const CellGrid::Cell& cell) {
        return isText(cell) && rowsWithLabel(cell).second == row;
    });
}

} // namespace ridgeline
