#include "core/stats/kriging/Descent.h"

#include <algorithm>
#include <cmath>

namespace ridgeline::kriging {

Descent::Descent(Vector start) : m_position(std::move(start)) {
    forgetCurvature();
}

void Descent::forgetCurvature() {
    m_inverseHessian = Matrix(m_position.size(), m_position.size());
    for (std::size_t i = 0; i < m_position.size(); ++i)
        m_inverseHessian(i, i) = 0.3;
}

void Descent::learnCurvature(const Vector& step, const Vector& change) {
    const double curvature = dot(step, change);
    if (!(curvature > 1e-6 * std::sqrt(dot(step, step) * dot(change, change))))
        return;
    Vector mapped(step.size());
    for (std::size_t i = 0; i < step.size(); ++i)
        mapped[i] = dot(m_inverseHessian.column(i), change);
    const double stretch = 1 + dot(change, mapped) / curvature;
    for (std::size_t i = 0; i < step.size(); ++i) {
        addScaled(m_inverseHessian.column(i), (stretch * step[i] - mapped[i]) / curvature, step);
        addScaled(m_inverseHessian.column(i), -step[i] / curvature, mapped);
    }
}

double Descent::minimize(const Function& function, int steps, double tolerance) {
    constexpr double longestStep = 2;
    Probe here = function(m_position);
    if (!std::isfinite(here.value))
        return std::numeric_limits<double>::infinity();
    Vector gradient = here.gradient();
    for (int step = 0, idle = 0; step < steps && idle < 2; ++step) {
        Vector direction(gradient.size());
        double longest = 0;
        for (std::size_t i = 0; i < direction.size(); ++i) {
            direction[i] = -dot(m_inverseHessian.column(i), gradient);
            longest = std::max(longest, std::abs(direction[i]));
        }
        const double slope = dot(direction, gradient);
        double length = std::min(1.0, longestStep / longest);
        Vector target;
        std::optional<Probe> there;
        for (int attempt = 0; attempt < 6 && !there && slope < 0; ++attempt) {
            target = m_position;
            addScaled(target, length, direction);
            Probe probe = function(target);
            const double excess = probe.value - here.value - length * slope;
            if (probe.value <= here.value + 1e-4 * length * slope)
                there = std::move(probe);
            else // To the lowest point of the parabola through what is known.
                length *= std::fmin(std::fmax(-length * slope / (2 * excess), 0.1), 0.5);
        }
        if (!there) {
            forgetCurvature();
            ++idle;
            continue;
        }
        Vector change = there->gradient();
        std::swap(change, gradient);
        Vector moved = m_position;
        for (std::size_t i = 0; i < moved.size(); ++i) {
            moved[i] = target[i] - moved[i];
            change[i] = gradient[i] - change[i];
        }
        learnCurvature(moved, change);
        idle = here.value - there->value < tolerance ? idle + 1 : 0;
        m_position = std::move(target);
        here = *std::move(there);
    }
    return here.value;
}

} // namespace ridgeline::kriging
