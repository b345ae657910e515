#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

// Every figure here is worked out by hand, or is a formula of queueing theory.
namespace ridgeline::test::sim {
namespace {

QString arrivals(const QString& rows) {
    return tables({table("T", "'time', 'work'", rows)});
}

/// `seen` gets the number of each unit that was chosen, as a digit.
Project atDesks(const QStringList& units, const QString& how, const QString& rows, const QString& amount = "work") {
    return chainProject(
        100, units,
        {line("Jobs",
              {timetable("T"), request("Desk", amount, "'chosen': 'desk'" + how), assign("seen", "10 * seen + desk")},
              "'attributes': {'work': 0, 'desk': 0}")},
        "'variables': {'seen': 0}", arrivals(rows));
}

TEST(Copies, AreChosenByEachRule) {
    const QStringList desks{server("Desk", "'copies': 2")};
    const QString rows = "[0, 10], [1, 2], [2, 4], [4, 1]";
    expectValues(atDesks(desks, "", rows), {{"seen", 2221},
                                            {"Desk.waiting", 1},
                                            {"Desk[1].count", 1},
                                            {"Desk.queue", 0.04},
                                            {"Desk[2].queue", 0},
                                            {"Desk.utilization", 0.085},
                                            {"Desk.turnaround", 5.25},
                                            {"Desk.maxPopulation", 3},
                                            {"Desk.availability", 1}});
    expectValues(atDesks(desks, ", 'choose': 'shortest'", rows), {{"seen", 2211}, {"Desk[1].waiting", 4}});
    expectValues(atDesks(desks, ", 'choose': 'cyclic'", "[0, 1], [2, 1], [4, 1]"), {{"seen", 121}});
    expectValues(atDesks(desks, ", 'index': 'argMin(i, 1, 2, Desk[i].queue + Desk[i].busy)'", rows), {{"seen", 2211}});
    expectValues(atDesks({server("Desk", "'copies': 2, 'speed': 'copy'")}, "", "[0, 4], [0, 4]"),
                 {{"Desk[1].turnaround", 4}, {"Desk[2].turnaround", 2}});
}

TEST(Copies, TheWorkMayHangOnWhichWasChosen) {
    expectValues(atDesks({server("Desk", "'copies': 2")}, "", "[0, 0], [0, 0], [0, 0]", "5 - desk"),
                 {{"seen", 212}, {"Jobs.maxTurnaround", 6}});
}

TEST(Copies, FirstFreeIsOneQueueAndRandomIsSeveral) {
    const auto bank = [](const QString& unitFields, const QString& how) {
        return chainProject(1e5, {server("Desk", unitFields)},
                            {line("Jobs", {every("exponential(0.5)"), request("Desk", "exponential(1)", how)})},
                            "'warmUp': 100");
    };
    // Erlang's formula for three servers at a load of 2: 4/9 have to wait.
    expectMeans(bank("'copies': 3", ""),
                {{"Desk.waiting", 4.0 / 9}, {"Desk.queue", 8.0 / 9}, {"Desk.utilization", 2.0 / 3}});
    expectMeans(bank("'copies': 3", "'choose': 'random'"),
                {{"Desk.waiting", 2}, {"Desk[2].population", 2}, {"Desk.population", 6}});
    for (const char* discipline : {"fifo", "lifo", "priority"}) {
        const QString rule = QString(", 'discipline': '%1'").arg(discipline), rank = "'priority': 'bernoulli(0.3)'";
        const QStringList measures{"Jobs.turnaround", "Desk.maxWaiting", "Desk.queue", "Desk.busy"};
        const std::vector<double> copies = valuesOf(bank("'copies': 3" + rule, rank), measures),
                                  places = valuesOf(bank("'capacity': 3" + rule, rank), measures);
        for (std::size_t i = 0; i < copies.size(); ++i)
            EXPECT_NEAR(copies[i], places[i], 1e-9) << discipline << i;
    }
}

TEST(Copies, MayBeAFactor) {
    Project project = chainProject(10, {server("Desk", "'copies': 'n', 'idleCost': 1")},
                                   {line("Jobs", {once(0), request("Desk", "5")})}, {},
                                   "'factors': [{'name': 'n', 'type': 'integer', 'lower': 1, 'upper': 9}]");
    for (const int n : {1, 4}) {
        project.factors[0].start = n;
        expectValues(project, {{"sum(i, 1, n, Desk[i].cost)", 10.0 * n - 5},
                               {"model.cost", 10.0 * n - 5},
                               {"if(n > 2, Desk[3].count, 7)", n > 2 ? 0 : 7}});
    }
    expectComplaint(project, {"Desk[5].queue", "out of range"}, "Desk[n + 1].queue");
}

TEST(Groups, AFreedPlaceGoesByItsOwnDisciplineAmongAllWhoWait) {
    const auto ends = [](const QString& discipline) {
        return valuesOf(
            chainProject(100,
                         {unit("G", "group", "'members': ['A', 'B']"), server("A"), server("B", discipline),
                          unit("H", "group", "'members': ['B']")},
                         {line("First", {once(0), request("G", "50")}), line("Second", {once(0), request("G", "10")}),
                          line("ViaG", {once(1), request("G", "1")}),
                          line("Direct", {once(2), request("B", "1", "'priority': 0")}),
                          line("ViaH", {once(3), request("H", "1", "'priority': 0")})}),
            {"1 + ViaG.turnaround", "2 + Direct.turnaround", "3 + ViaH.turnaround", "G[2].count", "G.count"});
    };
    EXPECT_EQ(ends(""), (std::vector<double>{11, 12, 13, 4, 5}));
    EXPECT_EQ(ends("'discipline': 'lifo'"), (std::vector<double>{13, 12, 11, 4, 5}));
    EXPECT_EQ(ends("'order': 'abs(waited - 8.4)'"), (std::vector<double>{13, 11, 12, 4, 5}));
}

TEST(Groups, AReleaseGivesBackWhatIsHeld) {
    const auto holding = [](const QString& released, const QString& how = {}) {
        return chainProject(100, {server("Berth", "'copies': 2")},
                            {line("Ships",
                                  {every("1", "'first': 0, 'count': 2"), call("Berth", "seize", "", "'chosen': 'b'"),
                                   delay("5"), call("Berth", "release", released, how)},
                                  "'attributes': {'b': 0}"),
                             line("Late", {once(2), call("Berth", "seize", "1", patience("9")), delay("1"),
                                           call("Berth", "release", "")})});
    };
    for (const Project& project : {holding(""), holding("1"), holding("1", "'index': 'b'")})
        expectValues(project, {{"Late.turnaround", 4}, {"Berth[1].count", 2}, {"Berth.unfinished", 0}});
    expectComplaint(holding("2"), {"Ships.E3", "holds only 1"});
    expectComplaint(holding("1", "'index': '3 - b'"), {"Berth[2]", "holds only 0"});
}

TEST(Copies, OfModulesAndCountersNeedARule) {
    const QString type =
        "'unitTypes': [{'name': 'Cell', 'parameters': {'slow': 1}, 'variables': {'made': 0}, 'units': [" + server("M") +
        "], 'services': [" + line("work", {"'type': 'entry'", request("M", "slow"), assign("made", "made + 1")}) +
        "]}]";
    const auto cells = [&](const QString& how) {
        return chainProject(
            20,
            {unit("Cells", "Cell", "'copies': 2, 'arguments': {'slow': '2 * copy'}"),
             unit("Bin", "counter", "'copies': 2, 'initial': ['copy']")},
            {line("Jobs", {every("0", "'count': 3"), call("Cells", "work", "", how),
                           call("Bin", "alter", "1", "'choose': 'cyclic'"), assign("all", "Bin.level")})},
            type + ", 'variables': {'all': 0}");
    };
    expectValues(cells("'choose': 'shortest'"), {{"Cells[1].made", 2},
                                                 {"Cells.made", 3},
                                                 {"Cells[2].M.utilization", 0.2},
                                                 {"Cells.M.utilization", 0.2},
                                                 {"Cells.turnaround", 10.0 / 3},
                                                 {"Bin[1].maxLevel", 3},
                                                 {"all", 6}});
    expectComplaint(cells(""), {"Jobs > E1", "has copies"});
    expectComplaint(cells("'choose': 'firstFree'"), {"Only servers"});
    expectComplaint(cells("'index': 3"), {"index 3"});
    expectComplaint(cells("'index': 'all + 3'"), {"Jobs.E1", "time 0", "index 3"});
}

TEST(Groups, ThoseWhoCanNeverBeServedAreStuck) {
    const auto blocked = [](const QString& last) {
        return chainProject(
            100, {server("Desk", "'copies': 2")},
            {line("Jobs", {every("1"), call("Desk", "seize", ""), delay("3"), last, call("Desk", "release", "")})});
    };
    expectComplaint(blocked("'type': 'wait', 'until': 0"), {"stuck at Jobs.E1", "none of the servers"});
    EXPECT_EQ(complaintOf(blocked(delay("200"))), "");
}

TEST(Families, WakeAMemberThatALargeRequestHeldUp) {
    // J needs two places, and so holds up K at A until it gets C at 10.
    expectValues(chainProject(100,
                              {server("A"), server("C", "'capacity': 2"), unit("G", "group", "'members': ['A', 'C']")},
                              {line("X", {once(0), request("C", "10")}),
                               line("J", {once(1), call("G", "seize", "2"), delay("50"), call("G", "release", "")}),
                               line("K", {once(2), request("A", "1")})}),
                 {{"K.turnaround", 9}});
}

TEST(Families, CountAProcessInTheClassOfItsChoiceAtOnce) {
    for (const QString rule : {"cyclic", "firstFree"})
        expectValues(
            chainProject(
                100, {server("M", "'copies': 2")},
                {line("J", {every("0", "'count': 4"), request("M", "10", "'chosen': 'c', 'choose': '" + rule + '\'')},
                      "'attributes': {'c': 0}, 'by': 'c'")}),
            {{"J[1].population", rule == "cyclic" ? 0.3 : 0.2},
             {"J[1].E1.population", rule == "cyclic" ? 0.3 : 0.2},
             {"J[0].population", rule == "cyclic" ? 0 : 0.2}});
}

TEST(Families, TakeBackFromEachBranchWhatItSeized) {
    for (const QString number : {"1", ""})
        expectValues(chainProject(100, {server("M", "'copies': 2")},
                                  {line("J", {once(0), "'type': 'fork', 'branches': ['E2'], 'join': 'E5', 'copies': 3",
                                              call("M", "seize", "1"), delay("2"), call("M", "release", number),
                                              "'type': 'join'"})}),
                     {{"J.turnaround", 4}, {"M.busy", 0.06}});
}

TEST(Families, LetAConditionKeepAnIndexWithinTheCopies) {
    expectValues(chainProject(100, {server("M", "'copies': 'n'")},
                              {line("J", {every("0", "'count': 3"), request("M", "1")})}, {},
                              "'factors': [{'name': 'n', 'type': 'integer', 'lower': 1, 'upper': 4, 'start': 2}]"),
                 {{"sum(i, 1, 4, if(i <= n, M[i].count, 0))", 3}});
}

TEST(Copies, ALaterBranchReleasesAllThatEarlierOnesHaveSeized) {
    expectValues(chainProject(10, {server("S", "'copies': 2")},
                              {line("J", {once(0), "'type': 'fork', 'copies': 2, 'branches': ['E2'], 'join': 'E3'",
                                          call("S", "seize", "1"), "'type': 'join'",
                                          "'type': 'fork', 'branches': ['E5'], 'join': 'E6'", call("S", "release", ""),
                                          "'type': 'join'", delay("20")})}),
                 {{"S.busy", 0}});
}

TEST(Copies, AnOrderCannotReadAnAmountThatWaitsForTheChoice) {
    expectComplaint(chainProject(100, {server("S", "'copies': 2, 'order': 'amount'")},
                                 {line("J", {every("0", "'count': 5"), request("S", "m", "'chosen': 'm'")},
                                       "'attributes': {'m': 0}")}),
                    {"until a member is chosen"});
}

} // namespace

} // namespace ridgeline::test::sim
