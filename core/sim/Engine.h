#pragma once

#include "core/sim/Census.h"
#include "core/sim/Pool.h"
#include "core/sim/Trace.h"

namespace ridgeline::sim {

/// Thrown where the model does something impossible.
struct Fault {
    Message message;
};
/// Thrown to end a replication early.
struct Halt {};

class Observer {
public:
    virtual ~Observer() = default;
    /// `process` is null for what concerns a unit alone. May throw Halt.
    virtual void notice(TraceEvent::Kind kind, double time, const Process* process, const Site& site) = 0;
};

/// Runs a network. `start` and `runTo` throw Fault and Halt; after either, only `start` may follow.
class Engine {
public:
    explicit Engine(std::unique_ptr<Network> network);

    void start(Seed seed, const std::stop_token& stop);
    /// After `start`, for measures that cover the warm-up too.
    void measureFromStart() { m_isWarm = true; }
    /// Through all events at `time`. The meters restart when it passes the warm-up.
    void runTo(double time);
    /// The requested outputs, over the time since the warm-up or since they were last taken.
    std::vector<double> takeOutputs();
    /// Looks at the processes that are under way. Outputs that are taken next count the overdue ones as late.
    Leftovers takeCensus();

    double now() const { return m_now; }
    double warmUp() const { return m_warmUp; }
    double end() const { return m_end; }
    const Network& network() const { return *m_network; }
    void setObserver(Observer* observer) { m_observer = observer; }

private:
    using Kind = TraceEvent::Kind;

    // Engine.cpp: replications.
    void checkpoint(const Step& step);
    void sampleQueues();
    [[noreturn]] void fail(const Site* site, const Message& cause) const;
    /// 0 for the round-off of a difference of two times that are one instant. Any other is a fault.
    [[gnu::cold]] double oddDuration(const Site* site, double value) const;
    double evaluate(const Formula& formula, const double* locals);
    double whole(double value, double least, const Site* site) const;
    double period(const std::optional<Value>& given, const Site* site);
    Process* spawnAtPeak(const Site* site);
    void notify(Watcher& watcher);
    void notifyAll(std::size_t slot);
    void publish(std::size_t slot, double value);

    // Loop.cpp: the event loop, and the steps that are in every model's inner loop.
    void runEvents(double until);
    const Step* execute(const Step& step, Process*& process);
    const Step* executeRare(const Step& step, Process*& process);
    const Step* serve(const Step& step, Process* process);
    void served(const Step& step, const Process* process);
    void measureArrival(Server& server, const Site& site, Process* queued);
    void measureDeparture(Server& server, const Process* process, Process* successor);

    // Flow.cpp: sources, branches, forks.
    void startSource(Source& source);
    void scheduleArrival(Source& source);
    double nextByRates(Source& source);
    const Step* emitArrival(const Step& step, Process*& process);
    const Step* choose(const Step& step, const Process* process);
    void fork(const Step& step, Process* process);
    const Step* join(const Step& step, Process*& process);

    // Servers.cpp
    void startServer(Server& server);
    const Step* request(const Step& step, Process* process);
    void finish(const Step& step, Process* process);
    void admit(Server& server);
    void begin(Server& server, Ticket* ticket);
    void enqueue(Server& server, Ticket* ticket);
    void dequeue(Server& server, Ticket* ticket);
    bool preemptFor(Server& server, const Ticket* ticket);
    void interrupt(Server& server, Ticket* ticket);
    void resume(Server& server, Ticket* ticket);
    double workClock(const Server& server) const;
    bool isFinishing(const Server& server, const Ticket* ticket) const;
    void repace(Server& server);
    void update(Server& server);
    void measureLevels(const Server& server) const;

    // Holding.cpp: seized places.
    static Custody*& custodyOf(Process* process);
    void release(const Step& step, Process* process);
    void giveBack(Server& server, Ticket* ticket, double places);
    void abandon(const Step& step, Custody* custody);
    void measureBlocking(Process* process, int by) const;
    void pause(Custody& custody) const;
    void unpause(Custody& custody);
    const Step* gate(const Step& step, Process* process);
    void pausableDelay(const Step& step, Process* process);
    const Step* makeUp(const Step& step, Process* process);

    // Capacity.cpp: shifts, failures and maintenance.
    void setCapacity(Server& server, const Value& capacity);
    void startShifts(Server& server);
    void shift(Server& server);
    void runClocks(Server& server);
    void outageDue(Outage& outage);
    void goDown(Outage& outage);
    void restore(Outage& outage);

    // Waiting.cpp: counters, conditions, batches and patience.
    void startCounter(Counter& counter);
    const Step* alter(const Step& step, Process* process);
    void apply(Counter& counter);
    void retry(Counter& counter);
    const Step* wait(const Step& step, Process* process);
    bool hasRivalToRecheck(const Condition& condition) const;
    void scheduleRecheck(Condition& condition, Order turn);
    const Step* recheck(Condition& condition, Process*& process);
    const Step* gather(const Step& step, Process*& process);
    const Step* dispatch(Gathering& gathering, Process*& process);
    void split(const Step& step, Process* process);
    void giveUp(Process* process);
    void beginWait(Ticket* ticket, double patience);
    Process* endWait(Ticket* ticket, TicketList& line);

    // Inlined by force: in a large translation unit the compiler runs out of its allowance before it gets to them.
    [[gnu::always_inline]] double evaluate(const Value& value, const double* locals = nullptr) {
        if (value.kind == Value::Kind::Drawn)
            return value.draws->next();
        if (value.kind == Value::Kind::Constant)
            return value.constant;
        if (value.kind == Value::Kind::Formula)
            return evaluate(*value.formula, locals);
        return (value.kind == Value::Kind::Local ? locals : m_globals)[value.slot];
    }
    [[gnu::always_inline]] double duration(const Value& value, const Site* site, const double* locals = nullptr) {
        const double time = evaluate(value, locals);
        if (!(time >= 0 && time < never)) [[unlikely]]
            return oddDuration(site, time);
        return time;
    }
    /// Not NaN.
    [[gnu::always_inline]] double number(const Value& value, const Site* site, const double* locals = nullptr) {
        const double result = evaluate(value, locals);
        if (result != result) [[unlikely]]
            fail(site, Message::tr("An expression does not come out as a number."));
        return result;
    }
    /// Drawn whether or not the process has to wait, so that the numbers do not depend on the queue.
    double patience(const Site& site, const Process* process) {
        return site.patience ? duration(*site.patience, &site, process->locals) : never;
    }

    [[gnu::always_inline]] Timer schedule(double time, Phase phase, const Step* step, Process* process = nullptr) {
        if (m_instants.isNeeded() && time != m_now)
            time = m_instants.exact(m_now, time);
        if (time == m_now) [[unlikely]]
            m_events.expectTies();
        return m_events.add(m_now, time, {step, process, (m_sequence += 2) | inPhase(phase, 0)});
    }
    void wake(Process* process, const Step* step) { schedule(m_now, Phase::Release, step, process); }
    void cancel(Timer& timer) {
        if (timer != noTimer)
            m_events.cancel(std::exchange(timer, noTimer));
    }
    /// Whether a release, or an earlier request, is still to come at this instant.
    [[gnu::always_inline]] bool mustYield() {
        return m_events.hasTies() && m_events.hasEventBy(m_now) &&
               m_events.first().order < inPhase(Phase::Request, m_order);
    }
    /// Puts a request off until it is its turn at this instant.
    [[gnu::always_inline]] bool yields(const Step& step, Process* process) {
        if (!mustYield()) [[likely]]
            return false;
        m_events.add(m_now, m_now, {&step, process, inPhase(Phase::Request, m_order)});
        return true;
    }

    [[gnu::always_inline]] Process* spawn(const Site* site) {
        Process* process = m_processes.isExhausted() ? spawnAtPeak(site) : m_processes.take();
        process->locals = process->own();
        process->id = ++m_lastId;
        return process;
    }
    Ticket* newTicket(const Step& step, Process* process) {
        Ticket* ticket = m_tickets.take();
        *ticket = {.process = process, .step = &step, .since = m_now, .order = m_sequence += 2};
        return process->ticket = ticket;
    }

    void notice(Kind kind, const Process* process, const Site* site) {
        if (m_observer) [[unlikely]]
            m_observer->notice(kind, m_now, process, *site);
    }
    void change(TimeAverage* meter, double by) const {
        if (meter)
            meter->change(m_now, by);
    }
    static void count(double* sum) {
        if (sum)
            *sum += 1;
    }
    static void observe(Observations* observations, double value) {
        if (observations)
            observations->add(value);
    }
    /// `process` is null for places that were preempted, whose holder is elsewhere.
    void measureQueue(const Site& site, Process* process, int by) const {
        change(site.station->probe.queue, by);
        change(site.probe.queue, by);
        if (process && m_network->measuresBlocking)
            measureBlocking(process, by);
    }
    void countQueue(const Ticket& ticket, int by) {
        const Site& site = *ticket.step->site;
        site.station->markArrival(m_now);
        site.station->queued += by;
        if (site.station->isMeasured)
            measureQueue(site, ticket.custody && ticket.hasStarted ? nullptr : ticket.process, by);
    }
    void measureWait(const Site& site, double since) const {
        observe(site.station->probe.waiting, m_now - since);
        observe(site.probe.waiting, m_now - since);
    }
    void measureCompletion(const Station& station, double since) const {
        change(station.probe.population, -1);
        observe(station.probe.turnaround, m_now - since);
        count(station.probe.count);
    }
    void measureLoss(const Site& site) const {
        change(site.station->probe.population, -1);
        count(site.station->probe.lost);
        count(site.probe.lost);
    }

    double m_now = 0;
    /// Of the event in hand.
    Order m_order = 0;
    Order m_sequence = 0;
    /// Events and turns of loops until the next checkpoint.
    int m_fuel = 0;
    std::uint32_t m_lastId = 0;
    Instants m_instants;
    EventList m_events;
    std::unique_ptr<Network> m_network;
    double* m_globals;
    Pool<Process> m_processes;
    Pool<Ticket> m_tickets;
    Pool<Custody> m_custodies;
    Observer* m_observer = nullptr;

    Seed m_seed = 0;
    std::stop_token m_stop;
    double m_warmUp = 0, m_end = 0;
    bool m_isWarm = false;
    double m_sampleInterval = 0;
    std::size_t m_samples = 0;
    double m_checkedAt = 0;
    long long m_stepsAtInstant = 0;
    /// The waits with a recheck pending.
    std::vector<const Condition*> m_rechecks;
    /// The sink where a process ended, and the server whose places it still held.
    std::vector<std::pair<const Site*, const Site*>> m_abandoned;
};

} // namespace ridgeline::sim
