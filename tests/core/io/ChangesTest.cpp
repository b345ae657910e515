#include "core/experiment/Comparison.h"
#include "core/io/ProjectDifference.h"
#include "core/io/ProjectFile.h"
#include "core/model/Sizes.h"
#include "core/optimize/Optimize.h"
#include "tests/support/Support.h"

#include <gtest/gtest.h>

namespace ridgeline::test {
namespace {

TEST(Changes, NameEachPlaceWithBothValues) {
    Project project = loadExample("warehouse");
    const ridgeline::Run run = newRun(RunKind::Optimization, project, {});
    project.model.chain.units[0].set("capacity", "5");
    project.model.chain.units.emplace_back("server", Named{"Gate"});
    project.constraints[0].atLeast = 95;
    project.tables[0].rows.values[1] = 7;
    setValue(project, "dockCost", "100");
    EXPECT_EQ(changesSince(run, project).join('\n'), "Parameters > dockCost: 90 → 100\n"
                                                     "Arrivals > Rows: 5 → 7\n"
                                                     "Units: Gate added\n"
                                                     "Docks > Capacity: docks → 5\n"
                                                     "Constraints > At least: 90 → 95");
}

TEST(Changes, LeaveOutWhatDoesNotBearOnTheRun) {
    Project project = loadExample("warehouse");
    const ridgeline::Run search = newRun(RunKind::Optimization, project, {}),
                         simulation = newRun(RunKind::Simulation, project, {}),
                         comparison =
                             planComparison(project, {{{"B"}, {{"dockCost", "10"}, {"docks", "20"}}}}, {}, 5, 1);
    project.name = "Another";
    project.model.chain.units[0].label = "Ramps";
    project.optimizer.budget = 7;
    project.scenarios.push_back({{"C"}});
    for (const ridgeline::Run* run : {&search, &simulation, &comparison})
        EXPECT_EQ(changesSince(*run, project).join('\n'), "");
    // An answer holds wherever the next search starts, but the others were made at the start.
    setValue(project, "docks", "6");
    EXPECT_EQ(changesSince(search, project).size(), 0);
    EXPECT_EQ(changesSince(simulation, project).size(), 1);
    setValue(project, "dockCost", "1");
    EXPECT_EQ(changesSince(comparison, project).size(), 2);
    project.scenarios.push_back({{"B"}, {{"dockCost", "10"}, {"docks", "20"}}});
    EXPECT_EQ(changesSince(comparison, project).size(), 2);
    project.scenarios.back().set.back().value = "19";
    EXPECT_EQ(changesSince(comparison, project).back(), "Scenario 'B': changed");
}

} // namespace
} // namespace ridgeline::test
