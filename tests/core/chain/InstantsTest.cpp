// Who goes first at one instant, and which times are one.

#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

namespace ridgeline::test::sim {
namespace {

// Three places for three takts are just enough, if the one who leaves goes before the one who comes.
TEST(Instants, FixedTimesThatAreEqualOnPaperMeet) {
    for (const char* takt : {"0.1", "0.7", "1 / 3", "60 / 13", "sqrt(2) / 7", "0.00013"})
        for (const char* first : {"0", "0.05", "uniform(0, 9)"})
            for (const char* settings : {"", ", 'speed': 'one'"}) {
                Project project =
                    chainProject(1, {server("S", QString("'capacity': 3") + settings)},
                                 {line("J", {every(takt, QString("'first': '%1'").arg(first)),
                                             request("S", QString("3 * (%1)").arg(takt), patience("0"))})},
                                 "'variables': {'one': 1}");
                project.model.chain.duration = QString("9 + 20000 * (%1)").arg(takt);
                EXPECT_EQ(Replication(project)["S.lost"], 0) << takt << ' ' << first << settings;
            }
}

TEST(Instants, ASumOfTenthsMeetsTheShiftAndTheEnd) {
    const Replication r(chainProject(
        2400, {server("S", "'capacity': 0, 'schedule': {'period': 24, 'steps': [[0, 0], [8, 9], [16, 0]]}")},
        {line("J", {every("0.1"), request("S", "0", patience("0"))})}));
    EXPECT_EQ(r["J.E0.count"], 24000);
    EXPECT_EQ(r["S.count"], 100 * 80);
}

TEST(Instants, TheClockReadsTheTimeOnPaper) {
    const Replication r(chainProject(9, {},
                                     {line("J", {every("0.1"), assign("hits", "hits + (time == 0.8 or time == 7.3)")})},
                                     "'variables': {'hits': 0}"));
    EXPECT_EQ(r["hits"], 2);
}

// Of each three parts, one waits 0.2, one 0.1 and one not at all.
TEST(Instants, TheWaitForADepartureThatIsNowIsNone) {
    const auto run = [](const char* wait) {
        return Replication(chainProject(240, {}, {line("J", {every("0.1"), delay(wait)})}));
    };
    EXPECT_NEAR(run("ceil(time / 0.3 - 1e-9) * 0.3 - time")["J.turnaround"], 0.1, 1e-9);
    EXPECT_TRUE(run("time - time - 1e-9").failure().contains("negative"));
}

TEST(Instants, TimesThatDifferOnPaperStayApart) {
    const Replication r(
        chainProject(9000, {server("S")}, {line("J", {every("0.1"), request("S", "0.1000001", patience("0"))})}));
    EXPECT_NEAR(r["S.lost"], 45000, 1);
}

TEST(Waits, TheOldestGoesFirstWhicheverWaitItIsAt) {
    const auto job = [](const char* name, double arrival, const char* condition) {
        return line(name, {once(arrival), QString("'type': 'wait', 'until': '%1'").arg(condition), request("S", "10")},
                    "'attributes': {'most': 0}");
    };
    // The last comes just as the server gets free.
    QStringList chains{job("A", 1, "S.busy <= most"), job("B", 2, "S.busy == 0"), job("C", 3, "not S.busy"),
                       job("D", 10, "S.busy < 1"), line("First", {once(0), request("S", "10")})};
    do {
        const Replication r(chainProject(99, {server("S")}, chains));
        EXPECT_EQ((std::vector{r["A.E1.waiting"], r["B.E1.waiting"], r["C.E1.waiting"], r["D.E1.waiting"]}),
                  (std::vector<double>{9, 18, 27, 30}));
    } while (std::next_permutation(chains.begin(), chains.end()));
}

} // namespace
} // namespace ridgeline::test::sim
