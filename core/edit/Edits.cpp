#include "core/edit/Edits.h"

#include "core/base/Text.h"
#include "core/chain/Hierarchy.h"
#include "core/chain/Kind.h"
#include "core/chain/Names.h"
#include "core/diagram/Layout.h"
#include "core/edit/References.h"
#include "core/edit/Rename.h"
#include "core/edit/TableEdits.h"

#include <QSet>
#include <set>

namespace ridgeline {
namespace {

using ElementRole = chain::ElementKind::Role;

std::optional<Position> positionFrom(const std::optional<QPointF>& point) {
    return point ? std::optional(Position{point->x(), point->y()}) : std::nullopt;
}

std::size_t addChain(Project& project, int type, bool isService) {
    Chain chain;
    chain.name = freeNameOnLevel(project, type, isService ? Tr::tr("serve") : Tr::tr("Jobs"));
    Level& level = levelOf(project, type);
    (isService ? level.services : level.chains).push_back(chain);
    return (isService ? level.services.size() : chainCount(level)) - 1;
}

void aimCall(const Project& project, int type, Element& call, const Item& target) {
    call.set("unit", nameOf(project, type, target));
    const Unit unit = target.kind == Item::Kind::Unit ? levelOf(project, type).units[target.index] : Unit();
    const std::vector<chain::Service> services = chain::servicesOf(project, unit);
    const bool keepsService = target.kind == Item::Kind::External
                                  ? call.has("service")
                                  : findNamed(services, call.text("service")) != nullptr;
    for (const char* key : {"index", "choose", "chosen"})
        if (target.kind == Item::Kind::Unit && !chain::isFamily(unit))
            call.set(key, {});
    if (chain::isFamily(unit) && !chain::kindOf(unit).sharesQueue && !call.has("index") && !call.has("choose"))
        call.set("choose", "shortest");
    if (keepsService || services.empty())
        return;
    const chain::Service& service = services.front();
    call.set("service", service.name);
    // A time of work is no number of things.
    const bool counts = chain::Rule{service.range}.isWhole();
    if (!service.fresh.isEmpty())
        call.edit("arguments").list = service.fresh;
    else if (counts || call.list("arguments").size() != service.parameters.size())
        call.edit("arguments").list = QStringList(service.parameters.size(), counts ? "1" : "exponential(1)");
}

Item idleUnit(Project& project, int type) {
    const Level& level = levelOf(project, type);
    QSet<QString> used;
    for (std::size_t i = 0; i < chainCount(level); ++i)
        for (const Element& element : chainAt(level, i).elements)
            used << element.text("unit");
    for (const Unit& unit : level.units)
        for (const Binding& given : unit.bindings("externals"))
            used << given.value;
    for (const Unit& unit : level.units)
        for (const QString& member : unit.list("members"))
            used << member;
    for (std::size_t i = level.units.size(); i-- > 0;)
        if (!used.contains(level.units[i].name))
            return Item::ofUnit(i);
    return addUnit(project, type, "server");
}

Item appendElement(Project& project, int type, std::size_t chainIndex, const QString& elementType) {
    Chain& chain = chainAt(levelOf(project, type), chainIndex);
    Element element(elementType);
    const chain::ElementKind& kind = chain::kindOf(element);
    const auto taken = elementIndices(chain);
    element.name = freeName(kind.label.text(), [&](const QString& name) { return taken.contains(name); });
    chain::fillFresh(element, kind.fields);
    if (chain::findSpec(kind.fields, "unit"))
        aimCall(project, type, element, idleUnit(project, type));
    chain::Hierarchy hierarchy(project.model.chain);
    if (chain::findSpec(kind.fields, "from")) {
        element.set("from", chain::queuesOf({project, hierarchy, typeAt(project, type)}).value(0));
    } else if (chain::findSpec(kind.fields, "set")) {
        if (chain.attributes.empty())
            chain.attributes.push_back({freeNameInProject(project, Tr::tr("mark")), "0"});
        element.edit("set").bindings = {{chain.attributes.front().name, chain.attributes.front().name}};
    }
    chain.elements.push_back(element);
    return Item::ofElement(chainIndex, chain.elements.size() - 1);
}

/// Adds a way where `edge` is one past the last, and returns the text that holds the target.
QString& targetOf(Level& level, const Item& edge) {
    Element& element = elementAt(level, edge);
    if (const std::vector<Exit> exits = exitsOf(element); edge.exit < exits.size())
        return targetOf(element, exits[edge.exit]);
    chain::kindOf(element).addWay(element);
    const std::vector<Exit> exits = exitsOf(element);
    return targetOf(element, *std::ranges::find_if(exits.rbegin(), exits.rend(), &Exit::isWay));
}

/// Joins `added`, from its first element to its last, into `edge`.
void splice(Project& project, int type, const Items& added, const Item& edge, bool needsPlace) {
    Level& level = levelOf(project, type);
    const QString target = std::exchange(targetOf(level, edge), elementAt(level, added.front()).name);
    if (Element& last = elementAt(level, added.back()); chain::kindOf(last).hasNext())
        last.next = target;
    if (needsPlace)
        makeRoom(project, type, edge.element(), added, target);
}

void removeEdge(Element& element, std::size_t index) {
    const Exit exit = exitsOf(element)[index];
    if (!exit.target.isEmpty()) {
        targetOf(element, exit).clear();
    } else if (exit.isWay()) {
        Setting& ways = element.edit(exit.field->key);
        if (ways.records.empty())
            ways.list.removeAt(static_cast<qsizetype>(exit.way));
        else
            ways.records.erase(ways.records.begin() + static_cast<std::ptrdiff_t>(exit.way));
    } else if (exit.field && exit.field->openedBy) {
        element.edit(exit.field->openedBy) = {};
    }
}

template <class List> void eraseAt(List& list, const std::set<std::size_t>& indices) {
    for (auto index = indices.rbegin(); index != indices.rend(); ++index)
        list.erase(list.begin() + static_cast<std::ptrdiff_t>(*index));
}

void removeElements(Chain& chain, std::set<std::size_t> removed) {
    const auto indices = elementIndices(chain);
    for (std::size_t i = 0; i < chain.elements.size(); ++i)
        if (const QString& join = chain.elements[i].text("join"); indices.contains(join))
            if (removed.contains(i) || removed.contains(indices[join]))
                removed.insert({i, indices[join]});
    const auto isRemoved = [&](const QString& name) {
        return indices.contains(name) && removed.contains(indices[name]);
    };
    const auto successor = [](const Element& element) {
        QStringList exits = targetsOf(element);
        exits.removeAll(QString());
        return exits.contains(element.next) ? element.next : exits.value(0);
    };
    for (Element& element : chain.elements) {
        if (isRemoved(element.name))
            continue;
        for (const Exit& way : exitsOf(element)) {
            QString* exit = &targetOf(element, way);
            if (!isRemoved(*exit))
                continue;
            for (std::size_t steps = 0; isRemoved(*exit) && steps < removed.size(); ++steps)
                *exit = successor(chain.elements[indices[*exit]]);
            if (isRemoved(*exit) || *exit == element.name)
                exit->clear();
        }
    }
    for (const std::size_t i : removed)
        if (const auto next = indices.find(successor(chain.elements[i])); next != indices.end())
            closeGap(chain, i, *next, removed);
    eraseAt(chain.elements, removed);
}

} // namespace

Item addElement(Project& project, int type, const QString& elementType, const Spot& spot) {
    const ElementRole role = chain::elementKind(elementType).role;
    if (spot.position)
        pinPositions(project, type);
    const std::size_t chain =
        spot.chain ? *spot.chain : addChain(project, type, type != topLevel && role != ElementRole::Source);
    Items added{appendElement(project, type, chain, elementType)};
    Level& level = levelOf(project, type);
    if (role == ElementRole::Fork) {
        for (const char* part : {"delay", "delay", "join"})
            added.push_back(appendElement(project, type, chain, part));
        Element& fork = elementAt(level, added[0]);
        fork.set("join", elementAt(level, added[3]).name);
        for (const Item& branch : {added[1], added[2]}) {
            fork.edit("branches").list << elementAt(level, branch).name;
            elementAt(level, branch).next = fork.text("join");
        }
    }
    elementAt(level, added.front()).position = positionFrom(spot.position);
    if (spot.edge)
        splice(project, type, added, *spot.edge, !spot.position);
    return added.front();
}

Item addUnit(Project& project, int type, const QString& unitType, const std::optional<QPointF>& position) {
    if (position)
        pinPositions(project, type, true);
    Unit unit(unitType);
    unit.hidesKind = findNamed(project.model.chain.unitTypes, unitType) && chain::mayBeHidden(unitType);
    const chain::UnitKind& kind = chain::kindOf(unit);
    unit.position = positionFrom(position);
    unit.name = freeNameOnLevel(project, type, chain::isModule(kind) ? unitType + '1' : kind.label.text());
    chain::fillFresh(unit, kind.fields);
    if (const UnitType* definition = findNamed(project.model.chain.unitTypes, unitType))
        for (const QString& external : definition->externals)
            unit.edit("externals").bindings.push_back({external, {}});
    std::vector<Unit>& units = levelOf(project, type).units;
    if (chain::findSpec(kind.fields, "distances"))
        unit.set("distances", project.tables[addTable(project, blankTable(project, TableUse::Distances))].name);
    for (std::size_t i = 0; chain::findSpec(kind.fields, "members") && i < units.size(); ++i)
        if (units[i].type == "server" && !units[i].has("copies") && unit.list("members").size() < 2)
            unit.edit("members").list << units[i].name;
    units.push_back(unit);
    return Item::ofUnit(units.size() - 1);
}

QString addUnitType(Project& project) {
    std::vector<UnitType>& types = project.model.chain.unitTypes;
    const QString name = freeName(Tr::tr("Module"), [&](const QString& each) { return findNamed(types, each); });
    types.emplace_back().name = name;
    const int type = static_cast<int>(types.size()) - 1;
    Item last = addElement(project, type, "entry", {});
    for (const char* next : {"call", "sink"})
        last = addElement(project, type, next, {last.chain, last.edge(0)});
    return types.back().name;
}

bool wouldContainItself(const Project& project, int type, const QString& unitType) {
    std::vector<int> inside{unitTypeIndex(project, unitType)};
    for (std::size_t i = 0; i < inside.size(); ++i)
        if (inside[i] != topLevel)
            for (const Unit& unit : levelOf(project, inside[i]).units)
                if (const int inner = unitTypeIndex(project, unit.type); std::ranges::count(inside, inner) == 0)
                    inside.push_back(inner);
    return type != topLevel && std::ranges::count(inside, type) > 0;
}

Item addNote(Project& project, int type, const Spot& spot, const QString& text) {
    if (spot.position)
        pinPositions(project, type);
    const std::size_t chain = spot.chain ? *spot.chain : addChain(project, type, type != topLevel);
    std::vector<Note>& notes = chainAt(levelOf(project, type), chain).notes;
    notes.push_back({text, positionFrom(spot.position)});
    return {Item::Kind::Note, chain, notes.size() - 1};
}

std::optional<Item> freeEdge(const Level& level, const Item& element) {
    const Element& from = elementAt(level, element);
    const QStringList exits = targetsOf(from);
    if (exits.contains(QString()))
        return element.edge(exits.indexOf(QString()));
    if (chain::kindOf(from).hasWays())
        return element.edge(exits.size());
    return exits.isEmpty() ? std::nullopt : std::optional(element.edge(0));
}

bool canInsert(const Level& level, const Item& edge, const chain::ElementKind& kind) {
    const QString target = targetsOf(elementAt(level, edge)).value(static_cast<qsizetype>(edge.exit));
    if (target.isEmpty() || kind.role != ElementRole::Sink)
        return !kind.isStart();
    qsizetype ways = 0;
    for (const Element& element : chainAt(level, edge.chain).elements)
        ways += targetsOf(element).count(target);
    const Element* reached = findNamed(chainAt(level, edge.chain).elements, target);
    return ways > 1 && reached && !hasRole(*reached, ElementRole::Join);
}

bool isLoose(const Level& level, const Item& element) {
    const Element& loose = elementAt(level, element);
    return !hasRole(loose, ElementRole::Fork) && targetsOf(loose).join(QString()).isEmpty() &&
           std::ranges::none_of(chainAt(level, element.chain).elements,
                                [&](const Element& other) { return targetsOf(other).contains(loose.name); });
}

void insertOnEdge(Project& project, int type, const Item& element, const Item& edge) {
    pinPositions(project, type);
    splice(project, type, {element}, edge, true);
}

QString connectionProblem(const Level& level, const Item& edge, const Item& target) {
    if (!target.isInChain())
        return {};
    if (target.kind != Item::Kind::Element || target == edge.element())
        return Tr::tr("An edge leads to another element.");
    if (target.chain != edge.chain)
        return Tr::tr("A process stays in its chain. To move an element to another chain, cut it and paste it there.");
    if (isStart(elementAt(level, target)))
        return Tr::tr("Processes start here, so nothing can lead to it.");
    return {};
}

void connectEdge(Project& project, int type, const Item& edge, const Item& target) {
    Level& level = levelOf(project, type);
    if (target.isInChain()) {
        targetOf(level, edge) = elementAt(level, target).name;
        return;
    }
    // Only a call can use a unit, so any other element's edge gets one.
    const bool isCall = chain::findSpec(chain::kindOf(elementAt(level, edge)).fields, "unit");
    const std::size_t unitsBefore = level.units.size();
    Element& call = elementAt(level, isCall ? edge : addElement(project, type, "call", {edge.chain, edge}));
    const QString former = isCall || level.units.size() > unitsBefore ? call.text("unit") : QString();
    aimCall(project, type, call, target);
    removeSpareServer(project, type, former);
}

void removeSpareServer(Project& project, int type, const QString& name) {
    std::vector<Unit>& units = levelOf(project, type).units;
    const auto unit = std::ranges::find(units, name, &Unit::name);
    Unit fresh("server", {name});
    const chain::UnitKind& kind = chain::kindOf(fresh);
    chain::fillFresh(fresh, kind.fields);
    const QString stem = kind.label.text();
    if (unit == units.end() || (name != stem && !(name.startsWith(stem) && name.sliced(stem.size()).toInt() > 0)))
        return;
    fresh.position = unit->position;
    if (static_cast<const Part&>(*unit) == fresh &&
        std::ranges::count(referencesIn(project), &unit->name, &Reference::definition) == 0)
        units.erase(unit);
}

void followUnitsField(Project& project, const QString& place, const QString& former) {
    const Address address = addressOf(project, place);
    if (!address.item || address.item->kind != Item::Kind::Unit)
        return;
    Level& level = levelOf(project, address.type);
    const Unit& unit = level.units[address.item->index];
    if (!unit.has(address.field.toStdString()))
        return;
    Unit before = unit;
    before.set(address.field.toStdString(), former);
    const std::vector<chain::Service> was = chain::servicesOf(project, before), is = chain::servicesOf(project, unit);
    for (std::size_t i = 0; i < chainCount(level); ++i)
        for (Element& call : chainAt(level, i).elements) {
            const chain::Service *old = findNamed(was, call.text("service")),
                                 *now = findNamed(is, call.text("service"));
            for (qsizetype k = 0; old && now && call.text("unit") == unit.name && k < call.list("arguments").size();
                 ++k)
                if (k < now->fresh.size() && call.list("arguments")[k] == old->fresh.value(k))
                    call.edit("arguments").list[k] = now->fresh[k];
        }
}

void removeItems(Project& project, int type, const Items& items) {
    Level& level = levelOf(project, type);
    const std::set<Item> chosen(items.begin(), items.end());
    const auto indicesOf = [&](Item::Kind kind, std::size_t chain) {
        std::set<std::size_t> indices;
        for (auto item = chosen.lower_bound({kind, chain}); item != chosen.lower_bound({kind, chain + 1}); ++item)
            indices.insert(item->index);
        return indices;
    };
    QSet<QString> called;
    for (const Item& item : chosen)
        if (item.kind == Item::Kind::Element)
            called << elementAt(level, item).text("unit");
    for (auto item = chosen.rbegin(); item != chosen.rend(); ++item)
        if (item->kind == Item::Kind::Edge)
            removeEdge(elementAt(level, *item), item->exit);
    for (std::size_t i = chainCount(level); i-- > 0;) {
        Chain& chain = chainAt(level, i);
        const std::size_t before = chain.elements.size() + chain.notes.size();
        removeElements(chain, indicesOf(Item::Kind::Element, i));
        eraseAt(chain.notes, indicesOf(Item::Kind::Note, i));
        if (!chosen.contains(Item::ofChain(i)) && (before == 0 || !chain.elements.empty() || !chain.notes.empty()))
            continue;
        const std::size_t services = level.services.size();
        eraseAt(i < services ? level.services : level.chains, {i < services ? i : i - services});
    }
    eraseAt(level.units, indicesOf(Item::Kind::Unit, 0));
    for (const QString& name : std::as_const(called))
        removeSpareServer(project, type, name);
    if (type == topLevel)
        return;
    UnitType& unitType = project.model.chain.unitTypes[type];
    const std::set<std::size_t> externals = indicesOf(Item::Kind::External, 0);
    for (const std::size_t external : externals)
        for (int outer = topLevel; std::cmp_less(outer, project.model.chain.unitTypes.size()); ++outer)
            for (Unit& unit : levelOf(project, outer).units)
                if (unit.type == unitType.name)
                    std::erase_if(unit.edit("externals").bindings, [&](const Binding& given) {
                        return given.name == unitType.externals.at(static_cast<qsizetype>(external));
                    });
    eraseAt(unitType.externals, externals);
}

} // namespace ridgeline
