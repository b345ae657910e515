#include "core/report/ComparisonViews.h"

#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

namespace ridgeline::test::sim {
namespace {

/// Each clerk costs 100. One cannot keep up, two keep people waiting too long, and three are enough.
Project clerksProject() {
    Project project = chainProject(
        2000, {server("Desk", "'capacity': 'clerks'")},
        {line("J", {every("exponential(1)"), request("Desk", "exponential(1.5)")})}, {},
        "'factors': [{'name': 'clerks', 'label': 'Clerks', 'type': 'integer', 'lower': 1, 'upper': 6, 'start': 4}]");
    project.responses = {{{"cost"}, {}, "100 * clerks"}, {{"wait", "Wait"}, "min", "Desk.waiting"}};
    project.objective = {.response = "cost"};
    project.constraints = {{{.response = "wait", .atMost = 1}}};
    return project;
}

Run clerksCompared(const Project& project, const QString& baseline = {}) {
    Run run = planComparison(
        project, {{{"1"}, {{"clerks", "1"}}}, {{"2"}, {{"clerks", "2"}}}, {{"3"}, {{"clerks", "3"}}}}, baseline, 10, 1);
    runComparison(run, {*makeLocalEvaluator(run.project, {.threads = 1})});
    return run;
}

/// Those of the first rows, which are about the objective.
QStringList objectiveVerdicts(const Run& run) {
    return textsOf(comparisonTable(run).rows, [](const QStringList& row) { return row.back(); })
        .mid(0, std::ssize(run.evaluations));
}

TEST(ComparisonViews, SayWhatEachScenarioIsAndWhichLimitItBreaks) {
    const auto run = clerksCompared(clerksProject());
    const Findings findings = findingsOf(run);
    const FindingTable settings = settingsTable(run, findings);
    EXPECT_EQ(settings.headings, (QStringList{"Setting", "Current settings", "1", "2", "3"}));
    EXPECT_EQ(settings.rows, (std::vector<QStringList>{{"Clerks", "4", "1", "2", "3"}}));
    EXPECT_TRUE(findings.detail.contains("'2' breaks a constraint: Wait is ")) << qPrintable(findings.detail);
    EXPECT_TRUE(findings.detail.contains(" min, and must be at most 1 min."));
}

TEST(ComparisonViews, OnlyAScenarioThatHoldsUpIsBetter) {
    Project project = clerksProject();
    for (const Objective& objective : {*project.objective,
                                       {.kind = ObjectiveKind::Weighted, .terms = {{"cost", 2}}},
                                       {.kind = ObjectiveKind::Pareto, .terms = {{"cost"}, {"wait"}}}}) {
        project.objective = objective;
        const auto run = clerksCompared(project);
        EXPECT_EQ(objectiveVerdicts(run),
                  (QStringList{"baseline", "lower, but overloaded", "lower, but breaks a constraint", "better"}));
        const QStringList sentences = describeComparison(run);
        EXPECT_EQ(sentences.filter("better").size() + sentences.filter("improves").size(),
                  objective.kind == ObjectiveKind::Pareto ? 0 : 1);
        EXPECT_EQ(differencePlot(run, 0).series.front().x, std::vector<double>{2});
    }
}

TEST(ComparisonViews, AGrowingQueueCountsThoughNoResponseShowsIt) {
    Project project = clerksProject();
    project.constraints.clear();
    EXPECT_EQ(objectiveVerdicts(clerksCompared(project)),
              (QStringList{"baseline", "lower, but overloaded", "better", "better"}));
}

TEST(ComparisonViews, NothingIsWorseThanABaselineThatBreaksALimit) {
    const auto run = clerksCompared(clerksProject(), "2");
    EXPECT_EQ(objectiveVerdicts(run),
              (QStringList{"baseline, breaks a constraint", "lower, but overloaded", "higher"}));
    EXPECT_TRUE(describeComparison(run).filter("worse").isEmpty());
}

TEST(ComparisonViews, EachWarningNamesItsScenario) {
    const QStringList queues = ownWarningsOf(clerksCompared(clerksProject()));
    ASSERT_EQ(queues.size(), 1);
    EXPECT_TRUE(queues[0].startsWith("Scenario '1': The queue at Desk keeps growing")) << qPrintable(queues[0]);

    // The one process wants three pallets, and there are as many as clerks.
    Project project = clerksProject();
    project.model = chainProject(10, {counter("Pallets", "0", "9", "'clerks'")},
                                 {line("J", {once(0), call("Pallets", "alter", "-3")})})
                        .model;
    project.responses.pop_back();
    project.constraints.clear();
    const QStringList stuck = ownWarningsOf(clerksCompared(project)).filter("Deadlock");
    EXPECT_EQ(textsOf(stuck, [](const QString& each) { return each.section(':', 0, 0); }),
              (QStringList{"Scenario '1'", "Scenario '2'"}));
}

} // namespace
} // namespace ridgeline::test::sim
