#include "core/report/ComparisonViews.h"
#include "core/report/SweepViews.h"
#include "tests/support/Support.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

Project hillProject(const QString& noise = "0") {
    return test::projectFrom(
        "{'format': 1, 'name': 'Hill', 'parameters': {'lift': 10}, 'model': {'kind': 'formula'},"
        "'factors': [{'name': 'a', 'lower': 0, 'upper': 4}, {'name': 'b', 'lower': -1, 'upper': 1},"
        " {'name': 'n', 'type': 'integer', 'lower': 1, 'upper': 3}],"
        "'responses': [{'name': 'y', 'value': 'lift - (a - 3)^2 - b^2 + n + " +
        noise +
        "'}],"
        "'objective': {'kind': 'maximize', 'response': 'y'}}");
}

Run swept(const Project& project, const SweepPlan& plan, int threads = 1) {
    const Sweep sweep = planSweep(project, plan, 1);
    Run run = sweep.run;
    runSweep(sweep, run, {*makeLocalEvaluator(run.project, {.threads = threads})});
    return run;
}

Run compared(const Project& project, const std::vector<Scenario>& scenarios, int replications, Seed seed = 1) {
    Run run = planComparison(project, scenarios, {}, replications, seed);
    runComparison(run, {*makeLocalEvaluator(run.project, {.threads = 1})});
    return run;
}

TEST(Sweep, AGridHoldsTheOtherFactorsAndFindsItsBestPoint) {
    const auto run = swept(hillProject(), {.axes = {{"a"}, {"n"}}, .replications = 2});
    ASSERT_EQ(run.evaluations.size(), 15U);
    EXPECT_EQ(run.result->replications, 30);
    EXPECT_EQ(run.result->best->point, (Point{3, 0, 3}));
    EXPECT_EQ(sweptFactors(run), (std::vector<std::size_t>{0, 2}));
    EXPECT_NEAR(observedSurface(run, 0, 0, 2)->valueAt({2.5, 1.5}), 11, 1e-9);
    EXPECT_EQ(observedCurves(run, 0, 0, 2).series.back().y, (std::vector<double>{4, 9, 12, 13, 12}));
}

TEST(Sweep, EveryCurvedDesignRecoversAQuadratic) {
    using enum DesignKind;
    for (const DesignKind design : {Grid, CentralComposite, BoxBehnken, DOptimal, LatinHypercube}) {
        const auto run = swept(hillProject(), {design, {{"a"}, {"b"}, {"n"}}});
        for (const Surface& surface : run.steps.back().surfaces)
            EXPECT_NEAR(fitPolynomial(surface.data, surface.coding, *surface.order).value({1.5, 0.3, 2}), 9.66, 1e-9);
        EXPECT_EQ(run.steps.back().surfaces.size(), 2U);
    }
}

TEST(Sweep, VariesAParameterWithoutAnObjectiveOnAnyThreads) {
    Project project = hillProject("normal(0, 1)");
    project.objective.reset();
    const SweepPlan plan{DesignKind::Factorial, {{"lift", 100, 200}, {"a", 3, 9}}};
    const auto run = swept(project, plan);
    EXPECT_NEAR(run.evaluations.back().responses[0].mean, 200 - 36 + 2, 2);
    EXPECT_EQ(startPoint(run.project), (Point{2, 0, 2, 10}));
    EXPECT_EQ(swept(project, plan, 2).evaluations.back().replications, run.evaluations.back().replications);
}

TEST(Sweep, RefusesWhatItCannotDo) {
    for (const SweepPlan& plan :
         std::vector<SweepPlan>{{},
                                {.axes = {{"lift"}}},
                                {.axes = {{"aa"}}},
                                {.axes = {{"a"}, {"a"}}},
                                {.axes = {{"a", 2, 1}}},
                                {.axes = {{"n", 1, 2.5}}},
                                {.axes = {{"a", 0, 1, 999}, {"b", 0, 1, 999}}, .replications = 99},
                                {DesignKind::BoxBehnken, {{"a"}}}})
        EXPECT_THROW(planSweep(hillProject(), plan, 1), InputError);
}

TEST(Sweep, AStopKeepsWhatWasSimulated) {
    struct Stopper : RunObserver {
        std::stop_source source;
        void grew(const ridgeline::Run&) override { source.request_stop(); }
    } stopper;
    const Sweep sweep = planSweep(hillProject(), {.axes = {{"a"}, {"b"}}}, 1);
    auto run = sweep.run;
    runSweep(sweep, run, {*makeLocalEvaluator(run.project, {}), stopper.source.get_token(), &stopper});
    EXPECT_EQ(run.result->ending.reason, StopReason::Stopped);
    EXPECT_LT(run.evaluations.size(), 25U);
    EXPECT_FALSE(run.steps.back().surfaces.empty());
}

TEST(Comparison, CommonNumbersCancelTheNoise) {
    const auto run =
        compared(hillProject("normal(0, 50)"), {{{"Lifted"}, {{"lift", "10.5"}, {"a", "5"}}}, {{"Same"}, {}}}, 10);
    EXPECT_NEAR(differenceOf(run, 1, 0).mean, -2.5, 1e-9);
    EXPECT_LT(differenceOf(run, 1, 0).halfWidth, 1e-9);
    EXPECT_EQ(comparisonTable(run).rows[1].back(), "worse");
    EXPECT_EQ(comparisonTable(run).rows[2].back(), "the same");
    EXPECT_EQ(describeComparison(run).front(), "'Lifted' lowers y by 2.5. That is worse.");
    EXPECT_THROW(compared(hillProject(), {{{"Odd"}, {{"n", "1.5"}}}}, 2), InputError);
    EXPECT_THROW(compared(hillProject(), {{{"Typo"}, {{"lfit", "1"}}}}, 2), InputError);
}

TEST(Comparison, IntervalsHoldTogetherNineteenTimesInTwenty) {
    const Project project = hillProject("if(a > 2, normal(0, 1), 0) + if(b > 0, normal(0, 2), 0)");
    constexpr int trials = 1000;
    int covered = 0;
    for (int seed = 0; seed < trials; ++seed) {
        const auto run = compared(project, {{{"A"}, {{"a", "3"}}}, {{"B"}, {{"b", "1"}}}}, 5, seed);
        const Difference a = differenceOf(run, 1, 0);
        const Difference b = differenceOf(run, 2, 0);
        covered += std::abs(a.mean - 1) < a.halfWidth && std::abs(b.mean + 1) < b.halfWidth;
    }
    EXPECT_NEAR(covered, 950, 21);
}

} // namespace
} // namespace ridgeline
