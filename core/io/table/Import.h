#pragma once

#include "core/io/table/Columns.h"

namespace ridgeline {

/// How the columns of a user's table become a project's numbers.
struct ImportOptions {
    /// In this order. Empty for all that hold numbers, dates, times, or the choices of a factor.
    std::vector<int> columns;
    ColumnOptions meaning;
    /// By the first column, as a timetable must be.
    bool sortsRows = false;
};

/// Whether each of its cells is a word that a table may hold. Such a column is imported where it is chosen.
bool holdsWords(const DataTable& data, int column);
/// What `importTable` takes where no columns are chosen.
std::vector<int> importableColumns(const DataTable& data, const std::vector<Factor>& factors);

/// A table without a name. A column that is called like one of `factors` gets that factor's spelling, and for a
/// categorical one the indices of its choices. All that is assumed or left out goes to `notes`. Throws InputError.
Table importTable(const DataTable& data, const ImportOptions& options, const std::vector<Factor>& factors,
                  Problems& notes);

/// `wanted` as a valid name that no table of `project` has.
QString freeTableName(const Project& project, const QString& wanted);

} // namespace ridgeline
