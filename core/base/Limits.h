#pragma once

#include <cstddef>

/// What Ridgeline refuses to go past. docs/files.md states each.
namespace ridgeline::limits {

inline constexpr long long fileBytes = 256LL << 20;
inline constexpr long long unpackedBytes = 1024LL << 20;
inline constexpr long long commandOutputBytes = 256LL << 20;
inline constexpr int jsonDepth = 64;
inline constexpr std::size_t jsonKeys = 10'000;
inline constexpr int expressionDepth = 200;
inline constexpr int expressionTerms = 2000;
/// Of `sum` and its like: within each other, and the turns of all in one expression.
inline constexpr int loopDepth = 8;
inline constexpr int loopTurns = 10'000'000;
/// Of one response.
inline constexpr std::size_t responseSize = 1000;
/// Of `during`, in one replication.
inline constexpr double periods = 1e6;
/// Of one profile over time, and of all those of a design together.
inline constexpr double profileSteps = 1e5, profileValues = 5e6;
/// Of a server or a fleet that tells them apart.
inline constexpr std::size_t places = 100'000;
inline constexpr int unitDepth = 32;
inline constexpr std::size_t unitInstances = 100'000;
/// Counted once for each instance of the unit type that holds them.
inline constexpr std::size_t elementInstances = 500'000;
inline constexpr std::size_t factors = 200;
inline constexpr std::size_t liveProcesses = 5'000'000;
inline constexpr std::size_t liveProcessBytes = 1024ULL << 20;
inline constexpr long long stepsAtOneInstant = 20'000'000;
inline constexpr int replications = 10'000'000;

} // namespace ridgeline::limits
