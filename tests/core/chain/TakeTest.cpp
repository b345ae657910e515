#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

// Every figure here is worked out by hand, or is a formula of queueing theory.
namespace ridgeline::test::sim {
namespace {

const QString store = "'id': 'Roads', 'type': 'wait', 'until': 0";

Project harbour(const QString& take, const QStringList& after = {}, const QString& waiting = store) {
    return chainProject(
        100, {server("Pilot", "'capacity': 0")},
        {line("Ships", {timetable("T"), waiting, "'id': 'Berth', " + assign("seen", "1000 * seen + size")},
              "'attributes': {'size': 0}"),
         line("Lock", QStringList{once(5), "'type': 'take', 'from': 'Ships.Roads', 'result': 'got'" + take} + after,
              "'attributes': {'used': 0}")},
        "'variables': {'seen': 0, 'got': 0}", tables({table("T", "'time', 'size'", "[0, 40], [1, 30], [2, 20]")}));
}

const QString fitting = ", 'where': 'used + other.size <= 60', 'set': {'used': 'used + other.size'}";

TEST(Take, TakesThoseThatFit) {
    for (const QString& waiting : {store, "'id': 'Roads', " + request("Pilot", "1")}) {
        expectValues(harbour(fitting + ", 'to': 'Berth'", {}, waiting), {{"seen", 40'020},
                                                                         {"got", 2},
                                                                         {"Ships.Roads.waiting", 4},
                                                                         {"Ships.Roads.lost", 0},
                                                                         {"Ships.Roads.unfinished", 1},
                                                                         {"Ships.turnaround", 4}});
        expectValues(
            harbour(", 'to': 'Berth', 'orderBy': 'other.size', 'count': 2, 'set': {'other.size': 'other.size + 1'}", {},
                    waiting),
            {{"seen", 21'031}});
        expectValues(harbour(", 'to': 'Berth', 'count': 0", {}, waiting), {{"got", 0}});
    }
    expectValues(harbour(", 'to': 'Berth'", {}, "'id': 'Roads', " + request("Pilot", "1")),
                 {{"Pilot.lost", 0}, {"Pilot.count", 0}, {"Pilot.unfinished", 0}, {"Pilot.waiting", 4}});
}

TEST(Take, RidersGoOnAtTheSplit) {
    expectValues(
        harbour(fitting,
                {delay("7"), "'type': 'take', 'from': 'Ships.Roads'", delay("1"), "'type': 'split'", delay("2")}),
        {{"seen", 40'020'030}, {"Ships.turnaround", 12}, {"Lock.turnaround", 10}, {"Ships.Roads.waiting", 19.0 / 3}});
    expectComplaint(harbour(fitting), {"Lock.Done", "time 5", "still ride"});
    // Riders who are past the limit at the end are late.
    expectValues(harbour(fitting, {delay("500"), "'type': 'split'"}),
                 {{"within(Ships.turnaround, 50)", 0}, {"Ships.unfinished", 3}});
}

TEST(Take, AQueueCanBeWaitedFor) {
    const Project bus =
        chainProject(20.5, {},
                     {line("People", {every("1"), store}),
                      line("Bus", {once(0), "'id': 'Idle', 'type': 'wait', 'until': 'People.Roads.queue >= 4'",
                                   "'type': 'take', 'from': 'People.Roads', 'to': 'Done', 'next': 'Idle'"})});
    expectValues(bus, {{"People.count", 20}, {"People.turnaround", 1.5}});
}

TEST(Take, IsKnownToTheWarnings) {
    const auto picked = [](const QString& pickers) {
        return chainProject(
            20, {},
            {line("Parts", {every("1"), "'id': 'Roads', 'type': 'wait', 'until': 0, 'next': 'Done'",
                            "'id': 'Pack', " + delay("1")}),
             line("Pickers", {pickers, "'type': 'take', 'from': 'Parts.Roads', 'to': 'Pack', 'count': 1"})});
    };
    EXPECT_EQ(complaintOf(picked(every("2"))), "");
    expectComplaint(picked(once(3)), {"stuck at Parts.Roads"});
    EXPECT_FALSE(complaintOf(harbour("", {"'type': 'split'"})).contains("split"));
    expectComplaint(harbour(", 'to': 'Berth'", {"'type': 'split'"}), {"none to split"});
    expectComplaint(harbour(", 'to': 'Nowhere'"), {"Lock > E1", "'Nowhere'"});
    expectComplaint(harbour(", 'to': 'Berth'", {}, "'id': 'Roads', " + delay("1")), {"Nothing can be taken"});
}

TEST(Spawn, StartsCopiesThatCountFromThen) {
    const Project project = chainProject(
        100, {server("S")},
        {line("Jobs",
              {once(1), delay("2"), "'type': 'spawn', 'to': 'Box', 'count': 3, 'number': 'n', 'next': 'Gone'",
               "'id': 'Gone', 'type': 'sink'", "'id': 'Box', " + request("S", "n * size[2]")},
              "'attributes': {'n': 0, 'size': [0, 2]}")},
        "'endWhenEmpty': true");
    expectValues(project, {{"Jobs.count", 4},
                           {"Jobs.Done.turnaround", 20.0 / 3},
                           {"Jobs.Gone.turnaround", 2},
                           {"model.endTime", 15},
                           {"Jobs.population", 22.0 / 15}});
    EXPECT_EQ(complaintOf(project), "");
}

TEST(Spawn, InAServiceTheNewProcessEndsThere) {
    const QString type =
        "'unitTypes': [{'name': 'Shop', 'services': [" +
        line("order",
             {"'type': 'entry'", "'type': 'spawn', 'to': 'Ship', 'next': 'Done'", "'id': 'Ship', " + delay("days")},
             "'parameters': ['days']") +
        "]}]";
    expectValues(chainProject(10, {unit("A", "Shop", {})},
                              {line("Jobs", {every("2", "'first': 0"), call("A", "order", "3")})}, type),
                 {{"Jobs.count", 6},
                  {"Jobs.turnaround", 0},
                  {"A.unfinished", 2},
                  {"A.order.Ship.count", 4},
                  {"within(A.turnaround, 1)", 6.0 / 11}});
}

TEST(Fork, RunsEachBranchSoManyTimes) {
    for (const int copies : {0, 1, 3})
        expectValues(
            chainProject(100, {server("S")},
                         {line("Jobs",
                               {once(0), QString("'type': 'fork', 'copies': 'n', 'branches': ['A', 'B'], 'join': 'J'"),
                                "'id': 'A', 'next': 'J', " + delay("1"), "'id': 'B', " + request("S", "2"),
                                "'id': 'J', 'type': 'join'"},
                               QString("'attributes': {'n': %1}").arg(copies))}),
            {{"Jobs.turnaround", 2.0 * copies}, {"Jobs.A.count", copies}, {"Jobs.count", 1}});
}

} // namespace

} // namespace ridgeline::test::sim
