// Surfaces for chances, counts and heavy tails, and in few of many factors.

#include "core/optimize/auto/Sample.h"
#include "core/stats/Probability.h"
#include "core/stats/kriging/Fitter.h"
#include "core/stats/kriging/NearbyPredictor.h"

#include <gtest/gtest.h>

namespace ridgeline::automatic {
namespace {

using kriging::Model;
using Simulation = std::function<double(const Point&, Random&)>;

Point anyPoint(std::size_t factors, Random& random) {
    Point point(factors);
    std::ranges::generate(point, [&] { return random.uniform(); });
    return point;
}

/// At random points of the unit cube.
Sample randomSample(std::size_t factors, int sites, std::size_t count, Seed seed, const Simulation& simulate) {
    Sample sample{{{{Point(factors, 0), Point(factors, 1)}, std::vector<bool>(factors)}}};
    Random random(seed);
    for (int i = 0; i < sites; ++i) {
        const Point point = anyPoint(factors, random);
        sample.data.sites.push_back({point});
        std::ranges::generate(sample.replications.emplace_back(count), [&] { return simulate(point, random); });
    }
    return sample;
}

/// As a response with that upper `limit`, of which nothing is known but its values.
Model fittedUnder(double limit, Sample sample) {
    sample.data.anchor = limit;
    sample.data.share = shareLinkOf(sample, {.isRandom = true}, sample.data.anchor, false);
    return kriging::Fitter().fit(sample.data, sample.replications, {.keepsMean = true});
}

TEST(SurfaceKinds, AChanceStaysAChanceAndItsIntervalCovers) {
    // A normal demand passes a stock. The chance at 0.7 is that of two standard deviations.
    const Simulation stockOut = [](const Point& x, Random& random) { return 0.4 + 0.15 * random.normal() > x[0]; };
    int covered = 0;
    for (Seed seed = 1; seed <= 20; ++seed) {
        const Model model = fittedUnder(0.05, randomSample(1, 40, 15, seed, stockOut));
        ASSERT_TRUE(model.data().share);
        const Prediction at = model.predict({0.7});
        covered += std::abs(at.mean - normalCdf(-2)) <= 2 * at.standardError ? 1 : 0;
        EXPECT_LT(at.standardError, 0.04);
        EXPECT_GT(model.mean({1}), 0);
        EXPECT_LT(model.mean({0}), 1);
        EXPECT_DOUBLE_EQ(model.noiseAt(0.2), 0.4);
    }
    EXPECT_GE(covered, 18);
}

TEST(SurfaceKinds, AShareLearnsHowManyTrialsItIsWorth) {
    const Simulation lateOfFifty = [](const Point& x, Random& random) {
        double late = 0;
        for (int i = 0; i < 50; ++i)
            late += random.uniform() < std::exp(-6 * x[0]) ? 1 : 0;
        return late / 50;
    };
    const Model model = fittedUnder(0.05, randomSample(1, 50, 6, 1, lateOfFifty));
    EXPECT_NEAR(model.noiseAt(0.05), std::sqrt(0.05 * 0.95 / 50), 0.005);
    EXPECT_NEAR(model.mean({0.5}), std::exp(-3), 0.006);
    EXPECT_NEAR(model.mean({0.9}), std::exp(-5.4), 2 * model.predict({0.9}).standardError);
}

TEST(SurfaceKinds, AnOrdinaryResponseGetsNoLink) {
    EXPECT_FALSE(fittedUnder(0.5, randomSample(1, 20, 3, 1,
                                               [](const Point& x, Random& random) { return x[0] * random.uniform(); }))
                     .data()
                     .share);
}

TEST(SurfaceKinds, AShareInFewFactorsIsStoredWhole) {
    Sample sample = randomSample(3, 30, 4, 1, [](const Point& x, Random& random) { return random.uniform() < x[1]; });
    sample.data.domain.isIgnored = {true, false, true};
    const Model model = fittedUnder(0.3, sample);
    const auto [observations, numbers] = model.stored();
    const Model restored = Model::restored(sample.data.domain.box, observations, numbers).value();
    EXPECT_EQ(restored.mean({0.9, 0.3, 0.2}), model.mean({0.1, 0.3, 0.7}));
    EXPECT_EQ(restored.predict({0, 0.6, 0}).standardError, model.predict({0, 0.6, 0}).standardError);
    EXPECT_FALSE(Model::restored(sample.data.domain.box, observations, {numbers.begin(), numbers.end() - 1}));
}

TEST(SurfaceKinds, CauchyNoiseDoesNotDragASurface) {
    const auto bowl = [](const Point& x) { return 10 * std::pow(x[0] - 0.6, 2) + 3 * x[1]; };
    for (Seed seed = 1; seed <= 5; ++seed) {
        const Sample sample = randomSample(2, 60, 3, seed, [&](const Point& x, Random& random) {
            return bowl(x) + 0.2 * random.normal() / random.normal();
        });
        const Model model = kriging::Fitter().fit(sample.data, sample.replications, {});
        double squares = 0;
        for (const kriging::Site& site : sample.data.sites)
            squares += std::pow(model.mean(site.point) - bowl(site.point), 2) / 60;
        EXPECT_LT(std::sqrt(squares), 0.25) << seed;
    }
}

TEST(SurfaceKinds, ScreeningFindsTheFewFactorsAndKeepsTheMany) {
    for (Seed seed = 1; seed <= 5; ++seed) {
        const std::vector<bool> none(20);
        std::vector<bool> two = none;
        two[3] = two[11] = true;
        const Simulation sparse = [](const Point& x, Random& random) {
            return std::exp(2 * x[3] + 6 * std::pow(x[11] - 0.5, 2) + 0.3 * random.normal());
        };
        EXPECT_EQ(relevantFactors(randomSample(20, 100, 1, seed, sparse), none), two) << seed;
        const Simulation dense = [](const Point& x, Random& random) {
            return std::accumulate(x.begin(), x.end(), 0.5 * random.normal());
        };
        EXPECT_GT(std::ranges::count(relevantFactors(randomSample(20, 150, 1, seed, dense), none), true), 10) << seed;
    }
}

TEST(SurfaceKinds, NearbyPredictionsAreTheModels) {
    const Sample sample = randomSample(15, 41, 1, 1, [](const Point& x, Random& random) {
        return x[0] * x[5] + std::sin(5 * x[9]) + 0.1 * random.normal();
    });
    const Model model = kriging::Fitter().fit(sample.data, sample.replications, {.steps = 5});
    kriging::NearbyPredictor nearby(model);
    Random random(2);
    Point point = anyPoint(15, random);
    for (int step = 0; step < 100; ++step) {
        point[random.below(15)] = random.uniform();
        const Prediction expected = model.predict(point), found = nearby.predict(point, true);
        ASSERT_NEAR(found.mean, expected.mean, 1e-9);
        ASSERT_NEAR(found.standardError, expected.standardError, 1e-8);
    }
}

} // namespace
} // namespace ridgeline::automatic
