#pragma once

#include "core/report/RunTrace.h"

namespace ridgeline {

/// A quadratic through the observations nearest to `point`, for a search that has no polynomial of its own. A plane
/// where there are too few of them; none where there are too few for that. Distance is measured in `bounds`.
std::optional<Fit> nearbyFit(const Observations& all, const Point& point, const Box& bounds);

/// The last of the first `count` evaluations that have a value, at most `most`.
Observations observationsOf(const Run& run, const RunTrace& trace, std::size_t count, std::size_t most);

} // namespace ridgeline
