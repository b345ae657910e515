#include "core/chain/Address.h"

namespace ridgeline {
namespace {

/// Takes `.key[index]` off the front of `rest`, where it stands there with an index below `size`.
std::optional<std::size_t> takeStep(QStringView& rest, QLatin1String key, std::size_t size) {
    if (!rest.startsWith('.') || !rest.mid(1).startsWith(key) || !rest.mid(1 + key.size()).startsWith('['))
        return {};
    const qsizetype open = key.size() + 2, close = rest.indexOf(']');
    bool isNumber = false;
    const std::size_t index = close < open ? 0 : rest.mid(open, close - open).toULongLong(&isNumber);
    if (!isNumber || index >= size)
        return {};
    rest = rest.mid(close + 1);
    return index;
}

} // namespace

Level& levelOf(Project& project, int type) {
    return const_cast<Level&>(levelOf(std::as_const(project), type));
}

const Level& levelOf(const Project& project, int type) {
    if (type == topLevel)
        return project.model.chain;
    return project.model.chain.unitTypes[type];
}

int unitTypeIndex(const Project& project, const QString& name) {
    const auto& types = project.model.chain.unitTypes;
    const UnitType* found = findNamed(types, name);
    return found ? static_cast<int>(found - types.data()) : topLevel;
}

int typeOfInstance(const Project& project, const QString& instance) {
    int type = topLevel;
    for (const QString& name : instance.split('.')) {
        const Unit* unit = findNamed(levelOf(project, type).units, name);
        type = unit ? unitTypeIndex(project, unit->type) : topLevel;
        if (type == topLevel)
            break;
    }
    return type;
}

QStringList externalsOf(const Project& project, int type) {
    return type == topLevel ? QStringList() : project.model.chain.unitTypes[type].externals;
}

std::size_t chainCount(const Level& level) {
    return level.services.size() + level.chains.size();
}

Chain& chainAt(Level& level, std::size_t chain) {
    return const_cast<Chain&>(chainAt(std::as_const(level), chain));
}

const Chain& chainAt(const Level& level, std::size_t chain) {
    return chain < level.services.size() ? level.services[chain] : level.chains[chain - level.services.size()];
}

Element& elementAt(Level& level, const Item& item) {
    return chainAt(level, item.chain).elements[item.index];
}

const Element& elementAt(const Level& level, const Item& item) {
    return chainAt(level, item.chain).elements[item.index];
}

bool exists(const Project& project, int type, const Item& item) {
    const Level& level = levelOf(project, type);
    if (item.kind == Item::Kind::Unit)
        return item.index < level.units.size();
    if (item.kind == Item::Kind::External)
        return std::cmp_less(item.index, externalsOf(project, type).size());
    if (item.chain >= chainCount(level))
        return false;
    const Chain& chain = chainAt(level, item.chain);
    if (item.kind == Item::Kind::Chain)
        return true;
    if (item.kind == Item::Kind::Note)
        return item.index < chain.notes.size();
    return item.index < chain.elements.size() &&
           (item.kind == Item::Kind::Element || item.exit < exitsOf(chain.elements[item.index]).size());
}

QString nameOf(const Project& project, int type, const Item& item) {
    const Level& level = levelOf(project, type);
    switch (item.kind) {
    case Item::Kind::Chain:
        return chainAt(level, item.chain).name;
    case Item::Kind::Element:
    case Item::Kind::Edge:
        return elementAt(level, item).name;
    case Item::Kind::Unit:
        return level.units[item.index].name;
    case Item::Kind::External:
        return externalsOf(project, type).value(static_cast<qsizetype>(item.index));
    case Item::Kind::Note:
        break;
    }
    return {};
}

QString levelPlace(int type) {
    return type == topLevel ? QStringLiteral("model") : itemPlace("model.unitTypes", type);
}

QString placeOf(const Project& project, int type, const Item& item) {
    const QString level = levelPlace(type);
    if (!item.isInChain())
        return itemPlace(level + (item.kind == Item::Kind::Unit ? ".units" : ".externals"), item.index);
    const std::size_t services = levelOf(project, type).services.size();
    QString chain = item.chain < services ? itemPlace(level + ".services", item.chain)
                                          : itemPlace(level + ".chains", item.chain - services);
    if (item.kind == Item::Kind::Chain)
        return chain;
    return itemPlace(chain + (item.kind == Item::Kind::Note ? ".notes" : ".elements"), item.index);
}

Address addressOf(const Project& project, const QString& place) {
    Address address;
    if (!isWithin(place, QStringLiteral("model")))
        return address;
    QStringView rest = QStringView(place).mid(5);
    if (const auto type = takeStep(rest, QLatin1String("unitTypes"), project.model.chain.unitTypes.size()))
        address.type = static_cast<int>(*type);
    const Level& level = levelOf(project, address.type);
    if (const auto unit = takeStep(rest, QLatin1String("units"), level.units.size()))
        address.item = Item::ofUnit(*unit);
    else if (const auto external =
                 takeStep(rest, QLatin1String("externals"), externalsOf(project, address.type).size()))
        address.item = Item{Item::Kind::External, 0, *external};
    else if (const auto service = takeStep(rest, QLatin1String("services"), level.services.size()))
        address.item = Item::ofChain(*service);
    else if (const auto chain = takeStep(rest, QLatin1String("chains"), level.chains.size()))
        address.item = Item::ofChain(level.services.size() + *chain);
    if (address.item && address.item->isInChain()) {
        const Chain& chain = chainAt(level, address.item->chain);
        if (const auto element = takeStep(rest, QLatin1String("elements"), chain.elements.size()))
            address.item = Item::ofElement(address.item->chain, *element);
        else if (const auto note = takeStep(rest, QLatin1String("notes"), chain.notes.size()))
            address.item = Item{Item::Kind::Note, address.item->chain, *note};
    }
    address.field = rest.mid(1).toString();
    return address;
}

} // namespace ridgeline
