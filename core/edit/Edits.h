#pragma once

#include "core/chain/Address.h"

#include <QPointF>

/// The changes that the canvas makes to the level `type` of a process chain. What they add is ready to simulate.
namespace ridgeline {

/// Where a new element goes.
struct Spot {
    /// None for a new chain, or a new service for an entry.
    std::optional<std::size_t> chain;
    /// The edge of that chain to insert it on.
    std::optional<Item> edge;
    /// None to place it automatically.
    std::optional<QPointF> position;
};

/// A fork comes with two branches and its join. A call takes a unit that nothing calls yet, or a new server.
Item addElement(Project& project, int type, const QString& elementType, const Spot& spot);
/// `unitType` is the key of a kind, or the name of a unit type.
Item addUnit(Project& project, int type, const QString& unitType, const std::optional<QPointF>& position = {});
/// A new unit type with one service that a server does. Returns its name.
QString addUnitType(Project& project);
/// Whether a unit of `unitType` on this level would make a type contain itself.
bool wouldContainItself(const Project& project, int type, const QString& unitType);
Item addNote(Project& project, int type, const Spot& spot, const QString& text);

/// The edge by which to go on from `element`: an open one; else for a branch or a fork one more; else its only one.
/// None for a sink.
std::optional<Item> freeEdge(const Level& level, const Item& element);
/// A sink may end an edge whose target is also reached on another way.
bool canInsert(const Level& level, const Item& edge, const chain::ElementKind& kind);
/// Whether `element` has no connection at all, and one way out.
bool isLoose(const Level& level, const Item& element);
/// Puts a loose element on an edge of its chain.
void insertOnEdge(Project& project, int type, const Item& element, const Item& edge);

/// Why `edge` cannot lead to `target`; empty where it can. A call's edge may also be drawn to a unit.
QString connectionProblem(const Level& level, const Item& edge, const Item& target);
/// To a unit, this makes the call use that unit.
void connectEdge(Project& project, int type, const Item& edge, const Item& target);
/// Removes the server of that name if it is still as a new call brought it, and nothing uses it any more.
void removeSpareServer(Project& project, int type, const QString& name);

/// What led to a removed element leads to its successor. A fork and its join go together, and so does a chain with
/// its last element, and a spare server with its call. Removing an edge opens it; removing an open one drops that case
/// or branch.
void removeItems(Project& project, int type, const Items& items);

/// After the field at `place` has changed from `former`: a call's argument that came from it goes along, as a ride to
/// the end of a belt does with its length.
void followUnitsField(Project& project, const QString& place, const QString& former);

} // namespace ridgeline
