#pragma once

#include "core/stats/Estimate.h"

#include <QString>

/// The one way to write a figure with its uncertainty. Each is rounded to the digits that its uncertainty supports.
namespace ridgeline {

/// "23.38 ± 0.54", or the value alone where it is exact or has no interval.
QString plusMinus(double value, double halfWidth);
/// With `Prediction::halfWidth`.
QString predictionText(const Prediction& prediction, int degrees = 0);
QString withUnit(const QString& figure, const QString& unit);
/// In another unit, of which `factor` make one of its own.
Estimate scaled(const Estimate& estimate, double factor);
/// "12.35"
QString meanText(const Estimate& estimate);
/// "12.35 ± 0.21"; an exact value stands alone, and a rare event has "0 (0 to 0.12)".
QString estimateText(const Estimate& estimate, const QString& unit = {});
/// The same, with its sign.
QString changeText(const Estimate& estimate);
/// "12.14 to 12.56"
QString intervalText(const Estimate& estimate);
/// "93.7%", from a share.
QString percentText(double share, double uncertainty = 0.1);
} // namespace ridgeline
