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

} // namespace ridgeline
