#include "core/report/Findings.h"

#include "core/chain/PartAt.h"
#include "core/experiment/Comparison.h"
#include "core/expr/Indices.h"
#include "core/project/Validation.h"
#include "core/report/Wording.h"

namespace ridgeline {

namespace {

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

/// Names the part, and files it. Elements are left out.
void addPart(Findings& findings, const ProcessChain& model, MeasuredPart part) {
    const PartAt found(model, part.path);
    if (found.element || (!found.unit && !found.chain))
        return;
    // A nested unit's utilization is an average over its servers, which are listed themselves.
    if (found.unit && findNamed(model.unitTypes, found.unit->type))
        part.measures.erase("utilization");
    part.title = found.title;
    (found.unit ? findings.units : findings.chains).push_back(std::move(part));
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
    addMeasures(findings, project.model.chain, confirmation.measures);
    findings.bottleneck = bottleneckOf(project, confirmation.measures);
    if (!confirmation.start || confirmation.start->replications.size() != confirmation.best.replications.size())
        return;
    findings.startResponses = confirmation.start->responses;
    for (std::size_t i = 0; i < project.responses.size(); ++i)
        findings.changes.push_back(pairedChange(*confirmation.start, confirmation.best, i));
}

} // namespace

Estimate MeasuredPart::measure(const char* name) const {
    const auto found = measures.find(QLatin1String(name));
    return found == measures.end() ? Estimate() : found->second;
}

Tone toneOf(Trust trust) {
    return trust == Trust::Sure ? Tone::Good : trust == Trust::Unsure ? Tone::Caution : Tone::Bad;
}

Tone toneOf(Compliance compliance) {
    return compliance == Compliance::Met ? Tone::Good : compliance == Compliance::Undecided ? Tone::Caution : Tone::Bad;
}

const MeasuredPart* Findings::unitAt(const QString& path) const {
    const auto found = std::ranges::find(units, path, &MeasuredPart::path);
    return found == units.end() ? nullptr : &*found;
}

const MeasuredPart* Findings::busiest() const {
    return units.empty() || std::isnan(units.front().measure("utilization").mean) ? nullptr : &units.front();
}

Findings findingsOf(const Run& run) {
    const Project& project = run.project;
    Findings findings{judge(run)};
    findings.start = startPoint(project);
    if (findings.answer) {
        findings.settings = printedSettings(run, findings);
        if (findings.confirmations > 0)
            addConfirmed(findings, project, *run.result->confirmation);
        if (project.objective && project.objective->kind != ObjectiveKind::Pareto) {
            const Criterion criterion(project);
            findings.score = findings.confirmations > 0 ? scoreOf(criterion, run.result->confirmation->best)
                                                        : unconfirmedScore(criterion, findings.answer->responses);
        }
    }
    addVerdict(findings, run);
    return findings;
}

Tone cardTone(Tone own, const Findings& findings) {
    return own == Tone::Good && findings.trust != Trust::Sure ? Tone::Neutral : own;
}

std::vector<std::size_t> shownResponses(const Project& project) {
    return project.objective ? Criterion(project).usedResponses()
                             : firstIndices(std::min<std::size_t>(project.responses.size(), 4));
}

QStringList ownWarningsOf(const Run& run) {
    if (run.kind == RunKind::Comparison)
        return comparisonWarnings(run);
    return run.result ? textsOf(run.result->warnings, &Message::text) : QStringList();
}

QStringList warningsOf(const Run& run) {
    return textsOf(validate(run.project), [&](const Problem& problem) { return problem.text(); }) + ownWarningsOf(run);
}

} // namespace ridgeline
