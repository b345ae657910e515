// Where lead times go, and the Gantt chart, on timings that are worked by hand.

#include "core/operations/Gantt.h"
#include "core/operations/Profiling.h"
#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

namespace ridgeline::test::sim {
namespace {

constexpr std::array activityWords{"wait", "setup", "fetch",  "work", "halt", "ride",
                                   "fork", "kept",  "repair", "care", "off"};

/// "J.E1 wait 2, J.E1 work 3"
std::string partsOfLeadTime(const Project& project, const QString& subject) {
    const Seed seed = 1;
    const Operations operations = operationsOf(project, {}, std::span(&seed, 1));
    QStringList parts;
    for (const LeadTimePart& part : operations.leadTimesOf(subject)->parts)
        for (std::size_t i = 0; i < leadTimeActivities; ++i)
            if (part.times[i] > 0)
                parts << part.element + ' ' + activityWords[i] + ' ' + QString::number(part.times[i]);
    return parts.join(", ").toStdString();
}

/// "0-2 setup 1, 2-3 work 1", with the number of each process.
std::string barsText(const std::vector<Gantt::Bar>& bars) {
    return textsOf(bars,
                   [](const Gantt::Bar& bar) {
                       return QString("%1-%2 %3")
                                  .arg(bar.from)
                                  .arg(bar.to)
                                  .arg(activityWords[static_cast<std::size_t>(bar.activity)]) +
                              (bar.process < 0 ? QString() : ' ' + QString::number(bar.process + 1));
                   })
        .join(", ")
        .toStdString();
}

TEST(Journeys, TellWaitingFromSetUpsWorkAndRepairs) {
    // The first is set up until 2, and works to 5. The second waits for that, works from 5 to 6, and again from 10
    // to 12.
    const Project project =
        chainProject(14, {server("S", "'setup': '2 * (kind != previous)', 'failure': {'after': 6, 'duration': 4}")},
                     {line("J", {every("0", "'count': 2"), request("S", "3", "'kind': 1")})});
    EXPECT_EQ(partsOfLeadTime(project, "J"), "J.E1 wait 2.5, J.E1 setup 1, J.E1 work 3, J.E1 halt 2");
    const Gantt gantt = ganttOf(project, {}, 1);
    ASSERT_EQ(gantt.places.size(), 1);
    EXPECT_EQ(barsText(gantt.places[0].bars), "0-2 setup 1, 2-5 work 1, 5-6 work 2, 6-10 halt 2, 10-12 work 2");
    EXPECT_EQ(barsText(gantt.places[0].downtime), "6-10 repair");
    EXPECT_EQ(barsText(gantt.lives[1].bars), "0-5 wait 2, 5-6 work 2, 6-10 halt 2, 10-12 work 2");
}

TEST(Journeys, GiveAForkTheTimeOfItsSlowestBranch) {
    const Project project =
        chainProject(20, {},
                     {line("J", {once(0), "'type': 'fork', 'branches': ['Short', 'Long'], 'join': 'Meet'",
                                 "'id': 'Short', " + delay("2") + ", 'next': 'Meet'", "'id': 'Long', " + delay("5"),
                                 "'id': 'Meet', 'type': 'join'", delay("1")})});
    EXPECT_EQ(partsOfLeadTime(project, "J"), "J.Long work 5, J.E5 work 1");
    EXPECT_EQ(barsText(ganttOf(project, {}, 1).lives[0].bars), "0-5 fork 1, 5-6 work 1");
}

TEST(Journeys, GiveRidersTheTimeOfTheirCarrier) {
    // They come at 1, 2 and 3, and bake together from 3 to 7.
    const Project oven = chainProject(
        20, {server("S")}, {line("J", {every("1", "'count': 3"), "'type': 'gather', 'size': 3", request("S", "4")})});
    EXPECT_EQ(partsOfLeadTime(oven, "J"), "J.E1 wait 1, J.E2 work 4");
    // The bus is under way before it takes them at 4, which is no time of theirs.
    const Project bus = chainProject(
        20, {},
        {line("J", {every("1", "'count': 3"), "'id': 'Stop', 'type': 'wait', 'until': 0"}),
         line("Bus", {once(0), delay("4"), "'type': 'take', 'from': 'J.Stop'", delay("6"), "'type': 'split'"})});
    EXPECT_EQ(partsOfLeadTime(bus, "J"), "J.Stop wait 2, Bus.E3 work 6");
}

TEST(Journeys, ShowTheWayOfAVehicleToItsLoad) {
    const Project project = chainProject(40, {unit("F", "fleet", "'distances': 'D'")},
                                         {line("J", {every("0", "'count': 2"), call("F", "carry", "1, 2")})}, {},
                                         tables({table("D", "'A', 'B'", "[0, 10], [10, 0]")}));
    EXPECT_EQ(partsOfLeadTime(project, "J"), "J.E1 wait 5, J.E1 fetch 5, J.E1 work 10");
    EXPECT_EQ(barsText(ganttOf(project, {}, 1).places[0].bars), "0-10 work 1, 10-20 fetch 2, 20-30 work 2");
}

TEST(Journeys, ShowShiftsSeizedPlacesAndThoseNeverReleased) {
    const Project project = chainProject(
        10, {server("S", "'schedule': {'steps': [[0, 0], [1, 2], [8, 1]]}")},
        {line("J", {once(0), call("S", "seize", "2"), delay("2"), call("S", "release", "1"), delay("2")})});
    const Gantt gantt = ganttOf(project, {}, 1);
    ASSERT_EQ(gantt.places.size(), 2);
    EXPECT_EQ(barsText(gantt.places[0].bars), "1-5 work 1, 5-10 kept 1");
    EXPECT_EQ(barsText(gantt.places[1].bars), "1-3 work 1");
    EXPECT_EQ(barsText(gantt.places[1].offDuty), "0-1 off, 8-10 off");
}

TEST(Journeys, GoOnWhereSeizedPlacesAreSetUpAgain) {
    const QString seize = call("S", "seize", "1"), release = call("S", "release", "1");
    const auto preempted = [](const QStringList& elements) {
        return chainProject(30, {server("S", "'discipline': 'preemptive', 'setup': 1")},
                            {line("J", elements), line("H", {once(3), request("S", "2", "'priority': 5")})});
    };
    // The delay of 10 pauses for the other's set-up and work, and for its own second set-up.
    EXPECT_EQ(partsOfLeadTime(preempted({once(0), seize, delay("10"), release}), "J"), "J.E1 setup 1, J.E2 work 14");
    EXPECT_EQ(partsOfLeadTime(preempted({once(0), "'type': 'fork', 'branches': ['E2'], 'join': 'E3'", seize,
                                         "'type': 'join'", delay("10"), release}),
                              "J"),
              "J.E2 setup 1, J.E4 work 14");
}

TEST(Journeys, HaveTheExactDistributionOfAnMM1Queue) {
    // The time in the system is exponential, with the rate 1 - 0.5.
    Project project =
        chainProject(20'000, {server("S")}, {line("J", {every("exponential(2)"), request("S", "exponential(1)")})});
    project.responses[0].value = "within(J.turnaround, 3)";
    EXPECT_EQ(leadTimeTargets(project, {}), (std::vector<LeadTimeTarget>{{"J", 3}}));
    const LeadTimes times = operationsOf(project, {}, firstIndices<Seed>(10)).leadTimes.at(0);
    ASSERT_EQ(std::ranges::count(times.times, 3), 1);
    for (std::size_t i = 0; i < times.times.size(); ++i)
        EXPECT_NEAR(times.shares[i], 1 - std::exp(-0.5 * times.times[i]), 0.012);
}

TEST(Journeys, AreToldApartBySinkWhereSomeGiveUp) {
    const Project project =
        chainProject(20, {server("S")}, {line("J", {every("0", "'count': 2"), request("S", "6", patience("2"))})});
    EXPECT_EQ(partsOfLeadTime(project, "J"), "J.E1 wait 1, J.E1 work 3");
    EXPECT_EQ(partsOfLeadTime(project, "J.Done"), "J.E1 work 6");
    EXPECT_EQ(partsOfLeadTime(project, "J.Lost"), "J.E1 wait 2");
}

} // namespace
} // namespace ridgeline::test::sim
