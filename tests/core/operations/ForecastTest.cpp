#include "core/operations/Forecast.h"

#include "core/report/ForecastViews.h"
#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

namespace ridgeline::test::sim {
namespace {

/// M/M/1 at a load of 0.5.
Project queueWithLimit(const QString& constraints) {
    Project project =
        chainProject(20'000, {server("S")}, {line("J", {every("exponential(2)"), request("S", "exponential(1)")})}, {},
                     "'constraints': [" + constraints + ']');
    project.responses = {{{"stay"}, {}, "J.turnaround"}};
    return project;
}

TEST(Forecast, FindsTheDemandAtWhichAnMM1QueueBreaksItsLimit) {
    // 1 / (1 - 0.5 × 1.25) = 8 / 3
    const Project project = queueWithLimit("{'response': 'stay', 'atMost': 2.6667}");
    const Forecast forecast = testForecast(project, {}, firstIndices<Seed>(30));
    for (const auto& [demand, times, evaluation] : forecast.cases) {
        const double work = 1 + times / 100.0, exact = work / (1 - 0.5 * (1 + demand / 100.0) * work);
        EXPECT_NEAR(evaluation.responses[0].mean, exact, 4 * evaluation.responses[0].standardError())
            << demand << ' ' << times;
    }
    const Headroom headroom = headroomOf(project, forecast);
    EXPECT_NEAR(headroom.borne.value(), 24.5, 1.5);
    EXPECT_EQ(headroom.breaking->demand, *headroom.borne + 1);
    EXPECT_NEAR(headroom.sure.value(), 23, 2);
    EXPECT_LE(*headroom.sure, *headroom.borne);
    EXPECT_EQ(forecastTable(project, forecast).rows.size(), 9);
}

TEST(Forecast, SaysWhereThereIsNoRoomAndWhereOnlyOverloadLimits) {
    const Project broken = queueWithLimit("{'response': 'stay', 'atMost': 1.5}");
    EXPECT_TRUE(
        headroomSentence(broken, testForecast(broken, {}, firstIndices<Seed>(10))).contains("no room for more demand"));
    // At a load of 0.8, a quarter more fills it.
    Project free = queueWithLimit({});
    free.model.chain.chains[0].elements[1].edit("arguments").list = QStringList{"exponential(1.6)"};
    const Forecast forecast = testForecast(free, {}, firstIndices<Seed>(30));
    EXPECT_NEAR(headroomOf(free, forecast).borne.value(), 24, 2);
    EXPECT_TRUE(headroomSentence(free, forecast).contains("Work piles up at S"));
}

TEST(Forecast, TakesNeitherClocksNorCarriersForDemand) {
    const Project project = chainProject(
        100, {server("S"), counter("Stock", "0", "100", "50")},
        {line("Riders", {every("exponential(1)"), "'id': 'Stop', 'type': 'wait', 'until': 0"}),
         line("Takt", {every("5"), request("S", "1")}),
         line("Bus", {every("10"), "'type': 'take', 'from': 'Riders.Stop'", request("S", "1"), "'type': 'split'"}),
         line("Review", {every("7"), call("Stock", "alterOrSkip", "5")}),
         line("Pallets", {every("0", "'count': 4"), request("S", "1")})});
    EXPECT_EQ(mapped(demandSources(project), &DemandSource::isDemand), (std::vector{true, true, false, false, false}));
    EXPECT_THROW(testForecast(project, {}, firstIndices<Seed>(2), QStringList{"Nobody.E0"}), InputError);
}

TEST(Forecast, ScalesEveryWayOfArriving) {
    const Project project = chainProject(1000, {},
                                         {line("Takt", {every("10")}), line("List", {every("0", "'count': 40")}),
                                          line("Ships", {timetable("T") + ", 'period': 10"}),
                                          line("Calls", {"'type': 'source', 'rates': 'R'"})},
                                         {}, tables({table("T", "'t'", "[1]"), table("R", "'t', 'rate'", "[0, 20]")}));
    const Replication more(withForecastOff(project, {"Takt.E0", "List.E0", "Ships.E0", "Calls.E0"}, 10, 0));
    EXPECT_EQ(Replication(withForecastOff(chainProject(9, {}, {line("Ship", {"'type': 'source', 'count': 1"})}),
                                          {"Ship.E0"}, 100, 0))["Ship.count"],
              2);
    EXPECT_EQ(more["Takt.count"], 110);
    EXPECT_EQ(more["List.count"], 44);
    EXPECT_EQ(more["Ships.count"], 110);
    EXPECT_NEAR(more["Calls.count"], 22'000, 4 * std::sqrt(22'000));
}

TEST(Forecast, LengthensWorkOnceAndLeavesTheClockAlone) {
    const Project project =
        chainProject(100, {server("S", "'setup': 1"), unit("M", "Cell", {})},
                     {line("J", {once(0), request("S", "2"), delay("3"), call("M", "request", "4"),
                                 "'id': 'Until', " + delay("50 - time")})},
                     "'unitTypes': [{'name': 'Cell', 'services': [" +
                         line("request", {"'type': 'entry'", delay("amount")}, "'parameters': ['amount']") + "]}]");
    const Replication slower(withForecastOff(project, {}, 0, 20));
    EXPECT_NEAR(slower["J.Until.turnaround"], 50 - 1.2 * (1 + 2 + 3 + 4), 1e-9);
    EXPECT_NEAR(slower["J.turnaround"], 50, 1e-9);
}

} // namespace
} // namespace ridgeline::test::sim
