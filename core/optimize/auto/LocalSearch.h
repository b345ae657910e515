#pragma once

#include "core/optimize/auto/Scoring.h"

#include <functional>

namespace ridgeline::automatic {

struct ScoredDesign {
    Point point;
    Merit merit;

    bool operator<(const ScoredDesign& other) const { return merit < other.merit; }
};

using MeritFunction = std::function<Merit(const Point&)>;

/// The best design that a local search on surfaces finds from `start`, in about that many steps.
ScoredDesign locallyBest(const Scoring& scoring, const MeritFunction& meritAt, const Point& start, int steps);

/// The best of `designs`, which must not be empty.
ScoredDesign bestOf(const Scoring& scoring, const std::vector<Point>& designs);
ScoredDesign locallyBest(const Scoring& scoring, const Point& start);

} // namespace ridgeline::automatic
