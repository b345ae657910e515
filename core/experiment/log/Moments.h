#pragma once

#include "core/io/table/Columns.h"

/// When things happened and how long they took, from the columns of a log. Each function throws InputError.
namespace ridgeline {

/// In seconds, for each of the reader's rows; no data for a gap.
struct Moments {
    std::vector<double> seconds;
    /// They count from 1970. Else they count from the midnight that begins the log.
    bool hasDates = false;
    /// Numbers in no known unit, which are left as they are.
    bool isPlain = false;
};

/// With the days that a column of dates or the order of the rows gives.
Moments readMoments(ColumnReader& reader, int column, DataTable::Meaning meaning);
/// End less start, or without an `end` the column's own values, in the reader's unit; no data for a gap.
std::vector<double> readDurations(ColumnReader& reader, int start, std::optional<int> end);

/// Makes values equal that differ only by the round-off in numbers as large as `size`.
void evenOutRoundOff(std::vector<double>& values, double size);

} // namespace ridgeline
