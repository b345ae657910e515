#include "core/sim/Engine.h"

namespace ridgeline::sim {
namespace {

bool laneFits(const Counter& counter, const Counter::Lane& lane) {
    for (std::size_t i = 0; i < lane.change.size(); ++i)
        if (!counter.components[i].fits(lane.change[i]))
            return false;
    return true;
}

/// Whether the change in hand goes the same way as one that waits, so that it is a request and no release.
bool competes(const Counter& counter) {
    return std::ranges::any_of(counter.lanes, [&](const Counter::Lane& lane) {
        double product = 0;
        for (std::size_t i = 0; lane.line.first && i < lane.change.size(); ++i)
            product += lane.change[i] * counter.components[i].change;
        return product > 0;
    });
}

/// For the change in hand.
std::size_t laneFor(Counter& counter) {
    auto lane = std::ranges::find_if(counter.lanes, [&](const Counter::Lane& each) {
        return std::ranges::equal(each.change, counter.components, {}, {}, &Counter::Component::change);
    });
    if (lane == counter.lanes.end()) {
        lane = std::ranges::find_if(counter.lanes, [](const Counter::Lane& each) { return !each.line.first; });
        if (lane == counter.lanes.end())
            lane = counter.lanes.emplace(lane);
        lane->change.resize(counter.components.size());
        std::ranges::transform(counter.components, lane->change.begin(), &Counter::Component::change);
    }
    return static_cast<std::size_t>(lane - counter.lanes.begin());
}

} // namespace

void Engine::beginWait(Ticket* ticket, double patience) {
    if (patience < never)
        ticket->timer = schedule(m_now + patience, Phase::Timeout, ticket->step->other, ticket->process);
    notice(Kind::Waiting, ticket->process, ticket->step->site);
}

Process* Engine::endWait(Ticket* ticket, TicketList& line) {
    const Site& site = *ticket->step->site;
    line.remove(ticket);
    cancel(ticket->timer);
    countQueue(*ticket, -1);
    measureWait(site, ticket->since);
    ticket->process->ticket = nullptr;
    return ticket->process;
}

void Engine::giveUp(Process* process) {
    Ticket* ticket = process->ticket;
    const Step& step = *ticket->step;
    ticket->timer = noTimer;
    measureLoss(*step.site);
    if (step.code == Code::Wait) {
        endWait(ticket, step.on<Condition>().line);
    } else if (step.code == Code::Alter) {
        auto& counter = step.on<Counter>();
        endWait(ticket, counter.lanes[ticket->position].line);
        retry(counter);
    } else {
        auto& server = step.on<Server>();
        dequeue(server, ticket);
        measureWait(*step.site, ticket->since);
        process->ticket = nullptr;
        server.load -= 1;
        admit(server);
    }
    m_tickets.give(ticket);
    notice(Kind::TimedOut, process, step.site);
}

void Engine::startCounter(Counter& counter) {
    for (Counter::Lane& lane : counter.lanes)
        lane.line = {};
    counter.retry.isPending = false;
    const auto given = [&](const std::optional<Value>& value, double otherwise) {
        return value ? whole(evaluate(*value), -never, counter.site) : otherwise;
    };
    for (std::size_t i = 0; Counter::Component & component : counter.components) {
        component.lower = given(component.lowerValue, 0);
        component.upper = given(component.upperValue, never);
        component.level = given(component.initialValue, std::min(std::max(0.0, component.lower), component.upper));
        if (!component.fits(0))
            fail(counter.site, Message::tr("The initial level %1 lies outside the bounds %2 and %3.")
                                   .arg(component.level)
                                   .arg(component.lower)
                                   .arg(component.upper));
        change(component.meter, component.level);
        if (counter.stateSlot)
            m_globals[counter.stateSlot + ++i] = component.level;
    }
}

const Step* Engine::alter(const Step& step, Process* process) {
    auto& counter = step.on<Counter>();
    const Site& site = *step.site;
    bool fits = true;
    for (std::size_t i = 0; Counter::Component & component : counter.components) {
        const Value& value = site.changes[i++];
        component.change = value.isConstant() ? value.constant : whole(evaluate(value, process->locals), -never, &site);
        fits &= component.fits(component.change);
    }
    const double longestWait = patience(site, process);
    change(counter.probe.population, 1);
    m_globals[resultSlot] = fits ? 1 : 0;

    if (step.code == Code::AlterOrSkip && !fits) {
        measureLoss(site);
        return step.next;
    }
    // At its instant, a request comes after the releases and after those who already wait for them.
    const bool isEarly = fits && counter.queued > 0 && step.code == Code::Alter && competes(counter) && mustYield();
    if (fits && !isEarly) {
        apply(counter);
        if (counter.isMeasured) {
            measureWait(site, m_now);
            measureCompletion(counter, m_now);
        }
        if (counter.queued > 0)
            retry(counter);
        return step.next;
    }
    Ticket* ticket = newTicket(step, process);
    ticket->position = static_cast<std::uint32_t>(laneFor(counter));
    counter.lanes[ticket->position].line.append(ticket);
    countQueue(*ticket, 1);
    beginWait(ticket, longestWait);
    if (isEarly)
        notify(counter.retry);
    if (counter.stateSlot)
        publish(counter.stateSlot, counter.queued);
    return nullptr;
}

/// The change in hand.
void Engine::apply(Counter& counter) {
    for (std::size_t i = 0; Counter::Component & component : counter.components) {
        component.level += component.change;
        change(component.meter, component.change);
        if (counter.stateSlot)
            publish(counter.stateSlot + ++i, component.level);
    }
    notice(Kind::UnitChanged, nullptr, counter.site);
}

void Engine::retry(Counter& counter) {
    while (true) {
        Counter::Lane* oldest = nullptr;
        for (Counter::Lane& lane : counter.lanes)
            if (lane.line.first && (!oldest || lane.line.first->order < oldest->line.first->order) &&
                laneFits(counter, lane))
                oldest = &lane;
        if (!oldest)
            break;
        Ticket* ticket = oldest->line.first;
        wake(endWait(ticket, oldest->line), ticket->step->next);
        for (std::size_t i = 0; i < oldest->change.size(); ++i)
            counter.components[i].change = oldest->change[i];
        apply(counter);
        measureCompletion(counter, ticket->since);
        m_tickets.give(ticket);
    }
    if (counter.stateSlot)
        publish(counter.stateSlot, counter.queued);
}

const Step* Engine::wait(const Step& step, Process* process) {
    auto& condition = step.on<Condition>();
    const double longestWait = patience(*step.site, process);
    // While those who wait have not yet seen a change, a newcomer stands behind them.
    const bool isBehind = condition.timer != noTimer || hasRivalToRecheck(condition);
    if (!isBehind && number(condition.until, step.site, process->locals) != 0) {
        measureWait(*step.site, m_now);
        return step.next;
    }
    Ticket* ticket = newTicket(step, process);
    condition.line.append(ticket);
    countQueue(*ticket, 1);
    beginWait(ticket, longestWait);
    if (isBehind)
        scheduleRecheck(condition, ticket->order);
    return nullptr;
}

/// Whether processes at another wait have yet to see a change of something that this one reads too. A process that
/// a recheck has just let go is older than they are.
bool Engine::hasRivalToRecheck(const Condition& condition) const {
    return m_order != inPhase(Phase::Recheck, m_order) && std::ranges::any_of(m_rechecks, [&](const Condition* other) {
               return std::ranges::find_first_of(other->watched, condition.watched) != other->watched.end();
           });
}

void Engine::scheduleRecheck(Condition& condition, Order turn) {
    if (condition.timer == noTimer)
        m_rechecks.push_back(&condition);
    else if (condition.turn <= turn)
        return;
    cancel(condition.timer);
    condition.turn = turn;
    m_events.expectTies();
    condition.timer = m_events.add(m_now, m_now, {&condition.recheck.step, nullptr, inPhase(Phase::Recheck, turn)});
}

/// Lets one process go, and looks again when that has done what it does at this instant.
const Step* Engine::recheck(Condition& condition, Process*& process) {
    condition.timer = noTimer;
    std::erase(m_rechecks, &condition);
    for (Ticket* ticket = condition.line.first; ticket; ticket = condition.isPersonal ? ticket->next : nullptr) {
        if (number(condition.until, condition.site, ticket->process->locals) == 0)
            continue;
        // It is younger than the process that this turn was for, so another wait may have an older one.
        if (ticket->order > condition.turn && !m_rechecks.empty()) {
            scheduleRecheck(condition, ticket->order);
            return nullptr;
        }
        const Step* next = ticket->step->next;
        process = endWait(ticket, condition.line);
        m_tickets.give(ticket);
        notify(condition.recheck);
        return next;
    }
    return nullptr;
}

const Step* Engine::gather(const Step& step, Process*& process) {
    auto& gathering = step.on<Gathering>();
    if (gathering.queued == 0) {
        gathering.size = whole(evaluate(step.value, process->locals), 1, step.site);
        if (const double longestWait = patience(*step.site, process); longestWait < never)
            gathering.timer = schedule(m_now + longestWait, Phase::Timeout, &gathering.dispatch);
    }
    gathering.line.append(newTicket(step, process));
    countQueue(*gathering.line.last, 1);
    notice(Kind::Waiting, process, step.site);
    return gathering.queued < gathering.size ? nullptr : dispatch(gathering, process);
}

/// The first of a batch goes on for all. One of its slots holds a stack of tickets: for each batch that it carries,
/// those of its riders and then its own.
const Step* Engine::dispatch(Gathering& gathering, Process*& process) {
    cancel(gathering.timer);
    const double size = gathering.queued;
    Ticket* own = gathering.line.first;
    const Step& step = *own->step;
    process = own->process;
    double& stack = process->own()[step.slot];
    Ticket* top = nullptr;
    Ticket** end = &top;
    while (Ticket* ticket = gathering.line.first) {
        Process* member = endWait(ticket, gathering.line);
        if (gathering.sizeSlot)
            member->locals[*gathering.sizeSlot] = size;
        if (ticket == own)
            continue;
        change(step.site->probe.population, -1);
        observe(step.site->probe.turnaround, m_now - ticket->since);
        notice(Kind::Left, member, step.site);
        *end = ticket;
        end = &ticket->next;
    }
    *end = own;
    own->next = std::bit_cast<Ticket*>(stack);
    stack = std::bit_cast<double>(top);
    return step.next;
}

/// A split lets the riders of the last batch go; a sink those of all.
void Engine::split(const Step& step, Process* process) {
    double& stack = process->own()[step.slot];
    while (auto* ticket = std::bit_cast<Ticket*>(stack)) {
        stack = std::bit_cast<double>(ticket->next);
        Process* member = ticket->process;
        m_tickets.give(ticket);
        if (member != process)
            wake(member, step.other);
        else if (step.code == Code::Split)
            return;
    }
}

} // namespace ridgeline::sim
