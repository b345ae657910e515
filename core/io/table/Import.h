#pragma once

#include "core/io/table/DataTable.h"
#include "core/model/Project.h"

namespace ridgeline {

/// How the columns of a user's table become a project's numbers.
struct ImportOptions {
    /// In this order. Empty for all that hold numbers, dates, times, or the choices of a factor.
    std::vector<int> columns;
    /// Leaves out the rows that have a gap, in place of refusing them.
    bool skipsGaps = false;
    /// What dates and times are counted in; see `secondsIn`.
    QString timeUnit = QStringLiteral("h");
    /// The moment that is time 0, in seconds since 1970. By default the midnight before the earliest date.
    std::optional<double> origin;
    /// Adds a column of clock times to the column of dates just before it.
    bool joinsDateAndTime = false;
    /// By the first column, as a timetable must be.
    bool sortsRows = false;
    /// Takes a column of numbers that could all be a spreadsheet's dates of this century, such as 46085.5, as dates.
    bool readsDayNumbers = false;
};

/// `s`, `min`, `h`, `d` or `week`, also spelled out in English or German. None for any other text.
std::optional<double> secondsIn(const QString& timeUnit);
/// The process chain's own, or else the default.
QString timeUnitOf(const Project& project);

/// What `importTable` takes where no columns are chosen.
std::vector<int> importableColumns(const DataTable& data, const std::vector<Factor>& factors);

/// Removes from `values`, which belong to `columns`, each row that has no data in one of them, with a note. Throws
/// TableError for such a row unless `skipsGaps`, and InputError where no row is left.
void dropGaps(const DataTable& data, const std::vector<int>& columns, std::vector<std::vector<double>>& values,
              bool skipsGaps, Problems& notes);

/// A table without a name. A column that is called like one of `factors` gets that factor's spelling, and for a
/// categorical one the indices of its choices. All that is assumed or left out goes to `notes`. Throws InputError.
Table importTable(const DataTable& data, const ImportOptions& options, const std::vector<Factor>& factors,
                  Problems& notes);

/// `wanted` as a valid name that no table of `project` has.
QString freeTableName(const Project& project, const QString& wanted);

} // namespace ridgeline
