#pragma once

#include "core/base/Text.h"
#include "core/chain/engine/Step.h"
#include "core/chain/engine/TraceEvent.h"

namespace ridgeline::chain {

class ElementCompiler;
class Observer;

/// Whatever has a state in a replication: a unit, a source, a wait.
struct Actor {
    Actor() = default;
    virtual ~Actor() = default;
    Q_DISABLE_COPY_MOVE(Actor)

    /// Once the whole model is compiled.
    virtual void complete() {}
    /// For each replication, in the order in which they were made.
    virtual void start() {}

    /// Set when the model is compiled.
    Engine* engine = nullptr;
};

/// A process at a station.
struct Stay {
    /// Null for seized places, whose holder is somewhere else.
    Process* process;
    const Site* site;
    double since;
    bool hasStarted;
    /// It is part of the station's backlog.
    bool isHeldUp;
    /// Of seized places.
    const Holdings* holdings = nullptr;
    /// On a belt, only its present ride can hold an item up.
    double heldSince = since;

    static Stay of(const Ticket& ticket, bool isHeldUp = true) {
        const Holdings* held = ticket.hasStarted && !ticket.isOwed ? ticket.holdings : nullptr;
        return {held ? nullptr : ticket.process, ticket.step->site, ticket.since, ticket.hasStarted, isHeldUp, held};
    }
};

/// Where processes can wait.
struct Station : Actor {
    /// It or one of its callers has a meter.
    bool isMeasured = false;
    int queued = 0;
    /// Where expressions read its state: the queue, then `stateSize` more. 0 where none does.
    std::uint32_t stateSlot = 0;
    /// Of its kind in `kinds()`. Warnings and traces list the stations in that order.
    std::uint32_t rank = 0;
    Probe probe;
    /// Of the places whose holders queue elsewhere.
    TimeAverage* blocked = nullptr;
    const Site* site = nullptr;
    /// When its queue was last empty, and a spare for a store that needs no branch.
    std::array<double, 2> clearedAt{};
    /// Its backlog at even steps of time.
    std::vector<int> history;

    void markArrival(double now) { clearedAt[queued != 0 ? 1 : 0] = now; }

    /// For a unit: adds the steps of a call of one of its services.
    virtual void compileCall(ElementCompiler& /*call*/) {}
    virtual std::size_t stateSize() const { return 0; }
    /// Which of those a word of UnitKind::stateWords is, from 1.
    virtual std::size_t stateIndex(const QString& /*word*/) const { return 1; }

    /// Whether a call of that service comes after the releases of its instant.
    virtual bool isRequest(const QString& /*service*/) const { return false; }
    /// Some element will take processes from its queue.
    virtual void allowTaking() {}

    /// Takes a ticket from the queue, unserved. `moveUp` must follow, once for any number of them.
    virtual void withdraw(Ticket* /*ticket*/) {}
    virtual void moveUp() {}
    /// Takes over places whose holder has ended at `sink`.
    virtual void abandon(Ticket* /*ticket*/, const Site& /*sink*/) {}
    /// How many wait or are served.
    virtual double present() const { return queued; }

    /// For a trace: fills in its state, and tells how it stands where the trace begins.
    virtual void describe(TraceEvent& /*event*/) const {}
    virtual void announce(Observer& /*observer*/) const {}

    /// The tickets of those who wait.
    virtual std::vector<const Ticket*> waiting() const { return {}; }
    /// Where all of them stand in one line, by age, its first.
    virtual Ticket* firstInLine() const { return nullptr; }
    /// For a census: all who are here and have no event of their own.
    virtual std::vector<Stay> stays() const;
    /// How many wait here or are slowed down, and since when some have been.
    virtual int backlog() const { return queued; }
    virtual double backlogSince() const { return queued > 0 ? clearedAt[0] : never; }

    /// For the outlook. Only where one of them says so is there one at all.
    virtual bool mayHoldStuck() const { return queued > 0; }
    /// Tells it who is held here.
    virtual void foresee(Outlook& outlook);
    /// Whether what the outlook has found so far may let that ticket go on.
    virtual bool mayFree(Outlook& /*outlook*/, const Ticket& /*ticket*/) { return true; }
    /// With %1 for the element and %2 for this station.
    virtual Message whyStuck(const Ticket& /*ticket*/) const { return {}; }
};

/// A station that is a unit of its own in a trace.
struct UnitStation : Station {
    void describe(TraceEvent& event) const override { event.unit = site->path; }
    void announce(Observer& observer) const override;

    static int clampedCount(double count) { return static_cast<int>(std::min(count, 2e9)); }
};

/// What the loop itself knows of a server: one that takes only requests, first come first served, at one speed and
/// one capacity. Its queue needs no tickets.
struct PlainServer : UnitStation {
    /// The places that are not busy.
    std::int64_t vacant = 0;
    double speed = 1;
    Process* firstWaiting = nullptr;
    Process** waitingEnd = nullptr;

    /// After `vacant` has changed, if it is measured.
    virtual void measurePlaces() = 0;
};

} // namespace ridgeline::chain
