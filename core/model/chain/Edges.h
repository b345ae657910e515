#pragma once

#include "core/model/ProcessChain.h"

#include <QHash>

/// A chain as a graph.
namespace ridgeline {

/// The members that name where a process goes from here. An empty one is an open end.
std::vector<QString*> exitsOf(Element& element);
QStringList exitsOf(const Element& element);
bool isStart(ElementType type);
/// Of two elements with one name, the first.
QHash<QString, std::size_t> elementIndices(const Chain& chain);

/// For each element, whether a process can get there from the one at `index`; or get from there to it.
std::vector<bool> elementsAfter(const Chain& chain, std::size_t index);
std::vector<bool> elementsBefore(const Chain& chain, std::size_t index);
/// Those that a process can get to from the element named `way` on, but not from `other` on, without coming back to
/// the one at `fork`, where it chose.
std::vector<bool> elementsOnlyVia(const Chain& chain, std::size_t fork, const QString& way, const QString& other);

} // namespace ridgeline
