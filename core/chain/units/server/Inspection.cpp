#include "core/chain/engine/Outlook.h"
#include "core/chain/units/server/Server.h"

namespace ridgeline::chain {

void Server::describe(TraceEvent& event) const {
    UnitStation::describe(event);
    event.busy = clampedCount(busy);
    event.capacity = clampedCount(capacity);
    event.down = static_cast<int>(std::ranges::count_if(seats(), [](const auto& seat) { return seat->duty.down; }));
}

void Server::announce(Observer& observer) const {
    UnitStation::announce(observer);
    if (duty.down)
        observer.notice(duty.down == &duty.failure ? TraceEvent::Kind::Failed : TraceEvent::Kind::MaintenanceBegan,
                        engine->now(), nullptr, *site);
}

void Server::tellDowntime(const Seat* seat, Activity cause) const {
    if (Observer* observer = engine->observer())
        observer->goDown(engine->now(), *site, placeOf(seat), cause);
}

std::vector<const Ticket*> Server::waiting() const {
    std::vector<const Ticket*> tickets = line.all();
    ranked.list(tickets);
    crowd.list(tickets);
    laidOff.list(tickets);
    return tickets;
}

std::vector<Stay> Server::stays() const {
    std::vector<Stay> all = Station::stays();
    Process* process = firstWaiting;
    for (int i = 0; isPlain && i < queued; ++i, process = process->next)
        all.push_back({process, process->step->site, process->since, false, true});
    for (const Ticket* ticket : active.all())
        all.push_back(Stay::of(*ticket, sharers() > 0));
    return all;
}

/// With those of processes that ended without releasing them.
double Server::seizedPlaces() const {
    return busy - static_cast<double>(std::ranges::count(active.all(), nullptr, &Ticket::holdings));
}

bool Server::mayHoldStuck() const {
    const bool isJustBusy = busy > 0 && busy == limit && seizedPlaces() == 0;
    return hasStopped() || (queued > 0 && !isPlain && !isJustBusy);
}

void Server::foresee(Outlook& outlook) {
    const Process* process = firstWaiting;
    for (int i = 0; isPlain && i < queued; ++i, process = process->next)
        outlook.reach(process->step);

    m_prospect = {limit, seizedPlaces()};
    for (std::size_t i = !shifts || shifts->period ? 0 : shifts->index; shifts && i < shifts->capacities.size(); ++i)
        m_prospect.limit =
            std::max(m_prospect.limit, shifts->capacities[i].isConstant() ? shifts->capacities[i].constant : never);
    std::vector<const Ticket*> tickets = waiting();
    // Under the other disciplines a newcomer may get ahead, and then the first does not hold up the rest for good.
    if (discipline == Discipline::Fifo && !m_picks && !m_isTakenFrom && !tickets.empty() &&
        tickets.front()->timer == noTimer)
        m_prospect.needed = tickets.front()->places;
    for (const Ticket* ticket : active.all())
        if (ticket->isInterrupted || ticket->isPreparing || (isPaced && !ticket->holdings))
            tickets.push_back(ticket);
    outlook.addHeld(tickets);
}

bool Server::works(const Outlook& outlook) const {
    return !hasStopped() || outlook.isStirred(this) || (speedVaries && m_prospect.isCalled);
}

bool Server::admits(const Outlook& outlook, double number) const {
    const double seized = m_prospect.isReleased ? 0 : m_prospect.seized;
    return outlook.isStirred(this) ||
           (std::max(number, m_prospect.needed) + seized <= m_prospect.limit && !(duty.isMaintenanceDue && seized > 0));
}

bool Server::foreseeSeizure(Outlook& outlook, const Step& /*step*/) {
    return discipline == Discipline::Preemptive || admits(outlook, 1);
}

bool Server::foreseeRequest(Outlook& outlook, const Step& step) {
    m_prospect.isCalled = true;
    return foreseeSeizure(outlook, step) && works(outlook);
}

bool Server::foreseeRelease(Outlook& /*outlook*/, const Step& /*step*/) {
    m_prospect.isReleased = true;
    return true;
}

bool Server::mayFree(Outlook& outlook, const Ticket& ticket) {
    return (!ticket.isQueued || admits(outlook, ticket.places)) && (ticket.holdings || works(outlook));
}

Message Server::whyStuck(const Ticket& ticket) const {
    if (hasStopped())
        return Message::tr("Processes are stuck at %1: the server %2 has stopped, as its speed is 0.");
    if (std::max(ticket.places, m_prospect.needed) > m_prospect.limit)
        return Message::tr("Processes are stuck at %1: the server %2 will never have enough places for the "
                           "first in its queue.");
    for (const Ticket* held : active.all())
        if (const Ticket* awaited = held->holdings ? held->holdings->owner->ticket : nullptr)
            return Message::tr("Deadlock: processes are stuck at %1. They wait for %2, which is held by a "
                               "process that waits at %3 for %4.")
                .arg(awaited->step->site->path)
                .arg(awaited->step->site->station->site->path);
    return Message::tr("Deadlock: processes are stuck at %1. They wait for %2, whose places will never be "
                       "released.");
}

} // namespace ridgeline::chain
