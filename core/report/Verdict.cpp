#include "core/report/Verdict.h"

#include "core/experiment/Comparison.h"
#include "core/report/Wording.h"

namespace ridgeline {

namespace {

struct Verdict {
    QString headline;
    Tone tone = Tone::Neutral;
    QStringList detail;
};

bool keepsStart(const Findings& findings) {
    return findings.answer->point == findings.start;
}

QString movementSentence(const Gain& gain) {
    const QString from = meanText(gain.start), to = withUnit(meanText(gain.best), gain.unit);
    if (gain.best.mean == gain.start.mean)
        return Tr::tr("The objective, %1, stays at %2.").arg(gain.title, to);
    return (gain.best.mean > gain.start.mean ? Tr::tr("The objective, %1, rises from %2 to %3.")
                                             : Tr::tr("The objective, %1, falls from %2 to %3."))
        .arg(gain.title, from, to);
}

QString gainSentence(const Gain& gain, int replications) {
    const Estimate& improvement = gain.improvement;
    const QString amount = withUnit(meanText(improvement), gain.unit);
    if (improvement.sd == 0)
        return Tr::tr("The gain is %1, the same in every replication.").arg(amount);
    if (!(improvement.halfWidth() > 0))
        return Tr::tr("The gain was %1 in a single replication, which gives no interval.").arg(amount);
    return Tr::tr("The gain is %1 (95% interval: %2), from %3 paired replications on fresh random numbers.")
        .arg(amount, intervalText(improvement), formatNumber(replications));
}

QString scoreSentence(const Project& project, const Findings& findings) {
    if (!findings.score)
        return {};
    const auto [name, unit] = scoreNameAndUnit(project);
    return Tr::tr("The objective, %1, is %2.").arg(name, withUnit(estimateText(*findings.score), unit));
}

QString goalsSentence(const Findings& findings) {
    if (findings.goals.empty())
        return {};
    const auto met = std::ranges::count_if(findings.goals, [](const Check& goal) { return goal.tone() != Tone::Bad; });
    return Tr::tr("Goals met: %1 of %2.").arg(met).arg(findings.goals.size());
}

Verdict comparedVerdict(const Project& project, const Findings& findings) {
    const Gain& gain = *findings.gain;
    if (keepsStart(findings))
        return {Tr::tr("Keep the starting settings: nothing better was found."),
                Tone::Neutral,
                {scoreSentence(project, findings)}};
    const QString movement = movementSentence(gain), size = gainSentence(gain, findings.confirmations);
    if (findings.isStartInfeasible())
        return {Tr::tr("The recommended settings meet the constraints. The start does not."),
                Tone::Good,
                {movement, gain.isSignificant() ? size : QString()}};
    if (gain.isSignificant())
        return {Tr::tr("The recommended settings are better than the start."), Tone::Good, {movement, size}};
    if (gain.isSignificantLoss())
        return {Tr::tr("The start did better than the settings found."), Tone::Bad, {movement, size}};
    return {Tr::tr("The settings found are not clearly better than the start."), Tone::Caution, {movement, size}};
}

Verdict searchVerdict(const Run& run, const Findings& findings) {
    const Project& project = run.project;
    if (!run.result)
        return {Tr::tr("The search has not ended. These are the best settings so far."),
                Tone::Caution,
                {scoreSentence(project, findings)}};
    if (!findings.isFeasible())
        return {
            Tr::tr("The settings found do not meet all constraints."), Tone::Bad, {scoreSentence(project, findings)}};
    if (run.result->front.size() > 1)
        return {Tr::tr("%1 designs trade one objective against another.").arg(run.result->front.size()),
                Tone::Good,
                {Tr::tr("None of them is beaten in every objective, so the choice is yours. The figures here are for "
                        "the chosen one.")}};
    if (findings.gain)
        return comparedVerdict(project, findings);
    if (findings.confirmations == 0)
        return {Tr::tr("These are the best settings found. They are not confirmed."),
                Tone::Caution,
                {scoreSentence(project, findings)}};
    return {Tr::tr("These are the best settings found."), Tone::Good, {scoreSentence(project, findings)}};
}

Verdict verdictOf(const Run& run, const Findings& findings) {
    const bool anyWorked = std::ranges::any_of(run.evaluations, &Evaluation::worked);
    if (!findings.answer && (!anyWorked || run.kind == RunKind::Optimization || run.kind == RunKind::Simulation))
        return {run.result ? Tr::tr("The run gave no result.") : Tr::tr("The run has no result yet."),
                run.result ? Tone::Bad : Tone::Caution};
    switch (run.kind) {
    case RunKind::Optimization:
        return searchVerdict(run, findings);
    case RunKind::Simulation:
        return {Tr::tr("One design was simulated. Nothing was optimized."),
                Tone::Neutral,
                {scoreSentence(run.project, findings)}};
    case RunKind::Sweep:
        return {findings.answer ? Tr::tr("This is the best design of a sweep.") : Tr::tr("A sweep was simulated."),
                Tone::Neutral,
                {Tr::tr("Designs simulated: %1.").arg(run.evaluations.size()), scoreSentence(run.project, findings)}};
    case RunKind::Comparison:
        break;
    }
    return {Tr::tr("Scenarios were compared on the same random numbers."), Tone::Neutral, describeComparison(run)};
}

void addEndingCaveats(Findings& findings, const Run& run) {
    using enum Caveat::Kind;
    auto& caveats = findings.caveats;
    const bool isSearch = run.kind == RunKind::Optimization;
    if (!run.result)
        caveats.push_back(
            {Unfinished, Tr::tr("The run is still going on, or was interrupted. Its figures may change.")});
    else if (run.result->ending.reason == StopReason::Stopped)
        caveats.push_back({Stopped, isSearch ? Tr::tr("The run was stopped before its end. Better settings may exist.")
                                             : Tr::tr("The run was stopped before its end.")});
    else if (run.result->ending.reason == StopReason::Failed)
        caveats.push_back({Failed, Tr::tr("The run failed: %1").arg(run.result->ending.explanation.text())});

    if (run.kind == RunKind::Sweep || run.kind == RunKind::Comparison)
        caveats.push_back({NotOptimized, Tr::tr("Only the listed designs were simulated. Nothing was optimized.")});
    if (findings.answer && findings.confirmations == 0 && run.kind != RunKind::Simulation)
        caveats.push_back({Unconfirmed, Tr::tr("The figures were not confirmed on fresh random numbers. The best of "
                                               "many noisy results tends to look better than it is.")});
}

void addConstraintCaveats(Findings& findings, const Project& project) {
    for (const Check& check : findings.constraints) {
        const Response& response = project.responses[check.response];
        const QString value = withUnit(estimateText(check.value), response.unit);
        const QString requirement = requirementText(project, check);
        if (!check.holds())
            findings.caveats.push_back(
                {Caveat::Kind::Infeasible, Tr::tr("A constraint is not met: %1 is %2, and must be %3.")
                                               .arg(response.title(), value, requirement)});
        else if (check.tone() == Tone::Caution)
            findings.caveats.push_back(
                {Caveat::Kind::UnsureConstraint,
                 Tr::tr("A constraint is met, but not surely: %1 is %2, and must be %3. More replications would tell.")
                     .arg(response.title(), value, requirement)});
    }
}

void addGainCaveat(Findings& findings, const Run& run) {
    if (keepsStart(findings) || findings.isStartInfeasible())
        return;
    QString text;
    if (findings.confirmations > 0 && findings.startResponses.empty())
        text = Tr::tr(
            "Some replications of the confirmation failed, at the start or here, so the gain cannot be measured.");
    else if (!findings.gain || findings.gain->isSignificant())
        return;
    else if (findings.gain->isSignificantLoss())
        text = Tr::tr("In the confirmation the start was better. Keep it, or search on with more budget.");
    else if (findings.gain->improvement.sd == 0)
        text = Tr::tr("There is no gain: the start is just as good.");
    else
        text = Tr::tr("The gain is not significant: it may be noise. More budget or more than %1 confirming "
                      "replications would tell.")
                   .arg(run.settings.confirmations);
    findings.caveats.push_back({Caveat::Kind::NoGain, text});
}

void addBoundCaveats(Findings& findings, const Project& project) {
    QStringList lowest, highest;
    for (std::size_t i = 0; i < project.factors.size(); ++i) {
        const Factor& factor = project.factors[i];
        const double range = factor.upper - factor.lower, value = findings.answer->point[i];
        // A choice has no "beyond", and a yes-or-no factor is always at a bound.
        if (factor.type == FactorType::Categorical || !(range > (factor.isWhole() ? 1 : 0)))
            continue;
        const double margin = factor.isWhole() ? 0 : range / 200;
        const auto named = [&](double bound) {
            return QString("%1 (%2)").arg(factor.title(), withUnit(settingText(factor, bound), factor.unit));
        };
        if (value <= factor.lower + margin)
            lowest << named(factor.lower);
        else if (value >= factor.upper - margin)
            highest << named(factor.upper);
    }
    if (!lowest.isEmpty())
        findings.caveats.push_back(
            {Caveat::Kind::AtBound,
             Tr::tr("At the lower bound: %1. If less is possible, it may be better still.").arg(lowest.join("; "))});
    if (!highest.isEmpty())
        findings.caveats.push_back(
            {Caveat::Kind::AtBound,
             Tr::tr("At the upper bound: %1. If more is possible, it may be better still.").arg(highest.join("; "))});
}

} // namespace

void addVerdict(Findings& findings, const Run& run) {
    addEndingCaveats(findings, run);
    addConstraintCaveats(findings, run.project);
    if (findings.answer && run.kind == RunKind::Optimization) {
        addGainCaveat(findings, run);
        addBoundCaveats(findings, run.project);
    }
    if (run.result)
        for (const Message& warning : run.result->warnings)
            findings.caveats.push_back({Caveat::Kind::FromRun, warning.text()});
    std::ranges::stable_sort(findings.caveats, {}, &Caveat::kind);

    Verdict verdict = verdictOf(run, findings);
    verdict.detail << goalsSentence(findings);
    verdict.detail.removeAll(QString());
    findings.headline = verdict.headline;
    findings.detail = verdict.detail.join(' ');
    const bool isUnsure = std::ranges::any_of(findings.caveats, [](const Caveat& caveat) {
        return caveat.kind <= Caveat::Kind::Failed || caveat.kind == Caveat::Kind::UnsureConstraint;
    });
    findings.tone = verdict.tone == Tone::Good && isUnsure ? Tone::Caution : verdict.tone;
}

} // namespace ridgeline
