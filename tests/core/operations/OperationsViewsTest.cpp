#include "core/report/OperationsViews.h"

#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

namespace ridgeline::test::sim {
namespace {

/// The second station always has a load of 0.8.
ProfiledDesign twoStations(const QString& title, const QString& firstTime) {
    const auto project = std::make_shared<const Project>(chainProject(
        4000, {server("A"), server("B")},
        {line("J", {every("exponential(1)"), request("A", firstTime), request("B", "exponential(0.8)")})}));
    return {title, project, operationsOf(*project, {}, firstIndices<Seed>(5))};
}

TEST(OperationsViews, KeepTheScaleOfASoundDesignBesideAnOverloadedOne) {
    const ProfiledDesigns designs{twoStations("Start", "2"), twoStations("Answer", "0.1")};
    EXPECT_EQ(queueingParts(designs).front(), "B");
    // The start's queue grows to 2,000, and its lead time to as much.
    EXPECT_LT(queuePlot(designs, "A").yRange->high, 10);
    EXPECT_TRUE(queuePlot(designs, "A").title.contains("cut off"));
    EXPECT_LT(leadTimePlot(designs, "J").xRange->high, 40);
    EXPECT_TRUE(leadTimePartsPlot(designs, "J").categories.filter("Start").isEmpty());
    // The design in question is never cut off.
    EXPECT_GT(queuePlot({designs[1], designs[0]}, "A").yRange->high, 1500);
}

} // namespace
} // namespace ridgeline::test::sim
