#pragma once

#include <QStringList>
#include <functional>
#include <numeric>
#include <vector>

namespace ridgeline {

/// What `map`, a function or a member, gives for each of `items`. It is called in their order.
template <class List, class Map> auto mapped(const List& items, const Map& map) {
    std::vector<std::decay_t<decltype(std::invoke(map, *items.begin()))>> results;
    results.reserve(static_cast<std::size_t>(items.size()));
    for (const auto& item : items)
        results.push_back(std::invoke(map, item));
    return results;
}

/// The same for texts.
template <class List, class Map> QStringList textsOf(const List& items, const Map& map) {
    QStringList texts;
    for (const auto& item : items)
        texts << std::invoke(map, item);
    return texts;
}

template <class Item> void append(std::vector<Item>& list, std::vector<Item> more) {
    list.insert(list.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

/// 0, 1, 2 and so on.
template <class Number = std::size_t> std::vector<Number> firstIndices(std::size_t count) {
    std::vector<Number> indices(count);
    std::iota(indices.begin(), indices.end(), Number());
    return indices;
}

} // namespace ridgeline
