#include "core/stats/Designs.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ridgeline {
namespace {

Design withinUnitCube(Design design) {
    double reach = 0;
    for (const Point& point : design)
        reach = std::max(reach, largestSize(point));
    for (Point& point : design)
        for (double& value : point)
            value /= reach;
    return design;
}

Design withEdgePoints(std::size_t factors, double stretch) {
    Design design = simplexDesign(factors);
    for (std::size_t a = 0; a <= factors; ++a) {
        for (std::size_t b = a + 1; b <= factors; ++b) {
            Point point(factors);
            for (std::size_t i = 0; i < factors; ++i)
                point[i] = stretch * (design[a][i] + design[b][i]) / 2;
            design.push_back(point);
        }
    }
    return withinUnitCube(design);
}

} // namespace

Design simplexDesign(std::size_t factors) {
    // Any orthogonal matrix with a constant first column serves. The cosine basis moves every factor about as far.
    Design design(factors + 1, Point(factors));
    for (std::size_t run = 0; run <= factors; ++run) {
        for (std::size_t i = 0; i < factors; ++i) {
            const double turns = static_cast<double>((i + 1) * (2 * run + 1)) / static_cast<double>(2 * factors + 2);
            const double value = std::cos(std::numbers::pi * turns);
            design[run][i] = std::abs(value) < 1e-12 ? 0 : value;
        }
    }
    return withinUnitCube(design);
}

Design equiradialDesign(std::size_t factors) {
    const auto n = static_cast<double>(factors);
    return withEdgePoints(factors, factors > 1 ? std::sqrt(2 * n / (n - 1)) : 1);
}

Design biradialDesign(std::size_t factors) {
    return withEdgePoints(factors, 1);
}

} // namespace ridgeline
