#pragma once

#include "core/chain/engine/Engine.h"

/// Places that a process has seized. While it is without them, by a failure or by preemption, it is paused.
namespace ridgeline::chain {

/// Those of a process are those of all its branches.
inline Holdings*& holdingsOf(Process* process) {
    while (process->parent)
        process = process->parent;
    return process->holdings;
}

void pause(const Engine& engine, Holdings& holdings);
void unpause(Engine& engine, Holdings& holdings);

/// Holds a process for as long as it is paused.
extern const Action gateAction;
/// The start and the end of a delay that can be paused.
extern const Action pausableDelayAction, makeUpAction;

} // namespace ridgeline::chain
