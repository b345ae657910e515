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
/// The greater, the less surely it is met.
std::pair<Compliance, double> weaknessOf(const Check& check, std::size_t among);
/// "Met, 97% sure", likewise.
QString checkText(const Check& check, std::size_t among = 1);
/// Which server holds the flow back, if any; empty where none has a utilization.
QString bottleneckText(const Project& project, const Findings& findings);

/// The answer in as few digits as still meet the constraints that it meets, and in four at least. An optimum often lies
/// right at a limit, where the nearest round number is past it. `judgement` must have an answer.
Point printedSettings(const Run& run, const Judgement& judgement);

/// The step of the last of that many digits: of `value`, or of the factor's range where that is finer.
double settingStep(const Factor& factor, double value, int digits);

} // namespace ridgeline
