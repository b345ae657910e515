#pragma once

#include "core/optimize/Study.h"
#include "core/optimize/methods/Sides.h"

/// Mathematical programming on functions that cost nothing to compute.
namespace ridgeline {

/// Every response at a point, which need not be whole.
using ResponseFunction = std::function<std::vector<double>(const Point&)>;

/// The best point of `region`, were `responses` the truth: level by level of `sides`, then by the objective. It is
/// whole where it must be. Where many are as good, it stays near `from`.
Point optimumOf(const Study& study, const ResponseFunction& responses, const Sides& sides, const Box& region,
                const Point& from);

/// The nearest point that keeps to the bounds, to whole numbers and to the constraints on known responses; where
/// there is none, the least violating. For very many factors it is a near one, not the nearest.
Point allowed(const Study& study, const Point& point);

} // namespace ridgeline
