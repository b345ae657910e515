#include "core/plot/Plot.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {

void Extent::include(double value) {
    if (std::isfinite(value)) {
        // Beyond this a span would overflow.
        value = std::clamp(value, -1e300, 1e300);
        m_low = std::min(m_low, value);
        m_high = std::max(m_high, value);
    }
}

void Extent::include(const std::vector<double>& values) {
    for (const double value : values)
        include(value);
}

AxisRange Extent::range(double margin) const {
    if (isEmpty())
        return {};
    const double size = std::max(std::abs(m_low), std::abs(m_high));
    // What differs only by round-off is one value.
    const double extra = m_high - m_low > 1e-12 * size ? margin * (m_high - m_low) : size > 0 ? size / 20 : 1;
    return {m_low - extra, m_high + extra};
}

} // namespace ridgeline
