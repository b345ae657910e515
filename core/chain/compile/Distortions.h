#pragma once

#include "core/chain/compile/ElementCompiler.h"

namespace ridgeline::chain {

/// Follows the times that a model takes by hand to the readings that hang on them: tallies, variables and costs, and
/// whatever is counted behind a branch on such a time, or after giving up. Those who are held up on the way there are
/// missing from these readings, so it adds them to Site::distorts.
class Distortions {
public:
    /// For the element at `at` of the chain at `path`, which has one site for each.
    Distortions(ElementCompiler& compiled, const QString& path, std::span<Site* const> sites, std::size_t at)
        : chain(*compiled.where.chain), index(at), site(*sites[at]), meters(compiled.meters), m_compiled(compiled),
          m_path(path), m_sites(sites) {}
    void mark() const;

    /// `readings` hang on `text`. If that is the time since an attribute was set, it is running for `meter`.
    void markStopwatch(const Expr& text, const std::vector<int>& readings, Observations* meter = nullptr) const;
    /// A backlog at each element that `isTimed` distorts `readings`, and `time` is running there.
    void markTimed(const std::vector<bool>& isTimed, const std::vector<int>& readings,
                   std::optional<RunningTime> time = std::nullopt) const;
    /// `readings` hang on how long its processes have been under way, up to the end of their stay here.
    void markUpToHere(const std::vector<int>& readings) const;
    /// None for an attribute.
    std::vector<int> readingsOfVariable(const QString& name) const;
    /// All that the chain records by hand: its tallies, its costs, and the variables that it sets.
    std::vector<int> recordedByHand() const;
    /// The readings that a process adds to by going from here to `way` and not to `other`.
    std::vector<int> recordedOnlyVia(const QString& way, const QString& other) const;

    const Chain& chain;
    const std::size_t index;
    Site& site;
    MeterPlan& meters;

private:
    void markLosses() const;

    ElementCompiler& m_compiled;
    const QString& m_path;
    std::span<Site* const> m_sites;
};

// Times that a model takes by hand: one element keeps `time` in an attribute, and a later one reads it.

/// For each element: whether a process there has started a stopwatch that `value`, at the element `reader`, reads.
std::vector<bool> timedElements(const Chain& chain, std::size_t reader, const Expr& value);

/// The name in `time - name`; empty for any other expression.
QString stopwatchStart(const Expr& value);

} // namespace ridgeline::chain
