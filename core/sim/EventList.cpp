#include "core/sim/EventList.h"

#include <algorithm>

namespace ridgeline::sim {

void EventList::clear() {
    m_width = 0;
    m_freeCount = 0;
    m_taken = noTimer;
    m_hasTies = false;
    grow();
}

void EventList::grow() {
    const std::size_t old = m_width;
    m_width = std::max<std::size_t>(2, 2 * old);
    m_nodes.resize(2 * m_width);
    m_events.resize(m_width);
    m_free.resize(m_width);
    for (std::size_t leaf = m_width; leaf-- > 0;) {
        m_nodes[m_width + leaf] = {leaf < old ? m_nodes[old + leaf].key : vacant + leaf, leaf};
        if (leaf >= old)
            m_free[m_freeCount++] = static_cast<Timer>(leaf);
    }
    for (std::size_t at = m_width - 1; at > 0; --at) {
        const Node left = m_nodes[2 * at];
        const Node right = m_nodes[2 * at + 1];
        m_nodes[at] = left.key == right.key  ? Node{left.key, breakTie(left.leaf, right.leaf)}
                      : left.key < right.key ? left
                                             : right;
    }
}

std::vector<Event> EventList::pending() const {
    std::vector<Event> events;
    for (std::size_t leaf = 0; leaf < m_width; ++leaf)
        if (m_nodes[m_width + leaf].key < vacant && leaf != m_taken)
            events.push_back(m_events[leaf]);
    return events;
}

} // namespace ridgeline::sim
