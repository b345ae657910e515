#pragma once

#include "core/optimize/Criterion.h"
#include "core/optimize/Surface.h"

#include <map>

namespace ridgeline {

/// What a step believed: its surfaces fitted again, the known responses, and the score that follows from them.
class StepModel {
public:
    /// It may take a moment.
    StepModel(const Project& project, const std::vector<Surface>& surfaces);

    /// Empty where the step says nothing about `response`, which is an index or Surface::score.
    Predictor predictor(int response) const;
    /// Exact, and so valid everywhere.
    bool isKnown(int response) const;
    const Criterion& criterion() const { return m_criterion; }

private:
    Criterion m_criterion;
    std::map<int, Predictor> m_predictors;
    std::vector<int> m_known;
};

/// The last step up to `step` that has a surface; -1 where none has.
int lastFittedStep(const Run& run, int step);
/// The response itself, where the score is nothing but one response.
int plainResponse(const Project& project, int response);

} // namespace ridgeline
