#pragma once

#include "core/report/Findings.h"

/// The findings' figures as people read them. Each is rounded to the digits that its uncertainty supports.
namespace ridgeline {

QString withUnit(const QString& figure, const QString& unit);
/// "12.35"
QString meanText(const Estimate& estimate);
/// "12.35 ± 0.21"; an exact value stands alone.
QString estimateText(const Estimate& estimate);
/// The same, with its sign.
QString changeText(const Estimate& estimate);
/// "12.14 to 12.56"
QString intervalText(const Estimate& estimate);
/// "93.7%", from a share.
QString percentText(double share, double uncertainty = 0.1);
/// Rounded to that many digits past the first of the factor's range, and without its unit.
QString settingText(const Factor& factor, double value, int digits = 3);
/// "at most 6 h"
QString requirementText(const Project& project, const Check& check);
/// "Met, 97% sure"
QString checkText(const Check& check);
/// Which unit is the busiest and what that means; empty where none has a utilization.
QString bottleneckText(const Project& project, const Findings& findings);

} // namespace ridgeline
