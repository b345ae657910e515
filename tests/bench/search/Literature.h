#pragma once

#include "core/model/Project.h"

namespace ridgeline::bench {

/// A problem from the literature on simulation optimization. Its start keeps its limits.
struct KnownProblem {
    QString name;
    /// No constant of `auto` was chosen with it in view.
    bool isHeldOut = false;
    Project project;
    /// The best design that is known, from searches with a hundred times the budget or more.
    Point optimum;
    /// So many replications stand for the truth.
    int truthReplications = 20'000;
};

std::vector<KnownProblem> literatureProblems();

} // namespace ridgeline::bench
