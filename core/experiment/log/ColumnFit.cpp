#include "core/experiment/log/ColumnFit.h"

#include "core/base/Text.h"
#include "core/experiment/log/Arrivals.h"
#include "core/experiment/log/Moments.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ridgeline {
namespace {

std::vector<double> intervalsOf(ColumnReader& reader, int column) {
    Moments moments = readMoments(reader, column, DataTable::Meaning::Moments);
    std::vector<ColumnValues> columns{{column, DataTable::Kind::Number, std::move(moments.seconds)}};
    reader.dropGaps(columns);
    std::vector<double>& times = columns[0].values;
    std::ranges::sort(times);
    const double size = std::max(std::abs(times.front()), std::abs(times.back()));
    if (moments.isPlain) {
        std::adjacent_difference(times.begin(), times.end(), times.begin());
        times.erase(times.begin());
        const double count = static_cast<double>(times.size()), longest = times.empty() ? 0 : std::ranges::max(times);
        if (longest * (count - 1) > (10 + std::log(count)) * (std::reduce(times.begin(), times.end()) - longest))
            reader.note(Tr::tr("The longest time between arrivals is %1, far more than the others. It may span closed "
                               "hours, which cannot be told from plain numbers.")
                            .arg(formatNumber(longest)));
        evenOutRoundOff(times, size);
        return times;
    }
    OpenIntervals open = openIntervals(times);
    for (const QString& note : open.notes)
        reader.note(note);
    evenOutRoundOff(open.seconds, size);
    const double unit = reader.secondsInUnit();
    for (double& interval : open.seconds)
        interval /= unit;
    reader.note(Tr::tr("'%1' is counted in %2.").arg(reader.data().heading(column), reader.options().timeUnit));
    return std::move(open.seconds);
}

std::vector<double> repeated(const ColumnReader& reader, const ColumnValues& values, const ColumnValues& counts) {
    constexpr double mostValues = 1e7;
    std::vector<double> all;
    for (std::size_t i = 0; i < values.values.size(); ++i) {
        const double count = counts.values[i];
        if (counts.kind != DataTable::Kind::Number || count < 0 || count != std::round(count) ||
            count + static_cast<double>(all.size()) > mostValues)
            throw InputError(reader.data().place(reader.rows()[i], counts.column),
                             Tr::tr("Counts must be whole numbers from 0, and ten million at most in all."));
        all.insert(all.end(), static_cast<std::size_t>(count), values.values[i]);
    }
    return all;
}

/// Values that each stand once, beside a column that is called a count.
void noteFrequencies(const ColumnReader& reader, int column, const std::vector<double>& values) {
    static const HeadingWords ofCounts("count|freq|anzahl|häufig|occurr|n$");
    const DataTable& data = reader.data();
    for (int other = 0; other < data.columnCount(); ++other)
        if (other != column && data.kind(other) == DataTable::Kind::Number && ofCounts.areIn(data.heading(other)) &&
            std::ranges::adjacent_find(values, std::greater_equal()) == values.end())
            reader.note(
                Tr::tr("Each row counted once. If '%1' says how often its value was seen, choose it for the counts.")
                    .arg(data.heading(other)));
}

} // namespace

InputFit fitColumn(const DataTable& data, const ColumnFitRequest& request, Problems& notes) {
    if (request.takesIntervals && (request.end || request.counts))
        throw InputError({}, Tr::tr("The times between moments go with neither ends nor counts."));
    ColumnOptions options = request.meaning;
    options.skipsGaps = true;
    ColumnReader reader(data, options, notes);
    std::vector<double> values;
    if (request.takesIntervals) {
        values = intervalsOf(reader, request.column);
    } else {
        std::vector<ColumnValues> columns{{request.end.value_or(request.column), DataTable::Kind::Number,
                                           readDurations(reader, request.column, request.end)}};
        if (request.counts)
            columns.push_back(reader.read(*request.counts));
        reader.dropGaps(columns);
        values = request.counts ? repeated(reader, columns[0], columns[1]) : std::move(columns[0].values);
        if (!request.counts)
            noteFrequencies(reader, request.column, values);
    }
    reader.noteIdleOptions();
    return fitInput(values, data.source(), !request.counts);
}

} // namespace ridgeline
