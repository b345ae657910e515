#pragma once

#include "core/optimize/Criterion.h"
#include "core/optimize/Run.h"

namespace ridgeline {

/// Where a search simulated several designs, and nothing that `criterion` reads differed between them, `result` gets
/// a warning and no longer claims to have converged.
void markIfFlat(Result& result, const std::vector<Evaluation>& evaluations, const Criterion& criterion);

} // namespace ridgeline
