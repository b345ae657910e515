#include "core/chain/units/server/ServerFamily.h"

// Who waits for a server, and who of them comes next.
namespace ridgeline::chain {

Ticket* Server::nextInQueue() const {
    if (ranks())
        return ranked.first();
    if (lottery)
        return crowd.at(lottery->random.below(crowd.size()));
    return discipline == Discipline::Lifo ? line.last : line.first;
}

void Server::enqueue(Ticket* ticket) {
    ticket->isQueued = true;
    if (ticket->isLaidOff)
        laidOff.prepend(ticket);
    else if (ranks())
        ranked.insert(ticket);
    else if (lottery)
        crowd.insert(0, ticket);
    else
        line.append(ticket);
    engine->countQueue(*ticket, 1);
}

void Server::dequeue(Ticket* ticket) {
    ticket->isQueued = false;
    if (std::exchange(ticket->isLaidOff, false))
        laidOff.remove(ticket);
    else if (ranks())
        ranked.remove(ticket);
    else if (lottery)
        crowd.remove(ticket);
    else
        line.remove(ticket);
    engine->countQueue(*ticket, -1);
}

bool Server::isAwaited() const {
    return std::ranges::any_of(families, [](const auto& each) { return each.first->queued > 0; });
}

Ticket* Server::pick() {
    if (Ticket* first = laidOff.first)
        return mayChangeSeat() || static_cast<Seat*>(first->subject)->isFree() ? first : nullptr;
    if (ranksBySeat())
        return pickByRank();
    if (lottery) {
        auto all = static_cast<std::size_t>(queued);
        for (const auto& [family, index] : families)
            all += static_cast<std::size_t>(family->queued);
        std::size_t drawn = all > 0 ? lottery->random.below(all) : 0;
        for (const auto& [family, index] : families) {
            if (drawn < family->crowd().size())
                return family->crowd().at(drawn);
            drawn -= family->crowd().size();
        }
        return all > 0 ? crowd.at(drawn) : nullptr;
    }
    const auto rank = [&](const Ticket* ticket) {
        return std::pair(ranks() ? -ticket->priority : 0,
                         discipline == Discipline::Lifo ? ~ticket->order : ticket->order);
    };
    Ticket* best = queued > 0 ? nextInQueue() : nullptr;
    for (const auto& [family, index] : families)
        if (family->queued > 0) {
            Ticket* first = ranks()                          ? family->crowd().at(0)
                            : discipline == Discipline::Lifo ? family->line().last
                                                             : family->line().first;
            best = !best || rank(first) < rank(best) ? first : best;
        }
    return best;
}

/// The best pair of a request and a free seat.
Ticket* Server::pickByRank() {
    std::optional<std::tuple<double, Order, double>> least;
    Ticket* best = nullptr;
    const auto consider = [&](Seat& seat, const TicketList& list) {
        for (Ticket* ticket = list.first; ticket; ticket = ticket->next)
            if (const std::tuple key(rankAt(seat, *ticket), ticket->order, distanceOf(seat, *ticket));
                !least || key < *least) {
                least = key;
                best = ticket;
                m_pickedSeat = &seat;
            }
    };
    const Seat* last = nullptr;
    for (std::size_t i = 0; (queued > 0 || isAwaited()) && i < m_seatCount && static_cast<double>(i) < capacity; ++i) {
        Seat& seat = *m_seats[i];
        if (!seat.isFree() || (last && last->previous == seat.previous))
            continue;
        last = &seat;
        consider(seat, line);
        for (const auto& [family, index] : families)
            consider(seat, family->line());
    }
    return best;
}

double Server::rankAt(const Seat& seat, const Ticket& ticket) {
    const std::array words{ticket.kind, seat.previous, ticket.amount, ticket.priority, engine->now() - ticket.since};
    const double rank = engine->evaluate(order.value(), words.data());
    if (std::isnan(rank))
        engine->fail(site, std::isnan(ticket.amount)
                               ? Message::tr("The order reads 'amount', which is not known until a member is chosen.")
                               : Message::tr("An expression does not come out as a number."));
    return rank;
}

} // namespace ridgeline::chain
