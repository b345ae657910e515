#pragma once

#include "core/optimize/auto/LocalSearch.h"

namespace ridgeline::automatic {

/// A design that may be the optimum.
struct Candidate {
    Point point;
    /// The share of the draws from the surfaces in which it was the best.
    double wins = 0;
    /// For each of ResponseSurfaces::all(), the part of the expected regret that hangs on how that response differs
    /// from the leader's, and the part that hangs on whether it keeps its bounds.
    Vector stakeInDifference, stakeInValue;
};

/// The best design on the surfaces, and those that may yet prove better.
struct Shortlist {
    ScoredDesign leader;
    /// The leader first, then its rivals by their wins.
    std::vector<Candidate> candidates;
    /// What the leader is expected to lose against the optimum, in the unit of the loss.
    double regret = 0;

    std::vector<Point> points() const { return mapped(candidates, &Candidate::point); }
};

/// Finds the candidates by Thompson sampling: each is the best design in a function drawn from the posterior.
/// `hints` are designs to start from: the answer so far, and then the candidates of the last batch.
Shortlist findShortlist(const Scoring& scoring, const std::vector<Point>& hints);

/// The designs that may still keep the constraints and beat `answer` by enough to matter: of `hints`, of those that
/// were simulated, and of its neighbours.
std::vector<Rival> undecidedRivals(const Scoring& scoring, const Point& answer, const std::vector<Point>& hints);

} // namespace ridgeline::automatic
