#pragma once

#include "core/stats/Estimate.h"

#include <functional>

namespace ridgeline {

using Statistic = std::function<double(std::span<const double>)>;

/// A function of expected values, such as a utility or a shortfall, from replications of those values. Averaging it
/// over single replications would be biased. For a linear function the interval is Student's; for another it is
/// widened to its longer side. Needs one replication or more.
Estimate estimateAtMean(const std::vector<std::vector<double>>& replications, const Statistic& statistic);

} // namespace ridgeline
