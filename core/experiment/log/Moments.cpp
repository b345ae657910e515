#include "core/experiment/log/Moments.h"

#include "core/base/Text.h"
#include "core/io/table/TimeUnits.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

/// Each time that falls back by more than an hour may begin a new day.
void addDays(const ColumnReader& reader, int column, std::vector<double>& times) {
    std::vector<double*> inOrder;
    for (double& time : times)
        if (!std::isnan(time))
            inOrder.push_back(&time);
    std::size_t falls = 0;
    for (std::size_t i = 1; i < inOrder.size(); ++i)
        falls += *inOrder[i] < *inOrder[i - 1] ? 1 : 0;
    // The latest row may come first.
    if (3 * falls > 2 * inOrder.size())
        std::ranges::reverse(inOrder);
    std::vector<std::size_t> newDays;
    double longestGap = 0, longestNight = 0;
    for (std::size_t i = 1; i < inOrder.size(); ++i)
        if (const double gap = *inOrder[i] - *inOrder[i - 1]; gap < -secondsInHour) {
            newDays.push_back(i);
            longestNight = std::max(longestNight, gap + secondsInDay);
        } else {
            longestGap = std::max(longestGap, gap);
        }
    const QString heading = reader.data().heading(column);
    const UndatedTimes choice = reader.options().undatedTimes;
    if (newDays.empty() || choice == UndatedTimes::OneDay)
        return;
    const bool onlyCrossesMidnight =
        longestNight <= std::min(3 * longestGap + 60, 6 * secondsInHour) && 5 * newDays.size() <= inOrder.size();
    if (choice == UndatedTimes::Detect && !onlyCrossesMidnight)
        throw TableError(
            reader.data().place(reader.rows()[static_cast<std::size_t>(inOrder[newDays[0]] - times.data())], column),
            Tr::tr("The times have no dates, and go back here. They can be of one day, in any order, or of "
                   "several days in order. Choose which."),
            TableError::Setting::UndatedTimes);
    for (std::size_t i = 0; i < inOrder.size(); ++i)
        *inOrder[i] += secondsInDay * static_cast<double>(std::ranges::upper_bound(newDays, i) - newDays.begin());
    reader.note(Tr::tr("'%1' has no dates. Each time that it goes back, a new day was begun: %2 days in all.")
                    .arg(heading, QString::number(newDays.size() + 1)));
}

} // namespace

Moments readMoments(ColumnReader& reader, int column, DataTable::Meaning meaning) {
    ColumnValues read = reader.read(column, meaning);
    const QString heading = reader.data().heading(column);
    if (reader.data().hasZones(column))
        reader.note((meaning == DataTable::Meaning::ClockReadings
                         ? Tr::tr("'%1' was read by the clock of its own time zone.")
                         : Tr::tr("'%1' was moved to UTC."))
                        .arg(heading));
    if (read.kind == DataTable::Kind::Clock &&
        std::ranges::none_of(read.values, [](double time) { return time > secondsInDay; }))
        addDays(reader, column, read.values);
    const std::optional<double> unit = secondsIn(timeUnitInHeading(heading));
    const bool isNumber = read.kind == DataTable::Kind::Number,
               isConverted = isNumber && unit && reader.options().isUnitChosen;
    for (double& value : read.values)
        value *= isConverted ? *unit : 1;
    return {std::move(read.values), read.kind == DataTable::Kind::Date, isNumber && !isConverted};
}

std::vector<double> readDurations(ColumnReader& reader, int start, std::optional<int> end) {
    if (!end) {
        std::vector<ColumnValues> own{reader.read(start)};
        reader.countInUnit(own);
        return std::move(own[0].values);
    }
    const DataTable& data = reader.data();
    std::vector<ColumnValues> both{reader.read(start, DataTable::Meaning::Moments),
                                   reader.read(*end, DataTable::Meaning::Moments)};
    const auto unitOf = [&](int column) { return secondsIn(timeUnitInHeading(data.heading(column))); };
    if (start == *end || both[0].kind != both[1].kind || data.hasZones(start) != data.hasZones(*end) ||
        unitOf(start) != unitOf(*end))
        throw InputError(data.source(),
                         Tr::tr("'%1' and '%2' must be two columns of one kind, with the same unit or time zone.")
                             .arg(data.heading(start), data.heading(*end)));
    // An end has the date of its start, or none.
    const bool mayPassMidnight = data.kind(*end) != DataTable::Kind::Date && both[1].kind != DataTable::Kind::Number &&
                                 !reader.holdsDays(*end) &&
                                 (*end == 0 || !reader.holdsDays(*end - 1) || *end - 1 < start);
    double size = 0;
    std::size_t pastMidnight = 0;
    for (std::size_t i = 0; i < reader.rows().size(); ++i) {
        double& duration = both[1].values[i];
        size = std::fmax(size, std::abs(duration));
        duration -= both[0].values[i];
        if (mayPassMidnight && duration < -secondsInDay / 2 && duration > -secondsInDay) {
            duration += secondsInDay;
            ++pastMidnight;
        }
        if (duration < 0)
            throw InputError(data.place(reader.rows()[i], *end),
                             Tr::tr("This end lies before its start, '%1'.").arg(data.text(reader.rows()[i], start)));
    }
    if (pastMidnight > 0)
        reader.note(Tr::tr("Ends that lie before their start were taken for the next day's: %1.").arg(pastMidnight));
    evenOutRoundOff(both[1].values, size);
    both.erase(both.begin());
    if (both[0].kind == DataTable::Kind::Number) {
        reader.countInUnit(both);
    } else {
        const double unit = reader.secondsInUnit();
        for (double& duration : both[0].values)
            duration /= unit;
        reader.note(Tr::tr("The time from '%1' to '%2' is counted in %3.")
                        .arg(data.heading(start), data.heading(*end), reader.options().timeUnit));
    }
    return std::move(both[0].values);
}

void evenOutRoundOff(std::vector<double>& values, double size) {
    std::vector<double*> ascending;
    for (double& value : values)
        if (!std::isnan(value))
            ascending.push_back(&value);
    std::ranges::sort(ascending, {}, [](const double* value) { return *value; });
    for (std::size_t i = 1; i < ascending.size(); ++i)
        if (*ascending[i] - *ascending[i - 1] < 1e-14 * size)
            *ascending[i] = *ascending[i - 1];
}

} // namespace ridgeline
