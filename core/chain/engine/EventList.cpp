#include "core/chain/engine/EventList.h"

#include <algorithm>

namespace ridgeline::chain {

void Tournament::clear() {
    m_width = 0;
    m_freeCount = 0;
    m_taken = noTimer;
    hasTies = false;
    grow();
}

void Tournament::grow() {
    const std::size_t old = m_width;
    m_width = std::max<std::size_t>(2, 2 * old);
    m_keys.resize(2 * m_width);
    m_leaves.resize(2 * m_width);
    m_events.resize(m_width);
    m_free.resize(m_width);
    for (std::size_t leaf = m_width; leaf-- > 0;) {
        m_keys[m_width + leaf] = leaf < old ? m_keys[old + leaf] : vacantKey(leaf);
        m_leaves[m_width + leaf] = leaf;
        if (leaf >= old)
            m_free[m_freeCount++] = static_cast<Timer>(leaf);
    }
    for (std::size_t at = m_width - 1; at > 0; --at) {
        const std::size_t left = 2 * at;
        const std::size_t winner = m_keys[left + 1] < m_keys[left] ? left + 1 : left;
        m_keys[at] = m_keys[winner];
        m_leaves[at] =
            m_keys[left] == m_keys[left + 1] ? breakTie(m_leaves[left], m_leaves[left + 1]) : m_leaves[winner];
    }
}

void Tournament::join(std::size_t at) {
    const Key key = std::min(m_keys[at], m_keys[at ^ 1]);
    lower(m_keys[at] == key ? at ^ 1 : at, key);
    climb<true>(at, m_leaves[at], key);
}

/// All the events of that instant below the node.
void Tournament::lower(std::size_t at, Key key) {
    const Key old = std::exchange(m_keys[at], key);
    for (std::size_t child = 2 * at; at < m_width && child <= 2 * at + 1; ++child)
        if (m_keys[child] == old)
            lower(child, key);
}

void Tournament::prefetch(Timer leaf) const {
    __builtin_prefetch(&m_events[leaf]);
    for (std::size_t at = m_width + leaf; at > 1024; at >>= 1) {
        __builtin_prefetch(&m_keys[at]);
        __builtin_prefetch(&m_leaves[at]);
    }
}

void Tournament::listPending(std::vector<Event>& events) const {
    for (std::size_t leaf = 0; leaf < m_width; ++leaf)
        if (m_keys[m_width + leaf] < vacant && leaf != m_taken)
            events.push_back(m_events[leaf]);
}

void EventList::clear() {
    m_near.clear();
    m_far.clear();
    m_firstKey = 0;
    m_isFarFirst = false;
    m_reach = 0;
}

Timer EventList::addFar(double time, const Event& event) {
    // The two trees do not see each other's ties.
    expectTies();
    return m_far.add(std::bit_cast<Tournament::Key>(time), event) | farBit;
}

void EventList::lookFar() {
    Tournament::Key key = m_far.firstKey();
    const auto [earlier, later] = std::minmax({key, m_firstKey});
    if (m_near.hasSlack && later != earlier && later - earlier <= Instants::lastDigits) {
        (later == key ? m_far : m_near).advanceFirst(earlier);
        key = m_firstKey = earlier;
    }
    m_isFarFirst = key < m_firstKey || (key == m_firstKey && m_far.first().order < m_near.first().order);
    m_firstKey = std::min(m_firstKey, key);
}

std::vector<Event> EventList::pending() const {
    std::vector<Event> events;
    m_near.listPending(events);
    m_far.listPending(events);
    return events;
}

} // namespace ridgeline::chain
