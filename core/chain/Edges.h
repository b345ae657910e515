#pragma once

#include "core/chain/Kind.h"

#include <QHash>

/// A chain as a graph.
namespace ridgeline {

/// One way on from an element.
struct Exit {
    /// Null for `next`.
    const chain::FieldSpec* field = nullptr;
    /// Where the field is a list of ways.
    std::size_t way = 0;
    /// Empty for an open end.
    QString target;

    bool isWay() const { return field && field->form != chain::FieldSpec::Form::Text; }
    /// Within the element, as `cases[1].next`.
    QString place() const;
};

/// Its ways, then `next`, then its other exits, as far as it has them.
std::vector<Exit> exitsOf(const Element& element);
QStringList targetsOf(const Element& element);
/// The text that holds its target.
QString& targetOf(Element& element, const Exit& exit);

inline bool isStart(const Element& element) {
    return chain::kindOf(element).isStart();
}
inline bool hasRole(const Element& element, chain::ElementKind::Role role) {
    return chain::kindOf(element).role == role;
}

/// An element of some chain of a level.
struct ChainElement {
    const Chain* chain;
    std::size_t index;
    const Element& element() const { return chain->elements[index]; }
};
/// `name` is `Element`, in the chain `own`, or `Chain.Element`.
std::optional<ChainElement> elementNamed(const Level& level, const Chain* own, const QString& name);

/// Of two elements with one name, the first.
QHash<QString, std::size_t> elementIndices(const Chain& chain);

/// For each element, whether a process can get there from the one at `index`; or get from there to it.
std::vector<bool> elementsAfter(const Chain& chain, std::size_t index);
std::vector<bool> elementsBefore(const Chain& chain, std::size_t index);
/// Those that a process can get to from the element named `way` on, but not from `other` on, without coming back to
/// the one at `fork`, where it chose.
std::vector<bool> elementsOnlyVia(const Chain& chain, std::size_t fork, const QString& way, const QString& other);

} // namespace ridgeline
