#pragma once

#include "core/base/Text.h"

#include <QStringList>
#include <bit>
#include <cmath>
#include <cstdint>
#include <optional>
#include <span>

/// Names with indices, which count from 1, and lists as texts.
namespace ridgeline {

/// A whole number, but for rounding.
inline std::optional<double> asWhole(double value) {
    if (!(std::abs(value) < 0x1p53))
        return std::nullopt;
    const auto nearest = static_cast<double>(static_cast<std::int64_t>(value + std::copysign(0.5, value)));
    return std::abs(value - nearest) <= 1e-9 ? std::optional(nearest) : std::nullopt;
}

/// From 0, for an index that is exactly a whole number from 1 on; else more than any count. Adding 2^52 puts such a
/// number into the low bits of a double, sooner than a conversion does.
[[gnu::always_inline]] inline std::size_t exactPosition(double index) {
    const double shifted = index + 0x1p52;
    if (shifted - 0x1p52 != index) [[unlikely]]
        return SIZE_MAX;
    return std::bit_cast<std::uint64_t>(shifted) - (std::bit_cast<std::uint64_t>(0x1p52) + 1);
}

/// `staff[3]`
QString indexedName(const QString& stem, std::size_t index);
/// The parts of that. The index is 0 for any name that does not end in one.
struct IndexedName {
    QString stem;
    std::size_t index = 0;
};
IndexedName splitIndex(const QString& name);
/// `Desk.queue` for `Desk[2].queue`.
QString withoutIndices(const QString& name);
/// `Desk[2].queue` for `Desk[].queue`.
QString withIndices(const QString& pattern, std::span<const double> indices);

/// For an index that is not one of 1 to `count`.
Message indexFault(const QString& name, double index, std::size_t count);

/// A list is the text `[4, 0, 2]`.
inline bool isListText(const QString& text) {
    return QStringView(text).trimmed().startsWith(u'[');
}
/// None for a text that is no list, or lacks a bracket.
std::optional<QStringList> listEntries(const QString& text);
inline QString listText(const QStringList& entries) {
    return u'[' + entries.join(u", ") + u']';
}

} // namespace ridgeline
