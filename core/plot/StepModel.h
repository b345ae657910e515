#pragma once

#include "core/optimize/Criterion.h"
#include "core/optimize/Surface.h"

#include <map>
#include <set>

namespace ridgeline {

/// What a step believed: its surfaces fitted again, the known responses, and the score that follows from them.
class StepModel {
public:
    /// It may take a moment. For a sweep, data on a full grid is interpolated, not fitted.
    StepModel(const Project& project, const std::vector<Surface>& surfaces, RunKind kind = RunKind::Optimization);

    /// A surface smooths, so near a limit it can put a design on the other side than its replications do. Those know
    /// better, and the surface is then bent to pass through `design`. Elsewhere in `bounds` it stays as it was.
    void agreeWith(const Recommendation& design, const Box& bounds);

    /// Empty where the step says nothing about `response`, which is an index or Surface::score.
    Predictor predictor(int response) const;
    /// Of the predictor's standard error; 0 for the normal distribution.
    int degrees(int response) const { return m_degrees.contains(response) ? m_degrees.at(response) : 0; }
    /// Exact, and so valid everywhere.
    bool isKnown(int response) const { return m_known.contains(response); }
    bool isObserved(int response) const { return m_observed.contains(response); }
    const Criterion& criterion() const { return m_criterion; }

private:
    Criterion m_criterion;
    std::map<int, Predictor> m_predictors;
    std::map<int, int> m_degrees;
    std::set<int> m_known, m_observed;
};

/// The last step up to `step` that has a surface; -1 where none has.
int lastFittedStep(const Run& run, int step);
/// The response itself, where the score is nothing but one response.
int plainResponse(const Project& project, int response);

} // namespace ridgeline
