#include "core/report/Findings.h"

#include "core/report/Verdict.h"
#include "core/stats/AtMean.h"
#include "core/stats/Probability.h"

#include <set>

namespace ridgeline {

namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

using Rows = std::vector<std::vector<double>>;

/// Where common random numbers cancel exactly, a difference of values of that `size` is left with rounding errors,
/// which are neither noise nor a gain.
Estimate withoutRoundOff(Estimate difference, const Estimate& size) {
    const double roundOff = 1e-12 * (std::abs(size.mean) + std::abs(difference.mean) + std::fmax(size.sd, 0));
    for (double* value : {&difference.mean, &difference.sd})
        *value = std::abs(*value) < roundOff ? 0 : *value;
    return difference;
}

/// Each replication of the start, followed by its partner at the answer.
Rows pairedRows(const Confirmation& confirmation) {
    Rows rows = confirmation.start->replications;
    for (std::size_t i = 0; i < rows.size(); ++i)
        std::ranges::copy(confirmation.best.replications[i], std::back_inserter(rows[i]));
    return rows;
}

Gain gainIn(const Confirmation& confirmation, const Statistic& statistic, bool isMaximized) {
    const auto improvement = [&](std::span<const double> pair) {
        const double start = statistic(pair.first(pair.size() / 2)), best = statistic(pair.last(pair.size() / 2));
        return isMaximized ? best - start : start - best;
    };
    const Estimate best = estimateAtMean(confirmation.best.replications, statistic);
    return {.start = estimateAtMean(confirmation.start->replications, statistic),
            .best = best,
            .improvement = withoutRoundOff(estimateAtMean(pairedRows(confirmation), improvement), best)};
}

Gain gainOf(const Project& project, const Criterion& criterion, const Confirmation& confirmation) {
    if (criterion.kind() == ObjectiveKind::Goals && criterion.levelCount() > 1) {
        std::set<double> priorities;
        for (const Goal& goal : project.objective->goals)
            priorities.insert(goal.priority);
        std::size_t level = 0;
        for (const double priority : priorities) {
            Gain gain = gainIn(confirmation, [&](auto responses) { return criterion.levels(responses)[level]; }, false);
            gain.title = Tr::tr("Shortfall at priority %1").arg(formatNumber(priority));
            if (gain.isSignificant() || gain.isSignificantLoss())
                return gain;
            ++level;
        }
    }
    Gain gain =
        gainIn(confirmation, [&](auto responses) { return criterion.score(responses); }, criterion.isMaximized());
    std::tie(gain.title, gain.unit) = scoreNameAndUnit(project);
    return gain;
}

/// Without replications to show how the responses move together, their errors are taken as independent.
Estimate unconfirmedScore(const Criterion& criterion, const std::vector<Estimate>& responses) {
    const std::vector<double> center = means(responses);
    Estimate score{criterion.score(center), 0, 0};
    double variance = 0;
    for (const std::size_t i : criterion.objectiveResponses()) {
        if (responses[i].sd == 0)
            continue;
        std::vector<double> above = center, below = center;
        above[i] += responses[i].standardError();
        below[i] -= responses[i].standardError();
        const double change = (criterion.score(above) - criterion.score(below)) / 2;
        variance += std::isnan(above[i]) ? noData : change * change;
        score.n = score.n == 0 ? responses[i].n : std::min(score.n, responses[i].n);
    }
    score.n = std::max(score.n, 1);
    score.sd = std::sqrt(variance * score.n);
    return score;
}

Check checkOf(const Project& project, const Target& target, double tolerance, const std::vector<Estimate>& responses) {
    const auto index =
        static_cast<std::size_t>(findNamed(project.responses, target.response) - project.responses.data());
    return {.response = index,
            .lower = target.equals ? *target.equals - tolerance : target.atLeast.value_or(-unbounded),
            .upper = target.equals ? *target.equals + tolerance : target.atMost.value_or(unbounded),
            .value = responses[index]};
}

void addChecks(Findings& findings, const Project& project) {
    for (const Constraint& constraint : project.constraints)
        findings.constraints.push_back(
            checkOf(project, constraint, constraint.tolerance.value_or(0), findings.answer->responses));
    if (!project.objective || project.objective->kind != ObjectiveKind::Goals)
        return;
    for (const Goal& goal : project.objective->goals) {
        findings.goals.push_back(checkOf(project, goal, 0, findings.answer->responses));
        findings.goals.back().priority = goal.priority;
    }
    std::ranges::stable_sort(findings.goals, {}, &Check::priority);
}

/// Follows the part's path through the model's levels, to name it and to file it. Elements are left out.
void addPart(Findings& findings, const ProcessChain& model, MeasuredPart part) {
    const Level* level = &model;
    std::vector<MeasuredPart>* list = nullptr;
    QStringList titles;
    for (const QString& name : part.path.split('.')) {
        const Named* found = nullptr;
        if (!level)
            return;
        if (const Unit* unit = findNamed(level->units, name)) {
            found = unit;
            level = findNamed(model.unitTypes, unit->type);
            list = &findings.units;
        } else {
            const Chain* chain = findNamed(level->chains, name);
            found = chain ? chain : findNamed(level->services, name);
            level = nullptr;
            list = &findings.chains;
        }
        if (!found)
            return;
        titles << found->title();
    }
    // A nested unit's utilization is an average over its servers, which are listed themselves.
    if (level && list == &findings.units)
        part.measures.erase("utilization");
    part.title = titles.join(" › ");
    list->push_back(std::move(part));
}

void addMeasures(Findings& findings, const ProcessChain& model, const std::vector<Measure>& measures) {
    std::vector<MeasuredPart> parts;
    QHash<QString, std::size_t> indexOf;
    for (const auto& [name, value] : measures) {
        const qsizetype dot = name.lastIndexOf('.');
        if (dot < 0)
            continue;
        const QString path = name.left(dot);
        if (!indexOf.contains(path)) {
            indexOf.insert(path, parts.size());
            parts.push_back({.path = path});
        }
        parts[indexOf.value(path)].measures[name.mid(dot + 1)] = value;
    }
    for (MeasuredPart& part : parts)
        addPart(findings, model, std::move(part));
    std::ranges::stable_partition(findings.chains, &MeasuredPart::isTopLevel);
    std::ranges::stable_sort(findings.units, std::greater(), [](const MeasuredPart& unit) {
        const double utilization = unit.measure("utilization").mean;
        return std::isnan(utilization) ? -1 : utilization;
    });
}

void addConfirmed(Findings& findings, const Project& project, const Confirmation& confirmation) {
    const Evaluation& best = confirmation.best;
    findings.confirmations = static_cast<int>(best.replications.size());
    addMeasures(findings, project.model.chain, confirmation.measures);
    if (!confirmation.start || confirmation.start->replications.size() != best.replications.size())
        return;
    findings.startResponses = confirmation.start->responses;
    for (std::size_t i = 0; i < project.responses.size(); ++i) {
        std::vector<double> changes;
        for (const auto& start : confirmation.start->replications)
            changes.push_back(best.replications[changes.size()][i] - start[i]);
        findings.changes.push_back(withoutRoundOff(estimate(changes), best.responses[i]));
    }
}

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

} // namespace

double Check::confidence() const {
    const double error = value.standardError();
    if (value.sd == 0)
        return holds() ? 1 : 0;
    if (!(error > 0))
        return noData;
    const auto below = [&](double bound) {
        return std::isinf(bound) ? (bound > 0 ? 1 : 0) : studentCdf((bound - value.mean) / error, value.n - 1);
    };
    return below(upper) - below(lower);
}

Tone Check::tone() const {
    // No estimate hits one number: such a goal is met where the interval holds it.
    if (lower == upper && value.sd > 0)
        return value.low() <= lower && lower <= value.high() ? Tone::Good : Tone::Bad;
    if (!holds())
        return Tone::Bad;
    return confidence() >= 0.95 ? Tone::Good : Tone::Caution;
}

Estimate MeasuredPart::measure(const char* name) const {
    const auto found = measures.find(QLatin1String(name));
    return found == measures.end() ? Estimate() : found->second;
}

Tone Caveat::tone() const {
    return kind == Kind::Failed || kind == Kind::Infeasible ? Tone::Bad
           : kind == Kind::NotOptimized                     ? Tone::Neutral
                                                            : Tone::Caution;
}

bool Findings::isFeasible() const {
    return std::ranges::all_of(constraints, &Check::holds);
}

bool Findings::isStartInfeasible() const {
    return !startResponses.empty() && std::ranges::any_of(constraints, [this](const Check& check) {
        return !check.admits(startResponses[check.response].mean);
    });
}

const MeasuredPart* Findings::busiest() const {
    return units.empty() || std::isnan(units.front().measure("utilization").mean) ? nullptr : &units.front();
}

std::pair<QString, QString> scoreNameAndUnit(const Project& project) {
    const ObjectiveKind kind = project.objective->kind;
    if (kind != ObjectiveKind::Minimize && kind != ObjectiveKind::Maximize)
        return {Criterion(project).scoreTitle(), {}};
    const Response* response = findNamed(project.responses, project.objective->response);
    return {response->title(), response->unit};
}

Findings findingsOf(const Run& run) {
    const Project& project = run.project;
    Findings findings;
    findings.start = startPoint(project);
    findings.answer = answerOf(run);
    if (findings.answer) {
        const Confirmation* confirmation =
            run.result && run.result->confirmation ? &*run.result->confirmation : nullptr;
        if (confirmation && confirmation->best.worked())
            addConfirmed(findings, project, *confirmation);
        addChecks(findings, project);
        if (project.objective && project.objective->kind != ObjectiveKind::Pareto) {
            const Criterion criterion(project);
            findings.score = findings.confirmations > 0 ? estimateAtMean(confirmation->best.replications,
                                                                         [&](auto r) { return criterion.score(r); })
                                                        : unconfirmedScore(criterion, findings.answer->responses);
            if (!findings.startResponses.empty())
                findings.gain = gainOf(project, criterion, *confirmation);
        }
    }
    addVerdict(findings, run);
    return findings;
}

} // namespace ridgeline
