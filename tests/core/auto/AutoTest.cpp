// What `auto` does beyond the properties and formulations that it shares with the other methods.

#include "core/io/ProjectFile.h"
#include "core/optimize/Optimize.h"
#include "core/optimize/Surface.h"
#include "tests/core/methods/Problems.h"

namespace ridgeline::test {
namespace {

Project autoProject(const QString& factors, const QStringList& responses, int budget,
                    const QString& problem = minimizeF) {
    return formulaProject("auto", factors, responses, problem, budget);
}

Project independent(Project project) {
    project.optimizer.commonRandomNumbers = false;
    return project;
}

const QString noisyBowlResponse = "f = (x - 3)^2 + (y + 2)^2 + normal(0, 2)";

TEST(Auto, IsTheDefaultMethod) {
    EXPECT_EQ(methods().front().key, "auto");
}

TEST(Auto, FindsOrderSizesWhoseCostExplodesNearABound) {
    // The economic order quantity of a / x + b x is sqrt(a / b).
    const QString factors =
        "{'name': 'x', 'lower': 1, 'upper': 400, 'start': 300}, {'name': 'y', 'lower': 1, 'upper': 400, 'start': 300}";
    const auto run =
        optimized(independent(autoProject(factors, {"f = (400 / x + x + 1600 / y + y) * normal(1, 0.03)"}, 150)));
    EXPECT_LT(distanceTo(run, {20, 40}), 4);
}

TEST(Auto, HugeValuesDoNotDrownTheGoodOnes) {
    for (const char* cost : {"if(x < -1, 1e9, (x - 3)^2)", "exp(6 * abs(x - 3)) / 20"}) {
        const QString response = QString("f = %1 + (y + 2)^2 + normal(0, 0.3)").arg(cost);
        EXPECT_LT(distanceTo(optimized(independent(autoProject(squareFactors, {response}, 150))), {3, -2}), 0.3)
            << cost;
    }
}

TEST(Auto, LeavesTheNearBasinForTheDeeperOne) {
    const QString factors =
        "{'name': 'x', 'lower': 0, 'upper': 10, 'start': 2}, {'name': 'y', 'lower': 0, 'upper': 10, 'start': 2}";
    const QString wells =
        "f = -exp(-((x - 2)^2 + (y - 2)^2) / 8) - 1.5 * exp(-((x - 8)^2 + (y - 7)^2) / 3) + normal(0, 0.05)";
    for (Seed seed = 1; seed <= 3; ++seed)
        EXPECT_LT(distanceTo(optimized(independent(autoProject(factors, {wells}, 120)), seed), {8, 7}), 0.3) << seed;
}

TEST(Auto, SolvesRosenbrockWithoutNoise) {
    const QString factors =
        "{'name': 'x', 'lower': -2, 'upper': 2, 'start': -1.2}, {'name': 'y', 'lower': -2, 'upper': 2, 'start': 1}";
    const auto run = optimized(autoProject(factors, {"f = 100 * (y - x^2)^2 + (1 - x)^2"}, 300));
    EXPECT_LT(run.result->best->responses[0].mean, 1e-5);
    EXPECT_EQ(run.result->best->responses[0].sd, 0);
}

TEST(Auto, TakesRealWholeAndCategoricalFactorsTogether) {
    // The best x depends on the rule, and the best rule is not at an end of the list.
    const QString factors =
        "{'name': 'x', 'lower': 0, 'upper': 10}, {'name': 'k', 'type': 'integer', 'lower': 1, 'upper': 12}, "
        "{'name': 'rule', 'type': 'categorical', 'values': ['a', 'b', 'c', 'd']}";
    const QString cost = "f = if(rule == rule.c, (x - 7)^2, (x - 3)^2 + 3 + rule) + (k - 9)^2 + normal(0, 0.5)";
    for (Seed seed = 1; seed <= 2; ++seed)
        EXPECT_LT(distanceTo(optimized(independent(autoProject(factors, {cost}, 160)), seed), {7, 9, 2}), 0.4) << seed;
}

TEST(Auto, FindsTheCheapestLineThatKeepsBothNoisyLimits) {
    Project project = loadExample("two-station");
    project.optimizer = {.method = "auto", .budget = 200, .commonRandomNumbers = false};
    for (Seed seed = 1; seed <= 3; ++seed) {
        const auto run = optimized(project, seed);
        EXPECT_EQ(run.result->best->point, (Point{4, 5}));
        EXPECT_TRUE(hasDecision(run, "compare"));
        EXPECT_TRUE(hasDecision(run, "95% confidence"));
        const Step& last = run.steps.back();
        EXPECT_EQ(last.surfaces.size(), 2);
        ASSERT_EQ(last.safetyIndices.size(), 2);
        EXPECT_LT(std::ranges::max(last.safetyIndices), -1.95);
    }
}

TEST(Auto, DoesNotAnswerWithTheLuckiestSample) {
    // Design 3 is the best, while the noise of the last ones gives the lowest single values.
    const QString factor = "{'name': 'k', 'type': 'categorical', 'values': ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h']}";
    const QString cost = "f = if(k == 3, 0, 1) + normal(0, if(k > 5, 2, 0.7))";
    int right = 0;
    for (Seed seed = 1; seed <= 10; ++seed)
        right += optimized(independent(autoProject(factor, {cost}, 300)), seed).result->best->point[0] == 3 ? 1 : 0;
    EXPECT_GE(right, 9);
}

TEST(Auto, SharedSeedsDoNotFoolTheFeasibility) {
    // On one seed the limit looks exact, and is wrong by that seed's draw.
    const Project project = autoProject("{'name': 'x', 'lower': 0, 'upper': 10}", {"f = -x", "g = x + normal(0, 1)"},
                                        100, minimizeF + ", 'constraints': [{'response': 'g', 'atMost': 5}]");
    int feasible = 0;
    for (Seed seed = 1; seed <= 30; ++seed) {
        const double x = optimized(project, seed).result->best->point[0];
        feasible += x <= 5 ? 1 : 0;
        EXPECT_GT(x, 4);
    }
    EXPECT_GE(feasible, 27);
}

TEST(Auto, SharedSeedsDoNotFoolTheSurface) {
    // Each seed has a smooth bowl of its own, centred a standard deviation from the true one.
    const Project project = autoProject("{'name': 'x', 'lower': -4, 'upper': 6}", {"f = (x - normal(0, 1))^2"}, 300);
    double distance = 0;
    for (Seed seed = 1; seed <= 10; ++seed)
        distance += distanceTo(optimized(project, seed), {0}) / 10;
    EXPECT_LT(distance, 0.2);
}

TEST(Auto, CommonRandomNumbersCancelAdditiveNoise) {
    EXPECT_LT(distanceTo(optimized(autoProject(squareFactors, {noisyBowlResponse}, 80)), {3, -2}), 0.01);
}

TEST(Auto, CountsRareCostsInFull) {
    // The expected cost is (x - 2)^2 + 2 x, least at 1, while most replications favour 2.
    const Project project = independent(
        autoProject("{'name': 'x', 'lower': 0, 'upper': 5}", {"f = (x - 2)^2 + 20 * x * bernoulli(0.1)"}, 1500));
    double sum = 0;
    for (Seed seed = 1; seed <= 6; ++seed)
        sum += optimized(project, seed).result->best->point[0];
    EXPECT_NEAR(sum / 6, 1, 0.3);
}

TEST(Auto, ItsOwnIntervalsCoverTheTruth) {
    for (const bool isCommon : {false, true}) {
        Project project =
            autoProject("{'name': 'x', 'lower': -10, 'upper': 10, 'start': 7}", {"f = x^2 + normal(0, 10)"}, 50);
        project.optimizer.commonRandomNumbers = isCommon;
        int covered = 0;
        for (Seed seed = 1; seed <= 40; ++seed) {
            const Recommendation best = optimized(project, seed).result->best.value();
            covered += std::abs(best.responses[0].mean - best.point[0] * best.point[0]) <= best.responses[0].halfWidth()
                           ? 1
                           : 0;
        }
        EXPECT_GE(covered, 34) << isCommon;
    }
}

TEST(Auto, FindsAHollowParetoFront) {
    // The front is b = 1 - a^2 at y = 0, of which a weighted sum finds only the ends.
    const Project project =
        autoProject("{'name': 'x', 'lower': 0, 'upper': 1}, {'name': 'y', 'lower': -1, 'upper': 2}",
                    {"a = x + normal(0, 0.01)", "b = 1 - x^2 + y^2 + normal(0, 0.01)"}, 100,
                    "'objective': {'kind': 'pareto', 'terms': [{'response': 'a'}, {'response': 'b'}]}");
    const std::vector<Recommendation> front = optimized(independent(project)).result->front;
    ASSERT_GE(front.size(), 15);
    double reached = 0;
    for (const Recommendation& design : front) {
        EXPECT_NEAR(design.point[1], 0, 0.06);
        EXPECT_NEAR(design.responses[1].mean, 1 - design.point[0] * design.point[0], 0.03);
        EXPECT_NEAR(design.point[0], reached, 0.15);
        reached = design.point[0];
    }
    EXPECT_GT(reached, 0.97);
}

TEST(Auto, FindsTheFrontOfThreeResponses) {
    // The front of three distances is the triangle between their centres.
    const Project project =
        autoProject(squareFactors, {"a = x^2 + y^2", "b = (x - 3)^2 + y^2", "c = -x^2 - (y - 3)^2"}, 50,
                    "'objective': {'kind': 'pareto', 'terms': [{'response': 'a'}, {'response': 'b'}, {'response': 'c', "
                    "'sense': 'maximize'}]}");
    const std::vector<Recommendation> front = optimized(project).result->front;
    EXPECT_GE(front.size(), 15);
    for (const Recommendation& design : front) {
        EXPECT_GT(std::ranges::min(design.point), -0.02);
        EXPECT_LT(design.point[0] + design.point[1], 3.02);
    }
}

TEST(Auto, KeepsToAThinKnownConstraint) {
    const Project project =
        autoProject(squareFactors, {noisyBowlResponse, "sum = x + y"}, 60,
                    minimizeF + ", 'constraints': [{'response': 'sum', 'equals': 3, 'tolerance': 0.001}]");
    const auto run = optimized(project);
    for (const Evaluation& evaluation : run.evaluations)
        EXPECT_NEAR(evaluation.point[0] + evaluation.point[1], 3, 0.001);
    EXPECT_LT(distanceTo(run, {4, -1}), 0.05);
}

TEST(Auto, ComputesTheAnswerWhereAllThatCountsIsKnown) {
    const auto run =
        optimized(autoProject(squareFactors, {"f = (x - 3)^2 + (y + 2)^2", "other = x + normal(0, 0.1)"}, 200));
    EXPECT_LT(distanceTo(run, {3, -2}), 1e-4);
    EXPECT_LT(run.result->replications, 40);
    EXPECT_NEAR(run.result->best->responses[1].mean, 3, 0.2);
}

TEST(Auto, AnswersAtTheEdgeOfWhereTheModelFails) {
    const auto run = optimized(
        independent(autoProject(squareFactors, {"f = (x - 3)^2 + (y + 2)^2 + normal(0, 0.1) + 0 * log(2 - x)"}, 150)),
        1, 5);
    EXPECT_EQ(run.result->confirmation.value().best.failures, 0);
    EXPECT_LT(distanceTo(run, {2, -2}), 0.3);
    int failures = 0;
    for (const Evaluation& evaluation : run.evaluations)
        failures += evaluation.failures;
    EXPECT_LT(failures, 50);
}

TEST(Auto, StepsShowARegionThatClosesInAndSurfacesThatPredict) {
    const auto run = optimized(independent(autoProject(squareFactors, {noisyBowlResponse}, 300)));
    const Step& last = run.steps.back();
    EXPECT_TRUE(last.region->contains(run.result->best->point));
    EXPECT_LT(last.region->halfWidth(0), run.steps.front().region->halfWidth(0));
    const Predictor predict = predictorOf(last.surfaces.at(0));
    EXPECT_NEAR(predict(run.result->best->point).mean, run.result->best->responses[0].mean, 1e-9);
    EXPECT_NEAR(predict({1, 0}).mean, 8, 1);
}

TEST(Auto, BatchesFillTheGivenSize) {
    const auto run = optimized(withOption(autoProject(squareFactors, {noisyBowlResponse}, 300), "batchSize", "64"));
    std::vector<int> used(run.steps.size());
    std::ranges::transform(run.steps, used.begin(), &Step::replications);
    EXPECT_EQ(used, (std::vector{64, 128, 192, 256, 300}));
    EXPECT_LT(distanceTo(run, {3, -2}), 0.1);
}

TEST(Auto, ContinuesFromWhatItHas) {
    const Project project = autoProject(squareFactors, {noisyBowlResponse}, 40);
    auto run = optimized(project);
    const auto before = run;
    continueRun(run, 1200, {*makeLocalEvaluator(project, {.threads = 1})});
    EXPECT_EQ(run.result->replications, 1240);
    for (std::size_t i = 0; i < before.evaluations.size(); ++i)
        EXPECT_EQ(run.evaluations[i].replications, before.evaluations[i].replications);
    EXPECT_LT(run.result->best->responses[0].halfWidth(), before.result->best->responses[0].halfWidth() / 2);
}

TEST(Auto, WithOnlyATimeLimitItHasAnAnswerAfterEachSmallBatch) {
    struct Clock : RunObserver {
        void grew(const ridgeline::Run& run) override { steps = run.steps.size(); }
        bool isOutOfTime(bool) override { return steps >= 30; }
        std::size_t steps = 0;
    } clock;
    Project project = independent(autoProject(squareFactors, {noisyBowlResponse}, 1));
    project.optimizer.budget.reset();
    project.optimizer.timeLimit = 1000;
    auto run = newRun(RunKind::Optimization, project, {1, 0});
    optimize(run, {*makeLocalEvaluator(run.project, {.threads = 1}), {}, &clock});
    EXPECT_EQ(run.result->ending.reason, StopReason::TimeLimit);
    EXPECT_LT(distanceTo(run, {3, -2}), 0.1);
    EXPECT_LT(run.steps[29].replications, 1.2 * run.steps[28].replications);
}

TEST(Auto, EachStepSaysSomethingOnceTheAnswerIsSettled) {
    const Project project = test::projectFrom(R"json({'format': 1, 'model': {'kind': 'formula'},
        'factors': [{'name': 'staff', 'type': 'integer', 'lower': 1, 'upper': 9}],
        'responses': [{'name': 'cost', 'value': '100 * staff'}, {'name': 'wait', 'value': '20 / staff + normal(0, 0.05)'}],
        'objective': {'kind': 'minimize', 'response': 'cost'}, 'constraints': [{'response': 'wait', 'atMost': 4.5}],
        'optimizer': {'method': 'auto', 'budget': 150}})json");
    const QStringList steps =
        textsOf(test::optimized(project).steps, [](const Step& step) { return step.decision.text(); });
    EXPECT_EQ(steps.filter("about 0 better"), QStringList());
    EXPECT_EQ(steps.filter("has led for 3 steps, with an objective of about 500.").size(), 1)
        << qPrintable(steps.join('\n'));
}

} // namespace
} // namespace ridgeline::test
