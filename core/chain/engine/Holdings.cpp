#include "core/chain/engine/Holdings.h"

namespace ridgeline::chain {
namespace {

const Step* gate(Engine& /*engine*/, const Step& step, Process*& process) {
    Holdings* holdings = holdingsOf(process);
    if (!holdings || holdings->interruptions == 0)
        return step.next;
    Process** end = &holdings->parked;
    while (*end)
        end = &(*end)->next;
    *end = process;
    process->next = nullptr;
    process->step = &step;
    return nullptr;
}

/// An interruption does not move the end of a delay. The time that was lost is made up when that end comes.
const Step* pausableDelay(Engine& engine, const Step& step, Process*& process) {
    const Holdings* holdings = holdingsOf(process);
    process->amount = holdings ? holdings->paused(engine.now()) : 0;
    process->since = 0;
    process->step = &step;
    engine.notice(TraceEvent::Kind::Started, process, step.site);
    engine.schedule(engine.now() + engine.duration(step.value, step.site, process->locals), Phase::Release, step.next,
                    process);
    return nullptr;
}

const Step* makeUp(Engine& engine, const Step& step, Process*& process) {
    const Holdings* holdings = holdingsOf(process);
    const double paused = holdings ? holdings->paused(engine.now()) : 0;
    process->since += paused - std::exchange(process->amount, paused);
    if (process->since <= 0)
        return step.next;
    if (gate(engine, step, process))
        engine.schedule(engine.now() + std::exchange(process->since, 0), Phase::Release, &step, process);
    return nullptr;
}

} // namespace

const Action gateAction{gate}, pausableDelayAction{pausableDelay}, makeUpAction{makeUp};

void pause(const Engine& engine, Holdings& holdings) {
    if (holdings.interruptions++ == 0)
        holdings.pausedSince = engine.now();
}

void unpause(Engine& engine, Holdings& holdings) {
    holdings.pausedBefore = holdings.paused(engine.now());
    holdings.pausedSince = engine.now();
    if (--holdings.interruptions > 0)
        return;
    for (Process* process = std::exchange(holdings.parked, nullptr); process; process = process->next) {
        process->amount = holdings.pausedBefore;
        engine.wake(process, process->step);
    }
}

Holdings& Engine::openHoldings(Process* process) {
    while (process->parent)
        process = process->parent;
    if (!process->holdings)
        *(process->holdings = m_holdings.take()) = {.owner = process};
    return *process->holdings;
}

void Engine::abandon(const Step& step, Holdings* holdings) {
    while (Ticket* ticket = holdings->held) {
        holdings->held = ticket->nextHeld;
        Station& station = *ticket->step->site->station;
        if (const std::pair where(step.site, station.site); std::ranges::count(m_abandoned, where) == 0)
            m_abandoned.push_back(where);
        station.abandon(ticket, *step.site);
    }
    m_holdings.give(holdings);
}

/// Places are blocked while their holder, or a branch of it, stands in a queue.
void Engine::measureBlocking(Process* process, int by) const {
    Holdings* holdings = holdingsOf(process);
    // A branch may have begun to wait before another seized anything.
    if (!holdings || holdings->waiting + by < 0)
        return;
    holdings->waiting += by;
    if (holdings->waiting == (by > 0 ? 1 : 0))
        for (const Ticket* held = holdings->held; held; held = held->nextHeld)
            change(held->step->site->station->blocked, by * held->places);
}

} // namespace ridgeline::chain
