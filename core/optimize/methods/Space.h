#pragma once

#include "core/optimize/Study.h"
#include "core/stats/Designs.h"

/// Regions and distances among the factors. Widths are coded on the factors' bounds, so no unit matters: a half
/// width of 1 is the whole range.
namespace ridgeline {

/// The factors in which `region` has a width.
std::vector<std::size_t> openFactors(const Box& region);

/// Moved, where it must be, to lie within the bounds. A whole factor gets whole ends, at least 1 from the centre.
Box regionAround(const Study& study, const Point& center, double halfWidth);

/// `coded` has one value for each open factor. -1 and 1 give the region's ends exactly.
Point placed(const Point& coded, const Box& region);
std::vector<Point> placed(const Design& design, const Box& region);
/// The inverse of `placed`.
Point codedOpen(const Point& point, const Box& region);

/// `from + share * (to - from)`
Point along(const Point& from, const Point& to, double share);
/// The largest difference in one factor, in half widths of `box`.
double distanceIn(const Box& box, const Point& a, const Point& b);
/// Within `region`, but for round-off.
bool liesIn(const Box& region, const Point& point);

/// Uniform in `region`, and whole where it must be.
Point randomPoint(const Study& study, const Box& region, Random& random);
/// Up to `count` places in `region`, each far from the others and from all that was simulated.
std::vector<Point> vacantPlaces(Study& study, const Box& region, std::size_t count);

} // namespace ridgeline
