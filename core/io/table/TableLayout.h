#pragma once

#include "core/io/table/CellGrid.h"

namespace ridgeline {

/// Which rows of a grid are the table, among titles, units, totals and footnotes.
struct TableLayout {
    std::optional<CellGrid::Row> header;
    /// The row above it, where that belongs to the headings.
    std::optional<CellGrid::Row> upperHeader;
    std::optional<CellGrid::Row> units;
    /// R writes no cell above the rows' names, so each heading stands one column too far left.
    bool hasRowNames = false;
    std::vector<CellGrid::Row> body;
    /// One for each kind of row that was left out.
    Problems notes;
};

/// Throws InputError where the rows do not fit the headings.
TableLayout findLayout(const CellGrid& grid, const ReadOptions& options);

/// Marks the `rows` that sum up others: each of their numbers is the sum, count, mean, median, deviation or an extreme
/// of its column, over all rows above or those since the last such row. Chance does that too, so the less a figure
/// proves, the more else must set its row apart. Rows that are marked already stay so. A doubtful one gets a note.
void findTotals(const CellGrid& grid, std::span<const CellGrid::Row> rows, std::vector<bool>& areTotals,
                Problems& notes);

} // namespace ridgeline
