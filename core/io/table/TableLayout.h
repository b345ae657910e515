#pragma once

#include "core/io/table/CellGrid.h"

namespace ridgeline {

/// Which rows of a grid are the table, among titles, units, totals and footnotes.
struct TableLayout {
    std::optional<CellGrid::Row> header;
    std::optional<CellGrid::Row> units;
    std::vector<CellGrid::Row> body;
    /// One for each kind of row that was left out.
    Problems notes;
};

/// `headerLine` is that of ReadOptions. Throws InputError where the rows do not fit the headings.
TableLayout findLayout(const CellGrid& grid, std::optional<int> headerLine);

} // namespace ridgeline
