#pragma once

#include "core/io/Journal.h"

/// Runs of every kind are planned as a Run, and done from that alone. So each can be journalled and resumed.
namespace ridgeline {

/// Of the project at its start. With a precision, `replications` is the most that it takes.
Run planSimulation(Project project, int replications, bool withMeasures, const std::optional<Precision>& precision,
                   Seed seed);
/// A finished search with `more` budget.
Run planContinuation(Run finished, int more);

/// Does what `run` plans, under the journal of `recording` where there is one. A fault of the machine stops the run
/// as Stop does, and then the result is true. Throws InputError.
bool perform(Run& run, const RunContext& context, Recording* recording);

} // namespace ridgeline
