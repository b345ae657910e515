#include "core/io/Json.h"
#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

// Every figure here is worked out by hand, or is a formula of queueing theory.
namespace ridgeline::test::sim {
namespace {

Project withLists(const QStringList& elements = {}, const QString& inModel = {}) {
    return chainProject(
        10, {}, {line("Jobs", QStringList{once(0)} + elements, "'attributes': {'own': [1, 2, 'own0'], 'k': 2}")},
        "'timeUnit': 'min', 'variables': {'own0': 7, 'stock': [4, 0, 2], 'x': 0}" + inModel,
        "'parameters': {'price': [3, 1, 3]}, 'factors': [{'name': 'staff', 'size': 3, 'lower': [0, 1, 2], 'upper': 9, "
        "'start': [5, 6, 7]}], " +
            tables({table("Route", "'machine', 'mean'", "[3, 0.5], [1, 0.25]")}));
}

TEST(Lists, AreReadByIndexAndFolded) {
    expectValues(withLists(), {{"Route.machine[2]", 1},
                               {"Route[1, 2]", 0.5},
                               {"rows(Route)", 2},
                               {"price[2]", 1},
                               {"stock[3]", 2},
                               {"staff[2]", 6},
                               {"sum(i, 1, 3, price[i] * staff[i])", 42},
                               {"sum(i, 2, 1, 1)", 0},
                               {"minOf(i, 1, 3, stock[i])", 0},
                               {"maxOf(i, 1, 3, stock[i].mean)", 4},
                               {"argMax(i, 1, 3, price[i])", 1},
                               {"argMin(j, 1, 3, stock[j])", 2},
                               {"sum(i, 1, 3, sum(j, i, 3, j))", 14},
                               {"sum(i, 1, staff[1] - 3, stock[i])", 4},
                               {"sum(i, 1, stock[1], i)", 10}});
}

TEST(Lists, AreSetByIndex) {
    const Project project =
        withLists({"'type': 'assign', 'set': {'stock[k]': 'own[3]', 'own[k - 1]': 5, 'stock[3]': 'own[1]'}", delay("4"),
                   assign("stock[k]", "0"),
                   assign("x", "sum(i, 1, k + 1, own[i] * Route.mean[min(i, 2)]) + argMin(i, 1, 3, stock[i])")});
    expectValues(
        project,
        {{"stock[2]", 0}, {"stock[2].mean", 2.8}, {"stock[2].max", 7}, {"stock[3]", 5}, {"x", 2.5 + 0.5 + 1.75 + 2}});
}

TEST(Lists, AnIndexOutOfRangeNamesTheElementAndTheTime) {
    for (const char* text :
         {"stock[k + 2]", "own[k - 2]", "Route.mean[k + 1]", "Route[1, k + 1]", "price[k / 4]", "staff[2 * k]"})
        expectComplaint(withLists({delay("3"), assign("x", text)}), {"Jobs.E2", "time 3", "out of range"});
    expectComplaint(withLists({assign("stock[2 * k]", "1")}), {"Jobs.E1", "index 4", "'stock'"});
    expectComplaint(withLists({assign("x", "stock[4]")}), {"Jobs > E1", "index 4"});
    expectComplaint(withLists({assign("x", "stock")}), {"stock[1]"});
    expectComplaint(withLists({assign("stock", "1")}), {"stock[1]"});
    expectComplaint(withLists({assign("x", "k[1]")}), {"takes no index"});
    expectComplaint(withLists({assign("x", "minOf(i, k, 1, i)")}), {"Jobs.E1", "empty"});
    expectComplaint(withLists({assign("x", "sum(i, 1, k * 1e9, i)")}), {"Jobs.E1", "limit"});
    expectComplaint(withLists(), {"out of range"}, "stock[4]");
    expectComplaint(withLists(), {"stock[1]"}, "stock");
    EXPECT_EQ(
        complaintOf(withLists({assign("x", "if(k > 2, stock[k + 2], 0)")}), "if(staff[1] > 5, stock[staff[1]], 0)"),
        "");
}

TEST(Lists, TimesHaveUnitsAndSharesArePercentages) {
    expectValues(withLists(), {{"4 min", 4},
                               {"1.5 h", 90},
                               {"2 d", 2880},
                               {"30 s", 0.5},
                               {"1 week", 10080},
                               {"min(2h, 200)", 120},
                               {"70%", 0.7},
                               {"7 % -2", -1},
                               {"(70%) - 0.1", 0.6},
                               {"50% * 4", 2},
                               {"if(70% < 1 and 5%, 1%, 0)", 0.01},
                               {"7 % 4", 3},
                               {"7%4", 3}});
    EXPECT_EQ(valuesOf(withLists(), {"0.7%"})[0], 0.007);
    expectComplaint(withLists(), {"remainder"}, "70% - 0.1");
    EXPECT_EQ(complaintOf(withLists(), "7 % -2"), "");
    Project inShifts = withLists();
    inShifts.model.chain.timeUnit = "shift";
    expectComplaint(inShifts, {"time unit must be"}, "4 min");
}

TEST(Lists, AUnitTypeTakesAListOrItsName) {
    const QString type = "'unitTypes': [{'name': 'Cell', 'parameters': {'times': [1]}, 'services': [" +
                         line("work", {"'type': 'entry'", delay("sum(i, 1, rows(times), times[i])")}) + "]}]";
    expectValues(
        chainProject(20,
                     {unit("A", "Cell", "'arguments': {'times': [1, 2]}"),
                      unit("B", "Cell", "'arguments': {'times': 'given'}"), unit("C", "Cell", {})},
                     {line("Jobs", {once(0), call("A", "work", ""), call("B", "work", ""), call("C", "work", "")})},
                     type, "'parameters': {'given': [2, 2, 2]}"),
        {{"A.turnaround", 3}, {"B.turnaround", 6}, {"C.turnaround", 1}});
}

TEST(Lists, WordsInATableNameMembersPlacesAndClasses) {
    const auto shop = [](const QString& secondMachine, const QString& moreUnits = {}) {
        return chainProject(
            100,
            {server("Lathe"), server("Mill"), unit("Machines", "group", "'members': ['Lathe', 'Mill']") + moreUnits},
            {line(
                "Jobs",
                {timetable("Orders"), request("Machines", "Route.mean[product]", "'index': 'Route.machine[product]'")},
                "'attributes': {'product': 0}, 'by': 'product'")},
            {},
            tables({table("Route", "'product', 'machine', 'mean'",
                          "['Gear', 'Mill', 2], ['Shaft', '" + secondMachine + "', 3]"),
                    table("Orders", "'time', 'product'", "[0, 'Shaft'], [1, 'Gear'], [2, 'Shaft']")}));
    };
    expectValues(shop("Lathe"), {{"Lathe.count", 2},
                                 {"Machines[Mill].count", 1},
                                 {"Jobs[Shaft].turnaround", 3.5},
                                 {"Jobs[1].turnaround", 2},
                                 {"Machines.Mill", 2}});
    EXPECT_EQ(Replication(shop("Lathe"))["Jobs[Gear].throughput"], 0.01);
    expectComplaint(shop("Lath"), {"rows[1]", "'Lath'", "Did you mean 'Lathe'"});
    const QString reversed = ", " + unit("Others", "group", "'members': ['Mill', 'Lathe']");
    expectComplaint(shop("Lathe", reversed), {"numbered differently", "Machines.Mill"});
    expectValues(shop("Machines.Lathe", reversed), {{"Lathe.count", 2}});
}

TEST(Lists, NoNewWordTakesANameFromAUser) {
    // As the first release ran it: its unit types and names mean what they meant.
    const QString types =
        "'variables': {'distance': 2, 'other': 1}, 'unitTypes': [{'name': 'group', 'units': [" +
        unit("Inner", "conveyor", "'arguments': {'length': 'kind'}") + "], 'services': [" +
        line("take", {"'type': 'entry'", call("Inner", "carry", "")}) +
        "]}, {'name': 'conveyor', 'parameters': {'length': 1}, 'variables': {'setups': 9}, 'services': [" +
        line("carry", {"'type': 'entry'", delay("length")}) + "]}]";
    const Project project = chainProject(
        100, {unit("Cell", "group", {}), server("S", "'speed': 'copy'")},
        {line("Jobs", {once(0), call("Cell", "take", ""), request("S", "sum * min + h % d + distance * other + i")})},
        types,
        "'parameters': {'sum': 1, 'copy': 2, 'kind': 3, 'min': 4, 'h': 5, 'd': 3, 'i': 2, 'rows': 1, 'during': 1}");
    expectValues(
        project,
        {{"Jobs.turnaround", 3 + 5}, {"Cell.Inner.setups", 9}, {"i + rows + during", 4}, {"sum(i, 1, 3, i) + i", 8}});
    EXPECT_EQ(projectFromJson(projectToJson(project)), project);
}

} // namespace

} // namespace ridgeline::test::sim
