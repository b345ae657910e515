#pragma once

#include "core/chain/engine/Census.h"
#include "core/chain/engine/Observer.h"
#include "core/chain/engine/Pool.h"
#include "core/expr/Indices.h"
#include <stop_token>

namespace ridgeline::chain {

/// Thrown where the model does something impossible.
struct Fault {
    Message message;
};
/// Thrown to end a replication early.
struct Halt {};

/// Runs a network. `start` and `runTo` throw Fault and Halt; after either, only `start` may follow.
class Engine {
public:
    explicit Engine(std::unique_ptr<Network> network);
    ~Engine() = default;
    Q_DISABLE_COPY_MOVE(Engine)

    void start(Seed seed, const std::stop_token& stop);
    /// After `start`, for measures that cover the warm-up too.
    void measureFromStart() { m_isWarm = true; }
    /// Through all events at `time`, or until the model is empty where it ends then. The meters restart when it passes
    /// the warm-up.
    void runTo(double time);
    /// The requested outputs, over the time since the warm-up or since they were last taken.
    std::vector<double> takeOutputs();
    /// Looks at the processes that are under way. Outputs that are taken next count the overdue ones as late.
    Leftovers takeCensus();

    double now() const { return m_now; }
    double warmUp() const { return m_warmUp; }
    double end() const { return m_end; }
    /// Of the schedules and sources that repeat; 0 where none does.
    double longestPeriod() const { return m_longestPeriod; }
    const Network& network() const { return *m_network; }
    void setObserver(Observer* observer) { m_observer = observer; }
    /// Null where there is none.
    Observer* observer() const { return m_observer; }

    // The rest is what the steps of a kind see of the engine.

    [[noreturn]] void fail(const Site* site, const Message& cause) const;
    double whole(double value, double least, const Site* site) const;
    /// From 0, for an index into the `count` entries of `name`.
    [[gnu::always_inline]] std::size_t position(double index, std::size_t count, const QString& name,
                                                const Site* site) const {
        const std::size_t exact = exactPosition(index);
        return exact < count ? exact : oddPosition(index, count, name, site);
    }
    /// Never, where none is given.
    double period(const std::optional<Value>& given, const Site* site);
    /// The last time that is the same instant as `time`.
    double endOfInstant(double time) const { return m_instants.endOf(time); }
    /// Of the event in hand.
    Order order() const { return m_order; }
    /// An event at this instant that takes a turn of its own choice.
    Timer scheduleTurn(Order turn, const Step* step) {
        m_events.expectTies();
        return m_events.add(m_now, m_now, {step, nullptr, turn});
    }
    void prefetch(Timer timer) const { m_events.prefetch(timer); }

    double& global(std::size_t slot) { return m_globals[slot]; }
    /// Sets a global, and tells its watchers if it has changed.
    void publish(std::size_t slot, double value) {
        if (std::exchange(m_globals[slot], value) != value)
            notifyAll(slot);
    }
    void notify(Watcher& watcher);
    void notifyAll(std::size_t slot);
    /// The attributes that expressions read as those of `other`.
    double* others() const { return m_others; }
    void setOthers(double* attributes) { m_inputs.others = m_others = attributes; }
    /// Where the model ends when it is empty: counts the processes, and the arrivals that are still to come.
    void countOpen(int by) {
        m_open += by;
        if (hasEmptied())
            m_events.clear();
    }

    /// When the ticket is in a queue. If its patience runs out, it goes on at its step's `other`.
    void beginWait(Ticket* ticket, double patience) {
        if (patience < never)
            ticket->timer = schedule(m_now + patience, Phase::Timeout, ticket->step->other, ticket->process);
        notice(TraceEvent::Kind::Waiting, ticket->process, ticket->step->site);
    }
    /// Takes it from `line`, and returns its process.
    Process* endWait(Ticket* ticket, TicketList& line);
    void discard(Ticket* ticket) { m_tickets.give(ticket); }
    void discard(Process* process) { m_processes.give(process); }
    /// What the process holds, which from now on is something.
    Holdings& openHoldings(Process* process);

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
        if (const Classes* classes = step.site->classes) [[unlikely]]
            ticket->classQueue = classes->of(process).probe.queue;
        return process->ticket = ticket;
    }

    void notice(TraceEvent::Kind kind, const Process* process, const Site* site) {
        if (m_observer) [[unlikely]]
            m_observer->notice(kind, m_now, process, *site);
    }
    void change(TimeAverage* meter, double by) const {
        if (meter)
            meter->change(m_now, by);
    }

    void add(Sum* meter, double amount = 1) const {
        if (meter)
            meter->add(m_now, amount);
    }
    /// The time from `since` to now.
    void observe(Observations* meter, double since) const {
        if (meter)
            meter->add(m_now - since, since);
    }
    /// `process` is null for places that were preempted, whose holder is elsewhere.
    void measureQueue(const Site& site, Process* process, int by) {
        change(site.station->probe.queue, by);
        change(site.probe.queue, by);
        if (site.queueSlot) [[unlikely]]
            publish(site.queueSlot, m_globals[site.queueSlot] + by);
        if (process && m_network->measuresBlocking)
            measureBlocking(process, by);
    }
    void countQueue(const Ticket& ticket, int by) {
        const Site& site = *ticket.step->site;
        site.station->markArrival(m_now);
        site.station->queued += by;
        if (!site.station->isMeasured)
            return;
        measureQueue(site, ticket.holdings && ticket.hasStarted ? nullptr : ticket.process, by);
        change(ticket.classQueue, by);
    }
    void measureWait(const Site& site, const Process* process, double since) const {
        observe(site.station->probe.waiting, since);
        observe(site.probe.waiting, since);
        if (site.classes) [[unlikely]]
            observe(site.classes->of(process).probe.waiting, since);
    }
    void measureCompletion(const Station& station, double since) const {
        change(station.probe.population, -1);
        observe(station.probe.turnaround, since);
        add(station.probe.count);
    }
    void measureLoss(const Site& site, const Process* process) const {
        change(site.station->probe.population, -1);
        add(site.station->probe.lost);
        add(site.probe.lost);
        if (site.classes)
            add(site.classes->of(process).probe.lost);
    }

private:
    void checkpoint(const Step& step);
    void sampleQueues();
    bool hasEmptied() const { return m_network->endsWhenEmpty && m_open == 0; }
    [[gnu::cold]] std::size_t oddPosition(double index, std::size_t count, const QString& name, const Site* site) const;
    /// 0 for the round-off of a difference of two times that are one instant. Any other is a fault.
    [[gnu::cold]] double oddDuration(const Site* site, double value) const;
    [[gnu::always_inline]] double evaluate(const Formula& formula, const double* locals) {
        m_formula = &formula;
        m_inputs.locals = locals;
        m_inputs.time = m_now;
        m_inputs.random = formula.random;
        const double value = formula.program.evaluate(m_inputs);
        if (!formula.scaled)
            return value;
        if (!(value >= 0 && value < never)) [[unlikely]]
            checkScale(formula, value);
        return value * formula.scaled->next();
    }
    [[gnu::cold]] void checkScale(const Formula& formula, double value) const;
    /// Does `work`, and names the place of a program's fault.
    template <class Work> void namingFaults(const Work& work);
    void reset(Seed seed, const std::stop_token& stop);
    Process* spawnAtPeak(const Site* site);
    void abandon(const Step& step, Holdings* holdings);
    void measureBlocking(Process* process, int by) const;

    void runEvents(double until);
    const Step* execute(const Step& step, Process*& process);
    const Step* serve(const Step& step, Process* process);
    const Step* leave(const Step& step, Process* process);
    void measureArrival(PlainServer& server, const Site& site, Process* queued);
    void measureDeparture(PlainServer& server, const Process* process, Process* successor);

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
    double* m_others = nullptr;
    ProgramInputs m_inputs;
    /// The last that was worked out.
    const Formula* m_formula = nullptr;
    Pool<Process> m_processes;
    Pool<Ticket> m_tickets;
    Pool<Holdings> m_holdings;
    Observer* m_observer = nullptr;

    Seed m_seed = 0;
    std::stop_token m_stop;
    double m_warmUp = 0, m_end = 0, m_longestPeriod = 0;
    bool m_isWarm = false;
    std::int64_t m_open = 0;
    double m_sampleInterval = 0;
    std::size_t m_samples = 0;
    double m_checkedAt = 0;
    long long m_stepsAtInstant = 0;
    /// The sink where a process ended, and the server whose places it still held.
    std::vector<std::pair<const Site*, const Site*>> m_abandoned;
};

} // namespace ridgeline::chain
