#include "core/io/ProjectFile.h"
#include "core/model/Sizes.h"
#include "tests/core/chain/Models.h"
#include "tests/support/Questions.h"

#include <cmath>
#include <gtest/gtest.h>

// Against the closed forms of queueing theory.
namespace ridgeline::test::sim {
namespace {

Project singleQueue(const QString& settings, const QString& gap, const QString& work, const QString& more = {}) {
    return chainProject(100000, {server("S", settings)}, {line("J", {every(gap), request("S", work, more)})},
                        "'warmUp': 200");
}

TEST(Queueing, ErlangBHoldsForAnyServiceTime) {
    const double blocked = erlangLoss(2, 3);
    expectMeans(singleQueue("'capacity': 3", "exponential(1)", "uniform(1, 3)", patience("0")),
                {{"S.lost / J.count", blocked}, {"S.busy", 2 * (1 - blocked)}});
}

TEST(Queueing, ErlangCWithItsDistributionOfWaits) {
    const double b = erlangLoss(2, 3);
    const double waits = b / (1 - 2.0 / 3 * (1 - b));
    // Who waits, waits an exponential time at the rate 3 / 2 - 1.
    expectMeans(singleQueue("'capacity': 3", "exponential(1)", "exponential(2)"),
                {{"S.waiting", 2 * waits},
                 {"J.E1.queue", 2 * waits},
                 {"S.utilization", 2.0 / 3},
                 {"within(S.waiting, 0)", 1 - waits},
                 {"within(S.waiting, 3)", 1 - waits * std::exp(-1.5)},
                 {"percentile(S.waiting, 90)", 2 * std::log(waits / 0.1)}});
}

TEST(Queueing, PollaczekKhinchineForEveryBlindOrder) {
    // gamma(2, 0.3) has the mean 0.6 and the second moment 0.54.
    for (const char* discipline : {"fifo", "lifo", "random"})
        expectMeans(singleQueue(QString("'discipline': '%1'").arg(discipline), "exponential(1)", "gamma(2, 0.3)"),
                    {{"S.waiting", 0.54 / (2 * 0.4)}, {"S.population", 0.6 + 0.54 / (2 * 0.4)}});
}

Project twoClasses(const QString& discipline) {
    return chainProject(60000, {server("S", QString("'discipline': '%1'").arg(discipline))},
                        {line("High", {every("exponential(4)"), request("S", "exponential(1)", "'priority': 1")}),
                         line("Low", {every("exponential(2.5)"), request("S", "1")})});
}

TEST(Queueing, CobhamsPriorityFormula) {
    const double residual = (0.25 * 2 + 0.4 * 1) / 2;
    expectMeans(twoClasses("priority"),
                {{"High.E1.waiting", residual / 0.75}, {"Low.E1.waiting", residual / (0.75 * 0.35)}});
}

TEST(Queueing, PreemptiveResume) {
    expectMeans(twoClasses("preemptive"),
                {{"High.turnaround", 1 / 0.75}, {"Low.turnaround", 1 / 0.75 + 0.45 / (0.75 * 0.35)}});
}

TEST(Queueing, ProcessorSharingIsInsensitive) {
    for (const char* work : {"0.6", "gamma(0.5, 1.2)"})
        expectMeans(singleQueue("'discipline': 'sharing'", "exponential(1)", work),
                    {{"J.turnaround", 0.6 / 0.4}, {"S.utilization", 0.6}});
}

TEST(Queueing, SpeedInProportionToLoadIsAnInfiniteServer) {
    expectMeans(singleQueue("'speed': 'load'", "exponential(1)", "exponential(2)"), {{"S.population", 2}});
    expectMeans(singleQueue("'discipline': 'infinite'", "exponential(1)", "exponential(2)"), {{"S.population", 2}});
}

TEST(Queueing, JacksonNetworkWithRework) {
    // A fifth goes round again, so both stations see 1.25 arrivals in a unit of time.
    expectMeans(chainProject(30000, {server("A"), server("B")},
                             {line("J", {every("exponential(1)"), request("A", "exponential(0.4)"),
                                         request("B", "exponential(0.48)"),
                                         "'type': 'branch', 'cases': [{'probability': 0.2, 'next': 'E1'}]"})}),
                {{"A.throughput", 1.25}, {"A.population", 1}, {"B.population", 1.5}, {"J.turnaround", 2.5}});
}

TEST(Queueing, TwoWayForkJoin) {
    // Nelson and Tantawi (1988): (12 - utilization) / 8 times the time in one queue.
    expectMeans(
        chainProject(30000, {server("A"), server("B")},
                     {line("J", {every("exponential(1)"), "'type': 'fork', 'branches': ['E2', 'E3'], 'join': 'E4'",
                                 request("A", "exponential(0.5)", "'next': 'E4'"), request("B", "exponential(0.5)"),
                                 "'type': 'join'"})}),
        {{"J.turnaround", 11.5 / 8}});
}

TEST(Queueing, AbandonmentFollowsItsBirthAndDeathChain) {
    double weight = 1;
    double total = 1;
    double queue = 0;
    for (int n = 1; n < 100; ++n) {
        weight *= 1 / (std::min(n, 2) * 0.5 + std::max(0, n - 2) * 0.25);
        total += weight;
        queue += weight * std::max(0, n - 2);
    }
    queue /= total;
    expectMeans(singleQueue("'capacity': 2", "exponential(1)", "exponential(2)", patience("exponential(4)")),
                {{"S.queue", queue}, {"S.waiting", queue}, {"J.Lost.throughput", queue * 0.25}});
}

TEST(Queueing, AvailabilityUnderAgeReplacement) {
    // By renewal theory, for failures after normal(30, 5) days, six days of repair and one of maintenance.
    for (const auto& [interval, availability] : {std::pair{10, 0.9091}, {20, 0.9471}, {25, 0.9320}, {30, 0.8889}})
        expectMeans(chainProject(50000,
                                 {server("S", QString("'failure': {'after': 'max(0, normal(30, 5))', 'duration': "
                                                      "'exponential(6)', 'restartsOther': true}, 'maintenance': "
                                                      "{'after': %1, 'duration': 'exponential(1)', 'restartsOther': "
                                                      "true}")
                                                  .arg(interval))},
                                 {}),
                    {{"S.availability", availability}});
}

TEST(Queueing, ArrivalsFollowTheirRates) {
    // In each period of 10, the rate is 3 from 2 to 4, then 0, and 0.5 from 8 on to 2 in the next.
    expectMeans(
        chainProject(
            5000, {},
            {line("J", {"'type': 'source', 'rates': 'R', 'period': 10", "'type': 'tally', 'value': 'time % 10'"})}, {},
            "'tables': [{'name': 'R', 'columns': ['t', 'r'], 'rows': [[2, 3], [4, 0], [8, 0.5]]}]"),
        {{"J.throughput", 0.8},
         {"within(J.E1.value, 4)", 7.0 / 8},
         {"within(J.E1.value, 7.9)", 7.0 / 8},
         {"J.E1.value", (1 + 6 * 3 + 9) / 8.0}});
}

TEST(Queueing, TandemQueueAgreesWithItsMarkovChain) {
    Project project = loadExample("tandem-queue");
    project.optimizer = {};
    setValue(project, "w1", "0.5959");
    setValue(project, "w2", "0.5284");
    const Estimate throughput = simulated(project, 4000).front();
    EXPECT_NEAR(throughput.mean, 0.45345, 3.5 * throughput.standardError());
    EXPECT_LT(throughput.standardError(), 0.0003);
}

TEST(Queueing, CargoStationUnloadsAsOftenAsItsForkLiftsAreAvailable) {
    // The terminals are nearly never idle, and each unloads 600 / 48 lorries on a day without downtime.
    Project project = loadExample("cargo-station");
    for (const auto& [interval, availability] : {std::pair{"10", 0.9091}, {"20", 0.9471}, {"30", 0.8889}}) {
        setValue(project, "interval1", interval);
        setValue(project, "interval2", interval);
        EXPECT_NEAR(simulated(project, 6).front().mean, 25 * availability, 0.3) << interval;
    }
}

} // namespace
} // namespace ridgeline::test::sim
