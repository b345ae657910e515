#pragma once

#include "core/optimize/Study.h"

/// Rounds of search and confirmation, for any method. docs/until-sure.md has the rules.
namespace ridgeline {

/// Rounds that double, until the answer is sure and has no rival, or is plainly unsound, or the time is up. A round
/// that is cut short counts for nothing, unless it is the first.
void searchUntilSure(Run& run, const RunContext& context);

/// One more round for a run that has ended, up to that `budget` in all.
void addRound(Run& run, int budget, const RunContext& context);

} // namespace ridgeline
