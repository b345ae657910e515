#pragma once

#include <vector>

namespace ridgeline {

/// The smoothest curve through some points: piecewise cubic, and without curvature at both ends.
class NaturalSpline {
public:
    /// Needs two knots or more, strictly ascending, and a value for each.
    NaturalSpline(std::vector<double> knots, std::vector<double> values);
    /// For `x` from the first knot to the last.
    double operator()(double x) const;

private:
    std::vector<double> m_knots, m_values, m_curvatures;
};

} // namespace ridgeline
