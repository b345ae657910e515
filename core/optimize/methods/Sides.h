#pragma once

#include "core/optimize/Criterion.h"
#include "core/stats/Estimate.h"

namespace ridgeline {

/// Constraints and goals in one form, as the programmes take them: the constraints are level 0, in the order of
/// Criterion::limits(), and the goals follow from level 1.
using Sides = std::vector<GoalSide>;

Sides sidesOf(const Criterion& criterion);
std::size_t levelCountOf(const Sides& sides);

/// Half the way to the opposite side of the same band, which is as far as a side can be tightened; else infinite.
double roomOf(const Sides& sides, std::size_t index);

/// Moves a side so that its excess grows by `amount` everywhere.
inline void tighten(GoalSide& side, double amount) {
    side.bound -= side.sign * amount;
}

/// Abspoel et al., Eq. 1: the standard errors by which the mean is past the limit. Without noise it is infinite, and
/// negative on the limit itself.
double safetyIndex(const Limit& limit, const Estimate& estimate);

} // namespace ridgeline
