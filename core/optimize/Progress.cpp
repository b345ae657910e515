#include "core/optimize/Progress.h"

#include "core/optimize/Methods.h"

#include <cmath>

namespace ridgeline {
namespace {

QString durationText(double seconds) {
    if (seconds < 90)
        return Tr::tr("%1 s").arg(std::ceil(seconds));
    return seconds < 5400 ? Tr::tr("%1 min").arg(std::round(seconds / 60))
                          : Tr::tr("%1 h").arg(formatNumber(seconds / 3600, 2));
}

} // namespace

Progress progressOf(const Run& run, double seconds) {
    int used = 0;
    for (const Evaluation& evaluation : run.evaluations)
        used += evaluation.cost();
    const Optimizer& optimizer = run.project.optimizer;
    const int budget = budgetOf(run.project);
    const double timeShare =
        optimizer.timeLimit && run.kind == RunKind::Optimization ? seconds / *optimizer.timeLimit : 0;
    const double share = std::min(1.0, std::max(static_cast<double>(used) / budget, timeShare));
    const QString count =
        optimizer.budget ? Tr::tr("%1 of %2 replications").arg(used).arg(budget) : Tr::tr("%1 replications").arg(used);
    if (share <= 0 || share >= 1)
        return {share, count};
    // A method may converge before its budget is spent.
    return {share, Tr::tr("%1, up to %2 left").arg(count, durationText(seconds * (1 - share) / share))};
}

} // namespace ridgeline
