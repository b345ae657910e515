#pragma once

#include "core/chain/engine/Network.h"
#include "core/operations/Stages.h"

namespace ridgeline::chain {

/// The time that one process has spent, by the site and the activity, in the order in which it came to them.
using Spent = std::vector<std::pair<std::uint32_t, double>>;

struct Journey {
    const Site* start = nullptr;
    double began = 0;
    /// Shared with those whom it carries, who may outlive it.
    std::shared_ptr<Spent> spent;
    /// While it is carried: the carrier's, and what that was when it got on.
    std::shared_ptr<const Spent> carrier;
    Spent atBoarding;
};

/// The lead times of one replication that end at one sink.
struct SinkTimes {
    double count = 0;
    Percentiles values;
    /// Over all of them, as in Spent.
    Spent sums;
};

/// Measures where lead times go. A process in a batch spends its time as the batch does, and one that has forked as
/// the branch that ends last. So the parts of each lead time add up to it.
class Journeys : public StageObserver<Journey> {
public:
    static std::uint32_t keyOf(const Site& site, Activity activity) {
        return static_cast<std::uint32_t>(site.index * leadTimeActivities + static_cast<std::size_t>(activity));
    }

    /// Those that end until then do not count. `arrive` hears of each new process but a branch.
    void restart(double lastUnmeasured, std::function<void(const Site&, double time)> arrive);

    /// By Site::index.
    std::map<std::size_t, SinkTimes> takeSinks() { return std::exchange(m_sinks, {}); }
    /// How long each process has been under way, by the site where it started.
    std::map<std::size_t, Percentiles> agesAt(double time);

private:
    Journey create(const Process& process, const Site& site, double time) override;
    void spend(Journey& journey, const Stage& stage, double until) override;
    void finish(Journey& journey, const Process& process, const Site& site, double time) override;
    void board(Journey& rider, Journey& carrier) override;

    double m_lastUnmeasured = 0;
    std::function<void(const Site&, double)> m_arrive;
    std::map<std::size_t, SinkTimes> m_sinks;
    /// Of processes that have ended, to save asking for memory.
    std::vector<std::shared_ptr<Spent>> m_spare;
};

} // namespace ridgeline::chain
