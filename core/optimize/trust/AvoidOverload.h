#pragma once

#include "core/optimize/Study.h"

namespace ridgeline {

/// After any search. Where a backlog distorts what is read of its answer, recommends the best design that is sound,
/// and changes `ending` to say so. Where it `maySimulate`, it checks that design with what is left of the budget, and
/// throws Cancelled.
void avoidOverload(Study& study, Ending& ending, bool maySimulate);

} // namespace ridgeline
