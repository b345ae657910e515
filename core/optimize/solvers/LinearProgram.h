#pragma once

#include "core/base/Box.h"

#include <optional>

namespace ridgeline {

/// A mixed-integer linear programme with objectives in order of priority.
struct LinearProgram {
    struct Variable {
        double lower = 0;
        double upper = std::numeric_limits<double>::infinity();
        bool isWhole = false;
    };
    /// The coefficients times the variables are at most `bound`.
    struct Row {
        std::vector<double> coefficients;
        double bound = 0;
    };
    std::vector<Variable> variables;
    std::vector<Row> rows;
    /// Each is minimized among the optima of those before it.
    std::vector<std::vector<double>> objectives;
};

/// By GLPK. None where the programme is infeasible or unbounded, or holds a number that is not finite.
std::optional<Point> solve(const LinearProgram& program);

} // namespace ridgeline
