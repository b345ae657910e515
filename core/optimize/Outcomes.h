#pragma once

#include "core/eval/Evaluator.h"
#include "core/optimize/Criterion.h"
#include "core/optimize/Run.h"

#include <map>

/// From the outcomes of single replications to what a run records.
namespace ridgeline {

/// A run's seed splits into streams that never meet.
enum class Stream { Common, Independent, Confirmation, Method };
Seed streamSeed(Seed runSeed, Stream stream, std::uint64_t index);
/// Numbered from the search's size and the round, so that each confirmation has numbers that are fresh again.
Seed confirmationSeed(Seed runSeed, int searched, int round, std::size_t index);

/// One response in each replication.
std::vector<double> valuesOf(const Evaluation& evaluation, std::size_t response);

/// Sets `evaluation.responses` from its replications.
void summarize(Evaluation& evaluation, std::size_t responseCount);

/// A replication without a finite number for one of the `required` responses counts as a failure.
Evaluation gatherOutcomes(const Project& project, const Point& point, Role role, std::span<const Outcome> outcomes,
                          std::span<const std::size_t> required);

/// Adds the replications of `part`, without summarizing them.
void addReplications(Evaluation& all, const Evaluation& part);
/// In replications.
int costOf(std::span<const Evaluation> evaluations);
/// Each design of `evaluations` with all its replications.
std::map<Point, Evaluation> pooledByDesign(std::span<const Evaluation> evaluations);

/// Whether a backlog distorts what the objective or a constraint reads.
Overload overloadOf(const Criterion& criterion, const Evaluation& evaluation);
/// The same; in a project that has neither, any response.
Overload overloadIn(const Project& project, const Evaluation& evaluation);
/// Where work clearly piles up, also in a queue that no response shows; empty where it does not.
QString overloadedPlace(const Project& project, const Evaluation& evaluation);
/// Criterion::rank of its means, but a design that only seems feasible as it is overloaded is not.
Rank rankOf(const Criterion& criterion, const Evaluation& evaluation);

/// Whether two different designs among `evaluations` ran on the same random numbers.
bool shareNumbers(std::span<const Evaluation> evaluations);

/// The overview measures of outcomes, batch by batch.
class MeasureSamples {
public:
    explicit MeasureSamples(const Project& project);
    void add(std::span<const Outcome> outcomes);
    std::vector<Measure> estimates() const;

private:
    QStringList m_names;
    std::vector<std::vector<double>> m_values;
};

/// Adds `warning`, unless one that differs only in its numbers is there, or very many are.
void addWarning(std::vector<Message>& warnings, const Message& warning);

void warnOfBacklogs(std::vector<Message>& warnings, const Evaluation& evaluation);

/// Adds how many of the replications of `evaluations` failed, and the first cause.
void warnOfFailures(std::vector<Message>& warnings, std::span<const Evaluation> evaluations);

/// Where a search simulated several designs, and nothing that `criterion` reads differed between them, `result` gets
/// a warning and no longer claims to have converged.
void markIfFlat(Result& result, const std::vector<Evaluation>& evaluations, const Criterion& criterion);

} // namespace ridgeline
