#include "core/edit/Edits.h"

#include "core/base/Text.h"
#include "core/edit/Layout.h"
#include "core/edit/Rename.h"
#include "core/model/ChainCheck.h"

#include <QSet>
#include <set>

namespace ridgeline {
namespace {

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
    call.unit = nameOf(project, type, target);
    const Unit unit = target.kind == Item::Kind::Unit ? levelOf(project, type).units[target.index] : Unit();
    const std::vector<ServiceInfo> services = servicesOf(project, unit);
    const bool keepsService =
        target.kind == Item::Kind::External ? !call.service.isEmpty() : findNamed(services, call.service) != nullptr;
    if (keepsService || services.empty())
        return;
    call.service = services.front().name;
    if (unit.isCounter())
        call.arguments = QStringList(std::max<qsizetype>(1, unit.upper.size()), "1");
    else if (call.arguments.size() != services.front().parameters.size())
        call.arguments = QStringList(services.front().parameters.size(), "exponential(1)");
}

Item idleUnit(Project& project, int type) {
    const Level& level = levelOf(project, type);
    QSet<QString> used;
    for (std::size_t i = 0; i < chainCount(level); ++i)
        for (const Element& element : chainAt(level, i).elements)
            used << element.unit;
    for (const Unit& unit : level.units)
        for (const Binding& given : unit.externals)
            used << given.value;
    for (std::size_t i = level.units.size(); i-- > 0;)
        if (!used.contains(level.units[i].name))
            return Item::ofUnit(i);
    return addUnit(project, type, "server");
}

Item appendElement(Project& project, int type, std::size_t chainIndex, ElementType elementType) {
    Chain& chain = chainAt(levelOf(project, type), chainIndex);
    Element element;
    element.type = elementType;
    const auto taken = elementIndices(chain);
    element.name = freeName(elementTypeName(elementType), [&](const QString& name) { return taken.contains(name); });
    switch (elementType) {
    case ElementType::Source:
        element.every = "exponential(2)";
        break;
    case ElementType::Delay:
        element.duration = "1";
        break;
    case ElementType::Call:
        aimCall(project, type, element, idleUnit(project, type));
        break;
    case ElementType::Assign:
        if (chain.attributes.empty())
            chain.attributes.push_back({freeNameInProject(project, Tr::tr("mark")), "0"});
        element.set = {{chain.attributes.front().name, chain.attributes.front().name}};
        break;
    case ElementType::Branch:
        element.cases = {{.probability = "0.5"}};
        break;
    case ElementType::Wait:
        element.until = "1";
        break;
    case ElementType::Gather:
        element.size = "2";
        break;
    case ElementType::Tally:
        element.value = "time";
        break;
    default:
        break;
    }
    chain.elements.push_back(element);
    return Item::ofElement(chainIndex, chain.elements.size() - 1);
}

/// Adds the case or the branch where `edge` is one past the last, and returns the member that holds the target.
QString& targetOf(Level& level, const Item& edge) {
    Element& element = elementAt(level, edge);
    if (edge.exit < exitsOf(element).size())
        return *exitsOf(element)[edge.exit];
    if (element.type == ElementType::Fork)
        return element.branches.emplace_back();
    // The new case takes half of what is left, so that the probabilities stay possible.
    const bool byChance = element.cases.empty() || element.cases.front().when.isEmpty();
    double rest = 1;
    for (const BranchCase& branchCase : element.cases)
        rest -= branchCase.probability.toDouble();
    element.cases.push_back(byChance ? BranchCase{.probability = QString::number(std::max(0.0, rest / 2))}
                                     : BranchCase{.when = "0"});
    return element.cases.back().next;
}

/// Joins `added`, from its first element to its last, into `edge`.
void splice(Project& project, int type, const Items& added, const Item& edge, bool needsPlace) {
    Level& level = levelOf(project, type);
    const QString target = std::exchange(targetOf(level, edge), elementAt(level, added.front()).name);
    if (Element& last = elementAt(level, added.back()); last.type != ElementType::Sink)
        last.next = target;
    if (needsPlace)
        makeRoom(project, type, edge.element(), added, target);
}

void removeEdge(Element& element, std::size_t exit) {
    QString& target = *exitsOf(element)[exit];
    if (!target.isEmpty())
        target.clear();
    else if (element.type == ElementType::Fork)
        element.branches.removeAt(static_cast<qsizetype>(exit));
    else if (element.type == ElementType::Branch && exit < element.cases.size())
        element.cases.erase(element.cases.begin() + static_cast<std::ptrdiff_t>(exit));
    else if (&target == &element.onTimeout)
        element.patience.clear();
}

template <class List> void eraseAt(List& list, const std::set<std::size_t>& indices) {
    for (auto index = indices.rbegin(); index != indices.rend(); ++index)
        list.erase(list.begin() + static_cast<std::ptrdiff_t>(*index));
}

void removeElements(Chain& chain, std::set<std::size_t> removed) {
    const auto indices = elementIndices(chain);
    for (std::size_t i = 0; i < chain.elements.size(); ++i)
        if (const Element& fork = chain.elements[i]; fork.type == ElementType::Fork && indices.contains(fork.join))
            if (removed.contains(i) || removed.contains(indices[fork.join]))
                removed.insert({i, indices[fork.join]});
    const auto isRemoved = [&](const QString& name) {
        return indices.contains(name) && removed.contains(indices[name]);
    };
    const auto successor = [](const Element& element) {
        QStringList exits = exitsOf(element);
        exits.removeAll(QString());
        return exits.contains(element.next) ? element.next : exits.value(0);
    };
    for (Element& element : chain.elements) {
        if (isRemoved(element.name))
            continue;
        for (QString* exit : exitsOf(element)) {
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

QString elementTypeName(ElementType type) {
    const QStringList names{Tr::tr("Source"), Tr::tr("Delay"), Tr::tr("Call"), Tr::tr("Assign"), Tr::tr("Branch"),
                            Tr::tr("Fork"),   Tr::tr("Join"),  Tr::tr("Sink"), Tr::tr("Entry"),  Tr::tr("Wait"),
                            Tr::tr("Gather"), Tr::tr("Split"), Tr::tr("Tally")};
    return names[static_cast<int>(type)];
}

Item addElement(Project& project, int type, ElementType elementType, const Spot& spot) {
    if (spot.position)
        pinPositions(project, type);
    const std::size_t chain =
        spot.chain ? *spot.chain : addChain(project, type, type != topLevel && elementType != ElementType::Source);
    Items added{appendElement(project, type, chain, elementType)};
    Level& level = levelOf(project, type);
    if (elementType == ElementType::Fork) {
        for (const ElementType part : {ElementType::Delay, ElementType::Delay, ElementType::Join})
            added.push_back(appendElement(project, type, chain, part));
        Element& fork = elementAt(level, added[0]);
        fork.join = elementAt(level, added[3]).name;
        for (const Item& branch : {added[1], added[2]}) {
            fork.branches << elementAt(level, branch).name;
            elementAt(level, branch).next = fork.join;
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
    Unit unit;
    unit.type = unitType;
    unit.position = positionFrom(position);
    unit.name = freeNameOnLevel(project, type,
                                unit.isServer()    ? Tr::tr("Server")
                                : unit.isCounter() ? Tr::tr("Counter")
                                                   : unitType + '1');
    if (unit.isServer())
        unit.capacity = "1";
    if (unit.isCounter()) {
        unit.lower = unit.initial = {"0"};
        unit.upper = {"10"};
    }
    if (const UnitType* definition = findNamed(project.model.chain.unitTypes, unitType))
        for (const QString& external : definition->externals)
            unit.externals.push_back({external, {}});
    std::vector<Unit>& units = levelOf(project, type).units;
    units.push_back(unit);
    return Item::ofUnit(units.size() - 1);
}

QString addUnitType(Project& project) {
    std::vector<UnitType>& types = project.model.chain.unitTypes;
    const QString name = freeName(Tr::tr("Module"), [&](const QString& each) { return findNamed(types, each); });
    types.emplace_back().name = name;
    const int type = static_cast<int>(types.size()) - 1;
    Item last = addElement(project, type, ElementType::Entry, {});
    for (const ElementType next : {ElementType::Call, ElementType::Sink})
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
    const QStringList exits = exitsOf(from);
    if (exits.contains(QString()))
        return element.edge(exits.indexOf(QString()));
    if (from.type == ElementType::Branch || from.type == ElementType::Fork)
        return element.edge(exits.size());
    return exits.isEmpty() ? std::nullopt : std::optional(element.edge(0));
}

bool canInsert(const Level& level, const Item& edge, ElementType type) {
    const bool isOpen = exitsOf(elementAt(level, edge)).value(static_cast<qsizetype>(edge.exit)).isEmpty();
    return !isStart(type) && (isOpen || type != ElementType::Sink);
}

bool isLoose(const Level& level, const Item& element) {
    const Element& loose = elementAt(level, element);
    return loose.type != ElementType::Fork && exitsOf(loose).join(QString()).isEmpty() &&
           std::ranges::none_of(chainAt(level, element.chain).elements,
                                [&](const Element& other) { return exitsOf(other).contains(loose.name); });
}

void insertOnEdge(Project& project, int type, const Item& element, const Item& edge) {
    pinPositions(project, type);
    splice(project, type, {element}, edge, true);
}

QString connectionProblem(const Level& level, const Item& edge, const Item& target) {
    if (!target.isInChain())
        return elementAt(level, edge).type == ElementType::Call ? QString() : Tr::tr("Only a call can use a unit.");
    if (target.kind != Item::Kind::Element || target == edge.element())
        return Tr::tr("An edge leads to another element.");
    if (target.chain != edge.chain)
        return Tr::tr("A process stays in its chain. To move an element to another chain, cut it and paste it there.");
    if (isStart(elementAt(level, target).type))
        return Tr::tr("Processes start here, so nothing can lead to it.");
    return {};
}

void connectEdge(Project& project, int type, const Item& edge, const Item& target) {
    Level& level = levelOf(project, type);
    if (target.isInChain())
        targetOf(level, edge) = elementAt(level, target).name;
    else
        aimCall(project, type, elementAt(level, edge), target);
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
    if (type == topLevel)
        return;
    UnitType& unitType = project.model.chain.unitTypes[type];
    const std::set<std::size_t> externals = indicesOf(Item::Kind::External, 0);
    for (const std::size_t external : externals)
        for (int outer = topLevel; std::cmp_less(outer, project.model.chain.unitTypes.size()); ++outer)
            for (Unit& unit : levelOf(project, outer).units)
                if (unit.type == unitType.name)
                    std::erase_if(unit.externals, [&](const Binding& given) {
                        return given.name == unitType.externals.at(static_cast<qsizetype>(external));
                    });
    eraseAt(unitType.externals, externals);
}

} // namespace ridgeline
