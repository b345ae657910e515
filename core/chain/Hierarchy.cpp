#include "core/chain/Hierarchy.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"

#include <algorithm>

namespace ridgeline::chain {

Hierarchy::Hierarchy(const ProcessChain& model) : m_model(model) {
    for (const UnitType& type : model.unitTypes)
        if (!m_types.contains(type.name))
            m_types.insert(type.name, &type);
    for (const Unit& unit : model.units)
        m_uses[typeOf(unit)].push_back({nullptr, &unit});
    for (const UnitType& type : model.unitTypes)
        for (const Unit& unit : type.units)
            m_uses[typeOf(unit)].push_back({&type, &unit});

    const Size size = sizeOf(model, "model", 0);
    for (const UnitType& type : model.unitTypes)
        if (m_sizes.try_emplace(&type).second)
            m_sizes[&type] = sizeOf(type, typePlace(model, &type), 1);
    if (size.units > limits::unitInstances)
        m_problems.push_back({"model.units", Tr::tr("The model has %1 unit instances. The limit is %2.")
                                                 .arg(formatNumber(size.units), formatNumber(limits::unitInstances))});
    else if (size.elements > limits::elementInstances)
        m_problems.push_back({"model", Tr::tr("The model has %1 elements over all unit instances. The limit is %2.")
                                           .arg(formatNumber(size.elements), formatNumber(limits::elementInstances))});
}

const UnitType* Hierarchy::typeOf(const Unit& unit) const {
    return isModule(kindOf(unit)) ? m_types.value(unit.type) : nullptr;
}

void Hierarchy::reportDepth(const QString& place) {
    if (!std::exchange(m_isTooDeep, true))
        m_problems.push_back(
            {place, Tr::tr("Units are nested too deeply. The limit is %1 levels.").arg(limits::unitDepth)});
}

Hierarchy::Size Hierarchy::sizeOf(const Level& level, const QString& place, int depth) {
    Size size{static_cast<double>(level.units.size()), 0, 0, true};
    for (const auto* chains : {&level.chains, &level.services})
        for (const Chain& chain : *chains)
            size.elements += static_cast<double>(chain.elements.size());
    for (std::size_t i = 0; i < level.units.size(); ++i) {
        const UnitType* type = typeOf(level.units[i]);
        if (!type)
            continue;
        const QString unitPlace = itemPlace(place + ".units", i) + ".type";
        if (depth >= limits::unitDepth) {
            reportDepth(unitPlace);
            continue;
        }
        const auto [entry, isNew] = m_sizes.try_emplace(type);
        Size& inner = entry->second;
        if (isNew)
            inner = sizeOf(*type, typePlace(m_model, type), depth + 1);
        if (!inner.isKnown)
            m_problems.push_back({unitPlace, Tr::tr("The unit type '%1' would contain itself.").arg(type->name)});
        if (depth + inner.depth >= limits::unitDepth)
            reportDepth(unitPlace);
        size.units += inner.units;
        size.elements += inner.elements;
        size.depth = std::max(size.depth, inner.depth + 1);
    }
    return size;
}

std::vector<const Unit*> Hierarchy::unitsBehind(const UnitType* type, const QString& name) {
    std::vector<const Unit*> all;
    for (const Unit* unit : unitsNamed(type, name)) {
        if (!unit->has("members")) {
            all.push_back(unit);
            continue;
        }
        const UnitType* owner = std::ranges::find(m_uses[nullptr], unit, &Use::unit)->owner;
        for (const QString& member : unit->list("members"))
            if (const Unit* server = findNamed(owner ? owner->units : m_model.units, member))
                all.push_back(server);
    }
    return all;
}

std::vector<const Unit*> Hierarchy::unitsNamed(const UnitType* type, const QString& name, int depth) {
    const auto [entry, isNew] = m_named.try_emplace({type, name});
    if (!isNew || depth > limits::unitDepth)
        return entry->second;
    std::vector<const Unit*> units;
    if (const Unit* own = findNamed(type ? type->units : m_model.units, name)) {
        units.push_back(own);
    } else if (type && type->externals.contains(name)) {
        for (const Use& use : m_uses[type])
            if (const Binding* lent = findNamed(use.unit->bindings("externals"), name))
                append(units, unitsNamed(use.owner, lent->value, depth + 1));
        std::ranges::sort(units);
        units.erase(std::unique(units.begin(), units.end()), units.end());
    }
    return entry->second = units;
}

} // namespace ridgeline::chain
