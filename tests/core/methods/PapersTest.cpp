// Each method against its paper.

#include "core/io/ProjectFile.h"
#include "core/model/Sizes.h"
#include "core/optimize/methods/Spokes.h"
#include "tests/core/methods/Problems.h"

namespace ridgeline::test {
namespace {

Project rsmOn(const QString& response) {
    return formulaProject("rsm", squareFactors, {"f = " + response}, minimizeF, 1000);
}

std::size_t countOf(const Run& run, Role role, std::size_t before) {
    return std::ranges::count(std::span(run.evaluations).first(before), role, &Evaluation::role);
}

TEST(Rsm, StepsAlongTheGradientFromTheRegionsEdge) {
    // The region is 2 to each side of (1, 0), so by Eq. 12 each step is (-2, 1).
    const auto run = optimized(withOption(rsmOn("2 * x - y"), "pointReplicates", "2"));
    const Step& first = run.steps.front();
    EXPECT_EQ(first.region, (Box{{-1, -2}, {3, 2}}));
    EXPECT_EQ(countOf(run, Role::Center, first.evaluationCount), 3U);
    EXPECT_EQ(countOf(run, Role::Design, first.evaluationCount), 8U);
    const std::vector<Point> path{{1, 0}, {-1, 1}, {-3, 2}, {-4, 3}, {-4, 4}, {-4, 5}};
    ASSERT_EQ(first.path.size(), path.size());
    for (std::size_t k = 0; k < path.size(); ++k)
        EXPECT_LT(std::hypot(first.path[k][0] - path[k][0], first.path[k][1] - path[k][1]), 1e-9) << k;
    EXPECT_EQ(run.result->ending.reason, StopReason::Converged);
}

TEST(Rsm, HalvesOnLackOfFitAndEndsOnAStationaryPoint) {
    const auto run = optimized(rsmOn("(x - 1.05)^2 + (y + 0.03)^2 + normal(0, 1e-6)"));
    for (std::size_t k = 0; k < 5; ++k) {
        EXPECT_TRUE(run.steps[k].decision.text().contains("lacks fit")) << k;
        EXPECT_NEAR(run.steps[k].region->halfWidth(0), 2.0 / (1 << k), 1e-12);
        EXPECT_EQ(run.steps[k].surfaces.at(0).order, Order::Linear);
    }
    EXPECT_EQ(run.steps[5].surfaces.at(0).order, Order::Quadratic);
    EXPECT_EQ(run.steps[5].surfaces.at(0).data.points.size(), 3U + 4 + 4);
    EXPECT_LT(distanceTo(run, {1.05, -0.03}), 1e-3);
}

TEST(Rsm, DoesNotShrinkOnTheSpotWhereNoiseIsSlight) {
    EXPECT_LT(distanceTo(optimized(rsmOn("(x - 4)^2 + 3 * (y + 3)^2 + normal(0, 1e-6)")), {4, -3}), 0.05);
}

TEST(Rsm, SaysWhenLackOfFitIsNotTestable) {
    const auto run = optimized(withOption(rsmOn("(x - 3)^2 + y^2 + normal(0, 0.1)"), "centerReplicates", "1"));
    EXPECT_TRUE(run.steps.front().decision.text().contains("not testable"));
    EXPECT_LT(distanceTo(run, {3, 0}), 0.6);
}

TEST(Rsm, StopsWhenTheImprovementIsTooSmall) {
    const Project project = rsmOn("(x - 3)^2 + y^2");
    const auto run = optimized(withOption(withOption(project, "stopImprovement", "0.1"), "patience", "2"));
    EXPECT_EQ(run.result->ending.reason, StopReason::NoImprovement);
    EXPECT_LT(run.result->replications, optimized(project).result->replications);
}

TEST(Rsm, UsesAFractionForManyFactors) {
    QStringList factors, terms;
    for (int i = 0; i < 8; ++i) {
        factors << QString("{'name': 'x%1', 'lower': 0, 'upper': 1}").arg(i);
        terms << QString("(x%1 - 0.8)^2").arg(i);
    }
    const auto run = optimized(formulaProject("rsm", factors.join(", "), {"f = " + terms.join(" + ")}));
    EXPECT_EQ(countOf(run, Role::Design, run.steps.front().evaluationCount), 16U);
    EXPECT_LT(distanceTo(run, Point(8, 0.8)), 0.05);
}

TEST(Rsm, KeepsAKnownConstraintOverManyWholeFactors) {
    QStringList factors, terms;
    for (int i = 0; i < 40; ++i) {
        factors << QString("{'name': 'x%1', 'type': 'integer', 'lower': 0, 'upper': 10}").arg(i);
        terms << QString("%1 * x%2").arg(1 + i % 3).arg(i);
    }
    const auto run =
        optimized(formulaProject("rsm", factors.join(", "), {"g = " + terms.join(" + "), "f = normal(-g, 1)"},
                                 minimizeF + ", 'constraints': [{'response': 'g', 'atMost': 300}]"));
    for (const Evaluation& evaluation : run.evaluations)
        EXPECT_LE(evaluation.responses[0].mean, 300);
    EXPECT_GT(run.result->best->responses[0].mean, 240);
}

TEST(Rsm, RefinesRealFactorsBesideWholeOnes) {
    const QString factors =
        "{'name': 'x', 'lower': 0, 'upper': 1}, {'name': 'k', 'type': 'integer', 'lower': 0, 'upper': 9}";
    const auto run = optimized(formulaProject("rsm", factors, {"f = (x - 0.83)^2 + (k - 7.2)^2"}));
    EXPECT_LT(distanceTo(run, {0.83, 7}), 0.01);
    for (const Step& step : run.steps)
        EXPECT_GE(step.region->halfWidth(1), 1);
}

TEST(Complex, InventoryEndsNearTheTablesMinimum) {
    std::vector<double> costs;
    for (Seed seed = 1; seed <= 15; ++seed)
        costs.push_back(optimized(loadExample("inventory"), seed).result->best->responses[0].mean);
    std::ranges::sort(costs);
    EXPECT_GE(costs.front(), 76);
    EXPECT_LE(costs[7], 78.5);
}

TEST(Complex, FindsBothOptimaOfTheTankDuel) {
    const auto free = optimized(loadExample("tank-duel"));
    EXPECT_LT(distanceTo(free, {8, 5}), 1e-6);
    EXPECT_NEAR(free.result->best->responses[0].mean, 0.7229, 5e-5);
    const auto limited = optimized(loadExample("tank-duel-constrained"), 1, 2);
    EXPECT_LT(distanceTo(limited, {8, 12.668}), 1e-3);
    EXPECT_NEAR(limited.result->best->responses[0].mean, 0.6040, 5e-5);
    EXPECT_TRUE(limited.result->isFeasible);
}

TEST(Complex, FitsEveryResponseAndSimulatesThePrediction) {
    const auto run = optimized(loadExample("tank-duel-constrained"));
    EXPECT_EQ(run.steps.front().complex.size(), 4U);
    const auto fitted = std::ranges::find_if(run.steps, [](const Step& step) { return !step.surfaces.empty(); });
    ASSERT_NE(fitted, run.steps.end());
    EXPECT_EQ(fitted->surfaces.size(), 2U);
    EXPECT_GT(std::ranges::max(fitted->surfaces[1].data.values), 2) << "discarded trials join the fit";
    EXPECT_GT(std::ranges::count(run.evaluations, run.result->best->point, &Evaluation::point), 0);
}

TEST(Complex, AddsTrialsWhereTheFitIsInadequateOrDisagrees) {
    bool hasAdded = false;
    bool hasSurrounded = false;
    for (Seed seed = 1; seed <= 5; ++seed) {
        const auto run = optimized(formulaProject("complex", squareFactors, {"f = sin(5 * x) * cos(7 * y)"}), seed);
        hasAdded |= hasDecision(run, "inadequate");
        hasSurrounded |= hasDecision(run, "around both");
    }
    EXPECT_TRUE(hasAdded);
    EXPECT_TRUE(hasSurrounded);
}

TEST(GradientProjection, SlidesAlongAConstraintAndTestsItsAnswer) {
    for (const char* design : {"simplex", "factorial"}) {
        const auto run =
            optimized(withOption(formulaProject("gradient-projection", squareFactors, {"f = -2 * x - y", "g = x + y"},
                                                minimizeF + ", 'constraints': [{'response': 'g', 'atMost': 2}]"),
                                 "design", design));
        const Step& first = run.steps.front();
        EXPECT_TRUE(first.decision.text().contains("projection"));
        for (const Point& point : std::span(first.path).subspan(1))
            EXPECT_NEAR(point[0] + point[1], 2, 1e-5);
        EXPECT_TRUE(hasDecision(run, "Completed a second-order design"));
        EXPECT_LT(distanceTo(run, {6, -4}), 1e-4);
    }
}

TEST(GradientProjection, NoiseAtAConstraintSendsItToNoFarCorner) {
    const Project project = formulaProject("gradient-projection", squareFactors,
                                           {"f = (x - 3)^2 + (y + 2)^2 + normal(0, 0.3)", "g = x - y + normal(0, 0.3)"},
                                           minimizeF + ", 'constraints': [{'response': 'g', 'atMost': 3}]");
    for (Seed seed = 1; seed <= 6; ++seed)
        for (const Step& step : optimized(project, seed).steps)
            EXPECT_LT(std::hypot(step.best->point[0] - 2, step.best->point[1] + 1), 3) << seed;
}

TEST(SecondOrder, EachDesignFindsAQuadraticsOptimumAtOnceAndChecksIt) {
    const QString factors = squareFactors + ", {'name': 'z', 'lower': 0, 'upper': 1}";
    const Project project = formulaProject("second-order", factors, {"f = (x - 3)^2 + (y + x)^2 + (z - 0.2)^2"});
    for (const auto& [design, size] : {std::pair{"centralComposite", 14U}, {"equiradial", 10U}, {"biradial", 10U}}) {
        const auto run = optimized(withOption(project, "design", design));
        ASSERT_EQ(run.steps.size(), 2U) << design;
        EXPECT_EQ(countOf(run, Role::Design, run.steps[0].evaluationCount), size);
        EXPECT_LT(run.steps[1].evaluationCount, 2 * size + 7);
        EXPECT_LT(distanceTo(run, {3, -3, 0.2}), 1e-4) << design;
    }
}

TEST(SecondOrder, WarnsOfASingularFit) {
    // The model works only on one line.
    const auto run = optimized(formulaProject("second-order", squareFactors, {"f = x^2 + log(if(y == 0, 1, -1))"}));
    EXPECT_TRUE(hasWarning(run, "did not determine"));
}

TEST(Spline, SharesTheBudgetAsInThePaper) {
    EXPECT_EQ(stageShares(20, 3), (std::vector<std::size_t>{11, 5, 4}));
    EXPECT_EQ(stageShares(55, 3), (std::vector<std::size_t>{30, 15, 10}));
}

double leastDistance(const std::vector<Point>& points) {
    double least = HUGE_VAL;
    for (std::size_t a = 0; a < points.size(); ++a)
        for (std::size_t b = 0; b < a; ++b)
            least = std::min(least, std::abs(points[a][0] - points[b][0]) + std::abs(points[a][1] - points[b][1]));
    return least;
}

TEST(Spline, SpokesSpreadAsFarAsAnExhaustiveSearch) {
    Random random(3);
    for (int round = 0; round < 12; ++round) {
        const Point hub{static_cast<double>(random.below(7)), static_cast<double>(random.below(6))};
        std::vector<Point> places;
        for (int x = 0; x <= 6; ++x)
            for (int y = 0; y <= 5; ++y)
                if (x == hub[0] || y == hub[1])
                    places.push_back({1.0 * x, 1.0 * y});
        const std::size_t count = 2 + random.below(6);
        double best = 0;
        for (unsigned subset = 0; subset < 1U << places.size(); ++subset) {
            if (std::cmp_not_equal(std::popcount(subset), count))
                continue;
            std::vector<Point> chosen;
            for (std::size_t k = 0; k < places.size(); ++k)
                if ((subset >> k & 1) != 0)
                    chosen.push_back(places[k]);
            best = std::max(best, leastDistance(chosen));
        }
        const std::vector<Point> points =
            spreadOnSpokes(hub, {{0, 0}, {6, 5}}, {1, 1}, std::vector(2, Levels(0, 6, 1)), count);
        ASSERT_EQ(points.size(), count);
        EXPECT_EQ(leastDistance(points), best) << round;
    }
    EXPECT_NEAR(leastDistance(spreadOnSpokes({0, 0}, {{-1, -1}, {1, 1}}, {1, 1}, std::vector<Levels>(2), 8)), 2.0 / 3,
                1e-8);
    EXPECT_EQ(spreadOnSpokes({0, 0}, {{0, 0}, {1, 1}}, {1, 1}, std::vector(2, Levels(0, 6, 1)), 7).size(), 7U);
}

TEST(Spline, WalksTheBellAsInThePapersFigures) {
    const auto run = optimized(loadExample("bell"));
    ASSERT_EQ(run.steps.size(), 4U);
    EXPECT_EQ(run.result->replications, 20);
    EXPECT_EQ(run.steps[0].surfaces[0].order, Order::PureQuadratic);
    EXPECT_NEAR(run.steps[0].path.back()[0], 11.49, 0.1);
    EXPECT_EQ(run.steps[0].path.back()[1], 16);
    EXPECT_EQ(run.steps[1].region, (Box{{10, 10}, {20, 20}}));
    EXPECT_EQ(run.steps[2].region->lower[0], 0) << "opened again";
    EXPECT_EQ(run.steps[0].surfaces[0].data.points.size(), 11 + run.steps[0].pseudoExperiments.size());
    EXPECT_GE(run.steps[0].pseudoExperiments.size(), 9U);
    EXPECT_EQ(run.steps[3].surfaces[0].data.points.size(), 20U);
    EXPECT_LT(distanceTo(run, {8, 17}), 1);
}

TEST(Spline, LeavesOutCrossTermsUntilTheRunsDetermineThem) {
    const QString factors =
        squareFactors + ", {'name': 'z', 'lower': -3, 'upper': 3}, {'name': 'w', 'lower': 0, 'upper': 9}";
    const auto run = optimized(
        formulaProject("spline", factors, {"f = (x - 3)^2 + (y + x / 2)^2 + (z - y / 2 - 2)^2 + (w - z - 1)^2"}));
    EXPECT_EQ(run.steps[1].surfaces[0].order, Order::PureQuadratic);
    EXPECT_EQ(run.steps[2].surfaces[0].order, Order::Quadratic);
    EXPECT_LT(distanceTo(run, {3, -1.5, 1.25, 2.25}), 1e-3);
}

TEST(Spline, AnswersWithTheBestRunWhereTheRunsRefuteTheSurface) {
    const QString factors = "{'name': 'x', 'lower': -2, 'upper': 2}, {'name': 'y', 'lower': -2, 'upper': 2}";
    const auto run = optimized(formulaProject("spline", factors, {"f = 100 * (y - x^2)^2 + (1 - x)^2"}), 1, 2);
    EXPECT_TRUE(hasWarning(run, "best run"));
    EXPECT_LE(run.result->responses()[0].mean, 1);
}

TEST(Spline, StopsEarlyWhenTheOptimumStands) {
    const auto run = optimized(formulaProject("spline", squareFactors, {"f = (x - 3)^2 + (y + 2)^2"}, minimizeF, 30));
    EXPECT_EQ(run.result->ending.reason, StopReason::Converged);
    EXPECT_EQ(run.result->replications, 25);
}

TEST(Linearization, MovesItsRegionByBothDirectionalMethods) {
    Project project = withOption(loadExample("two-station"), "designPoints", "4");
    setValue(project, "noise", "0");
    setValue(project, "x2", "11");
    const auto run = optimized(project);
    EXPECT_EQ(run.steps[1].region, (Box{{8, 9}, {12, 13}}));
    EXPECT_EQ(run.steps[2].region, (Box{{4, 5}, {8, 9}}));
    EXPECT_EQ(run.steps[1].replications - run.steps[0].replications, 4 + 25);
    EXPECT_TRUE(hasDecision(run, "region centred"));
    // The last step has move limits of 1, whose region is rounded outward to that of 2.
    EXPECT_EQ(run.steps.back().region->halfWidth(0), 1);
    EXPECT_EQ(run.steps.back().region, run.steps[run.steps.size() - 2].region);
    EXPECT_EQ(run.result->ending.reason, StopReason::Converged);
    EXPECT_EQ(distanceTo(run, {4, 5}), 0);
    EXPECT_NEAR(run.result->best->responses[5].mean, 0.4475, 5e-5);
    EXPECT_NEAR(run.result->best->responses[6].mean, 1.8942, 5e-5);
}

TEST(Linearization, LeavesAnInfeasibleStartAndAcceptsOnlySafeDesigns) {
    Project project = loadExample("two-station");
    setValue(project, "x1", "3");
    setValue(project, "x2", "4");
    const auto run = optimized(project);
    EXPECT_GT(run.steps[0].safetyIndices.at(1), 2);
    const Estimate queue = run.steps[0].best->responses[6];
    EXPECT_NEAR(run.steps[0].safetyIndices[1], (queue.mean - 2) / (queue.sd / 5), 1e-9);
    for (const Step& step : run.steps)
        EXPECT_TRUE(!step.decision.text().startsWith("Accepted: safely") || std::ranges::max(step.safetyIndices) <= -2);
    EXPECT_TRUE(run.result->isFeasible);
    EXPECT_LE(distanceTo(run, {4, 5}), 1);
}

TEST(Linearization, MixesRealAndWholeFactorsAndKeepsItsMargin) {
    // Capacity k + x must reach 7.3, and x is the dearer: k = 7, x = 0.3, and two standard errors more.
    const QString factors =
        "{'name': 'x', 'lower': 0, 'upper': 1}, {'name': 'k', 'type': 'integer', 'lower': 0, 'upper': 20}";
    const auto run =
        optimized(formulaProject("linearization", factors, {"f = k + 1.5 * x", "g = k + x + normal(0, 0.05)"},
                                 minimizeF + ", 'constraints': [{'response': 'g', 'atLeast': 7.3}]", 900));
    EXPECT_EQ(run.result->best->point[1], 7);
    EXPECT_GT(run.result->best->point[0], 0.3);
    EXPECT_LT(run.result->best->point[0], 0.4);
}

TEST(Linearization, DeterminesEverySlopeOfManyFactors) {
    QStringList factors, terms;
    for (int i = 0; i < 40; ++i) {
        factors << QString("{'name': 'x%1', 'type': 'integer', 'lower': 0, 'upper': 4}").arg(i);
        terms << QString("x%1").arg(i);
    }
    const auto run =
        optimized(formulaProject("linearization", factors.join(", "), {"f = " + terms.join(" + ")}, minimizeF, 190));
    EXPECT_EQ(distanceTo(run, Point(40)), 0);
}

TEST(Linearization, StopsWhenTheObjectiveNoLongerChanges) {
    const auto run = optimized(formulaProject("linearization", squareFactors, {"f = normal(0, 1)"}, minimizeF, 2000));
    EXPECT_EQ(run.result->ending.reason, StopReason::NoImprovement);
}

} // namespace
} // namespace ridgeline::test
