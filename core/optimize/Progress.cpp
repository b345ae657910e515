#include "core/optimize/Progress.h"

#include "core/optimize/Methods.h"
#include "core/optimize/Outcomes.h"

#include <cmath>

namespace ridgeline {
namespace {

QString durationText(double seconds) {
    if (seconds < 90)
        return Tr::tr("%1 s").arg(std::ceil(seconds));
    return seconds < 5400 ? Tr::tr("%1 min").arg(std::round(seconds / 60))
                          : Tr::tr("%1 h").arg(formatNumber(seconds / 3600, 2));
}

QString surenessText(const Run& run) {
    const std::optional<RoundEnd> last = lastRoundOf(run);
    if (!last)
        return Tr::tr("Round 1");
    if (last->isSure)
        return Tr::tr("Round %1. Sure; trying a better design").arg(last->number + 1);
    // The constraints need not be what is in doubt.
    if (last->confidence >= 0.995)
        return Tr::tr("Round %1. Not sure so far").arg(last->number + 1);
    return Tr::tr("Round %1. Only %2% sure so far").arg(last->number + 1).arg(std::floor(100 * last->confidence));
}

} // namespace

Progress progressOf(const Run& run, double seconds) {

    const Optimizer& optimizer = run.project.optimizer;
    if (optimizer.untilSure && run.kind == RunKind::Optimization)
        return {std::min(1.0, seconds / optimizer.timeLimit.value_or(Optimizer::usualPatience)), surenessText(run)};
    const int used = costOf(run.evaluations), budget = budgetOf(run.project);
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
