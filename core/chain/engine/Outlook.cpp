#include "core/chain/engine/Outlook.h"

namespace ridgeline::chain {

Outlook::Outlook(const Network& network, const EventList& events) : m_network(network) {
    for (const Step& step : network.steps)
        if (step.code == Code::Call)
            m_returns[step.subject].push_back(step.other);
    for (const Event& event : events.pending())
        reach(event.step);
    for (Station* station : network.stationsByKind())
        station->foresee(*this);
    while (explore()) {
    }
}

Stuck Outlook::stuck() const {
    constexpr std::size_t mostWarnings = 10;
    Stuck found;
    for (const Ticket* ticket : m_held) {
        const Site& site = *ticket->step->site;
        if (ticket->timer != noTimer || (isStirred(&site) && !ticket->hasStarted) ||
            !found.sites.insert(&site).second || found.warnings.size() == mostWarnings)
            continue;
        Message& warning = found.warnings.emplace_back(site.station->whyStuck(*ticket));
        warning.arguments.insert(warning.arguments.begin(), {site.path, site.station->site->path});
    }
    return found;
}

/// Of those who are alike, one stands for all.
void Outlook::addHeld(const std::vector<const Ticket*>& tickets) {
    std::set<std::tuple<const Step*, bool, bool, double, const Holdings*>> seen;
    for (const Ticket* ticket : tickets)
        if (seen.emplace(ticket->step, ticket->timer == noTimer, ticket->isQueued, ticket->places,
                         ticket->hasStarted ? ticket->holdings : nullptr)
                .second)
            m_held.push_back(ticket);
}

void Outlook::reach(const Step* step) {
    if (step && m_reached.insert(step).second)
        m_open.push_back(step);
}

bool Outlook::explore() {
    while (!m_open.empty()) {
        const Step* step = m_open.back();
        m_open.pop_back();
        visit(*step);
    }
    const std::size_t opened = std::erase_if(m_barred, [&](const Step* step) { return pass(*step); });
    const std::size_t freed = std::erase_if(m_held, [&](const Ticket* ticket) { return free(*ticket); });
    return opened + freed > 0;
}

void Outlook::notify(std::size_t slot) {
    for (const Watcher* watcher : m_network.watchers[slot])
        stir(watcher->step.subject);
}

void Outlook::touch(const Site& site) {
    if (const Station* station = site.station; station && station->stateSlot)
        for (std::size_t i = 0; i <= station->stateSize(); ++i)
            notify(station->stateSlot + i);
    if (site.queueSlot)
        notify(site.queueSlot);
}

void Outlook::take(const Site& site) {
    touch(site);
    stir(&site);
}

void Outlook::visit(const Step& step) {
    touch(*step.site);
    if (step.code != Code::Call)
        reach(step.other);
    for (std::size_t i = 0; step.code == Code::Choose && i < step.on<Ways>().rows.size(); ++i)
        if (!step.value.isConstant() || std::round(step.value.constant) == static_cast<double>(i + 1))
            reach(step.on<Ways>().rows[i]);
    if (step.code == Code::Notify)
        notify(step.slot);
    if (step.code == Code::Return)
        for (const Step* back : m_returns[step.subject])
            reach(back);
    if (!pass(step))
        m_barred.push_back(&step);
}

/// Takes a newcomer through `step`, if one can get through.
bool Outlook::pass(const Step& step) {
    if (step.code == Code::Act && step.action->foresee && !step.action->foresee(*this, step))
        return false;
    reach(step.next);
    return true;
}

bool Outlook::free(const Ticket& ticket) {
    const Site& site = *ticket.step->site;
    if (!site.station->mayFree(*this, ticket)) {
        return false;
    }
    if (site.queueSlot)
        notify(site.queueSlot);
    if (ticket.holdings && ticket.hasStarted && !ticket.isOwed)
        for (const Process* process = ticket.holdings->parked; process; process = process->next)
            reach(process->step);
    else
        reach(ticket.step->next);
    return true;
}

void Station::foresee(Outlook& outlook) {
    outlook.addHeld(waiting());
}

Stuck findStuck(const Network& network, const EventList& events) {
    return std::ranges::any_of(network.stations, &Station::mayHoldStuck) ? Outlook(network, events).stuck() : Stuck();
}

} // namespace ridgeline::chain
