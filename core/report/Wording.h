#pragma once

#include "core/report/Findings.h"
#include "core/stats/Figures.h"

/// Settings, limits and judgements as people read them.
namespace ridgeline {

/// Rounded as `settingStep` has it, and without its unit.
QString settingText(const Factor& factor, double value, int digits = 4);
/// For a value that is rounded already.
QString exactSettingText(const Factor& factor, double value);
/// "at most 6 h"
QString requirementText(const Project& project, const Check& check);
/// "sure", "unsure" or "unsound", in the user's language.
QString trustText(Trust trust);
/// A constraint as one of that many. A goal stands alone, and one of a single number is met where the interval holds
/// it.
Compliance complianceOf(const Check& check, std::size_t among = 1);
/// "Met, 97% sure", likewise.
QString checkText(const Check& check, std::size_t among = 1);
/// Which server holds the flow back, if any; empty where none has a utilization.
QString bottleneckText(const Project& project, const Findings& findings);

} // namespace ridgeline
