#include "core/base/Limits.h"
#include "core/chain/units/server/Server.h"

// Places that differ: by what they are set up for, by where they stand, or by their own downtime.
namespace ridgeline::chain {

Seat& Server::addSeat() {
    if (m_seatCount == limits::places)
        engine->fail(site, Message::tr("It has more than %1 places, which is the limit where they differ.")
                               .arg(static_cast<double>(limits::places)));
    if (m_seatCount == m_seats.size())
        m_seats.push_back(std::make_unique<Seat>());
    Seat& seat = *m_seats[m_seatCount];
    seat = {.server = this, .index = m_seatCount++, .previous = firstKind()};
    seat.stageStep = {.code = Code::Act, .subject = &seat, .site = site, .action = &actionOf<&Seat::endStage>};
    seat.duty.start(*this, &seat);
    return seat;
}

void Server::updateSeats() {
    while (static_cast<double>(m_seatCount) < capacity)
        addSeat();
    if (!(failure && failure->isPerPlace) && !(maintenance && maintenance->isPerPlace))
        return;
    m_closed = m_downOnDuty = m_downTaken = 0;
    for (const auto& seat : seats()) {
        seat->duty.update(seat->isTaken, duty.down);
        const bool isOnDuty = static_cast<double>(seat->index) < capacity;
        m_closed += isOnDuty && !seat->isTaken && !seat->duty.isOpen() ? 1 : 0;
        m_downOnDuty += isOnDuty && seat->duty.down ? 1 : 0;
        m_downTaken += seat->isTaken && seat->duty.down ? 1 : 0;
    }
}

/// Those on duty are the lowest. A server without a limit gets another where all are taken.
Seat& Server::seatFor(const Ticket& ticket) {
    Seat* best = nullptr;
    for (const auto& seat : seats())
        if (seat->isFree() && static_cast<double>(seat->index) < limit &&
            (!best || distanceOf(*seat, ticket) < distanceOf(*best, ticket)))
            best = seat.get();
    return best ? *best : addSeat();
}

void Server::takeSeats(Ticket* ticket) {
    auto* first = static_cast<Seat*>(ticket->subject);
    const bool goesOn = first && first->isFree() && first->lastServed == ticket->order;
    if (!goesOn)
        first = m_pickedSeat ? m_pickedSeat : &seatFor(*ticket);
    m_pickedSeat = nullptr;
    ticket->subject = first;
    for (std::int64_t count = 0; static_cast<double>(count) < ticket->places; ++count) {
        Seat& seat = count == 0 ? *first : seatFor(*ticket);
        seat.isTaken = true;
        seat.ticket = ticket;
        if (goesOn && seat.lastServed == ticket->order)
            continue;
        seat.lastServed = ticket->order;
        plan(seat, *ticket);
        seat.stage = 0;
        seat.left = seat.times[0];
        if (count == 0)
            continue;
        // Several places are set up together, in the longest time that one needs.
        if (seat.times[0] > (first->stage == 0 ? first->left : 0)) {
            first->stage = 0;
            first->left = seat.times[0];
        }
        seat.previous = seat.next;
        seat.stage = Seat::stageCount;
    }
    if (!goesOn && first->left > 0 && setup)
        engine->add(setups);
    ticket->isPreparing = first->stage < Seat::stageCount;
}

void Server::leaveSeats(Ticket* ticket, double kept) {
    auto* first = static_cast<Seat*>(ticket->subject);
    const auto leave = [](Seat& seat) {
        seat.isTaken = false;
        seat.ticket = nullptr;
    };
    double held = ticket->places;
    for (std::size_t i = m_seatCount; i-- > 0 && held > std::max(kept, 1.0);)
        if (m_seats[i]->ticket == ticket && m_seats[i].get() != first) {
            leave(*m_seats[i]);
            held -= 1;
        }
    if (kept == 0)
        leave(*first);
    updateSeats();
}

bool Server::hasSeat(const Ticket* ticket, bool (*test)(const Duty&)) const {
    if (!hasSeats || ticket->places == 1)
        return hasSeats && test(static_cast<Seat*>(ticket->subject)->duty);
    return std::ranges::any_of(seats(), [&](const auto& seat) { return seat->ticket == ticket && test(seat->duty); });
}

void Server::plan(Seat& seat, Ticket& ticket) {
    const std::array words{ticket.kind, seat.previous};
    seat.times = {setup ? engine->duration(*setup, site, words.data()) : 0};
    seat.next = ticket.kind;
}

void Server::noteStage(Seat& seat, bool isRunning) {
    const double rate = isRunning ? seat.ticket->places : 0;
    engine->change(settingUp, rate - std::exchange(seat.rate, rate));
}

void Server::runStage(Seat& seat) {
    while (seat.left == 0 && ++seat.stage < Seat::stageCount)
        seat.left = seat.times[seat.stage];
    if (seat.stage < Seat::stageCount) {
        seat.left += engine->now();
        seat.timer = engine->schedule(seat.left, Phase::Release, &seat.stageStep);
        tell(seat.ticket, stageActivity(seat));
        return noteStage(seat, true);
    }
    seat.previous = seat.next;
    seat.ticket->isPreparing = false;
    proceed(seat.ticket);
}

void Server::stopStage(Seat& seat) {
    seat.left = std::max(seat.left - engine->now(), 0.0);
    engine->cancel(seat.timer);
    noteStage(seat, false);
}

void Seat::endStage() {
    timer = noTimer;
    left = server->engine->now();
    server->stopStage(*this);
    server->runStage(*this);
    server->update();
}

} // namespace ridgeline::chain
