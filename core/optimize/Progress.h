#pragma once

#include "core/optimize/Run.h"

namespace ridgeline {

struct Progress {
    /// Of the budget or the time limit, whichever is further: 0 to 1.
    double share = 0;
    /// "120 of 200 replications, up to 4 s left"
    QString text;
};

/// `seconds` is how long the run has been going.
Progress progressOf(const Run& run, double seconds);

} // namespace ridgeline
