#include "core/model/chain/Edges.h"

namespace ridgeline {
namespace {

template <class AnyElement> auto exitMembers(AnyElement& element) {
    std::vector<decltype(&element.next)> exits;
    if (element.type == ElementType::Fork) {
        for (auto& branch : element.branches)
            exits.push_back(&branch);
        return exits;
    }
    if (element.type == ElementType::Branch)
        for (auto& branchCase : element.cases)
            exits.push_back(&branchCase.next);
    if (element.type != ElementType::Sink)
        exits.push_back(&element.next);
    const bool waits = element.type == ElementType::Call || element.type == ElementType::Wait;
    if (waits && (!element.onTimeout.isEmpty() || !element.patience.isEmpty()))
        exits.push_back(&element.onTimeout);
    return exits;
}

std::vector<bool> reachable(const Chain& chain, std::size_t index, bool isForward,
                            std::optional<std::size_t> deadEnd = std::nullopt) {
    const QHash<QString, std::size_t> indices = elementIndices(chain);
    std::vector<std::vector<std::size_t>> edges(chain.elements.size());
    for (std::size_t from = 0; from < edges.size(); ++from)
        for (const QString* exit : exitMembers(chain.elements[from]))
            if (const auto to = indices.constFind(*exit); to != indices.cend() && from != deadEnd)
                edges[isForward ? from : *to].push_back(isForward ? *to : from);
    std::vector<bool> isReached(edges.size());
    for (std::vector open{index}; !open.empty();) {
        const std::size_t at = open.back();
        open.pop_back();
        for (const std::size_t next : edges[at])
            if (!isReached[next]) {
                isReached[next] = true;
                open.push_back(next);
            }
    }
    return isReached;
}

} // namespace

std::vector<QString*> exitsOf(Element& element) {
    return exitMembers(element);
}

QStringList exitsOf(const Element& element) {
    QStringList names;
    for (const QString* exit : exitMembers(element))
        names << *exit;
    return names;
}

bool isStart(ElementType type) {
    return type == ElementType::Source || type == ElementType::Entry;
}

QHash<QString, std::size_t> elementIndices(const Chain& chain) {
    QHash<QString, std::size_t> indices;
    for (std::size_t i = chain.elements.size(); i-- > 0;)
        if (!chain.elements[i].name.isEmpty())
            indices.insert(chain.elements[i].name, i);
    return indices;
}

std::vector<bool> elementsAfter(const Chain& chain, std::size_t index) {
    return reachable(chain, index, true);
}

std::vector<bool> elementsBefore(const Chain& chain, std::size_t index) {
    return reachable(chain, index, false);
}

std::vector<bool> elementsOnlyVia(const Chain& chain, std::size_t fork, const QString& way, const QString& other) {
    const auto from = [&, indices = elementIndices(chain)](const QString& name) {
        if (!indices.contains(name))
            return std::vector<bool>(chain.elements.size());
        std::vector<bool> isReached = reachable(chain, indices[name], true, fork);
        isReached[indices[name]] = true;
        return isReached;
    };
    std::vector<bool> isOnly = from(way);
    const std::vector<bool> isOther = from(other);
    for (std::size_t i = 0; i < isOnly.size(); ++i)
        isOnly[i] = isOnly[i] && !isOther[i];
    return isOnly;
}

} // namespace ridgeline
