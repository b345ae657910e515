#include "core/chain/ChainOutputs.h"

#include "core/base/Invariant.h"
#include "core/chain/Hierarchy.h"
#include "core/chain/Kind.h"

namespace ridgeline {
namespace chain {
namespace {

class OutputList {
public:
    explicit OutputList(const Project& project) : m_hierarchy(project.model.chain) {
        addLevel({project, m_hierarchy}, {});
        if (hasWholeModel(project.model.chain))
            add(wholeModel, {{"cost"}, {"costRate", "population", "maxPopulation", "unfinished"}});
    }

    std::vector<OutputInfo> outputs;
    std::vector<std::pair<QString, const Unit*>> units;

private:
    /// A variable of `type` hides the measure of the same name.
    void add(const QString& path, const Offered& offered, const UnitType* type = nullptr) {
        for (const QStringList* words : {&offered.overview, &offered.others})
            for (const QString& word : *words) {
                const Measure*& measure = m_measures[word];
                measure = measure ? measure : measureOf(word);
                INVARIANT(measure);
                if (!type || !findNamed(type->variables, word))
                    outputs.push_back({childPlace(path, word), measure->reading == Measure::Reading::Mean,
                                       words == &offered.overview, !measure->canBeNegative});
            }
    }

    void addLevel(const Surroundings& where, const QString& path) {
        const Level& level = where.level();
        for (const Binding& variable : level.variables) {
            outputs.push_back({childPlace(path, variable.name)});
            add(childPlace(path, variable.name), {{}, {"mean", "min", "max"}});
        }
        for (const Unit& unit : level.units) {
            const QString unitPath = units.emplace_back(childPlace(path, unit.name), &unit).first;
            const UnitType* type = m_hierarchy.typeOf(unit);
            add(unitPath, kindOf(unit).measures(unit, where), type);
            if (type && m_hierarchy.problems().empty())
                addLevel({where.project, m_hierarchy, type}, unitPath);
        }
        for (const auto* chains : {&level.chains, &level.services})
            for (const Chain& chain : *chains)
                addChain({where.project, m_hierarchy, where.type, &chain}, childPlace(path, chain.name));
    }

    void addChain(const Surroundings& where, const QString& path) {
        add(path, {{"throughput", "turnaround", "population", "unfinished", "cost"},
                   {"count", "maxTurnaround", "maxPopulation", "costRate"}});
        for (const Element& element : where.chain->elements) {
            const QString elementPath = childPlace(path, element.name);
            add(elementPath, {{"throughput"}, {"count"}});
            if (!element.cost.isEmpty())
                add(elementPath, {{}, {"cost", "costRate"}});
            add(elementPath, kindOf(element).measures(element, where));
        }
    }

    Hierarchy m_hierarchy;
    QHash<QString, const Measure*> m_measures;
};

} // namespace
} // namespace chain

std::vector<OutputInfo> chainOutputs(const Project& project) {
    return chain::OutputList(project).outputs;
}

std::vector<std::pair<QString, const Unit*>> unitsByPath(const Project& project, const QString& type) {
    auto units = chain::OutputList(project).units;
    std::erase_if(units, [&](const auto& each) { return each.second->type != type; });
    return units;
}

bool hasWholeModel(const ProcessChain& model) {
    const QString name = chain::wholeModel;
    return !findNamed(model.units, name) && !findNamed(model.chains, name) && !findNamed(model.variables, name);
}

} // namespace ridgeline
