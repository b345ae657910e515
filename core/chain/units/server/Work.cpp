#include "core/chain/engine/Holdings.h"
#include "core/chain/units/server/Server.h"
#include "core/chain/units/server/ServerFamily.h"

namespace ridgeline::chain {

void Server::start() {
    busy = load = shared = 0;
    firstWaiting = nullptr;
    waitingEnd = &firstWaiting;
    line = active = laidOff = {};
    ranked.clear();
    crowd.clear();
    paced.clear();
    progress = progressSince = 0;
    nextDue = crowdedSince = never;
    timer = noTimer;
    m_seatCount = 0;
    m_closed = m_downOnDuty = m_downTaken = 0;
    settle.isPending = adjust.isPending = false;
    places.busyRate = engine->number(busyCost, site);
    places.idleRate = engine->number(idleCost, site);
    speed = isPaced ? 0 : speedValue.constant;
    setCapacity(capacityValue);
    vacant = allPlaces();
    if (shifts)
        startShifts();
    duty.start(*this, nullptr);
    update();
}

Ticket* Server::ticketFor(const Step& step, Process* process, bool isSeize, bool knowsAmount) const {
    const Site& caller = *step.site;
    const double amount = isSeize       ? engine->whole(engine->evaluate(step.value, process->locals), 0, &caller)
                          : knowsAmount ? engine->duration(step.value, &caller, process->locals)
                                        : noData;
    const double priority = engine->number(caller.priority, &caller, process->locals);
    if (isSeize && amount == 0)
        return nullptr;
    Ticket* ticket = engine->newTicket(step, process);
    ticket->priority = priority;
    ticket->amount = amount;
    ticket->kind = engine->number(caller.kind, &caller, process->locals);
    if (isSeize) {
        ticket->holdings = &engine->openHoldings(process);
        ticket->places = amount;
    }
    return ticket;
}

const Step* Server::ask(const Step& step, Process* process, bool isSeize) {
    if (engine->yields(step, process))
        return nullptr;
    Ticket* ticket = ticketFor(step, process, isSeize);
    const double longestWait = engine->patience(*step.site, process);
    return ticket ? submit(ticket, longestWait) : step.next;
}

const Step* Server::submit(Ticket* ticket, double longestWait) {
    if (isFreeFor(ticket->places))
        return startAtOnce(ticket);
    enter(ticket);
    enqueue(ticket);
    engine->beginWait(ticket, longestWait);
    admit();
    return nullptr;
}

void Server::enter(Ticket* ticket) {
    if (!ticket->holdings)
        ticket->work = isPaced ? ticket->amount : ticket->amount / speed;
    load += 1;
    engine->change(probe.population, 1);
}

const Step* Server::startAtOnce(Ticket* ticket) {
    enter(ticket);
    begin(ticket);
    ticket->isOwed = ticket->holdings && ticket->isPreparing;
    update();
    return ticket->holdings && !ticket->isOwed ? ticket->step->next : nullptr;
}

const Step* Server::finish(const Step& step, Process*& process) {
    Ticket* ticket = std::exchange(process->ticket, nullptr);
    tell(ticket, Activity::None);
    if (isPaced) {
        timer = noTimer;
        paced.remove(ticket);
    }
    active.remove(ticket);
    busy -= 1;
    load -= 1;
    if (isMeasured)
        engine->measureCompletion(*this, ticket->since);
    if (failure || maintenance)
        countService(ticket);
    if (hasSeats)
        leaveSeats(ticket, 0);
    engine->discard(ticket);
    admit();
    return step.next;
}

/// Serves from the queue until its first does not fit: under no discipline does a smaller request overtake.
void Server::admit() {
    const bool preempts = discipline == Discipline::Preemptive;
    // One that needs several places may have held up the queues of other members, where they did not fit.
    bool hasUnblocked = false;
    if (hasSeats)
        updateSeats();
    while ((queued > 0 || m_picks) && isOpen() && (room() > 0 || preempts)) {
        Ticket* ticket = m_picks ? pick() : nextInQueue();
        if (!ticket || (ticket->places > room() && !(preempts && preemptFor(ticket))))
            break;
        if (ticket->isQueued) {
            dequeue(ticket);
        } else {
            hasUnblocked = hasUnblocked || ticket->places > 1;
            static_cast<ServerFamily*>(ticket->step->site->station)->handOver(ticket, *this);
            enter(ticket);
        }
        // In a long queue, the records of those who come next have left the cache.
        if (const Ticket* next = queued > 1000 ? ticket->next : nullptr) {
            prefetch(next->process);
            prefetch(next->next);
            engine->prefetch(next->timer);
        }
        const bool isNewHolder = ticket->holdings && !ticket->hasStarted;
        begin(ticket);
        if (isNewHolder && ticket->isPreparing)
            ticket->isOwed = true;
        else if (isNewHolder)
            engine->wake(ticket->process, ticket->step->next);
    }
    m_pickedSeat = nullptr;
    update();
    for (std::size_t i = 0; hasUnblocked && i < families.size(); ++i)
        families[i].first->moveUp();
}

void Server::begin(Ticket* ticket) {
    busy += ticket->places;
    active.append(ticket);
    const bool isNew = !std::exchange(ticket->hasStarted, true);
    if (isNew) {
        engine->cancel(ticket->timer);
        if (isMeasured)
            engine->measureWait(*ticket->step->site, ticket->process, ticket->since);
    }
    if (isNew && ticket->holdings) {
        ticket->nextHeld = std::exchange(ticket->holdings->held, ticket);
        engine->change(ticket->holdings->waiting > 0 ? blocked : nullptr, ticket->places);
        ticket->process->ticket = nullptr;
    }
    if (hasSeats)
        takeSeats(ticket);
    resume(ticket);
    if (ticket->holdings && !isNew)
        engine->notice(TraceEvent::Kind::UnitChanged, nullptr, site);
    else
        engine->notice(TraceEvent::Kind::Started, ticket->process, ticket->step->site);
}

/// Sends jobs of lower priority back to the queue, the lowest and latest first, if that makes enough room.
bool Server::preemptFor(const Ticket* ticket) {
    const Holdings* own = ticket->holdings ? ticket->holdings : holdingsOf(ticket->process);
    const auto canYield = [&](const Ticket* other) {
        return other->priority < ticket->priority && (!own || other->holdings != own) && !isFinishing(other) &&
               !hasSeat(other, [](const Duty& each) { return !each.isOpen(); });
    };
    double most = room();
    for (const Ticket* other = active.first; other; other = other->next)
        most += canYield(other) ? other->places : 0;
    if (most < ticket->places)
        return false;
    while (ticket->places > room()) {
        Ticket* victim = nullptr;
        for (Ticket* other = active.last; other; other = other->previous)
            if (canYield(other) && (!victim || other->priority < victim->priority))
                victim = other;
        displace(victim);
    }
    return true;
}

void Server::displace(Ticket* ticket) {
    if (!ticket->isInterrupted)
        interrupt(ticket);
    tell(ticket, Activity::None);
    active.remove(ticket);
    busy -= ticket->places;
    if (hasSeats)
        leaveSeats(ticket, 0);
    enqueue(ticket);
    if (ticket->holdings)
        engine->notice(TraceEvent::Kind::UnitChanged, nullptr, site);
    else
        engine->notice(TraceEvent::Kind::Waiting, ticket->process, ticket->step->site);
}

void Server::interrupt(Ticket* ticket) {
    ticket->isInterrupted = true;
    tell(ticket, Activity::Halted);
    if (ticket->isPreparing)
        return stopStage(*static_cast<Seat*>(ticket->subject));
    if (ticket->holdings) {
        ticket->pausesHolder = true;
        return pause(*engine, *ticket->holdings);
    }
    ticket->work = ticket->due - workClock();
    if (isPaced)
        paced.remove(ticket);
    engine->cancel(ticket->timer);
}

void Server::resume(Ticket* ticket) {
    ticket->isInterrupted = false;
    ticket->isPreparing ? runStage(*static_cast<Seat*>(ticket->subject)) : proceed(ticket);
}

/// With the work itself; for seized places, with what their holder does.
void Server::proceed(Ticket* ticket) {
    tell(ticket, Activity::Working);
    if (ticket->holdings) {
        if (std::exchange(ticket->pausesHolder, false))
            unpause(*engine, *ticket->holdings);
        if (std::exchange(ticket->isOwed, false))
            engine->wake(ticket->process, ticket->step->next);
        return;
    }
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
    if (ticket->holdings || ticket->isInterrupted)
        return false;
    if (!ticket->isPreparing)
        return ticket->due <= engine->endOfInstant(workClock());
    const Seat& seat = *static_cast<Seat*>(ticket->subject);
    return seat.left <= engine->endOfInstant(engine->now()) &&
           std::accumulate(seat.times.begin() + static_cast<std::ptrdiff_t>(seat.stage) + 1, seat.times.end(),
                           ticket->work) == 0;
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
    if (failure || maintenance)
        duty.update(busy > 0, false);
    if (hasSeats)
        updateSeats();
    for (const auto& [family, index] : families)
        family->note(index);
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
    const bool down = duty.down;
    const double working = down                                ? 0
                           : discipline == Discipline::Sharing ? std::min(busy - m_downTaken, shared)
                                                               : busy - m_downTaken;
    const auto set = [this](TimeAverage* meter, double value) {
        if (meter && meter->value != value)
            meter->set(engine->now(), value);
    };
    set(places.busy, working);
    set(places.available, down ? 0 : capacity - m_downOnDuty);
    set(places.idle, std::max(0.0, capacity - working));
    set(up, down ? 0 : m_downOnDuty > 0 ? 1 - m_downOnDuty / capacity : 1);
}

const Step* Server::release(const Step& step, Process*& process) {
    const double number = engine->whole(engine->evaluate(step.value, process->locals), 0, step.site);
    if (const double held = heldBy(process); held < number)
        engine->fail(
            step.site,
            Message::tr("The process releases %1 of %2, but holds only %3.").arg(number).arg(site->path).arg(held));
    takeBack(process, number);
    return step.next;
}

double Server::heldBy(Process* process) const {
    const Holdings* holdings = holdingsOf(process);
    double number = 0;
    for (const Ticket* ticket = holdings ? holdings->held : nullptr; ticket; ticket = ticket->nextHeld)
        number += ticket->step->site->station == this ? ticket->places : 0;
    return number;
}

void Server::takeBack(Process* process, double number) {
    for (Ticket** link = number > 0 ? &holdingsOf(process)->held : nullptr; number > 0;) {
        Ticket* ticket = *link;
        const double part = ticket->step->site->station == this ? std::min(number, ticket->places) : 0;
        if (part == ticket->places)
            *link = ticket->nextHeld;
        else
            link = &ticket->nextHeld;
        if (part > 0)
            giveBack(ticket, part);
        number -= part;
    }
    admit();
}

void Server::giveBack(Ticket* ticket, double number) {
    const bool isServed = !ticket->isQueued, isDone = number == ticket->places;
    if (isDone && ticket->isPreparing && !ticket->isInterrupted)
        interrupt(ticket);
    if (isDone)
        isServed ? active.remove(ticket) : dequeue(ticket);
    if (isDone && isServed && (failure || maintenance))
        countService(ticket);
    if (isServed && hasSeats)
        leaveSeats(ticket, ticket->places - number);
    ticket->places -= number;
    engine->change(ticket->holdings->waiting > 0 ? blocked : nullptr, -number);
    busy -= isServed ? number : 0;
    if (!isDone && isServed)
        tell(ticket, ticket->isInterrupted ? Activity::Halted : Activity::Working);
    if (!isDone)
        return;
    proceed(ticket);
    tell(ticket, Activity::None);
    load -= 1;
    engine->measureCompletion(*this, ticket->since);
    engine->discard(ticket);
}

/// Places that were never released stay busy, without a ticket.
void Server::abandon(Ticket* ticket, const Site& /*sink*/) {
    if (ticket->isQueued) {
        giveBack(ticket, ticket->places);
        engine->notify(settle);
    } else {
        if (ticket->isPreparing && !ticket->isInterrupted)
            stopStage(*static_cast<Seat*>(ticket->subject));
        for (const auto& seat : seats())
            seat->ticket = seat->ticket == ticket ? nullptr : seat->ticket;
        tell(ticket, Activity::NeverReleased);
        active.remove(ticket);
        engine->discard(ticket);
    }
}

void Server::withdraw(Ticket* ticket) {
    dequeue(ticket);
    engine->cancel(ticket->timer);
    engine->measureWait(*ticket->step->site, ticket->process, ticket->since);
    ticket->process->ticket = nullptr;
    load -= 1;
}

} // namespace ridgeline::chain
