#pragma once

#include "core/optimize/auto/Aim.h"

#include <functional>

namespace ridgeline::automatic {

struct Choice {
    Point point;
    Merit merit;

    bool operator<(const Choice& other) const { return merit < other.merit; }
};

using MeritFunction = std::function<Merit(const Point&)>;

/// The best design that a local search on surfaces finds from `start`, in about that many steps.
Choice polished(const Space& space, const MeritFunction& meritAt, const Point& start, int steps);

/// The best of `designs`, which must not be empty.
Choice bestOf(const Aim& aim, const std::vector<Point>& designs);
Choice polished(const Aim& aim, const Point& start);

} // namespace ridgeline::automatic
