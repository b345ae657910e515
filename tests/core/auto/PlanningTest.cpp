// `auto` on the kinds of problem that planners have.

#include "core/optimize/Optimize.h"
#include "core/optimize/auto/SafetyNet.h"
#include "tests/core/methods/Problems.h"

namespace ridgeline::test {
namespace {

QString factorsNamedX(int count, const QString& fields) {
    QStringList factors;
    for (int i = 0; i < count; ++i)
        factors << QString("{'name': 'x%1', %2}").arg(i).arg(fields);
    return factors.join(", ");
}

TEST(Planning, KeepsALimitOnAChance) {
    // The least stock is 100 + 20 * 1.2816.
    const Project project = formulaProject("auto", "{'name': 'x', 'lower': 50, 'upper': 250, 'start': 250}",
                                           {"f = x", "short = normal(100, 20) > x"},
                                           minimizeF + ", 'constraints': [{'response': 'short', 'atMost': 0.1}]", 400);
    int kept = 0;
    for (Seed seed = 1; seed <= 20; ++seed) {
        const auto run = optimized(project, seed);
        kept += run.result->best->point[0] >= 125.63 ? 1 : 0;
        EXPECT_LT(run.result->best->point[0], 145);
        EXPECT_EQ(run.result->replications, 400);
    }
    EXPECT_GE(kept, 19);
}

TEST(Planning, KeepsALimitThatAllowsNoEvent) {
    // The demand is at most 12.
    const Project project =
        formulaProject("auto", "{'name': 'x', 'type': 'integer', 'lower': 1, 'upper': 40, 'start': 40}",
                       {"f = x", "met = uniform(4, 12) <= x"},
                       minimizeF + ", 'constraints': [{'response': 'met', 'atLeast': 1}]", 200);
    for (Seed seed = 1; seed <= 5; ++seed) {
        const double answer = optimized(project, seed).result->best->point[0];
        EXPECT_GE(answer, 12);
        EXPECT_LE(answer, 14);
    }
}

TEST(Planning, LearnsWhichFactorsEachOfManyLimitsDependsOn) {
    // Each limit reads all factors through `f`, to no effect. It holds from x = 5 on.
    QStringList responses{"f = x0 + x1 + x2 + x3 + x4 + x5 + x6 + x7"}, limits;
    for (int i = 0; i < 8; ++i) {
        responses << QString("g%1 = 9 / x%1 + 1e-9 * f + normal(0, 0.3)").arg(i);
        limits << QString("{'response': 'g%1', 'atMost': 2}").arg(i);
    }
    const auto run =
        optimized(formulaProject("auto", factorsNamedX(8, "'type': 'integer', 'lower': 1, 'upper': 20, 'start': 20"),
                                 responses, minimizeF + ", 'constraints': [" + limits.join(", ") + ']', 200));
    EXPECT_EQ(run.result->best->point, Point(8, 5));
    const Surface& surface = run.steps.back().surfaces.at(2);
    const std::vector<bool> ignored =
        kriging::Model::restored(surface.coding, surface.data, surface.parameters).value().data().domain.isIgnored;
    EXPECT_FALSE(ignored[2]);
    EXPECT_GE(std::ranges::count(ignored, true), 6);
}

TEST(Planning, MeetsEqualitiesWithoutATolerance) {
    const auto answerUnder = [](const QString& side, double value) {
        const QString limit = QString(", 'constraints': [{'response': 'h', 'equals': %1, 'tolerance': 0}]").arg(value);
        return optimized(formulaProject("auto", squareFactors,
                                        {"f = (x - 3)^2 + (y + 2)^2 + normal(0, 0.1)", "h = " + side},
                                        minimizeF + limit, 80));
    };
    // The nearest points to (3, -2) on a line, on a line through 0 in large units, and on a circle.
    EXPECT_LT(distanceTo(answerUnder("x + y", 3), {4, -1}), 0.05);
    const auto large = answerUnder("1e5 * (x - y)", 0);
    EXPECT_LT(distanceTo(large, {0.5, 0.5}), 0.05);
    EXPECT_TRUE(large.result->isFeasible);
    const auto circle = answerUnder("x^2 + y^2", 52.0 / 16);
    EXPECT_LT(distanceTo(circle, {1.5, -1}), 0.05);
    EXPECT_TRUE(circle.result->isFeasible);
    // A simulated response is met as nearly as the surface knows.
    EXPECT_LT(distanceTo(answerUnder("x + y + normal(0, 0.1)", 3), {4, -1}), 0.15);
}

TEST(Planning, SharesAFixedTotalOfWholeNumbers) {
    const Project project =
        formulaProject("auto", factorsNamedX(4, "'type': 'integer', 'lower': 1, 'upper': 20, 'start': 5"),
                       {"f = (4 / x0 + 16 / x1 + 36 / x2 + 64 / x3) * normal(1, 0.02)", "total = x0 + x1 + x2 + x3"},
                       minimizeF + ", 'constraints': [{'response': 'total', 'equals': 20, 'tolerance': 0}]", 120);
    const auto run = optimized(project);
    EXPECT_EQ(run.result->best->point, (Point{2, 4, 6, 8}));
    for (const Evaluation& evaluation : run.evaluations)
        EXPECT_EQ(evaluation.responses[1].mean, 20);
}

TEST(Planning, TheBudgetEndsWithADirectComparison) {
    const auto run =
        optimized(formulaProject("auto", squareFactors, {"f = (x - 3)^2 + (y + 2)^2 + normal(0, 2)"}, minimizeF, 200));
    const Step& finals = run.steps[run.steps.size() - 2];
    EXPECT_TRUE(finals.decision.text().contains("compare the answer directly"));
    const auto last = std::span(run.evaluations).subspan(finals.evaluationCount);
    ASSERT_GE(last.size(), 2);
    EXPECT_EQ(last[0].point, finals.best->point);
    EXPECT_EQ(last[0].stream, last[1].stream);
}

TEST(Planning, TheSafetyNetOverrulesASurfaceThatIsWrong) {
    // The surface has not seen the cliff around its optimum, and is not fitted again.
    auto run = newRun(RunKind::Optimization,
                      formulaProject("auto", "{'name': 'x', 'lower': 0, 'upper': 10, 'start': 2}",
                                     {"f = (x - 6)^2 + 50 * (abs(x - 6) < 0.5) + normal(0, 0.5)"}, minimizeF, 44),
                      {});
    const auto evaluator = makeLocalEvaluator(run.project, {.threads = 1});
    Study study(run, {*evaluator}, false);
    study.evaluate(std::vector<Point>{{0}, {1}, {2}, {3}, {4}, {5}, {7.5}, {8}, {9}, {10}}, Role::Design, 2);
    const automatic::DesignSpace space(study);
    automatic::ResponseSurfaces surfaces(space, 100);
    surfaces.update({}, 20, false);
    const automatic::Scoring scoring(surfaces);
    const Point predicted = automatic::locallyBest(scoring, {5}).point;
    ASSERT_NEAR(predicted[0], 6, 0.3);

    automatic::SafetyNet net(surfaces);
    // Far from all that was simulated, it is not even taken without the finals.
    EXPECT_EQ(net.checked(scoring, predicted), Point{5});
    study.evaluate(net.planFinals(scoring, predicted, {}));
    EXPECT_EQ(study.remaining(), 0);
    EXPECT_EQ(net.checked(scoring, predicted), Point{5});
}

TEST(Planning, NamesACheaperDesignThatItCannotDecide) {
    const auto answerUnder = [](double limit, Seed seed) {
        return optimized(formulaProject(
                             "auto", "{'name': 'n', 'type': 'integer', 'lower': 1, 'upper': 12, 'start': 12}",
                             {"f = n", "g = 20 / n + normal(0, 0.5)"},
                             minimizeF + QString(", 'constraints': [{'response': 'g', 'atMost': %1}]").arg(limit), 150),
                         seed)
            .result.value();
    };
    // At n = 5 the response is 4. Right at the limit, luck takes that design or rules it out in about one run of ten.
    int named = 0;
    for (Seed seed = 1; seed <= 20; ++seed) {
        const Result result = answerUnder(4, seed);
        named +=
            result.best->point == Point{6} && result.rivals.size() == 1 && result.rivals[0].design.point == Point{5}
                ? 1
                : 0;
    }
    EXPECT_GE(named, 15);
    const Result clear = answerUnder(4.5, 1);
    EXPECT_EQ(clear.best->point, Point{5});
    EXPECT_TRUE(clear.rivals.empty());
}

} // namespace
} // namespace ridgeline::test
