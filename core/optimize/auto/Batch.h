#pragma once

#include "core/optimize/auto/Contest.h"

namespace ridgeline::automatic {

/// That many replications, over at most that many designs.
struct BatchSize {
    int replications = 1;
    int designs = 1;
};

/// Which designs a batch may use.
enum class Reach { Anywhere, Contenders };

/// The trials that tell the most about which contender is the best. Every batch has the leaders among them.
std::vector<Trial> planBatch(const Beliefs& beliefs, const std::vector<Contest>& contests, BatchSize size, Reach reach);

} // namespace ridgeline::automatic
