#include "core/chain/ChainOutputs.h"

#include "core/base/Invariant.h"
#include "core/chain/Hierarchy.h"
#include "core/chain/Kind.h"
#include "core/expr/Extremes.h"
#include "core/model/Vocabulary.h"
#include <set>

namespace ridgeline {
namespace chain {
namespace {

class OutputList {
public:
    explicit OutputList(const Project& project)
        : m_hierarchy(project.model.chain), m_vocabulary(project), m_tables(project.tables) {
        addLevel({project, m_hierarchy}, {});
        m_indexable = 0;
        if (hasWholeModel(project.model.chain)) {
            add(wholeModel, {{"cost"}, {"costRate", "population", "maxPopulation", "unfinished"}});
            outputs.push_back({childPlace(wholeModel, "endTime"), false, project.model.chain.endWhenEmpty, true});
        }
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
                                       words == &offered.overview, !measure->canBeNegative, m_indexable, true});
            }
    }

    /// To a part within that which was turned to on each level above it.
    void turnTo(const QString& path, bool isIndexable) {
        const std::uint64_t bit = std::uint64_t{1} << std::min<qsizetype>(path.count('.'), 63);
        m_indexable = (m_indexable & (bit - 1)) | (isIndexable ? bit : 0);
    }

    void addLevel(const Surroundings& where, const QString& path) {
        const Level& level = where.level();
        for (const Binding& variable : level.variables) {
            const bool isList = isListText(variable.value);
            const QString name = childPlace(path, isList ? indexedName(variable.name, 1) : variable.name);
            turnTo(name, isList);
            outputs.push_back({.name = name, .indexable = m_indexable});
            add(name, {{}, {"mean", "min", "max"}});
        }
        for (const Unit& unit : level.units) {
            const QString unitPath = units.emplace_back(childPlace(path, unit.name), &unit).first;
            const UnitType* type = m_hierarchy.typeOf(unit);
            turnTo(unitPath, isFamily(unit));
            add(unitPath, kindOf(unit).measures(unit, where), type);
            if (type && m_hierarchy.problems().empty())
                addLevel({where.project, m_hierarchy, type}, unitPath);
        }
        for (const auto* chains : {&level.chains, &level.services})
            for (const Chain& chain : *chains)
                addChain({where.project, m_hierarchy, where.type, &chain}, childPlace(path, chain.name));
    }

    void addChain(const Surroundings& where, const QString& path) {
        turnTo(path, !where.chain->by.isEmpty());
        add(path, {{"throughput", "turnaround", "population", "unfinished", "cost"},
                   {"count", "maxTurnaround", "maxPopulation", "costRate"}});
        for (const QString& name : shownClasses(*where.chain))
            add(path + '[' + name + ']', {{"throughput", "turnaround", "population", "unfinished"}});
        for (const Element& element : where.chain->elements) {
            const QString elementPath = childPlace(path, element.name);
            add(elementPath, {{"throughput"}, {"count"}});
            if (!element.cost.isEmpty())
                add(elementPath, {{}, {"cost", "costRate"}});
            add(elementPath, kindOf(element).measures(element, where));
        }
    }

    /// By their names. Without those, the whole numbers that the attribute can start with, if they are few.
    QStringList shownClasses(const Chain& chain) const {
        constexpr std::size_t most = 24;
        QStringList names;
        const Vocabulary::List* list = m_vocabulary.classesOf(chain);
        for (std::size_t i = 0; list && i < std::min(most, list->words.size()); ++i)
            names << (m_vocabulary.listOf(*list->words[i]) == list ? *list->words[i] : QString::number(i + 1));
        const Binding* attribute = list ? nullptr : findNamed(chain.attributes, chain.by);
        for (const double value : attribute ? possibleValues(attribute->value, most) : std::vector<double>())
            names << exactNumber(value);
        return names;
    }

    std::vector<double> possibleValues(const Expr& text, std::size_t most) const {
        std::set<double> values;
        try {
            const Node node = parseExpression(text);
            const Table* table = node.op == Op::Draw && node.distribution == Distribution::Discrete
                                     ? findNamed(m_tables, node.arguments[0].name)
                                     : nullptr;
            for (qsizetype row = 0; table && row < table->rows.rowCount() && values.size() <= most; ++row)
                values.insert(table->rows.at(row, 0));
            const Extremes range = extremesOf(node, [](const QString&) { return Extremes(); });
            for (int i = 0; !range.isConstant() && range.most - range.least < static_cast<double>(most) &&
                            range.least + i <= range.most;
                 ++i)
                values.insert(range.least + i);
        } catch (const ExpressionError&) {
            return {};
        }
        const bool areClasses = values.size() <= most &&
                                std::ranges::all_of(values, [](double value) { return value == std::round(value); });
        return areClasses ? std::vector(values.begin(), values.end()) : std::vector<double>();
    }

    Hierarchy m_hierarchy;
    Vocabulary m_vocabulary;
    const std::vector<Table>& m_tables;
    std::uint64_t m_indexable = 0;
    QHash<QString, const Measure*> m_measures;
};

} // namespace
} // namespace chain

std::vector<OutputInfo> chainOutputs(const Project& project) {
    return chain::OutputList(project).outputs;
}

std::vector<std::pair<QString, const Unit*>> unitsByPath(const Project& project, const QString& type) {
    auto units = chain::OutputList(project).units;
    std::erase_if(units, [&](const auto& each) { return each.second->type != type || each.second->hidesKind; });
    return units;
}

bool hasWholeModel(const ProcessChain& model) {
    const QString name = chain::wholeModel;
    return !findNamed(model.units, name) && !findNamed(model.chains, name) && !findNamed(model.variables, name);
}

QStringList unitsThatCanFail(const Project& project) {
    QStringList paths;
    for (const chain::Kind* kind : chain::kinds())
        if (chain::findSpec(kind->fields, "failure"))
            for (const auto& [path, unit] : unitsByPath(project, kind->key))
                if (unit->has("failure"))
                    paths << path;
    return paths;
}

} // namespace ridgeline
