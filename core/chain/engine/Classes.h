#pragma once

#include "core/chain/engine/Step.h"

namespace ridgeline::chain {

/// The meters of a chain or of an element for each class of processes that is asked for. Its functions are steps.
struct Classes {
    struct Meters {
        double value = 0;
        Probe probe;
        Sum* charge = nullptr;
        /// Of a tally.
        Observations* recorded = nullptr;
        /// The readings that a backlog of this class here distorts.
        std::vector<int> distorts;
    };

    std::vector<Meters> all;
    /// The slots of the attribute that decides, and of the class that a process's stay is counted in. For an element
    /// the second is there only where stays are measured; it is then a process's own.
    std::uint32_t attribute = 0;
    std::optional<std::uint32_t> counted;

    /// Without meters for a class that nobody asks for.
    const Meters& of(double value) const {
        static const Meters none;
        const auto found = std::ranges::find(all, value, &Meters::value);
        return found == all.end() ? none : *found;
    }
    const Meters& of(const Process* process) const { return of(process->locals[attribute]); }

    /// Of an element. `leave` ends the stay, and `observe` records how long it took.
    void enter(Engine& engine, Process* process) const;
    void leave(Engine& engine, Process* process) const;
    void observe(Engine& engine, const Process* process, double since) const;
    void count(Engine& engine, const Process* process, double cost) const;
    /// Of a chain. `follow` comes after each change of the attribute.
    void begin(Engine& engine, Process* process) const;
    void follow(Engine& engine, Process* process) const;
    void end(Engine& engine, Process* process) const;
};

/// The step for one of those functions. A time is read from the step's slot, and a cost from its value.
extern const Action enterClass, leaveClass, observeClass, countClass, beginClass, followClass, endClass;

} // namespace ridgeline::chain
