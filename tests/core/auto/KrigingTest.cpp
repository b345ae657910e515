#include "core/expr/Random.h"
#include "core/optimize/Surface.h"
#include "core/stats/Estimate.h"
#include "core/stats/kriging/Fitter.h"
#include "core/stats/kriging/Likelihood.h"

#include <gtest/gtest.h>

namespace ridgeline::kriging {
namespace {

struct Sampled {
    Data data;
    std::vector<Vector> replications;

    Model fitted() const { return Fitter().fit(data, replications, {}); }
};

using Draw = std::function<double(const Point&, Random&)>;

/// At random points of the unit cube. With a `blockSize`, the sites of a block get the same random numbers.
Sampled sampled(std::size_t factors, int sites, int count, const Draw& draw, Seed seed = 1, int blockSize = 0) {
    Sampled result{{{{Point(factors, 0), Point(factors, 1)}, std::vector<bool>(factors)}}};
    Random random(seed);
    for (int i = 0; i < sites; ++i) {
        Point point(factors);
        std::ranges::generate(point, [&] { return random.uniform(); });
        const int block = blockSize > 0 ? i / blockSize : noBlock;
        Random numbers(deriveSeed(seed, static_cast<Seed>(blockSize > 0 ? block : i)));
        Vector& values = result.replications.emplace_back(count);
        std::ranges::generate(values, [&] { return draw(point, numbers); });
        const double mean = estimate(values).mean;
        result.data.sites.push_back({point, mean, count, block, mean});
    }
    return result;
}

double bump(const Point& x) {
    return std::sin(4 * x[0]) + x[0] * x[1] * x[1];
}

TEST(Kriging, CholeskySolvesAndInverts) {
    // The matrix min(i, j) has the determinant 1, and a tridiagonal inverse of -1, 2, -1 with a last entry of 1.
    constexpr std::size_t n = 60;
    Matrix matrix(n, n);
    for (std::size_t j = 0; j < n; ++j)
        for (std::size_t i = j; i < n; ++i)
            matrix(i, j) = static_cast<double>(j + 1);
    const Cholesky factor = Cholesky::of(matrix).value();
    EXPECT_NEAR(factor.logDeterminant(), 0, 1e-10);
    const Matrix inverse = factor.inverse();
    const Vector solved = factor.solve(Vector(n, 1));
    for (std::size_t j = 0; j < n; ++j) {
        EXPECT_NEAR(solved[j], j == 0 ? 1 : 0, 1e-10);
        for (std::size_t i = j; i < n; ++i)
            EXPECT_NEAR(inverse(i, j), i == j ? (i + 1 == n ? 1 : 2) : (i == j + 1 ? -1 : 0), 1e-10);
    }
    matrix(5, 5) = 0;
    EXPECT_FALSE(Cholesky::of(matrix));
}

TEST(Kriging, SquareRootOfASingularMatrixHasItsRank) {
    Matrix matrix(4, 4);
    for (std::size_t i = 0; i < 4; ++i)
        for (std::size_t j = 0; j < 4; ++j)
            matrix(i, j) = static_cast<double>(1 + i * j);
    const Matrix root = squareRoot(matrix, 1e-12);
    EXPECT_EQ(root.rows(), 2);
    addCrossProduct(matrix, -1, root, root);
    for (std::size_t j = 0; j < 4; ++j)
        EXPECT_LT(dot(matrix.column(j), matrix.column(j)), 1e-20);
}

TEST(Kriging, WarpIsALogarithmAndHasAnInverse) {
    // From 1 to 100 on a logarithmic scale, 10 lies half way.
    EXPECT_NEAR(Warp(std::log(100))(9.0 / 99), 0.5, 1e-12);
    for (const double bend : {-6.0, 0.0, 3.0})
        for (const double x : {-0.2, 0.0, 0.3, 1.0, 1.4})
            EXPECT_NEAR(Warp(bend).inverse(Warp(bend)(x)), x, 1e-9);
}

TEST(Kriging, GradientOfTheLikelihoodMatchesDifferences) {
    Sampled sample =
        sampled(3, 21, 3, [](const Point& x, Random& r) { return bump(x) + 0.2 * r.normal() * (1 + x[2]); }, 2, 3);
    sample.data.domain.isLattice = true;
    const Likelihood likelihood(sample.data, sample.replications);
    Random random(3);
    Vector parameters = priorParameters(3);
    for (double& parameter : parameters)
        parameter += 0.5 * random.normal();
    const Vector gradient = likelihood(parameters).gradient();
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        Vector up = parameters, down = parameters;
        up[i] += 1e-4;
        down[i] -= 1e-4;
        const double slope = (likelihood(up).value - likelihood(down).value) / 2e-4;
        EXPECT_NEAR(gradient[i], slope, 2e-3 * (1 + std::abs(slope))) << i;
    }
}

TEST(Kriging, InterpolatesAResponseWithoutNoise) {
    const Model model = sampled(2, 40, 2, [](const Point& x, Random&) { return bump(x); }).fitted();
    for (const Point& point : {Point{0.3, 0.4}, {0.7, 0.2}, {0.5, 0.8}})
        EXPECT_NEAR(model.mean(point), bump(point), 2e-3);
    EXPECT_LT(model.noiseAt(0), 1e-4);
}

TEST(Kriging, IntervalsCoverTheTruthAndTheNoiseIsFound) {
    int covered = 0;
    double noise = 0;
    Random random(9);
    for (Seed seed = 1; seed <= 20; ++seed) {
        const Model model =
            sampled(2, 40, 2, [](const Point& x, Random& r) { return bump(x) + 0.2 * r.normal(); }, seed).fitted();
        noise += model.noiseAt(0.5) / 20;
        for (int i = 0; i < 20; ++i) {
            const Point point{random.uniform(), random.uniform()};
            const Prediction prediction = model.predict(point);
            covered += std::abs(prediction.mean - bump(point)) <= 1.96 * prediction.standardError ? 1 : 0;
        }
    }
    EXPECT_NEAR(noise, 0.2, 0.02);
    EXPECT_GE(covered, 355);
    EXPECT_LE(covered, 398);
}

TEST(Kriging, FollowsACostThatExplodesAtABound) {
    const auto cost = [](const Point& x) { return 1 / (x[0] + 0.01) + 1 / (1.01 - x[1]) + 10 * (x[0] - x[1]) + 20; };
    const Model model =
        sampled(2, 60, 2, [&](const Point& x, Random& r) { return cost(x) * (1 + 0.01 * r.normal()); }).fitted();
    for (const Point& point : {Point{0.3, 0.7}, {0.1, 0.5}, {0.6, 0.9}})
        EXPECT_NEAR(model.mean(point), cost(point), 0.02 * cost(point));
}

TEST(Kriging, NoiseAndMisfitCannotExplainBadDesignsAway) {
    Vector parameters = priorParameters(1);
    parameters[NoiseGrowth] = parameters[Misfit] = 50;
    parameters[NoiseKnee] = -10;
    const Errors errors(parameters, 0);
    EXPECT_LT(errors.noise(1) / errors.noise(0.1), 13);
    EXPECT_LT(errors.misfit(1), 0.21);
}

TEST(Kriging, PredictsTheMeanOfSkewedNoiseAndNotItsMedian) {
    // The median is 0.69 of the mean, and a fit of logarithms would give 0.56.
    double ratio = 0;
    for (Seed seed = 1; seed <= 5; ++seed)
        ratio += sampled(
                     1, 60, 8, [](const Point& x, Random& r) { return std::exp(4 * x[0]) * r.exponential(); }, seed)
                     .fitted()
                     .mean({0.5}) /
                 std::exp(2) / 5;
    EXPECT_NEAR(ratio, 1, 0.1);
}

TEST(Kriging, SharedSeedsSharpenDifferencesButNotTheLevel) {
    const Model model = sampled(1, 40, 2, [](const Point& x, Random& r) { return x[0] + r.normal(); }, 1, 10).fitted();
    EXPECT_NEAR(model.mean({0.9}) - model.mean({0.1}), 0.8, 0.01);
    // Eight seeds give the level to 1 / sqrt(8), and not to the 1 / sqrt(80) of eighty.
    EXPECT_GT(model.predict({0.5}).standardError, 0.2);
}

TEST(Kriging, StoredSurfacePredictsAsTheModelDid) {
    const Model model =
        sampled(2, 20, 2, [](const Point& x, Random& r) { return bump(x) + 0.1 * r.normal(); }, 1, 4).fitted();
    auto [observations, numbers] = model.stored();
    Surface surface{0, model.data().domain.box, observations, std::nullopt, numbers};
    const Point point{0.2, 0.9};
    EXPECT_DOUBLE_EQ(predictorOf(surface)(point).mean, model.predict(point).mean);
    EXPECT_DOUBLE_EQ(predictorOf(surface)(point).standardError, model.predict(point).standardError);

    surface.parameters.back() = noData;
    EXPECT_TRUE(std::isnan(predictorOf(surface)(point).mean));
    surface.parameters.pop_back();
    EXPECT_TRUE(std::isnan(predictorOf(surface)(point).mean));
}

TEST(Kriging, PolynomialSurfaceIsFittedAgain) {
    const Surface line{0, {{0}, {4}}, {{{0}, {2}, {4}}, {1, 5, 9}}, Order::Linear};
    EXPECT_NEAR(predictorOf(line)({3}).mean, 7, 1e-12);
}

} // namespace
} // namespace ridgeline::kriging
