#include "core/report/Findings.h"

#include "core/optimize/Outcomes.h"
#include "core/report/FindingTables.h"
#include "core/report/KeyFigures.h"
#include "core/report/Wording.h"
#include "tests/support/ScriptedRuns.h"

#include <gtest/gtest.h>

namespace ridgeline::test {
namespace {

using Kind = Caveat::Kind;

Project oneFactorProject(const QString& responses, const QString& rest) {
    return projectFrom("{'format': 1, 'model': {'kind': 'formula'}, 'factors': [{'name': 'x', 'lower': 0, 'upper': 10, "
                       "'start': 2}], 'responses': [" +
                       responses + "], " + rest + "}");
}

Project minimizingY(const QString& formula, const QString& rest = {}) {
    return oneFactorProject("{'name': 'y', 'value': '" + formula + "'}",
                            "'objective': {'kind': 'minimize', 'response': 'y'}" + rest);
}

std::vector<Kind> caveatKinds(const Findings& findings) {
    std::vector<Kind> kinds;
    kinds.reserve(findings.caveats.size());
    for (const Caveat& caveat : findings.caveats)
        kinds.push_back(caveat.kind);
    return kinds;
}

QStringList doubtKeys(const Findings& findings) {
    QStringList keys;
    for (const Doubt& doubt : findings.doubts)
        keys << doubtKey(doubt.kind);
    EXPECT_EQ(caveatKinds(findings), std::vector(findings.doubts.size(), Kind::Doubt));
    return keys;
}

Evaluation observedAt(double x, const std::vector<double>& values) {
    Evaluation evaluation{{x}};
    for (const double value : values)
        evaluation.replications.push_back({value});
    summarize(evaluation, 1);
    return evaluation;
}

Run confirmedAs(const Project& project, const std::vector<double>& start, const std::vector<double>& best) {
    const Evaluation answer = observedAt(5, best);
    return {.project = project,
            .evaluations = {answer},
            .result = Result{.best = Recommendation{answer.point, answer.responses},
                             .confirmation = Confirmation{answer, observedAt(2, start)}}};
}

// Student's sleep data (1908): the paired difference is 1.58, with the interval 0.7001 to 2.4599. Unpaired, the
// interval would hold 0.
TEST(Findings, GainHasThePairedIntervalOfStudentsSleepData) {
    const Findings findings =
        findingsOf(confirmedAs(minimizingY("x"), {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4},
                               {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0}));
    EXPECT_NEAR(findings.gain->improvement.mean, 1.58, 1e-12);
    EXPECT_NEAR(findings.gain->improvement.low(), 0.7001, 1e-4);
    EXPECT_NEAR(findings.gain->improvement.high(), 2.4599, 1e-4);
    EXPECT_EQ(findings.tone, Tone::Good);
    EXPECT_TRUE(findings.detail.contains("1.58 (95% interval: 0.70 to 2.46)")) << qPrintable(findings.detail);
    EXPECT_TRUE(findings.caveats.empty());
}

// The mean of -y^2 over replications is off by the variance, which differs between the two designs.
TEST(Findings, IntervalOfAUtilitysGainCoversTheTruth) {
    const Project project = oneFactorProject("{'name': 'y', 'value': '10 - x + normal(0, x)'}",
                                             "'objective': {'kind': 'utility', 'maximize': '-y^2'}");
    int covered = 0;
    for (Seed seed = 1; seed <= 400; ++seed) {
        const Estimate gain = findingsOf(scriptedRun(project, {5}, {seed})).gain->improvement;
        covered += gain.low() <= 64 - 25 && 64 - 25 <= gain.high();
    }
    EXPECT_GE(covered, 365);
    EXPECT_LE(covered, 394);
}

TEST(Findings, GoalsAreComparedAtTheFirstPriorityThatDiffers) {
    const Project project =
        oneFactorProject("{'name': 'u', 'value': 'x'}, {'name': 'v', 'value': '100 * x'}",
                         "'objective': {'kind': 'goals', 'goals': [{'response': 'v', 'atMost': 200, 'priority': 7}, "
                         "{'response': 'u', 'atLeast': 5, 'priority': 3}]}");
    const Findings findings = findingsOf(scriptedRun(project, {5}));
    EXPECT_EQ(findings.gain->title, "Shortfall at priority 3");
    EXPECT_DOUBLE_EQ(findings.gain->improvement.mean, 3);
    EXPECT_TRUE(findings.goals[0].holds());
    EXPECT_FALSE(findings.goals[1].holds());
    EXPECT_TRUE(findings.detail.endsWith("Goals met: 1 of 2."));
}

// With 9 degrees of freedom, t = 1.833 is the 95% point and 1.383 the 90% point.
TEST(Findings, ConfidenceInAConstraintFollowsStudentsTable) {
    const double infinity = std::numeric_limits<double>::infinity();
    const Estimate value{10, std::sqrt(10.0), 10};
    EXPECT_NEAR((Check{0, -infinity, 11.833, {}, value}.confidence()), 0.95, 1e-4);
    EXPECT_NEAR((Check{0, 10 - 1.383, 11.833, {}, value}.confidence()), 0.85, 1e-4);
    EXPECT_EQ(checkText({0, 10 - 1.384, infinity, {}, value}), "Narrowly met, 90% sure");
    EXPECT_EQ(checkText({0, 11.384, infinity, {}, value}), "Narrowly missed, 90% sure");
    EXPECT_EQ(checkText({0, -infinity, 99, {}, value}), "Met, over 99% sure");
    EXPECT_EQ(checkText({0, -infinity, 10, {}, {10, 0, 30}}), "Met");
    EXPECT_EQ(checkText({0, -infinity, 11, {}, {10, noData, 1}}), "Met in a single replication");
}

TEST(Findings, SaysWhenTheGainMayBeNoiseOrIsALoss) {
    const Findings unclear = findingsOf(confirmedAs(minimizingY("x"), {3, 1, 2}, {1, 2, 2}));
    EXPECT_EQ(caveatKinds(unclear), std::vector{Kind::NoGain});
    EXPECT_TRUE(unclear.headline.contains("not clearly better"));
    EXPECT_EQ(findingsOf(scriptedRun(minimizingY("x"), {5})).tone, Tone::Bad);
    EXPECT_TRUE(findingsOf(scriptedRun(minimizingY("(x - 2)^2"), {2})).headline.startsWith("Keep"));
}

TEST(Findings, NoiseThatCancelsExactlyLeavesNoIntervalAndNoFalseGain) {
    const Findings shifted = findingsOf(scriptedRun(minimizingY("10 - x / 10 + normal(0, 1)"), {5}));
    EXPECT_EQ(changeText(shifted.changes[0]), "-0.3");
    EXPECT_TRUE(shifted.detail.endsWith("The gain is 0.3, the same in every replication."));
    EXPECT_EQ(findingsOf(scriptedRun(minimizingY("x / 10 + normal(0, 1) - x / 10"), {5})).gain->improvement.mean, 0);
}

TEST(Findings, PayingForFeasibilityIsNoLoss) {
    const auto run = scriptedRun(minimizingY("x", ", 'constraints': [{'response': 'y', 'atLeast': 4}]"), {5});
    const Findings findings = findingsOf(run);
    EXPECT_EQ(findings.tone, Tone::Good);
    EXPECT_TRUE(findings.caveats.empty());
    EXPECT_EQ(keyFigures(run, findings)[1].caption, "Price of the constraints");
    EXPECT_EQ(keyFigures(run, findings)[1].value, "3");
}

TEST(Findings, WarnsOfBoundsStopsAndBrokenConstraints) {
    const Project plain = minimizingY("x");
    EXPECT_EQ(caveatKinds(findingsOf(scriptedRun(plain, {0}))), std::vector{Kind::AtBound});
    EXPECT_EQ(doubtKeys(findingsOf(scriptedRun(plain, {1}, {1, 0}))), QStringList{"unconfirmed"});
    EXPECT_EQ(doubtKeys(findingsOf(scriptedRun(plain, {1}, {}, 0, 1, StopReason::Stopped))),
              QStringList{"unconfirmed"});
    const Findings broken =
        findingsOf(scriptedRun(minimizingY("x", ", 'constraints': [{'response': 'y', 'atMost': -1}]"), {1}));
    EXPECT_EQ(doubtKeys(broken), QStringList{"brokenConstraint"});
    EXPECT_EQ(broken.tone, Tone::Bad);

    auto interrupted = scriptedRun(plain, {1});
    interrupted.result.reset();
    EXPECT_EQ(doubtKeys(findingsOf(interrupted)), QStringList{"unconfirmed"});
    const Findings failed = findingsOf(scriptedRun(minimizingY("log(-1 - x)"), {1}));
    EXPECT_FALSE(failed.answer);
    EXPECT_EQ(doubtKeys(failed), QStringList{"noAnswer"});
}

TEST(Findings, NamesTheBottleneckAndSharesOutTheCosts) {
    Project project = minimizingY("x");
    ProcessChain& model = project.model.chain;
    model.unitTypes = {{{"Terminal"}, {.units = {Unit("server", {"Forklift", "Fork-lift"})}}}};
    model.units = {Unit("server", {"Gate"}), Unit("Terminal", {"North"})};
    model.chains = {{{"Trucks"}}};
    auto run = confirmedAs(project, {2, 3}, {1, 1});
    run.result->confirmation->measures = {
        {"Gate.utilization", {0.4, 0, 2}},   {"North.Forklift.utilization", {0.9, 0, 2}},
        {"North.Forklift.queue", {2, 0, 2}}, {"North.Forklift.cost", {30, 0, 2}},
        {"North.cost", {30, 0, 2}},          {"North.utilization", {0.95, 0, 2}},
        {"Trucks.Load.cost", {10, 0, 2}},    {"Gate.cost", {0, 0, 2}},
        {"Trucks.cost", {10, 0, 2}}};
    const Findings findings = findingsOf(run);
    EXPECT_EQ(bottleneckText(project, findings), "The bottleneck is North › Fork-lift, in use 90.0% of the time.");
    const FindingTable costs = costsTable(findings);
    ASSERT_EQ(costs.rows.size(), 3U);
    EXPECT_EQ(costs.rows[0], (QStringList{"North", "30", "75%", ""}));
    EXPECT_EQ(costs.rows[2], (QStringList{"Trucks", "10", "25%", ""}));
}

TEST(Findings, FiguresKeepTheDigitsThatTheirUncertaintySupports) {
    EXPECT_EQ(estimateText({12.34567, 1, 100}), "12.35 ± 0.20");
    EXPECT_EQ(estimateText({12345.67, 1000, 100}), "12350 ± 200");
    EXPECT_EQ(changeText({2.5, 0, 30}), "+2.5");
    EXPECT_EQ(settingText({.lower = 1000.1, .upper = 1000.3}, 1000.123456), "1000.1235");
}

} // namespace
} // namespace ridgeline::test
