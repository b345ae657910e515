#include "widgets/canvas/view/Measures.h"

#include "core/diagram/Layout.h"
#include "core/model/Sizes.h"
#include "core/stats/Figures.h"
#include "widgets/document/RunList.h"

namespace ridgeline {
namespace {

ModelSpec bareModel(const Project& original) {
    Project project;
    project.model = original.model;
    const auto strip = [](Named& named) { named = {named.name}; };
    for (int type = topLevel; std::cmp_less(type, project.model.chain.unitTypes.size()); ++type) {
        layOut(project, type);
        Level& level = levelOf(project, type);
        std::ranges::for_each(level.units, strip);
        for (std::size_t i = 0; i < chainCount(level); ++i) {
            strip(chainAt(level, i));
            chainAt(level, i).notes.clear();
            std::ranges::for_each(chainAt(level, i).elements, strip);
        }
    }
    std::ranges::for_each(project.model.chain.unitTypes, strip);
    return project.model;
}

} // namespace

bool simulatesAlike(const Project& a, const Project& b) {
    const auto meansTheSame = [](const Factor& x, const Factor& y) { return x.name == y.name && x.values == y.values; };
    return a.parameters == b.parameters && a.tables == b.tables &&
           std::ranges::equal(a.factors, b.factors, meansTheSame) && startPoint(a) == startPoint(b) &&
           bareModel(a) == bareModel(b);
}

Measures::Measures(const Project& given, const RunList& runs) : m_timeUnit(given.model.chain.timeUnit) {
    const Project project = unfolded(given);
    const auto fits = [&](const Run& run) {
        return run.kind == RunKind::Simulation && run.result && run.result->confirmation &&
               simulatesAlike(run.project, project);
    };
    const Run* run = runs.current();
    if (!run || !fits(*run)) {
        const auto latest = std::find_if(runs.all().rbegin(), runs.all().rend(), fits);
        if (latest == runs.all().rend())
            return;
        run = &*latest;
    }
    const Confirmation& confirmation = *run->result->confirmation;
    m_replications = static_cast<int>(confirmation.best.replications.size());
    for (const auto& [name, estimate] : confirmation.measures)
        m_outputs.insert(name, estimate);
    m_bottleneck = bottleneckOf(run->project, confirmation.measures).value_or(Bottleneck());
    // A response may build on any before it, so the first change ends those that still hold.
    const std::vector<Response>&then = run->project.responses, &now = project.responses;
    for (std::size_t i = 0; i < std::min({then.size(), now.size(), confirmation.best.responses.size()}); ++i) {
        if (then[i].name != now[i].name || then[i].value != now[i].value)
            break;
        m_responses.insert(now[i].name, confirmation.best.responses[i]);
        if (now[i].value.contains('.') && !m_outputs.contains(now[i].value))
            m_outputs.insert(now[i].value, confirmation.best.responses[i]);
    }
}

std::optional<Estimate> Measures::find(const QString& output) const {
    return m_outputs.contains(output) ? std::optional(m_outputs[output]) : std::nullopt;
}

std::optional<Estimate> Measures::response(const QString& name) const {
    return m_responses.contains(name) ? std::optional(m_responses[name]) : std::nullopt;
}

QString Measures::text(const QString& output) const {
    const std::optional<Estimate> found = find(output);
    if (!found)
        return {};
    const chain::Measure* measure = chain::measureOf(output);
    if (measure && measure->dimension == chain::Measure::Dimension::Share)
        return estimateText({100 * found->mean, 100 * found->sd, found->n}, "%");
    return estimateText(*found, measure ? measure->unit(m_timeUnit) : QString());
}

} // namespace ridgeline
