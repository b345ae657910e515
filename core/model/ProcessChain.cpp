#include "core/model/ProcessChain.h"

#include <algorithm>

namespace ridgeline {

bool Setting::isBlank() const {
    return text.isEmpty() && list.isEmpty() && bindings.empty() && records.empty() && !flag;
}

bool Setting::operator==(const Setting&) const = default;

const Setting& Settings::at(std::string_view key) const {
    static const Setting blank;
    const auto found = m_values.find(key);
    return found == m_values.end() ? blank : found->second;
}

Setting& Settings::edit(std::string_view key) {
    return m_values[std::string(key)];
}

bool Settings::operator==(const Settings& other) const {
    return std::ranges::all_of(m_values, [&](const auto& own) { return own.second == other.at(own.first); }) &&
           std::ranges::all_of(other.m_values, [&](const auto& its) { return its.second.isBlank() || has(its.first); });
}

} // namespace ridgeline
