#include "core/sim/Engine.h"

// These events only change a server's state. Who is served then is settled afterwards, once all changes of the
// instant are in: else a job could start between the end of a repair and the end of a shift.
namespace ridgeline::sim {

void Engine::setCapacity(Server& server, const Value& capacity) {
    const bool isInfinite = server.discipline == Discipline::Infinite;
    server.capacity = isInfinite ? 0 : whole(evaluate(capacity), 0, server.site);
    if (server.capacity > 0)
        server.shared = server.capacity;
    server.limit =
        isInfinite || (server.discipline == Discipline::Sharing && server.capacity > 0) ? never : server.capacity;
}

void Engine::startShifts(Server& server) {
    Shifts& shifts = *server.shifts;
    shifts.length = period(shifts.period, server.site);
    shifts.times.clear();
    for (const Value& start : shifts.starts)
        shifts.times.push_back(duration(start, server.site) + 0.0);
    if (!std::ranges::is_sorted(shifts.times) || shifts.times.back() > shifts.length)
        fail(server.site, Message::tr("The times must rise from step to step, within the period."));
    shifts.cycle = 0;
    shifts.index = 0;
    if (shifts.period && shifts.times.front() > 0)
        setCapacity(server, shifts.capacities.back());
    schedule(shifts.times.front(), Phase::Capacity, &shifts.step);
}

void Engine::shift(Server& server) {
    Shifts& shifts = *server.shifts;
    setCapacity(server, shifts.capacities[shifts.index]);
    if (++shifts.index == shifts.times.size() && shifts.period) {
        shifts.index = 0;
        shifts.cycle += 1;
    }
    if (shifts.index < shifts.times.size()) {
        const double time = (shifts.period ? shifts.cycle * shifts.length : 0) + shifts.times[shifts.index];
        schedule(std::max(m_now, time), Phase::Capacity, &shifts.step);
    }
    notify(server.settle);
}

void Engine::runClocks(Server& server) {
    for (Outage* outage : {server.failure, server.maintenance}) {
        if (!outage)
            continue;
        const bool shouldRun = !server.down && !(outage == server.maintenance && server.isMaintenanceDue) &&
                               (!outage->countsBusyTime || server.busy > 0);
        if (shouldRun && outage->timer == noTimer) {
            outage->clock += m_now;
            outage->timer = schedule(outage->clock, Phase::Capacity, &outage->dueStep);
        } else if (!shouldRun && outage->timer != noTimer) {
            outage->clock = std::max(outage->clock - m_now, 0.0);
            cancel(outage->timer);
        }
    }
}

void Engine::outageDue(Outage& outage) {
    Server& server = *outage.server;
    outage.timer = noTimer;
    if (&outage == server.maintenance) {
        server.isMaintenanceDue = true;
    } else {
        for (Ticket* ticket = server.active.first; ticket; ticket = ticket->next)
            if (!ticket->isInterrupted && !isFinishing(server, ticket))
                interrupt(server, ticket);
        goDown(outage);
        update(server);
    }
    notify(server.settle);
}

void Engine::goDown(Outage& outage) {
    Server& server = *outage.server;
    const bool isFailure = &outage == server.failure;
    server.down = &outage;
    count(isFailure ? server.probe.failures : server.probe.maintenances);
    schedule(m_now + duration(outage.duration, server.site), Phase::Capacity, &outage.restoreStep);
    notice(isFailure ? Kind::Failed : Kind::MaintenanceBegan, nullptr, server.site);
}

void Engine::restore(Outage& outage) {
    Server& server = *outage.server;
    server.down = nullptr;
    for (Outage* each : {server.failure, server.maintenance})
        if (each == &outage || (each && outage.restartsOther)) {
            each->clock = duration(each->after, server.site);
            server.isMaintenanceDue = server.isMaintenanceDue && each != server.maintenance;
        }
    for (Ticket* ticket = server.active.first; ticket; ticket = ticket->next)
        if (ticket->isInterrupted)
            resume(server, ticket);
    notice(Kind::Restored, nullptr, server.site);
    notify(server.settle);
}

} // namespace ridgeline::sim
