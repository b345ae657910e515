#pragma once

#include "core/optimize/methods/Metamodel.h"
#include "core/optimize/methods/TrialRunner.h"

/// Biles's second-order phase, which ends the complex search and both strategies for several responses.
namespace ridgeline {

/// Quadratics through all evaluations in `region`. Where those leave terms open, it first simulates vacant places.
Metamodel fitQuadratics(TrialRunner& runner, const Box& region);

/// Simulates the optimum of `model` in its region. Where `corrects`, and the trial misses a constraint or goal that
/// it was predicted to meet, the prediction is corrected by that error and tried again. `path` gets each trial.
Evaluation tryOptimum(TrialRunner& runner, const Metamodel& model, const Point& from, bool corrects,
                      std::vector<Point>& path);

/// The evaluations that a search should leave for `settle`.
std::size_t settlingReserve(const TrialRunner& runner);

/// Recommends the final answer. One evaluation cannot tell whether a noisy constraint or goal is met, so `answer` is
/// replicated, and moved along `model` until it is on the safe side.
void settle(TrialRunner& runner, const Metamodel& model, const Evaluation& answer);

/// With `region` already simulated: fits, tries the predicted optimum, checks it by `design` around it, and repeats
/// until the prediction stands. `halfWidth` is that of `region`. Ends with `settle`.
Ending refine(TrialRunner& runner, const Design& design, Box region, double halfWidth, double stopWidth,
              const Point& from);

/// Biles: half as many as factors, and at least two.
constexpr std::size_t centerRunsFor(std::size_t factors) {
    return std::max<std::size_t>(2, (factors + 1) / 2);
}

} // namespace ridgeline
