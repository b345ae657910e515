#include "core/chain/units/server/Server.h"

// These events only change a server's state. Who is served then is settled afterwards, once all changes of the
// instant are in: else a job could start between the end of a repair and the end of a shift.
namespace ridgeline::chain {

void Server::setCapacity(const Value& value) {
    const bool isInfinite = discipline == Discipline::Infinite;
    capacity = isInfinite ? 0 : engine->whole(engine->evaluate(value), 0, site);
    if (capacity > 0)
        shared = capacity;
    limit = isInfinite || (discipline == Discipline::Sharing && capacity > 0) ? never : capacity;
    if (Observer* observer = isInfinite ? nullptr : engine->observer())
        observer->staff(engine->now(), *site, capacity);
}

void Server::startShifts() {
    shifts->length = engine->period(shifts->period, site);
    shifts->times.clear();
    for (const Value& start : shifts->starts)
        shifts->times.push_back(engine->duration(start, site) + 0.0);
    if (!std::ranges::is_sorted(shifts->times) || shifts->times.back() > shifts->length)
        engine->fail(site, Message::tr("The times must rise from step to step, within the period."));
    shifts->cycle = 0;
    shifts->index = 0;
    if (shifts->period && shifts->times.front() > 0)
        setCapacity(shifts->capacities.back());
    engine->schedule(shifts->times.front(), Phase::Capacity, &shifts->step);
}

void Server::shift() {
    setCapacity(shifts->capacities[shifts->index]);
    if (++shifts->index == shifts->times.size() && shifts->period) {
        shifts->index = 0;
        shifts->cycle += 1;
    }
    if (shifts->index < shifts->times.size()) {
        const double time = (shifts->period ? shifts->cycle * shifts->length : 0) + shifts->times[shifts->index];
        engine->schedule(std::max(engine->now(), time), Phase::Capacity, &shifts->step);
    }
    engine->notify(settle);
}

/// The latest first. What ends at this instant frees its place by itself.
void Server::layOff() {
    double staying = busy;
    for (const Ticket* ticket = active.first; ticket; ticket = ticket->next)
        staying -= isFinishing(ticket) ? 1 : 0;
    for (Ticket* ticket = active.last; ticket && staying > limit;) {
        Ticket* latest = std::exchange(ticket, ticket->previous);
        if (isFinishing(latest))
            continue;
        staying -= latest->places;
        latest->isLaidOff = true;
        displace(latest);
    }
}

void Server::stopWork(const Seat* seat) {
    for (Ticket* ticket = active.first; ticket; ticket = ticket->next)
        if ((!seat || seat->ticket == ticket) && !ticket->isInterrupted && !isFinishing(ticket))
            interrupt(ticket);
}

void Server::resumeWork() {
    for (Ticket* ticket = active.first; ticket && !duty.down; ticket = ticket->next)
        if (ticket->isInterrupted && !hasSeat(ticket, [](const Duty& each) { return each.down != nullptr; }))
            resume(ticket);
}

void Server::countService(const Ticket* ticket) {
    duty.countService();
    if (hasSeats && ticket->places == 1)
        return static_cast<Seat*>(ticket->subject)->duty.countService();
    for (const auto& seat : seats())
        if (seat->ticket == ticket)
            seat->duty.countService();
}

void Server::settleChanges() {
    settle.isPending = false;
    if (shifts && shifts->pauses)
        layOff();
    admit();
    engine->notice(TraceEvent::Kind::UnitChanged, nullptr, site);
}

void Server::adjustCapacity() {
    adjust.isPending = false;
    setCapacity(capacityValue);
    engine->notify(settle);
}

void Duty::start(Server& owner, Seat* place) {
    server = &owner;
    seat = place;
    down = nullptr;
    isMaintenanceDue = false;
    for (const auto& [countdown, outage] :
         {std::pair(&failure, &owner.failure), std::pair(&maintenance, &owner.maintenance)}) {
        if (!*outage || (*outage)->isPerPlace != (place != nullptr))
            continue;
        *countdown = {
            this,
            &**outage,
            {.code = Code::Act, .subject = countdown, .site = owner.site, .action = &actionOf<&Countdown::comeDue>},
            {.code = Code::Act, .subject = countdown, .site = owner.site, .action = &actionOf<&Countdown::restore>}};
        countdown->restart();
    }
}

void Duty::update(bool isBusy, bool isHeld) {
    Engine& engine = *server->engine;
    if (isMaintenanceDue && !down && !isBusy)
        goDown(maintenance);
    for (Countdown* each : {&failure, &maintenance}) {
        if (!each->outage || each->outage->basis == Outage::Basis::Count)
            continue;
        const bool shouldRun = !down && !isHeld && !(each == &maintenance && isMaintenanceDue) &&
                               (each->outage->basis == Outage::Basis::Clock || isBusy);
        if (shouldRun && each->timer == noTimer) {
            each->left += engine.now();
            each->timer = engine.schedule(each->left, Phase::Capacity, &each->dueStep);
        } else if (!shouldRun && each->timer != noTimer) {
            each->left = std::max(each->left - engine.now(), 0.0);
            engine.cancel(each->timer);
        }
    }
}

/// What ends in the instant in which it has failed counts for no later failure.
void Duty::countService() {
    const auto runsOut = [](Countdown& each) {
        return each.outage && each.outage->basis == Outage::Basis::Count && --each.left == 0;
    };
    isMaintenanceDue = runsOut(maintenance) || isMaintenanceDue;
    if (!down && runsOut(failure)) {
        server->stopWork(seat);
        goDown(failure);
    }
}

void Duty::goDown(Countdown& cause) {
    Engine& engine = *server->engine;
    const bool isFailure = &cause == &failure;
    down = &cause;
    server->tellDowntime(seat, isFailure ? Activity::Repair : Activity::Maintenance);
    engine.add(isFailure ? server->failures : server->maintenances);
    engine.schedule(engine.now() + engine.duration(cause.outage->duration, server->site), Phase::Capacity,
                    &cause.restoreStep);
    engine.notice(isFailure ? TraceEvent::Kind::Failed : TraceEvent::Kind::MaintenanceBegan, nullptr, server->site);
}

void Countdown::restart() {
    Engine& engine = *duty->server->engine;
    const Site* site = duty->server->site;
    engine.cancel(timer);
    left = outage->basis == Outage::Basis::Count ? engine.whole(engine.evaluate(outage->after), 1, site)
                                                 : engine.duration(outage->after, site);
    if (this == &duty->maintenance)
        duty->isMaintenanceDue = false;
}

void Countdown::comeDue() {
    Server& server = *duty->server;
    timer = noTimer;
    if (this == &duty->maintenance) {
        duty->isMaintenanceDue = true;
    } else {
        server.stopWork(duty->seat);
        duty->goDown(*this);
        server.update();
    }
    server.engine->notify(server.settle);
}

void Countdown::restore() {
    Server& server = *duty->server;
    duty->down = nullptr;
    server.tellDowntime(duty->seat, Activity::None);
    const auto restartIn = [&](Duty& each) {
        for (Countdown* countdown : {&each.failure, &each.maintenance})
            if (countdown == this ||
                (outage->restartsOther && countdown->outage && countdown->outage != outage && each.down != countdown))
                countdown->restart();
    };
    restartIn(*duty);
    // The other may be of the whole server where this is of a place, or the other way round.
    if (duty->seat)
        restartIn(server.duty);
    for (std::size_t i = 0; !duty->seat && i < server.seats().size(); ++i)
        restartIn(server.seats()[i]->duty);
    server.resumeWork();
    server.engine->notice(TraceEvent::Kind::Restored, nullptr, server.site);
    server.engine->notify(server.settle);
}

} // namespace ridgeline::chain
