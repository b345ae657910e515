#include "widgets/canvas/watch/Playback.h"

#include <algorithm>

namespace ridgeline {
namespace {

/// A token further behind than this skips ahead.
constexpr std::size_t mostHops = 6;

} // namespace

Playback::Playback(std::shared_ptr<const Trace> trace, const QString& instance)
    : m_trace(std::move(trace)), m_instance(instance) {
    for (const TraceEvent& event : m_trace->events)
        if ((event.process != 0 && event.instance == instance) ||
            (!event.unit.isEmpty() && event.unit.section('.', 0, -2) == instance))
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

void Playback::step() {
    advanceTo(m_applied < m_events.size() ? m_events[m_applied]->time : end());
}

void Playback::seek(double time) {
    if (time < m_time) {
        m_applied = 0;
        m_tokens.clear();
        m_units.clear();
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

void Playback::apply(const TraceEvent& event) {
    using enum TraceEvent::Kind;
    if (!event.unit.isEmpty())
        m_units.insert(event.unit, &event);
    if (event.kind == Failed || event.kind == MaintenanceBegan || event.kind == Restored)
        m_conditions.insert(event.unit, event.kind);
    if (event.process == 0 || event.instance != m_instance)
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
