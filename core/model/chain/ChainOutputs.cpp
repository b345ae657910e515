#include "core/model/ChainCheck.h"
#include "core/model/chain/Hierarchy.h"
#include "core/model/chain/Language.h"

#include <algorithm>

namespace ridgeline {
namespace chain {
namespace {

class OutputList {
    using enum Measure;
    using Measures = std::initializer_list<Measure>;

public:
    explicit OutputList(const ProcessChain& model) : m_hierarchy(model) {
        addLevel(model, nullptr, {});
        const auto isTaken = [&](const auto& list) { return findNamed(list, wholeModel) != nullptr; };
        if (!isTaken(model.units) && !isTaken(model.chains) && !isTaken(model.variables))
            add(wholeModel, {Cost}, {CostRate, Population, MaxPopulation, Unfinished});
    }

    std::vector<OutputInfo> outputs;
    std::vector<std::pair<QString, const Unit*>> servers;

private:
    void add(const QString& path, Measures overview, Measures others, const QString& suffix = {}) {
        constexpr std::array signedMeasures{Level, MinLevel, MaxLevel, Value, MinValue, MaxValue,
                                            Total, Mean,     Min,      Max,   Cost,     CostRate};
        for (const Measures* list : {&overview, &others})
            for (const Measure measure : *list)
                outputs.push_back({path + u'.' + wordFor(measure) + suffix, hasObservations(measure), list == &overview,
                                   std::ranges::count(signedMeasures, measure) == 0});
    }

    void addLevel(const ridgeline::Level& level, const UnitType* type, const QString& path) {
        for (const Binding& variable : level.variables) {
            outputs.push_back({joinPath(path, variable.name)});
            add(joinPath(path, variable.name), {}, {Mean, Min, Max});
        }
        for (const Unit& unit : level.units)
            addUnit(unit, joinPath(path, unit.name));
        for (const auto* chains : {&level.chains, &level.services})
            for (const Chain& chain : *chains) {
                const QString chainPath = joinPath(path, chain.name);
                add(chainPath, {Throughput, Turnaround, Population, Unfinished, Cost},
                    {Count, MaxTurnaround, MaxPopulation, CostRate});
                for (const Element& element : chain.elements)
                    addElement(element, type, joinPath(chainPath, element.name));
            }
    }

    void addUnit(const Unit& unit, const QString& path) {
        if (unit.isServer()) {
            add(path, {Utilization, Queue, Waiting, Throughput, Lost, Availability, Blocked, Cost},
                {Count, Unfinished, Turnaround, MaxTurnaround, Population, MaxPopulation, MaxWaiting, MaxQueue, Busy,
                 Failures, Maintenances, CostRate});
            servers.emplace_back(path, &unit);
        } else if (unit.isCounter()) {
            add(path, {Level, Queue, Lost},
                {MinLevel, MaxLevel, Utilization, Throughput, Count, Unfinished, Turnaround, MaxTurnaround, Population,
                 MaxPopulation, Waiting, MaxWaiting, MaxQueue});
            const std::size_t count = componentCount(unit);
            for (std::size_t i = 1; count > 1 && i <= count; ++i)
                add(path, {}, {Level, MinLevel, MaxLevel}, QString::number(i));
        } else if (const UnitType* type = m_hierarchy.typeOf(unit)) {
            const auto first = static_cast<std::ptrdiff_t>(outputs.size());
            add(path, {Throughput, Turnaround, Population, Utilization, Cost},
                {Count, Unfinished, MaxTurnaround, MaxPopulation, CostRate});
            // A variable of the type hides the measure of the same name.
            const auto isHidden = [&](const OutputInfo& output) {
                return findNamed(type->variables, output.name.sliced(path.size() + 1)) != nullptr;
            };
            outputs.erase(std::remove_if(outputs.begin() + first, outputs.end(), isHidden), outputs.end());
            if (m_hierarchy.problems().empty())
                addLevel(*type, type, path);
        }
    }

    void addElement(const Element& element, const UnitType* type, const QString& path) {
        add(path, {Throughput}, {Count});
        if (!element.cost.isEmpty())
            add(path, {}, {Cost, CostRate});
        switch (element.type) {
        case ElementType::Sink:
            add(path, {}, {Turnaround, MaxTurnaround});
            break;
        case ElementType::Tally:
            add(path, {}, {Value, MinValue, MaxValue, Total});
            break;
        case ElementType::Delay:
        case ElementType::Call:
        case ElementType::Wait:
        case ElementType::Gather:
            add(path, {}, {Turnaround, MaxTurnaround, Population, MaxPopulation, Unfinished});
            if (hasQueue(element, type))
                add(path, {Waiting, Queue}, {MaxWaiting, MaxQueue, Lost});
            break;
        default:
            break;
        }
    }

    bool hasQueue(const Element& element, const UnitType* type) {
        if (element.type != ElementType::Call)
            return element.type != ElementType::Delay;
        return std::ranges::any_of(m_hierarchy.unitsNamed(type, element.unit), [&](const Unit* unit) {
            return unit->isCounter() || (unit->isServer() && element.service != "release");
        });
    }

    Hierarchy m_hierarchy;
};

} // namespace
} // namespace chain

std::vector<std::pair<QString, const Unit*>> serversByPath(const Project& project) {
    return chain::OutputList(project.model.chain).servers;
}

std::vector<OutputInfo> chainOutputs(const Project& project) {
    return chain::OutputList(project.model.chain).outputs;
}

} // namespace ridgeline
