#pragma once

#include "core/eval/Evaluator.h"

/// Jobs and outcomes as bytes, to the last bit: for the journal, and between the ranks of a cluster.
namespace ridgeline::wire {

QByteArray pack(std::span<const Job> jobs);
QByteArray pack(std::span<const Outcome> outcomes);
/// None for bytes that are not whole.
std::optional<std::vector<Job>> unpackJobs(const QByteArray& bytes);
std::optional<std::vector<Outcome>> unpackOutcomes(const QByteArray& bytes);

} // namespace ridgeline::wire
