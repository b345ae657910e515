#pragma once

#include "core/chain/Address.h"
#include "core/diagram/Shape.h"

#include <set>

namespace ridgeline {

inline constexpr double frameHeadingHeight = 28;

struct Placed {
    Item item;
    QPointF centre;
    Shape shape;

    QRectF body() const { return shape.body.translated(centre); }
    QRectF extent() const { return shape.extent().translated(centre); }
};

/// A chain with its elements and then its notes, or the units and then the externals.
struct Group {
    QRectF frame;
    std::vector<Placed> members;
};

/// Where everything on a level stands: a group for each chain, and a last one for the units, whose frame is null where
/// there are none. What has no position gets one, and a group that another has grown into moves down.
std::vector<Group> arrange(const Project& project, int type);

/// Writes the positions that `arrange` gives into the chains, and where `withUnits` into the units.
void pinPositions(Project& project, int type, bool withUnits = false);
/// Forgets the level's positions, so that it is laid out automatically.
void layOut(Project& project, int type);
/// A chain stands for all that is in it.
void moveItems(Project& project, int type, const Items& items, const QPointF& by);

/// In a chain with positions, places `added` between `from` and the element named `target`, and pushes on what
/// stands to the right.
void makeRoom(Project& project, int type, const Item& from, const Items& added, const QString& target);
/// In a chain with positions, pulls `next` and all to its right back to where `gap` stands, unless something that is
/// not `removed` stands in the way.
void closeGap(Chain& chain, std::size_t gap, std::size_t next, const std::set<std::size_t>& removed);

/// The room that the edges from `element` need, between its body and the next one's.
double gapAfter(const Element& element);

/// A centre for each element, from left to right: the longest way runs straight, and side ways run below it. A long
/// chain goes on in a new band, as text does in a new line. `shapes` are the elements'.
std::vector<QPointF> layered(const Chain& chain, const std::vector<Shape>& shapes);

} // namespace ridgeline
