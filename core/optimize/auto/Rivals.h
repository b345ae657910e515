#pragma once

#include "core/optimize/auto/Scoring.h"

namespace ridgeline::automatic {

/// The designs that may still keep the constraints and beat `answer` by enough to matter: of `hints`, of those that
/// were simulated, and of its neighbours.
std::vector<Rival> undecidedRivals(const Scoring& scoring, const Point& answer, const std::vector<Point>& hints);

} // namespace ridgeline::automatic
