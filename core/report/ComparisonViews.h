#pragma once

#include "core/experiment/Comparison.h"
#include "core/report/FindingTables.h"

/// What a comparison of scenarios found, for people.
namespace ridgeline {

/// What each scenario is: a column for each, and a row for each value that one of them changes.
FindingTable scenarioSettingsTable(const Run& run);
/// For the objective, each response and each constraint, a row for each scenario.
FindingTable comparisonTable(const Run& run);
/// The bar of a scenario with a flaw has another colour.
Plot differencePlot(const Run& run, std::size_t response);
/// A line for each scenario: what it does to the objective, or else to the first response, and whether it meets the
/// constraints.
QStringList describeComparison(const Run& run);

} // namespace ridgeline
