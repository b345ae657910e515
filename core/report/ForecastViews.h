#pragma once

#include "core/report/FindingTables.h"

namespace ridgeline {

/// "What if the forecast is wrong?"
QString forecastTitle();
/// How much more demand the design bears.
QString headroomSentence(const Project& project, const Forecast& forecast);
/// As forecast, and with demand and times 10 and 20% off.
FindingTable forecastTable(const Project& project, const Forecast& forecast);
/// What was taken for demand and for times.
QString forecastNote(const Project& project, const Forecast& forecast);

} // namespace ridgeline
