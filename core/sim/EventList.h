#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace ridgeline::sim {

struct Process;
struct Step;

/// What goes first among the events of one instant. Within a phase, that is what was scheduled first.
enum class Phase : std::uint64_t { Capacity, Release, Request, Recheck, Timeout };

/// A phase and a running number, in one word that sorts like the two. The lowest bit is free for a follow-up.
using Order = std::uint64_t;
inline constexpr int phaseShift = 60;
constexpr Order inPhase(Phase phase, Order order) {
    return static_cast<Order>(phase) << phaseShift | (order & ((Order(1) << phaseShift) - 2));
}

struct Event {
    const Step* step;
    Process* process;
    Order order;
};

using Timer = std::uint32_t;
inline constexpr Timer noTimer = UINT32_MAX;

/// The future events, as a tournament tree with one leaf for each. Unlike in a heap, the way of an update is known
/// beforehand: it has no branch to mispredict and no load that waits for a comparison, and cancelling costs no more
/// than adding.
class EventList {
public:
    EventList() { clear(); }
    void clear();

    /// `time` is not negative and not NaN, so its bits sort like it.
    Timer add(double time, const Event& event) {
        Timer leaf = m_taken;
        if (leaf != noTimer) {
            m_taken = noTimer;
        } else {
            if (m_freeCount == 0) [[unlikely]]
                grow();
            leaf = m_free[--m_freeCount];
        }
        m_events[leaf] = event;
        update(leaf, std::bit_cast<Key>(time));
        return leaf;
    }

    void cancel(Timer leaf) {
        m_free[m_freeCount++] = leaf;
        update(leaf, vacant + leaf);
    }

    /// Whether an event is due at `time` or before. Only then do `firstTime`, `first` and `take` apply.
    bool hasEventBy(double time) {
        if (m_taken != noTimer) {
            cancel(m_taken);
            m_taken = noTimer;
        }
        return m_nodes[1].key <= std::bit_cast<Key>(time);
    }
    double firstTime() const { return std::bit_cast<double>(m_nodes[1].key); }
    const Event& first() const { return m_events[m_nodes[1].leaf]; }
    /// Its leaf stays in the tree for the moment: most events schedule another, which then costs one update, not two.
    Event take() {
        m_taken = static_cast<Timer>(m_nodes[1].leaf);
        return m_events[m_taken];
    }

    /// False as long as no two events have shared an instant.
    bool hasTies() const { return m_hasTies; }
    void expectTies() { m_hasTies = true; }

    std::vector<Event> pending() const;

private:
    using Key = std::uint64_t;
    /// Above every time. Each vacant leaf adds its index, so that these never tie.
    static constexpr Key vacant = 0x7ff8ULL << 48;
    struct Node {
        Key key;
        std::uint64_t leaf;
    };

    void update(std::uint64_t leaf, Key key) {
        Node* nodes = m_nodes.data();
        std::size_t at = m_width + leaf;
        nodes[at].key = key;
        do {
            const Node rival = nodes[at ^ 1];
            at >>= 1;
            if (rival.key == key) [[unlikely]]
                leaf = breakTie(leaf, rival.leaf);
            // Arithmetic, as a compiler would turn two selections by one comparison into a branch.
            leaf ^= (leaf ^ rival.leaf) & -static_cast<std::uint64_t>(rival.key < key);
            key = rival.key < key ? rival.key : key;
            nodes[at] = {key, leaf};
        } while (at > 1);
    }

    std::uint64_t breakTie(std::uint64_t leaf, std::uint64_t rival) {
        m_hasTies = true;
        return m_events[rival].order < m_events[leaf].order ? rival : leaf;
    }
    void grow();

    std::vector<Node> m_nodes;
    std::vector<Event> m_events;
    std::vector<Timer> m_free;
    std::size_t m_width = 0;
    std::size_t m_freeCount = 0;
    Timer m_taken = noTimer;
    bool m_hasTies = false;
};

} // namespace ridgeline::sim
