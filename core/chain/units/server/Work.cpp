#include "core/chain/engine/Holdings.h"
#include "core/chain/units/server/Server.h"

namespace ridgeline::chain {

Ticket* Server::nextInQueue() const {
    if (ranks())
        return ranked.first();
    if (lottery)
        return crowd.at(lottery->random.below(crowd.size()));
    return discipline == Discipline::Lifo ? line.last : line.first;
}

void Server::start() {
    busy = load = shared = 0;
    firstWaiting = nullptr;
    waitingEnd = &firstWaiting;
    line = active = {};
    ranked.clear();
    crowd.clear();
    paced.clear();
    progress = progressSince = 0;
    nextDue = crowdedSince = never;
    timer = noTimer;
    down = nullptr;
    isMaintenanceDue = settle.isPending = adjust.isPending = false;
    places.busyRate = engine->number(busyCost, site);
    places.idleRate = engine->number(idleCost, site);
    speed = isPaced ? 0 : speedValue.constant;
    setCapacity(capacityValue);
    vacant = allPlaces();
    if (shifts)
        startShifts();
    for (Outage* outage : {failure.get(), maintenance.get()})
        if (outage) {
            outage->timer = noTimer;
            outage->clock = engine->duration(outage->after, site);
        }
    update();
}

const Step* Server::ask(const Step& step, Process* process, bool isSeize) {
    if (engine->yields(step, process))
        return nullptr;
    const Site& caller = *step.site;

    const double amount = isSeize ? engine->whole(engine->evaluate(step.value, process->locals), 0, &caller)
                                  : engine->duration(step.value, &caller, process->locals);
    const double priority = engine->number(caller.priority, &caller, process->locals);
    const double longestWait = engine->patience(caller, process);
    if (isSeize && amount == 0)
        return step.next;

    Ticket* ticket = engine->newTicket(step, process);
    ticket->priority = priority;
    if (isSeize) {
        ticket->holdings = &engine->openHoldings(process);
        ticket->places = amount;
    } else {
        ticket->work = isPaced ? amount : amount / speed;
    }
    load += 1;
    engine->change(probe.population, 1);

    if (queued == 0 && isOpen() && busy + ticket->places <= limit) {
        begin(ticket);
        update();
        return isSeize ? step.next : nullptr;
    }
    enqueue(ticket);
    engine->beginWait(ticket, longestWait);
    admit();
    return nullptr;
}

const Step* Server::finish(const Step& step, Process*& process) {
    Ticket* ticket = std::exchange(process->ticket, nullptr);
    if (isPaced) {
        timer = noTimer;
        paced.remove(ticket);
    }
    active.remove(ticket);
    busy -= 1;
    load -= 1;
    if (isMeasured)
        engine->measureCompletion(*this, ticket->since);
    engine->discard(ticket);
    admit();
    return step.next;
}

/// Serves from the queue until its first does not fit: under no discipline does a smaller request overtake.
void Server::admit() {
    const bool preempts = discipline == Discipline::Preemptive;
    while (queued > 0 && isOpen() && (busy < limit || preempts)) {
        Ticket* ticket = nextInQueue();
        if (busy + ticket->places > limit && !(preempts && preemptFor(ticket)))
            break;
        dequeue(ticket);
        // In a long queue, the records of those who come next have left the cache.
        if (const Ticket* next = queued > 1000 ? ticket->next : nullptr) {
            prefetch(next->process);
            prefetch(next->next);
            engine->prefetch(next->timer);
        }
        const bool isNewHolder = ticket->holdings && !ticket->hasStarted;
        begin(ticket);
        if (isNewHolder)
            engine->wake(ticket->process, ticket->step->next);
    }
    update();
}

void Server::begin(Ticket* ticket) {
    busy += ticket->places;
    active.append(ticket);
    if (std::exchange(ticket->hasStarted, true)) {
        resume(ticket);
    } else {
        engine->cancel(ticket->timer);
        if (isMeasured)
            engine->measureWait(*ticket->step->site, ticket->since);
        if (ticket->holdings) {
            ticket->nextHeld = std::exchange(ticket->holdings->held, ticket);
            engine->change(ticket->holdings->waiting > 0 ? blocked : nullptr, ticket->places);
            ticket->process->ticket = nullptr;
            return engine->notice(TraceEvent::Kind::Started, ticket->process, ticket->step->site);
        }
        resume(ticket);
    }
    if (ticket->holdings)
        engine->notice(TraceEvent::Kind::UnitChanged, nullptr, site);
    else
        engine->notice(TraceEvent::Kind::Started, ticket->process, ticket->step->site);
}

void Server::enqueue(Ticket* ticket) {
    ticket->isQueued = true;
    if (ranks())
        ranked.insert(ticket);
    else if (lottery)
        crowd.insert(0, ticket);
    else
        line.append(ticket);
    engine->countQueue(*ticket, 1);
}

void Server::dequeue(Ticket* ticket) {
    ticket->isQueued = false;
    if (ranks())
        ranked.remove(ticket);
    else if (lottery)
        crowd.remove(ticket);
    else
        line.remove(ticket);
    engine->countQueue(*ticket, -1);
}

/// Sends jobs of lower priority back to the queue, the lowest and latest first, if that makes enough room.
bool Server::preemptFor(const Ticket* ticket) {
    const Holdings* own = ticket->holdings ? ticket->holdings : holdingsOf(ticket->process);
    const auto canYield = [&](const Ticket* other) {
        return other->priority < ticket->priority && (!own || other->holdings != own) && !isFinishing(other);
    };
    double room = limit - busy;
    for (const Ticket* other = active.first; other; other = other->next)
        room += canYield(other) ? other->places : 0;
    if (room < ticket->places)
        return false;
    while (busy + ticket->places > limit) {
        Ticket* victim = nullptr;
        for (Ticket* other = active.last; other; other = other->previous)
            if (canYield(other) && (!victim || other->priority < victim->priority))
                victim = other;
        interrupt(victim);
        active.remove(victim);
        busy -= victim->places;
        enqueue(victim);
        if (victim->holdings)
            engine->notice(TraceEvent::Kind::UnitChanged, nullptr, site);
        else
            engine->notice(TraceEvent::Kind::Waiting, victim->process, victim->step->site);
    }
    return true;
}

void Server::interrupt(Ticket* ticket) {
    ticket->isInterrupted = true;
    if (ticket->holdings)
        return pause(*engine, *ticket->holdings);
    ticket->work = ticket->due - workClock();
    if (isPaced)
        paced.remove(ticket);
    engine->cancel(ticket->timer);
}

void Server::resume(Ticket* ticket) {
    ticket->isInterrupted = false;
    if (ticket->holdings)
        return unpause(*engine, *ticket->holdings);
    ticket->due = workClock() + ticket->work;
    if (isPaced)
        paced.insert(ticket->due, ticket);
    else
        ticket->timer = engine->schedule(ticket->due, Phase::Release, ticket->step->next, ticket->process);
}

double Server::workClock() const {
    if (!isPaced)
        return engine->now();
    // Rounding must not leave a sliver of the job that is due now.
    return engine->endOfInstant(engine->now()) >= nextDue ? nextProgress
                                                          : progress + speed * (engine->now() - progressSince);
}

bool Server::isFinishing(const Ticket* ticket) const {
    return !ticket->holdings && ticket->due <= engine->endOfInstant(workClock());
}

void Server::repace() {
    progress = paced.size() == 0 ? 0 : workClock();
    progressSince = engine->now();
    crowdedSince = sharers() > 0 ? std::min(crowdedSince, engine->now()) : never;
    speed = 0;
    nextDue = never;
    engine->cancel(timer);
    if (paced.size() == 0)
        return;
    speed = engine->number(speedValue, site, &load);
    if (speed < 0 || speed == never)
        engine->fail(site, Message::tr("The speed must be 0 or more, and finite, but it is %1.").arg(speed));
    if (discipline == Discipline::Sharing && busy > shared)
        speed = speed * shared / busy;
    const Ticket* first = paced.at(0);
    const double left = first->due - progress;
    if (left > 0 && speed == 0)
        return;
    nextProgress = std::max(first->due, progress);
    nextDue = left > 0 ? engine->now() + left / speed : engine->now();
    timer = engine->schedule(nextDue, Phase::Release, first->step->next, first->process);
}

/// After any change.
void Server::update() {
    if (failure || maintenance) {
        if (isMaintenanceDue && !down && busy == 0)
            goDown(*maintenance);
        runClocks();
    }
    if (isPaced)
        repace();
    if (isMeasured)
        measureLevels();
    if (stateSlot) {
        engine->publish(stateSlot, queued);
        engine->publish(stateSlot + 1, busy);
    }
}

void Server::measurePlaces() {
    busy = static_cast<double>(allPlaces() - vacant);
    measureLevels();
}

void Server::measureLevels() const {
    const double working = down ? 0 : discipline == Discipline::Sharing ? std::min(busy, shared) : busy;
    const auto set = [this](TimeAverage* meter, double value) {
        if (meter && meter->value != value)
            meter->set(engine->now(), value);
    };
    set(places.busy, working);
    set(places.available, down ? 0 : capacity);
    set(places.idle, std::max(0.0, capacity - working));
    set(up, down ? 0 : 1);
}

const Step* Server::release(const Step& step, Process*& process) {
    const double number = engine->whole(engine->evaluate(step.value, process->locals), 0, step.site);
    double left = number;
    if (Holdings* holdings = holdingsOf(process))
        for (Ticket** link = &holdings->held; *link && left > 0;) {
            Ticket* ticket = *link;
            const double part = ticket->step->site->station == this ? std::min(left, ticket->places) : 0;
            if (part == ticket->places)
                *link = ticket->nextHeld;
            else
                link = &ticket->nextHeld;
            if (part > 0)
                giveBack(ticket, part);
            left -= part;
        }
    if (left > 0)
        engine->fail(step.site, Message::tr("The process releases %1 of %2, but holds only %3.")
                                    .arg(number)
                                    .arg(site->path)
                                    .arg(number - left));
    admit();
    return step.next;
}

void Server::giveBack(Ticket* ticket, double number) {
    ticket->places -= number;
    engine->change(ticket->holdings->waiting > 0 ? blocked : nullptr, -number);
    if (!ticket->isQueued)
        busy -= number;
    if (ticket->places > 0)
        return;
    if (ticket->isQueued)
        dequeue(ticket);
    else
        active.remove(ticket);
    if (ticket->isInterrupted)
        unpause(*engine, *ticket->holdings);
    load -= 1;
    engine->measureCompletion(*this, ticket->since);
    engine->discard(ticket);
}

/// Places that were never released stay busy, without a ticket.
void Server::abandon(Ticket* ticket) {
    if (ticket->isQueued) {
        giveBack(ticket, ticket->places);
        engine->notify(settle);
    } else {
        active.remove(ticket);
        engine->discard(ticket);
    }
}

void Server::giveUp(Ticket* ticket) {
    dequeue(ticket);
    engine->measureWait(*ticket->step->site, ticket->since);
    ticket->process->ticket = nullptr;
    load -= 1;
    admit();
}

} // namespace ridgeline::chain
