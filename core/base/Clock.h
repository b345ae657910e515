#pragma once

#include <QString>
#include <optional>

/// A model's times as people read them. Time 0 is a Monday's midnight.
namespace ridgeline {

inline constexpr double secondsInHour = 3600, secondsInDay = 86400, secondsInWeek = 7 * secondsInDay;

/// `ms`, `s`, `min`, `h`, `d` or `week`, also spelled out in English or German. None for any other text.
std::optional<double> secondsIn(QStringView timeUnit);

/// A unit to write times in.
struct ShownUnit {
    QString name;
    /// How many of it make one of the model's.
    double factor = 1;
};
/// For times of about that `size`: the model's own unit, unless they would be tiny or huge in it.
ShownUnit fittingUnit(double size, const QString& timeUnit);
/// "47 s", in the fitting unit.
QString durationText(double time, const QString& timeUnit, int digits = 3);

/// "Day 1, 06:00", with the seconds where the model counts in those. A plain number where it has no unit of time.
QString clockText(double time, const QString& timeUnit);

/// A model's clock along an axis.
struct ClockScale {
    QString timeUnit;
    /// The axis shows one period, such as a day; 0 where it shows the run.
    double period = 0;

    /// The least step from `least` on that is round on the clock: 5 min, 3 h.
    double roundStep(double least) const;
    /// "06:00", "Tue 06:00" or "Day 3, 06:00", as exact as times that are `step` apart need.
    QString label(double time, double step) const;
    /// "Time of day"
    QString title() const;
};

} // namespace ridgeline
