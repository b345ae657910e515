#pragma once

#include "core/plot/RunTrace.h"

namespace ridgeline {

/// The most telling quadratic through the observations around `point`. Too wide a neighbourhood lacks fit, and too
/// narrow a one shows only noise, so it tries many. For the objective it prefers one that shows its optimum. A plane
/// where there are too few observations; none where there are too few for that.
std::optional<Fit> nearbyFit(const Observations& all, const Point& point, const Project& project, int response);

/// The values of `trace` in the last of the first `count` evaluations, a few thousand at most. Single replications
/// where they have a value of their own, since those show the noise.
Observations observationsOf(const Run& run, const RunTrace& trace, std::size_t count);

/// The response whose surface says the most: the objective, unless that is a plain formula.
int simulatedResponse(const Project& project);

} // namespace ridgeline
