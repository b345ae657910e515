#include "core/model/Levels.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {

Levels::Levels(double first, double last, double step)
    : m_first(first), m_last(std::max(first, std::floor(last))), m_step(step),
      m_lastIndex(std::max(std::floor((last - first) / step + 1e-9), 0.0)) {
    double power = 1;
    for (int digits = 0; digits < 13 && m_decimals == 0; ++digits, power *= 10)
        if (std::round(first * power) / power == first && std::round(step * power) / power == step)
            m_decimals = power;
}

Levels::Levels(std::vector<double> values)
    : m_lastIndex(static_cast<double>(values.size() - 1)), m_values(std::move(values)) {
    std::ranges::sort(m_values);
}

double Levels::at(double index) const {
    index = std::fmin(std::fmax(std::round(index), 0), m_lastIndex);
    if (!m_values.empty())
        return m_values[static_cast<std::size_t>(index)];
    const double value = m_first + index * m_step;
    return m_decimals > 1 ? std::round(value * m_decimals) / m_decimals : value;
}

double Levels::indexOf(double value) const {
    if (m_values.size() < 2)
        return m_values.empty() ? (value - m_first) / m_step : 0;
    const auto above = std::upper_bound(m_values.begin() + 1, m_values.end() - 1, value);
    return static_cast<double>(above - m_values.begin()) - (*above - value) / (*above - *(above - 1));
}

double Levels::nearest(double value) const {
    // Whole numbers round as they always do, also where they are too far from the first to count them.
    if (m_step == 1 && m_decimals == 1)
        return std::fmin(std::fmax(std::round(value), m_first), m_last);
    return isDiscrete() ? at(indexOf(value)) : value;
}

double Levels::moved(double value, double levels) const {
    return isDiscrete() ? at(std::round(indexOf(nearest(value))) + levels) : value;
}

double Levels::evenly(double lower, double upper, double share) const {
    const double first = std::round(indexOf(lower)), last = std::round(indexOf(upper));
    return at(std::min(last, first + std::floor(share * (last - first + 1))));
}

double Levels::stepAt(double value) const {
    return m_values.empty() ? m_step : std::max(moved(value, 1) - nearest(value), nearest(value) - moved(value, -1));
}

} // namespace ridgeline
