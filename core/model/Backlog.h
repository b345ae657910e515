#pragma once

#include "core/base/Text.h"

#include <span>

/// Work that is left at the end of a replication, and what many replications say of it together. A mean time knows
/// only those who finished, so it flatters a design that leaves work behind. docs/simulation.md explains the rules.
namespace ridgeline {

struct Backlog {
    enum class Kind {
        /// A queue that has not cleared for long.
        Queue,
        /// A time measure that misses much of the time spent, wherever the processes are.
        Unfinished,
        /// The mean of a population, a stock or a variable that rises all through the run.
        Level,
    };
    static constexpr int nothing = -1;

    Kind kind = Kind::Queue;
    /// The unit or element with the queue, or the measure.
    QString place;
    /// The index of the output (from a model) or the response (after that) that it distorts, or `nothing`.
    int distorted = nothing;
    /// For a queue, the share of the run since it was last empty. A stable queue has about 0 and an overloaded one
    /// about 1. At a load of exactly 1 it follows the arcsine law, whatever the discipline, the spread of the times
    /// and the length of the run. So one threshold serves all models, and the other kinds are scaled to it.
    double weight = 0;
    /// How many processes are left, or the last level.
    double size = 0;

    bool isLike(const Backlog& other) const {
        return distorted == other.distorted && kind == other.kind && place == other.place;
    }

    /// The mean weight at a load of 1. The law's 0.5 is lowered by the queues that happen not to grow.
    static constexpr double criticalWeight = 0.4;
    /// Of what spoils a result even where it comes about in only one replication of twenty.
    static constexpr double gravestWeight = 20 * criticalWeight;
    /// Less is not recorded.
    static constexpr double leastWeight = 0.05;
};

/// Adds the weights and sizes of `more` to their likes in `sums`.
void addBacklogs(std::vector<Backlog>& sums, std::span<const Backlog> more);

/// The gravest backlog of a design, as a mean over its replications.
struct Overload {
    enum class Level { None, Possible, Clear };
    Level level = Level::None;
    Backlog backlog;

    /// Whether it is more likely than not.
    bool isLikely() const { return backlog.weight > Backlog::criticalWeight; }
    /// By how much; 0 where it is not.
    double excess() const { return isLikely() ? backlog.weight - Backlog::criticalWeight : 0; }
};

/// Of the `sums` over that many replications, those that distort one of `responses`.
Overload overloadOf(std::span<const Backlog> sums, std::size_t replications, std::span<const std::size_t> responses);

/// One for each place that is clearly overloaded.
std::vector<Message> backlogWarnings(std::span<const Backlog> sums, std::size_t replications);

} // namespace ridgeline
