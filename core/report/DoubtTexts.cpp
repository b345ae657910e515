
#include "core/base/Limits.h"
#include "core/report/Findings.h"
#include "core/report/Wording.h"

namespace ridgeline {
namespace {

/// About how many replications would show that `check` is met, if its mean stayed; no data where none would.
double replicationsNeeded(Check check) {
    for (double count = 2.0 * std::max(check.value.n, 5); check.holds() && count < limits::replications / 10.0;
         count *= 2) {
        check.value.n = static_cast<int>(count);
        if (check.confidence() >= 1 - check.risk / 2)
            return QString::number(count, 'g', 2).toDouble();
    }
    return noData;
}

QString constraintText(const Project& project, const Check& check, Doubt::Kind kind) {
    const Response& response = project.responses[check.response];
    const auto filled = [&](const QString& pattern) {
        return pattern.arg(response.title(), estimateText(check.value, response.unit), requirementText(project, check));
    };
    if (kind == Doubt::Kind::BrokenConstraint)
        return filled(Tr::tr("A constraint is not met: %1 is %2, and must be %3. Search on with more budget, widen the "
                             "factors' bounds, or ease the limit."));
    if (check.isUnreachable())
        return filled(
            Tr::tr("%1 is %2, and must be %3. No simulation can show that: give the constraint a tolerance."));
    const QString fact =
        filled(kind == Doubt::Kind::FewEvents
                   ? Tr::tr("Too few events were seen to judge a constraint: %1 is %2, and must be %3.")
               : check.holds() ? Tr::tr("A constraint is met, but not surely: %1 is %2, and must be %3.")
                               : Tr::tr("A constraint is missed, but not clearly: %1 is %2, and must be %3."));
    const double needed = replicationsNeeded(check);
    return fact + ' ' +
           (needed > 0 ? Tr::tr("Confirm with about %1 replications, or choose settings with more room.")
                             .arg(formatNumber(needed))
                       : Tr::tr("Confirm with more replications, or leave more room to the limit."));
}

QString overloadText(const Overload& overload) {
    const Backlog& backlog = overload.backlog;
    const bool isClear = overload.level == Overload::Level::Clear;
    if (backlog.kind == Backlog::Kind::Queue)
        return isClear
                   ? Tr::tr("%1 is overloaded: its queue is not worked off, and holds about %2 at the end. The times "
                            "leave those out, and depend on the length of the run. Give it more capacity, or widen the "
                            "factors' bounds.")
                         .arg(backlog.place, formatNumber(std::ceil(backlog.size)))
                   : Tr::tr("%1 may be overloaded: its queue is seldom worked off. Simulate a longer time, or confirm "
                            "with more replications.")
                         .arg(backlog.place);
    if (backlog.kind == Backlog::Kind::Level)
        return isClear ? Tr::tr("%1 describes no steady state: its level keeps growing, to about %2 at the end. Let as "
                                "much go out as comes in, or simulate until it has settled.")
                             .arg(backlog.place, formatNumber(std::ceil(backlog.size)))
                       : Tr::tr("%1 may describe no steady state: its level often grows to the end. Simulate a longer "
                                "time.")
                             .arg(backlog.place);
    return isClear
               ? Tr::tr("%1 is too low: about %2 processes are unfinished at the end after a long time, and it leaves "
                        "them out. Add capacity where they wait, or simulate a longer time.")
                     .arg(backlog.place, formatNumber(std::ceil(backlog.size)))
               : Tr::tr("%1 may be too low: it leaves out the processes that are unfinished at the end. Simulate a "
                        "longer time.")
                     .arg(backlog.place);
}

QString unconfirmedText(const Run& run) {
    if (!run.result)
        return Tr::tr("The run is still going on, or was interrupted. Its figures may change.");
    if (run.result->confirmation)
        return Tr::tr("A single replication confirms nothing. Confirm with more.");
    if (run.result->ending.reason == StopReason::Stopped)
        return Tr::tr("The run was stopped before its end. Its figures are not confirmed, and better settings may "
                      "exist: continue it.");
    return Tr::tr(
        "The figures were not confirmed on fresh random numbers. The best of many noisy results tends to look "
        "better than it is: confirm them before you act.");
}

} // namespace

QString doubtText(const Run& run, const Judgement& judgement, const Doubt& doubt) {
    switch (doubt.kind) {
    case Doubt::Kind::NoAnswer:
        return Tr::tr("The run failed: %1").arg(run.result->ending.explanation.text());
    case Doubt::Kind::FailedReplications:
        return (Tr::tr(
                    "%1 of %2 replications of these settings failed. The figures come from the others, and those that "
                    "failed may be the bad cases. Remove the cause, and run again.")
                    .arg(formatNumber(judgement.failures), formatNumber(judgement.attempts)) +
                ' ' + judgement.failure.text())
            .trimmed();
    case Doubt::Kind::Overload:
    case Doubt::Kind::PossibleOverload:
        return overloadText(judgement.overload);
    case Doubt::Kind::UncheckedOverload:
        return Tr::tr(
            "This run is from a version that did not look for unfinished work, which flatters times. Run it again.");
    case Doubt::Kind::BrokenConstraint:
    case Doubt::Kind::FewEvents:
    case Doubt::Kind::UndecidedConstraint:
        return constraintText(run.project, judgement.constraints[doubt.constraint], doubt.kind);
    case Doubt::Kind::FewBreakdowns:
        return Tr::tr("%1 broke down too seldom in %2 replications to show what that does to the constraints. Confirm "
                      "with %3 replications.")
            .arg(judgement.rarelyDown, formatNumber(judgement.confirmations), formatNumber(enoughForBreakdowns));
    case Doubt::Kind::ConstraintsTogether:
        return Tr::tr("Each constraint is likely met, but that all are at once is only %1% sure. Confirm with more "
                      "replications.")
            .arg(std::floor(100 * jointConfidence(judgement.constraints)));
    case Doubt::Kind::WorseThanStart:
        return Tr::tr("In the confirmation the start was better. Keep it, or search on with more budget.");
    case Doubt::Kind::UndecidedStart:
        return Tr::tr(
            "The start has the better objective, and it is undecided whether it meets the constraints. Confirm "
            "with more replications before you give it up.");
    case Doubt::Kind::Unconfirmed:
        break;
    }
    return unconfirmedText(run);
}

} // namespace ridgeline
