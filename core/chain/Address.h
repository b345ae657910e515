#pragma once

#include "core/chain/Edges.h"
#include "core/model/Place.h"
#include "core/model/Project.h"

#include <QHash>
#include <compare>

/// How edits name the things on a canvas. A level is given by the index of its unit type, or `topLevel`.
namespace ridgeline {

inline constexpr int topLevel = -1;

/// One thing on a level. `chain` counts the level's services first, then its chains.
struct Item {
    enum class Kind { Chain, Element, Edge, Note, Unit, External };
    Kind kind = Kind::Element;
    std::size_t chain = 0;
    /// For an edge, the element that it leaves.
    std::size_t index = 0;
    /// For an edge, its index in `exitsOf`.
    std::size_t exit = 0;

    static Item ofChain(std::size_t chain) { return {Kind::Chain, chain}; }
    static Item ofElement(std::size_t chain, std::size_t index) { return {Kind::Element, chain, index}; }
    static Item ofUnit(std::size_t index) { return {Kind::Unit, 0, index}; }
    Item edge(std::size_t which) const { return {Kind::Edge, chain, index, which}; }
    Item element() const { return ofElement(chain, index); }
    bool isInChain() const { return kind != Kind::Unit && kind != Kind::External; }
    auto operator<=>(const Item&) const = default;
};
using Items = std::vector<Item>;

struct Address {
    int type = topLevel;
    std::optional<Item> item;
    /// The rest of the place, within the item or else the level, as `cases[1].when`.
    QString field;
};

Level& levelOf(Project& project, int type);
const Level& levelOf(const Project& project, int type);
/// Null for `topLevel`.
inline const UnitType* typeAt(const Project& project, int type) {
    return type == topLevel ? nullptr : &project.model.chain.unitTypes[type];
}
/// `topLevel` where no unit type has this name.
int unitTypeIndex(const Project& project, const QString& name);
/// The type of the unit at `instance`, as `Port.Terminal1`; `topLevel` where there is none.
int typeOfInstance(const Project& project, const QString& instance);
QStringList externalsOf(const Project& project, int type);

std::size_t chainCount(const Level& level);
Chain& chainAt(Level& level, std::size_t chain);
const Chain& chainAt(const Level& level, std::size_t chain);
Element& elementAt(Level& level, const Item& item);
const Element& elementAt(const Level& level, const Item& item);
bool exists(const Project& project, int type, const Item& item);
/// Empty for a note; for an edge, the name of the element that it leaves.
QString nameOf(const Project& project, int type, const Item& item);

QString levelPlace(int type);
/// An edge has the place of the element that it leaves.
QString placeOf(const Project& project, int type, const Item& item);
/// The innermost level and item that exist on the way to `place`.
Address addressOf(const Project& project, const QString& place);
} // namespace ridgeline
