#include "core/stats/NaturalSpline.h"

#include <algorithm>
#include <cmath>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(NaturalSpline, IsTheNaturalCubicThroughUnevenKnots) {
    // These truncated cubics cancel beyond the last knot, so their sum is itself a natural spline.
    const auto truth = [](double x) {
        const auto cube = [x](double knot) { return std::pow(std::max(0.0, x - knot), 3); };
        return 2 - x + 3 * cube(0) - 5 * cube(1) + cube(2) + 2 * cube(4) - cube(5);
    };
    const std::vector<double> knots{0, 1, 2, 4, 5};
    std::vector<double> values(knots.size());
    std::ranges::transform(knots, values.begin(), truth);
    const NaturalSpline spline(knots, values);
    for (int quarter = 0; quarter <= 20; ++quarter)
        EXPECT_NEAR(spline(quarter / 4.0), truth(quarter / 4.0), 1e-10);
}

TEST(NaturalSpline, IsALineThroughTwoKnots) {
    EXPECT_DOUBLE_EQ(NaturalSpline({1, 5}, {2, 10})(2), 4);
}

} // namespace
} // namespace ridgeline
