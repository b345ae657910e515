#pragma once

#include "core/chain/engine/Process.h"
#include "core/chain/engine/TraceEvent.h"
#include "core/model/Activity.h"

namespace ridgeline::chain {

/// Hears what happens in a traced network. Each function may throw Halt.
class Observer {
public:
    virtual ~Observer() = default;

    /// `process` is null for what concerns a unit alone.
    virtual void notice(TraceEvent::Kind kind, double time, const Process* process, const Site& site) = 0;
    /// From now until it next enters an element, `rider` goes where `carrier` does.
    virtual void carry(double /*time*/, const Process& /*rider*/, const Process& /*carrier*/) {}

    // Of a server. `place` counts from 0, where the server tells its places apart.
    /// What the places of that ticket do from now on; None where it has lost them, or given them back.
    virtual void occupy(double /*time*/, const Site& /*unit*/, std::optional<std::size_t> /*place*/,
                        const Ticket& /*ticket*/, Activity /*activity*/) {}
    /// Without a place, the whole server goes down. With None it is back.
    virtual void goDown(double /*time*/, const Site& /*unit*/, std::optional<std::size_t> /*place*/,
                        Activity /*cause*/) {}
    /// It has so many places on duty from now on. A server without a limit never says.
    virtual void staff(double /*time*/, const Site& /*unit*/, double /*places*/) {}
};

} // namespace ridgeline::chain
