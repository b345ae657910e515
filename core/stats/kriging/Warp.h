#pragma once

#include <algorithm>
#include <cmath>

namespace ridgeline::kriging {

/// A shifted logarithm that maps 0..1 onto itself, `exp(bend)` times as steep at 0 as at 1. A positive bend
/// stretches the low end, a negative one the high end. Outside 0..1 it goes on straight.
class Warp {
public:
    explicit Warp(double bend = 0)
        : m_bend(std::abs(bend) < straight ? straight : std::clamp(bend, -sharpest, sharpest)),
          m_growth(std::expm1(m_bend)) {}

    double operator()(double x) const {
        const double inside = std::clamp(x, 0.0, 1.0);
        return std::log1p(m_growth * inside) / m_bend + (x - inside) * slope(inside);
    }
    double slope(double x) const { return m_growth / (m_bend * (1 + m_growth * std::clamp(x, 0.0, 1.0))); }
    double inverse(double warped) const {
        const double inside = std::clamp(warped, 0.0, 1.0);
        const double x = std::expm1(m_bend * inside) / m_growth;
        return x + (warped - inside) / slope(x);
    }
    /// The derivative with respect to the bend, for `x` in 0..1.
    double byBend(double x) const { return ((m_growth + 1) * x / (1 + m_growth * x) - (*this)(x)) / m_bend; }

private:
    static constexpr double straight = 1e-7;
    static constexpr double sharpest = 25;
    double m_bend;
    double m_growth;
};

} // namespace ridgeline::kriging
