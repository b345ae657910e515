#include "core/experiment/Comparison.h"
#include "core/experiment/Sweep.h"
#include "core/optimize/Methods.h"
#include "core/report/RunSheets.h"
#include "tests/support/ScriptedRuns.h"

#include <QRegularExpression>
#include <gtest/gtest.h>

namespace ridgeline::test {
namespace {

/// Checks that the report is whole, and returns its tables' titles.
QStringList soundTables(const Run& run) {
    const Report report = reportOf(std::make_shared<const Run>(run));
    QStringList titles, texts;
    for (const Block& block : reportBlocks(report, {})) {
        if (const auto* table = std::get_if<FindingTable>(&block)) {
            titles << table->title;
            EXPECT_EQ(table->gauges.size(), table->gaugeColumn < 0 ? 0 : table->rows.size());
            for (const QStringList& row : table->rows) {
                EXPECT_LE(row.size(), table->headings.size()) << qPrintable(table->title);
                texts << row;
            }
        } else if (const auto* headline = std::get_if<block::Headline>(&block)) {
            EXPECT_FALSE(headline->text.isEmpty());
            texts << headline->text << headline->detail;
        } else if (const auto* paragraph = std::get_if<block::Paragraph>(&block)) {
            texts << paragraph->text;
        }
    }
    EXPECT_EQ(texts.filter(QRegularExpression(R"(\bnan\b|%\d)")), QStringList());
    EXPECT_FALSE(runWorkbook(run, {}).isEmpty());
    return titles;
}

Project plainProject() {
    Project project = awkwardProject();
    project.factors[1].label.clear();
    project.optimizer.budget = 60;
    return project;
}

TEST(Report, IsWholeForEveryMethodAndObjective) {
    using enum ObjectiveKind;
    const std::vector<Objective> objectives{
        {.kind = Minimize, .response = "cost"},
        {.kind = Weighted, .terms = {{"cost"}, {"load", 2, Sense::Maximize}}},
        {.kind = Utility, .utility = "load - log(cost)"},
        {.kind = Goals, .goals = {{{"cost", {}, 110}, 1}, {{"load", {}, {}, 12}, 2}}},
        {.kind = Desirability, .desires = {{"cost", {}, 130, 100}, {"load", 5, 15, 10}}},
        {.kind = Pareto, .terms = {{"cost"}, {"load"}}}};
    int reported = 0;
    for (const Method& method : methods())
        for (const Objective& objective : objectives) {
            Project project = plainProject();
            project.objective = objective;
            project.optimizer.method = method.key;
            if (hasErrors(checkSearch(project)))
                continue;
            SCOPED_TRACE(method.key.toStdString() + ' ' + std::to_string(static_cast<int>(objective.kind)));
            ++reported;
            const QStringList tables = soundTables(optimized(project, 1, reported % 3));
            EXPECT_TRUE(tables.contains("Settings") && tables.contains("How far each factor may move"));
            EXPECT_EQ(tables.contains("Trade-offs"), objective.kind == Pareto);
        }
    EXPECT_GE(reported, 20);
}

TEST(Report, IsWholeForSweepsComparisonsAndRunsWithNothingInThem) {
    Project project = plainProject();
    const auto evaluator = makeLocalEvaluator(project, {.threads = 1});
    auto comparison = planComparison(project, {{{"Better"}, {{"a", "4"}}}}, {}, 5, 1);
    runComparison(comparison, {*evaluator});
    EXPECT_TRUE(soundTables(comparison).contains("Scenarios"));
    EXPECT_TRUE(findingsOf(comparison).detail.contains("'Better' lowers cost by 3"));

    for (const bool hasObjective : {true, false}) {
        if (!hasObjective)
            project.objective.reset();
        const Sweep sweep = planSweep(project, {.axes = {{.name = "a", .levels = 11}}}, 1);
        auto run = sweep.run;
        soundTables(run);
        runSweep(sweep, run, {*evaluator});
        EXPECT_TRUE(soundTables(run).contains("Designs"));
        const auto answer = findingsOf(run).answer;
        EXPECT_EQ(answer ? answer->point : Point(), (hasObjective ? Point{4, 6} : Point()));
    }

    project = plainProject();
    soundTables(newRun(RunKind::Optimization, project, {}));
    project.responses[0].value = "log(-1 - a)";
    EXPECT_FALSE(soundTables(optimized(project)).contains("Settings"));
}

} // namespace
} // namespace ridgeline::test
