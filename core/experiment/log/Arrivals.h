#pragma once

#include "core/plot/Plot.h"

/// What the moments of arrival say, each in seconds from some midnight, and ascending.
namespace ridgeline {

struct OpenIntervals {
    /// The times between arrivals that span no closed hours.
    std::vector<double> seconds;
    /// Of what was left out, and of a rate that varies over the day.
    QStringList notes;
};
/// Closed hours are a time of day at which nobody came on any day, where chance cannot explain that, and whole days
/// without anybody.
OpenIntervals openIntervals(const std::vector<double>& moments);

enum class RatePeriod { Detect, Day, Week };

/// Arrivals in each hour of a day, or of a week from Monday.
struct HourlyRates {
    struct Hour {
        double arrivals = 0;
        /// How often the log covers this hour.
        double times = 0;
        /// Per hour, with Poisson's 95% interval.
        double rate = 0, low = 0, high = 0;
    };
    std::vector<Hour> hours;
    QStringList notes;

    bool isWeekly() const { return hours.size() > 24; }
    /// "Mon 06:00"
    QString hourText(std::size_t hour) const;
};
/// A log without dates begins on a Monday. `Detect` takes a week where the log has every day of it.
/// Throws InputError where a week is asked for and the log is shorter.
HourlyRates hourlyRates(const std::vector<double>& moments, bool hasDates, RatePeriod period);

Plot ratesPlot(const HourlyRates& rates);

} // namespace ridgeline
