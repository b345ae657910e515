#include "core/experiment/log/Arrivals.h"

#include "core/base/Text.h"
#include "core/io/table/Columns.h"
#include "core/io/table/TimeUnits.h"
#include "core/stats/Probability.h"

#include <QLocale>
#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <span>

namespace ridgeline {
namespace {

/// A stretch is closed where so many arrivals were to be expected in it: e^-8 is 3 in 10,000.
constexpr double missedArrivals = 8;

double dayOf(double moment) {
    return std::floor(moment / secondsInDay);
}

double timeOfDay(double moment) {
    return moment - secondsInDay * dayOf(moment);
}

std::size_t hourOf(double moment) {
    return static_cast<std::size_t>(timeOfDay(moment) / secondsInHour) % 24;
}

QString timeOfDayText(double moment) {
    return momentText(timeOfDay(moment)).right(5);
}

/// Each from the last arrival before it to the first after it, which may be on the next day.
std::vector<std::pair<double, double>> closedHours(const std::vector<double>& moments) {
    std::vector<double> times = mapped(moments, timeOfDay);
    std::ranges::sort(times);
    times.push_back(times.front() + secondsInDay);
    std::vector<std::pair<double, double>> stretches;
    for (std::size_t i = 1; i < times.size(); ++i)
        if (times[i] - times[i - 1] >= secondsInHour / 2)
            stretches.emplace_back(times[i - 1], times[i]);
    std::ranges::sort(stretches, {}, [](const auto& each) { return each.first - each.second; });
    // The longest of n gaps is about log(n) times their mean.
    const auto count = static_cast<double>(moments.size());
    double open = secondsInDay;
    std::size_t closed = 0;
    for (; closed < stretches.size(); ++closed) {
        const double length = stretches[closed].second - stretches[closed].first;
        open -= length;
        if (length * count < (missedArrivals + std::log(count)) * open)
            break;
    }
    stretches.resize(closed);
    return stretches;
}

/// Pearson's test that arrivals come in proportion to the time that was watched, in classes that expect five or more.
double evenRateP(std::span<const double> arrivals, std::span<const double> watched) {
    const double rate =
        std::accumulate(arrivals.begin(), arrivals.end(), 0.0) / std::accumulate(watched.begin(), watched.end(), 0.0);
    double statistic = 0, classes = 0, seen = 0, expected = 0;
    for (std::size_t i = 0; i < arrivals.size(); ++i) {
        seen += arrivals[i];
        expected += rate * watched[i];
        if (expected >= 5) {
            statistic += std::pow(std::exchange(seen, 0) - expected, 2) / expected;
            expected = 0;
            ++classes;
        }
    }
    return classes > 1 ? chiSquareTail(statistic, classes - 1) : 1;
}

/// Byar's approximation of the Poisson mean whose tail beyond `count` is that of `z` standard deviations.
double poissonBound(double count, double z) {
    return count == 0 ? 0 : count * std::pow(1 - 1 / (9 * count) + z / (3 * std::sqrt(count)), 3);
}

/// The arrivals on each day, by its number.
std::map<double, double> dailyCounts(const std::vector<double>& moments) {
    std::map<double, double> counts;
    for (const double moment : moments)
        ++counts[dayOf(moment)];
    return counts;
}

} // namespace

OpenIntervals openIntervals(const std::vector<double>& moments) {
    OpenIntervals result;
    if (moments.size() < 2)
        return result;
    const auto closed = closedHours(moments);
    const bool emptyDaysAreClosed =
        static_cast<double>(moments.size()) >= missedArrivals * static_cast<double>(dailyCounts(moments).size());
    std::array<double, 24> arrivals{}, watched{};
    std::vector<double> all;
    QString firstClosed;
    for (std::size_t i = 1; i < moments.size(); ++i) {
        const double from = moments[i - 1], to = moments[i];
        all.push_back(to - from);
        const bool spansClosed = std::ranges::any_of(closed, [&](const auto& stretch) {
            return timeOfDay(std::midpoint(stretch.first, stretch.second) - from) < to - from;
        });
        if (spansClosed || (emptyDaysAreClosed && dayOf(to) > dayOf(from) + 1)) {
            if (firstClosed.isEmpty())
                firstClosed = Tr::tr("%1 to %2").arg(timeOfDayText(from), timeOfDayText(to));
            continue;
        }
        result.seconds.push_back(to - from);
        ++arrivals[hourOf(to)];
        const double wholeDays = std::floor((to - from) / secondsInDay);
        for (double& time : watched)
            time += wholeDays * secondsInHour;
        for (double at = from + wholeDays * secondsInDay; at < to;) {
            const double next = std::min(to, (std::floor(at / secondsInHour) + 1) * secondsInHour);
            watched[hourOf(at)] += next - at;
            at = next > at ? next : to;
        }
    }
    const std::size_t leftOut = all.size() - result.seconds.size();
    if (2 * leftOut > all.size())
        return {std::move(all),
                {Tr::tr("Most times between arrivals span a night or other closed hours, and were kept. A "
                        "timetable may describe these arrivals better.")}};
    if (leftOut > 0)
        result.notes << Tr::tr("Times that span a night or other closed hours were left out: %1, the first from %2.")
                            .arg(QString::number(leftOut), firstClosed);
    if (evenRateP(arrivals, watched) < 0.01)
        result.notes << Tr::tr("The rate of arrivals varies over the day, so one distribution misses the peaks. Learn "
                               "the rates for each hour from the log instead.");
    return result;
}

QString HourlyRates::hourText(std::size_t hour) const {
    const QString time = QStringLiteral("%1:00").arg(hour % 24, 2, 10, QChar('0'));
    return isWeekly() ? QLocale().dayName(static_cast<int>(hour / 24) + 1, QLocale::ShortFormat) + u' ' + time : time;
}

HourlyRates hourlyRates(const std::vector<double>& moments, bool hasDates, RatePeriod period) {
    const double firstDay = dayOf(moments.front()), lastDay = dayOf(moments.back());
    if (!(lastDay - firstDay < 36'500))
        throw InputError({}, Tr::tr("The log spans more than a hundred years. Look for a wrong date."));
    const bool hasWeek = lastDay - firstDay >= 6;
    if (period == RatePeriod::Week && !hasWeek)
        throw InputError({}, Tr::tr("The log is shorter than a week, so it can only give the rates of a day."));
    HourlyRates rates{std::vector<HourlyRates::Hour>(hasWeek && period != RatePeriod::Day ? 7 * 24 : 24)};
    // 1970 began on a Thursday.
    const auto weekdayOf = [&](double day) {
        return static_cast<std::size_t>(std::fmod(std::fmod(day + (hasDates ? 3 : 0), 7) + 7, 7));
    };
    const auto hourAt = [&](double moment) -> HourlyRates::Hour& {
        return rates.hours[hourOf(moment) + (rates.isWeekly() ? 24 * weekdayOf(dayOf(moment)) : 0)];
    };
    for (const double moment : moments)
        ++hourAt(moment).arrivals;

    // A day without anybody is a holiday or a hole in the log, where others of its kind are busy.
    const std::map<double, double> counts = dailyCounts(moments);
    std::array<double, 7> arrivalsOfKind{}, daysOfKind{};
    const auto kindOf = [&](double day) { return rates.isWeekly() ? weekdayOf(day) : 0; };
    for (const auto& [day, count] : counts) {
        arrivalsOfKind[kindOf(day)] += count;
        ++daysOfKind[kindOf(day)];
    }
    int emptyDays = 0;
    const auto firstHour = static_cast<qint64>(std::floor(moments.front() / secondsInHour));
    for (qint64 hour = firstHour; static_cast<double>(hour) * secondsInHour <= moments.back(); ++hour) {
        const double moment = static_cast<double>(hour) * secondsInHour, day = dayOf(moment);
        const std::size_t kind = kindOf(day);
        if (counts.contains(day) || daysOfKind[kind] == 0 || arrivalsOfKind[kind] < missedArrivals * daysOfKind[kind])
            ++hourAt(moment).times;
        else if (timeOfDay(moment) == 0)
            ++emptyDays;
    }
    if (emptyDays > 0)
        rates.notes << Tr::tr("Days without any arrival were left out as closed: %1.").arg(emptyDays);

    // The log may begin after a day has, or end before.
    int borrowed = 0;
    for (std::size_t i = 0; i < rates.hours.size(); ++i) {
        HourlyRates::Hour seen = rates.hours[i];
        for (std::size_t other = i % 24; rates.hours[i].times == 0 && other < rates.hours.size(); other += 24) {
            seen.arrivals += rates.hours[other].arrivals;
            seen.times += rates.hours[other].times;
        }
        borrowed += rates.hours[i].times == 0 && seen.arrivals > 0 ? 1 : 0;
        if (seen.times > 0) {
            rates.hours[i].rate = seen.arrivals / seen.times;
            rates.hours[i].low = poissonBound(seen.arrivals, normalQuantile(0.025)) / seen.times;
            rates.hours[i].high = poissonBound(seen.arrivals + 1, normalQuantile(0.975)) / seen.times;
        }
    }
    if (borrowed > 0)
        rates.notes << Tr::tr("Hours of the week that the log does not cover got the mean of the other days: %1.")
                           .arg(borrowed);
    if (!hasWeek)
        rates.notes << Tr::tr("The log is shorter than a week, so every day gets the same rates. Hours that it does "
                              "not cover count as closed.");
    if (rates.isWeekly()) {
        std::array<double, 7> arrivals{}, expected{};
        for (std::size_t i = 0; i < rates.hours.size(); ++i) {
            arrivals[i / 24] += rates.hours[i].arrivals;
            for (std::size_t other = i % 24; other < rates.hours.size(); other += 24)
                expected[i / 24] += rates.hours[i].times * rates.hours[other].rate;
        }
        if (evenRateP(arrivals, expected) > 0.05)
            rates.notes << Tr::tr(
                "The days of the week do not differ clearly. The rates of one day would be less noisy.");
    }
    return rates;
}

Plot ratesPlot(const HourlyRates& rates) {
    const double scale = rates.isWeekly() ? 24 : 1;
    Series band{.style = Series::Style::Band, .name = Tr::tr("95% interval")};
    Series line{.name = Tr::tr("Arrivals an hour")};
    for (std::size_t i = 0; i < rates.hours.size(); ++i)
        for (const std::size_t edge : {i, i + 1}) {
            const HourlyRates::Hour& hour = rates.hours[i];
            line.add(static_cast<double>(edge) / scale, hour.rate);
            band.add(line.x.back(), hour.rate);
            band.low.push_back(hour.low);
            band.high.push_back(hour.rate > 0 ? hour.high : 0);
        }
    Plot plot{Tr::tr("Arrival rates"),
              rates.isWeekly() ? Tr::tr("Days since Monday 00:00") : Tr::tr("Hour of the day"),
              Tr::tr("Arrivals an hour"),
              {band, line}};
    plot.xRange = {0, line.x.back()};
    return plot;
}

} // namespace ridgeline
