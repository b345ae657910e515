#include "core/optimize/trust/Gain.h"

#include "core/stats/Estimate.h"

#include <set>

namespace ridgeline {
namespace {

/// Where common random numbers cancel exactly, a difference of values of that `size` is left with rounding errors,
/// which are neither noise nor a gain.
Estimate withoutRoundOff(Estimate difference, const Estimate& size) {
    const double roundOff = 1e-12 * (std::abs(size.mean) + std::abs(difference.mean) + std::fmax(size.sd, 0));
    for (double* value : {&difference.mean, &difference.sd})
        *value = std::abs(*value) < roundOff ? 0 : *value;
    return difference;
}

/// Two designs at which the same rare event never came are not known to be the same.
Estimate withUnseenEvents(Estimate difference, const Estimate& a, const Estimate& b) {
    if (a.sd == 0 && b.sd == 0 && (a.hasFewEvents() || b.hasFewEvents())) {
        const double event = std::fmax(a.most - a.least, b.most - b.least);
        difference.least = difference.mean - event;
        difference.most = difference.mean + event;
    }
    return difference;
}

bool isOneResponse(const Criterion& criterion) {
    return criterion.kind() == ObjectiveKind::Minimize || criterion.kind() == ObjectiveKind::Maximize;
}

Gain gainIn(const Evaluation& start, const Evaluation& best, const Statistic& statistic, bool isMaximized) {
    std::vector<std::vector<double>> pairs = start.replications;
    for (std::size_t i = 0; i < pairs.size(); ++i)
        std::ranges::copy(best.replications[i], std::back_inserter(pairs[i]));
    const auto improvement = [&](std::span<const double> pair) {
        const double from = statistic(pair.first(pair.size() / 2)), to = statistic(pair.last(pair.size() / 2));
        return isMaximized ? to - from : from - to;
    };
    const Estimate atBest = estimateAtMean(best.replications, statistic);
    return {.start = estimateAtMean(start.replications, statistic),
            .best = atBest,
            .improvement = withoutRoundOff(estimateAtMean(pairs, improvement), atBest)};
}

} // namespace

Gain gainOf(const Project& project, const Evaluation& start, const Evaluation& best, double confidence) {
    const Criterion criterion(project);
    if (criterion.kind() == ObjectiveKind::Goals && criterion.levelCount() > 1) {
        std::set<double> priorities;
        for (const Goal& goal : project.objective->goals)
            priorities.insert(goal.priority);
        std::size_t level = 0;
        for (const double priority : priorities) {
            Gain gain = gainIn(start, best, [&](auto responses) { return criterion.levels(responses)[level]; }, false);
            gain.title = Tr::tr("Shortfall at priority %1").arg(formatNumber(priority));
            gain.confidence = confidence;
            if (gain.isSignificant() || gain.isSignificantLoss())
                return gain;
            ++level;
        }
    }
    Gain gain =
        gainIn(start, best, [&](auto responses) { return criterion.score(responses); }, criterion.isMaximized());
    std::tie(gain.title, gain.unit) = scoreNameAndUnit(project);
    gain.confidence = confidence;
    if (isOneResponse(criterion)) {
        gain.start = scoreOf(criterion, start);
        gain.best = scoreOf(criterion, best);
        gain.improvement = withUnseenEvents(gain.improvement, gain.start, gain.best);
    }
    return gain;
}

Estimate pairedChange(const Evaluation& start, const Evaluation& best, std::size_t response) {
    std::vector<double> changes(start.replications.size());
    for (std::size_t i = 0; i < changes.size(); ++i)
        changes[i] = best.replications[i][response] - start.replications[i][response];
    return withUnseenEvents(withoutRoundOff(estimate(changes), best.responses[response]), start.responses[response],
                            best.responses[response]);
}

Estimate scoreOf(const Criterion& criterion, const Evaluation& evaluation) {
    return isOneResponse(criterion)
               ? evaluation.responses[criterion.objectiveResponses().front()]
               : estimateAtMean(evaluation.replications, [&](auto responses) { return criterion.score(responses); });
}

std::pair<QString, QString> scoreNameAndUnit(const Project& project) {
    const ObjectiveKind kind = project.objective->kind;
    if (kind != ObjectiveKind::Minimize && kind != ObjectiveKind::Maximize)
        return {Criterion(project).scoreTitle(), {}};
    const Response* response = findNamed(project.responses, project.objective->response);
    return {response->title(), response->unit};
}

} // namespace ridgeline
