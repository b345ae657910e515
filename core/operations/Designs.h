#pragma once

#include "core/operations/Profiling.h"
#include "core/optimize/Run.h"

namespace ridgeline {

/// A design whose operations can be shown, with the random numbers to show them on.
struct ShownDesign {
    QString title;
    /// Unfolded.
    std::shared_ptr<const Project> project;
    Point point;
    std::vector<Seed> seeds;
};

/// Whether the run has a design of a process chain to show.
bool hasOperations(const Run& run);
/// Whether it has one answer, whose forecast can be tested.
bool hasForecast(const Run& run);
/// They begin with those of the run's own replications of its answer, so that both tell one story.
std::vector<Seed> runSeeds(const Run& run, int count);
/// As many of those as the run had: at most 100 to show a design, and from 30 to 300 to test its forecast.
std::vector<Seed> shownSeeds(const Run& run);
std::vector<Seed> forecastSeeds(const Run& run);

/// What the run is about, the reference first: the start and the answer, the scenarios of a comparison, or the one
/// design of a simulation. Empty without operations.
std::vector<ShownDesign> mainDesigns(const Run& run);
/// A valid process chain's start, and those of its scenarios whose values it takes.
std::vector<ShownDesign> designsOf(const Project& project, const std::vector<Seed>& seeds);

/// Null where the run has none stored.
const Operations* storedOperations(const Run& run, const Point& point);
/// As a run stores them: with at most some dozens of units, those with the longest queues. Throws as `operationsOf`.
Operations operationsOf(const ShownDesign& design, const ProfileOptions& options = {},
                        const std::stop_token& stop = {});
/// Those of its main designs that the run lacks, and that can be simulated. Throws Cancelled.
std::vector<Operations> missingOperations(const Run& run, int threads = 0, const std::stop_token& stop = {});

} // namespace ridgeline
