#include "core/operations/ProfiledReplication.h"

#include "core/chain/compile/Compiler.h"

namespace ridgeline::chain {
namespace {

/// Which step holds `time`, whose border is part of it even after round-off. None of a time outside all.
std::optional<std::size_t> stepHolding(const TimeSteps& steps, double time) {
    time += time * Followers<Sum>::slack;
    time = steps.period > 0 ? std::fmod(time, steps.period) : time;
    const auto after = std::ranges::upper_bound(steps.borders, time);
    if (after == steps.borders.begin() || after == steps.borders.end())
        return std::nullopt;
    return static_cast<std::size_t>(after - steps.borders.begin()) - 1;
}

} // namespace

Profiler::Profiler(const Project& project, const Point& point, const QStringList& levels, const QStringList& starts)
    : m_engine(compileNetwork(project, point, mapped(levels, [](const QString& name) { return OutputRequest{name}; }),
                              true)),
      m_levelCount(static_cast<std::size_t>(levels.size())),
      m_profileCount(m_levelCount + static_cast<std::size_t>(starts.size())) {
    for (const Site& site : m_engine.network().sites)
        if (const qsizetype index = site.visit ? starts.indexOf(withoutIndices(site.path)) : -1; index >= 0)
            m_profileOfStart[site.index] = m_levelCount + static_cast<std::size_t>(index);
    m_engine.setObserver(this);
}

void Profiler::start(Seed seed) {
    m_engine.start(seed, {});
}

void Profiler::staff(double time, const Site& unit, double places) {
    constexpr std::size_t mostChanges = 2000;
    if (auto* changes = m_withStaffing ? &m_result.staffing[unit.path] : nullptr;
        changes && changes->size() < mostChanges)
        changes->emplace_back(time, places);
}

ProfiledReplication Profiler::replicate(Seed seed, const TimeSteps& steps, bool withStaffing,
                                        const std::stop_token& stop) {
    m_withStaffing = withStaffing;
    m_result = {.profiles{m_profileCount, std::vector<double>(steps.size())}};
    try {
        m_engine.start(seed, stop);
        const double warmUp = m_engine.warmUp(), slack = 1 - Followers<Sum>::slack;
        restart(warmUp > 0 ? m_engine.endOfInstant(warmUp) : -1, [&, warmUp, slack](const Site& site, double time) {
            const auto profile = m_profileOfStart.find(site.index);
            const std::optional<std::size_t> step = stepHolding(steps, time);
            if (profile != m_profileOfStart.end() && step && time >= warmUp * slack && time < m_engine.end() * slack)
                m_result.profiles[profile->second][*step] += 1;
        });
        runSteps(steps);
        m_result.end = m_engine.now();
        m_result.backlogs = m_engine.takeCensus().backlogs;
        m_result.sinks = takeSinks();
        m_result.ages = agesAt(m_engine.now());
    } catch (const Fault& fault) {
        m_result.failure = fault.message;
    }
    return std::move(m_result);
}

/// Adds up the area of each level in each step, and then divides by the time that the step was measured. After a
/// model has ended by being empty, its levels stay as they are, for the rest of that period.
void Profiler::runSteps(const TimeSteps& steps) {
    const double warmUp = m_engine.warmUp(), end = m_engine.end();
    std::vector<double> measured(steps.size());
    if (warmUp > 0)
        m_engine.runTo(warmUp);
    const bool isPooled = steps.period > 0;
    for (double cycle = isPooled ? std::floor(warmUp / steps.period) : 0, from = warmUp; from < end; cycle += 1) {
        for (std::size_t step = 0; step < steps.size(); ++step) {
            const double to = std::min(cycle * steps.period + steps.borders[step + 1], end);
            if (to - from <= to * Followers<Sum>::slack)
                continue;
            const double before = m_engine.now();
            m_engine.runTo(to);
            const double lasted = std::max(m_engine.now() - std::max(before, from), 0.0);
            const std::vector<double> means = m_engine.takeOutputs();
            for (std::size_t i = 0; i < m_levelCount; ++i)
                m_result.profiles[i][step] += (lasted > 0 ? means[i] * lasted : 0) +
                                              m_engine.network().readings[i].meter->value * (to - from - lasted);
            measured[step] += to - std::exchange(from, to);
        }
        if (!isPooled || end - from <= end * Followers<Sum>::slack ||
            m_engine.now() < from * (1 - Followers<Sum>::slack))
            break;
    }
    m_engine.runTo(end);
    for (std::vector<double>& profile : m_result.profiles)
        std::ranges::transform(profile, measured, profile.begin(), shareOf);
}

} // namespace ridgeline::chain
