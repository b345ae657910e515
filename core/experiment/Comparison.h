#pragma once

#include "core/optimize/Study.h"
#include "core/optimize/trust/Check.h"
#include "core/optimize/trust/Gain.h"

/// Named scenarios on the same random numbers. In such a run, evaluation i belongs to the project's scenario i, and
/// the first is the baseline.
namespace ridgeline {

/// `baseline` names one of `scenarios`; if it is empty, the project as it stands is added as the baseline. Throws
/// InputError.
Run planComparison(const Project& project, std::vector<Scenario> scenarios, const QString& baseline, int replications,
                   Seed seed);
void runComparison(Run& run, const RunContext& context);

/// A scenario's response less the baseline's.
struct Difference {
    double mean = noData;
    /// For one response, the intervals of all scenarios hold together with 95% confidence (Bonferroni).
    double halfWidth = noData;
    /// False where a replication failed on one side, so that the rest do not line up.
    bool isPaired = true;

    bool isClear() const { return std::abs(mean) > halfWidth; }
};
Difference differenceOf(const Run& run, std::size_t scenario, std::size_t response);
/// In the objective. None for the baseline, for a Pareto objective, and where the replications do not pair up.
std::optional<Gain> gainOfScenario(const Run& run, std::size_t scenario);

/// What keeps a scenario from being called better than another, whatever its figures. The gravest last.
enum class Flaw { None, MayBreakLimit, MayBeOverloaded, FailedReplications, BreaksLimit, Overloaded };
Flaw flawOf(const Run& run, std::size_t scenario);

/// Those of the run, each with the name of its scenario where it is about one.
QStringList comparisonWarnings(const Run& run);

} // namespace ridgeline
