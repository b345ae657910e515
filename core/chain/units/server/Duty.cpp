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

void Server::runClocks() {
    for (Outage* outage : {failure.get(), maintenance.get()}) {
        if (!outage)
            continue;
        const bool shouldRun =
            !down && !(outage == maintenance.get() && isMaintenanceDue) && (!outage->countsBusyTime || busy > 0);
        if (shouldRun && outage->timer == noTimer) {
            outage->clock += engine->now();
            outage->timer = engine->schedule(outage->clock, Phase::Capacity, &outage->dueStep);
        } else if (!shouldRun && outage->timer != noTimer) {
            outage->clock = std::max(outage->clock - engine->now(), 0.0);
            engine->cancel(outage->timer);
        }
    }
}

void Server::goDown(Outage& outage) {
    const bool isFailure = &outage == failure.get();
    down = &outage;
    addOne(isFailure ? failures : maintenances);
    engine->schedule(engine->now() + engine->duration(outage.duration, site), Phase::Capacity, &outage.restoreStep);
    engine->notice(isFailure ? TraceEvent::Kind::Failed : TraceEvent::Kind::MaintenanceBegan, nullptr, site);
}

void Server::settleChanges() {
    settle.isPending = false;
    admit();
    engine->notice(TraceEvent::Kind::UnitChanged, nullptr, site);
}

void Server::adjustCapacity() {
    adjust.isPending = false;
    setCapacity(capacityValue);
    engine->notify(settle);
}

void Outage::comeDue() {
    timer = noTimer;
    if (this == server->maintenance.get()) {
        server->isMaintenanceDue = true;
    } else {
        for (Ticket* ticket = server->active.first; ticket; ticket = ticket->next)
            if (!ticket->isInterrupted && !server->isFinishing(ticket))
                server->interrupt(ticket);
        server->goDown(*this);
        server->update();
    }
    server->engine->notify(server->settle);
}

void Outage::restore() {
    Engine& engine = *server->engine;
    server->down = nullptr;
    for (Outage* each : {server->failure.get(), server->maintenance.get()})
        if (each == this || (each && restartsOther)) {
            each->clock = engine.duration(each->after, server->site);
            server->isMaintenanceDue = server->isMaintenanceDue && each != server->maintenance.get();
        }
    for (Ticket* ticket = server->active.first; ticket; ticket = ticket->next)
        if (ticket->isInterrupted)
            server->resume(ticket);
    engine.notice(TraceEvent::Kind::Restored, nullptr, server->site);
    engine.notify(server->settle);
}

} // namespace ridgeline::chain
