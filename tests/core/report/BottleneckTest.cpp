#include "core/report/Bottleneck.h"

#include "core/optimize/Optimize.h"
#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

namespace ridgeline::test::sim {
namespace {

std::string bottleneckIn(const QStringList& units, const QStringList& elements) {
    Project project = chainProject(1000, units, {line("J", elements)}, "'warmUp': 400");
    project.responses = {{{"flow"}, {}, "J.throughput"}};
    Run run = newRun(RunKind::Simulation, project, {});
    simulate(run, 10, true, std::nullopt, {*makeLocalEvaluator(run.project, {.threads = 1})});
    return bottleneckOf(project, run.result->confirmation.value().measures).value_or(Bottleneck()).path.toStdString();
}

TEST(Bottleneck, OfTwoThatNeverRestItIsTheSlower) {
    EXPECT_EQ(bottleneckIn({server("A"), server("B")}, {every("0.5"), request("A", "1"), request("B", "2")}), "B");
}

TEST(Bottleneck, ASharedServerNeedsNoQueue) {
    EXPECT_EQ(bottleneckIn({server("A"), server("B", "'discipline': 'sharing'")},
                           {every("exponential(1)"), request("A", "0.6"), request("B", "0.9")}),
              "B");
}

TEST(Bottleneck, ManyPlacesAtWhichHardlyAnybodyWaitsAreNone) {
    EXPECT_EQ(bottleneckIn({server("Gate"), server("Parking", "'capacity': 200")},
                           {every("exponential(1)"), request("Gate", "exponential(0.8)"), request("Parking", "175")}),
              "Gate");
}

TEST(Bottleneck, AServerThatIdlesForLackOfPalletsIsNone) {
    EXPECT_EQ(bottleneckIn({server("Oven"), counter("Pallets", "0", "2", "2")},
                           {every("0.5"), call("Pallets", "alter", "-1"), request("Oven", "1"), delay("2.5"),
                            call("Pallets", "alter", "1")}),
              "");
}

} // namespace
} // namespace ridgeline::test::sim
