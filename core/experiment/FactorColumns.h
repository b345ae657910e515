#pragma once

#include "core/io/table/Columns.h"

/// The factors of an experiment, as a table has them.
namespace ridgeline {

struct FactorColumn {
    ColumnValues read;
    /// Where it holds words, and the values count them from 0.
    QStringList words;
};

/// Signs and words such as "low" and "high" are read as -1, 0 and 1. Throws InputError.
FactorColumn readFactor(ColumnReader& reader, int column);

/// The indices of the fewest columns that have about the same sum in every row, as the shares of a mixture do. The last
/// of them is then made to give exactly that sum. Empty where there are none.
std::vector<std::size_t> closeMixture(std::vector<ColumnValues>& columns);

} // namespace ridgeline
