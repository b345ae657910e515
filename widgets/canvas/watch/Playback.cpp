#include "widgets/canvas/watch/Playback.h"
#include "core/expr/Indices.h"

#include <algorithm>

namespace ridgeline {
namespace {

/// A token further behind than this skips ahead.
constexpr std::size_t mostHops = 6;

} // namespace

Playback::Playback(std::shared_ptr<const Trace> trace, const QString& instance)
    : m_trace(std::move(trace)), m_instance(instance) {
    for (const TraceEvent& event : m_trace->events)
        if ((event.process != 0 && withoutIndices(event.instance) == instance) ||
            (!event.unit.isEmpty() && withoutIndices(event.unit).section('.', 0, -2) == instance))
            m_events.push_back(&event);
    seek(0);
}

double Playback::meanStep() const {
    double moments = 1, last = 0;
    for (const TraceEvent* event : m_events)
        moments += std::exchange(last, event->time) != event->time ? 1 : 0;
    return (last > 0 ? last : end()) / moments;
}

void Playback::advanceTo(double time) {
    m_time = std::min(time, end());
    while (m_applied < m_events.size() && m_events[m_applied]->time <= m_time)
        apply(*m_events[m_applied++]);
}

double Playback::nextMoment() const {
    return m_applied < m_events.size() ? m_events[m_applied]->time : end();
}

void Playback::step() {
    advanceTo(nextMoment());
}

void Playback::skipIdleTime(double lead) {
    const auto stands = [](const auto& entry) { return entry.second.isWaiting && entry.second.behind.empty(); };
    const auto moves = [](const TraceEvent* event) {
        return std::ranges::any_of(event->movers, [](const TraceEvent::Mover& mover) { return mover.speed != 0; });
    };
    while (m_tokens.empty() && m_time < end())
        step();
    if (std::ranges::all_of(m_tokens, stands) && std::ranges::none_of(std::as_const(m_motions), moves))
        advanceTo(std::max(m_time, nextMoment() - lead));
}

void Playback::seek(double time) {
    if (time < m_time) {
        m_applied = 0;
        m_tokens.clear();
        m_units.clear();
        m_motions.clear();
        m_conditions.clear();
    }
    advanceTo(time);
    hop(mostHops + 1);
}

bool Playback::hop(double share) {
    bool lags = false;
    for (auto& [process, token] : m_tokens) {
        for (token.progress += share; token.progress >= 1 && !token.behind.empty(); token.progress -= 1)
            token.behind.pop_front();
        if (token.behind.empty())
            token.progress = 0;
        lags = lags || !token.behind.empty();
    }
    std::erase_if(m_tokens, [](const auto& entry) { return entry.second.hasLeft && entry.second.behind.empty(); });
    return lags;
}

std::optional<TraceEvent> Playback::unitState(const QString& path) const {
    const auto copies = m_units.constFind(path);
    if (copies == m_units.cend())
        return std::nullopt;
    TraceEvent all{.unit = path};
    for (const TraceEvent* each : *copies) {
        all.queue += each->queue;
        all.busy += each->busy;
        all.capacity += each->capacity;
        all.down +=
            each->unit != path && condition(each->unit) != TraceEvent::Kind::Restored ? each->capacity : each->down;
        all.length = all.length > 0 ? all.length : each->length;
        all.levels.resize(std::max(all.levels.size(), each->levels.size()));
        std::transform(each->levels.begin(), each->levels.end(), all.levels.begin(), all.levels.begin(), std::plus());
    }
    return all;
}

std::vector<TraceEvent::Mover> Playback::movers(const QString& path) const {
    for (const QString& copy : m_units.value(path).keys())
        if (const TraceEvent* event = m_motions.value(copy); event && !event->movers.empty())
            return mapped(event->movers, [&](TraceEvent::Mover mover) {
                mover.position += mover.speed * (m_time - event->time);
                return mover;
            });
    return {};
}

void Playback::apply(const TraceEvent& event) {
    using enum TraceEvent::Kind;
    if (!event.unit.isEmpty())
        m_units[withoutIndices(event.unit)].insert(event.unit, &event);
    if (event.kind == UnitChanged)
        m_motions.insert(event.unit, &event);
    // A place that goes down alone is counted in the unit's state.
    if (((event.kind == Failed || event.kind == MaintenanceBegan) && event.down == 0) || event.kind == Restored)
        m_conditions.insert(event.unit, event.kind);
    if (event.process == 0 || withoutIndices(event.instance) != m_instance)
        return;
    const Station station(event.chain, event.element);
    const auto [entry, isNew] = m_tokens.try_emplace(event.process, Token{station});
    Token& token = entry->second;
    if (event.kind == Entered && !isNew && token.station != station) {
        token.behind.push_back(token.station);
        if (token.behind.size() > mostHops)
            token.behind.pop_front();
    }
    token.station = station;
    token.isWaiting = event.kind == Waiting;
    token.hasLeft = event.kind == Left || event.kind == Ended;
}

} // namespace ridgeline
