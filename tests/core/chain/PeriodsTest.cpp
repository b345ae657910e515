#include "tests/core/chain/Models.h"

#include <cmath>
#include <gtest/gtest.h>

// Every figure here is worked out by hand, or is a formula of queueing theory.
namespace ridgeline::test::sim {
namespace {

Project threeJobs(const QString& inModel = "'endWhenEmpty': true", double duration = 100) {
    return chainProject(duration, {server("S", "'busyCost': 1")},
                        {line("Jobs", {every("0", "'count': 3"), request("S", "4")})}, inModel);
}

TEST(Periods, MeasuresAreForTheirStretch) {
    expectValues(threeJobs(), {{"during(S.queue, 0, 4)", 2},
                               {"during(S.queue, 4, 8)", 1},
                               {"during(S.queue, 8, 12)", 0},
                               {"model.endTime", 12},
                               {"time", 12},
                               {"S.utilization", 1},
                               {"S.queue", 1},
                               {"during(S.count, 0, 4)", 0},
                               {"during(S.count, 4, 8.5)", 2},
                               {"during(Jobs.E0.count, 0, 1)", 3},
                               {"during(S.throughput, 4, 6)", 0.5},
                               {"during(S.maxQueue, 4, 9)", 1},
                               {"during(Jobs.turnaround, 0, 1)", 8},
                               {"during(within(S.waiting, 4), 0, 1)", 2.0 / 3},
                               {"percentile(during(S.waiting, 0, 1), 100)", 8},
                               {"during(model.cost, 1, 3)", 2},
                               {"during(S.queue, 0, 2, 4)", 1},
                               {"during(S.queue, 7, 10, 8)", 1},
                               {"during(Jobs.unfinished, 0, 5)", 2},
                               {"sum(i, 1, 3, during(S.queue, 4 * i - 4, 4 * i))", 3}});
    for (const double value : valuesOf(
             threeJobs(), {"during(Jobs.turnaround, 1, 20)", "during(S.queue, 20, 30)", "during(S.maxQueue, 20, 30)"}))
        EXPECT_TRUE(std::isnan(value));
    expectValues(threeJobs("'warmUp': 2"), {{"during(S.queue, 0, 6)", 1.5}, {"model.endTime", 102}});
    expectComplaint(threeJobs(), {"ends after"}, "during(S.queue, 4, 4)");
    expectComplaint(threeJobs(), {"within the period"}, "during(S.queue, 0, 30, 24)");
    expectComplaint(threeJobs(), {"One measure"}, "during(2 * S.queue, 0, 4)");
}

TEST(Periods, BordersThatAreEqualOnPaperMeet) {
    const Project project = chainProject(10, {}, {line("Jobs", {every("0.1", "'first': 0")})});
    expectValues(project, {{"minOf(i, 1, 100, during(Jobs.count, (i - 1) * 0.1, i * 0.1))", 1},
                           {"during(Jobs.count, 0.1, 0.2, 0.3)", 34}});
}

TEST(Periods, TheDayEndsWhenNobodyIsLeftOrComes) {
    const auto day = [](const QString& source, double duration = 100) {
        return chainProject(duration, {}, {line("Jobs", {source, delay("1")})}, "'endWhenEmpty': true");
    };
    expectValues(day(every("5", "'last': 20")), {{"Jobs.count", 4}, {"model.endTime", 21}});
    expectValues(day(every("5", "'last': 19")), {{"Jobs.count", 3}, {"model.endTime", 16}});
    expectValues(day(every("0.1", "'last': 0.3, 'batch': 2")), {{"Jobs.count", 6}});
    expectValues(day(every("5", "'count': 0")), {{"model.endTime", 0}});
    expectValues(day(every("5"), 12), {{"model.endTime", 12}});
    expectComplaint(threeJobs("'endWhenEmpty': true", 10), {"not empty at 10"});
    EXPECT_EQ(complaintOf(threeJobs("'endWhenEmpty': true", 12)), "");
}

TEST(Classes, AreThoseOfTheAttributeWhenTheyAreObserved) {
    const Project project =
        chainProject(10, {server("S")},
                     {line("Jobs",
                           {timetable("T"), "'id': 'Work', 'cost': 'c', " + request("S", "2"),
                            "'type': 'tally', 'value': 'time'", assign("c", "min(c, 1)"), delay("1")},
                           "'attributes': {'c': 0}, 'by': 'c'")},
                     {}, tables({table("T", "'time', 'c'", "[0, 2], [0, 0], [1, 1], [1, 2]")}));
    expectValues(project, {{"Jobs[2].Work.waiting", 2.5},
                           {"Jobs[2].Work.queue", 0.5},
                           {"Jobs[0].Work.turnaround", 4},
                           {"Jobs[2].Work.count", 2},
                           {"Jobs[2].count", 0},
                           {"Jobs[1].count", 3},
                           {"Jobs[1].turnaround", 17.0 / 3},
                           {"Jobs[2].population", 0.9},
                           {"Jobs[1].population", 0.8},
                           {"Jobs[2].cost", 4},
                           {"Jobs.cost", 5},
                           {"Jobs[2].E2.value", 5},
                           {"Jobs[0].Done.turnaround", 5},
                           {"during(Jobs[2].Work.waiting, 1, 2)", 5}});
    expectComplaint(threeJobs(), {"takes no index"}, "Jobs[1].count");
}

TEST(Classes, OnlyTheStarvedOneIsDistorted) {
    Project project =
        chainProject(2000, {server("S", "'discipline': 'priority'")},
                     {line("Jobs", {every("exponential(1)"), request("S", "exponential(1.5)", "'priority': 'c'")},
                           "'attributes': {'c': 'bernoulli(0.2)'}, 'by': 'c'")});
    const ModelResult result =
        compileChain(project, {},
                     {{"Jobs[0].turnaround"}, {"Jobs[1].turnaround"}, {"Jobs[0].E1.waiting"}, {"Jobs[1].E1.waiting"}})
            ->replicate(1, {});
    const auto isDistorted = [&](std::size_t output) {
        return overloadOf(result.backlogs, 1, std::array{output}).isLikely();
    };
    EXPECT_EQ((std::array{isDistorted(0), isDistorted(1), isDistorted(2), isDistorted(3)}),
              (std::array{true, false, true, false}));
}

} // namespace

} // namespace ridgeline::test::sim
