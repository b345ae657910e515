#pragma once

#include "core/model/ProcessChain.h"
#include "core/sim/Measures.h"

namespace ridgeline::sim {

/// One chain in one instance, once it is compiled.
struct CompiledChain {
    const Chain& chain;
    const QString& path;
    /// One for each element.
    std::span<Site* const> sites;
    /// The path of a variable, by its name here; empty for an attribute.
    std::function<QString(const QString&)> variablePath;
    std::function<std::uint32_t(const QString&)> attributeSlot;
};

/// Follows the times that a model takes by hand to the readings that hang on them: tallies, variables and costs, and
/// whatever is counted behind a branch on such a time, or after giving up. Those who are held up on the way there are
/// missing from these readings, so it adds them to Site::distorts.
void markDistortions(const CompiledChain& compiled, const Measures& measures);

/// A backlog at each of `sites` that `isTimed` distorts `readings`, and `time` is running there.
void markTimed(std::span<Site* const> sites, const std::vector<bool>& isTimed, const std::vector<int>& readings,
               std::optional<RunningTime> time = std::nullopt);

} // namespace ridgeline::sim
