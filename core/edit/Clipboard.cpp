#include "core/edit/Clipboard.h"

#include "core/base/Text.h"
#include "core/diagram/Layout.h"
#include "core/edit/References.h"
#include "core/edit/Rename.h"
#include "core/model/Sizes.h"

#include <QSet>

namespace ridgeline {
namespace {

const char* const copyMark = "CopiedItems";

/// The definitions of the names that are used at `places`, and of those that these use in turn.
QSet<const QString*> neededBy(Project& project, QSet<QString> places) {
    QHash<const QString*, QString> definedAt;
    ProcessChain& model = project.model.chain;
    for (int type = topLevel; std::cmp_less(type, model.unitTypes.size()); ++type) {
        const Level& level = levelOf(project, type);
        if (type != topLevel)
            definedAt.insert(&model.unitTypes[type].name, levelPlace(type));
        for (std::size_t i = 0; type == topLevel && i < project.tables.size(); ++i)
            definedAt.insert(&project.tables[i].name, itemPlace("tables", i));
        for (std::size_t i = 0; i < level.units.size(); ++i)
            definedAt.insert(&level.units[i].name, placeOf(project, type, Item::ofUnit(i)));
        for (const Binding& variable : level.variables)
            definedAt.insert(&variable.name, levelPlace(type) + ".variables");
        for (std::size_t i = 0; i < chainCount(level); ++i)
            for (const Binding& attribute : chainAt(level, i).attributes)
                definedAt.insert(&attribute.name, placeOf(project, type, Item::ofChain(i)) + ".attributes");
    }
    const auto isWanted = [&](QString place) {
        for (; !place.isEmpty(); place = place.section('.', 0, -2))
            if (places.contains(place))
                return true;
        return false;
    };
    const std::vector<Reference> references = referencesIn(project);
    QSet<const QString*> needed;
    for (qsizetype known = -1; std::exchange(known, places.size()) != places.size();)
        for (const Reference& reference : references)
            if (reference.definition && !needed.contains(reference.definition) && isWanted(reference.place)) {
                needed << reference.definition;
                if (definedAt.contains(reference.definition))
                    places << definedAt[reference.definition];
            }
    return needed;
}

template <class List, class Test> void appendIf(List& to, const List& from, const Test& test) {
    for (const auto& entry : from)
        if (test(entry))
            to.push_back(entry);
}

void addNeeded(Project& copy, const Project& project, int type, const QSet<const QString*>& needed) {
    const auto isNeeded = [&](const auto& entry) { return needed.contains(&entry.name); };
    const ProcessChain& model = project.model.chain;
    appendIf(copy.parameters, project.parameters, isNeeded);
    appendIf(copy.tables, project.tables, [&](const Table& table) {
        const auto isNeededWord = [&](const QString& word) { return needed.contains(&word); };
        return isNeeded(table) || std::ranges::any_of(table.columns, isNeededWord) ||
               std::ranges::any_of(table.rows.words, isNeededWord);
    });
    appendIf(copy.model.chain.unitTypes, model.unitTypes, isNeeded);
    appendIf(copy.model.chain.units, levelOf(project, type).units, isNeeded);
    appendIf(copy.model.chain.variables, model.variables, isNeeded);
    if (type != topLevel) {
        appendIf(copy.model.chain.variables, model.unitTypes[type].parameters, isNeeded);
        appendIf(copy.model.chain.variables, model.unitTypes[type].variables, isNeeded);
    }
    for (const Factor& factor : project.factors) {
        const QStringList start = textsOf(startPoint(unfolded({.factors = {factor}})), exactNumber);
        // A choice has no number that could stand in for it.
        if (isNeeded(factor) && factor.type == FactorType::Categorical)
            copy.factors.push_back(factor);
        else if (isNeeded(factor))
            copy.parameters.push_back({factor.name, factor.size ? listText(start) : start.front()});
    }
}

void bringNeeded(Project& project, int type, const Project& copy) {
    const auto isNew = [&](const auto& entry) { return freeNameInProject(project, entry.name) == entry.name; };
    const auto isUnknown = [&](const auto& entry) {
        return !findNamed(project.parameters, entry.name) && !findNamed(project.factors, entry.name);
    };
    appendIf(project.parameters, copy.parameters, isUnknown);
    appendIf(project.factors, copy.factors, isUnknown);
    addMissing(project.tables, copy.tables);
    appendIf(levelOf(project, type).variables, copy.model.chain.variables, isNew);
    const std::vector<UnitType>& types = copy.model.chain.unitTypes;
    addMissing(project.model.chain.unitTypes, {types.begin(), types.end() - 1});
    for (Unit unit : copy.model.chain.units) {
        if (findNamed(types.back().units, unit.name) || freeNameOnLevel(project, type, unit.name) != unit.name)
            continue;
        unit.position.reset();
        levelOf(project, type).units.push_back(unit);
    }
}

/// Adds the elements and notes of `from` to a chain, under names that are free there.
void mergeInto(Chain& chain, std::size_t index, Chain from, Items& pasted) {
    auto taken = elementIndices(chain);
    QHash<QString, QString> names;
    for (Element& element : from.elements) {
        const QString name = freeName(element.name, [&](const QString& each) { return taken.contains(each); });
        taken.insert(name, 0);
        names.insert(std::exchange(element.name, name), name);
    }
    for (Element& element : from.elements) {
        for (const Exit& exit : exitsOf(element))
            targetOf(element, exit) = names.value(exit.target);
        element.set("join", names.value(element.text("join")));
        // One that takes from its own chain follows the copies, where those came along.
        if (names.contains(element.text("from"))) {
            element.set("from", names[element.text("from")]);
            element.set("to", names.value(element.text("to"), element.text("to")));
        }
        pasted.push_back(Item::ofElement(index, chain.elements.size()));
        chain.elements.push_back(element);
    }
    for (const Note& note : from.notes) {
        pasted.push_back({Item::Kind::Note, index, chain.notes.size()});
        chain.notes.push_back(note);
    }
    appendIf(chain.attributes, from.attributes, [&](const Binding& attribute) {
        return !findNamed(chain.attributes, attribute.name) && !chain.parameters.contains(attribute.name);
    });
}

/// Moves what was pasted down until it covers nothing. With `clearsEdges` it goes under all of its chain.
void moveToFreeGround(Project& project, int type, const Items& pasted, bool clearsEdges) {
    const std::set<Item> isPasted(pasted.begin(), pasted.end());
    for (const Group& group : arrange(project, type)) {
        Items own;
        QRectF extent;
        std::vector<QRectF> taken;
        for (const Placed& member : group.members) {
            if (isPasted.contains(member.item)) {
                own.push_back(member.item);
                extent |= member.extent();
            } else {
                taken.push_back(member.extent().adjusted(-gridStep, -gridStep, gridStep, gridStep));
            }
        }
        std::ranges::sort(taken, {}, &QRectF::top);
        double down = 0;
        for (const QRectF& other : taken)
            if (!own.empty() &&
                ((clearsEdges && own.front().isInChain()) || other.intersects(extent.translated(0, down))))
                down = std::max(down, onGrid(other.bottom() + gridStep - extent.top()));
        if (down > 0)
            moveItems(project, type, own, {0, down});
    }
}

} // namespace

Project copyItems(const Project& project, int type, const Items& items) {
    Project source = project;
    pinPositions(source, type, true);
    const Level& level = levelOf(source, type);
    const std::set<Item> chosen(items.begin(), items.end());
    QSet<QString> places;
    for (const Item& item : items)
        if (item.kind != Item::Kind::Edge)
            places << placeOf(source, type, item);
    const QSet<const QString*> needed = neededBy(source, places);

    UnitType holder;
    holder.name = copyMark;
    for (std::size_t c = 0; c < chainCount(level); ++c) {
        const Chain& chain = chainAt(level, c);
        const bool isWhole = chosen.contains(Item::ofChain(c));
        Chain part{chain, chain.parameters};
        appendIf(part.attributes, chain.attributes,
                 [&](const Binding& attribute) { return isWhole || needed.contains(&attribute.name); });
        part.by = isWhole ? chain.by : QString();
        for (std::size_t i = 0; i < chain.elements.size(); ++i)
            if (isWhole || chosen.contains(Item::ofElement(c, i)))
                part.elements.push_back(chain.elements[i]);
        for (std::size_t i = 0; i < chain.notes.size(); ++i)
            if (isWhole || chosen.contains({Item::Kind::Note, c, i}))
                part.notes.push_back(chain.notes[i]);
        if (!part.elements.empty() || !part.notes.empty())
            (c < level.services.size() ? holder.services : holder.chains).push_back(part);
    }
    for (std::size_t i = 0; i < level.units.size(); ++i)
        if (chosen.contains(Item::ofUnit(i)))
            holder.units.push_back(level.units[i]);

    Project copy;
    copy.model.kind = ModelKind::ProcessChain;
    addNeeded(copy, source, type, needed);
    copy.model.chain.unitTypes.push_back(holder);
    return copy;
}

bool isCopy(const Project& copy) {
    const std::vector<UnitType>& types = copy.model.chain.unitTypes;
    return !types.empty() && types.back().name == QLatin1String(copyMark);
}

Items pasteItems(Project& project, int type, const Project& copy, const std::optional<std::size_t>& chain,
                 const std::optional<QPointF>& corner) {
    Project source = copy;
    const int holderType = static_cast<int>(source.model.chain.unitTypes.size()) - 1;
    QRectF extent;
    Items all;
    for (const Group& group : arrange(source, holderType))
        for (const Placed& member : group.members) {
            extent |= member.body();
            all.push_back(member.item);
        }
    const QPointF by = corner ? *corner - extent.topLeft() : QPointF(20, extent.height() + 50);
    moveItems(source, holderType, all, {onGrid(by.x()), onGrid(by.y())});
    Level& holder = levelOf(source, holderType);

    pinPositions(project, type, !holder.units.empty());
    bringNeeded(project, type, copy);
    Level& level = levelOf(project, type);
    Items pasted;
    QHash<QString, QString> unitNames;
    for (Unit unit : holder.units) {
        const QString name = freeNameOnLevel(project, type, unit.name);
        unitNames.insert(std::exchange(unit.name, name), name);
        pasted.push_back(Item::ofUnit(level.units.size()));
        level.units.push_back(unit);
    }
    for (const Item& unit : pasted) {
        for (Binding& given : level.units[unit.index].edit("externals").bindings)
            given.value = unitNames.value(given.value, given.value);
        for (QString& member : level.units[unit.index].edit("members").list)
            member = unitNames.value(member, member);
    }

    std::optional<std::size_t> home = chain;
    QHash<QString, QString> chainNames;
    for (std::size_t c = 0; c < chainCount(holder); ++c) {
        Chain& from = chainAt(holder, c);
        for (Element& element : from.elements)
            element.set("unit", unitNames.value(element.text("unit"), element.text("unit")));
        std::size_t index = home.value_or(0);
        if (!home || std::ranges::any_of(from.elements, isStart)) {
            const bool isService = type != topLevel && c < holder.services.size();
            Chain fresh{from, isService ? from.parameters : QStringList()};
            fresh.by = from.by;
            fresh.name = freeNameOnLevel(project, type, from.name);
            chainNames.insert(from.name, fresh.name);
            (isService ? level.services : level.chains).push_back(fresh);
            index = (isService ? level.services.size() : chainCount(level)) - 1;
            // A new service comes before the chains, and so moves their numbers on.
            for (Item& item : pasted)
                item.chain += item.isInChain() && item.chain >= index ? 1 : 0;
            if (home && *home >= index)
                ++*home;
        }
        mergeInto(chainAt(level, index), index, from, pasted);
    }
    for (const Item& item : pasted)
        if (const QString from = item.kind == Item::Kind::Element ? elementAt(level, item).text("from") : QString();
            from.contains('.') && chainNames.contains(from.section('.', 0, 0)))
            elementAt(level, item).set("from", chainNames[from.section('.', 0, 0)] + '.' + from.section('.', 1));
    moveToFreeGround(project, type, pasted, !corner);
    return pasted;
}

} // namespace ridgeline
