#pragma once

#include "core/chain/engine/Engine.h"

/// The first of a batch goes on for all, and so does a process that has taken others along. Its slot Visit::riders
/// holds a stack of tickets: for each batch that it carries, those of its riders and then its own.
namespace ridgeline::chain {

/// These let the riders of the last batch go, or those of all. The step's slot has the stack. Those who were gathered
/// go on at its `other`, and those who were taken at their ticket's step.
extern const Action splitAction, endRidersAction;

/// Adds those in `taken` to the last batch of `taker`, which becomes a new one unless it was taken too.
void takeAlong(Engine& engine, const Step& step, Process* taker, const TicketList& taken);

} // namespace ridgeline::chain
