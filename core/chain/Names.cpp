#include "core/chain/Names.h"

#include "core/chain/Hierarchy.h"
#include "core/model/ProjectScope.h"

namespace ridgeline::chain {
namespace {

/// In the order in which they are defined. A later one hides an earlier one.
template <class Visit> void forEachPlainName(const Viewpoint& at, const Visit& visit) {
    using enum Definition::Role;
    const auto visitAll = [&](const Bindings& bindings, Definition::Role role, bool isAtTop = false) {
        for (const Binding& binding : bindings) {
            if (&binding == at.before)
                return false;
            visit(binding.name, Definition{role, &binding.name, isAtTop});
        }
        return true;
    };
    if (!at.model || !visitAll(at.model->variables, Variable, true))
        return;
    if (!findNamed(at.model->variables, QStringLiteral("time")))
        visit(QStringLiteral("time"), Definition{Time});
    if (at.type && !(visitAll(at.type->parameters, TypeParameter) && visitAll(at.type->variables, Variable)))
        return;
    if (at.chain) {
        for (const QString& parameter : at.chain->parameters)
            visit(parameter, Definition{Attribute, &parameter});
        visitAll(at.chain->attributes, Attribute);
    }
    if (at.ownWord)
        visit(QString(at.ownWord), Definition{OwnWord});
}

/// Of an external, those that all units have which are lent under that name; while none is, those of any kind.
QStringList stateWordsOf(const Viewpoint& at, const QString& name) {
    const std::vector<const Unit*> units = at.hierarchy->unitsNamed(at.type, name);
    QStringList words;
    if (!units.empty())
        words = kindOf(*units.front()).stateWords(*units.front());
    else if (at.type && at.type->externals.contains(name))
        for (const QString& type : builtInUnitTypes())
            words << unitKind(type).stateWords(Unit(type));
    for (const Unit* unit : units)
        words.removeIf([own = kindOf(*unit).stateWords(*unit)](const QString& word) { return !own.contains(word); });
    return words;
}

} // namespace

std::optional<Definition> lookUp(const Viewpoint& at, const QString& name) {
    std::optional<Definition> found;
    if (const qsizetype dot = name.indexOf(u'.'); dot < 0)
        forEachPlainName(at, [&](const QString& each, const Definition& definition) {
            if (each == name)
                found = definition;
        });
    else if (at.hierarchy && stateWordsOf(at, name.first(dot)).contains(name.sliced(dot + 1)))
        found = {Definition::Role::UnitState};
    return found;
}

QStringList namesFrom(const Viewpoint& at, bool onlySettable) {
    QStringList names, outer;
    forEachPlainName(at, [&](const QString& name, const Definition& definition) {
        if (!onlySettable || definition.canBeSet())
            (definition.role >= Definition::Role::Attribute ? names : outer) << name;
    });
    if (at.hierarchy && !onlySettable)
        for (const QString& unit : at.model->unitNamesIn(at.type))
            for (const QString& word : stateWordsOf(at, unit))
                outer << childPlace(unit, word);
    names.sort();
    outer.sort();
    names << outer;
    names.removeDuplicates();
    return names;
}

std::optional<Symbol> ChainScope::find(const QString& name) {
    const std::optional<Definition> found = lookUp(m_at, name);
    if (!found)
        return m_project.find(name);
    if (found->role == Definition::Role::Time)
        return Symbol{Symbol::Kind::Time};
    return found->role == Definition::Role::OwnWord ? Symbol::local(0) : m_symbols(*found, name);
}

PlaceInModel::PlaceInModel(const Project& project, Hierarchy& hierarchy, const QString& place)
    : address(addressOf(project, place)), where{project, hierarchy} {
    const Level& level = levelOf(project, address.type);
    const Kind* kind = nullptr;
    where.type = typeAt(project, address.type);
    if (address.item && address.item->isInChain())
        where.chain = &chainAt(level, address.item->chain);
    if (address.item && address.item->kind == Item::Kind::Element) {
        part = &elementAt(level, *address.item);
        kind = &elementKind(part->type);
    } else if (address.item && address.item->kind == Item::Kind::Unit) {
        part = &level.units[address.item->index];
        kind = &unitKind(part->type);
    }
    field = kind ? findSpec(kind->fields, address.field) : nullptr;
    // The length of the run is known before there is a model.
    if (address.item || where.type || isWithin(place, "model.variables"))
        viewpoint = field ? Viewpoint::of(where).from(*field) : Viewpoint::of(where);
}

QStringList namesAt(const Project& project, const QString& place) {
    Hierarchy hierarchy(project.model.chain);
    const PlaceInModel at(project, hierarchy, place);
    QStringList names = namesFrom(at.viewpoint) + ProjectScope(project).names();
    if (!at.where.chain)
        names.removeAll("time");
    names.removeDuplicates();
    return names;
}

} // namespace ridgeline::chain
