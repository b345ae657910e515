#include "core/optimize/trust/Judgement.h"

#include "core/io/ProjectFile.h"
#include "core/optimize/trust/RareEvents.h"
#include "core/project/ResponseExtremes.h"
#include "core/project/Validation.h"
#include "core/report/FindingTables.h"
#include "core/report/KeyFigures.h"
#include "tests/support/Questions.h"
#include "tests/support/ScriptedRuns.h"

#include <gtest/gtest.h>

namespace ridgeline::test {
namespace {

/// It minimizes x, from a start at 9. Each limit is `expression: bound`, at most.
Project limitedProject(const QStringList& limits) {
    QStringList responses{"{'name': 'cost', 'value': 'x'}"}, constraints;
    for (const QString& limit : limits) {
        responses << QString("{'name': 'y%1', 'value': '%2'}").arg(constraints.size()).arg(limit.section(':', 0, 0));
        constraints << QString("{'response': 'y%1', 'atMost': %2}").arg(constraints.size()).arg(limit.section(':', 1));
    }
    return projectFrom(
        QString("{'format': 1, 'model': {'kind': 'formula'}, 'factors': [{'name': 'x', 'lower': 0, 'upper': 10, "
                "'start': 9}], "
                "'responses': [%1], 'constraints': [%2], 'objective': {'kind': 'minimize', 'response': 'cost'}}")
            .arg(responses.join(", "), constraints.join(", ")));
}

double sureShare(const Project& project, int runs) {
    double sure = 0;
    for (int seed = 1; seed <= runs; ++seed)
        sure += judge(scriptedRun(project, {5}, {static_cast<Seed>(seed)})).trust == Trust::Sure ? 1 : 0;
    return sure / runs;
}

Estimate eventsIn30(int events) {
    std::vector<double> values(30);
    std::fill_n(values.begin(), events, 1);
    return withRareEvents(values, {0, 1, true});
}

TEST(RareEvents, AChanceHasClopperAndPearsonsInterval) {
    for (const auto& [events, low, high] : {std::tuple(0, 0.0, 0.1157),
                                            {1, 0.0008, 0.1722},
                                            {3, 0.0211, 0.2653},
                                            {15, 0.3130, 0.6870},
                                            {30, 0.8843, 1.0}}) {
        EXPECT_NEAR(eventsIn30(events).low(), low, 1e-4) << events;
        EXPECT_NEAR(eventsIn30(events).high(), high, 1e-4) << events;
    }
    EXPECT_NEAR(eventsIn30(0).chanceAbove(0.1), std::pow(0.9, 30), 1e-12);
    EXPECT_TRUE(withRareEvents({7, 7, 7}, {}).isExact());
}

TEST(RareEvents, OnlyWhatIsDrawnCanBeOne) {
    const auto extremes = [](const QString& value) {
        const Project project = limitedProject({value + ": 1"});
        return responseExtremes(project, factorBounds(project))[1];
    };
    for (const char* fixed : {"x^2", "normal(x, 0)", "0 * exponential(1)", "if(0, poisson(3), 4)"})
        EXPECT_FALSE(extremes(fixed).isRandom) << fixed;
    const Extremes percent = extremes("100 * (1 - (poisson(3) > x))");
    EXPECT_EQ(std::tuple(percent.least, percent.most, percent.event, percent.isRandom), std::tuple(0, 100, 100, true));
    EXPECT_TRUE(isModelRandom(loadExample("warehouse")));
    EXPECT_FALSE(isModelRandom(loadProjectFile(sourcePath("tests/files/answers/oldest-first.json")).project));
}

// Each is just past its limit, so it may be called sure once in twenty times at most. Student's t alone calls the
// skewed ones sure two to six times as often.
TEST(Judgement, ALimitThatIsJustBrokenIsSeldomSure) {
    for (const char* limit : {"normal(1.001, 1): 1", "bernoulli(0.041): 0.04", "bernoulli(0.151): 0.15",
                              "exponential(1.001): 1", "poisson(0.101): 0.1", "bernoulli(0.1) * exponential(10.01): 1"})
        EXPECT_LE(sureShare(limitedProject({limit}), 600), 0.075) << limit;
}

TEST(Judgement, ALimitThatIsWellKeptIsSure) {
    for (const char* limit :
         {"normal(0, 1): 1", "bernoulli(0.01): 0.3", "exponential(0.4): 1", "x: 5", "3 * 1.1 * x / 5: 3.3"})
        EXPECT_GE(sureShare(limitedProject({limit}), 50), 0.96) << limit;
}

TEST(Judgement, ConstraintsAreJudgedTogether) {
    // No event in 30 makes each 97.8% sure, and so three of them 93.5%.
    const QString limit = "bernoulli(1e-9): 0.12";
    EXPECT_EQ(judge(scriptedRun(limitedProject({limit, limit}), {5})).trust, Trust::Sure);
    const Judgement three = judge(scriptedRun(limitedProject({limit, limit, limit}), {5}));
    ASSERT_EQ(three.doubts.size(), 1U);
    EXPECT_EQ(three.doubts[0].kind, Doubt::Kind::ConstraintsTogether);
    EXPECT_EQ(three.trust, Trust::Unsure);
}

TEST(Judgement, NoEventInThirtyOnlyBoundsTheChance) {
    const auto run = scriptedRun(limitedProject({"bernoulli(1e-9): 0.005"}), {5});
    const Findings findings = findingsOf(run);
    EXPECT_TRUE(run.result->isFeasible);
    EXPECT_EQ(findings.trust, Trust::Unsure);
    EXPECT_EQ(findings.doubts.at(0).kind, Doubt::Kind::FewEvents);
    EXPECT_TRUE(findings.caveats.at(0).text.contains("0 (0.00 to 0.12)")) << qPrintable(findings.caveats[0].text);
    EXPECT_TRUE(findings.caveats.at(0).text.contains("about 960 replications"));
}

TEST(Judgement, OneConfirmingReplicationIsNotSure) {
    EXPECT_EQ(judge(scriptedRun(limitedProject({"x: 7"}), {5}, {1, 1})).trust, Trust::Unsure);
}

TEST(Judgement, ABreakdownThatWasHardlySeenIsADoubt) {
    const auto doubts = [](const QString& timeToFailure, int confirmations, bool isMaintained = false) {
        Project project = randomQuestion(4).project;
        project.model.chain.duration = "50";
        Settings& failure = project.model.chain.units[0].edit("failure").records.emplace_back();
        failure.set("after", timeToFailure);
        failure.set("duration", "1");
        if (isMaintained) {
            Settings& maintenance = project.model.chain.units[0].edit("maintenance").records.emplace_back();
            maintenance.set("after", "10");
            maintenance.set("duration", "0.1");
        }
        project.optimizer.budget = 10;
        const Judgement judgement = judge(optimized(project, 1, confirmations));
        const auto count = std::ranges::count(judgement.doubts, Doubt::Kind::FewBreakdowns, &Doubt::kind);
        EXPECT_TRUE(count == 0 || complianceOf(judgement.constraints) != Compliance::Met);
        return count;
    };
    EXPECT_EQ(doubts("exponential(5000)", 30), 1);
    EXPECT_EQ(doubts("exponential(5000)", 30, true), 1);
    EXPECT_EQ(doubts("exponential(5000)", 1000), 0);
    EXPECT_EQ(doubts("exponential(50)", 30), 0);
}

TEST(Judgement, ARunOfTheFirstReleaseMayHideABacklog) {
    const Judgement judgement = judge(loadProjectFile(sourcePath("tests/files/released/auto.ridge")).runs.at(0));
    EXPECT_EQ(judgement.trust, Trust::Unsure);
    EXPECT_EQ(judgement.doubts.at(0).kind, Doubt::Kind::UncheckedOverload);
}

TEST(Judgement, DecidesEveryColourOnRandomQuestions) {
    int sure = 0;
    for (Seed index = 0; index < 15; ++index) {
        Question question = randomQuestion(index);
        question.project.optimizer.method = "linearization";
        const auto run = optimized(question.project, index, 30);
        const Findings findings = findingsOf(run);
        EXPECT_EQ(findings.tone, toneOf(findings.trust));
        EXPECT_EQ(findings.trust == Trust::Sure, findings.doubts.empty());
        if (findings.trust == Trust::Sure) {
            ++sure;
            EXPECT_LE(question.excess(run.result->best->point), 0) << index;
            continue;
        }
        for (const KeyFigure& figure : keyFigures(run, findings))
            EXPECT_NE(figure.tone, Tone::Good) << index;
    }
    EXPECT_GE(sure, 7);
    EXPECT_LT(sure, 15);
}

TEST(Slips, GetAWarning) {
    const auto warnings = [](const std::function<void(Project&)>& slip) {
        Project project = loadExample("warehouse");
        slip(project);
        QStringList texts;
        for (const Problem& problem : validate(project))
            texts << (problem.isWarning ? problem.message : "error");
        return texts.join('\n').toStdString();
    };
    EXPECT_EQ(warnings([](Project&) {}), "");
    for (const char* time : {"Trucks.turnaround", "percentile(Docks.waiting, 95)", "Pickers.maxWaiting"})
        EXPECT_PRED_FORMAT2(testing::IsSubstring, "counts this time in h, but its unit says min",
                            warnings([&](Project& p) { p.responses.push_back({{"extra"}, "min", time}); }));
    EXPECT_EQ(warnings([](Project& p) { p.responses.push_back({{"extra"}, "min", "Trucks.turnaround / 1 min"}); }), "");
    const auto withResponse = [&](const QString& value) {
        return warnings([&](Project& p) { p.responses.push_back({{"extra"}, {}, value}); });
    };
    EXPECT_PRED_FORMAT2(testing::IsSubstring, "within(Trucks.turnaround, 60)",
                        withResponse("100 * (Trucks.turnaround <= 60)"));
    EXPECT_PRED_FORMAT2(testing::IsSubstring, "within(Trucks.turnaround, 2)", withResponse("if(2 > stay, 1, 0)"));
    EXPECT_PRED_FORMAT2(testing::IsSubstring, "Did you mean 95?", withResponse("percentile(Docks.waiting, 0.95)"));
    EXPECT_EQ(withResponse("Docks.maxWaiting > 2"), "");
    EXPECT_PRED_FORMAT2(testing::IsSubstring, "Arrivals stop at 20 h, but the run goes on to 1440 h",
                        warnings([](Project& p) { p.model.chain.chains[0].elements[0].set("period", {}); }));
    EXPECT_EQ(warnings([](Project& p) {
                  p.model.chain.chains[0].elements[0].set("period", {});
                  p.model.chain.duration = "30";
              }),
              "");
    EXPECT_EQ(warnings([](Project& p) {
                  p.model.chain.chains[0].elements[0].set("period", {});
                  p.model.chain.duration = "150";
                  p.responses = {{{"stay"}, {}, "Trucks.turnaround"}};
                  p.objective->response = "stay";
                  p.constraints.clear();
              }),
              "");
    EXPECT_PRED_FORMAT2(testing::IsSubstring, "these shifts do not", warnings([](Project& p) {
                            p.model.chain.units[1].edit("schedule").records[0].set("period", {});
                        }));
    EXPECT_PRED_FORMAT2(testing::IsSubstring, "Did you mean 90?",
                        warnings([](Project& p) { p.constraints[0].atLeast = 0.9; }));
    for (const char* share : {"Docks.utilization", "Docks.lost / Docks.count"})
        EXPECT_PRED_FORMAT2(testing::IsSubstring, "write 0.9",
                            warnings([&](Project& p) { p.responses[1].value = share; }));
    EXPECT_PRED_FORMAT2(testing::IsSubstring, "write 0.9",
                        warnings([](Project& p) { p.responses[1].value = "within(Trucks.turnaround, 1.5)"; }));
}

} // namespace
} // namespace ridgeline::test
