#pragma once

#include "core/io/table/Columns.h"
#include "core/stats/InputFit.h"

namespace ridgeline {

/// Which values of a user's table to find the distribution of. Numbers are columns.
struct ColumnFitRequest {
    int column = 0;
    /// The column holds moments, and the times between them are wanted.
    bool takesIntervals = false;
    /// The column holds starts, and this their ends.
    std::optional<int> end;
    /// How often each row's value was seen.
    std::optional<int> counts;
    ColumnOptions meaning;
};

/// Gaps are left out. Throws InputError.
InputFit fitColumn(const DataTable& data, const ColumnFitRequest& request, Problems& notes);

} // namespace ridgeline
