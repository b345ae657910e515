#pragma once

#include "core/chain/Address.h"

#include <QPointF>

/// Copying and pasting. What is copied is itself a project, so it travels as JSON: its last unit type holds the chosen
/// items, and the rest is what they refer to.
namespace ridgeline {

Project copyItems(const Project& project, int type, const Items& items);
bool isCopy(const Project& copy);

/// Adds the items with their top left corner at `corner`, or without one under what is there, and never on top of
/// anything. Elements that came with their source or entry make a new chain, and others join `chain`. Units, unit
/// types, variables, attributes, parameters and tables that they need and the project lacks come along; a factor comes
/// as a parameter, at its start. Returns the new items. Needs `isCopy(copy)`.
Items pasteItems(Project& project, int type, const Project& copy, const std::optional<std::size_t>& chain,
                 const std::optional<QPointF>& corner);

} // namespace ridgeline
