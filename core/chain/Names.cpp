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
            visit(binding.name, Definition{role, &binding.name, isAtTop, &binding.value});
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
    for (std::size_t i = 0; at.field && i < at.field->ownWords.size(); ++i)
        visit(QString(at.field->ownWords[i]), Definition{.role = OwnWord, .number = i});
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

template <class Visit> void forEachOtherName(const Viewpoint& at, const Visit& visit) {
    if (!at.other)
        return;
    for (const QString& parameter : at.other->parameters)
        visit("other." + parameter, Definition{Definition::Role::OtherAttribute, &parameter});
    for (const Binding& attribute : at.other->attributes)
        visit("other." + attribute.name,
              Definition{Definition::Role::OtherAttribute, &attribute.name, false, &attribute.value});
}

bool hasQueue(const Viewpoint& at, const ChainElement& found) {
    return kindOf(found.element())
        .measures(found.element(), {*at.project, *at.hierarchy, at.type, found.chain})
        .overview.contains("queue");
}

} // namespace

Viewpoint Viewpoint::of(const Surroundings& where, const Part& part, const FieldSpec& field, std::size_t copy) {
    Viewpoint at = of(where);
    at.field = &field;
    at.chain = field.isWithoutProcess ? nullptr : at.chain;
    at.copy = !where.chain && part.has("copies") && field.rule.use != Use::Fixed ? copy : 0;
    if (const auto from = field.readsOther ? elementNamed(where.level(), where.chain, part.text("from")) : std::nullopt)
        at.other = from->chain;
    return at;
}

std::optional<Definition> lookUp(const Viewpoint& at, const QString& name) {
    std::optional<Definition> found;
    const auto keep = [&](const QString& each, const Definition& definition) {
        if (each == name)
            found = definition;
    };
    const qsizetype dot = name.lastIndexOf(u'.');
    dot < 0 ? forEachPlainName(at, keep) : forEachOtherName(at, keep);
    if (found || dot < 0 || !at.hierarchy)
        return found;
    const QString owner = name.first(dot), word = name.sliced(dot + 1);
    if (!owner.contains(u'.') && stateWordsOf(at, owner).contains(word))
        found = {Definition::Role::UnitState};
    else if (const auto element =
                 owner.contains(u'.') && word == "queue" ? elementNamed(at.level(), nullptr, owner) : std::nullopt;
             element && hasQueue(at, *element))
        found = {Definition::Role::ElementQueue};
    return found;
}

QStringList namesFrom(const Viewpoint& at, bool onlySettable) {
    QStringList names, outer;
    const auto add = [&](const QString& name, const Definition& definition) {
        if (!onlySettable || definition.canBeSet())
            (definition.role >= Definition::Role::OtherAttribute ? names : outer) << name;
    };
    forEachPlainName(at, add);
    forEachOtherName(at, add);
    if (at.copy > 0 && !onlySettable)
        names << "copy";
    for (std::size_t i = 0; at.hierarchy && !onlySettable && i < chainCount(at.level()); ++i)
        for (std::size_t index = 0; index < chainAt(at.level(), i).elements.size(); ++index)
            if (const ChainElement each{&chainAt(at.level(), i), index}; hasQueue(at, each))
                outer << each.chain->name + '.' + each.element().name + ".queue";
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
    if (!found) {
        const std::optional<Symbol> outer = m_project.find(name);
        const bool isCopy = !outer && m_at.copy > 0 && name == "copy" && !m_project.entries("copy[]");
        return isCopy ? symbolOf({.role = Definition::Role::Copy, .number = m_at.copy}, name) : outer;
    }
    if (found->isList())
        return std::nullopt;
    if (found->role == Definition::Role::Time)
        return Symbol{Symbol::Kind::Time};
    return found->role == Definition::Role::OwnWord ? Symbol::local(found->number) : symbolOf(*found, name);
}

std::optional<Entries> ChainScope::entries(const QString& pattern) {
    const QString name = withoutIndices(pattern);
    const std::optional<Definition> found = lookUp(m_at, name);
    if (found && found->isList() && pattern == name + "[]")
        return entriesOf(*found, name, false);
    if (found && found->role == Definition::Role::UnitState) {
        const QString unit = name.section('.', 0, 0);
        const auto isSeveral = [](const Unit* each) { return isFamily(*each); };
        if ((pattern == name || pattern == unit + "[]" + name.sliced(unit.size())) &&
            std::ranges::all_of(m_at.hierarchy->unitsNamed(m_at.type, unit), isSeveral))
            return entriesOf(*found, name, pattern == name);
    }
    // A table has its own space of names.
    return found && pattern == name + "[]" && !name.contains('.') ? std::nullopt : m_project.entries(pattern);
}

PlaceInModel::PlaceInModel(const Project& project, Hierarchy& hierarchy, const QString& place)
    : address(addressOf(project, place)), where{project, hierarchy} {
    const Level& level = levelOf(project, address.type);
    where.type = typeAt(project, address.type);
    if (address.item && address.item->isInChain())
        where.chain = &chainAt(level, address.item->chain);
    if (address.item && address.item->kind == Item::Kind::Element) {
        part = &elementAt(level, *address.item);
        kind = &elementKind(part->type);
    } else if (address.item && address.item->kind == Item::Kind::Unit) {
        part = &level.units[address.item->index];
        kind = &kindOf(level.units[address.item->index]);
    }
    field = kind ? findSpec(kind->fields, address.field) : nullptr;
    // The length of the run is known before there is a model.
    if (address.item || where.type || isWithin(place, "model.variables"))
        viewpoint = field ? Viewpoint::of(where, *part, *field) : Viewpoint::of(where);
}

QStringList queuesOf(const Surroundings& where) {
    QStringList names;
    Viewpoint at = Viewpoint::of(where);
    at.hierarchy = &where.hierarchy;
    for (std::size_t i = 0; i < chainCount(where.level()); ++i)
        for (std::size_t index = 0; index < chainAt(where.level(), i).elements.size(); ++index)
            if (const ChainElement each{&chainAt(where.level(), i), index};
                findSpec(kindOf(each.element()).fields, "onTimeout") && hasQueue(at, each))
                names << each.chain->name + '.' + each.element().name;
    return names;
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
