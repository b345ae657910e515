#include "core/optimize/trust/Judgement.h"

#include "core/chain/ChainOutputs.h"
#include "core/chain/Measure.h"
#include "core/optimize/Outcomes.h"
#include "core/project/Responses.h"

namespace ridgeline {
namespace {

std::optional<Recommendation> answerOf(const Run& run) {
    if (run.kind == RunKind::Comparison || (run.kind == RunKind::Sweep && !run.project.objective))
        return std::nullopt;
    if (!run.result)
        return run.steps.empty() ? std::nullopt : run.steps.back().best;
    const auto& confirmation = run.result->confirmation;
    if (confirmation && confirmation->best.worked())
        return Recommendation{confirmation->best.point, confirmation->best.responses};
    return run.result->best;
}

/// A stored run of the first release counted only the processes that finished.
bool mayHideBacklog(const Run& run, const Criterion& criterion) {
    if (run.project.model.kind != ModelKind::ProcessChain || run.result->confirmation->knowsBacklogs)
        return false;
    const Responses responses(run.project, startPoint(run.project));
    std::vector<Backlog> everywhere;
    for (int index = 0; const OutputRequest& request : responses.requests()) {
        if (const chain::Measure* measure = chain::measureOf(request.name);
            measure && measure->bias == chain::Measure::Bias::Stays)
            everywhere.push_back({.distorted = index, .weight = 1});
        ++index;
    }
    return overloadOf(responses.distortedBy(everywhere), 1, criterion.usedResponses()).isLikely();
}

/// One long breakdown can outweigh a hundred good replications, and their noise gives no hint of it.
QString serverRarelyDown(const Project& project, const std::vector<Measure>& measures) {
    constexpr double neededBreakdowns = 4;
    const auto valueOf = [&](const QString& name) {
        const auto found = std::ranges::find(measures, name, &Measure::name);
        return found == measures.end() ? Estimate() : found->estimate;
    };
    // At least so many replications had any, by the Cauchy-Schwarz inequality.
    const auto seenIn = [](double mean, const Estimate& of) {
        return mean > 1e-12 ? of.n * mean * mean / (mean * mean + of.sd * of.sd) : 0;
    };
    for (const QString& path : unitsThatCanFail(project)) {
        // Maintenance hides breakdowns in the availability. Runs of the first release do not count them.
        const Estimate up = valueOf(path + ".availability"), failures = valueOf(path + ".failures");
        const double seen = std::min(seenIn(1 - up.mean, up), failures.n > 0 ? seenIn(failures.mean, failures) : up.n);
        if (valueOf(path + ".utilization").mean > 0 && seen < neededBreakdowns)
            return path;
    }
    return {};
}

void doubtConstraints(Judgement& judgement) {
    const std::vector<Check>& checks = judgement.constraints;
    bool isEachMet = true;
    for (std::size_t i = 0; i < checks.size(); ++i) {
        const Compliance compliance = checks[i].compliance(checks.size());
        isEachMet = isEachMet && compliance == Compliance::Met;
        if (compliance == Compliance::Broken)
            judgement.doubts.push_back({Doubt::Kind::BrokenConstraint, i});
        else if (compliance == Compliance::Undecided && !checks[i].isDistorted)
            judgement.doubts.push_back(
                {checks[i].value.hasFewEvents() ? Doubt::Kind::FewEvents : Doubt::Kind::UndecidedConstraint, i});
    }
    if (isEachMet && complianceOf(checks) != Compliance::Met)
        judgement.doubts.push_back({Doubt::Kind::ConstraintsTogether});
}

void compareWithStart(Judgement& judgement, const Project& project, const Criterion& criterion, const Evaluation& start,
                      const Evaluation& best) {
    const Overload::Level overload = overloadOf(criterion, start).level;
    judgement.isStartOverloaded = overload == Overload::Level::Clear;
    judgement.startCompliance = std::max(complianceOf(constraintChecks(project, start)),
                                         judgement.isStartOverloaded             ? Compliance::Broken
                                         : overload == Overload::Level::Possible ? Compliance::Undecided
                                                                                 : Compliance::Met);
    if (!project.objective || project.objective->kind == ObjectiveKind::Pareto)
        return;
    judgement.gain = gainOf(project, start, best);
    if (judgement.gain->isSignificantLoss() && judgement.startCompliance != Compliance::Broken)
        judgement.doubts.push_back(
            {judgement.startCompliance == Compliance::Met ? Doubt::Kind::WorseThanStart : Doubt::Kind::UndecidedStart});
}

void judgeAnswer(Judgement& judgement, const Run& run) {
    const Criterion criterion(run.project);
    const bool isSearch = run.kind == RunKind::Optimization;
    const Confirmation* confirmation = run.result && run.result->confirmation && run.result->confirmation->best.worked()
                                           ? &*run.result->confirmation
                                           : nullptr;
    Evaluation earlier{judgement.answer->point};
    for (const Evaluation& evaluation : run.evaluations)
        if (evaluation.point == earlier.point && run.kind != RunKind::Simulation)
            addReplications(earlier, evaluation);
    earlier.responses = judgement.answer->responses;
    const Evaluation& design = confirmation ? confirmation->best : earlier;

    judgement.constraints = constraintChecks(run.project, design);
    for (Check& check : judgement.constraints)
        check.risk = riskOfRound(confirmation ? confirmation->round : 0);
    judgement.goals = goalChecks(run.project, design);
    doubtConstraints(judgement);
    judgement.overload = overloadOf(criterion, design);
    if (judgement.overload.level == Overload::Level::Clear)
        judgement.doubts.push_back({Doubt::Kind::Overload});
    else if (judgement.overload.level == Overload::Level::Possible && (confirmation || judgement.overload.isLikely()))
        judgement.doubts.push_back({Doubt::Kind::PossibleOverload});

    // A confirmation in which nothing worked is not kept.
    const bool allFailed = isSearch && run.result && !confirmation && run.settings.confirmations > 0 &&
                           run.result->ending.reason != StopReason::Stopped;
    const int lost = allFailed ? run.settings.confirmations : 0;
    judgement.failures = earlier.failures + (confirmation ? design.failures : lost);
    judgement.attempts = earlier.cost() + (confirmation ? design.cost() : lost);
    judgement.failure = design.failures > 0 ? design.failure : earlier.failure;
    if (judgement.failures > 0)
        judgement.doubts.push_back({Doubt::Kind::FailedReplications});

    if (!confirmation) {
        if (!allFailed)
            judgement.doubts.push_back({Doubt::Kind::Unconfirmed});
        return;
    }
    judgement.confirmations = static_cast<int>(design.replications.size());
    // A single replication shows nothing of the noise.
    if (isSearch && design.cost() == 1)
        judgement.doubts.push_back({Doubt::Kind::Unconfirmed});
    if (judgement.confirmations < enoughForBreakdowns &&
        std::ranges::any_of(judgement.constraints, [](const Check& check) { return !check.value.isExact(); }))
        judgement.rarelyDown = serverRarelyDown(run.project, confirmation->measures);
    if (!judgement.rarelyDown.isEmpty()) {
        judgement.doubts.push_back({Doubt::Kind::FewBreakdowns});
        for (Check& check : judgement.constraints)
            check.isDistorted = check.isDistorted || !check.value.isExact();
    }
    if (mayHideBacklog(run, criterion))
        judgement.doubts.push_back({Doubt::Kind::UncheckedOverload});
    if (confirmation->start && confirmation->start->replications.size() == design.replications.size())
        compareWithStart(judgement, run.project, criterion, *confirmation->start, design);
}

} // namespace

Judgement judge(const Run& run) {
    Judgement judgement{.answer = answerOf(run)};
    if (judgement.answer)
        judgeAnswer(judgement, run);
    if (run.result &&
        (run.result->ending.reason == StopReason::Failed || (!judgement.answer && run.kind == RunKind::Optimization)))
        judgement.doubts.push_back({Doubt::Kind::NoAnswer});
    else if (!judgement.answer && run.kind == RunKind::Optimization)
        judgement.doubts.push_back({Doubt::Kind::Unconfirmed});
    std::ranges::stable_sort(judgement.doubts, {}, &Doubt::kind);
    judgement.trust = judgement.doubts.empty() ? Trust::Sure : judgement.doubts.front().trust();
    return judgement;
}

QString trustKey(Trust trust) {
    constexpr std::array keys{"sure", "unsure", "unsound"};
    return keys.at(static_cast<std::size_t>(trust));
}

QString doubtKey(Doubt::Kind kind) {
    constexpr std::array keys{"noAnswer",         "failedReplications",  "overload",
                              "brokenConstraint", "worseThanStart",      "unconfirmed",
                              "possibleOverload", "uncheckedOverload",   "fewEvents",
                              "fewBreakdowns",    "undecidedConstraint", "constraintsTogether",
                              "undecidedStart"};
    return keys.at(static_cast<std::size_t>(kind));
}

} // namespace ridgeline
