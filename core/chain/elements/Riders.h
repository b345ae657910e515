#pragma once

#include "core/chain/engine/Engine.h"

namespace ridgeline::chain {

/// The first of a batch goes on for all. Its slot Visit::riders holds a stack of tickets: for each batch that it
/// carries, those of its riders and then its own. This lets the riders of the last batch go, or those of all, at the
/// step's `other`.
template <bool ofAllBatches> const Step* releaseRiders(Engine& engine, const Step& step, Process*& process) {
    double& stack = process->own()[step.slot];
    while (auto* ticket = std::bit_cast<Ticket*>(stack)) {
        stack = std::bit_cast<double>(ticket->next);
        Process* member = ticket->process;
        engine.discard(ticket);
        if (member != process)
            engine.wake(member, step.other);
        else if (!ofAllBatches)
            break;
    }
    return step.next;
}

template <bool ofAllBatches> inline constexpr Action ridersGo{releaseRiders<ofAllBatches>};

} // namespace ridgeline::chain
