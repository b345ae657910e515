#pragma once

#include "core/optimize/Study.h"

namespace ridgeline {

/// An empty run of `project`, with the defaults that it will use written out.
Run newRun(RunKind kind, Project project, const RunSettings& settings);

/// Searches and confirms, in rounds where the project says `untilSure`. Sets `run.result`; also after a stop or a
/// failure. Throws InputError.
void optimize(Run& run, const RunContext& context);

/// One search and its confirmation, for a valid project. It goes on from what `run` has.
void searchOnce(Run& run, const RunContext& context);

/// Gives a finished search `more` budget and goes on. Throws InputError.
void continueRun(Run& run, int more, const RunContext& context);

/// Makes `point` the answer of a finished run, and confirms it.
void chooseDesign(Run& run, const Recommendation& design, const RunContext& context);

/// Replicates the project at its start. The result's confirmation holds the responses, and where asked the measures.
/// With a precision, `replications` is the most that it takes. Throws InputError.
void simulate(Run& run, int replications, bool withMeasures, const std::optional<Precision>& precision,
              const RunContext& context);

/// Runs `work` on a study of `run`, and sets the result however it ends.
void conduct(Run& run, const RunContext& context, bool commonByDefault, const std::function<Ending(Study&)>& work);

// Rounds of search and confirmation, for any method. docs/until-sure.md has the rules.

/// Rounds that double, until the answer is sure and has no rival, or is plainly unsound, or the time is up. A round
/// that is cut short counts for nothing, unless it is the first.
void searchUntilSure(Run& run, const RunContext& context);

/// One more round for a run that has ended, up to that `budget` in all.
void addRound(Run& run, int budget, const RunContext& context);

} // namespace ridgeline
