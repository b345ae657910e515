#include "core/sim/Engine.h"

namespace ridgeline::sim {
namespace {

Ticket* nextInQueue(const Server& server) {
    if (server.ranks())
        return server.ranked.first();
    if (server.lottery)
        return server.crowd.at(server.lottery->random.below(server.crowd.size()));
    return server.discipline == Discipline::Lifo ? server.line.last : server.line.first;
}

} // namespace

void Engine::startServer(Server& server) {
    server.busy = server.load = server.shared = 0;
    server.firstWaiting = nullptr;
    server.waitingEnd = &server.firstWaiting;
    server.line = server.active = {};
    server.ranked.clear();
    server.crowd.clear();
    server.paced.clear();
    server.progress = server.progressSince = 0;
    server.nextDue = server.crowdedSince = never;
    server.timer = noTimer;
    server.down = nullptr;
    server.isMaintenanceDue = server.settle.isPending = server.adjust.isPending = false;
    server.busyRate = number(server.busyCost, server.site);
    server.idleRate = number(server.idleCost, server.site);
    server.speed = server.isPaced ? 0 : server.speedValue.constant;
    setCapacity(server, server.capacityValue);
    if (server.shifts)
        startShifts(server);
    for (Outage* outage : {server.failure, server.maintenance})
        if (outage) {
            outage->timer = noTimer;
            outage->clock = duration(outage->after, server.site);
        }
    update(server);
}

const Step* Engine::request(const Step& step, Process* process) {
    auto& server = step.on<Server>();
    const Site& site = *step.site;
    const bool isSeize = step.code == Code::Seize;
    const double amount =
        isSeize ? whole(evaluate(step.value, process->locals), 0, &site) : duration(step.value, &site, process->locals);
    const double priority = number(site.priority, &site, process->locals);
    const double longestWait = patience(site, process);
    if (isSeize && amount == 0)
        return step.next;

    Ticket* ticket = newTicket(step, process);
    ticket->priority = priority;
    if (isSeize) {
        Custody*& custody = custodyOf(process);
        if (!custody) {
            custody = m_custodies.take();
            *custody = {.owner = process};
            while (custody->owner->parent)
                custody->owner = custody->owner->parent;
        }
        ticket->custody = custody;
        ticket->places = amount;
    } else {
        ticket->work = server.isPaced ? amount : amount / server.speed;
    }
    server.load += 1;
    change(server.probe.population, 1);

    if (server.queued == 0 && server.isOpen() && server.busy + ticket->places <= server.limit) {
        begin(server, ticket);
        update(server);
        return isSeize ? step.next : nullptr;
    }
    enqueue(server, ticket);
    beginWait(ticket, longestWait);
    admit(server);
    return nullptr;
}

void Engine::finish(const Step& step, Process* process) {
    auto& server = step.on<Server>();
    Ticket* ticket = std::exchange(process->ticket, nullptr);
    if (server.isPaced) {
        server.timer = noTimer;
        server.paced.remove(ticket);
    }
    server.active.remove(ticket);
    server.busy -= 1;
    server.load -= 1;
    if (server.isMeasured)
        measureCompletion(server, ticket->since);
    m_tickets.give(ticket);
    admit(server);
}

/// Serves from the queue until its first does not fit: under no discipline does a smaller request overtake.
void Engine::admit(Server& server) {
    const bool preempts = server.discipline == Discipline::Preemptive;
    while (server.queued > 0 && server.isOpen() && (server.busy < server.limit || preempts)) {
        Ticket* ticket = nextInQueue(server);
        if (server.busy + ticket->places > server.limit && !(preempts && preemptFor(server, ticket)))
            break;
        dequeue(server, ticket);
        // In a long queue, the records of those who come next have left the cache.
        if (const Ticket* next = server.queued > 1000 ? ticket->next : nullptr) {
            prefetch(next->process);
            prefetch(next->next);
            m_events.prefetch(next->timer);
        }
        const bool isNewHolder = ticket->custody && !ticket->hasStarted;
        begin(server, ticket);
        if (isNewHolder)
            wake(ticket->process, ticket->step->next);
    }
    update(server);
}

void Engine::begin(Server& server, Ticket* ticket) {
    server.busy += ticket->places;
    server.active.append(ticket);
    if (std::exchange(ticket->hasStarted, true)) {
        resume(server, ticket);
    } else {
        cancel(ticket->timer);
        if (server.isMeasured)
            measureWait(*ticket->step->site, ticket->since);
        if (ticket->custody) {
            ticket->nextHeld = std::exchange(ticket->custody->held, ticket);
            change(ticket->custody->waiting > 0 ? server.probe.blocked : nullptr, ticket->places);
            ticket->process->ticket = nullptr;
            return notice(Kind::Started, ticket->process, ticket->step->site);
        }
        resume(server, ticket);
    }
    if (ticket->custody)
        notice(Kind::UnitChanged, nullptr, server.site);
    else
        notice(Kind::Started, ticket->process, ticket->step->site);
}

void Engine::enqueue(Server& server, Ticket* ticket) {
    ticket->isQueued = true;
    if (server.ranks())
        server.ranked.insert(ticket);
    else if (server.lottery)
        server.crowd.insert(0, ticket);
    else
        server.line.append(ticket);
    countQueue(*ticket, 1);
}

void Engine::dequeue(Server& server, Ticket* ticket) {
    ticket->isQueued = false;
    if (server.ranks())
        server.ranked.remove(ticket);
    else if (server.lottery)
        server.crowd.remove(ticket);
    else
        server.line.remove(ticket);
    countQueue(*ticket, -1);
}

/// Sends jobs of lower priority back to the queue, the lowest and latest first, if that makes enough room.
bool Engine::preemptFor(Server& server, const Ticket* ticket) {
    const Custody* own = ticket->custody ? ticket->custody : custodyOf(ticket->process);
    const auto canYield = [&](const Ticket* other) {
        return other->priority < ticket->priority && (!own || other->custody != own) && !isFinishing(server, other);
    };
    double room = server.limit - server.busy;
    for (const Ticket* other = server.active.first; other; other = other->next)
        room += canYield(other) ? other->places : 0;
    if (room < ticket->places)
        return false;
    while (server.busy + ticket->places > server.limit) {
        Ticket* victim = nullptr;
        for (Ticket* other = server.active.last; other; other = other->previous)
            if (canYield(other) && (!victim || other->priority < victim->priority))
                victim = other;
        interrupt(server, victim);
        server.active.remove(victim);
        server.busy -= victim->places;
        enqueue(server, victim);
        if (victim->custody)
            notice(Kind::UnitChanged, nullptr, server.site);
        else
            notice(Kind::Waiting, victim->process, victim->step->site);
    }
    return true;
}

void Engine::interrupt(Server& server, Ticket* ticket) {
    ticket->isInterrupted = true;
    if (ticket->custody)
        return pause(*ticket->custody);
    ticket->work = ticket->due - workClock(server);
    if (server.isPaced)
        server.paced.remove(ticket);
    cancel(ticket->timer);
}

void Engine::resume(Server& server, Ticket* ticket) {
    ticket->isInterrupted = false;
    if (ticket->custody)
        return unpause(*ticket->custody);
    ticket->due = workClock(server) + ticket->work;
    if (server.isPaced)
        server.paced.insert(ticket->due, ticket);
    else
        ticket->timer = schedule(ticket->due, Phase::Release, ticket->step->next, ticket->process);
}

double Engine::workClock(const Server& server) const {
    if (!server.isPaced)
        return m_now;
    // Rounding must not leave a sliver of the job that is due now.
    return m_instants.endOf(m_now) >= server.nextDue ? server.nextProgress
                                                     : server.progress + server.speed * (m_now - server.progressSince);
}

bool Engine::isFinishing(const Server& server, const Ticket* ticket) const {
    return !ticket->custody && ticket->due <= m_instants.endOf(workClock(server));
}

void Engine::repace(Server& server) {
    server.progress = server.paced.size() == 0 ? 0 : workClock(server);
    server.progressSince = m_now;
    server.crowdedSince = server.sharers() > 0 ? std::min(server.crowdedSince, m_now) : never;
    server.speed = 0;
    server.nextDue = never;
    cancel(server.timer);
    if (server.paced.size() == 0)
        return;
    server.speed = number(server.speedValue, server.site, &server.load);
    if (server.speed < 0 || server.speed == never)
        fail(server.site, Message::tr("The speed must be 0 or more, and finite, but it is %1.").arg(server.speed));
    if (server.discipline == Discipline::Sharing && server.busy > server.shared)
        server.speed = server.speed * server.shared / server.busy;
    const Ticket* first = server.paced.at(0);
    const double left = first->due - server.progress;
    if (left > 0 && server.speed == 0)
        return;
    server.nextProgress = std::max(first->due, server.progress);
    server.nextDue = left > 0 ? m_now + left / server.speed : m_now;
    server.timer = schedule(server.nextDue, Phase::Release, first->step->next, first->process);
}

/// After any change.
void Engine::update(Server& server) {
    if (server.failure || server.maintenance) {
        if (server.isMaintenanceDue && !server.down && server.busy == 0)
            goDown(*server.maintenance);
        runClocks(server);
    }
    if (server.isPaced)
        repace(server);
    if (server.isMeasured)
        measureLevels(server);
    if (server.stateSlot) {
        publish(server.stateSlot, server.queued);
        publish(server.stateSlot + 1, server.busy);
    }
}

void Engine::measureLevels(const Server& server) const {
    const double working = server.down                                ? 0
                           : server.discipline == Discipline::Sharing ? std::min(server.busy, server.shared)
                                                                      : server.busy;
    const auto set = [this](TimeAverage* meter, double value) {
        if (meter && meter->value != value)
            meter->set(m_now, value);
    };
    set(server.probe.busy, working);
    set(server.probe.available, server.down ? 0 : server.capacity);
    set(server.probe.idle, std::max(0.0, server.capacity - working));
    set(server.probe.up, server.down ? 0 : 1);
}

} // namespace ridgeline::sim
