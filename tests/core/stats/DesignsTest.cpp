#include "core/stats/Designs.h"

#include "core/base/Error.h"

#include <cmath>
#include <gtest/gtest.h>
#include <set>

namespace ridgeline {
namespace {

/// The fewest columns whose product is constant.
int resolutionOf(const Design& design) {
    const std::size_t factors = design.front().size();
    int shortest = 99;
    for (unsigned word = 1; word < 1U << factors; ++word) {
        double sum = 0;
        for (const Point& point : design) {
            double product = 1;
            for (std::size_t i = 0; i < factors; ++i)
                product *= (word >> i) & 1 ? point[i] : 1;
            sum += product;
        }
        if (sum != 0)
            shortest = std::min(shortest, std::popcount(word));
    }
    return shortest;
}

Fit fitOn(const Design& design, Order order) {
    const std::size_t factors = design.front().size();
    return fitPolynomial({design, std::vector<double>(design.size())}, {Point(factors, -1), Point(factors, 1)}, order);
}

TEST(Designs, FractionsAreAsSmallAsTheTabulatedOnes) {
    const std::vector<std::vector<std::size_t>> runs{{2, 4, 4, 8, 8, 8, 8, 16, 16, 16, 16},
                                                     {2, 4, 8, 8, 16, 16, 16, 16, 32, 32, 32},
                                                     {2, 4, 8, 16, 16, 32, 64, 64, 128, 128, 128}};
    for (int resolution = 3; resolution <= 5; ++resolution)
        for (std::size_t factors = 1; factors <= 11; ++factors) {
            const Design design = fractionalFactorial(factors, resolution);
            EXPECT_EQ(design.size(), runs[resolution - 3][factors - 1]);
            EXPECT_GE(resolutionOf(design), resolution);
        }
    EXPECT_EQ(resolutionOf(fractionalFactorial(4, 3)), 4);
    EXPECT_EQ(fractionalFactorial(17, 5).size(), 256U);
    EXPECT_EQ(fractionalFactorial(200, 3).size(), 256U);
}

TEST(Designs, SecondOrderDesignsEstimateEveryTerm) {
    const std::vector<std::size_t> boxBehnkenRuns{12, 24, 40, 48, 56, 112};
    Random random(1);
    for (std::size_t factors = 3; factors <= 8; ++factors) {
        EXPECT_EQ(boxBehnken(factors).size(), boxBehnkenRuns[factors - 3]);
        for (Design design : {boxBehnken(factors), centralComposite(factors, 1.5)}) {
            design.emplace_back(factors);
            EXPECT_TRUE(fitOn(design, Order::Quadratic).aliased.empty());
        }
        const Design saturated = dOptimal(factors, (factors + 1) * (factors + 2) / 2, Order::Quadratic, random);
        EXPECT_TRUE(fitOn(saturated, Order::Quadratic).aliased.empty());
    }
}

TEST(Designs, DOptimalFindsTheKnownOptima) {
    Random random(2);
    const Design square = dOptimal(2, 9, Order::Quadratic, random);
    EXPECT_EQ(std::set(square.begin(), square.end()).size(), 9U);
    for (const double leverage : fitOn(dOptimal(4, 8, Order::Linear, random), Order::Linear).leverages)
        EXPECT_NEAR(leverage, 5.0 / 8, 1e-12);
}

TEST(Designs, ALatinHypercubeHasOneRunInEachStratum) {
    Random random(3);
    const Design design = latinHypercube(3, 17, random);
    for (std::size_t i = 0; i < 3; ++i) {
        std::set<double> strata;
        for (const Point& point : design)
            strata.insert(std::floor((point[i] + 1) / 2 * 17));
        EXPECT_EQ(strata.size(), 17U);
        EXPECT_EQ(*strata.rbegin(), 16);
    }
}

TEST(Designs, GridsAreEvenAndBounded) {
    EXPECT_EQ(gridDesign({3, 1, 2}), (Design{{-1, 0, -1}, {0, 0, -1}, {1, 0, -1}, {-1, 0, 1}, {0, 0, 1}, {1, 0, 1}}));
    EXPECT_THROW(fullFactorial(70), InputError);
    EXPECT_THROW(boxBehnken(2), InputError);
}

} // namespace
} // namespace ridgeline
