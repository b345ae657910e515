#include "core/eval/Model.h"
#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>
#include <thread>

namespace ridgeline::test::sim {
namespace {

void expectText(const QString& text, const QStringList& parts) {
    for (const QString& part : parts)
        EXPECT_TRUE(text.contains(part)) << qPrintable(part) << " is not in: " << qPrintable(text);
}

QString failureOf(const QStringList& elements) {
    return Replication(chainProject(100, {server("S", "'capacity': 2"), counter("C", "0", "5", "0")},
                                    {line("J", elements)}, "'variables': {'v': 0}"),
                       77)
        .failure();
}

TEST(Fault, NamesTheElementTheTimeAndTheSeed) {
    expectText(failureOf({once(3), delay("1 - time")}), {"J.E1", "time 3", "seed 77", "negative: -2"});
    expectText(failureOf({once(3), request("S", "1 / v")}), {"J.E1", "not a finite"});
    expectText(failureOf({once(3), delay("sqrt(v - 1)")}), {"J.E1", "not a finite"});
    expectText(failureOf({every("2 - time", "'first': 3")}), {"J.E0", "negative"});
    expectText(failureOf({once(3), delay("exponential(v - 1)")}), {"J.E1", "time 3", "exponential(-1)"});
    expectText(failureOf({once(3), call("C", "alter", "'time / 2'")}), {"J.E1", "whole number", "1.5"});
    expectText(failureOf({once(3), assign("v", "v / v")}), {"J.E1", "number"});
    expectText(failureOf({once(3), "'type': 'branch', 'cases': [{'probability': 'time', 'next': 'Done'}]"}),
               {"J.E1", "probabilities"});
}

TEST(Fault, ReleasingMoreThanIsHeld) {
    expectText(failureOf({once(3), call("S", "seize", "1"), call("S", "release", "2")}), {"J.E2", "holds only 1"});
    EXPECT_EQ(failureOf({once(3), call("S", "seize", "2"), call("S", "release", "1"), call("S", "release", "1")}), "");
}

TEST(Fault, ALoopInWhichNoTimePasses) {
    expectText(failureOf({once(3), assign("v", "1") + ", 'next': 'E1'"}), {"J.E1", "time 3", "no time passes"});
    expectText(failureOf({once(3), delay("0") + ", 'next': 'E1'"}), {"J.E1", "no time passes"});
    expectText(failureOf({every("0")}), {"J.E0", "no time passes"});
    EXPECT_EQ(
        failureOf({once(3), assign("v", "v + 1"), "'type': 'branch', 'cases': [{'when': 'v < 1e6', 'next': 'E1'}]"}),
        "");
}

TEST(Fault, TooManyLiveProcesses) {
    expectText(failureOf({every("1e-6"), request("S", "1000")}), {"J.E0", "5000000", "longest queue is at S"});
}

TEST(Fault, AnImpossibleSettingAtThePoint) {
    const Project project = chainProject(10, {server("S", "'capacity': 'x'")}, {}, {},
                                         "'factors': [{'name': 'x', 'lower': -1, 'upper': 2}]");
    expectText(Replication(project).failure(), {"S,", "whole number", "0.5"});
}

TEST(Fault, LeavesNothingBehindForTheNextReplication) {
    const Project project =
        chainProject(50, {server("S", "'discipline': 'preemptive', 'failure': {'after': 7, 'duration': 1}")},
                     {line("J", {every("exponential(1)"), call("S", "seize", "", "'priority': 'bernoulli(0.5)'"),
                                 delay("normal(1, 0.45)"), call("S", "release", "")})});
    const auto used = compileChain(project, {}, {{"J.turnaround"}});
    int failures = 0;
    for (Seed seed = 0; seed < 40; ++seed) {
        const ModelResult again = used->replicate(seed, {});
        const ModelResult fresh = compileChain(project, {}, {{"J.turnaround"}})->replicate(seed, {});
        EXPECT_EQ(again.outputs, fresh.outputs);
        EXPECT_EQ(again.failure, fresh.failure);
        failures += again.failure.isEmpty() ? 0 : 1;
    }
    EXPECT_GT(failures, 0);
    EXPECT_LT(failures, 40);
}

TEST(Fault, StopEndsAnEndlessReplication) {
    const Project project = chainProject(1e18, {}, {line("J", {every("1")})});
    const auto model = compileChain(project, {}, {{"J.count"}});
    ModelResult result{{1}};
    std::jthread thread([&](const std::stop_token& stop) { result = model->replicate(1, stop); });
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
    thread.request_stop();
    thread.join();
    EXPECT_TRUE(result.outputs.empty());
}

QStringList lockBoth(const QString& source, const QString& first, const QString& second) {
    return {source,
            call(first, "seize", ""),
            delay("1"),
            call(second, "seize", ""),
            call(first, "release", ""),
            call(second, "release", "")};
}

TEST(Deadlock, SaysWhoWaitsForWhatWhileArrivalsGoOn) {
    const Replication r(
        chainProject(50, {server("X"), server("Y")},
                     {line("A", lockBoth(every("5"), "X", "Y")), line("B", lockBoth(every("5"), "Y", "X"))}));
    expectText(r.warnings(), {"stuck at A.E3. They wait for Y, which is held by a process that waits at B.E3 for X",
                              "stuck at B.E3"});
    EXPECT_EQ(r["A.count"], 0);
}

TEST(Deadlock, OnCounters) {
    const auto both = [](const QString& first, const QString& second) {
        return QStringList{every("5"),
                           call(first, "alter", "1"),
                           delay("1"),
                           call(second, "alter", "1"),
                           call(first, "alter", "-1"),
                           call(second, "alter", "-1")};
    };
    const Replication r(chainProject(50, {counter("X", "0", "1", "0"), counter("Y", "0", "1", "0")},
                                     {line("A", both("X", "Y")), line("B", both("Y", "X"))}));
    expectText(r.warnings(), {"stuck at A.E3", "counter Y"});
}

TEST(Deadlock, OrdinaryWaitingIsNone) {
    const Replication r(chainProject(
        5.5, {server("X"), server("Y"), counter("C", "0", "9", "0")},
        {line("A", lockBoth(every("5"), "X", "Y")), line("B", lockBoth(every("5"), "X", "Y")),
         line("Take", {once(0), call("C", "alter", "-5")}), line("Give", {every("4"), call("C", "alter", "1")}),
         line("Batch", {every("2"), "'type': 'gather', 'size': 9"}),
         line("Watch", {once(0), "'type': 'wait', 'until': 'C.level > 3'"})}));
    EXPECT_EQ(r.warnings(), "");
}

TEST(Deadlock, OtherWaysToBeStuck) {
    const auto warnings = [](const QString& settings, const QString& element) {
        return Replication(chainProject(9, {server("S", settings)}, {line("J", {every("2", "'count': 2"), element})},
                                        "'variables': {'v': 0}"))
            .warnings();
    };
    expectText(warnings("'speed': 0", request("S", "1")), {"J.E1", "S has stopped"});
    expectText(warnings("'capacity': 2", call("S", "seize", "3")), {"J.E1", "never have enough places"});
    expectText(warnings({}, call("S", "seize", "1")), {"ended at J.Done without releasing S", "never be released"});
    expectText(warnings({}, "'type': 'wait', 'until': 'v'"), {"J.E1", "condition"});
    expectText(warnings({}, "'type': 'gather', 'size': 3"), {"J.E1", "batch"});
}

} // namespace
} // namespace ridgeline::test::sim
