#pragma once

#include "core/chain/engine/Meters.h"
#include "core/chain/engine/Process.h"
#include "core/chain/engine/Value.h"

namespace ridgeline::chain {

class Engine;
class Outlook;
struct Classes;
struct Station;

/// The global in which a service leaves its result.
inline constexpr std::size_t resultSlot = 0;

/// The steps that are in every model's inner loop are a switch. All others are an Action.
enum class Code : std::uint8_t {
    /// Only while compiling.
    Pass,
    Act,
    // The flow of a process. An arrival's subject is the number that may still come.
    Arrive,
    SetLocal,
    SetOwn,
    SetGlobal,
    Notify,
    If,
    Loop,
    Call,
    Return,
    End,
    Delay,
    /// Among Ways, by the index that is its value.
    Choose,
    // At a PlainServer.
    Serve,
    Served,
    // Measuring and tracing.
    Stamp,
    Observe,
    Change,
    Track,
    Add,
    Trace,
};

/// What a step of a kind's own does.
struct Action {
    /// Returns the step that comes next, for whichever process is then in `process`; null where none goes on now.
    const Step* (*run)(Engine&, const Step&, Process*& process);
    /// Tells the outlook what a process that comes here may bring about, and returns whether it can get on to `next`.
    /// It is asked again for as long as it says no. Without it, a process can.
    bool (*foresee)(Outlook&, const Step&) = nullptr;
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
    const Action* action = nullptr;

    template <class Subject> Subject& on() const { return *static_cast<Subject*>(subject); }
};

/// Where a process can go on at one step, such as to each copy of a unit.
struct Ways {
    std::vector<const Step*> rows;
    /// What the index is into, for a fault.
    QString name;
    /// The choice comes after the releases of its instant.
    bool yields = false;
    /// The attribute that gets the number of the way.
    std::optional<std::size_t> chosenSlot;

    /// Set where that attribute is the class of the process.
    const Site* classSite = nullptr;

    void noteChosen(Engine& engine, Process* process, std::size_t way) const {
        if (!chosenSlot)
            return;
        process->locals[*chosenSlot] = static_cast<double>(static_cast<std::int64_t>(way) + 1);
        if (classSite) [[unlikely]]
            followChoice(engine, process);
    }
    /// It is in Classes.cpp.
    void followChoice(Engine& engine, Process* process) const;
};

inline const Step* pastPasses(const Step* step) {
    while (step && step->code == Code::Pass)
        step = step->next;
    return step;
}

namespace member {

template <class Result, class Subject, class... Arguments> Subject* subjectOf(Result (Subject::*)(Arguments...));

template <auto function> const Step* run(Engine& /*engine*/, const Step& step, Process*& process) {
    auto& subject = *static_cast<decltype(subjectOf(function))>(step.subject);
    if constexpr (requires { (subject.*function)(); }) {
        (subject.*function)();
        return step.next;
    } else {
        return (subject.*function)(step, process);
    }
}

template <auto function> bool foresee(Outlook& outlook, const Step& step) {
    if constexpr (std::is_null_pointer_v<decltype(function)>)
        return true;
    else
        return (static_cast<decltype(subjectOf(function))>(step.subject)->*function)(outlook, step);
}

} // namespace member

/// The action that calls member functions of the step's subject. `run` takes the step and the process, or nothing.
template <auto run, auto foresee = nullptr>
inline constexpr Action actionOf{member::run<run>, member::foresee<foresee>};

/// What a process carries while it is in one chain or service, so that a census can tell how long it has been there.
struct Visit {
    /// The slots for when it came into the chain and into its present element, and for the batches that it carries.
    std::optional<std::uint32_t> began, entered, riders;
    /// In a service, the slot with the step that called it.
    std::optional<std::uint32_t> caller;
    /// Of this chain, and of what it counts toward: a service's unit, or the whole model.
    Probe own, outer;
    const Classes* classes = nullptr;
    /// Where those go on whom its processes have taken along.
    std::vector<const Step*> takenGoOn;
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
    const Classes* classes = nullptr;
    /// Of a call.
    Value priority, kind;
    std::optional<Value> patience;
    QString path, instance, chain, element;

    /// In Network::sites.
    std::size_t index = 0;
    /// A call of several units has a site for each, beside its own. This is that one; null in any other.
    const Site* origin = nullptr;
    /// Where expressions read how many wait here; 0 where none does.
    std::uint32_t queueSlot = 0;
    /// Null for a unit.
    const Visit* visit = nullptr;
    std::vector<RunningTime> running;
    /// The readings that a backlog here distorts.
    std::vector<int> distorts;

    const Site* whole() const { return origin ? origin : this; }
};

/// A step that is due at this instant whenever something has changed, but not twice at once.
struct Watcher {
    Step step;
    Phase phase = Phase::Release;
    bool isPending = false;
    /// Those that it hears of.
    std::vector<std::size_t> globals;
    /// In place of scheduling the step, where its subject does that itself.
    void (*onChange)(Watcher&) = nullptr;
};

} // namespace ridgeline::chain
