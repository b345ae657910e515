#pragma once

#include "core/optimize/Run.h"
#include "core/optimize/trust/Check.h"

#include <stop_token>

/// What if the forecast is wrong? docs/operations.md has the rules.
namespace ridgeline {

/// A source of the model, as `Trucks.Arrive`; inside a unit type, with the name of that in front.
struct DemandSource {
    QString name, title;
    /// Else it keeps time, or makes the model's own vehicles or carriers.
    bool isDemand = false;
};
std::vector<DemandSource> demandSources(const Project& project);

/// With so many percent more arrivals at `sources`, and longer times of work.
Project withForecastOff(Project project, const QStringList& sources, int demand, int times);

/// Simulates `point` with demand and times 10 and 20% off, and seeks the demand at which a limit breaks. `project` must
/// be a valid, unfolded process chain. By default demand is that of `demandSources`. Throws InputError for a source
/// that is none, and Cancelled.
Forecast testForecast(const Project& project, const Point& point, std::span<const Seed> seeds,
                      const std::optional<QStringList>& sources = {}, int threads = 0,
                      const std::stop_token& stop = {});

/// How a design does in one case.
struct ForecastVerdict {
    std::vector<Check> checks;
    /// Where work clearly piles up; empty where it does not.
    QString overloaded;
    Compliance compliance = Compliance::Undecided;
    /// It is more likely broken than not.
    bool breaks = false;
};
ForecastVerdict verdictOn(const Project& project, const Evaluation& evaluation);

/// How much more demand a design bears, in percent.
struct Headroom {
    /// Up to here it is not expected to break a limit; none where it does as forecast.
    std::optional<int> borne;
    /// Up to here it keeps them all with 95% confidence.
    std::optional<int> sure;
    /// The least demand that breaks one; null where none that was tried does.
    const ForecastCase* breaking = nullptr;
};
Headroom headroomOf(const Project& project, const Forecast& forecast);

} // namespace ridgeline
