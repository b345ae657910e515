#pragma once

#include "core/base/Text.h"

#include <cmath>

namespace ridgeline {

/// "23.38 ± 0.54", or the value alone where it is exact or has no interval.
inline QString plusMinus(double value, double halfWidth) {
    return halfWidth > 1e-9 * std::abs(value)
               ? formatWithin(value, halfWidth) + " ± " + formatWithin(halfWidth, halfWidth)
               : formatNumber(value, 5);
}

} // namespace ridgeline
