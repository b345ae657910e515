#include "core/sim/Distortions.h"

#include "core/model/chain/Edges.h"
#include "core/model/chain/Stopwatch.h"

namespace ridgeline::sim {
namespace {

void append(std::vector<int>& readings, const std::vector<int>& more) {
    readings.insert(readings.end(), more.begin(), more.end());
}

class Distortions {
public:
    Distortions(const CompiledChain& compiled, const Measures& measures)
        : m_compiled(compiled), m_chain(compiled.chain), m_measures(measures) {}

    void mark(std::size_t index) const {
        const Element& element = m_chain.elements[index];
        const Site& site = *m_compiled.sites[index];
        for (const auto& [name, text] : element.set)
            markStopwatch(index, text, m_measures.timeReadings(m_compiled.variablePath(name)));
        if (!element.cost.isEmpty())
            markStopwatch(index, element.cost, m_measures.costReadings(site.path));
        if (element.type == ElementType::Tally)
            markStopwatch(index, element.value, m_measures.timeReadings(site.path), site.probe.value);
        if (element.type == ElementType::Branch)
            markBranch(index);
        if (site.patience && site.station)
            markLosses(index);
    }

private:
    void markStopwatch(std::size_t index, const Expr& text, const std::vector<int>& readings,
                       Observations* meter = nullptr) const {
        if (readings.empty())
            return;
        std::optional<RunningTime> time;
        if (const QString start = chain::stopwatchStart(text); meter && findNamed(m_chain.attributes, start))
            time = {meter, m_compiled.attributeSlot(start)};
        markTimed(m_compiled.sites, chain::timedElements(m_chain, index, text), readings, time);
    }

    void markBranch(std::size_t index) const {
        const Element& branch = m_chain.elements[index];
        for (const BranchCase& way : branch.cases) {
            const std::vector<bool> isTimed = chain::timedElements(m_chain, index, way.when + way.probability);
            if (std::ranges::count(isTimed, true) == 0)
                continue;
            for (const QString& other : exitsOf(branch)) {
                markTimed(m_compiled.sites, isTimed, recordedIn(elementsOnlyVia(m_chain, index, way.next, other)));
                markTimed(m_compiled.sites, isTimed, recordedIn(elementsOnlyVia(m_chain, index, other, way.next)));
            }
        }
    }

    /// In a queue that grows, most have not given up yet, though they will. What gets through is counted rightly.
    void markLosses(std::size_t index) const {
        const Element& element = m_chain.elements[index];
        Site& site = *m_compiled.sites[index];
        append(site.distorts, m_measures.lossReadings(site.path));
        append(site.distorts, m_measures.lossReadings(site.station->site->path));
        if (element.onTimeout.isEmpty())
            return;
        append(site.distorts, recordedIn(elementsOnlyVia(m_chain, index, element.onTimeout, element.next)));
        append(site.distorts, m_measures.countReadings(m_compiled.path));
    }

    /// The readings that a process adds to by passing those elements.
    std::vector<int> recordedIn(const std::vector<bool>& isPassed) const {
        std::vector<int> readings;
        for (std::size_t i = 0; i < isPassed.size(); ++i) {
            if (!isPassed[i])
                continue;
            const Element& element = m_chain.elements[i];
            const QString& path = m_compiled.sites[i]->path;
            append(readings, m_measures.countReadings(path));
            append(readings, m_measures.timeReadings(path));
            if (!element.cost.isEmpty())
                append(readings, m_measures.costReadings(path));
            for (const Binding& variable : element.set)
                append(readings, m_measures.timeReadings(m_compiled.variablePath(variable.name)));
        }
        return readings;
    }

    const CompiledChain& m_compiled;
    const Chain& m_chain;
    const Measures& m_measures;
};

} // namespace

void markDistortions(const CompiledChain& compiled, const Measures& measures) {
    for (std::size_t index = 0; index < compiled.sites.size(); ++index)
        Distortions(compiled, measures).mark(index);
}

void markTimed(std::span<Site* const> sites, const std::vector<bool>& isTimed, const std::vector<int>& readings,
               std::optional<RunningTime> time) {
    for (std::size_t i = 0; i < sites.size(); ++i) {
        if (isTimed[i])
            append(sites[i]->distorts, readings);
        if (isTimed[i] && time)
            sites[i]->running.push_back(*time);
    }
}

} // namespace ridgeline::sim
