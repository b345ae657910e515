#pragma once

#include "core/experiment/Comparison.h"
#include "core/plot/Plot.h"

/// What a comparison of scenarios found, for people.
namespace ridgeline {

/// For the objective, each response and each constraint, a row for each scenario.
TextTable comparisonTable(const Run& run);
QStringList comparisonHelp();
Plot differencePlot(const Run& run, std::size_t response);
/// For each scenario: what it does to the objective, or else to the first response, and whether it meets the
/// constraints.
QStringList describeComparison(const Run& run);

} // namespace ridgeline
