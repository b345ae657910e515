#include "core/io/table/TimeUnits.h"

#include "core/base/Text.h"
#include "core/io/table/ReadOptions.h"

#include <QStringTokenizer>
#include <array>

namespace ridgeline {

std::optional<double> secondsIn(QStringView timeUnit) {
    static constexpr std::array<std::pair<QStringView, double>, 6> units{
        {{u"min mins minute minutes minuten", 60},
         {u"s sec secs second seconds sek sekunde sekunden", 1},
         {u"h hr hrs hour hours std stunde stunden", secondsInHour},
         {u"d day days tag tage", secondsInDay},
         {u"week weeks wk woche wochen", 7 * secondsInDay},
         {u"ms millisecond milliseconds millisekunden", 0.001}}};
    for (const auto& [names, seconds] : units)
        for (const QStringView name : qTokenize(names, u' '))
            if (name.compare(timeUnit.trimmed(), Qt::CaseInsensitive) == 0)
                return seconds;
    return {};
}

double requiredSecondsIn(const QString& timeUnit, const QString& place) {
    if (const std::optional<double> seconds = secondsIn(timeUnit))
        return *seconds;
    throw TableError(place,
                     Tr::tr("Dates and times cannot be counted in '%1'. Choose s, min, h, d or week as the time unit.")
                         .arg(timeUnit),
                     TableError::Setting::TimeUnit);
}

} // namespace ridgeline
