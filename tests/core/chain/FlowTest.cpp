#include "core/chain/engine/Meters.h"
#include "core/eval/Trace.h"
#include "tests/core/chain/Models.h"

#include <cmath>
#include <gtest/gtest.h>

namespace ridgeline::test::sim {
namespace {

QString altering(const QString& name, double time, const QString& change, const QString& more = {}) {
    return line(name, {once(time), call("C", "alter", change, more)});
}

TEST(Counter, GrantsWhatFitsAndRetriesTheOldestFirst) {
    const Replication r(chainProject(10, {counter("C", "0", "10", "1")},
                                     {altering("Big", 1, "-3"), altering("Small", 2, "-1"), altering("Two", 3, "-2"),
                                      altering("One", 4, "-1"), altering("Fill", 5, "2"), altering("More", 7, "4")}));
    EXPECT_EQ(r["Small.turnaround"], 0);
    EXPECT_EQ(r["Two.turnaround"], 2);
    EXPECT_EQ(r["Big.turnaround"], 6);
    EXPECT_EQ(r["One.turnaround"], 3);
    EXPECT_EQ(r["C.level"], 0.2);
    EXPECT_EQ(r["C.maxLevel"], 1);
}

TEST(Counter, AVectorChangesAsAWhole) {
    const Replication r(chainProject(10, {counter("C", "0, 0", "5, 5", "5, 0")},
                                     {altering("Both", 0, "-1, -1"), altering("Add", 4, "0, 2"),
                                      line("Try", {once(1), call("C", "alterOrSkip", "-1, 6", "'result': 'done'")})},
                                     "'variables': {'done': 7}"));
    EXPECT_EQ(r["Both.turnaround"], 4);
    EXPECT_EQ(r["done"], 0);
    EXPECT_EQ(r["C.level1"], 4.4);
    EXPECT_EQ(r["C.level2"], 0.6);
    EXPECT_EQ(r["C.lost"], 1);
}

TEST(Counter, RoomThatIsFreedAtAnInstantAdmitsItsArrival) {
    const Replication r(chainProject(
        100, {counter("C", "0", "1", "0")},
        {line("J",
              {every("2"), call("C", "alterOrSkip", "1", "'result': 'ok'"),
               "'type': 'branch', 'cases': [{'when': 'not ok', 'next': 'Lost'}]", delay("2"), call("C", "alter", "-1")},
              "'attributes': {'ok': 0}")}));
    EXPECT_EQ(r["J.Lost.count"], 0);
    EXPECT_EQ(r["J.Done.count"], 49);
}

TEST(Counter, ANewRequestComesAfterTheReleaseOfItsInstant) {
    const Replication r(chainProject(10, {counter("C", "0", "9", "1")},
                                     {altering("Old", 0, "-2"),
                                      line("New", {once(0), delay("5"), call("C", "alter", "-1", patience("1"))}),
                                      line("Back", {once(1), delay("4"), call("C", "alter", "1")})}));
    EXPECT_EQ(r["Old.turnaround"], 5);
    EXPECT_EQ(r["New.Lost.turnaround"], 6);
}

TEST(Source, FirstCountAndBatch) {
    const auto count = [](const QString& more) {
        return Replication(chainProject(10, {}, {line("J", {every("2", more)})}))["J.count"];
    };
    EXPECT_EQ(count({}), 5);
    EXPECT_EQ(count("'first': 0"), 6);
    EXPECT_EQ(count("'count': 3"), 3);
    EXPECT_EQ(count("'count': 0"), 0);
    EXPECT_EQ(count("'batch': 3"), 15);
    EXPECT_EQ(count("'batch': 3, 'count': 7"), 7);
    EXPECT_EQ(count("'batch': 'time > 5'"), 3);
}

TEST(Source, ATimetableRepeatsAndSetsAttributes) {
    const Replication r(chainProject(
        22, {},
        {line("J", {"'type': 'source', 'timetable': 'T', 'period': 10", "'type': 'tally', 'value': 'time * twice'"},
              "'attributes': {'size': 0, 'twice': '2 * size'}")},
        {},
        "'tables': [{'name': 'T', 'columns': ['at', 'count', 'size'], 'rows': [[1, 2, 5], [4, 0, 9], [7, 1, 3]]}]"));
    EXPECT_EQ(r["J.count"], 8);
    EXPECT_EQ(r["J.E1.total"], 2 * (2 * 5 * (1 + 11 + 21) + 3 * (7 + 17)));
}

TEST(Wait, LetsOneGoAtATimeAndMayTimeOut) {
    const Replication r(
        chainProject(20, {},
                     {line("J", {every("1", "'count': 3"), "'type': 'wait', 'until': 'stock > 0', " + patience("10"),
                                 assign("stock", "stock - 1")}),
                      line("Supply", {once(5), assign("stock", "2")})},
                     "'variables': {'stock': 0}"));
    EXPECT_EQ(r["J.Done.turnaround"], 3.5);
    EXPECT_EQ(r["J.Lost.turnaround"], 10);
    EXPECT_EQ(r["stock"], 0);
    EXPECT_EQ(r["stock.max"], 0);
}

TEST(Wait, ReadsAttributesAndTheStateOfUnits) {
    const Replication r(
        chainProject(20, {server("S")},
                     {line("W", {every("0.25", "'count': 2"), "'type': 'wait', 'until': 'S.queue >= needs'"},
                           "'attributes': {'needs': 'if(time < 0.3, 3, 1)'}"),
                      line("J", {every("1"), request("S", "100")})}));
    EXPECT_EQ(r["W.maxTurnaround"], 4 - 0.25);
    EXPECT_EQ(r["W.turnaround"], (3.75 + 1.5) / 2);
}

TEST(Gather, ABatchIsServedOnceAndSplits) {
    // Arrivals at 1 to 5: three leave at 3, and two when the patience of the fourth ends at 8.
    const Replication r(
        chainProject(100, {server("Oven")},
                     {line("J",
                           {every("1", "'count': 5"), "'type': 'gather', 'size': 3, 'patience': 4, 'result': 'n'",
                            request("Oven", "n"), "'type': 'split'", "'type': 'tally', 'value': 'n'"},
                           "'attributes': {'n': 0}")}));
    EXPECT_EQ(r["Oven.count"], 2);
    EXPECT_EQ(r["J.E4.total"], 3 * 3 + 2 * 2);
    EXPECT_EQ(r["J.turnaround"], (5 + 4 + 3 + 6 + 5) / 5.0);
}

TEST(Gather, BatchesNestAndEndTogetherAtASink) {
    const Replication r(
        chainProject(100, {},
                     {line("J", {every("1", "'count': 12"), "'type': 'gather', 'size': 2",
                                 "'type': 'gather', 'size': 3", delay("1"), "'type': 'split'", delay("1")})}));
    EXPECT_EQ(r["J.E3.count"], 2);
    EXPECT_EQ(r["J.E5.count"], 6);
    EXPECT_EQ(r["J.count"], 12);
    EXPECT_EQ(r["J.turnaround"], 4.5);
}

constexpr const char* shopTypes = R"('unitTypes': [
    {'name': 'Bench', 'parameters': {'pace': 1}, 'externals': ['Hands'], 'variables': {'made': 0},
     'services': [{'name': 'make', 'parameters': ['work'], 'attributes': {'own': 'work / pace'}, 'elements': [
        {'id': 'In', 'type': 'entry', 'next': 'Do'},
        {'id': 'Do', 'type': 'call', 'unit': 'Hands', 'service': 'request', 'arguments': ['own'], 'cost': 2, 'next': 'Note'},
        {'id': 'Note', 'type': 'assign', 'set': {'made': 'made + 1'}, 'next': 'Out'},
        {'id': 'Out', 'type': 'sink', 'value': 'own'}]}]},
    {'name': 'Shop', 'parameters': {'pace': 1}, 'externals': ['Staff'],
     'units': [{'name': 'Left', 'type': 'Bench', 'arguments': {'pace': '2 * pace'}, 'externals': {'Hands': 'Staff'}},
               {'name': 'Right', 'type': 'Bench', 'externals': {'Hands': 'Robot'}},
               {'name': 'Robot', 'type': 'server', 'busyCost': 10, 'idleCost': 1}],
     'services': [{'name': 'both', 'parameters': ['work'], 'attributes': {'a': 0, 'b': 0}, 'elements': [
        {'id': 'In', 'type': 'entry', 'next': 'Fork'},
        {'id': 'Fork', 'type': 'fork', 'branches': ['A', 'B'], 'join': 'Join'},
        {'id': 'A', 'type': 'call', 'unit': 'Left', 'service': 'make', 'arguments': ['work'], 'result': 'a', 'next': 'Join'},
        {'id': 'B', 'type': 'call', 'unit': 'Right', 'service': 'make', 'arguments': ['work'], 'result': 'b', 'next': 'Join'},
        {'id': 'Join', 'type': 'join', 'next': 'Out'},
        {'id': 'Out', 'type': 'sink', 'value': '10 * a + b'}]}]}], 'variables': {'got': 0})";

TEST(UnitTypes, NestWithParametersExternalsResultsAndCosts) {
    const Replication r(
        chainProject(20,
                     {"{'name': 'Main', 'type': 'Shop', 'arguments': {'pace': 2}, 'externals': {'Staff': 'Crew'}}",
                      server("Crew", "'busyCost': 100")},
                     {line("J", {once(1), call("Main", "both", "8", "'result': 'got', 'cost': 0.5")})}, shopTypes));
    EXPECT_EQ(r["got"], 28);
    EXPECT_EQ(r["J.turnaround"], 8);
    EXPECT_EQ(r["Main.Left.turnaround"], 2);
    EXPECT_EQ(r["Main.Left.made"], 1);
    EXPECT_EQ(r["Crew.utilization"], 0.1);
    EXPECT_EQ(r["Main.utilization"], 0.4);
    EXPECT_EQ(r["Main.population"], 0.4);
    EXPECT_EQ(r["Main.Robot.cost"], 92);
    EXPECT_EQ(r["Main.cost"], 96);
    EXPECT_EQ(r["J.cost"], 0.5);
    EXPECT_EQ(r["model.cost"], 296.5);
    EXPECT_EQ(r["model.costRate"], 296.5 / 20);
}

TEST(Fork, EachProcessWaitsForItsOwnBranches) {
    // The second process overtakes the first in one branch.
    const Replication r(
        chainProject(100, {},
                     {line("J",
                           {every("1", "'count': 2"), "'type': 'fork', 'branches': ['E2', 'E3'], 'join': 'E4'",
                            delay("long") + ", 'next': 'E4'", delay("2"), "'type': 'join'"},
                           "'attributes': {'long': 'if(time < 2, 10, 1)'}")}));
    EXPECT_EQ(r["J.maxTurnaround"], 10);
    EXPECT_EQ(r["J.turnaround"], 6);
}

TEST(Measures, TheEndOfWarmUpKeepsThePresentLevels) {
    const Replication r(chainProject(
        10, {server("S"), counter("C", "0", "9", "0")},
        {line("J", {every("1", "'count': 3"), call("C", "alter", "1"), request("S", "14")})}, "'warmUp': 10"));
    EXPECT_EQ(r["S.utilization"], 1);
    EXPECT_EQ(r["S.queue"], 1.5);
    EXPECT_EQ(r["C.level"], 3);
    EXPECT_EQ(r["C.count"], 0);
    EXPECT_EQ(r["J.population"], 2.5);
    EXPECT_EQ(r["J.turnaround"], 14);
    EXPECT_EQ(r["J.throughput"], 0.1);
}

TEST(Measures, AMeanOverNothingIsNoData) {
    const Replication r(chainProject(10, {server("S")}, {line("J", {once(20), request("S", "1")})}));
    for (const char* name : {"J.turnaround", "J.maxTurnaround", "S.waiting", "J.E1.waiting"})
        EXPECT_TRUE(std::isnan(r[name])) << name;
    EXPECT_EQ(r["J.throughput"], 0);
}

TEST(Measures, PercentilesAreExactForFewValuesAndCloseForMany) {
    for (const int count : {200, 400'000}) {
        ridgeline::chain::Percentiles percentiles;
        for (int i = 0; i < count; ++i)
            percentiles.add(static_cast<double>(i * 7919LL % count + 1) - count / 4.0);
        for (const double percent : {10.0, 50.0, 95.0, 100.0}) {
            const double exact = (percent / 100 - 0.25) * count;
            EXPECT_NEAR(percentiles.at(percent), exact, count == 200 ? 1e-9 : 0.001 * std::abs(exact));
        }
    }
}

TEST(RandomNumbers, ChangingACapacityLeavesTheArrivalsAlone) {
    const auto draws = [](const QString& settings, const QString& extra) {
        const Replication r(
            chainProject(500, {server("S", settings)},
                         {line("Other", {every(extra), request("S", "exponential(0.1)")}),
                          line("J", {every("exponential(1)"), "'type': 'tally', 'value': 'time + normal(0, 1)'",
                                     request("S", "exponential(1)")})}));
        return r["J.E1.total"];
    };
    const double total = draws("'capacity': 1", "5");
    EXPECT_EQ(draws("'capacity': 3", "5"), total);
    EXPECT_EQ(draws("'discipline': 'random'", "exponential(3)"), total);
}

TEST(Trace, TellsEachMoveWithTheStateAfterIt) {
    const Project project =
        chainProject(10, {server("S")}, {line("J", {every("1", "'count': 2"), request("S", "5", patience("2"))})});
    const QByteArray csv = traceCsv(traceReplication(project, {}, 1, {.from = 2}));
    EXPECT_EQ(csv.toStdString(), "time,process,event,instance,chain,element,unit,queue,busy,capacity,levels\n"
                                 "2,,unitChanged,,,,S,0,1,1,\n"
                                 "2,2,created,,J,E0,,,,,\n"
                                 "2,2,left,,J,E0,,,,,\n"
                                 "2,2,entered,,J,E1,S,0,1,1,\n"
                                 "2,2,waiting,,J,E1,S,1,1,1,\n"
                                 "4,2,timedOut,,J,E1,S,0,1,1,\n"
                                 "4,2,left,,J,E1,S,0,1,1,\n"
                                 "4,2,entered,,J,Lost,,,,,\n"
                                 "4,2,ended,,J,Lost,,,,,\n"
                                 "6,1,left,,J,E1,S,0,0,1,\n"
                                 "6,1,entered,,J,Done,,,,,\n"
                                 "6,1,ended,,J,Done,,,,,\n");
    const Trace cut = traceReplication(project, {}, 1, {.maxEvents = 6});
    EXPECT_EQ(cut.events.size(), 6U);
    EXPECT_TRUE(cut.isCutShort);
    EXPECT_EQ(cut.end, 2);
}

} // namespace
} // namespace ridgeline::test::sim
