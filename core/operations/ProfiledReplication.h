#pragma once

#include "core/chain/engine/Engine.h"
#include "core/operations/Journeys.h"
#include "core/optimize/Operations.h"

namespace ridgeline::chain {

/// What one replication shows of a design's operations.
struct ProfiledReplication {
    /// For each profile, its value in each step.
    std::vector<std::vector<double>> profiles;
    /// By Site::index, as Journeys gives them.
    std::map<std::size_t, SinkTimes> sinks;
    std::map<std::size_t, Percentiles> ages;
    /// By a server's path, when its places on duty changed, and to how many.
    std::map<QString, std::vector<std::pair<double, double>>> staffing;
    std::vector<Backlog> backlogs;
    double end = 0;
    Message failure;
};

/// Does replications of one design, on one thread, and reads its meters at each step of the clock.
class Profiler : private Journeys {
public:
    /// `levels` are the outputs to profile. The arrivals at each of the elements `starts` follow them.
    Profiler(const Project& project, const Point& point, const QStringList& levels, const QStringList& starts);

    const Engine& engine() const { return m_engine; }
    /// Up to time 0, so that the engine knows its times. Throws Fault.
    void start(Seed seed);
    /// Throws Halt on `stop`.
    ProfiledReplication replicate(Seed seed, const TimeSteps& steps, bool withStaffing, const std::stop_token& stop);

private:
    void staff(double time, const Site& unit, double places) override;
    void runSteps(const TimeSteps& steps);

    Engine m_engine;
    std::size_t m_levelCount, m_profileCount;
    /// By Site::index, the profile that counts the processes which start there.
    std::map<std::size_t, std::size_t> m_profileOfStart;
    ProfiledReplication m_result;
    bool m_withStaffing = false;
};

} // namespace ridgeline::chain
