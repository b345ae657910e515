#pragma once

#include "core/chain/compile/MeterPlan.h"
#include "core/chain/engine/Engine.h"
#include "core/chain/units/server/Duty.h"

namespace ridgeline::chain {

/// In the order of the words of the field `discipline`.
enum class Discipline { Fifo, Lifo, Random, Priority, Preemptive, Sharing, Infinite };

class ServerFamily;
class PartCompiler;

struct Server : PlainServer {
    /// The loop serves it by itself.
    bool isPlain = true;
    /// The speed can change. All jobs in service advance alike, so they share one measure of progress and one timer.
    bool isPaced = false;
    Discipline discipline = Discipline::Fifo;
    double busy = 0;
    /// How many places may be busy.
    double limit = 0;
    double capacity = 0;
    /// The last capacity above 0, which those who are under way at a sharing server keep.
    double shared = 0;
    double load = 0;
    /// The queue is one of these three, by the discipline.
    TicketList line;
    RankedQueue ranked;
    TicketHeap crowd;
    TicketList active;
    /// Work that a shift has left without a place, the earliest first. It counts as queued.
    TicketList laidOff;
    TicketHeap paced;
    double progress = 0, progressSince = 0, nextDue = never, nextProgress = 0;
    Timer timer = noTimer;
    Duty duty;
    /// Since when `sharers` has been above 0.
    double crowdedSince = never;

    Value capacityValue, speedValue, busyCost, idleCost;
    bool speedVaries = false;
    /// Some process seizes its places.
    bool isSeized = false;
    MeterPlan::Places places;
    TimeAverage* up = nullptr;
    Sum *failures = nullptr, *maintenances = nullptr, *setups = nullptr;
    TimeAverage* settingUp = nullptr;
    /// Those that ask for work, each followed by the step that finishes it.
    std::vector<std::pair<Step*, Step*>> requests;
    std::unique_ptr<Shifts> shifts;
    std::optional<Outage> failure, maintenance;
    std::optional<Value> setup, order;
    Value initialKind;
    /// The last call's step that asks for work or places.
    const Step* lastAsking = nullptr;
    /// Those that keep track of it, or whose queue it serves, and its index in each.
    std::vector<std::pair<ServerFamily*, std::size_t>> families;
    Stream* lottery = nullptr;
    Watcher settle, adjust;

    bool ranks() const { return discipline == Discipline::Priority || discipline == Discipline::Preemptive; }
    bool isOpen() const { return duty.isOpen(); }
    /// How many more places may be taken now.
    double room() const { return limit - busy - m_closed; }
    /// Whether a newcomer that needs so many places would start at once.
    bool isFreeFor(double number) const {
        return queued == 0 && isOpen() && number <= room() && (families.empty() || !isAwaited());
    }
    /// Where those in service slow each other down, an overload shows in their number and not in the queue.
    int sharers() const {
        const double unhindered = discipline == Discipline::Sharing ? shared : speedVaries ? 1 : never;
        return static_cast<int>(std::max(0.0, busy - unhindered));
    }

    // Server.cpp: how it is compiled.
    void compileCall(ElementCompiler& call) override;
    void complete() override;
    void allowTaking() override { m_isTakenFrom = true; }
    bool isRequest(const QString& service) const override { return service != "release"; }

    // Work.cpp and Queueing.cpp: who is served, and for how long.
    void start() override;
    const Step* request(const Step& step, Process*& process) { return ask(step, process, false); }
    const Step* seize(const Step& step, Process*& process) { return ask(step, process, true); }
    const Step* finish(const Step& step, Process*& process);
    const Step* release(const Step& step, Process*& process);
    /// With what the call asks for. Null for a seizure of nothing.
    Ticket* ticketFor(const Step& step, Process* process, bool isSeize, bool knowsAmount = true) const;
    /// For one that `isFreeFor` allows. Returns the step that its process goes on with now.
    const Step* startAtOnce(Ticket* ticket);
    /// How many places the process holds here, and gives them back.
    double heldBy(Process* process) const;
    void takeBack(Process* process, double number);
    void withdraw(Ticket* ticket) override;
    void moveUp() override { admit(); }
    void abandon(Ticket* ticket, const Site& sink) override;
    double present() const override { return load; }
    void admit();
    void interrupt(Ticket* ticket);
    void resume(Ticket* ticket);
    bool isFinishing(const Ticket* ticket) const;
    void update();
    void measureLevels() const;
    void measurePlaces() override;

    // Duty.cpp: shifts, failures and maintenance.
    void setCapacity(const Value& value);
    void startShifts();
    void shift();
    void layOff();
    /// Of the whole server, or of one place.
    void stopWork(const Seat* seat);
    void resumeWork();
    void settleChanges();
    void adjustCapacity();

    // Seats.cpp: places that differ.
    /// Only a server that needs them has seats: one for each place that it has had.
    bool hasSeats = false;
    std::span<const std::unique_ptr<Seat>> seats() const { return {m_seats.data(), m_seatCount}; }
    /// Goes on with the stage in hand, or with the work.
    void runStage(Seat& seat);
    void stopStage(Seat& seat);

    // Inspection.cpp: what a trace, a census and the outlook learn of it.
    std::size_t stateSize() const override { return 1; }
    void describe(TraceEvent& event) const override;
    void announce(Observer& observer) const override;
    /// What the places of `ticket` do from now on.
    void tell(const Ticket* ticket, Activity activity) const {
        if (Observer* observer = engine->observer()) [[unlikely]]
            observer->occupy(engine->now(), *site, placeOf(hasSeats ? static_cast<Seat*>(ticket->subject) : nullptr),
                             *ticket, activity);
    }
    /// Of one place, or with null of all.
    void tellDowntime(const Seat* seat, Activity cause) const;
    static std::optional<std::size_t> placeOf(const Seat* seat) {
        return seat ? std::optional(seat->index) : std::nullopt;
    }
    std::vector<const Ticket*> waiting() const override;
    std::vector<Stay> stays() const override;
    int backlog() const override { return queued + sharers(); }
    double backlogSince() const override { return std::min(Station::backlogSince(), crowdedSince); }
    bool mayHoldStuck() const override;
    void foresee(Outlook& outlook) override;
    bool foreseeRequest(Outlook& outlook, const Step& step);
    bool foreseeSeizure(Outlook& outlook, const Step& step);
    bool foreseeRelease(Outlook& outlook, const Step& step);
    bool mayFree(Outlook& outlook, const Ticket& ticket) override;
    /// The same for one that has yet to get a place.
    bool mayServe(const Outlook& outlook, const Ticket& ticket) const {
        return admits(outlook, ticket.places) && (ticket.holdings || works(outlook));
    }
    Message whyStuck(const Ticket& ticket) const override;

protected:
    /// What a new seat is set up for.
    virtual double firstKind() const { return engine->number(initialKind, site); }
    /// The lowest is served next. Only a server that `ranksBySeat` is asked.
    virtual double rankAt(const Seat& seat, const Ticket& ticket);
    virtual bool ranksBySeat() const { return order.has_value(); }
    /// The free seat with the lowest gets the ticket.
    virtual double distanceOf(const Seat& seat, const Ticket& ticket) const {
        return seat.previous == ticket.kind ? 0 : 1;
    }
    /// Sets the seat's times and its `next`.
    virtual void plan(Seat& seat, Ticket& ticket);
    /// The stage in hand has begun to run, or has stopped.
    virtual void noteStage(Seat& seat, bool isRunning);
    virtual Activity stageActivity(const Seat& /*seat*/) const { return Activity::SettingUp; }
    /// Work that was laid off may go on at another place.
    virtual bool mayChangeSeat() const { return true; }
    const Step* submit(Ticket* ticket, double longestWait);

private:
    const Step* ask(const Step& step, Process* process, bool isSeize);
    Ticket* nextInQueue() const;
    /// Among all who wait for it, also through a group. Null where nobody can start.
    Ticket* pick();
    Ticket* pickByRank();
    bool isAwaited() const;
    void enter(Ticket* ticket);
    void proceed(Ticket* ticket);
    /// Sends it back to the queue.
    void displace(Ticket* ticket);
    void countService(const Ticket* ticket);
    Seat& addSeat();
    Seat& seatFor(const Ticket& ticket);
    void takeSeats(Ticket* ticket);
    /// Down to the number that it has left.
    void leaveSeats(Ticket* ticket, double kept);
    void updateSeats();
    /// Whether `test` holds for one of its places.
    bool hasSeat(const Ticket* ticket, bool (*test)(const Duty&)) const;
    void begin(Ticket* ticket);
    void enqueue(Ticket* ticket);
    void dequeue(Ticket* ticket);
    bool preemptFor(const Ticket* ticket);
    void giveBack(Ticket* ticket, double number);
    double workClock() const;
    void repace();

    std::int64_t allPlaces() const { return static_cast<std::int64_t>(std::min(limit, 0x1p53)); }
    bool hasStopped() const { return paced.size() > 0 && nextDue == never; }
    double seizedPlaces() const;
    bool works(const Outlook& outlook) const;
    bool admits(const Outlook& outlook, double number) const;

    /// What the outlook has found.
    struct Prospect {
        /// The most places that it may still get by its schedule.
        double limit = 0;
        double seized = 0;
        /// What the first in the queue needs.
        double needed = 1;
        bool isReleased = false;
        bool isCalled = false;
    };
    Prospect m_prospect;

    std::vector<std::unique_ptr<Seat>> m_seats;
    std::size_t m_seatCount = 0;
    /// That which `pickByRank` has found best for its ticket.
    Seat* m_pickedSeat = nullptr;
    /// Of the places that go down alone: those on duty that are idle and cannot be taken, those on duty that are down,
    /// and those that are down and taken.
    double m_closed = 0, m_downOnDuty = 0, m_downTaken = 0;
    /// It has more to choose from than its own queue in the order of its discipline.
    bool m_picks = false;
    bool m_isTakenFrom = false;
};

} // namespace ridgeline::chain
