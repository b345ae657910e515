#pragma once

#include "core/base/Text.h"
#include "core/project/Fields.h"

/// Shorthand for the files that list fields.
namespace ridgeline::field {

inline constexpr bool required = true;

template <class Enum> Choice choice(Enum& value, QStringList keys, QStringList labels) {
    return {std::move(keys), std::move(labels), [&value] { return static_cast<int>(value); },
            [&value](int index) { value = static_cast<Enum>(index); }};
}

template <class T> Records list(std::vector<T>& items, Fields (*describe)(T&) = fields, bool isTuple = false) {
    return {Records::Shape::List,
            isTuple,
            [&items] { return items.size(); },
            [&items, describe](std::size_t i) { return describe(items[i]); },
            [&items] { items.emplace_back(); },
            [&items](std::size_t i) { items.erase(items.begin() + static_cast<std::ptrdiff_t>(i)); }};
}

template <class T> Records optional(std::optional<T>& item, Fields (*describe)(T&) = fields, bool isTuple = false) {
    return {Records::Shape::Optional,
            isTuple,
            [&item] { return item ? std::size_t{1} : 0; },
            [&item, describe](std::size_t) { return describe(*item); },
            [&item] { item = T(); },
            [&item](std::size_t) { item.reset(); }};
}

template <class T> Records one(T& item) {
    return {
        Records::Shape::One, false, [] { return std::size_t{1}; }, [&item](std::size_t) { return fields(item); }, [] {},
        [](std::size_t) {}};
}

inline Field deciding(Field field) {
    field.decidesFields = true;
    return field;
}
inline Field withLists(Field field) {
    field.mayBeList = true;
    return field;
}

/// The name, then `own`, then label and description.
Fields named(Named& record, Fields own, const char* nameKey = "name");

} // namespace ridgeline::field
