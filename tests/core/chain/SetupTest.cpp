#include "core/expr/Indices.h"
#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

// Every figure here is worked out by hand, or is a formula of queueing theory.
namespace ridgeline::test::sim {
namespace {

/// Each row is a job with its time, kind and work. Gives when each ends.
std::vector<double> endsAt(const QString& unitText, const QString& rows,
                           const QStringList& work = {request("S", "work", "'kind': 'k'")},
                           const std::vector<std::pair<QString, double>>& exact = {}) {
    const qsizetype count = rows.count('[');
    const Project project =
        chainProject(100, {unitText},
                     {line("Jobs",
                           QStringList{timetable("T"), "'type': 'assign', 'set': {'all': 'all + 1', 'n': 'all'}"} +
                               work + QStringList{assign("ends[n]", "time")},
                           "'attributes': {'k': 0, 'work': 0, 'n': 0}")},
                     "'variables': {'all': 0, 'ends': [" + QStringList(count, "-1").join(", ") + "]}",
                     tables({table("T", "'time', 'k', 'work'", rows)}));
    if (!exact.empty())
        expectValues(project, exact);
    return valuesOf(project, textsOf(firstIndices(static_cast<std::size_t>(count)),
                                     [](std::size_t i) { return indexedName("ends", i + 1); }));
}

using Times = std::vector<double>;
const QString changeOver = "'setup': '2 * (kind != previous)', 'initialKind': 1";
const QStringList seizing{call("S", "seize", "1", "'kind': 'k'"), delay("work"), call("S", "release", "1")};

TEST(Setups, ComeBeforeTheWorkAndCountAsBusy) {
    const QString jobs = "[0, 1, 1], [0, 2, 1], [0, 1, 1]";
    for (const QStringList& work : {QStringList{request("S", "work", "'kind': 'k'")}, seizing}) {
        EXPECT_EQ(endsAt(server("S", changeOver), jobs, work,
                         {{"S.setups", 2}, {"S.setupShare", 0.04}, {"S.utilization", 0.07}, {"S.waiting", 5.0 / 3}}),
                  (Times{1, 4, 7}));
        EXPECT_EQ(endsAt(server("S", changeOver + ", 'order': 'kind != previous'"), jobs, work), (Times{1, 5, 2}));
        // A failure from 2 to 5 interrupts the set-up.
        EXPECT_EQ(endsAt(server("S", changeOver + ", 'failure': {'after': 'if(all > 0, 99, 2)', 'duration': 3}"), jobs,
                         work, {{"S.setupShare", 4.0 / 97}}),
                  (Times{1, 7, 10}));
    }
    EXPECT_EQ(endsAt(server("S", changeOver + ", 'speed': 0.5"), jobs), (Times{2, 6, 10}));
    EXPECT_EQ(endsAt(server("S", changeOver + ", 'speed': '0.5 + 0 * load'"), jobs), (Times{2, 6, 10}));
}

TEST(Setups, EachPlaceRemembersItsKind) {
    EXPECT_EQ(endsAt(server("S", changeOver + ", 'capacity': 2"), "[0, 2, 1], [5, 1, 1], [7, 2, 1], [7, 2, 1]"),
              (Times{3, 6, 8, 10}));
    // The job that was preempted must be set up again.
    EXPECT_EQ(endsAt(server("S", changeOver + ", 'discipline': 'preemptive'"), "[0, 1, 4], [1, 2, 1]",
                     {request("S", "work", "'kind': 'k', 'priority': 'k'")}),
              (Times{9, 4}));
}

TEST(Setups, AnOrderReadsTheAmountAndTheWait) {
    const QString jobs = "[0, 0, 5], [1, 0, 3], [2, 0, 1], [3, 0, 2]";
    EXPECT_EQ(endsAt(server("S", "'order': 'amount'"), jobs), (Times{5, 11, 6, 8}));
    EXPECT_EQ(endsAt(server("S", "'order': 'waited'"), jobs), (Times{5, 11, 8, 7}));
}

TEST(Shifts, PauseTheLatestWorkWhichResumesFirst) {
    const QString shifts = "'schedule': {'pause': true, 'steps': [[0, 2], [3, 1], [6, 0], [10, 1]]}";
    for (const QStringList& work : {QStringList{request("S", "work")}, seizing})
        EXPECT_EQ(endsAt(server("S", shifts), "[0, 0, 5], [1, 0, 4], [2, 0, 1]", work,
                         {{"S.utilization", 10.0 / 99}, {"S.waiting", 3}}),
                  (Times{5, 11, 12}));
    EXPECT_EQ(endsAt(server("S", shifts), "[0, 0, 6], [0, 0, 3]"), (Times{6, 3}));
    // A set-up goes on where it was left.
    EXPECT_EQ(endsAt(server("S", shifts + ", " + changeOver), "[5, 2, 1]"), (Times{12}));
}

TEST(Downtime, ComesAfterACountOfServices) {
    const QString jobs = "[0, 0, 1], [0, 0, 1], [0, 0, 1], [0, 0, 1], [0, 0, 1]";
    for (const char* key : {"failure", "maintenance"})
        for (const QStringList& work : {QStringList{request("S", "work")}, seizing})
            EXPECT_EQ(endsAt(server("S", QString("'%1': {'basis': 'count', 'after': 2, 'duration': 10}").arg(key)),
                             jobs, work),
                      (Times{1, 2, 13, 14, 25}));
    const QString uneven = "[0, 0, 1], [0, 0, 4], [0, 0, 1]",
                  once = "{'basis': 'count', 'after': 'if(all > 0, 9, 1)', 'duration': 10}";
    EXPECT_EQ(endsAt(server("S", "'capacity': 2, 'failure': " + once), uneven), (Times{1, 14, 12}));
    EXPECT_EQ(endsAt(server("S", "'capacity': 2, 'maintenance': " + once), uneven), (Times{1, 4, 15}));
}

TEST(Downtime, OfOnePlaceLeavesTheOthersAtWork) {
    EXPECT_EQ(
        endsAt(server("S",
                      "'capacity': 2, 'maintenance': {'basis': 'count', 'after': 1, 'duration': 10, 'perPlace': true}"),
               "[0, 0, 1], [0, 0, 4], [0, 0, 1], [0, 0, 1]", {request("S", "work")},
               {{"S.availability", 0.8}, {"S.maintenances", 4}, {"S.utilization", 7.0 / 160}}),
        (Times{1, 4, 12, 15}));
    for (const QStringList& work : {QStringList{request("S", "work")}, seizing})
        EXPECT_EQ(
            endsAt(server("S",
                          "'capacity': 2, 'failure': {'basis': 'busy', 'after': 3, 'duration': 10, 'perPlace': true}"),
                   "[0, 0, 4], [2, 0, 2], [5, 0, 2]", work),
            (Times{14, 4, 17}));
    // Three machines that fail alone are available as one is.
    expectMeans(chainProject(1e5,
                             {server("S", "'capacity': 3, 'failure': {'after': 'exponential(8)', 'duration': "
                                          "'exponential(2)', 'perPlace': true}")},
                             {line("Jobs", {every("1"), request("S", "1")})}),
                {{"S.availability", 0.8}, {"S.failures", 3e4}, {"S.utilization", 1 / 2.4}});
}

QString fleet(const QString& more) {
    return unit("S", "fleet", "'distances': 'Ways'" + more);
}

/// A row's `k` is where the load is, and its `work` where that goes.
Project transports(const QString& unitText, const QString& rows,
                   const QString& ways = "[0, 10, 4], [10, 0, 7], [4, 8, 0]") {
    return chainProject(
        100, {unitText},
        {line("Jobs", {timetable("T"), call("S", "carry", "'k', 'work'"), assign("ends", "100 * ends + time")},
              "'attributes': {'k': 0, 'work': 0}")},
        "'variables': {'ends': 0}",
        tables({table("Ways", "'Quay', 'Yard', 'Gate'", ways), table("T", "'time', 'k', 'work'", rows)}));
}

TEST(Fleets, DriveEmptyLoadDriveAndStay) {
    const QString twice = "[0, 'Quay', 'Yard'], [0, 'Quay', 'Yard']";
    expectValues(transports(fleet(""), twice), {{"ends", 1030},
                                                {"S.distance", 30},
                                                {"S.emptyShare", 1.0 / 3},
                                                {"S.utilization", 0.3},
                                                {"S.waiting", 5},
                                                {"during(S.distance, 5, 12)", 7},
                                                {"during(S.emptyShare, 5, 15)", 0.5}});
    expectValues(transports(fleet(", 'speed': 2, 'loading': 1, 'unloading': 3, 'home': 'Gate', 'busyCost': 2"), twice),
                 {{"ends", 1125}, {"S.cost", 50}});
    // The second vehicle is still at home, and the first is then the nearer to the yard.
    expectValues(transports(fleet(", 'size': 2"), "[0, 1, 2], [20, 3, 1], [40, 2, 3]"), {{"ends", 102847}});
}

TEST(Fleets, ServeTheOldestOrTheNearest) {
    const QString rows = "[0, 1, 2], [1, 1, 3], [2, 2, 3]";
    expectValues(transports(fleet(""), rows), {{"ends", 102439}});
    expectValues(transports(fleet(", 'discipline': 'nearest'"), rows), {{"ends", 101725}});
}

TEST(Fleets, StandStillInDowntimeAndBreaks) {
    const QString twice = "[0, 1, 2], [0, 1, 2]";
    expectValues(transports(fleet(", 'failure': {'after': 'if(ends > 0, 999, 10)', 'duration': 5}"), twice),
                 {{"ends", 1035}, {"S.distance", 30}});
    expectValues(
        transports(fleet(", 'size': 2, 'schedule': {'pause': true, 'steps': [[0, 2], [4, 0], [20, 1]]}"), twice),
        {{"ends", 2632}, {"S.distance", 20}});
}

TEST(Fleets, OneVehicleIsAQueueWithOneServer) {
    // Each job is fetched from 1 or 4 away, loaded in 2, and brought home.
    const Project project =
        chainProject(4e5, {fleet(", 'loading': 2")},
                     {line("Jobs", {every("exponential(14)"), call("S", "carry", "'2 + bernoulli(0.5)', 1")})}, {},
                     tables({table("Ways", "'a', 'b', 'c'", "[0, 1, 4], [1, 0, 5], [4, 5, 0]")}));
    // Pollaczek and Khinchine, for times of 4 and 10 at a load of a half.
    expectMeans(project, {{"S.waiting", 58.0 / 14}, {"S.utilization", 0.5}});
}

TEST(Fleets, BadInputNamesItsPlace) {
    expectComplaint(transports(fleet(""), "[0, 1, 2]", "[0, 1, 2], [1, 0, 3]"), {"S", "square"});
    expectComplaint(transports(fleet(""), "[0, 1, 2]", "[0, 1, 2], [1, 0, -3], [1, 1, 0]"), {"Row 2"});
    expectComplaint(transports(fleet(", 'home': 4"), "[0, 1, 2]"), {"home", "index 4"});
    expectComplaint(transports(fleet(""), "[7, 1, 4]"), {"Jobs.E1", "time 7", "index 4"});
}

} // namespace

} // namespace ridgeline::test::sim
