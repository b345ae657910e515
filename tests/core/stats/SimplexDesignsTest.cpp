#include "core/stats/Designs.h"

#include <algorithm>
#include <cmath>
#include <gtest/gtest.h>
#include <numeric>

namespace ridgeline {
namespace {

double momentOf(const Design& design, const std::vector<std::size_t>& factors) {
    double sum = 0;
    for (const Point& point : design) {
        double product = 1;
        for (const std::size_t i : factors)
            product *= point[i];
        sum += product;
    }
    return sum;
}

double radiusOf(const Point& point) {
    return std::sqrt(std::inner_product(point.begin(), point.end(), point.begin(), 0.0));
}

TEST(SimplexDesigns, SimplexIsOrthogonal) {
    for (std::size_t n = 1; n <= 7; ++n) {
        const Design design = simplexDesign(n);
        ASSERT_EQ(design.size(), n + 1);
        for (std::size_t i = 0; i < n; ++i) {
            EXPECT_NEAR(momentOf(design, {i}), 0, 1e-12);
            for (std::size_t j = 0; j < n; ++j)
                EXPECT_NEAR(momentOf(design, {i, j}), i == j ? momentOf(design, {0, 0}) : 0, 1e-12);
        }
    }
}

TEST(SimplexDesigns, SecondOrderDesignsDetermineAQuadratic) {
    for (std::size_t n = 1; n <= 6; ++n) {
        const Box cube{Point(n, -1), Point(n, 1)};
        for (Design design : {equiradialDesign(n), biradialDesign(n)}) {
            EXPECT_EQ(design.size(), (n + 1) * (n + 2) / 2);
            EXPECT_TRUE(std::ranges::all_of(design, [&cube](const Point& point) { return cube.contains(point); }));
            design.emplace_back(n);
            EXPECT_TRUE(fitPolynomial({design, Point(design.size())}, cube, Order::Quadratic).aliased.empty()) << n;
        }
    }
}

TEST(SimplexDesigns, EquiradialIsRotatableForTwoFactorsButNotForThree) {
    for (std::size_t n = 2; n <= 6; ++n) {
        const Design design = equiradialDesign(n);
        for (const Point& point : design)
            EXPECT_NEAR(radiusOf(point), radiusOf(design[0]), 1e-12);
    }
    const Design hexagon = equiradialDesign(2);
    EXPECT_NEAR(momentOf(hexagon, {0, 0, 0, 0}), 3 * momentOf(hexagon, {0, 0, 1, 1}), 1e-12);
    EXPECT_NEAR(momentOf(hexagon, {0, 0, 1}), 0, 1e-12);
    EXPECT_GT(std::abs(momentOf(equiradialDesign(3), {0, 0, 1})), 0.1);
}

} // namespace
} // namespace ridgeline
