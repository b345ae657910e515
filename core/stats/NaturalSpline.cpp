#include "core/stats/NaturalSpline.h"

#include <algorithm>

namespace ridgeline {

NaturalSpline::NaturalSpline(std::vector<double> knots, std::vector<double> values)
    : m_knots(std::move(knots)), m_values(std::move(values)), m_curvatures(m_knots.size()) {
    // Equal slopes on both sides of each inner knot make a tridiagonal system, solved by Thomas's algorithm.
    std::vector<double> ratios(m_knots.size());
    for (std::size_t i = 1; i + 1 < m_knots.size(); ++i) {
        const double left = m_knots[i] - m_knots[i - 1];
        const double right = m_knots[i + 1] - m_knots[i];
        const double bend = (m_values[i + 1] - m_values[i]) / right - (m_values[i] - m_values[i - 1]) / left;
        const double pivot = 2 * (left + right) - left * ratios[i - 1];
        ratios[i] = right / pivot;
        m_curvatures[i] = (6 * bend - left * m_curvatures[i - 1]) / pivot;
    }
    for (std::size_t i = m_knots.size() - 2; i > 0; --i)
        m_curvatures[i] -= ratios[i] * m_curvatures[i + 1];
}

double NaturalSpline::operator()(double x) const {
    const auto i = std::upper_bound(m_knots.begin() + 1, m_knots.end() - 1, x) - m_knots.begin() - 1;
    const double width = m_knots[i + 1] - m_knots[i];
    const double b = (x - m_knots[i]) / width;
    const double a = 1 - b;
    return a * m_values[i] + b * m_values[i + 1] +
           ((a * a * a - a) * m_curvatures[i] + (b * b * b - b) * m_curvatures[i + 1]) * width * width / 6;
}

} // namespace ridgeline
