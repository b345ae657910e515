#pragma once

#include <cstddef>
#include <cstdint>

namespace ridgeline {

/// What a process, or a place of a server, does for a while.
enum class Activity : std::uint8_t {
    Waiting,
    SettingUp,
    /// A vehicle is on its way to the load.
    Fetching,
    Working,
    /// A failure has stopped the work.
    Halted,
    // Only of a process, whose time is then that of another.
    Carried,
    Branching,
    // Only of a place.
    NeverReleased,
    Repair,
    Maintenance,
    OffDuty,
    None,
};
/// A lead time is made of the first so many.
inline constexpr std::size_t leadTimeActivities = 5;

} // namespace ridgeline
