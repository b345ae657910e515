#include "core/io/Files.h"
#include "core/io/Json.h"
#include "core/io/ProjectDifference.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Optimize.h"
#include "tests/support/Journalled.h"
#include "tests/support/Support.h"

#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

Project noisyBowl(const QString& method, int budget, const QString& value = "(x - 1)^2 + (n - 2)^2 + normal(0, 0.1)") {
    return test::projectFrom(
        QStringLiteral(
            "{'format': 1, 'model': {'kind': 'formula'}, 'factors': [{'name': 'x', 'lower': -3, 'upper': 3},"
            "{'name': 'n', 'type': 'integer', 'lower': 0, 'upper': 9}], 'responses': [{'name': 'y', 'value': '%1'},"
            "{'name': 'cost', 'value': '2 * n'}], 'objective': {'kind': 'minimize', 'response': 'y'},"
            "'optimizer': {'method': '%2', 'budget': %3}}")
            .arg(value, method)
            .arg(budget));
}

/// Counts the replications that are really done, and stops the run after `most`.
class CountingEvaluator : public Evaluator {
public:
    explicit CountingEvaluator(const Project& project, std::size_t most = 1'000'000)
        : m_inner(makeLocalEvaluator(project, {})), m_most(most) {}
    std::vector<Outcome> evaluate(std::span<const Job> jobs, const std::stop_token& stop) override {
        if (seeds.size() + jobs.size() > m_most)
            throw Cancelled{};
        for (const Job& job : jobs)
            seeds.push_back(job.seed);
        return m_inner->evaluate(jobs, stop);
    }
    std::vector<Seed> seeds;

private:
    std::unique_ptr<Evaluator> m_inner;
    std::size_t m_most;
};

TEST(Study, OwnsBoundsBudgetAndSeeds) {
    auto run = newRun(RunKind::Optimization, noisyBowl("rsm", 8), {});
    CountingEvaluator evaluator(run.project);
    Study study(run, {evaluator}, true);
    EXPECT_EQ(study.evaluate(Point{7, 2.6}, Role::Design, 2).point, (Point{3, 3}));
    study.evaluate(Point{0, 0}, Role::Design, 2);
    study.evaluate(Point{0, 0}, Role::Design, 1);
    study.evaluate({Trial{{0, 0}, Role::Design, 1, Trial::Numbers::Independent}});
    const std::vector<Seed>& seeds = evaluator.seeds;
    EXPECT_EQ(seeds[0], seeds[2]);
    EXPECT_EQ(seeds[1], seeds[3]);
    EXPECT_EQ(std::set(seeds.begin(), seeds.end()).size(), 4U);
    EXPECT_EQ(study.pooled({0, 0}).replications.size(), 4U);
    EXPECT_THROW(study.evaluate(Point{1, 1}, Role::Design, 3), SearchEnded);
    EXPECT_EQ(study.used(), 6);
    EXPECT_FALSE(study.isKnown(0));
    EXPECT_EQ(study.known({0, 4})[1], 8);
}

TEST(Study, ConfirmsOnFreshPairedNumbersWithoutChangingTheAnswer) {
    auto run = newRun(RunKind::Optimization, noisyBowl("complex", 60), {7, 10});
    CountingEvaluator evaluator(run.project);
    optimize(run, {evaluator});
    const auto search = evaluator.seeds.begin() + run.result->replications;
    ASSERT_EQ(evaluator.seeds.end() - search, 20);
    EXPECT_TRUE(std::equal(search, search + 10, search + 10));
    EXPECT_EQ(std::find_first_of(evaluator.seeds.begin(), search, search, search + 10), search);
    EXPECT_EQ(run.result->best->point, test::optimized(run.project, 7, 0).result->best->point);
}

TEST(Study, SaysWhyEverythingFailed) {
    const auto run = test::optimized(noisyBowl("auto", 400, "log(-1 - uniform(0, 1))"));
    EXPECT_EQ(run.result->ending.reason, StopReason::Failed);
    EXPECT_FALSE(run.result->best);
    EXPECT_LT(run.result->replications, 200);
    EXPECT_TRUE(run.result->ending.explanation.text().contains("'y' has no data"));
}

TEST(Study, OneSeedGivesTheSameDigitsOnAnyNumberOfThreads) {
    Project project = loadExample("tandem-queue");
    project.optimizer.budget = 400;
    EXPECT_EQ(runToJson(test::optimized(project, 4, 10, 1)).dump(),
              runToJson(test::optimized(project, 4, 10, 3)).dump());
}

TEST(Study, MoreBudgetRepeatsNoReplication) {
    for (const char* method : {"rsm", "auto"}) {
        auto run = test::optimized(noisyBowl(method, 40));
        const int before = run.result->replications;
        CountingEvaluator evaluator(run.project);
        continueRun(run, 60, {evaluator});
        EXPECT_GT(run.result->replications, 40) << method;
        EXPECT_LE(run.result->replications, before + 60) << method;
        EXPECT_EQ(std::ssize(evaluator.seeds), run.result->replications - before) << method;
    }
}

TEST(Study, SimulatesToAPrecision) {
    auto run = newRun(RunKind::Simulation, noisyBowl("rsm", 1, "normal(10, 2)"), {});
    CountingEvaluator evaluator(run.project);
    simulate(run, 10'000, false, Precision{"y", 0.02}, {evaluator});
    // (1.96 * 2 / 0.2)^2 = 384
    EXPECT_GT(run.result->replications, 280);
    EXPECT_LT(run.result->replications, 600);
    EXPECT_LE(run.result->responses()[0].halfWidth(), 0.02 * run.result->responses()[0].mean);
}

TEST(Criterion, ScoresEachFormulationAsByHand) {
    const auto criterion = [](const QString& objective) {
        return Criterion(
            test::projectFrom("{'format': 1, 'model': {'kind': 'formula'}, 'responses': [{'name': 'a', 'value': 1}, "
                              "{'name': 'b', 'value': 1}],"
                              "'constraints': [{'response': 'b', 'equals': 10, 'tolerance': 6}], 'objective': " +
                              objective + "}"));
    };
    const std::vector<double> y{3, 8};
    EXPECT_EQ(
        criterion(
            "{'kind': 'weighted', 'terms': [{'response': 'a', 'weight': 2}, {'response': 'b', 'sense': 'maximize'}]}")
            .loss(y),
        -2);
    EXPECT_EQ(criterion("{'kind': 'utility', 'maximize': 'a * b'}").loss(y), -24);
    EXPECT_DOUBLE_EQ(criterion("{'kind': 'desirability', 'desires': [{'response': 'a', 'low': 2, 'target': 6}, "
                               "{'response': 'b', 'target': 7, 'high': 9, 'shape': 2}]}")
                         .score(y),
                     0.25);
    const Criterion goals = criterion("{'kind': 'goals', 'goals': [{'response': 'b', 'atMost': 5, 'priority': 7, "
                                      "'weight': 1e9}, {'response': 'a', 'atLeast': 4}]}");
    EXPECT_EQ(goals.levels(y), (std::vector<double>{1, 3e9}));
    EXPECT_TRUE(goals.rank(std::vector<double>{4, 15}) < goals.rank(std::vector<double>{3.999, 5}));
    EXPECT_TRUE(goals.rank(y) < goals.rank(std::vector<double>{4, 3.9}));
    EXPECT_TRUE(goals.rank(std::vector<double>{4, 3.9}) < goals.rank(std::vector<double>{noData, 5}));
}

TEST(Journal, CutAtAnyByteStillResumesToTheSameRun) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("journal");
    const auto start = newRun(RunKind::Optimization, noisyBowl("complex", 10), {2, 2});
    const auto resumed = [&](const QByteArray& earlier, std::size_t& simulated) {
        auto run = start;
        CountingEvaluator evaluator(run.project);
        test::journalled(run, path, earlier, evaluator);
        simulated = evaluator.seeds.size();
        return runToJson(run).dump();
    };
    std::size_t before = 0;
    const std::string unbroken = resumed({}, before);
    const QByteArray whole = readFile(path);
    for (qsizetype size = 0; size <= whole.size(); ++size) {
        std::size_t simulated = 0;
        ASSERT_EQ(resumed(whole.left(size), simulated), unbroken) << size;
        ASSERT_LE(simulated, before) << size;
        ASSERT_EQ(readFile(path).size(), whole.size()) << size;
        before = simulated;
    }
    EXPECT_EQ(before, 0U);
}

TEST(Journal, AMethodThatTakesAnotherWayGoesOnFromTheEvaluations) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("journal");
    const auto start = newRun(RunKind::Optimization, noisyBowl("auto", 100), {3, 0});
    // Another batch size stands in for the method of an earlier release.
    const auto earlierMethod = [](ridgeline::Run& run, const RunContext& context) {
        run.project.optimizer.options = {{"batchSize", "7"}};
        optimize(run, context);
    };
    auto first = start;
    CountingEvaluator interrupted(first.project, 60);
    test::journalled(first, path, {}, interrupted, earlierMethod);
    ASSERT_GT(interrupted.seeds.size(), 40);

    const auto resumed = [&](const QByteArray& journal, std::size_t most) {
        auto run = start;
        CountingEvaluator evaluator(run.project, most);
        test::journalled(run, path, journal, evaluator);
        return std::pair(run, evaluator.seeds.size());
    };
    const QByteArray earlier = readFile(path);
    const auto [whole, simulated] = resumed(earlier, 1000);
    EXPECT_EQ(simulated, 100 - interrupted.seeds.size());
    EXPECT_EQ(whole.result->replications, 100);
    EXPECT_TRUE(whole.result->warnings.empty());
    EXPECT_NEAR(whole.result->best->point[0], 1, 0.1);
    for (std::size_t i = 0; i < first.evaluations.size(); ++i) {
        EXPECT_EQ(whole.evaluations[i].replications, first.evaluations[i].replications);
        EXPECT_EQ(whole.evaluations[i].role, first.evaluations[i].role);
    }
    // It can be interrupted again.
    const std::size_t halfway = resumed(earlier, 20).second;
    const auto [again, rest] = resumed(readFile(path), 1000);
    EXPECT_EQ(halfway + rest, simulated);
    EXPECT_EQ(runToJson(again).dump(), runToJson(whole).dump());
}

TEST(Journal, KeepsWhenTheClockEndedTheSearch) {
    const QTemporaryDir folder;
    Project project = noisyBowl("auto", 1);
    project.optimizer.budget.reset();
    project.optimizer.timeLimit = 0.05;
    auto first = newRun(RunKind::Optimization, project, {});
    auto second = first;
    CountingEvaluator working(project);
    test::journalled(first, folder.filePath("a"), {}, working);
    CountingEvaluator refusing(project, 0);
    test::journalled(second, folder.filePath("b"), readFile(folder.filePath("a")), refusing);
    EXPECT_EQ(first.result->ending.reason, StopReason::TimeLimit);
    EXPECT_EQ(runToJson(second).dump(), runToJson(first).dump());
}

TEST(Journal, OnlyLooksMayChangeBeforeResuming) {
    const Project before = loadExample("tandem-queue");
    Project now = before;
    now.name = "Other";
    now.factors[0].label = "Other";
    now.model.chain.chains[0].elements[1].position = Position{5, 5};
    now.tables.push_back({{"Added"}});
    EXPECT_FALSE(differenceBetween(before, now));
    now.model.chain.chains[0].elements[1].edit("arguments").list[0] = "exponential(2)";
    EXPECT_EQ(differenceBetween(before, now), "model.chains[0].elements[1].arguments[0]");
}

} // namespace
} // namespace ridgeline
