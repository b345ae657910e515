#pragma once

#include "core/chain/engine/EventList.h"

#include <limits>

namespace ridgeline::chain {

inline constexpr double never = std::numeric_limits<double>::infinity();

struct Holdings;
struct TimeAverage;
struct Ticket;

/// Followed in memory by its slots: attributes, and what each service that it can be in must remember.
struct Process {
    Process* next;
    /// Where it goes on, while it stands in a plain server's queue or is parked. Where it is, in a delay or a fork.
    const Step* step;
    /// The slots that its expressions read: its own, but in a branch those of the process that forked.
    double* locals;
    /// In a plain server's queue, the time that it needs and when it came. In a delay that can pause, how long it had
    /// been paused before, and the time that it still owes.
    double amount;
    double since;
    /// While it waits in a queue or is served, but for a plain server.
    Ticket* ticket;
    Process* parent;
    Holdings* holdings;
    std::uint32_t openBranches;
    std::uint32_t id;

    double* own() { return reinterpret_cast<double*>(this + 1); }
};

/// A process's place in a queue, its work at a server, or the places that it has seized.
struct Ticket {
    Ticket* next = nullptr;
    Ticket* previous = nullptr;
    Process* process = nullptr;
    const Step* step = nullptr;
    double since = 0;
    Order order = 0;
    double priority = 0;
    /// What is left, and when that will be done: in time, or at a paced server in its progress.
    double work = 0;
    double due = 0;
    double places = 1;
    /// What was asked for. For a transport, from where and to where.
    double kind = 0, amount = 0;
    /// The station's own: the place that serves it, or its item on a belt.
    void* subject = nullptr;
    /// The queue of its class.
    TimeAverage* classQueue = nullptr;
    /// Set for seized places.
    Holdings* holdings = nullptr;
    Ticket* nextHeld = nullptr;
    /// For its patience, then for its work.
    Timer timer = noTimer;
    /// In a TicketHeap, or which lane of a counter.
    std::uint32_t position = 0;
    bool hasStarted = false;
    bool isQueued = false;
    bool isInterrupted = false;
    /// A shift has ended under it.
    bool isLaidOff = false;
    /// Its place is being set up, or its vehicle is under way.
    bool isPreparing = false;
    /// Of seized places: their process has yet to get them; it has lost them, and is paused for that.
    bool isOwed = false, pausesHolder = false;
    /// In a stack of riders: it is of a batch that was taken, not gathered.
    bool isTaken = false;
};

/// What a process and its branches have seized, and how long they have been without it.
struct Holdings {
    Holdings* next = nullptr;
    Process* owner = nullptr;
    Ticket* held = nullptr;
    int interruptions = 0;
    /// How many of them stand in a queue, where blocking is measured.
    int waiting = 0;
    double pausedSince = 0;
    double pausedBefore = 0;
    Process* parked = nullptr;

    double paused(double now) const { return interruptions > 0 ? pausedBefore + (now - pausedSince) : pausedBefore; }
};

struct TicketList {
    Ticket* first = nullptr;
    Ticket* last = nullptr;

    void append(Ticket* ticket) {
        ticket->previous = last;
        ticket->next = nullptr;
        (last ? last->next : first) = ticket;
        last = ticket;
    }
    void prepend(Ticket* ticket) {
        ticket->previous = nullptr;
        ticket->next = first;
        (first ? first->previous : last) = ticket;
        first = ticket;
    }
    void remove(const Ticket* ticket) {
        (ticket->previous ? ticket->previous->next : first) = ticket->next;
        (ticket->next ? ticket->next->previous : last) = ticket->previous;
    }
    void list(std::vector<const Ticket*>& tickets) const;
    std::vector<const Ticket*> all() const {
        std::vector<const Ticket*> tickets;
        list(tickets);
        return tickets;
    }
};

/// The least key first, then the oldest ticket.
class TicketHeap {
public:
    std::size_t size() const { return m_entries.size(); }
    Ticket* at(std::size_t position) const { return m_entries[position].ticket; }
    void clear() { m_entries.clear(); }
    void insert(double key, Ticket* ticket);
    void remove(const Ticket* ticket);
    void list(std::vector<const Ticket*>& tickets) const;

private:
    struct Entry {
        double key;
        Order order;
        Ticket* ticket;
        bool operator<(const Entry& other) const {
            return key < other.key || (key == other.key && order < other.order);
        }
    };
    void raise(std::size_t position, Entry entry);
    void put(std::size_t position, const Entry& entry);

    std::vector<Entry> m_entries;
};

/// The highest priority first, then the oldest ticket. Most models have a few classes, and each of those gets a line
/// whose length costs nothing. The heap takes the rest, and whoever comes back after being preempted.
class RankedQueue {
public:
    /// There must be one.
    Ticket* first() const;
    void clear();
    void insert(Ticket* ticket);
    void remove(const Ticket* ticket);
    void list(std::vector<const Ticket*>& tickets) const;

private:
    static constexpr std::size_t mostClasses = 8;
    static constexpr std::uint32_t inLine = UINT32_MAX;
    struct Class {
        double priority;
        TicketList line;
    };
    /// By falling priority.
    std::vector<Class> m_classes;
    TicketHeap m_heap;
};

} // namespace ridgeline::chain
