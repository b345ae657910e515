#pragma once

#include "core/expr/Syntax.h"

#include <functional>
#include <limits>

namespace ridgeline {

/// What an expression can come to, by interval arithmetic. The true range may be narrower, never wider.
struct Extremes {
    double least = -std::numeric_limits<double>::infinity();
    double most = std::numeric_limits<double>::infinity();
    /// It can differ from one replication to the next.
    bool isRandom = false;
    /// By about how much one random event changes it: 1 for a count or a condition, and 100 for 100 times that.
    double event = 1;
    /// It is a condition or a share of observations, or moves in step with one.
    bool isShare = false;

    static Extremes exactly(double value) { return {value, value}; }
    bool isConstant() const { return least == most; }
};

/// What either can come to.
Extremes hullOf(const Extremes& a, const Extremes& b);
/// `ofName` gets a name with its indices where those are fixed, as `staff[3]`, and else as `staff[]`.
Extremes extremesOf(const Node& node, const std::function<Extremes(const QString&)>& ofName);

} // namespace ridgeline
