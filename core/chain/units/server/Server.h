#pragma once

#include "core/chain/compile/MeterPlan.h"
#include "core/chain/engine/Engine.h"

namespace ridgeline::chain {

/// In the order of the words of the field `discipline`.
enum class Discipline { Fifo, Lifo, Random, Priority, Preemptive, Sharing, Infinite };

struct Server;

/// A server's failures or its maintenance.
struct Outage {
    Server* server = nullptr;
    Value after, duration;
    bool countsBusyTime = false;
    bool restartsOther = false;
    Step dueStep, restoreStep;

    /// While the clock stands, the time left; while it runs, when it is due.
    double clock = 0;
    Timer timer = noTimer;

    void comeDue();
    void restore();
};

struct Shifts {
    std::optional<Value> period;
    std::vector<Value> starts, capacities;
    Step step;

    double length = never;
    std::vector<double> times;
    double cycle = 0;
    std::size_t index = 0;
};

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
    TicketHeap paced;
    double progress = 0, progressSince = 0, nextDue = never, nextProgress = 0;
    Timer timer = noTimer;
    Outage* down = nullptr;
    bool isMaintenanceDue = false;
    /// Since when `sharers` has been above 0.
    double crowdedSince = never;

    Value capacityValue, speedValue, busyCost, idleCost;
    bool speedVaries = false;
    /// Some process seizes its places.
    bool isSeized = false;
    MeterPlan::Places places;
    TimeAverage* up = nullptr;
    double *failures = nullptr, *maintenances = nullptr;
    /// Those that ask for work, each followed by the step that finishes it.
    std::vector<std::pair<Step*, Step*>> requests;
    std::unique_ptr<Shifts> shifts;
    std::unique_ptr<Outage> failure, maintenance;
    Stream* lottery = nullptr;
    Watcher settle, adjust;

    bool ranks() const { return discipline == Discipline::Priority || discipline == Discipline::Preemptive; }
    bool isOpen() const { return !down && !isMaintenanceDue; }
    /// Where those in service slow each other down, an overload shows in their number and not in the queue.
    int sharers() const {
        const double unhindered = discipline == Discipline::Sharing ? shared : speedVaries ? 1 : never;
        return static_cast<int>(std::max(0.0, busy - unhindered));
    }

    // Server.cpp: how it is compiled.
    void compileCall(ElementCompiler& call) override;
    void complete() override;

    // Work.cpp: who is served, and for how long.
    void start() override;
    const Step* request(const Step& step, Process*& process) { return ask(step, process, false); }
    const Step* seize(const Step& step, Process*& process) { return ask(step, process, true); }
    const Step* finish(const Step& step, Process*& process);
    const Step* release(const Step& step, Process*& process);
    void giveUp(Ticket* ticket) override;
    void abandon(Ticket* ticket) override;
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
    void runClocks();
    void goDown(Outage& outage);
    void settleChanges();
    void adjustCapacity();

    // Inspection.cpp: what a trace, a census and the outlook learn of it.
    std::size_t stateSize() const override { return 1; }
    void describe(TraceEvent& event) const override;
    void announce(Observer& observer) const override;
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
    Message whyStuck(const Ticket& ticket) const override;

private:
    const Step* ask(const Step& step, Process* process, bool isSeize);
    Ticket* nextInQueue() const;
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
};

} // namespace ridgeline::chain
