#include "core/io/Files.h"
#include "core/io/Json.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Optimize.h"
#include "core/optimize/Progress.h"
#include "core/optimize/trust/Judgement.h"
#include "tests/core/methods/Problems.h"

#include <QTemporaryDir>

namespace ridgeline::test {
namespace {

/// The least n at which 20 / n, seen through noise, is at most `limit`.
Project leastCount(double limit, const QString& method = "auto", double noise = 1) {
    Project project =
        formulaProject(method, "{'name': 'n', 'type': 'integer', 'lower': 1, 'upper': 12, 'start': 12}",
                       {"f = n", QString("g = 20 / n + normal(0, %1)").arg(noise)},
                       minimizeF + QString(", 'constraints': [{'response': 'g', 'atMost': %1}]").arg(limit), 60);
    project.optimizer.untilSure = true;
    return project;
}

/// Ends the search so many looks at the clock into the round after `rounds`, by the clock or by Stop.
struct Interrupter : RunObserver {
    int rounds = 0, looks = 0;
    bool stops = false;
    std::stop_source source;
    QStringList progress;

    void grew(const Run& run) override {
        m_done = lastRoundOf(run).value_or(RoundEnd{0}).number;
        progress << progressOf(run, 1).text;
    }
    bool isOutOfTime(bool) override {
        const bool isDue = m_done >= rounds && looks-- <= 0;
        if (isDue && stops)
            source.request_stop();
        return isDue && !stops;
    }
    Run run(const Project& project) {
        Run result = newRun(RunKind::Optimization, project, {});
        optimize(result, {*makeLocalEvaluator(project, {.threads = 1}), source.get_token(), this});
        return result;
    }

private:
    int m_done = 0;
};

TEST(UntilSure, GoesOnUntilANarrowMarginIsShown) {
    for (Seed seed = 1; seed <= 5; ++seed) {
        const auto run = optimized(leastCount(4.1), seed, 30);
        EXPECT_EQ(run.result->best->point, Point{5});
        EXPECT_EQ(judge(run).trust, Trust::Sure);
        EXPECT_TRUE(run.result->rivals.empty());
        EXPECT_EQ(run.result->ending.reason, StopReason::Converged);
    }
}

TEST(KnownResponses, MayIndexAListByAFactorInEveryMethod) {
    Project project = test::projectFrom(
        "{'format': 1, 'parameters': {'price': [10, 18, 25, 31, 36, 40]}, 'model': {'kind': 'formula'}, 'factors': "
        "[{'name': 'n', "
        "'type': 'integer', 'lower': 1, 'upper': 6, 'start': 3}, {'name': 'x', 'lower': 0, 'upper': 10, 'start': 2}], "
        "'responses': [{'name': 'cost', 'value': 'price[n] + x'}, {'name': 'wait', 'value': '20 / n + 10 / (1 + x) + "
        "normal(0, 0.1)'}], 'objective': {'kind': 'minimize', 'response': 'wait'}, 'constraints': [{'response': "
        "'cost', 'atMost': 35}]}");
    for (const Method& method : methods()) {
        project.optimizer = {.method = method.key, .budget = 100};
        EXPECT_LE(test::optimized(project).result->best.value().responses[0].mean, 35 + 1e-6)
            << method.key.toStdString();
    }
}

TEST(UntilSure, AClearCaseTakesOneRound) {
    const auto run = optimized(leastCount(4.5, "auto", 0.1), 1, 30);
    EXPECT_EQ(lastRoundOf(run).value().number, 1);
    EXPECT_EQ(run.result->replications, 60);
    EXPECT_EQ(run.result->confirmation.value().best.cost(), 30);
}

TEST(UntilSure, EndsWhereNothingCanBeMet) {
    const auto run = optimized(leastCount(1), 1, 30);
    EXPECT_EQ(judge(run).trust, Trust::Unsound);
    EXPECT_LE(lastRoundOf(run).value().number, 3);
}

TEST(UntilSure, TheDigitsDependOnTheRoundsAlone) {
    // At n = 5 the response lies right at the limit, so it never ends by itself.
    const auto endedAfter = [](int looks) {
        Interrupter clock;
        clock.rounds = 3;
        clock.looks = looks;
        return clock.run(leastCount(4));
    };
    const auto early = endedAfter(0), late = endedAfter(5);
    EXPECT_EQ(early.result->ending.reason, StopReason::TimeLimit);
    EXPECT_EQ(lastRoundOf(early).value().number, 3);
    EXPECT_EQ(runToJson(early).dump(), runToJson(late).dump());
    EXPECT_EQ(runToJson(runFromJson(runToJson(early))).dump(), runToJson(early).dump());
}

TEST(UntilSure, StopKeepsTheLastRound) {
    Interrupter user;
    user.rounds = 3;
    user.looks = 2;
    user.stops = true;
    const auto run = user.run(leastCount(4));
    EXPECT_EQ(run.result->ending.reason, StopReason::Stopped);
    EXPECT_EQ(run.result->best->point, Point{6});
    EXPECT_EQ(judge(run).trust, Trust::Sure);
    EXPECT_EQ(run.result->rivals.at(0).design.point, Point{5});
    EXPECT_EQ(user.progress.front(), "Round 1");
    EXPECT_TRUE(user.progress.back().startsWith("Round 4. Sure")) << user.progress.back().toStdString();
}

TEST(UntilSure, AllLooksTogetherRiskFivePercent) {
    double risk = 0;
    for (int round = 1; round <= 1000; ++round)
        risk += riskOfRound(round);
    EXPECT_NEAR(risk, 0.05, 1e-4);
    EXPECT_LT(risk, 0.05);

    // The only design breaks its limit by a hair. Six looks at 5% each would call it sure in a quarter of the runs.
    Project project = leastCount(3.9999, "complex");
    project.factors[0].lower = project.factors[0].upper = *(project.factors[0].start = 5);
    project.optimizer.budget = 5;
    int wrong = 0;
    for (Seed seed = 1; seed <= 200; ++seed) {
        Interrupter clock;
        clock.rounds = 6;
        auto run = newRun(RunKind::Optimization, project, {seed, 10});
        optimize(run, {*makeLocalEvaluator(project, {.threads = 1}), {}, &clock});
        wrong += judge(run).trust == Trust::Sure ? 1 : 0;
    }
    EXPECT_LE(wrong, 16);
}

TEST(UntilSure, APapersMethodGetsLargerConfirmationsToo) {
    const auto run = optimized(leastCount(3.5, "linearization"), 1, 5);
    EXPECT_EQ(judge(run).trust, Trust::Sure);
    EXPECT_GE(run.result->best->point[0], 6);
    EXPECT_GT(run.result->confirmation.value().best.cost(), 5);
}

TEST(UntilSure, ResumesToTheSameRunAndTakesMoreBudget) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("journal");
    const auto start = newRun(RunKind::Optimization, leastCount(4.1), {});
    const auto evaluator = makeLocalEvaluator(start.project, {.threads = 1});
    auto whole = start, resumed = start;
    test::journalled(whole, path, {}, *evaluator);
    const int rounds = lastRoundOf(whole).value().number;
    ASSERT_GT(rounds, 2);
    const QByteArray journal = readFile(path);
    test::journalled(resumed, path, journal.left(journal.size() / 2), *evaluator);
    EXPECT_EQ(runToJson(resumed).dump(), runToJson(whole).dump());

    continueRun(resumed, 500, {*evaluator});
    EXPECT_EQ(resumed.result->confirmation.value().round, rounds + 1);
    EXPECT_GE(resumed.result->replications, whole.result->replications + 500);
}

} // namespace
} // namespace ridgeline::test
