#include "core/base/Clock.h"
#include "core/io/ProjectFile.h"
#include "core/model/Sizes.h"
#include "core/operations/Profiling.h"
#include "tests/core/chain/Models.h"
#include "tests/core/operations/OperationsCheck.h"

#include <gtest/gtest.h>

namespace ridgeline::test::sim {
namespace {

Operations profiledOver(const Project& project, std::size_t replications, const ProfileOptions& options) {
    return operationsOf(project, startPoint(project), firstIndices<Seed>(replications), options);
}

void expectProfile(const Operations& operations, const QString& measure, const std::vector<double>& exact) {
    SCOPED_TRACE(measure.toStdString());
    ASSERT_TRUE(operations.profileOf(measure));
    const std::vector<double> values = means(operations.profileOf(measure)->values);
    ASSERT_EQ(values.size(), exact.size());
    for (std::size_t i = 0; i < exact.size(); ++i)
        EXPECT_NEAR(values[i], exact[i], 1e-12) << i;
}

// Eick, Massey and Whitt (1993): with no limit on places, the number busy is the convolution of the rate with the
// tail of the service time. For exponential times it moves toward rate × mean, with that mean as its time constant.
TEST(Profiles, FollowAnInfiniteServerUnderARateThatVariesOverTheDay) {
    const Project project =
        chainProject(24 * 40, {server("S", "'discipline': 'infinite'")},
                     {line("J", {"'type': 'source', 'rates': 'R', 'period': 24", request("S", "exponential(2)")})},
                     "'warmUp': 48", tables({table("R", "'t', 'rate'", "[0, 1], [6, 10], [12, 4], [20, 0]")}));
    const Operations operations = profiledOver(project, 40, {.step = 1});
    ASSERT_EQ(operations.steps.period, 24);
    double busy = 0;
    for (std::size_t hour = 0; hour < 96; ++hour) {
        const std::size_t step = hour % 24;
        const double rate = step < 6 ? 1 : step < 12 ? 10 : step < 20 ? 4 : 0, goal = 2 * rate;
        const double mean = goal + (busy - goal) * 2 * (1 - std::exp(-0.5));
        busy = goal + (busy - goal) * std::exp(-0.5);
        if (hour < 72)
            continue;
        for (const auto& [measure, exact] : {std::pair("S.busy", mean), {"J.E0.throughput", rate}, {"S.queue", 0}}) {
            const Estimate& value = operations.profileOf(measure)->values[step];
            EXPECT_NEAR(value.mean, exact, 4 * value.standardError()) << measure << " in hour " << step;
            EXPECT_LE(value.standardError(), 0.03 * std::max(exact, 1.0));
        }
    }
}

// Each day three jobs of 3 h come at 4:00. One place opens at 6:00, a second at 8:00, and both close at 11:00. So they
// take from 6 to 9, from 8 to 11, and from 9 to 12, the last hour in overtime.
Project workedShift(const QString& inModel = {}) {
    return chainProject(72, {server("S", "'schedule': {'period': 24, 'steps': [[6, 1], [8, 2], [11, 0]]}")},
                        {line("J", {every("24", "'first': 4, 'batch': 3"), request("S", "3")})}, inModel);
}

TEST(Profiles, ShowAShiftThatIsWorkedByHand) {
    const Operations operations = profiledOver(workedShift(), 2, {.step = 2});
    expectProfile(operations, "S.queue", {0, 0, 3, 2, 0.5, 0, 0, 0, 0, 0, 0, 0});
    expectProfile(operations, "S.busy", {0, 0, 0, 1, 2, 1.5, 0, 0, 0, 0, 0, 0});
    expectProfile(operations, "S.onDuty", {0, 0, 0, 1, 2, 1, 0, 0, 0, 0, 0, 0});
    expectProfile(operations, "J.E0.throughput", {0, 0, 1.5, 0, 0, 0, 0, 0, 0, 0, 0, 0});
    ASSERT_EQ(operations.shifts.size(), 1);
    EXPECT_EQ(operations.shifts[0].times, (std::vector<double>{0, 6, 8, 11}));
    EXPECT_EQ(operations.shifts[0].places, (std::vector<double>{0, 1, 2, 0}));
}

TEST(Profiles, BeginAfterTheWarmUpAndEndWithAShortStep) {
    const Operations operations = profiledOver(workedShift("'warmUp': 5"), 1, {.period = 0, .step = 25});
    EXPECT_EQ(operations.steps.borders, (std::vector<double>{5, 25, 50, 75, 77}));
    expectProfile(operations, "S.queue", {8.0 / 20, 11.0 / 25, 11.0 / 25, 1.5});
    expectProfile(profiledOver(workedShift(), 1, {.period = 24, .step = 10}), "S.busy", {0.6, 0.3, 0});
}

TEST(Profiles, EndWithTheLastReplicationOfAModelThatEndsWhenEmpty) {
    const Project project = chainProject(1e9, {server("S")}, {line("J", {every("0", "'count': 3"), request("S", "4")})},
                                         "'endWhenEmpty': true");
    Operations operations = profiledOver(project, 2, {});
    EXPECT_EQ(operations.steps.borders.back(), 12);
    Project capped = project;
    capped.model.chain.duration = "100";
    operations = profiledOver(capped, 2, {.step = 5});
    expectProfile(operations, "S.queue", {1.8, 0.6, 0});
    expectProfile(operations, "S.busy", {1, 1, 0.4});
}

TEST(Profiles, AgreeWithDuringAndDoNotDependOnTheThreads) {
    const Project project = unfolded(loadExample("warehouse"));
    const Operations one = profiledOver(project, 20, {.step = 1, .threads = 1}),
                     three = profiledOver(project, 20, {.step = 1, .threads = 3});
    for (const TimeProfile& profile : one.profiles)
        EXPECT_EQ(means(profile.values), means(three.profileOf(profile.measure)->values));
    EXPECT_EQ(one.leadTimes[0].shares, three.leadTimes[0].shares);

    const Seed seed = 7;
    const OutputRequest during{.name = "Pickers.queue", .stretch = ClockStretch{11, 12, 24}};
    EXPECT_NEAR(operationsOf(project, startPoint(project), std::span(&seed, 1), {.step = 1})
                    .profileOf(during.name)
                    ->values[11]
                    .mean,
                compileChain(project, startPoint(project), {during})->replicate(seed, {}).outputs[0], 1e-12);
}

TEST(Profiles, RefuseTooManyStepsAndTellOfOverload) {
    EXPECT_THROW(profiledOver(workedShift(), 1, {.period = 0, .step = 1e-6}), InputError);
    const Project overloaded =
        chainProject(1000, {server("S")}, {line("J", {every("exponential(1)"), request("S", "2")})});
    const Operations operations = profiledOver(overloaded, 10, {});
    ASSERT_EQ(operations.warnings.size(), 1);
    EXPECT_TRUE(operations.warnings[0].text().contains("The queue at S keeps growing"));
    // Half are still waiting, so the curve does not claim that all get done.
    EXPECT_LT(operations.leadTimes[0].shares[50], 0.4);
}

TEST(Profiles, OfADayThatEndsWhenEmptyDoNotDependOnItsCap) {
    for (const double cap : {100, 10'000}) {
        const Project project =
            chainProject(cap, {server("S")}, {line("J", {every("24", "'first': 1, 'count': 3"), request("S", "6")})},
                         "'endWhenEmpty': true");
        expectProfile(profiledOver(project, 1, {.period = 24, .step = 12}), "S.busy", {0.5, 0});
    }
}

TEST(Profiles, AddUpInEveryExample) {
    for (const QString& name : exampleNames()) {
        SCOPED_TRACE(name.toStdString());
        if (Project project = unfolded(loadExample(name)); project.model.kind == ModelKind::ProcessChain) {
            project.model.chain.duration = '(' + project.model.chain.duration + ") / 10";
            expectOperationsAddUp(project, 3);
        }
    }
}

TEST(Clock, ReadsInDaysAndHours) {
    EXPECT_EQ(clockText(6, "h").toStdString(), "Day 1, 06:00");
    EXPECT_EQ(clockText(1440 + 90.4, "min").toStdString(), "Day 2, 01:30");
    EXPECT_EQ(clockText(61, "s").toStdString(), "Day 1, 00:01:01");
    EXPECT_EQ(clockText(2.5, "ticks").toStdString(), "2.5 ticks");
    EXPECT_EQ((ClockScale{"h", 24}.label(24, 1)).toStdString(), "24:00");
    EXPECT_EQ((ClockScale{"h", 168}.label(30, 1)).toStdString(), "Tue 06:00");
    EXPECT_EQ(ClockScale{"min"}.roundStep(100), 120);
    EXPECT_EQ(durationText(0.013, "h").toStdString(), "46.8 s");
    EXPECT_EQ(durationText(600, "min").toStdString(), "10 h");
    EXPECT_EQ(durationText(0.5, "ms").toStdString(), "0.5 ms");
}

} // namespace
} // namespace ridgeline::test::sim
