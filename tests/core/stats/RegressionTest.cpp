#include "core/stats/Canonical.h"
#include "core/stats/Designs.h"

#include <cmath>
#include <functional>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

const Box awkwardBox{{0.1, 1000.3}, {0.7, 1000.9}};

Observations observe(Design design, int centerRuns, const Box& box, const std::function<double(const Point&)>& f) {
    design.insert(design.end(), centerRuns, Point(box.size()));
    Observations data;
    for (const Point& coded : design) {
        data.points.push_back(box.natural(coded));
        data.values.push_back(f(coded));
    }
    return data;
}

Fit quadraticOf(const std::function<double(const Point&)>& f) {
    return fitPolynomial(observe(centralComposite(2, std::sqrt(2)), 3, awkwardBox, f), awkwardBox, Order::Quadratic);
}

TEST(Regression, AgreesWithALineWorkedByHand) {
    const Fit fit = fitPolynomial({{{0}, {1}, {2}, {3}}, {1, 3, 2, 6}}, {{0}, {3}}, Order::Linear);
    EXPECT_NEAR(fit.naturalCoefficients[0].estimate, 0.9, 1e-12);
    EXPECT_NEAR(fit.naturalCoefficients[1].estimate, 1.4, 1e-12);
    EXPECT_NEAR(fit.naturalCoefficients[1].standardError, std::sqrt(2.1 / 5), 1e-12);
    EXPECT_NEAR(fit.r2, 0.7, 1e-12);
    EXPECT_NEAR(fit.leverages[0], 0.7, 1e-12);
    EXPECT_NEAR(fit.predict({3}).standardError, std::sqrt(2.1 * 0.7), 1e-12);
    EXPECT_NEAR(fit.predictedR2, 1 - (1.0 / 9 + 1 + 289.0 / 49 + 9) / 14, 1e-12);
    EXPECT_FALSE(fit.lackOfFit);
}

TEST(Regression, LackOfFitRejectsOneTruePlaneInTwenty) {
    Random random(7);
    const auto plane = [&](const Point& x) { return 5 + 2 * x[0] - x[1] + random.normal(); };
    constexpr int trials = 10'000;
    int rejected = 0;
    for (int i = 0; i < trials; ++i)
        rejected +=
            !fitPolynomial(observe(fullFactorial(2), 3, awkwardBox, plane), awkwardBox, Order::Linear).isAdequate();
    RecordProperty("rejected", rejected);
    EXPECT_NEAR(rejected, 0.05 * trials, 3 * std::sqrt(trials * 0.05 * 0.95));
}

TEST(Regression, NoiselessResponsesGetPlainAnswers) {
    const auto planeOf = [](const std::function<double(const Point&)>& f) {
        return fitPolynomial(observe(fullFactorial(2), 3, awkwardBox, f), awkwardBox, Order::Linear);
    };
    const Fit plane = planeOf([](const Point& x) { return 1e6 + 0.1 * x[0]; });
    EXPECT_EQ(plane.lackOfFit->p, 1);
    EXPECT_EQ(plane.sigma, 0);
    EXPECT_EQ(plane.coefficients[1].p, 0);
    EXPECT_EQ(plane.coefficients[2].estimate, 0);
    EXPECT_EQ(plane.coefficients[2].p, 1);

    EXPECT_EQ(planeOf([](const Point& x) { return x[0] + 1e-6 * x[1] * x[1]; }).lackOfFit->p, 0);

    const Fit flat = planeOf([](const Point& x) { return (0.1 + 0.3 * x[0]) - 0.3 * x[0]; });
    EXPECT_TRUE(flat.isAdequate());
    EXPECT_EQ(flat.codedGradient(awkwardBox.center()), Point(2));
    EXPECT_EQ(flat.r2, 1);
    EXPECT_EQ(flat.anova.front().p, 1);
}

TEST(Regression, NamesTheTermsThatADesignCannotTellApart) {
    const auto f = [](const Point& x) { return x[0] + x[1] * x[1]; };
    const Fit axial = fitPolynomial(observe(axialPoints(2, 1), 2, awkwardBox, f), awkwardBox, Order::Quadratic);
    ASSERT_EQ(axial.aliased.size(), 1U);
    EXPECT_EQ(termName(axial.aliased[0], {"A", "B"}), "A:B");
    EXPECT_FALSE(canonicalAnalysis(axial).isDetermined);

    const Fit single = fitPolynomial({{{0.2, 1000.4}}, {3}}, awkwardBox, Order::Quadratic);
    EXPECT_EQ(single.aliased.size(), 5U);
    EXPECT_EQ(single.value({0.5, 1000.5}), 3);
    EXPECT_TRUE(std::isnan(single.sigma));
}

TEST(Regression, NaturalTermsGiveTheSameSurfaceEvenWithAnAliasedSlope) {
    Random random(3);
    Observations data;
    for (int i = 0; i < 20; ++i) {
        const double a = random.uniform();
        const double b = random.uniform();
        data.points.push_back({a, b, a + b});
        data.values.push_back(random.normal());
    }
    const Fit fit = fitPolynomial(data, Box::around(data.points), Order::Quadratic);
    const Point x{0.3, 0.8, 0.5};
    double sum = 0;
    for (const Coefficient& term : fit.naturalCoefficients)
        sum += term.estimate * (term.first < 0 ? 1 : x[term.first]) * (term.second < 0 ? 1 : x[term.second]);
    EXPECT_NEAR(sum, fit.value(x), 1e-9);
}

TEST(Regression, AFactorsUnitChangesNoTestOrVerdict) {
    Random random(11);
    for (int trial = 0; trial < 50; ++trial) {
        const Fit fit = quadraticOf([&](const Point& x) { return x[0] * x[1] - x[0] * x[0] + random.normal(); });
        Observations data = fit.data;
        Box coding = fit.coding;
        const double scale = std::pow(10, 24 * random.uniform() - 12);
        const auto convert = [&](Point& point) { point[0] = scale * (point[0] + 273.15); };
        std::ranges::for_each(data.points, convert);
        convert(coding.lower);
        convert(coding.upper);
        const Fit other = fitPolynomial(data, coding, Order::Quadratic);
        for (std::size_t i = 0; i < fit.coefficients.size(); ++i)
            EXPECT_NEAR(other.coefficients[i].p, fit.coefficients[i].p, 1e-9);
        EXPECT_NEAR(other.lackOfFit->p, fit.lackOfFit->p, 1e-9);
        EXPECT_EQ(describe(canonicalAnalysis(other)), describe(canonicalAnalysis(fit)));
    }
}

TEST(Canonical, TellsTheShapesApart) {
    const Canonical bowl = canonicalAnalysis(
        quadraticOf([](const Point& x) { return 7 + std::pow(x[0] - 0.5, 2) + 2 * std::pow(x[1] + 0.25, 2); }));
    EXPECT_EQ(bowl.kind, StationaryKind::Minimum);
    EXPECT_NEAR(bowl.point[0], 0.55, 1e-9);
    EXPECT_NEAR(bowl.value, 7, 1e-9);
    EXPECT_TRUE(bowl.isCertain);
    EXPECT_FALSE(bowl.isOutsideData);

    const Canonical corner = canonicalAnalysis(
        quadraticOf([](const Point& x) { return -std::pow(x[0] - 1.3, 2) - std::pow(x[1] - 1.3, 2); }));
    EXPECT_EQ(corner.kind, StationaryKind::Maximum);
    EXPECT_TRUE(corner.isOutsideData);

    EXPECT_EQ(canonicalAnalysis(quadraticOf([](const Point& x) { return x[0] * x[1]; })).kind, StationaryKind::Saddle);

    const Canonical rising = canonicalAnalysis(quadraticOf([](const Point& x) { return x[0] - x[1] * x[1]; }));
    EXPECT_EQ(rising.kind, StationaryKind::Ridge);
    EXPECT_TRUE(rising.exactPoint.empty());
    EXPECT_EQ(canonicalAnalysis(quadraticOf([](const Point&) { return 4; })).point, awkwardBox.center());
}

TEST(Canonical, LeavesOutAFactorThatIsHeldFixed) {
    const Box box{{2, 0}, {2, 4}};
    const Fit fit = fitPolynomial({{{2, 0}, {2, 2}, {2, 4}}, {1, 1, 9}}, box, Order::Quadratic);
    const Canonical canonical = canonicalAnalysis(fit);
    EXPECT_EQ(canonical.kind, StationaryKind::Minimum);
    EXPECT_NEAR(canonical.point[1], 1, 1e-12);
    EXPECT_FALSE(canonical.isCertain);
}

TEST(Canonical, EigenvalueErrorsMatchTheirScatter) {
    Random random(5);
    constexpr int trials = 1000;
    double scatter = 0;
    double claimed = 0;
    for (int i = 0; i < trials; ++i) {
        const Canonical canonical =
            canonicalAnalysis(quadraticOf([&](const Point& x) { return 20 * x[0] * x[1] + random.normal(); }));
        scatter += std::pow(canonical.eigenvalues[0] - 10, 2);
        claimed += std::pow(canonical.standardErrors[0], 2);
    }
    EXPECT_NEAR(claimed / scatter, 1, 0.15);
}

TEST(Canonical, NoPointOnACircleBeatsTheRidgePath) {
    Random random(9);
    for (int trial = 0; trial < 40; ++trial) {
        // Every other surface has no slope along its rising axis, where the usual equation has no root.
        const Fit fit = quadraticOf([&](const Point& x) {
            return trial % 2 ? random.normal() : x[0] * x[0] - x[1] * x[1] + 0.01 * trial * x[1];
        });
        const double sign = trial % 4 < 2 ? 1 : -1;
        const Point best = ridgePath(fit, sign > 0, {0.8}).front();
        const Point coded = awkwardBox.coded(best);
        EXPECT_NEAR(std::hypot(coded[0], coded[1]), 0.8, 1e-8);
        for (int step = 0; step < 63; ++step) {
            const Point rival = awkwardBox.natural({0.8 * std::cos(0.1 * step), 0.8 * std::sin(0.1 * step)});
            EXPECT_GE(sign * fit.value(best), sign * fit.value(rival) - 1e-8);
        }
    }
}

} // namespace
} // namespace ridgeline
