#include "core/sim/Stuck.h"

#include <map>
#include <set>
#include <unordered_set>

namespace ridgeline::sim {
namespace {

bool hasStopped(const Server& server) {
    return server.paced.size() > 0 && server.nextDue == never;
}

/// Seized places, with those of processes that ended without releasing them.
double seizedPlaces(const Server& server) {
    double places = server.busy;
    for (const Ticket* ticket = server.active.first; ticket; ticket = ticket->next)
        places -= ticket->custody ? 0 : 1;
    return places;
}

/// The most places that the server may still get by its schedule.
double bestLimit(const Server& server) {
    double best = server.limit;
    if (const Shifts* shifts = server.shifts)
        for (std::size_t i = shifts->period ? 0 : shifts->index; i < shifts->capacities.size(); ++i)
            best = std::max(best, shifts->capacities[i].isConstant() ? shifts->capacities[i].constant : never);
    return best;
}

/// Follows the steps from every pending event to find all that may still happen. It gives each doubt to the model, so
/// whoever it does not reach is stuck for certain, even while other processes go on.
class Outlook {
public:
    Outlook(const Network& network, const EventList& events) : m_network(network) {
        for (const Step& step : network.steps)
            if (step.code == Code::Call)
                m_returns[step.subject].push_back(step.other);
        for (const Event& event : events.pending())
            reach(event.step);
        for (const Server& server : network.servers) {
            const Process* process = server.firstWaiting;
            for (int i = 0; server.isPlain && i < server.queued; ++i, process = process->next)
                reach(process->step);
            if (!server.isPlain)
                addServer(server);
        }
        for (const Counter& counter : network.counters)
            for (const Counter::Lane& lane : counter.lanes)
                addBlocked(ticketsIn(lane.line));
        for (const Condition& condition : network.conditions)
            addBlocked(ticketsIn(condition.line));
        for (const Gathering& gathering : network.gatherings)
            if (gathering.timer == noTimer)
                addBlocked(ticketsIn(gathering.line));
        while (explore()) {
        }
    }

    Stuck stuck() const {
        constexpr std::size_t mostWarnings = 10;
        Stuck found;
        for (const Ticket* ticket : m_blocked)
            if (ticket->timer == noTimer && found.sites.insert(ticket->step->site).second &&
                found.warnings.size() < mostWarnings)
                found.warnings.push_back(describe(*ticket));
        return found;
    }

private:
    struct Prospect {
        double limit = 0;
        double seized = 0;
        /// What the first in the queue needs.
        double needed = 1;
        bool isReleased = false;
        bool isCalled = false;
    };

    void addServer(const Server& server) {
        Prospect& prospect = m_prospects[&server] = {bestLimit(server), seizedPlaces(server)};
        std::vector<const Ticket*> tickets = queueOf(server);
        // Under the other disciplines a newcomer may get ahead, and then the first does not hold up the rest for good.
        if (server.discipline == Discipline::Fifo && !tickets.empty() && tickets.front()->timer == noTimer)
            prospect.needed = tickets.front()->places;
        for (const Ticket* ticket : ticketsIn(server.active))
            if (ticket->isInterrupted || (server.isPaced && !ticket->custody))
                tickets.push_back(ticket);
        addBlocked(tickets);
    }

    /// Of those who are alike, one stands for all.
    void addBlocked(const std::vector<const Ticket*>& tickets) {
        std::set<std::tuple<const Step*, bool, bool, double, const Custody*>> seen;
        for (const Ticket* ticket : tickets)
            if (seen.emplace(ticket->step, ticket->timer == noTimer, ticket->isQueued, ticket->places,
                             ticket->hasStarted ? ticket->custody : nullptr)
                    .second)
                m_blocked.push_back(ticket);
    }

    void reach(const Step* step) {
        if (step && m_reached.insert(step).second)
            m_open.push_back(step);
    }

    bool explore() {
        while (!m_open.empty()) {
            const Step* step = m_open.back();
            m_open.pop_back();
            visit(*step);
        }
        const std::size_t opened = std::erase_if(m_barred, [&](const Step* step) { return pass(*step); });
        const std::size_t freed = std::erase_if(m_blocked, [&](const Ticket* ticket) { return free(*ticket); });
        return opened + freed > 0;
    }

    void notify(std::size_t slot) {
        for (const Watcher* watcher : m_network.watchers[slot])
            m_notified.insert(watcher->step.subject);
    }

    void visit(const Step& step) {
        if (const Station* station = step.site->station; station && station->stateSlot)
            for (std::size_t i = 0; i <= stateSize(*station); ++i)
                notify(station->stateSlot + i);
        if (step.code != Code::Call)
            reach(step.other);
        if (step.code == Code::Notify)
            notify(step.slot);
        else if (step.code == Code::Release)
            m_prospects[&step.on<Server>()].isReleased = true;
        else if (step.code == Code::Request)
            m_prospects[&step.on<Server>()].isCalled = true;
        else if (step.code == Code::Gather)
            m_notified.insert(step.subject);
        else if (step.code == Code::Return)
            for (const Step* back : m_returns[step.subject])
                reach(back);
        else if (step.code == Code::Choose || step.code == Code::Fork)
            for (const Ways::Way& way : step.on<Ways>().ways)
                reach(way.next);
        if (!pass(step))
            m_barred.push_back(&step);
    }

    static std::size_t stateSize(const Station& station) {
        return station.kind == Station::Kind::Counter ? static_cast<const Counter&>(station).components.size() : 1;
    }

    /// Takes a newcomer through `step`, if one can get through.
    bool pass(const Step& step) {
        if (step.code == Code::Request || step.code == Code::Seize) {
            const auto& server = step.on<Server>();
            const bool overtakes = server.discipline == Discipline::Preemptive;
            if (!(overtakes || admits(server, 1)) || (step.code == Code::Request && !works(server)))
                return false;
        } else if (step.code == Code::Alter || step.code == Code::AlterOrSkip) {
            std::vector<double> change(step.site->changes.size());
            std::ranges::transform(step.site->changes, change.begin(),
                                   [](const Value& value) { return value.isConstant() ? value.constant : noData; });
            if (step.code == Code::AlterOrSkip)
                reach(step.next);
            if (!alters(step.on<Counter>(), change))
                return false;
        }
        reach(step.next);
        return true;
    }

    bool free(const Ticket& ticket) {
        const Step& step = *ticket.step;
        if (step.code == Code::Wait || step.code == Code::Gather) {
            if (!m_notified.contains(step.subject))
                return false;
        } else if (step.code == Code::Alter) {
            if (!alters(step.on<Counter>(), step.on<Counter>().lanes[ticket.position].change))
                return false;
        } else if ((ticket.isQueued && !admits(step.on<Server>(), ticket.places)) ||
                   (!ticket.custody && !works(step.on<Server>()))) {
            return false;
        }
        if (ticket.custody && ticket.hasStarted)
            for (const Process* process = ticket.custody->parked; process; process = process->next)
                reach(process->step);
        else
            reach(step.next);
        return true;
    }

    bool works(const Server& server) {
        return !hasStopped(server) || m_notified.contains(&server) ||
               (server.speedVaries && m_prospects[&server].isCalled);
    }

    bool admits(const Server& server, double places) {
        const Prospect& prospect = m_prospects[&server];
        if (m_notified.contains(&server))
            return true;
        const double seized = prospect.isReleased ? 0 : prospect.seized;
        return std::max(places, prospect.needed) + seized <= prospect.limit && !(server.isMaintenanceDue && seized > 0);
    }

    /// NaN stands for a change that is not known.
    bool alters(const Counter& counter, const std::vector<double>& change) {
        for (std::size_t i = 0; i < change.size(); ++i) {
            const Counter::Component& component = counter.components[i];
            if (std::abs(change[i]) > component.upper - component.lower ||
                !(std::isnan(change[i]) || component.fits(change[i]) || m_moves.contains({&component, change[i] < 0})))
                return false;
        }
        for (std::size_t i = 0; i < change.size(); ++i) {
            if (!(change[i] <= 0))
                m_moves.emplace(&counter.components[i], true);
            if (!(change[i] >= 0))
                m_moves.emplace(&counter.components[i], false);
        }
        return true;
    }

    Message describe(const Ticket& ticket) const {
        const Step& step = *ticket.step;
        const auto at = [&](const Message& message) {
            return message.arg(step.site->path).arg(step.site->station->site->path);
        };
        if (step.code == Code::Wait)
            return at(Message::tr("Processes are stuck at %1: nothing is left that could make its condition true."));
        if (step.code == Code::Gather)
            return at(Message::tr("Processes are stuck at %1: no more can come to fill their batch."));
        if (step.code == Code::Alter)
            return at(Message::tr("Deadlock: processes are stuck at %1. They wait for the counter %2, and nothing "
                                  "is left that could make their change fit."));
        const auto& server = step.on<Server>();
        const Prospect& prospect = m_prospects.at(&server);
        if (hasStopped(server))
            return at(Message::tr("Processes are stuck at %1: the server %2 has stopped, as its speed is 0."));
        if (std::max(ticket.places, prospect.needed) > prospect.limit)
            return at(Message::tr("Processes are stuck at %1: the server %2 will never have enough places for the "
                                  "first in its queue."));
        for (const Ticket* held : ticketsIn(server.active))
            if (const Ticket* awaited = held->custody ? held->custody->owner->ticket : nullptr)
                return at(Message::tr("Deadlock: processes are stuck at %1. They wait for %2, which is held by a "
                                      "process that waits at %3 for %4."))
                    .arg(awaited->step->site->path)
                    .arg(awaited->step->site->station->site->path);
        return at(Message::tr("Deadlock: processes are stuck at %1. They wait for %2, whose places will never be "
                              "released."));
    }

    const Network& m_network;
    std::unordered_set<const Step*> m_reached;
    std::vector<const Step*> m_open, m_barred;
    std::vector<const Ticket*> m_blocked;
    std::map<const void*, std::vector<const Step*>> m_returns;
    std::map<const Server*, Prospect> m_prospects;
    /// Servers and conditions whose variables may change, and gatherings that more may come to.
    std::set<const void*> m_notified;
    /// With true, that it may rise; with false, that it may fall.
    std::set<std::pair<const Counter::Component*, bool>> m_moves;
};

bool mayHoldStuck(const Station* station) {
    if (station->kind != Station::Kind::Server)
        return station->queued > 0;
    const auto& server = *static_cast<const Server*>(station);
    const bool isJustBusy = server.busy > 0 && server.busy == server.limit && seizedPlaces(server) == 0;
    return hasStopped(server) || (server.queued > 0 && !server.isPlain && !isJustBusy);
}

} // namespace

std::vector<const Ticket*> ticketsIn(const TicketList& list) {
    std::vector<const Ticket*> tickets;
    list.list(tickets);
    return tickets;
}

std::vector<const Ticket*> queueOf(const Server& server) {
    std::vector<const Ticket*> tickets = ticketsIn(server.line);
    server.ranked.list(tickets);
    server.crowd.list(tickets);
    return tickets;
}

Stuck findStuck(const Network& network, const EventList& events) {
    return std::ranges::any_of(network.stations, mayHoldStuck) ? Outlook(network, events).stuck() : Stuck();
}

} // namespace ridgeline::sim
