#pragma once

#include "core/base/Box.h"
#include "core/model/Levels.h"

namespace ridgeline {

/// Daughety and Turnquist's problem P1: `count` points on the axes through `hub`, within `region`, with the largest
/// least distance. Distance is summed over the factors, each in its `units`. Where whole axes have too few places,
/// points repeat.
std::vector<Point> spreadOnSpokes(const Point& hub, const Box& region, const Point& units,
                                  const std::vector<Levels>& levels, std::size_t count);

/// `total` shared over `stages` as 1, 1/2, 1/3 and so on.
std::vector<std::size_t> stageShares(std::size_t total, std::size_t stages);

} // namespace ridgeline
