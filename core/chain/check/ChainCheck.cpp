#include "core/chain/check/ChainCheck.h"

#include "core/base/Limits.h"
#include "core/chain/check/Checker.h"

namespace ridgeline {
namespace chain {
namespace {

/// Units that are lent to each other in a circle would make a service call itself.
class LendingCheck {
public:
    LendingCheck(Checker& check, const std::vector<Unit>& units, const QString& place) : m_units(units) {
        for (std::size_t i = 0; i < units.size(); ++i)
            m_indices.insert(units[i].name, i);
        for (std::size_t i = 0; i < units.size(); ++i)
            if (length(i, 0) > limits::unitDepth) {
                check.error(itemPlace(place, i) + ".externals",
                            Tr::tr("From '%1' on, units are lent to each other in a circle, or in a row of more "
                                   "than %2.")
                                .arg(units[i].name)
                                .arg(limits::unitDepth));
                return;
            }
    }

private:
    int length(std::size_t index, int depth) {
        constexpr int endless = limits::unitDepth + 1;
        if (depth >= endless)
            return endless;
        const auto [entry, isNew] = m_lengths.try_emplace(index, endless);
        if (!isNew)
            return entry->second;
        int longest = 0;
        for (const Binding& external : m_units[index].bindings("externals"))
            if (const auto lent = m_indices.constFind(external.value); lent != m_indices.cend())
                longest = std::max(longest, length(*lent, depth + 1) + 1);
        return entry->second = longest;
    }

    const std::vector<Unit>& m_units;
    QHash<QString, std::size_t> m_indices;
    std::map<std::size_t, int> m_lengths;
};

/// Names with their initial values, each of which may read those before it.
void checkInitialValues(Checker& check, const Bindings& bindings, const Surroundings& where, QSet<QString>& taken,
                        const QString& place, bool needsValues = true) {
    for (const Binding& binding : bindings) {
        check.name(binding.name, taken, childPlace(place, binding.name));
        if (needsValues || !binding.value.isEmpty())
            check.expressionOrList(binding.value, Viewpoint::of(where).upTo(binding), childPlace(place, binding.name));
    }
}

void checkPart(Checker& check, const Surroundings& where, const Part& part, const Kind& kind, const QString& place) {
    PartCheck partCheck(check, where, part, kind, place);
    kind.check(partCheck);
    if (!where.chain && part.has("copies") &&
        (lookUp(Viewpoint::of(where), "copy") || findNamed(check.project.parameters, "copy") ||
         findNamed(check.project.factors, "copy")))
        partCheck.warn("copies",
                       Tr::tr("The project has a name 'copy' of its own, so here that is not the number of the copy."));
}

void checkElements(Checker& check, const Surroundings& where, const QString& place) {
    QSet<QString> taken, ids;
    for (std::size_t i = 0; const QString& parameter : where.chain->parameters)
        check.name(parameter, taken, itemPlace(place + ".parameters", i++));
    checkInitialValues(check, where.chain->attributes, where, taken, place + ".attributes");
    if (!where.chain->by.isEmpty())
        check.attribute(where.chain->by, *where.chain, place + ".by");
    for (std::size_t i = 0; const Element& element : where.chain->elements) {
        const QString elementPlace = itemPlace(place + ".elements", i++);
        check.name(element.name, ids, elementPlace + ".id");
        if (!element.cost.isEmpty())
            check.expression(element.cost, Viewpoint::of(where), elementPlace + ".cost");
        checkPart(check, where, element, kindOf(element), elementPlace);
    }
}

void checkLevel(Checker& check, const UnitType* type) {
    const Surroundings where{check.project, check.hierarchy, type};
    const Level& level = where.level();
    const QString place = typePlace(check.project.model.chain, type);
    QSet<QString> taken;
    if (type)
        checkInitialValues(check, type->parameters, where, taken, place + ".parameters", false);
    checkInitialValues(check, level.variables, where, taken, place + ".variables");

    // Outputs are named by these alone, so they must differ from each other.
    taken.clear();
    for (const Binding& variable : level.variables)
        taken.insert(variable.name);
    for (std::size_t i = 0; const QString& external : type ? type->externals : QStringList())
        check.name(external, taken, itemPlace(place + ".externals", i++));
    for (std::size_t i = 0; i < level.units.size(); ++i)
        check.name(level.units[i].name, taken, itemPlace(place + ".units", i) + ".name");
    for (std::size_t i = 0; const Unit& unit : level.units)
        checkPart(check, where, unit, kindOf(unit), itemPlace(place + ".units", i++));
    const LendingCheck lending(check, level.units, place + ".units");

    for (const bool isService : {true, false}) {
        const std::vector<Chain>& chains = isService ? level.services : level.chains;
        for (std::size_t i = 0; i < chains.size(); ++i) {
            const QString chainPlace = itemPlace(place + (isService ? ".services" : ".chains"), i);
            check.name(chains[i].name, taken, chainPlace + ".name");
            checkElements(check, {check.project, check.hierarchy, type, &chains[i]}, chainPlace);
            checkFlow(check, level, chains[i], isService, chainPlace);
        }
    }
}

} // namespace
} // namespace chain

void checkChain(const Project& project, Problems& problems) {
    const ProcessChain& model = project.model.chain;
    chain::Checker check(project, problems);
    problems.insert(problems.end(), check.hierarchy.problems().begin(), check.hierarchy.problems().end());
    if (!model.warmUp.isEmpty())
        check.expression(model.warmUp, {}, "model.warmUp", {chain::Range::NotNegative});
    check.expression(model.duration, {}, "model.duration", {chain::Range::Positive});
    chain::checkLevel(check, nullptr);
    for (std::size_t i = 0; const Response& response : project.responses)
        check.words().checkInside(response.value, {}, itemPlace("responses", i++) + ".value");
    QStringList builtIn = chain::builtInUnitTypes();
    builtIn.removeIf(chain::mayBeHidden);
    QSet<QString> taken(builtIn.begin(), builtIn.end());
    for (const UnitType& type : model.unitTypes) {
        check.name(type.name, taken, chain::typePlace(model, &type) + ".name");
        chain::checkLevel(check, &type);
    }
}

} // namespace ridgeline
