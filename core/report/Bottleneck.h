#pragma once

#include "core/optimize/Run.h"

namespace ridgeline {

/// The server that holds the flow back. Being busy is not enough for that: a worker who stands at a broken fork-lift
/// is taken, but more workers would not help.
struct Bottleneck {
    /// As outputs spell it: `Terminal1.Forklift`.
    QString path;
    /// The share of its time in which it works or is down, without that in which its holder queues elsewhere.
    double load = 0;
    /// Another that the data cannot tell from it; empty for none.
    QString rival;
};

/// From a model's overview measures. None where no server holds work up.
std::optional<Bottleneck> bottleneckOf(const Project& project, const std::vector<Measure>& measures);

} // namespace ridgeline
