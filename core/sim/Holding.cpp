#include "core/sim/Engine.h"

namespace ridgeline::sim {

Custody*& Engine::custodyOf(Process* process) {
    while (process->parent)
        process = process->parent;
    return process->custody;
}

void Engine::release(const Step& step, Process* process) {
    auto& server = step.on<Server>();
    const double places = whole(evaluate(step.value, process->locals), 0, step.site);
    double left = places;
    if (Custody* custody = custodyOf(process))
        for (Ticket** link = &custody->held; *link && left > 0;) {
            Ticket* ticket = *link;
            const double part = ticket->step->subject == &server ? std::min(left, ticket->places) : 0;
            if (part == ticket->places)
                *link = ticket->nextHeld;
            else
                link = &ticket->nextHeld;
            if (part > 0)
                giveBack(server, ticket, part);
            left -= part;
        }
    if (left > 0)
        fail(step.site, Message::tr("The process releases %1 of %2, but holds only %3.")
                            .arg(places)
                            .arg(server.site->path)
                            .arg(places - left));
    admit(server);
}

void Engine::giveBack(Server& server, Ticket* ticket, double places) {
    ticket->places -= places;
    change(ticket->custody->waiting > 0 ? server.probe.blocked : nullptr, -places);
    if (!ticket->isQueued)
        server.busy -= places;
    if (ticket->places > 0)
        return;
    if (ticket->isQueued)
        dequeue(server, ticket);
    else
        server.active.remove(ticket);
    if (ticket->isInterrupted)
        unpause(*ticket->custody);
    server.load -= 1;
    measureCompletion(server, ticket->since);
    m_tickets.give(ticket);
}

/// Places that were never released stay busy, without a ticket.
void Engine::abandon(const Step& step, Custody* custody) {
    while (Ticket* ticket = custody->held) {
        custody->held = ticket->nextHeld;
        auto& server = ticket->step->on<Server>();
        if (const std::pair where(step.site, server.site); std::ranges::count(m_abandoned, where) == 0)
            m_abandoned.push_back(where);
        if (ticket->isQueued) {
            giveBack(server, ticket, ticket->places);
            notify(server.settle);
        } else {
            server.active.remove(ticket);
            m_tickets.give(ticket);
        }
    }
    m_custodies.give(custody);
}

/// Places are blocked while their holder, or a branch of it, stands in a queue.
void Engine::measureBlocking(Process* process, int by) const {
    Custody* custody = custodyOf(process);
    // A branch may have begun to wait before another seized anything.
    if (!custody || custody->waiting + by < 0)
        return;
    custody->waiting += by;
    if (custody->waiting == (by > 0 ? 1 : 0))
        for (const Ticket* held = custody->held; held; held = held->nextHeld)
            change(held->step->on<Server>().probe.blocked, by * held->places);
}

void Engine::pause(Custody& custody) const {
    if (custody.interruptions++ == 0)
        custody.pausedSince = m_now;
}

void Engine::unpause(Custody& custody) {
    custody.pausedBefore = custody.paused(m_now);
    custody.pausedSince = m_now;
    if (--custody.interruptions > 0)
        return;
    for (Process* process = std::exchange(custody.parked, nullptr); process; process = process->next) {
        process->amount = custody.pausedBefore;
        wake(process, process->step);
    }
}

const Step* Engine::gate(const Step& step, Process* process) {
    Custody* custody = custodyOf(process);
    if (!custody || custody->interruptions == 0)
        return step.next;
    Process** end = &custody->parked;
    while (*end)
        end = &(*end)->next;
    *end = process;
    process->next = nullptr;
    process->step = &step;
    return nullptr;
}

/// An interruption does not move the end of a delay. The time that was lost is made up when that end comes.
void Engine::pausableDelay(const Step& step, Process* process) {
    const Custody* custody = custodyOf(process);
    process->amount = custody ? custody->paused(m_now) : 0;
    process->since = 0;
    process->step = &step;
    notice(Kind::Started, process, step.site);
    schedule(m_now + duration(step.value, step.site, process->locals), Phase::Release, step.next, process);
}

const Step* Engine::makeUp(const Step& step, Process* process) {
    const Custody* custody = custodyOf(process);
    const double paused = custody ? custody->paused(m_now) : 0;
    process->since += paused - std::exchange(process->amount, paused);
    if (process->since <= 0)
        return step.next;
    if (gate(step, process))
        schedule(m_now + std::exchange(process->since, 0), Phase::Release, &step, process);
    return nullptr;
}

} // namespace ridgeline::sim
