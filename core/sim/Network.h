#pragma once

#include "core/model/Outputs.h"
#include "core/model/chain/Language.h"
#include "core/sim/Instants.h"
#include "core/sim/Meters.h"
#include "core/sim/Process.h"

#include <functional>

/// A process-chain model compiled for one point: unit types unfolded, names turned into addresses, and each element
/// into a few steps. It also holds the state of the units, which the engine sets up for each replication.
namespace ridgeline::sim {

using chain::Discipline;
struct Site;
struct Station;

/// One place's random numbers. They depend on the replication's seed and on the place's name alone.
struct Stream {
    std::uint64_t key = 0;
    Random random;
};

/// Drawing in blocks keeps the samplers' branches out of the event loop.
struct Draws {
    static constexpr std::size_t blockSize = 64;
    std::size_t used = blockSize;
    std::array<double, blockSize> block;
    Sampler sampler;
    Stream* stream;

    [[gnu::always_inline]] double next() {
        if (used == blockSize) [[unlikely]] {
            sampler.fill(stream->random, block);
            used = 0;
        }
        return block[used++];
    }
};

struct Formula {
    Program program;
    Stream* stream;
    const Site* site;
};

/// An expression in its quickest form.
struct Value {
    enum class Kind : std::uint8_t { Constant, Local, Global, Drawn, Formula };
    Kind kind = Kind::Constant;
    /// No value comes up again and again, but for whole numbers.
    bool isScattered = false;
    std::uint32_t slot = 0;
    union {
        double constant = 0;
        Draws* draws;
        const sim::Formula* formula;
    };

    static Value of(double constant) {
        Value value;
        value.constant = constant;
        return value;
    }
    static Value global(std::size_t slot) { return {Kind::Global, false, static_cast<std::uint32_t>(slot), {}}; }
    bool isConstant() const { return kind == Kind::Constant; }
};

/// The global in which a service leaves its result.
inline constexpr std::size_t resultSlot = 0;

enum class Code : std::uint8_t {
    /// Only while compiling.
    Pass,
    // The flow of a process.
    Arrive,
    Emit,
    SetLocal,
    SetOwn,
    SetGlobal,
    Notify,
    If,
    Choose,
    NoCase,
    Loop,
    Call,
    Return,
    Fork,
    Join,
    End,
    Delay,
    // For a process that can lose seized places: the start and the end of a delay, and the stop before a request.
    PausableDelay,
    MakeUp,
    Gate,
    // A plain server.
    Serve,
    Served,
    // Any other server.
    Request,
    Finish,
    Seize,
    Release,
    Settle,
    Adjust,
    Shift,
    OutageDue,
    Restore,
    // Counters, conditions and batches.
    Alter,
    AlterOrSkip,
    Retry,
    Wait,
    Recheck,
    Gather,
    Dispatch,
    Split,
    Disband,
    GiveUp,
    // Measuring and tracing.
    Stamp,
    Observe,
    Record,
    Change,
    Track,
    Add,
    Trace,
};

struct Step {
    Code code = Code::Pass;
    std::uint32_t slot = 0;
    const Step* next = nullptr;
    void* subject = nullptr;
    Value value;
    /// The second way on: where a condition holds, after a time-out, or back from a call.
    const Step* other = nullptr;
    const Site* site = nullptr;

    template <class Subject> Subject& on() const { return *static_cast<Subject*>(subject); }
};

/// What a process carries while it is in one chain or service, so that a census can tell how long it has been there.
struct Visit {
    /// The slots for when it came into the chain and into its present element, and for the batches that it carries.
    std::optional<std::uint32_t> began, entered, riders;
    /// In a service, the slot with the step that called it.
    std::optional<std::uint32_t> caller;
    /// Of this chain, and of what it counts toward: a service's unit, or the whole model.
    Probe own, outer;
    /// The readings that a backlog anywhere in it distorts.
    std::vector<int> distorts;
};

/// A time that a sink or a tally further on may record, and the slot that has its start.
struct RunningTime {
    Observations* meter;
    std::uint32_t start;
};

/// An element in one instance, or a unit: what messages and traces name.
struct Site {
    Probe probe;
    Station* station = nullptr;
    Value priority;
    std::optional<Value> patience;
    /// For a counter.
    std::vector<Value> changes;
    QString path, instance, chain, element;

    /// In Network::sites.
    std::size_t index = 0;
    /// Null for a unit.
    const Visit* visit = nullptr;
    std::vector<RunningTime> running;
    /// The readings that a backlog here distorts.
    std::vector<int> distorts;
};

/// A step that is due at this instant whenever something has changed, but not twice at once.
struct Watcher {
    Step step;
    Phase phase = Phase::Release;
    bool isPending = false;
};

/// Where processes can wait.
struct Station {
    enum class Kind : std::uint8_t { Server, Counter, Condition, Gathering, Constructed };
    explicit Station(Kind what) : kind(what) {}

    Kind kind;
    /// It or one of its callers has a meter.
    bool isMeasured = false;
    int queued = 0;
    /// Where expressions read its state: the queue, then the busy places or the levels. 0 where none does.
    std::uint32_t stateSlot = 0;
    Probe probe;
    const Site* site = nullptr;
    /// When its queue was last empty, and a spare for a store that needs no branch.
    std::array<double, 2> clearedAt{};
    /// Its backlog at even steps of time.
    std::vector<int> history;

    void markArrival(double now) { clearedAt[queued != 0 ? 1 : 0] = now; }
};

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

struct Server : Station {
    Server() : Station(Kind::Server) {}

    /// A plain server takes only requests, first come first served, at one speed and one capacity. It needs no tickets.
    bool isPlain = true;
    /// The speed can change. All jobs in service advance alike, so they share one measure of progress and one timer.
    bool isPaced = false;
    Discipline discipline = Discipline::Fifo;
    double busy = 0;
    /// How many places may be busy.
    double limit = 0;
    double speed = 1;
    Process* firstWaiting = nullptr;
    Process** waitingEnd = nullptr;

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
    double busyRate = 0, idleRate = 0;
    Shifts* shifts = nullptr;
    Outage* failure = nullptr;
    Outage* maintenance = nullptr;
    Stream* lottery = nullptr;
    Watcher settle, adjust;

    bool ranks() const { return discipline == Discipline::Priority || discipline == Discipline::Preemptive; }
    bool isOpen() const { return !down && !isMaintenanceDue; }
    /// Where those in service slow each other down, an overload shows in their number and not in the queue.
    int sharers() const {
        const double unhindered = discipline == Discipline::Sharing ? shared : speedVaries ? 1 : never;
        return static_cast<int>(std::max(0.0, busy - unhindered));
    }
};

struct Counter : Station {
    Counter() : Station(Kind::Counter) {}

    struct Component {
        double level = 0, lower = 0, upper = 0;
        /// The change that is being asked for.
        double change = 0;
        TimeAverage* meter = nullptr;
        std::optional<Value> lowerValue, upperValue, initialValue;

        bool fits(double by) const { return level + by >= lower && level + by <= upper; }
    };
    /// Those who wait for the same change. Only the first of each lane needs to be tried.
    struct Lane {
        std::vector<double> change;
        TicketList line;
    };
    std::vector<Component> components;
    std::vector<Lane> lanes;
    Watcher retry;
};

/// A `wait`.
struct Condition : Station {
    Condition() : Station(Kind::Condition) {}

    Value until;
    /// It reads attributes, so it may hold for one process and not for another.
    bool isPersonal = false;
    /// The globals that it reads.
    std::vector<std::size_t> watched;
    TicketList line;
    Watcher recheck;
    /// Of the pending recheck. It has the age of the process that it is for, so the oldest of all waits goes first.
    Timer timer = noTimer;
    Order turn = 0;
};

struct Gathering : Station {
    Gathering() : Station(Kind::Gathering) {}

    std::optional<std::size_t> sizeSlot;
    Step dispatch;
    double size = 0;
    TicketList line;
    Timer timer = noTimer;
};

struct Source {
    enum class Kind { Once, Every, Timetable, Rates };
    /// How many may still come.
    double left = 0;
    Kind kind = Kind::Once;
    const Step* step = nullptr;
    std::optional<Value> first, count, period;
    Value batch;
    Cells table;
    std::optional<qsizetype> countColumn;
    /// A column of the timetable, and the global that hands it to an attribute.
    std::vector<std::pair<qsizetype, std::size_t>> columns;

    double inBatch = 0;
    double offset = 0, length = never, cycle = 0;
    /// The arrivals to expect in one period of rates.
    double expected = 0;
    qsizetype row = 0;
};

/// The ways on from a fork, or from a branch with probabilities.
struct Ways {
    struct Way {
        Value value;
        bool isChance = false;
        const Step* next = nullptr;
    };
    std::vector<Way> ways;
    Stream* stream = nullptr;
};

/// A variable, or a parameter that is not constant.
struct Initial {
    std::size_t slot;
    Value value;
    const Site* site;
    TimeAverage* meter;
};

/// How one requested output is read off the meters.
struct Reading {
    OutputRequest request;
    /// Given the time that was measured.
    std::function<double(double)> value;
    /// Where it is made of single observations.
    Observations* observations = nullptr;
    /// It is their mean, a percentile or a share.
    bool isStatistic = false;
    /// Where it describes a level, and so assumes that this does not grow without end.
    const TimeAverage* level = nullptr;
    /// Of that level, like Station::history.
    std::vector<double> history;
};

/// Deques, as all these point to each other.
struct Network {
    std::deque<Step> steps;
    std::deque<Site> sites;
    std::deque<Visit> visits;
    std::deque<Stream> streams;
    std::deque<Draws> draws;
    std::deque<Formula> formulas;
    std::deque<Server> servers;
    std::deque<Shifts> shifts;
    std::deque<Outage> outages;
    std::deque<Counter> counters;
    std::deque<Condition> conditions;
    std::deque<Gathering> gatherings;
    std::deque<Station> constructed;
    std::deque<Source> sources;
    std::deque<Ways> ways;
    /// All that have a queue.
    std::vector<Station*> stations;

    std::vector<double> globals;
    /// For each global, who must hear of a change.
    std::vector<std::vector<Watcher*>> watchers;
    std::vector<Initial> initials;
    std::size_t processSlots = 0;
    Value warmUp, duration;
    const Site* site = nullptr;

    Meters meters;
    std::vector<Reading> readings;
    /// Some server's blocked places are measured.
    bool measuresBlocking = false;
    Instants instants;
};

/// `project` must be valid. With `isTraced`, processes report each move. Throws Error.
std::unique_ptr<Network> compileNetwork(const Project& project, const Point& point,
                                        const std::vector<OutputRequest>& requests, bool isTraced = false);

} // namespace ridgeline::sim
