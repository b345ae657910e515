#pragma once

#include "core/experiment/log/Arrivals.h"
#include "core/io/table/Columns.h"
#include "core/stats/InputFit.h"

/// From a log with time stamps to a model's arrival rates and durations.
namespace ridgeline {

/// What the columns of a log are. Each may be missing.
struct LogColumns {
    std::optional<int> arrival;
    /// Without an end, `start` holds the durations themselves.
    std::optional<int> start, end;
    /// Each activity or class gets its own distribution.
    std::optional<int> activity;
    /// What tells the rows of one truck or order, of which only the first is an arrival.
    std::optional<int> caseId;
};
/// By their headings and their cells.
LogColumns guessLogColumns(const DataTable& data);

struct LearnedDuration {
    /// The activity's, or else the column's.
    QString name;
    std::size_t count = 0;
    /// Empty where the values are too few, and `obstacle` says so.
    QString expression, obstacle;
    /// None where they are all equal too.
    std::optional<InputFit> fit;

    QStringList cautions() const { return fit ? fit->cautions : QStringList(); }
};

struct LearnedLog {
    std::size_t arrivals = 0;
    std::optional<HourlyRates> rates;
    /// In `timeUnit`.
    std::vector<LearnedDuration> durations;
    QString timeUnit;
};

/// Throws InputError.
LearnedLog learnFromLog(const DataTable& data, const LogColumns& columns, RatePeriod period, ColumnOptions options,
                        Problems& notes);

/// A row for the arrivals, where there are any, and one for each duration.
TextTable learnedTable(const LearnedLog& log);

} // namespace ridgeline
