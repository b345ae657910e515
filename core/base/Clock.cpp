#include "core/base/Clock.h"

#include "core/base/Text.h"

#include <QStringTokenizer>
#include <algorithm>
#include <array>
#include <cmath>

namespace ridgeline {
namespace {

double roundNumberFrom(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double digit : {1, 2, 5})
        if (digit * power >= least * (1 - 1e-9))
            return digit * power;
    return 10 * power;
}

QString withTimeUnit(const QString& figure, const QString& unit) {
    return unit.isEmpty() ? figure : figure + ' ' + unit;
}

QString weekdayName(qint64 day) {
    return QStringList{Tr::tr("Mon"), Tr::tr("Tue"), Tr::tr("Wed"), Tr::tr("Thu"),
                       Tr::tr("Fri"), Tr::tr("Sat"), Tr::tr("Sun")}[day % 7];
}

bool isAbout(double seconds, double length) {
    return std::abs(seconds - length) < 1e-6 * length;
}

/// Past this, the milliseconds of a time no longer fit a whole number.
constexpr double latestClockSeconds = 1e14;

} // namespace

std::optional<double> secondsIn(QStringView timeUnit) {
    static constexpr std::array<std::pair<QStringView, double>, 6> units{
        {{u"min mins minute minutes minuten", 60},
         {u"s sec secs second seconds sek sekunde sekunden", 1},
         {u"h hr hrs hour hours std stunde stunden", secondsInHour},
         {u"d day days tag tage", secondsInDay},
         {u"week weeks wk woche wochen", secondsInWeek},
         {u"ms millisecond milliseconds millisekunden", 0.001}}};
    for (const auto& [names, seconds] : units)
        for (const QStringView name : qTokenize(names, u' '))
            if (name.compare(timeUnit.trimmed(), Qt::CaseInsensitive) == 0)
                return seconds;
    return {};
}

ShownUnit fittingUnit(double size, const QString& timeUnit) {
    const std::optional<double> own = secondsIn(timeUnit);
    size = std::abs(size);
    if (!own || !(size > 0 && std::isfinite(size)) || (size >= 1 && size < 300))
        return {timeUnit};
    ShownUnit unit{"s", *own};
    for (const auto& [name, seconds] : {std::pair("min", 60.0), {"h", secondsInHour}, {"d", secondsInDay}})
        if (size * *own >= (seconds == secondsInDay ? 3 : 1) * seconds)
            unit = {name, *own / seconds};
    // Not the other way: 0.5 ms stay so, as do 400 weeks.
    return (size < 1) == (unit.factor > 1) && unit.factor != 1 ? unit : ShownUnit{timeUnit};
}

QString durationText(double time, const QString& timeUnit, int digits) {
    const ShownUnit unit = fittingUnit(time, timeUnit);
    return std::isnan(time) ? formatNumber(time) : withTimeUnit(formatNumber(time * unit.factor, digits), unit.name);
}

QString clockText(double time, const QString& timeUnit) {
    const std::optional<double> seconds = secondsIn(timeUnit);
    if (!seconds)
        return withTimeUnit(formatNumber(time), timeUnit);
    return ClockScale{timeUnit}.label(time, *seconds < 60 ? 1 : 60 / *seconds);
}

double ClockScale::roundStep(double least) const {
    const std::optional<double> unit = secondsIn(timeUnit);
    if (!unit)
        return roundNumberFrom(least);
    const double seconds = least * *unit;
    if (seconds < 1)
        return roundNumberFrom(seconds) / *unit;
    constexpr double hour = secondsInHour, day = secondsInDay;
    for (const double step : {1., 2., 5., 10., 15., 30., 60., 120., 300., 600., 900., 1800., hour, 2 * hour, 3 * hour,
                              6 * hour, 12 * hour, day, 2 * day})
        if (step >= seconds * (1 - 1e-9))
            return step / *unit;
    return roundNumberFrom(seconds / day) * day / *unit;
}

QString ClockScale::label(double time, double step) const {
    const std::optional<double> unit = secondsIn(timeUnit);
    if (!unit || !(time >= 0 && time * *unit < latestClockSeconds))
        return formatNumber(time, 9);
    const double stepSeconds = step * *unit * (1 + 1e-9), length = period * *unit;
    const qint64 milliseconds = std::llround(time * *unit * 1000), seconds = milliseconds / 1000;
    // The end of a day's axis is 24:00.
    const bool isWithinDay = period > 0 && length <= secondsInDay * (1 + 1e-9);
    const qint64 day = isWithinDay ? 0 : seconds / qint64{86400};
    const auto digits = [](qint64 number, int width) { return QString::number(number).rightJustified(width, '0'); };
    QString clock = digits(seconds / 3600 - 24 * day, 2) + ':' + digits(seconds / 60 % 60, 2);
    if (stepSeconds < 60)
        clock += ':' + digits(seconds % 60, 2);
    if (stepSeconds < 1)
        clock += '.' + digits(milliseconds % 1000, 3);
    if (isWithinDay)
        return clock;
    const bool isWholeDay = stepSeconds >= secondsInDay && milliseconds % 86'400'000 == 0;
    if (isAbout(length, secondsInWeek))
        return isWholeDay ? weekdayName(day) : weekdayName(day) + ' ' + clock;
    return isWholeDay ? Tr::tr("Day %1").arg(day + 1) : Tr::tr("Day %1, %2").arg(day + 1).arg(clock);
}

QString ClockScale::title() const {
    const std::optional<double> unit = secondsIn(timeUnit);
    if (unit && isAbout(period * *unit, secondsInDay))
        return Tr::tr("Time of day");
    if (unit && isAbout(period * *unit, secondsInWeek))
        return Tr::tr("Time of the week");
    if (period > 0)
        return Tr::tr("Time within each %1").arg(durationText(period, timeUnit, 6));
    return unit || timeUnit.isEmpty() ? Tr::tr("Time") : Tr::tr("Time (%1)").arg(timeUnit);
}

} // namespace ridgeline
