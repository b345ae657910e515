#pragma once

#include "core/optimize/auto/Sample.h"

namespace ridgeline::automatic {

/// The few factors that a response is seen to depend on, with those of `sofar`. Where they are not few, or the others
/// matter together, it is all of the sample's.
std::vector<bool> relevantFactors(const Sample& sample, std::vector<bool> sofar);

} // namespace ridgeline::automatic
