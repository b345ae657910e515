#pragma once

#include "core/io/table/CellGrid.h"

namespace ridgeline {

/// Marks the `rows` that sum up others: each of their numbers is the sum, count, mean, median, deviation or an extreme
/// of its column, over all rows above or those since the last such row. Chance does that too, so the less a figure
/// proves, the more else must set its row apart. Rows that are marked already stay so. A doubtful one gets a note.
void findTotals(const CellGrid& grid, std::span<const CellGrid::Row> rows, std::vector<bool>& areTotals,
                Problems& notes);

} // namespace ridgeline
