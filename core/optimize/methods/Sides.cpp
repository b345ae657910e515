#include "core/optimize/methods/Sides.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {

Sides sidesOf(const Criterion& criterion) {
    Sides sides;
    for (const Limit& limit : criterion.limits())
        sides.push_back({limit, 0, 1 / limit.scale()});
    for (GoalSide goal : criterion.goals()) {
        ++goal.level;
        sides.push_back(goal);
    }
    return sides;
}

std::size_t levelCountOf(const Sides& sides) {
    return sides.empty() ? 0 : std::ranges::max(sides, {}, &GoalSide::level).level + 1;
}

double roomOf(const Sides& sides, std::size_t index) {
    const GoalSide& side = sides[index];
    double room = std::numeric_limits<double>::infinity();
    for (const GoalSide& other : sides)
        if (other.response == side.response && other.level == side.level && other.sign != side.sign)
            room = std::min(room, std::max(0.0, -side.excess(other.bound) / 2));
    return room;
}

double safetyIndex(const Limit& limit, const Estimate& estimate) {
    if (estimate.sd > 0)
        return limit.excess(estimate.mean) / estimate.standardError();
    return limit.shortfall(estimate.mean) > 0 ? HUGE_VAL : -HUGE_VAL;
}

} // namespace ridgeline
