// What holds for every method in the registry.

#include "core/base/Error.h"
#include "core/io/ProjectFile.h"
#include "core/optimize/Optimize.h"
#include "tests/core/methods/Problems.h"

#include <QRegularExpression>

namespace ridgeline::test {
namespace {

std::vector<std::string> registeredKeys() {
    std::vector<std::string> keys;
    for (const Method& method : methods())
        keys.push_back(method.key.toStdString());
    return keys;
}

class EveryMethod : public ForMethod {
protected:
    static Project problem(const QStringList& responses, const QString& factors = squareFactors,
                           const QString& objective = minimizeF) {
        // Linearization pays for 15 replications at each candidate.
        return formulaProject(method(), factors, responses, objective, method() == "linearization" ? 300 : 80);
    }
    static Project noisyBowl() { return problem({"f = (x - 3)^2 + (y + 2)^2 + normal(0, 0.3)"}); }
    static bool isRefused(const Project& project) { return hasErrors(checkSearch(project)); }
};

TEST_P(EveryMethod, KeepsToBoundsBudgetAndWholeNumbers) {
    Random random(7);
    for (Seed seed = 1; seed <= 4; ++seed) {
        const double low = 0.1 + random.uniform();
        const QString factors = QString("{'name': 'x', 'lower': %1, 'upper': 2.3, 'start': %1}, "
                                        "{'name': 'k', 'type': 'integer', 'lower': -3, 'upper': %2}, "
                                        "{'name': 'b', 'type': 'integer', 'lower': 0, 'upper': 1}")
                                    .arg(exactNumber(low), QString::number(random.below(40)));
        Project project = problem({"f = -x + (k - 1.4)^2 / 9 - b + normal(0, 0.2)"}, factors);
        project.optimizer.budget = 45 + static_cast<double>(random.below(40));
        const auto run = optimized(project, seed);

        std::vector<Point> points{run.result->best->point};
        int used = 0;
        for (const Evaluation& evaluation : run.evaluations) {
            points.push_back(evaluation.point);
            used += evaluation.cost();
        }
        EXPECT_EQ(used, run.result->replications);
        EXPECT_LE(used, *project.optimizer.budget);
        EXPECT_NE(run.result->best->point, startPoint(project)) << seed;
        const Box bounds = factorBounds(project);
        for (const Point& point : points) {
            EXPECT_TRUE(bounds.contains(point));
            EXPECT_EQ(point[1], std::round(point[1]));
            EXPECT_EQ(point[2], std::round(point[2]));
        }
    }
}

TEST_P(EveryMethod, KeepsToStepsAndLists) {
    const QString factors = "{'name': 'x', 'lower': 0.2, 'upper': 3, 'step': 0.3}, "
                            "{'name': 'k', 'type': 'integer', 'lower': 10, 'upper': 100, 'step': 10}, "
                            "{'name': 'size', 'values': [100, 10, 20, 35, 50, 75]}";
    Project project =
        problem({"f = (x - 1.15)^2 + (k - 68)^2 / 900 + (size - 33)^2 / 900 + normal(0, 0.002)"}, factors);
    project.optimizer.budget = 400;
    const std::array<std::set<double>, 3> allowed{{{0.2, 0.5, 0.8, 1.1, 1.4, 1.7, 2.0, 2.3, 2.6, 2.9},
                                                   {10, 20, 30, 40, 50, 60, 70, 80, 90, 100},
                                                   {10, 20, 35, 50, 75, 100}}};
    for (Seed seed = 1; seed <= 3; ++seed) {
        const auto run = optimized(project, seed);
        for (const Evaluation& evaluation : run.evaluations)
            for (std::size_t i = 0; i < allowed.size(); ++i)
                EXPECT_TRUE(allowed.at(i).contains(evaluation.point[i])) << evaluation.point[i];
        // Planes need not find the last step to the bottom of a bowl.
        EXPECT_LT(distanceTo(run, {1.1, 70, 35}), method() == "linearization" ? 0.31 : 1e-9) << seed;
    }
}

TEST_P(EveryMethod, MeetsALimitExactly) {
    const Project project = problem({"f = 10 / n + normal(0, 0.01)", "cost = 1.1 * n"},
                                    "{'name': 'n', 'type': 'integer', 'lower': 1, 'upper': 8}",
                                    minimizeF + ", 'constraints': [{'response': 'cost', 'atMost': 3.3}]");
    EXPECT_EQ(optimized(project).result->best->point, Point{3});
}

TEST_P(EveryMethod, TakesNoModelThatDrawsForExact) {
    // Hardly any replication has the cost, so repeats agree.
    const auto run = optimized(problem({"f = (x - 3)^2 + (y + 2)^2 + bernoulli(0.0001)"}));
    EXPECT_FALSE(hasDecision(run, "no noise"));
    EXPECT_FALSE(run.result->ending.explanation.text().contains("no noise"));
    EXPECT_LT(distanceTo(run, {3, -2}), 1);
}

TEST_P(EveryMethod, GivesTheSameRunForTheSameSeedOnAnyThreads) {
    const auto trace = [](const ridgeline::Run& run) {
        std::vector<std::vector<double>> numbers{run.result->best->point};
        for (const Evaluation& evaluation : run.evaluations)
            numbers.insert(numbers.end(), {evaluation.point, evaluation.means()});
        return numbers;
    };
    const auto first = trace(optimized(noisyBowl(), 5));
    EXPECT_EQ(first, trace(optimized(noisyBowl(), 5, 0, 2)));
    EXPECT_NE(first, trace(optimized(noisyBowl(), 6)));
}

TEST_P(EveryMethod, GivesTheSameAnswerInAnotherUnit) {
    // A power of two, so that round-off cannot send the two searches different ways.
    const Project rescaled =
        problem({"f = (x / 1024 - 3)^2 + (y + 2)^2 + normal(0, 0.3)"},
                "{'name': 'x', 'lower': -4096, 'upper': 6144}, {'name': 'y', 'lower': -5, 'upper': 5}");
    Point answer = optimized(rescaled, 3).result->best->point;
    answer[0] /= 1024;
    EXPECT_LT(distanceTo(optimized(noisyBowl(), 3), answer), 1e-9);
}

TEST_P(EveryMethod, StopsAtOnceAndKeepsWhatItFound) {
    struct Stopper : RunObserver {
        void grew(const ridgeline::Run& run) override {
            if (!run.steps.empty() && source.request_stop())
                evaluations = run.evaluations.size();
        }
        std::stop_source source;
        std::size_t evaluations = 0;
    } stopper;
    auto run = newRun(RunKind::Optimization, noisyBowl(), {});
    const auto evaluator = makeLocalEvaluator(run.project, {.threads = 1});
    optimize(run, {*evaluator, stopper.source.get_token(), &stopper});
    EXPECT_EQ(run.result->ending.reason, StopReason::Stopped);
    EXPECT_EQ(run.evaluations.size(), stopper.evaluations);
    EXPECT_TRUE(run.result->best);
    EXPECT_FALSE(run.result->confirmation);
}

TEST_P(EveryMethod, SaysWhatItDidInEachStep) {
    const auto run = optimized(noisyBowl());
    ASSERT_FALSE(run.steps.empty());
    for (const Step& step : run.steps) {
        EXPECT_FALSE(step.decision.isEmpty());
        EXPECT_FALSE(step.decision.text().contains(QRegularExpression("%\\d"))) << qPrintable(step.decision.text());
    }
    EXPECT_TRUE(std::ranges::any_of(run.steps, [](const Step& step) { return !step.surfaces.empty(); }));
    EXPECT_FALSE(run.result->ending.explanation.isEmpty());
    EXPECT_LT(distanceTo(run, {3, -2}), 1.2);
}

TEST_P(EveryMethod, FindsTheOptimumWithoutNoise) {
    EXPECT_LT(distanceTo(optimized(problem({"f = (x - 3)^2 + (y + 2)^2 + 0.5 * (x - 3) * (y + 2)"})), {3, -2}), 0.3);
}

TEST_P(EveryMethod, MaximizesOneFactorUpToItsBound) {
    const Project project = problem({"f = 2 * x + normal(0, 0.01)"}, "{'name': 'x', 'lower': 0.1, 'upper': 0.7}",
                                    "'objective': {'kind': 'maximize', 'response': 'f'}");
    EXPECT_LT(distanceTo(optimized(project), {0.7}), 0.03);
}

TEST_P(EveryMethod, WarnsOfAFlatResponse) {
    const auto run = optimized(problem({"f = 7"}));
    ASSERT_TRUE(run.result->best);
    EXPECT_NE(run.result->ending.reason, StopReason::Converged);
    EXPECT_TRUE(hasWarning(run, "the same at every design"));
}

TEST_P(EveryMethod, RefusesATooSmallBudgetOrAnswersWithinIt) {
    for (const int budget : {1, 2, 3, 5, 7, 8, 9, 10, 11, 12, 14, 38}) {
        Project project = noisyBowl();
        project.optimizer.budget = budget;
        if (isRefused(project)) {
            EXPECT_LT(budget, 38);
            EXPECT_TRUE(checkSearch(project).back().message.contains("budget"));
            EXPECT_THROW(optimized(project), InputError);
            continue;
        }
        const auto run = optimized(project);
        EXPECT_TRUE(run.result->best) << budget;
        EXPECT_LE(run.result->replications, budget);
    }
}

TEST_P(EveryMethod, AvoidsWhereTheModelGivesNoNumber) {
    // The fits near the edge lose points, and some become singular.
    for (const char* hole : {"x < 0", "x > 0.5 and x < 1.5", "y < -2.5"}) {
        const auto run =
            optimized(problem({QString("f = (x - 3)^2 + (y + 2)^2 + log(if(%1, -1, 1))").arg(hole)}), 1, 2);
        ASSERT_TRUE(run.result->best) << hole;
        EXPECT_TRUE(std::isfinite(run.result->responses()[0].mean)) << hole;
        EXPECT_LT(distanceTo(run, {3, -2}), 1.5) << hole;
        const bool hasFailures =
            std::ranges::any_of(run.evaluations, [](const Evaluation& e) { return e.failures > 0; });
        EXPECT_EQ(hasWarning(run, "failed"), hasFailures) << hole;
    }
}

TEST_P(EveryMethod, CarriesOnWhenReplicationsFailAtRandom) {
    for (Seed seed = 1; seed <= 3; ++seed) {
        const auto run = optimized(problem({"f = (x - 3)^2 + (y + 2)^2 + log(if(bernoulli(0.25), -1, 1))"}), seed);
        ASSERT_TRUE(run.result->best) << seed;
        // The start lies 2.83 away.
        EXPECT_LT(distanceTo(run, {3, -2}), 1.5) << seed;
    }
}

TEST_P(EveryMethod, FailsWhereNothingWorks) {
    const auto run = optimized(problem({"f = log(-1 - x^2)"}));
    EXPECT_EQ(run.result->ending.reason, StopReason::Failed);
    EXPECT_FALSE(run.result->best);
}

TEST_P(EveryMethod, HoldsAFactorWithEqualBounds) {
    const QStringList bowl{"f = (x - 3)^2 + (y + 2)^2"};
    const QString heldY = "{'name': 'y', 'lower': 0.3, 'upper': 0.3}";
    const auto run = optimized(problem(bowl, heldY + ", {'name': 'x', 'lower': -4, 'upper': 6}"));
    EXPECT_LT(distanceTo(run, {0.3, 3}), 0.2);
    EXPECT_EQ(distanceTo(optimized(problem(bowl, heldY + ", {'name': 'x', 'lower': 2, 'upper': 2}")), {0.3, 2}), 0);
}

TEST_P(EveryMethod, SimulatesOnlyWhereKnownConstraintsHold) {
    const Project project = problem({"f = (x - 1)^2 + (y - 5)^2 + normal(0, 0.01)", "sum = x + y"}, squareFactors,
                                    minimizeF + ", 'constraints': [{'response': 'sum', 'atMost': 0}]");
    const auto run = optimized(project);
    for (const Evaluation& evaluation : run.evaluations)
        EXPECT_LE(evaluation.point[0] + evaluation.point[1], 0);
    EXPECT_TRUE(run.result->isFeasible);
    EXPECT_LT(distanceTo(run, {-2, 2}), 0.6);
}

TEST_P(EveryMethod, GivesTheLeastViolatingWhereNothingIsFeasible) {
    for (const char* noise : {"", " + normal(0, 0.01)"}) {
        const Project project =
            problem({"f = x + y + normal(0, 0.01)", QString("g = x + 2 * y") + noise}, squareFactors,
                    minimizeF + ", 'constraints': [{'response': 'g', 'atLeast': 20}]");
        if (*noise != 0 && isRefused(project)) {
            EXPECT_TRUE(checkSearch(project).back().message.contains("can solve"));
            continue;
        }
        const auto run = optimized(project, 1, 5);
        EXPECT_FALSE(run.result->isFeasible) << noise;
        EXPECT_LT(distanceTo(run, {6, 5}), 0.5) << noise;
    }
}

// Nine jobs in ten are small. With next to no share for the large ones, none of those ends, and the mean looks best.
TEST_P(EveryMethod, RecommendsNoDesignThatStarvesAClass) {
    Project project = loadProjectFile(sourcePath("tests/files/answers/starved-class.json")).project;
    project.optimizer.method = method();
    for (Seed seed = 1; seed <= 4; ++seed)
        EXPECT_GT(optimized(project, seed).result->best->point[0], 0.3) << seed;
}

TEST_P(EveryMethod, RecommendsNoOverloadThatSeemsToKeepALimit) {
    Project project = loadProjectFile(sourcePath("tests/files/answers/sharing-overload.json")).project;
    project.optimizer.method = method();
    if (isRefused(project)) {
        project.constraints.clear();
        project.responses[0].value = "100 * speed + Jobs.turnaround / 10";
    }
    for (Seed seed = 1; seed <= 4; ++seed) {
        const double speed = optimized(project, seed).result->best->point[0];
        EXPECT_GT(speed, 1) << seed;
        EXPECT_LT(speed, 1.5) << seed;
    }
}

INSTANTIATE_TEST_SUITE_P(Methods, EveryMethod, testing::ValuesIn(registeredKeys()), ForMethod::name);

} // namespace
} // namespace ridgeline::test
