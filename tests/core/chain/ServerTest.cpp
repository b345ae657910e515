#include "core/model/Sizes.h"
#include "tests/core/chain/Models.h"

#include <cmath>
#include <gtest/gtest.h>

// Every time here is worked out by hand.
namespace ridgeline::test::sim {
namespace {

QString job(const QString& name, double arrival, const QString& work, const QString& more = {}) {
    return line(name, {once(arrival), request("S", work, more)});
}

QString holder(const QString& name, double arrival, int places, const QString& time, const QString& more = {}) {
    return line(name, {once(arrival), call("S", "seize", QString::number(places), more), delay(time),
                       call("S", "release", QString::number(places))});
}

Replication atServer(const QString& settings, const QStringList& chains, double duration = 100) {
    return Replication(chainProject(duration, {server("S", settings), server("T")}, chains));
}

TEST(Server, DisciplinesChooseWhoIsNext) {
    const QStringList jobs{job("A", 0, "10"), job("B", 1, "1"), job("C", 2, "2", "'priority': 1"), job("D", 3, "4")};
    const auto ends = [&](const char* discipline) {
        const Replication r = atServer(QString("'discipline': '%1'").arg(discipline), jobs);
        return std::vector{r["A.turnaround"], 1 + r["B.turnaround"], 2 + r["C.turnaround"], 3 + r["D.turnaround"]};
    };
    EXPECT_EQ(ends("fifo"), (std::vector<double>{10, 11, 13, 17}));
    EXPECT_EQ(ends("lifo"), (std::vector<double>{10, 17, 16, 14}));
    EXPECT_EQ(ends("priority"), (std::vector<double>{10, 13, 12, 17}));
    EXPECT_EQ(ends("preemptive"), (std::vector<double>{12, 13, 4, 17}));
    EXPECT_EQ(ends("infinite"), (std::vector<double>{10, 2, 4, 7}));
}

TEST(Server, ManyPrioritiesComeInTheirOrder) {
    // Forty jobs wait with twenty priorities, in a scrambled order. Each notes whether it is the one that is due.
    const Replication r(chainProject(
        200, {server("S", "'discipline': 'priority'")},
        {job("First", 0, "50"), line("J",
                                     {every("1", "'count': 40"), request("S", "1", "'priority': 'rank'"),
                                      "'type': 'tally', 'value': 'time == 51 + 2 * (19 - rank) + (came > 20)'"},
                                     "'attributes': {'came': 'time', 'rank': '7 * time % 20'}")}));
    EXPECT_EQ(r["J.E2.total"], 40);
}

TEST(Server, ACategoricalFactorChoosesTheDiscipline) {
    Project project =
        chainProject(100, {server("S", "'discipline': 'rule'")}, {job("A", 0, "4"), job("B", 0, "4")}, {},
                     "'factors': [{'name': 'rule', 'type': 'categorical', 'values': ['fifo', 'sharing']}]");
    setValue(project, "rule", "fifo");
    EXPECT_EQ(Replication(project)["A.turnaround"], 4);
    setValue(project, "rule", "sharing");
    EXPECT_EQ(Replication(project)["A.turnaround"], 8);
}

TEST(Server, SharingSplitsItsCapacity) {
    // Three jobs on two places advance at 2/3 each, from 1 until B ends at 4.
    const Replication r =
        atServer("'discipline': 'sharing', 'capacity': 2", {job("A", 0, "6"), job("B", 1, "2"), job("C", 1, "3")}, 10);
    EXPECT_DOUBLE_EQ(r["B.turnaround"], 3);
    EXPECT_DOUBLE_EQ(r["C.turnaround"], 4);
    EXPECT_DOUBLE_EQ(r["A.turnaround"], 7);
    EXPECT_DOUBLE_EQ(r["S.utilization"], 11.0 / 20);
}

TEST(Server, AChangeOfSpeedAppliesToTheWorkThatIsLeft) {
    // A has 4 left at 2, when the load doubles the speed.
    const Replication loaded = atServer("'speed': 'load'", {job("A", 0, "6"), job("B", 2, "3")});
    EXPECT_EQ(loaded["A.turnaround"], 4);
    EXPECT_EQ(loaded["B.turnaround"], 5);
    const Replication set(
        chainProject(100, {server("S", "'speed': 'v'")},
                     {job("A", 0, "6"), line("B", {once(2), assign("v", "0"), delay("5"), assign("v", "4")})},
                     "'variables': {'v': 1}"));
    EXPECT_EQ(set["A.turnaround"], 8);
}

TEST(Server, CapacityFollowsAVariable) {
    const Replication r(chainProject(100, {server("S", "'capacity': 'staff'")},
                                     {job("A", 0, "1"), line("B", {once(5), assign("staff", "1")})},
                                     "'variables': {'staff': 0}"));
    EXPECT_EQ(r["A.turnaround"], 6);
}

constexpr const char* dayShift = "'schedule': {'period': 24, 'steps': [[0, 1], [8, 0]]}";

TEST(Server, AShiftThatEndsWithAJobStartsNoOther) {
    const Replication r = atServer(dayShift, {job("A", 0, "8"), job("B", 1, "2"), job("C", 32, "1")});
    EXPECT_EQ(r["A.turnaround"], 8);
    EXPECT_EQ(1 + r["B.turnaround"], 26);
    EXPECT_EQ(32 + r["C.turnaround"], 49);
}

TEST(Server, WorkUnderWayOutlastsItsShift) {
    const Replication r = atServer(dayShift, {job("A", 7, "3")}, 24);
    EXPECT_EQ(r["A.turnaround"], 3);
    EXPECT_EQ(r["S.utilization"], 3.0 / 8);
}

TEST(Server, BeforeItsFirstStepAScheduleHasItsLast) {
    EXPECT_EQ(atServer("'schedule': {'period': 24, 'steps': [[6, 1], [14, 0]]}", {job("A", 0, "1")})["A.turnaround"],
              7);
    EXPECT_EQ(atServer("'schedule': {'steps': [[6, 1], [14, 0]]}", {job("A", 0, "1")})["A.turnaround"], 1);
}

TEST(Server, WithNoOneOnDutyThereIsNoUtilization) {
    const Replication r = atServer("'schedule': {'period': 24, 'steps': [[0, 0]]}", {job("A", 0, "1")});
    EXPECT_TRUE(std::isnan(r["S.utilization"]));
    EXPECT_TRUE(std::isnan(r["A.turnaround"]));
    EXPECT_EQ(r["S.queue"], 1);
    EXPECT_TRUE(r.warnings().contains("stuck at A.E1"));
    EXPECT_EQ(atServer(dayShift, {job("A", 9, "1")}, 20).warnings(), "");
}

TEST(Server, ASmallRequestStaysBehindALargeOne) {
    const Replication r =
        atServer("'capacity': 3", {holder("A", 0, 2, "10"), holder("B", 1, 3, "1"), job("C", 2, "1")});
    EXPECT_EQ(1 + r["B.turnaround"], 11);
    EXPECT_EQ(2 + r["C.turnaround"], 12);
}

TEST(Server, WhenTheLargeOneGivesUpTheSmallOneStarts) {
    const Replication r =
        atServer("'capacity': 3", {holder("A", 0, 2, "10"), holder("B", 1, 3, "1", patience("4")), job("C", 2, "1")});
    EXPECT_EQ(r["B.Lost.turnaround"], 4);
    EXPECT_EQ(2 + r["C.turnaround"], 6);
    EXPECT_EQ(r["S.lost"], 1);
}

TEST(Server, PatienceLimitsOnlyTheWaitAndLosesATie) {
    const Replication r = atServer({}, {job("A", 0, "5"), job("B", 1, "10", patience("4"))});
    EXPECT_EQ(r["B.Done.turnaround"], 14);
}

TEST(Server, ReleasesComeBeforeRequestsAtOneInstant) {
    // B's arrival and D's move to S were both scheduled before what frees S.
    const Replication arrival = atServer({}, {job("B", 5, "1", patience("0")), holder("A", 0, 1, "5")});
    EXPECT_EQ(arrival["B.Done.count"], 1);
    const Replication move = atServer("'discipline': 'preemptive'",
                                      {line("D", {once(0), request("T", "5"), request("S", "1", "'priority': 9")}),
                                       holder("A", 1, 1, "4"), job("C", 2, "1", "'priority': -1")});
    EXPECT_EQ(move["A.turnaround"], 4);
    EXPECT_EQ(move["D.turnaround"], 6);
}

TEST(Server, APreemptedJobKeepsWhatElseItHolds) {
    const Replication r =
        atServer("'discipline': 'preemptive'",
                 {line("A", {once(0), call("T", "seize", ""), request("S", "4"), call("T", "release", "")}),
                  job("B", 1, "3", "'priority': 1"), line("C", {once(2), request("T", "1")})});
    EXPECT_EQ(r["A.turnaround"], 7);
    EXPECT_EQ(2 + r["C.turnaround"], 8);
}

TEST(Server, APreemptedHolderPausesItsDelay) {
    const Replication r =
        atServer("'discipline': 'preemptive'",
                 {holder("A", 0, 1, "4"), job("B", 1, "2", "'priority': 1"), holder("C", 5, 1, "10", "'priority': 1")});
    EXPECT_EQ(r["A.turnaround"], 16);
    EXPECT_EQ(r["C.turnaround"], 10);
}

TEST(Server, AHolderThatIsPreemptedWhileItWaitsElsewhereKeepsItsTurnThere) {
    // A gets T at 5 and is done there at 6. Its delay only runs once it has S back, at 12.
    const Replication r = atServer(
        "'discipline': 'preemptive'",
        {line("C", {once(0), request("T", "5")}), job("B", 2, "10", "'priority': 1"),
         line("A", {once(1), call("S", "seize", ""), request("T", "1"), delay("2"), call("S", "release", "")})});
    EXPECT_EQ(r["A.E2.turnaround"], 5);
    EXPECT_EQ(1 + r["A.turnaround"], 14);
    EXPECT_EQ(r["S.busy"], 0.13);
}

TEST(Server, AFailureInterruptsAndWorkResumes) {
    const QString failure = "'failure': {'after': 5, 'duration': 3}";
    EXPECT_EQ(atServer(failure, {job("A", 2, "4")})["A.turnaround"], 7);
    EXPECT_EQ(atServer(failure, {holder("A", 2, 1, "4")})["A.turnaround"], 7);
    EXPECT_EQ(atServer(failure + ", 'speed': 'load'", {job("A", 2, "4")})["A.turnaround"], 7);
    const Replication r = atServer(failure, {job("A", 2, "4")}, 16);
    EXPECT_EQ(r["S.availability"], 10.0 / 16);
    EXPECT_EQ(r["S.utilization"], 0.4);
    EXPECT_EQ(r["S.failures"], 2);
}

TEST(Server, AJobThatEndsAtAFailureIsDone) {
    const QString failure = "'failure': {'after': 5, 'duration': 3}";
    for (const QString& first : {job("A", 0, "5"), holder("A", 0, 1, "5")}) {
        const Replication r = atServer(failure, {first, job("B", 1, "1")});
        EXPECT_EQ(r["A.turnaround"], 5);
        EXPECT_EQ(1 + r["B.turnaround"], 9);
    }
}

TEST(Server, MaintenanceWaitsForTheJob) {
    const Replication r = atServer("'maintenance': {'after': 5, 'duration': 3}", {job("A", 2, "4"), job("B", 3, "1")});
    EXPECT_EQ(r["A.turnaround"], 4);
    EXPECT_EQ(3 + r["B.turnaround"], 10);
}

TEST(Server, BusyTimeCountsOnlyWork) {
    const Replication r =
        atServer("'failure': {'after': 5, 'duration': 3, 'basis': 'busy'}", {job("A", 0, "3"), job("B", 20, "3")});
    EXPECT_EQ(r["B.turnaround"], 6);
    EXPECT_EQ(r["S.failures"], 1);
}

TEST(Server, EitherDowntimeCanRestartTheOthersClock) {
    const auto counts = [](const char* failure, const char* maintenance) {
        const Replication r = atServer(
            QString("'failure': {'duration': 1, %1}, 'maintenance': {'duration': 1, %2}").arg(failure, maintenance), {},
            20);
        return std::pair(r["S.failures"], r["S.maintenances"]);
    };
    // Without restarts: maintenance at 4, 10 and 16, and failures at 7 and 15.
    EXPECT_EQ(counts("'after': 6", "'after': 4"), std::pair(2.0, 3.0));
    EXPECT_EQ(counts("'after': 6", "'after': 4, 'restartsOther': true"), std::pair(0.0, 4.0));
    EXPECT_EQ(counts("'after': 4, 'restartsOther': true", "'after': 6"), std::pair(4.0, 0.0));
}

TEST(Server, NoJobStartsBetweenARepairAndTheEndOfAShift) {
    const Replication r = atServer(dayShift + QString(", 'failure': {'after': 'if(time < 1, 5, 99)', 'duration': 3}"),
                                   {job("A", 6, "1")});
    EXPECT_EQ(6 + r["A.turnaround"], 25);
}

} // namespace
} // namespace ridgeline::test::sim
