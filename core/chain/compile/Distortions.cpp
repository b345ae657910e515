#include "core/chain/compile/Distortions.h"

#include "core/chain/Edges.h"

namespace ridgeline::chain {

using Bias = Measure::Bias;

void Distortions::mark() const {
    const Element& element = chain.elements[index];
    for (const auto& [name, text] : element.bindings("set"))
        markStopwatch(text, readingsOfVariable(name));
    if (!element.cost.isEmpty())
        markStopwatch(element.cost, meters.readings(site.path, Bias::Costs));
    if (site.patience || (element.has("unit") && element.has("patience")))
        markLosses();
    kindOf(element).markDistortions(element, *this);
}

std::vector<int> Distortions::readingsOfVariable(const QString& name) const {
    const QString bare = withoutIndices(name);
    const std::optional<Definition> found = lookUp(Viewpoint::of(m_compiled.where), bare);
    if (!found || found->role != Definition::Role::Variable)
        return {};
    return meters.readings(found->isAtTop ? bare : childPlace(m_compiled.instance.path, bare), Bias::Stays);
}

void Distortions::markStopwatch(const Expr& text, const std::vector<int>& readings, Observations* meter) const {
    if (readings.empty())
        return;
    std::optional<RunningTime> time;
    if (const QString start = stopwatchStart(text); meter && findNamed(chain.attributes, start))
        time = {meter, static_cast<std::uint32_t>(m_compiled.symbolOf(start).index)};
    markTimed(timedElements(chain, index, text), readings, time);
}

void Distortions::markTimed(const std::vector<bool>& isTimed, const std::vector<int>& readings,
                            std::optional<RunningTime> time) const {
    for (std::size_t i = 0; i < m_sites.size(); ++i) {
        if (isTimed[i])
            append(m_sites[i]->distorts, readings);
        if (isTimed[i] && time)
            m_sites[i]->running.push_back(*time);
    }
}

void Distortions::markUpToHere(const std::vector<int>& readings) const {
    std::vector<bool> isTimed = elementsBefore(chain, index);
    isTimed[index] = true;
    markTimed(isTimed, readings);
}

std::vector<int> Distortions::recordedByHand() const {
    std::vector<int> readings;
    for (std::size_t i = 0; const Element& element : chain.elements) {
        const QString& path = m_sites[i++]->path;
        if (element.has("value") && !hasRole(element, ElementKind::Role::Sink))
            append(readings, meters.readings(path, Bias::Stays));
        if (!element.cost.isEmpty())
            append(readings, meters.readings(path, Bias::Costs));
        for (const Binding& variable : element.bindings("set"))
            append(readings, readingsOfVariable(variable.name));
    }
    return readings;
}

/// In a queue that grows, most have not given up yet, though they will. What gets through is counted rightly.
void Distortions::markLosses() const {
    const Element& element = chain.elements[index];
    append(site.distorts, meters.readings(site.path, Bias::Losses));
    append(site.distorts, meters.readings(site.station->site->path, Bias::Losses));
    if (!element.has("onTimeout"))
        return;
    append(site.distorts, recordedOnlyVia(element.text("onTimeout"), element.next));
    append(site.distorts, meters.readings(m_path, Bias::Passages));
}

std::vector<int> Distortions::recordedOnlyVia(const QString& way, const QString& other) const {
    const std::vector<bool> isPassed = elementsOnlyVia(chain, index, way, other);
    std::vector<int> readings;
    for (std::size_t i = 0; i < isPassed.size(); ++i) {
        if (!isPassed[i])
            continue;
        const QString& path = m_sites[i]->path;
        append(readings, meters.readings(path, Bias::Passages));
        append(readings, meters.readings(path, Bias::Stays));
        if (!chain.elements[i].cost.isEmpty())
            append(readings, meters.readings(path, Bias::Costs));
        for (const Binding& variable : chain.elements[i].bindings("set"))
            append(readings, readingsOfVariable(variable.name));
    }
    return readings;
}

} // namespace ridgeline::chain
