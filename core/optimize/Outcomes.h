#pragma once

#include "core/eval/Evaluator.h"
#include "core/optimize/Run.h"

/// From the outcomes of single replications to what a run records.
namespace ridgeline {

/// A run's seed splits into streams that never meet.
enum class Stream { Common, Independent, Confirmation, Method };
Seed streamSeed(Seed runSeed, Stream stream, std::uint64_t index);

/// Sets `evaluation.responses` from its replications.
void summarize(Evaluation& evaluation, std::size_t responseCount);

/// A replication without a finite number for one of the `required` responses counts as a failure.
Evaluation gatherOutcomes(const Project& project, const Point& point, Role role, std::span<const Outcome> outcomes,
                          std::span<const std::size_t> required);

std::vector<Measure> gatherMeasures(const Project& project, std::span<const Outcome> outcomes);

/// Adds `warning`, unless one that differs only in its numbers is there, or very many are.
void addWarning(std::vector<Message>& warnings, const Message& warning);

/// Adds how many of the replications of `evaluations` failed, and the first cause.
void warnOfFailures(std::vector<Message>& warnings, std::span<const Evaluation> evaluations);

} // namespace ridgeline
