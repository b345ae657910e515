
#include "core/report/ComparisonViews.h"
#include "core/report/Findings.h"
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
    if (improvement.isExact())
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
    const auto met = std::ranges::count_if(
        findings.goals, [](const Check& goal) { return goal.holds() || complianceOf(goal) == Compliance::Met; });
    return Tr::tr("Goals met: %1 of %2.").arg(met).arg(findings.goals.size());
}

QString sureHeadline(const Run& run, const Findings& findings) {
    if (run.result->front.size() > 1)
        return Tr::tr("%1 designs trade one objective against another.").arg(run.result->front.size());
    if (keepsStart(findings))
        return Tr::tr("Keep the starting settings: nothing better was found.");
    if (findings.isStartOverloaded)
        return Tr::tr("The recommended settings keep up with the work. The start is overloaded.");
    if (findings.startCompliance == Compliance::Broken)
        return Tr::tr("The recommended settings meet the constraints. The start does not.");
    if (!findings.gain)
        return Tr::tr("These are the best settings found.");
    return findings.gain->isSignificant()
               ? Tr::tr("The recommended settings are better than the start.")
               : Tr::tr("The settings found hold up, but are not clearly better than the start.");
}

QString doubtfulHeadline(const Run& run, Doubt::Kind gravest) {
    switch (gravest) {
    case Doubt::Kind::NoAnswer:
        return Tr::tr("Do not rely on these settings: the run failed.");
    case Doubt::Kind::FailedReplications:
        return Tr::tr("Do not rely on these settings: some of their replications failed.");
    case Doubt::Kind::Overload:
        return Tr::tr("Do not rely on these settings: work piles up.");
    case Doubt::Kind::BrokenConstraint:
        return Tr::tr("The settings found do not meet all constraints.");
    case Doubt::Kind::WorseThanStart:
        return Tr::tr("The start did better than the settings found.");
    case Doubt::Kind::Unconfirmed:
        return run.result ? Tr::tr("These are the best settings found. They are not confirmed.")
                          : Tr::tr("The search has not ended. These are the best settings so far.");
    case Doubt::Kind::PossibleOverload:
    case Doubt::Kind::UncheckedOverload:
        return Tr::tr("It is not yet sure that the settings found keep up with the work.");
    case Doubt::Kind::UndecidedStart:
        return Tr::tr("It is undecided whether the settings found are better than the start.");
    default:
        return Tr::tr("It is not yet sure that the settings found meet the constraints.");
    }
}

Verdict searchVerdict(const Run& run, const Findings& findings) {
    Verdict verdict{findings.doubts.empty() ? sureHeadline(run, findings)
                                            : doubtfulHeadline(run, findings.doubts.front().kind),
                    toneOf(findings.trust)};
    if (run.result && run.result->front.size() > 1)
        verdict.detail << Tr::tr(
            "None of them is beaten in every objective, so the choice is yours. The figures here are for "
            "the chosen one.");
    else if (!findings.gain || keepsStart(findings) || findings.isStartOverloaded || findings.isUseless())
        verdict.detail << scoreSentence(run.project, findings);
    else
        verdict.detail << movementSentence(*findings.gain)
                       << (findings.gain->isSignificantLoss() ? QString()
                                                              : gainSentence(*findings.gain, findings.confirmations));
    return verdict;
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
    return {Tr::tr("Scenarios were compared on the same random numbers."),
            Tone::Neutral,
            {describeComparison(run).join('\n')}};
}

void addEndingCaveats(Findings& findings, const Run& run) {
    const bool isTold = std::ranges::count(findings.doubts, Doubt::Kind::Unconfirmed, &Doubt::kind) > 0;
    if (!isTold && (!run.result || run.result->ending.reason == StopReason::Stopped))
        findings.caveats.push_back(
            {Caveat::Kind::Stopped,
             run.result ? Tr::tr("The run was stopped before its end.")
                        : Tr::tr("The run is still going on, or was interrupted. Its figures may change.")});
    if (run.kind == RunKind::Sweep || run.kind == RunKind::Comparison)
        findings.caveats.push_back({Caveat::Kind::NotOptimized,
                                    Tr::tr("Only the listed designs were simulated. Nothing was optimized."),
                                    Tone::Neutral});
}

void addGainCaveat(Findings& findings) {
    if (keepsStart(findings) || findings.startCompliance == Compliance::Broken)
        return;
    QString text;
    if (findings.confirmations > 0 && findings.startResponses.empty())
        text = Tr::tr("Some replications of the start failed in the confirmation, so the gain cannot be measured.");
    else if (!findings.gain || findings.gain->isSignificant() || findings.gain->isSignificantLoss())
        return;
    else if (findings.gain->improvement.isExact())
        text = Tr::tr("There is no gain: the start is just as good.");
    else
        text = Tr::tr("The gain is not significant: it may be noise. More budget or more than %1 confirming "
                      "replications would tell.")
                   .arg(findings.confirmations);
    findings.caveats.push_back({Caveat::Kind::NoGain, text});
}

/// Only what it changes: "Technicians 3, Forklifts 1".
QString changesText(const Project& project, const Point& from, const Point& to) {
    constexpr qsizetype mostNamed = 6;
    QStringList changes;
    for (std::size_t i = 0; i < to.size(); ++i)
        if (const Factor& factor = project.factors[i];
            factorValueText(factor, to[i]) != factorValueText(factor, from[i]))
            changes << factor.title() + " = " + withUnit(factorValueText(factor, to[i]), factor.unit);
    return changes.mid(0, mostNamed).join("; ") + (changes.size() > mostNamed ? "; …" : "");
}

void addRivalCaveat(Findings& findings, const Run& run) {
    if (!run.result || run.result->rivals.empty())
        return;
    const Rival& rival = run.result->rivals.front();
    const Criterion criterion(run.project);
    const auto [name, unit] = scoreNameAndUnit(run.project);
    QString text = Tr::tr("A design that may be better could not be ruled in or out: %1. %2 would be about %3 there.")
                       .arg(changesText(run.project, findings.answer->point, rival.design.point), name,
                            withUnit(formatNumber(criterion.score(means(rival.design.responses))), unit));
    text += ' ' + (run.project.optimizer.untilSure ? Tr::tr("More time may settle it.")
                                                   : Tr::tr("A search that goes on until it is sure would settle it."));
    findings.caveats.push_back({Caveat::Kind::Rival, text});
}

/// Without those that a doubt has told already.
void addWarnings(Findings& findings, const Run& run) {
    QStringList warnings = warningsOf(run);
    if (const auto* confirmation = findings.confirmations > 0 ? &run.result->confirmation->best : nullptr;
        confirmation && findings.overload.level == Overload::Level::Clear)
        for (const Message& told : backlogWarnings(confirmation->backlogs, confirmation->replications.size()))
            if (told.arguments.front() == Message::Argument(findings.overload.backlog.place))
                warnings.removeAll(told.text());
    for (const QString& warning : warnings)
        findings.caveats.push_back({Caveat::Kind::Warning, warning});
}

void addBoundCaveats(Findings& findings, const Project& project) {
    QStringList lowest, highest;
    for (std::size_t i = 0; i < project.factors.size(); ++i) {
        const Factor& factor = project.factors[i];
        const double value = findings.settings[i];
        // A choice has no "beyond", and a yes-or-no factor is always at a bound.
        if (factor.type == FactorType::Categorical ||
            (factor.isDiscrete() ? factor.levels().lastIndex() <= 1 : !(factor.range() > 0)))
            continue;
        const auto named = [&](double bound) {
            return QString("%1 (%2)").arg(factor.title(), withUnit(exactSettingText(factor, bound), factor.unit));
        };
        if (value == factor.least())
            lowest << named(factor.least());
        else if (value == factor.most())
            highest << named(factor.most());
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
    for (const Doubt& doubt : findings.doubts)
        findings.caveats.push_back({Caveat::Kind::Doubt, doubtText(run, findings, doubt), toneOf(doubt.trust())});
    addEndingCaveats(findings, run);
    if (findings.answer && run.kind == RunKind::Optimization && findings.trust != Trust::Unsound) {
        addGainCaveat(findings);
        addRivalCaveat(findings, run);
        addBoundCaveats(findings, run.project);
    }
    addWarnings(findings, run);

    Verdict verdict = verdictOf(run, findings);
    verdict.detail << goalsSentence(findings);
    verdict.detail.removeAll(QString());
    findings.headline = verdict.headline;
    findings.detail = verdict.detail.join(' ');
    findings.tone = verdict.tone;
}

} // namespace ridgeline
