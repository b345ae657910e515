// What is left at the end of a replication: late shares, counts, and backlogs.

#include "core/optimize/Optimize.h"
#include "core/optimize/Outcomes.h"
#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

namespace ridgeline::test::sim {
namespace {

Evaluation measured(Project project, const QStringList& values, int replications = 1) {
    project.responses.clear();
    for (const QString& value : values)
        project.responses.push_back({{'r' + QString::number(project.responses.size())}, {}, value});
    Run run = newRun(RunKind::Simulation, project, {});
    simulate(run, replications, false, std::nullopt, {*makeLocalEvaluator(run.project, {.threads = 1})});
    return run.result->confirmation.value().best;
}

/// For each of `values`, over 30 replications: 'x' where it is clearly distorted, '?' where it may be, and else '-'.
std::string distortions(const Project& project, const QStringList& values) {
    const Evaluation evaluation = measured(project, values, 30);
    std::string marks;
    for (std::size_t i = 0; i < evaluation.responses.size(); ++i)
        marks += "-?x"[static_cast<int>(overloadOf(evaluation.backlogs, 30, std::span(&i, 1)).level)];
    return marks;
}

using Numbers = std::vector<double>;

// Jobs come at 1, 2, ... 10 and take 4 each: two are done, after 4 and 7. At 10.5 the others are 7.5 to 0.5 old.
TEST(Unfinished, TheOverdueAreLateAndTheOthersLeftOut) {
    for (const char* settings : {"", "'discipline': 'priority'"}) {
        const Project project =
            chainProject(10.5, {server("S", settings)}, {line("J", {every("1"), request("S", "4")})});
        EXPECT_EQ(measured(project, {"within(J.turnaround, 5)", "within(J.E1.turnaround, 5)", "within(S.turnaround, 5)",
                                     "within(J.Done.turnaround, 5)", "within(J.turnaround, 7.5)"})
                      .means(),
                  (Numbers{0.2, 0.2, 0.2, 0.5, 1}));
        // The first three waited 0, 3 and 6, and the seven in the queue 6.5 to 0.5 so far.
        EXPECT_EQ(measured(project, {"within(S.waiting, 4)", "within(J.E1.waiting, 4)", "J.unfinished",
                                     "J.E1.unfinished", "S.unfinished", "model.unfinished"})
                      .means(),
                  (Numbers{2.0 / 6, 2.0 / 6, 8, 8, 8, 8}));
    }
}

TEST(Unfinished, NobodyDoneAndSomebodyOverdueIsNoneInTime) {
    const Project project = chainProject(10, {}, {line("J", {once(1), delay("99")})});
    EXPECT_EQ(measured(project, {"within(J.turnaround, 5)", "within(J.E1.turnaround, 5)"}).means(), (Numbers{0, 0}));
    EXPECT_EQ(measured(project, {"within(J.turnaround, 20)"}).responses[0].n, 0);
}

/// A model in which nobody ends within the limit has all its overdue in the shares' denominators, and one quick process
/// makes them countable: the share is 1 / (1 + overdue).
TEST(Unfinished, EachProcessCountsOnceWhereverItIs) {
    const QString quickOrNot = "'type': 'branch', 'cases': [{'when': 'time == 1', 'next': 'Done'}]";
    const QString cell = ", 'unitTypes': [{'name': 'Cell', 'units': [" + server("M") + "], 'services': [" +
                         line("work", {"'type': 'entry'", request("M", "99")}) + "]}]";
    const std::vector<QStringList> ways{{delay("99")},
                                        {"'type': 'fork', 'branches': ['A', 'B'], 'join': 'Both'",
                                         "'id': 'A', " + delay("99") + ", 'next': 'Both'",
                                         "'id': 'B', " + call("Unit", "work", ""), "'id': 'Both', 'type': 'join'"},
                                        {"'type': 'gather', 'size': 2", delay("99"), "'type': 'split'"},
                                        {call("Unit", "work", "")},
                                        {call("C", "alter", "-1")},
                                        {"'type': 'wait', 'until': 'C.level > 0'"},
                                        {call("S", "seize", "1"), delay("99"), call("S", "release", "1")},
                                        {call("Broken", "seize", "1"), delay("8"), call("Broken", "release", "1")},
                                        {request("Shared", "99")},
                                        {request("S", "99", patience("50"))}};
    for (const QStringList& way : ways) {
        const Project project =
            chainProject(20,
                         {server("S"), server("Shared", "'discipline': 'sharing'"), counter("C", "0", "5", "0"),
                          server("Broken", "'capacity': 3, 'failure': {'after': 7, 'duration': 99}"),
                          "{'name': 'Unit', 'type': 'Cell'}"},
                         {line("J", QStringList{every("1", "'count': 6"), quickOrNot} + way)}, cell.sliced(2));
        EXPECT_EQ(measured(project, {"within(J.turnaround, 5)", "J.unfinished"}).means(), (Numbers{1.0 / 6, 5}))
            << qPrintable(way.join(" | "));
    }
}

TEST(Backlog, IsToldFromALongQueueUnderEveryDiscipline) {
    for (const char* discipline : {"fifo", "lifo", "random", "priority", "preemptive", "sharing"})
        for (const auto& [work, marks] : {std::pair("exponential(1.08)", "x-"), {"exponential(0.92)", "--"}})
            EXPECT_EQ(distortions(chainProject(1500, {server("S", QString("'discipline': '%1'").arg(discipline))},
                                               {line("J", {every("exponential(1)"), request("S", work)})}),
                                  {"J.turnaround", "J.throughput"}),
                      marks)
                << discipline << work;
}

TEST(Backlog, IsFoundAtACounterAWaitAndASpeedThatFalls) {
    const auto marks = [](const QStringList& way) {
        return distortions(chainProject(1500,
                                        {counter("C", "0", "1", "0"), server("S"),
                                         server("Slowed", "'discipline': 'infinite', 'speed': '1 / load'")},
                                        {line("J", QStringList(every("exponential(1)")) + way)}),
                           {"J.turnaround"});
    };
    for (const auto& [work, mark] : {std::pair("exponential(1.1)", "x"), {"exponential(0.85)", "-"}}) {
        EXPECT_EQ(marks({call("C", "alter", "1"), delay(work), call("C", "alter", "-1")}), mark) << work;
        EXPECT_EQ(marks({"'type': 'wait', 'until': 'S.busy == 0'", request("S", work)}), mark) << work;
        EXPECT_EQ(marks({request("Slowed", work)}), mark) << work;
    }
    // They ask again and again, and stand in no queue.
    EXPECT_EQ(marks({"'id': 'Ask', 'type': 'branch', 'cases': [{'when': 'S.busy == 0', 'next': 'Use'}]",
                     delay("20") + ", 'next': 'Ask'", "'id': 'Use', " + request("S", "1.5")}),
              "x");
}

TEST(Backlog, DistortsOnlyTheTimesThatRunThroughIt) {
    const Project project = chainProject(
        2000, {server("Gate"), server("Next", "'capacity': 3")},
        {line("J",
              {every("exponential(1)"), request("Gate", "1.3"), assign("entered", "time"),
               request("Next", "exponential(2)"), "'id': 'Inside', 'type': 'tally', 'value': 'time - entered'",
               "'id': 'Whole', 'type': 'tally', 'value': '60 * (time - born)'", assign("total", "total + time - born")},
              "'attributes': {'born': 'time', 'entered': 0}"),
         line("Other", {every("exponential(9)"), request("Next", "1")})},
        "'variables': {'total': 0}");
    EXPECT_EQ(distortions(project, {"J.turnaround", "J.Done.turnaround", "Gate.waiting", "J.Whole.value",
                                    "total / J.count", "J.population", "within(J.turnaround, 9)"}),
              "xxxxxxx");
    EXPECT_EQ(distortions(project, {"J.throughput", "Gate.utilization", "J.E3.turnaround", "J.Inside.value",
                                    "Other.turnaround", "J.unfinished"}),
              "------");
}

TEST(Backlog, OfASmallClassThatStarvesLeavesTheUrgentAlone) {
    const Project project =
        chainProject(3000, {server("S", "'discipline': 'priority'")},
                     {line("Urgent", {every("exponential(1)"), request("S", "0.9", "'priority': 1")}),
                      line("Small", {every("exponential(50)"), request("S", "9")})});
    EXPECT_EQ(distortions(project, {"Small.turnaround", "Urgent.turnaround"}), "x-");
}

TEST(Backlog, AQueueThatNeverClearsCanBeStable) {
    const auto marks = [](const QStringList& elements) {
        return distortions(chainProject(3000, {server("S"), counter("Room", "0", "20", "0")},
                                        {line("J", elements, "'attributes': {'in': 0}")}, "'warmUp': 200"),
                           {"S.waiting"});
    };
    EXPECT_EQ(marks({every("exponential(0.5)"), request("S", "exponential(1)", patience("exponential(15)"))}), "-");
    EXPECT_EQ(marks({every("0", "'count': 12"), "'id': 'Work', " + request("S", "exponential(1)"),
                     delay("1") + ", 'next': 'Work'"}),
              "-");
    EXPECT_EQ(marks({every("exponential(0.5)"), call("Room", "alterOrSkip", "1", "'result': 'in'"),
                     "'type': 'branch', 'cases': [{'when': 'not in', 'next': 'Done'}]", request("S", "exponential(1)"),
                     call("Room", "alter", "-1")}),
              "-");
}

TEST(Backlog, ADayThatEndsEmptyIsSoundAndOneThatShutsEarlyIsNot) {
    const auto marks = [](int closing) {
        return distortions(
            chainProject(24,
                         {server("S", QString("'schedule': {'period': 24, 'steps': [[6, 1], [%1, 0]]}").arg(closing))},
                         {line("J", {"'type': 'source', 'rates': 'Day'", request("S", "exponential(0.1)")})}, {},
                         "'tables': [{'name': 'Day', 'columns': ['hour', 'rate'], 'rows': [[6, 13], [14, 0]]}]"),
            {"J.turnaround"});
    };
    EXPECT_EQ(marks(23), "-");
    EXPECT_EQ(marks(13), "x");
}

TEST(Backlog, DistortsWhatIsCountedByATimeTakenByHand) {
    const auto marks = [](const char* work) {
        const Project project =
            chainProject(1000, {server("S")},
                         {line("J",
                               {every("exponential(1)"), request("S", work),
                                "'type': 'branch', 'cases': [{'when': 'time <= due', 'next': 'Both'}]",
                                "'id': 'Late', 'cost': 9, " + assign("late", "late + 1"),
                                "'id': 'Both', 'cost': 'time - due', " + delay("0")},
                               "'attributes': {'due': 'time + 5'}")},
                         "'variables': {'late': 0}");
        return distortions(project, {"J.Late.count / J.count", "late", "J.Late.cost", "J.Both.cost", "model.cost",
                                     "J.Both.count", "J.throughput"});
    };
    EXPECT_EQ(marks("1.3"), "xxxxx--");
    EXPECT_EQ(marks("0.8"), "-------");
}

// At a load of 1.6, 37% give up in the long run. After twice their patience hardly any have.
TEST(Backlog, HidesThoseWhoAreYetToGiveUp) {
    const auto marks = [](double duration) {
        return distortions(
            chainProject(duration, {server("S")},
                         {line("J", {every("exponential(1)"), request("S", "exponential(1.6)", patience("100"))})}),
            {"S.lost", "J.Lost.count", "J.Done.count / J.count", "J.Done.throughput"});
    };
    EXPECT_EQ(marks(200), "xxx-");
    EXPECT_EQ(marks(4000), "----");
}

TEST(Backlog, IsFoundInAStockAVariableAndALoopOfRetries) {
    for (const char* warmUp : {"0", "300"})
        for (const auto& [gap, marks] : {std::pair("exponential(1.3)", "xxx-"), {"exponential(0.9)", "----"}}) {
            const Project project = chainProject(
                1000, {counter("Pile", "0", "1e6", "0"), counter("Parts", "0", "5", "0")},
                {line("In", {every("exponential(1)"), call("Pile", "alter", "1"), assign("stock", "stock - 1")}),
                 line("Out", {every(gap), call("Pile", "alterOrSkip", "-1"), assign("stock", "min(stock + 1, 0)"),
                              call("Parts", "alterOrSkip", "1")}),
                 line("Asks",
                      {every("exponential(1.05)"),
                       "'id': 'Ask', " + call("Parts", "alterOrSkip", "-1", "'result': 'got'"),
                       "'type': 'branch', 'cases': [{'when': 'got', 'next': 'Done'}]", delay("5") + ", 'next': 'Ask'"},
                      "'attributes': {'got': 0}")},
                QString("'variables': {'stock': 0}, 'warmUp': %1").arg(warmUp));
            EXPECT_EQ(distortions(project, {"Pile.level", "stock.mean", "Asks.population", "Parts.level"}), marks)
                << gap << warmUp;
        }
}

TEST(Backlog, AStockThatWasJustRefilledIsNone) {
    for (const int period : {7, 10, 100, 250})
        EXPECT_EQ(
            distortions(
                chainProject(100 * 35, {counter("Stock", "0", "1e6", "0")},
                             {line("Sale", {every("exponential(0.2)"), call("Stock", "alterOrSkip", "-1")}),
                              line("Refill", {every(QString::number(period)),
                                              call("Stock", "alter", QString("'%1 - Stock.level'").arg(5 * period))})}),
                {"Stock.level"}),
            "-")
            << period;
}

TEST(Backlog, AVoyageThatAllMakeIsNone) {
    for (const char* voyage : {"35", "triangular(30, 35, 42)"})
        EXPECT_EQ(distortions(chainProject(90, {server("S", "'capacity': 4")},
                                           {line("J", {every("exponential(0.2)"), request("S", "exponential(0.5)"),
                                                       delay(voyage)})}),
                              {"J.turnaround", "J.population"}),
                  "--");
}

// The worker is taken from 1 to 11, and queues for the lift until 5.
TEST(Blocked, IsTheTimeThatAHolderQueuesElsewhere) {
    const Replication r(chainProject(
        20, {server("Worker"), server("Lift")},
        {line("A", {once(0), request("Lift", "5")}),
         line("B", {once(1), call("Worker", "seize", "1"), request("Lift", "6"), call("Worker", "release", "1")})}));
    EXPECT_DOUBLE_EQ(r["Worker.utilization"], 0.5);
    EXPECT_DOUBLE_EQ(r["Worker.blocked"], 0.2);
    EXPECT_TRUE(std::isnan(r["Lift.blocked"]));
}

TEST(Backlogs, AreFoundOnABeltThatFeedsASlowStation) {
    const auto fed = [](const QString& work, const QString& belt = "'length': 1000, 'speed': 100") {
        return chainProject(1000, {unit("B", "conveyor", belt), server("M")},
                            {line("J", {every("exponential(1)"), call("B", "board", "0, 1"), call("B", "ride", "300"),
                                        request("M", work), call("B", "leave", "")})});
    };
    EXPECT_EQ(distortions(fed("1.18"), {"J.turnaround", "within(J.Done.turnaround, 500)", "J.count"}), "xx-");
    EXPECT_EQ(distortions(fed("0.85"), {"J.turnaround"}), "-");
    // Here moving up takes most of each turn.
    EXPECT_EQ(distortions(fed("0.4", "'length': 300, 'speed': 1.25"), {"J.turnaround"}), "x");
    EXPECT_EQ(distortions(fed("exponential(0.8)", "'length': 300, 'speed': 20"), {"J.turnaround"}), "-");
}

TEST(Backlogs, SpoilTheLossesAtCopiesUnderEveryRule) {
    for (const QString rule : {"firstFree", "shortest", "random", "cyclic"}) {
        const Project project =
            chainProject(1000, {server("S", "'copies': 2")},
                         {line("J", {every("exponential(0.25)"),
                                     request("S", "exponential(1)", "'choose': '" + rule + "', " + patience("600"))})});
        EXPECT_EQ(distortions(project, {"J.Lost.count"}), "x") << rule.toStdString();
    }
}

TEST(Backlogs, InAStoreSpoilTheTimesOfThoseWhoAreTakenElsewhere) {
    const Project project = chainProject(
        1000, {},
        {"{'name': 'J', 'attributes': {'t': 'time'}, 'elements': [{'id': 'In', 'type': 'source', 'every': "
         "'exponential(0.5)', 'next': 'Store'}, "
         "{'id': 'Store', 'type': 'wait', 'until': 0, 'next': 'Done'}, {'id': 'Done', 'type': 'sink'}, {'id': 'Away', "
         "'type': 'sink'}]}",
         line("B",
              {every("1"), "'type': 'take', 'from': 'J.Store', 'count': 1, 'orderBy': '-other.t', 'to': 'Away'"})});
    EXPECT_EQ(distortions(project, {"J.Away.turnaround"}), "x");
}

TEST(Backlogs, SpoilAllOfADayThatItsCapCutsShort) {
    const auto day = [](double cap) {
        return chainProject(cap, {server("M", "'busyCost': 1")},
                            {line("J", {every("0", "'count': 100"), request("M", "exponential(1.5)")})},
                            "'endWhenEmpty': true");
    };
    EXPECT_EQ(distortions(day(100), {"M.cost", "J.count", "during(M.cost, 0, 50)"}), "xx-");
    EXPECT_EQ(distortions(day(1000), {"M.cost", "J.count"}), "--");
}

TEST(Backlogs, ReachTimesThatATakeReadsOffThoseItTakes) {
    const auto stop = [](int seats) {
        return chainProject(1000, {},
                            {line("J",
                                  {every("exponential(1)"), "'id': 'Stop', 'type': 'wait', 'until': 0",
                                   "'id': 'T', 'type': 'tally', 'value': 'own'"},
                                  "'attributes': {'came': 'time', 'own': 0}"),
                             line("Bus", {every("10"), QString("'type': 'take', 'from': 'J.Stop', 'count': %1, 'to': "
                                                               "'T', 'set': {'all': 'all + time - other.came', "
                                                               "'other.own': 'time - other.came'}")
                                                           .arg(seats)})},
                            "'variables': {'all': 0}");
    };
    EXPECT_EQ(distortions(stop(8), {"all", "J.T.value", "J.count"}), "xx-");
    EXPECT_EQ(distortions(stop(16), {"all", "J.T.value"}), "--");
}

} // namespace
} // namespace ridgeline::test::sim
