// Each formulation on a problem whose answer is known in closed form.

#include "core/base/Error.h"
#include "tests/core/methods/Problems.h"

namespace ridgeline::test {
namespace {

class Formulation : public ForMethod {
protected:
    static ridgeline::Run solved(const QStringList& responses, const QString& problem, Seed seed = 1) {
        return optimized(formulaProject(method(), squareFactors, responses, problem), seed);
    }
    static QString goals(const QString& list) { return "'objective': {'kind': 'goals', 'goals': [" + list + "]}"; }
};

const QStringList twoBowls{"a = (x - 3)^2 + y^2", "b = x^2 + (y - 3)^2"};

TEST_P(Formulation, ConstrainedOptimumLiesOnTheCircle) {
    for (Seed seed = 1; seed <= 3; ++seed) {
        const auto run = solved({"f = -3 * x - 4 * y", "g = x^2 + y^2"},
                                minimizeF + ", 'constraints': [{'response': 'g', 'atMost': 6.25}]", seed);
        EXPECT_TRUE(run.result->isFeasible);
        EXPECT_LT(distanceTo(run, {1.5, 2}), 1e-3) << seed;
    }
}

TEST_P(Formulation, ConstraintThatNoQuadraticFitsIsMet) {
    // By symmetry the optimum has x = y, and so 2 exp(x / 2) = 6.
    const auto run = solved({"f = -x - y", "g = exp(x / 2) + exp(y / 2)"},
                            minimizeF + ", 'constraints': [{'response': 'g', 'atMost': 6}]");
    EXPECT_TRUE(run.result->isFeasible);
    EXPECT_NEAR(run.result->best->responses[0].mean, -4 * std::log(3), 0.02);
}

TEST_P(Formulation, EqualityHoldsWithinItsTolerance) {
    const auto run = solved({"f = x^2 + y^2", "g = x + y"},
                            minimizeF + ", 'constraints': [{'response': 'g', 'equals': 4, 'tolerance': 0.02}]");
    EXPECT_TRUE(run.result->isFeasible);
    EXPECT_LT(distanceTo(run, {1.99, 1.99}), 1e-3);
}

TEST_P(Formulation, NoisyConstraintIsMetInTruth) {
    int feasible = 0;
    double distance = 0;
    for (Seed seed = 1; seed <= 20; ++seed) {
        const auto run = solved({"f = (x - 4)^2 + (y - 4)^2 + normal(0, 0.2)", "g = x + y + normal(0, 0.1)"},
                                minimizeF + ", 'constraints': [{'response': 'g', 'atMost': 4}]", seed);
        feasible += run.result->best->point[0] + run.result->best->point[1] <= 4 ? 1 : 0;
        distance += distanceTo(run, {2, 2}) / 20;
    }
    EXPECT_GE(feasible, 18);
    EXPECT_LT(distance, 0.25);
}

TEST_P(Formulation, WeightedSumIsLeastAtTheWeightedMean) {
    const auto run = solved(twoBowls + QStringList{"c = -b"},
                            "'objective': {'kind': 'weighted', 'terms': [{'response': 'a', 'weight': 2, 'sense': "
                            "'minimize'}, {'response': 'c', 'weight': 1, 'sense': 'maximize'}]}");
    EXPECT_LT(distanceTo(run, {2, 1}), 1e-3);
}

TEST_P(Formulation, UtilityOfTwoResponses) {
    // With s = x + y the utility is s * (6 - s) less a penalty on the difference.
    const auto run =
        solved({"s = x + y", "d = x - y"}, "'objective': {'kind': 'utility', 'maximize': 's * (6 - s) - (d - 1)^2'}");
    EXPECT_LT(distanceTo(run, {2, 1}), 1e-3);
}

TEST_P(Formulation, DesirabilityReachesBothTargets) {
    Project project = formulaProject(method(), squareFactors, {"s = x + y", "d = x - y"});
    project.objective = Objective{.kind = ObjectiveKind::Desirability, .desires = {{"s", 4, 6, 5}, {"d", 2, 4, 3}}};
    EXPECT_LT(distanceTo(optimized(project), {4, 1}), 0.02);
}

TEST_P(Formulation, LowerGoalNeverWinsWhateverItsWeight) {
    // The nearest point to (0, 3) on the unit circle around (3, 0).
    const Point nearest{3 - std::sqrt(0.5), std::sqrt(0.5)};
    for (const char* weight : {"1e-6", "1", "1e9"}) {
        const auto run = solved(twoBowls, goals(QString("{'response': 'b', 'atMost': 0, 'priority': 2, 'weight': %1}, "
                                                        "{'response': 'a', 'atMost': 1, 'priority': 1}")
                                                    .arg(weight)));
        EXPECT_LE(run.result->best->responses[0].mean, 1 + 1e-6) << weight;
        EXPECT_LT(distanceTo(run, nearest), 2e-3) << weight;
    }
}

TEST_P(Formulation, GoalOutOfReachStillComesFirst) {
    const auto run = solved(twoBowls, goals("{'response': 'a', 'atMost': -1, 'priority': 1}, "
                                            "{'response': 'b', 'atMost': 0, 'priority': 2, 'weight': 1e9}"));
    EXPECT_LT(distanceTo(run, {3, 0}), 0.01);
}

TEST_P(Formulation, ExactGoalLeavesRoomForTheNextLevels) {
    const auto run = solved({"s = x + y", "u = x", "v = y"}, goals("{'response': 's', 'equals': 3, 'priority': 1}, "
                                                                   "{'response': 'u', 'atLeast': 2.5, 'priority': 2}, "
                                                                   "{'response': 'v', 'atLeast': 4, 'priority': 3}"));
    EXPECT_LT(distanceTo(run, {2.5, 0.5}), 1e-3);
}

TEST_P(Formulation, WeightsDecideWithinALevel) {
    const auto run = solved(twoBowls, goals("{'response': 'a', 'atMost': 0, 'priority': 1, 'weight': 2}, "
                                            "{'response': 'b', 'atMost': 0, 'priority': 1}"));
    EXPECT_LT(distanceTo(run, {2, 1}), 2e-3);
}

TEST_P(Formulation, WholeNumbersAreNotJustRounded) {
    // The real optimum, (1.8, 2.8), rounds to a point that is infeasible.
    const QString factors = "{'name': 'x', 'type': 'integer', 'lower': 0, 'upper': 6}, "
                            "{'name': 'y', 'type': 'integer', 'lower': 0, 'upper': 6}";
    const auto run = optimized(formulaProject(
        method(), factors, {"f = -y - 0.1 * x", "g = y - x", "h = 3 * x + 2 * y"},
        minimizeF + ", 'constraints': [{'response': 'g', 'atMost': 1.01}, {'response': 'h', 'atMost': 11}]"));
    EXPECT_EQ(distanceTo(run, {2, 2}), 0);
}

TEST_P(Formulation, RoundOffFromAnotherUnitDecidesNothing) {
    // In auto each batch hangs on the last fit, so round-off grows: it is held to a thousandth of the range.
    const double tolerance = method() == "auto" ? 0.01 : 1e-6;
    for (Seed seed = 1; seed <= 4; ++seed) {
        const auto inUnit = [seed](const QString& factor, const QString& x) {
            return optimized(
                formulaProject(method(), factor + ", {'name': 'y', 'lower': -5, 'upper': 5}",
                               {"u = " + x, "f = (u - 3)^2 + abs(y + 2)^1.5 + 0.3 * u * y + normal(0, 0.3)",
                                "g = u - y + normal(0, 0.3)"},
                               minimizeF + ", 'constraints': [{'response': 'g', 'atMost': 3}]"),
                seed);
        };
        const auto shifted = inUnit("{'name': 'x', 'lower': 4.852, 'upper': 5.222}", "(x - 5) / 0.037");
        const Recommendation& answer = *shifted.result->best;
        EXPECT_LT(distanceTo(inUnit("{'name': 'x', 'lower': -4, 'upper': 6}", "x"),
                             {answer.responses[0].mean, answer.point[1]}),
                  tolerance)
            << seed;
    }
}

INSTANTIATE_TEST_SUITE_P(Methods, Formulation,
                         testing::Values("auto", "complex", "gradient-projection", "second-order"), ForMethod::name);

QString refusalOf(const Project& project) {
    const Problems problems = checkSearch(project);
    return problems.empty() ? QString() : problems.back().text();
}

TEST(Refusal, NamesTheCauseAndAMethodThatCan) {
    const QString goal = "'objective': {'kind': 'goals', 'goals': [{'response': 'a', 'atMost': 1}]}";
    for (const char* method : {"rsm", "spline", "linearization"}) {
        const QString refusal = refusalOf(formulaProject(method, squareFactors, twoBowls, goal));
        EXPECT_TRUE(refusal.contains("goals") && refusal.contains("can solve")) << qPrintable(refusal);
    }
    for (const char* method : {"rsm", "spline"})
        EXPECT_TRUE(refusalOf(formulaProject(method, squareFactors, {"f = x", "g = normal(y, 1)"},
                                             minimizeF + ", 'constraints': [{'response': 'g', 'atMost': 0}]"))
                        .contains("such as 'g'"));
    const QString equality = minimizeF + ", 'constraints': [{'response': 'g', 'equals': 1, 'tolerance': 0}]";
    for (const char* method : {"rsm", "spline"})
        EXPECT_TRUE(refusalOf(formulaProject(method, squareFactors, {"f = normal(x, 1)", "g = x + y"}, equality))
                        .contains("at one value"));
}

TEST(Refusal, NoPaperTakesChoicesOrAFront) {
    const QString front = "'objective': {'kind': 'pareto', 'terms': [{'response': 'a'}, {'response': 'b'}]}";
    const QString choice = "{'name': 'rule', 'type': 'categorical', 'values': ['p', 'q']}";
    for (const char* method : {"rsm", "complex", "gradient-projection", "second-order", "spline", "linearization"}) {
        EXPECT_TRUE(refusalOf(formulaProject(method, squareFactors, twoBowls, front)).contains("Pareto")) << method;
        EXPECT_TRUE(refusalOf(formulaProject(method, choice, {"f = rule"})).contains("'rule'")) << method;
    }
}

} // namespace
} // namespace ridgeline::test
