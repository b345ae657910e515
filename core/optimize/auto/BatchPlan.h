#pragma once

#include "core/optimize/auto/Shortlist.h"

namespace ridgeline::automatic {

/// That many replications, over at most that many designs.
struct BatchSize {
    int replications = 1;
    int designs = 1;
};

/// Which designs a batch may use.
enum class Reach { Anywhere, Shortlisted };

/// The trials that tell the most about which candidate is the best. Every batch has the leaders among them.
std::vector<Trial> planBatch(const ResponseSurfaces& surfaces, const std::vector<Shortlist>& shortlists, BatchSize size,
                             Reach reach);

} // namespace ridgeline::automatic
