#include "core/io/table/TimeUnits.h"

#include "core/base/Text.h"
#include "core/io/table/ReadOptions.h"

namespace ridgeline {

double requiredSecondsIn(const QString& timeUnit, const QString& place) {
    if (const std::optional<double> seconds = secondsIn(timeUnit))
        return *seconds;
    throw TableError(place,
                     Tr::tr("Dates and times cannot be counted in '%1'. Choose s, min, h, d or week as the time unit.")
                         .arg(timeUnit),
                     TableError::Setting::TimeUnit);
}

} // namespace ridgeline
