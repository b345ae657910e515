#pragma once

#include "core/report/Findings.h"

/// The findings' figures as people read them. Each is rounded to the digits that its uncertainty supports.
namespace ridgeline {

QString withUnit(const QString& figure, const QString& unit);
/// "12.35"
QString meanText(const Estimate& estimate);
/// "12.35 ± 0.21"; an exact value stands alone, and a rare event has "0 (0 to 0.12)".
QString estimateText(const Estimate& estimate);
/// The same, with its sign.
QString changeText(const Estimate& estimate);
/// "12.14 to 12.56"
QString intervalText(const Estimate& estimate);
/// "93.7%", from a share.
QString percentText(double share, double uncertainty = 0.1);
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
