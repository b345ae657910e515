#include "core/chain/units/conveyor/Conveyor.h"

#include "core/chain/engine/Holdings.h"
#include "core/chain/engine/Outlook.h"

namespace ridgeline::chain {

void Conveyor::start() {
    length = engine->evaluate(lengthValue);
    m_speed = engine->evaluate(speedValue);
    if (!(length > 0 && length < never && m_speed > 0 && m_speed < never))
        engine->fail(site, Message::tr("Its length and speed must be above 0, and finite, but they are %1 and %2.")
                               .arg(length)
                               .arg(m_speed));
    m_belt.reset(length, accumulates, isLoop);
    m_travel = m_since = m_lastMoved = m_itemSizes = 0;
    m_isRunning = true;
    m_isBoardingLater = false;
    m_gates.clear();
    m_itemCount = 0;
    m_jammedSince = never;
    m_timer = noTimer;
}

/// The slack is above the round-off of a time, which grows with the time.
void Conveyor::catchUp() {
    const double now = engine->now();
    m_belt.moveTo(m_travel + (m_isRunning ? m_speed * (now - m_since) : 0), 1e-12 * (length + m_speed * now));
    m_lastMoved = m_timer == noTimer ? m_lastMoved : now;
    m_jammedSince = m_belt.hasJam() ? m_jammedSince : never;
}

double Conveyor::position(const Value& value, const Site* where, const Process* process) const {
    const double at = engine->number(value, where, process->locals), slack = 1e-12 * length;
    if (!(at >= -slack && at <= length + slack))
        engine->fail(where, Message::tr("The position %1 is not on %2, which runs from 0 to %3.")
                                .arg(formatNumber(at, 10))
                                .arg(site->path)
                                .arg(formatNumber(length, 10)));
    return std::clamp(at, 0.0, length);
}

Ticket** Conveyor::stayOf(Process* process) const {
    Holdings* holdings = holdingsOf(process);
    for (Ticket** link = holdings ? &holdings->held : nullptr; link && *link; link = &(*link)->nextHeld)
        if ((*link)->step->site->station == this)
            return link;
    return nullptr;
}

BeltItem* Conveyor::standingItem(const Step& step, Process* process) const {
    Ticket** stay = stayOf(process);
    if (!stay)
        engine->fail(step.site, Message::tr("The process is not on %1. It must board first.").arg(site->path));
    auto* item = static_cast<BeltItem*>((*stay)->subject);
    if (item->ride)
        engine->fail(step.site, Message::tr("The process is still riding on %1, in another branch.").arg(site->path));
    return item;
}

const Step* Conveyor::board(const Step& step, Process* process, const Value& size, const Value* to) {
    if (engine->yields(step, process))
        return nullptr;
    Ticket* ticket = engine->newTicket(step, process);
    ticket->kind = position(step.value, step.site, process);
    ticket->amount = to ? position(*to, step.site, process) : noData;
    ticket->places = engine->number(size, step.site, process->locals);
    if (!(ticket->places > 0 && ticket->places <= length * (1 + 1e-12)))
        engine->fail(
            step.site,
            Message::tr("An item of size %1 does not fit on %2. It must be above 0, and at most the length of %3.")
                .arg(formatNumber(ticket->places, 10))
                .arg(site->path)
                .arg(formatNumber(length, 10)));
    if (to)
        checkForward(step, ticket->kind, ticket->amount);
    else
        ticket->holdings = &engine->openHoldings(process);
    // The end of a loop is its start.
    ticket->kind = isLoop && ticket->kind == length && !(ticket->amount == length) ? 0 : ticket->kind;
    const double longestWait = engine->patience(*step.site, process);
    engine->change(probe.population, 1);
    catchUp();
    auto gate = std::ranges::find(m_gates, ticket->kind, &Gate::at);
    if (gate == m_gates.end() && m_belt.isDue(m_belt.clearsAt(ticket->kind, ticket->places))) {
        engine->measureWait(*step.site, process, engine->now());
        const bool goesOn = put(ticket);
        update();
        return goesOn ? step.next : nullptr;
    }
    const bool isFirst = gate == m_gates.end();
    (isFirst ? m_gates.emplace_back(Gate{ticket->kind}) : *gate).line.append(ticket);
    engine->countQueue(*ticket, 1);
    engine->beginWait(ticket, longestWait);
    if (isFirst || stateSlot)
        update();
    return nullptr;
}

void Conveyor::checkForward(const Step& step, double from, double to) const {
    if (!isLoop && to < from - 1e-12 * length)
        engine->fail(step.site, Message::tr("%1 runs only forward, so nothing can ride from %2 back to %3.")
                                    .arg(site->path)
                                    .arg(formatNumber(from, 10))
                                    .arg(formatNumber(to, 10)));
}

bool Conveyor::put(Ticket* ticket) {
    Process* process = ticket->process;
    if (stayOf(process))
        engine->fail(ticket->step->site,
                     Message::tr("The process is on %1 already. It must leave first.").arg(site->path));
    BeltItem* item = m_belt.board(ticket->kind, ticket->places);
    item->stay = ticket;
    ticket->subject = item;
    ticket->hasStarted = true;
    process->ticket = nullptr;
    ++m_itemCount;
    m_itemSizes += item->size;
    engine->notice(TraceEvent::Kind::Started, process, ticket->step->site);
    if (ticket->holdings) {
        ticket->nextHeld = std::exchange(ticket->holdings->held, ticket);
    } else if (m_belt.ride(item, ticket->amount)) {
        item->ride = ticket;
        return false;
    } else {
        takeOff(item);
    }
    return true;
}

void Conveyor::takeOff(BeltItem* item) {
    m_itemSizes = --m_itemCount == 0 ? 0 : m_itemSizes - item->size;
    engine->measureCompletion(*this, item->stay->since);
    engine->discard(item->stay);
    m_belt.leave(item);
}

const Step* Conveyor::ride(const Step& step, Process*& process) {
    BeltItem* item = standingItem(step, process);
    const double to = position(step.value, step.site, process);
    checkForward(step, item->stop, to);
    catchUp();
    if (!m_belt.ride(item, to))
        return step.next;
    item->ride = engine->newTicket(step, process);
    item->ride->hasStarted = true;
    process->ticket = nullptr;
    engine->notice(TraceEvent::Kind::Started, process, step.site);
    update();
    return nullptr;
}

const Step* Conveyor::leave(const Step& step, Process*& process) {
    BeltItem* item = standingItem(step, process);
    *stayOf(process) = item->stay->nextHeld;
    catchUp();
    takeOff(item);
    update();
    return step.next;
}

void Conveyor::move() {
    catchUp();
    m_timer = noTimer;
    update();
}

void Conveyor::boardLater() {
    m_isBoardingLater = false;
    moveUp();
}

void Conveyor::leaveGate(Ticket* ticket) {
    const auto gate = std::ranges::find(m_gates, ticket->kind, &Gate::at);
    engine->endWait(ticket, gate->line);
    if (!gate->line.first)
        m_gates.erase(gate);
}

void Conveyor::withdraw(Ticket* ticket) {
    leaveGate(ticket);
}

void Conveyor::moveUp() {
    catchUp();
    update();
}

void Conveyor::abandon(Ticket* /*ticket*/, const Site& sink) {
    engine->fail(&sink, Message::tr("The process ends while it is on %1. It must leave first.").arg(site->path));
}

void Conveyor::update() {
    double due = never;
    while (true) {
        while (m_belt.isDue(m_belt.nextDue()))
            if (BeltItem* item = m_belt.advance()) {
                Ticket* ride = std::exchange(item->ride, nullptr);
                engine->wake(ride->process, ride->step->next);
                ride == item->stay ? takeOff(item) : engine->discard(ride);
            }
        due = m_belt.nextDue();
        Ticket* oldest = nullptr;
        for (const Gate& gate : m_gates)
            if (const double clears = m_belt.clearsAt(gate.at, gate.line.first->places); !m_belt.isDue(clears))
                due = std::min(due, clears);
            else if (!oldest || gate.line.first->order < oldest->order)
                oldest = gate.line.first;
        if (!oldest || m_isBoardingLater)
            break;
        // A release that is still to come at this instant may make room for an older one nearby.
        if (m_gates.size() > 1 && engine->order() < inPhase(Phase::Request, 0) && engine->mustYield()) {
            m_isBoardingLater = true;
            engine->scheduleTurn(inPhase(Phase::Request, 0), &boardingStep);
            break;
        }
        leaveGate(oldest);
        const Event goingOn{oldest->step->next, oldest->process};
        if (put(oldest))
            engine->wake(goingOn.process, goingOn.step);
    }
    if (m_isRunning != m_belt.isRunning()) {
        m_isRunning = !m_isRunning;
        m_travel = m_belt.travel();
        m_since = engine->now();
    }
    m_jammedSince = m_belt.hasJam() ? std::min(m_jammedSince, engine->now()) : never;
    due = m_isRunning ? due : never;
    if (m_timer == noTimer || due != m_timerTravel) {
        engine->cancel(m_timer);
        m_timerTravel = due;
        if (due < never)
            m_timer = engine->schedule(std::max(engine->now(), m_since + (due - m_travel) / m_speed), Phase::Release,
                                       &beltStep);
    }
    if (covered)
        measureCover();
    if (stateSlot) {
        engine->publish(stateSlot, queued);
        engine->publish(stateSlot + 1, m_itemCount);
    }
    engine->notice(TraceEvent::Kind::UnitChanged, nullptr, site);
}

/// What hangs over the start covers nothing, and shrinks as the last item moves on.
void Conveyor::measureCover() {
    const auto [overhang, moves] = m_belt.overhang();
    const bool shrinks = overhang > 0 && moves && m_isRunning;
    covered->set(engine->now(), m_itemSizes - (shrinks ? 0 : overhang));
    covered->slope = shrinks ? -m_speed : 0;
    covered->rampEnd = engine->now() + overhang / m_speed;
}

void Conveyor::describe(TraceEvent& event) const {
    UnitStation::describe(event);
    event.busy = m_itemCount;
    event.length = length;
    if (event.kind != TraceEvent::Kind::UnitChanged)
        return;
    const double since = m_isRunning ? m_travel + m_speed * (event.time - m_since) - m_belt.travel() : 0;
    m_belt.forEachItem([&](const BeltItem& item, double at, bool moves) {
        event.movers.push_back({at + (moves ? since : 0), moves ? m_speed : 0, item.size});
    });
}

std::vector<const Ticket*> Conveyor::waiting() const {
    std::vector<const Ticket*> tickets;
    for (const Gate& gate : m_gates)
        gate.line.list(tickets);
    return tickets;
}

std::vector<Stay> Conveyor::stays() const {
    std::vector<Stay> all = Station::stays();
    m_belt.forEachItem([&](const BeltItem& item, double, bool moves) {
        all.push_back({item.ride ? item.ride->process : nullptr, (item.ride ? item.ride : item.stay)->step->site,
                       item.stay->since, true, isHeldUp(item, moves)});
        all.back().heldSince = (item.ride ? item.ride : item.stay)->since;
    });
    return all;
}

int Conveyor::backlog() const {
    int held = queued;
    if (m_belt.hasJam())
        m_belt.forEachItem([&](const BeltItem& item, double, bool moves) { held += isHeldUp(item, moves) ? 1 : 0; });
    return held;
}

void Conveyor::foresee(Outlook& outlook) {
    std::vector<const Ticket*> tickets = waiting();
    m_belt.forEachItem([&](const BeltItem& item, double, bool) {
        if (item.ride)
            tickets.push_back(item.ride);
    });
    outlook.addHeld(tickets);
    if (m_timer != noTimer)
        outlook.stir(this);
}

bool Conveyor::foreseeBoarding(const Outlook& outlook, const Step& step) const {
    return outlook.isStirred(this) ||
           std::ranges::none_of(m_gates, [&](const Gate& gate) { return gate.line.last->step == &step; });
}

bool Conveyor::foreseeMove(Outlook& outlook, const Step& /*step*/) {
    outlook.stir(this);
    return true;
}

bool Conveyor::mayFree(Outlook& outlook, const Ticket& /*ticket*/) {
    return outlook.isStirred(this);
}

Message Conveyor::whyStuck(const Ticket& /*ticket*/) const {
    return Message::tr("Processes are stuck at %1: the conveyor %2 is jammed. Nothing on it has moved since time %3, "
                       "and what stands on it will never go on.")
        .arg(m_lastMoved);
}

} // namespace ridgeline::chain
