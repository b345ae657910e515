#pragma once

#include "core/chain/engine/Instants.h"

#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

namespace ridgeline::chain {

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

/// Events in a tournament tree, with one leaf for each. Unlike in a heap, the way of an update is known beforehand: it
/// has no branch to mispredict and no load that waits for a comparison, and cancelling costs no more than adding.
class Tournament {
public:
    /// The bits of a time that is not negative, which sort like it.
    using Key = std::uint64_t;

    Tournament() { clear(); }
    void clear();

    [[gnu::always_inline]] Timer add(Key key, const Event& event) {
        Timer leaf = m_taken;
        if (leaf != noTimer) {
            m_taken = noTimer;
        } else {
            if (m_freeCount == 0) [[unlikely]]
                grow();
            leaf = m_free[--m_freeCount];
        }
        m_events[leaf] = event;
        update(leaf, key);
        return leaf;
    }
    [[gnu::always_inline]] void cancel(Timer leaf) {
        m_free[m_freeCount++] = leaf;
        update(leaf, vacantKey(leaf));
    }

    /// Above every time where there is no event. It must come before `first` and `take`.
    [[gnu::always_inline]] Key firstKey() {
        if (m_taken != noTimer)
            cancel(std::exchange(m_taken, noTimer));
        return m_keys[1];
    }
    const Event& first() const { return m_events[m_leaves[1]]; }
    /// Its leaf stays in the tree for the moment: most events schedule another, which then costs one update, not two.
    Event take() { return m_events[m_taken = static_cast<Timer>(m_leaves[1])]; }

    void prefetch(Timer leaf) const;
    std::size_t width() const { return m_width; }
    void listPending(std::vector<Event>& events) const;

    /// False as long as no two events have shared an instant.
    bool hasTies = false;
    /// Keys within Instants::lastDigits of each other are one instant, the earlier.
    bool hasSlack = false;

    /// Moves the first instant to the earlier `key`.
    void advanceFirst(Key key) { lower(1, key); }

private:
    static constexpr Key vacant = 0x7ff8ULL << 48;
    /// Far enough apart never to tie.
    static Key vacantKey(std::size_t leaf) { return vacant + leaf * 4 * Instants::lastDigits; }

    [[gnu::always_inline]] void update(std::uint64_t leaf, Key key) {
        m_keys[m_width + leaf] = key;
        hasSlack ? climb<true>(m_width + leaf, leaf, key) : climb<false>(m_width + leaf, leaf, key);
    }
    /// From the node `at`, whose winner is `leaf` with `key`, to the root.
    template <bool joinsNear> [[gnu::always_inline]] void climb(std::size_t at, std::uint64_t leaf, Key key) {
        Key* keys = m_keys.data();
        std::uint64_t* leaves = m_leaves.data();
        do {
            const Key rivalKey = keys[at ^ 1];
            const std::uint64_t rival = leaves[at ^ 1];
            if (rivalKey == key) [[unlikely]]
                leaf = breakTie(leaf, rival);
            else if (joinsNear && rivalKey - key + Instants::lastDigits <= 2 * Instants::lastDigits) [[unlikely]]
                return join(at);
            // Arithmetic, as a compiler would turn two selections by one comparison into a branch.
            leaf ^= (leaf ^ rival) & -static_cast<std::uint64_t>(rivalKey < key);
            key = rivalKey < key ? rivalKey : key;
            at >>= 1;
            keys[at] = key;
            leaves[at] = leaf;
        } while (at > 1);
    }
    std::uint64_t breakTie(std::uint64_t leaf, std::uint64_t rival) {
        hasTies = true;
        return m_events[rival].order < m_events[leaf].order ? rival : leaf;
    }
    /// Gives the winners of a node and of its sibling the earlier of their keys, and climbs on.
    [[gnu::noinline]] void join(std::size_t at);
    void lower(std::size_t at, Key key);
    void grow();

    /// For each node, from 1, the winner below it.
    std::vector<Key> m_keys;
    std::vector<std::uint64_t> m_leaves;
    std::vector<Event> m_events;
    std::vector<Timer> m_free;
    std::size_t m_width = 0;
    std::size_t m_freeCount = 0;
    Timer m_taken = noTimer;
};

/// The future events. Where there are many, those that lie far ahead go into a tree of their own, so that a crowd of
/// long delays or time limits does not slow down the rest. Which tree holds an event never changes the order.
class EventList {
public:
    void clear();
    void setSlack(bool hasSlack) { m_near.hasSlack = m_far.hasSlack = hasSlack; }
    /// Now and then: the mean time from one event to the next.
    void setGap(double gap) { m_reach = gap * nearWidth / 2; }

    /// `time` is `now` or later.
    [[gnu::always_inline]] Timer add(double now, double time, const Event& event) {
        if (isSplit() && time - now > m_reach) [[unlikely]]
            return addFar(time, event);
        return m_near.add(std::bit_cast<Tournament::Key>(time), event);
    }
    void cancel(Timer timer) { (timer & farBit ? m_far : m_near).cancel(timer & ~farBit); }
    /// For a timer that will soon be cancelled.
    void prefetch(Timer timer) const {
        if (timer != noTimer && timer & farBit)
            m_far.prefetch(timer & ~farBit);
    }

    /// Whether an event is due at `time` or before. Only then do `firstTime`, `first` and `take` apply.
    [[gnu::always_inline]] bool hasEventBy(double time) {
        m_firstKey = m_near.firstKey();
        if (isSplit()) [[unlikely]]
            lookFar();
        return m_firstKey <= std::bit_cast<Tournament::Key>(time);
    }
    double firstTime() const { return std::bit_cast<double>(m_firstKey); }
    const Event& first() const { return m_isFarFirst ? m_far.first() : m_near.first(); }
    Event take() {
        if (m_isFarFirst) [[unlikely]]
            return m_far.take();
        return m_near.take();
    }

    /// False as long as no two events have shared an instant.
    bool hasTies() const { return m_near.hasTies; }
    void expectTies() { m_near.hasTies = true; }

    std::vector<Event> pending() const;

private:
    static constexpr Timer farBit = 1U << 31;
    static constexpr std::size_t nearWidth = 512;
    bool isSplit() const { return m_near.width() > nearWidth; }
    Timer addFar(double time, const Event& event);
    void lookFar();

    Tournament m_near, m_far;
    Tournament::Key m_firstKey = 0;
    bool m_isFarFirst = false;
    /// By Little's law, the events that are nearer than this fill at most half of `nearWidth` leaves.
    double m_reach = 0;
};

} // namespace ridgeline::chain
