#pragma once

#include "core/optimize/methods/Metamodel.h"
#include "core/optimize/methods/Sides.h"

namespace ridgeline {

/// The problem to first order around one point. Known responses and the objective get their secants over the region.
class Planes {
public:
    Planes(const Study& study, const Metamodel& model, Point origin);

    /// The predicted excess over `side` at `point`.
    double excess(const GoalSide& side, const Point& point) const;

    /// The optimum within `moveLimits`, which hold the origin, by a mixed-integer linear programme: the least shortfall
    /// of each level of `sides`, then the best objective, then the shortest move.
    Point optimum(const Sides& sides, const Box& moveLimits) const;

    /// `length` half widths of the region down the objective's slope, projected onto the bounds and `sides`. As
    /// `length` grows this follows the gradient, and then Rosen's projection along each constraint that it meets.
    /// None where the sides cannot all hold.
    std::optional<Point> descent(const Sides& sides, double length) const;

private:
    /// `side` as a row over the coded move, whose largest coefficient is 1; with what it was divided by.
    struct Row {
        Point coefficients;
        double bound = 0;
        double scale = 0;
    };
    Row rowOf(const GoalSide& side) const;

    const Study& m_study;
    Point m_origin;
    std::vector<std::size_t> m_factors;
    /// A move is coded in these, one for each of `m_factors`.
    Point m_units;
    std::vector<double> m_values;
    std::vector<Point> m_slopes;
    Point m_lossSlope;
};

} // namespace ridgeline
