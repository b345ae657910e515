#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

// Every figure here is worked out by hand, or is a formula of queueing theory.
namespace ridgeline::test::sim {
namespace {

QString belt(const QString& more = {}, int length = 10) {
    return unit("B", "conveyor", QString("'length': %1, 'speed': 1").arg(length) + more);
}

QString part(const QString& name, double time, double at, double to, double stands, double size = 1) {
    return line(name, {once(time), call("B", "board", QString("%1, %2").arg(at).arg(size)),
                       call("B", "ride", QString::number(to)), delay(QString::number(stands)), call("B", "leave", "")});
}

TEST(Conveyors, ItemsCloseUpOrTheWholeBeltStands) {
    const auto two = [](const QString& more, double second) {
        return chainProject(100, {belt(more)}, {part("P", 0, 0, 10, 5), part("Q", second, 0, 10, 5)});
    };
    expectValues(two("", 8), {{"P.turnaround", 15},
                              {"Q.turnaround", 15},
                              {"B.count", 2},
                              {"B.utilization", 29.0 / 1000},
                              {"during(B.utilization, 0, 0.5)", 0.025}});
    expectValues(two(", 'accumulating': false", 8), {{"P.turnaround", 15}, {"Q.turnaround", 20}});
    expectValues(two("", 1), {{"P.turnaround", 15}, {"Q.turnaround", 20}, {"B.waiting", 0}});
}

TEST(Conveyors, AnItemBoardsWhereNothingCovers) {
    // The first covers from 3 to 4 at time 4, and its tail has passed 4 at time 5.
    expectValues(chainProject(100, {belt()}, {part("P", 0, 0, 10, 0), part("Q", 3.5, 4, 10, 0), part("R", 3, 4, 6, 0)}),
                 {{"Q.E1.waiting", 1.5}, {"R.E1.waiting", 0}, {"P.turnaround", 10}});
    expectValues(
        chainProject(100, {belt()}, {line("Jobs", {every("0", "'count': 3"), call("B", "carry", "0, 10, 2")})}),
        {{"Jobs.maxTurnaround", 14}, {"B.waiting", 2}, {"B.maxQueue", 2}});
    expectValues(
        chainProject(100, {belt()},
                     {part("P", 0, 1, 1, 50), line("Q", {once(1), call("B", "carry", "1, 10, 1", patience("3"))})}),
        {{"B.lost", 1}, {"Q.turnaround", 3}});
}

TEST(Conveyors, AFullRingMoves) {
    for (const char* more : {", 'loop': true", ", 'loop': true, 'accumulating': false"}) {
        const Project ring = chainProject(
            100.5, {belt(more, 4)},
            {line("Jobs", {every("0", "'count': 5"), call("B", "board", "0, 1"),
                           "'id': 'Round', " + call("B", "ride", "2"), call("B", "ride", "0", "'next': 'Round'")})});
        expectValues(ring, {{"B.maxQueue", 4},
                            {"Jobs.E3.count", 25 + 3 * 24},
                            {"Jobs.E1.count", 4},
                            {"during(B.utilization, 3, 50)", 1}});
    }
    expectValues(chainProject(100, {belt(", 'loop': true")}, {part("P", 0, 8, 3, 4), part("Q", 0, 6, 5, 0)}),
                 {{"P.turnaround", 9}, {"Q.turnaround", 12}});
}

TEST(Conveyors, AFreeBeltObeysLittlesLaw) {
    const Project project =
        chainProject(1e5, {belt(", 'loop': true", 200)},
                     {line("Jobs", {every("exponential(2)"), call("B", "carry", "0, 100, 1")})}, "'warmUp': 200");
    // Boarding is a queue with one server and a fixed time of 1.
    expectMeans(project,
                {{"B.waiting", 0.5}, {"B.turnaround", 100.5}, {"B.population", 50.25}, {"B.utilization", 0.25}});
}

TEST(Conveyors, BadInputNamesTheElementAndTheTime) {
    const auto one = [](const QStringList& calls) {
        return chainProject(100, {belt()}, {line("P", QStringList{once(2)} + calls)});
    };
    const QString board = call("B", "board", "5, 1");
    expectComplaint(one({call("B", "carry", "0, 10, 11")}), {"P.E1", "time 2", "size 11"});
    expectComplaint(one({call("B", "carry", "0, 12, 1")}), {"P.E1", "position 12"});
    expectComplaint(one({board, call("B", "ride", "4")}), {"P.E2", "only forward"});
    expectComplaint(one({board, call("B", "board", "9, 1")}), {"P.E2", "already"});
    expectComplaint(one({call("B", "leave", "")}), {"P.E1", "board first"});
    expectComplaint(one({board}), {"P.Done", "time 2", "ends while"});
}

TEST(Conveyors, AJammedRingIsReported) {
    // Whoever has the station gives it up only when back on the ring, where there is no room left.
    const Project project =
        chainProject(1000, {belt(", 'loop': true", 4), server("S")},
                     {line("Jobs", {every("1"), call("B", "board", "0, 1"), call("B", "ride", "2"),
                                    call("S", "seize", "1"), call("B", "leave", ""), delay("10"),
                                    call("B", "board", "3, 1"), call("S", "release", "1"), call("B", "leave", "")})});
    Project jammed = project;
    jammed.model.chain.chains[0].elements[6].edit("arguments").list[0] = "1";
    expectComplaint(jammed, {"stuck at Jobs.E6", "the conveyor B is jammed", "since time 4"});
    EXPECT_EQ(complaintOf(project), "");
}

} // namespace

} // namespace ridgeline::test::sim
