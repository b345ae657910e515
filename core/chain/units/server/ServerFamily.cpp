#include "core/chain/units/server/ServerFamily.h"

#include "core/chain/engine/Holdings.h"
#include "core/chain/engine/Outlook.h"

namespace ridgeline::chain {

void LeastOf::resize(std::size_t count) {
    m_nodes.assign(2 * std::bit_ceil(count), UINT64_MAX);
}

void LeastOf::set(std::size_t index, std::uint64_t key) {
    key = key << indexBits | index;
    for (std::size_t at = m_nodes.size() / 2 + index; at > 0 && m_nodes[at] != key; at /= 2) {
        m_nodes[at] = key;
        key = std::min(key, m_nodes[at ^ 1]);
    }
}

void ServerFamily::add(Station& member) {
    UnitFamily::add(member);
    auto& server = dynamic_cast<Server&>(member);
    m_indices.insert(&member, m_servers.size());
    m_servers.push_back(&server);
    m_ranks = m_ranks || server.ranks() || server.lottery;
    m_preempts = m_preempts || server.discipline == Discipline::Preemptive;
}

void ServerFamily::track(LeastOf& ranking) {
    for (std::size_t i = 0; m_byRoom.isEmpty() && m_byLoad.isEmpty() && i < m_servers.size(); ++i)
        m_servers[i]->families.emplace_back(this, i);
    ranking.resize(m_servers.size());
}

void ServerFamily::note(std::size_t member) {
    const Server& server = *m_servers[member];
    if (!m_byRoom.isEmpty())
        m_byRoom.set(member, server.isOpen() && server.room() > 0 ? 0 : 1);
    if (!m_byLoad.isEmpty())
        m_byLoad.set(member, static_cast<std::uint64_t>(server.load));
}

void ServerFamily::start() {
    UnitFamily::start();
    m_line = {};
    m_crowd.clear();
}

void ServerFamily::compileCall(ElementCompiler& call) {
    if (call.part().text("service") != "release" || call.part().has("index"))
        return UnitFamily::compileCall(call);
    call.waitAt(*this);
    const std::size_t chosen = call.part().has("chosen") ? call.symbolOf(call.part().text("chosen")).index + 1 : 0;
    call.add(actionOf<&ServerFamily::release, &ServerFamily::foreseeRelease>, this,
             call.part().has("arguments") ? call.argument(0) : Value::of(never), chosen);
    if (chosen > 0)
        call.addAttributeChange(call.part().text("chosen"));
    call.addResult(Value::of(1));
}

Step& ServerFamily::addChoice(ElementCompiler& call, Dispatch& dispatch) {
    if (dispatch.rule == Dispatch::Rule::Shortest)
        track(m_byLoad);
    if (dispatch.rule != Dispatch::Rule::FirstFree)
        return UnitFamily::addChoice(call, dispatch);
    track(m_byRoom);
    for (const Server* server : m_servers)
        append(call.network.sites[site->index].distorts, server->site->distorts);
    auto& shared = call.network.make<SharedCall>();
    shared.family = this;
    shared.dispatch = &dispatch;
    shared.isSeize = call.part().text("service") == "seize";
    shared.waitsWithAmount =
        !shared.isSeize &&
        std::ranges::any_of(
            call.symbolsIn("arguments", call.part().list("arguments").front()),
            [&](const Symbol& read) { return read.kind == Symbol::Kind::Local && read.index == dispatch.chosenSlot; });
    call.site().priority = call.value("priority");
    call.site().kind = call.value("kind");
    call.waitAt(*this);
    Step& asking = call.add(actionOf<&SharedCall::ask, &SharedCall::foresee>, &shared, call.argument(0));
    call.addTimeout(asking);
    return asking;
}

void ServerFamily::noteRow(Step& choice, std::size_t member) {
    if (choice.action == &actionOf<&SharedCall::ask, &SharedCall::foresee>)
        choice.on<SharedCall>().asking.push_back(m_servers[member]->lastAsking);
}

const Step* ServerFamily::ask(const SharedCall& call, const Step& step, Process* process) {
    if (engine->yields(step, process))
        return nullptr;
    const std::size_t first = m_byRoom.first();
    Ticket* ticket = m_servers[first]->ticketFor(step, process, call.isSeize, !call.waitsWithAmount);
    const double longestWait = engine->patience(*step.site, process);
    if (!ticket) {
        call.dispatch->noteChosen(*engine, process, first);
        return call.asking[first]->next;
    }
    if (m_servers[first]->isFreeFor(ticket->places)) {
        assign(ticket, first);
        return m_servers[first]->startAtOnce(ticket);
    }
    m_line.append(ticket);
    if (m_ranks)
        m_crowd.insert(-ticket->priority, ticket);
    engine->change(probe.population, 1);
    engine->countQueue(*ticket, 1);
    if (stateSlot)
        engine->publish(stateSlot, queued);
    engine->beginWait(ticket, longestWait);
    moveUp();
    return nullptr;
}

/// Members with some room look first. Then those that can preempt do, by the priority of their least urgent work.
void ServerFamily::moveUp() {
    const auto hasRoom = [](const Server* server) { return server->isOpen() && server->room() > 0; };
    if (const std::size_t first = m_byRoom.isEmpty() ? 0 : m_byRoom.first(); hasRoom(m_servers[first]))
        for (Server* server : std::span(m_servers).subspan(first))
            if (hasRoom(server))
                server->admit();
    if (!m_preempts || queued == 0)
        return;
    std::multimap<double, Server*> byUrgency;
    for (Server* server : m_servers)
        if (server->discipline == Discipline::Preemptive && server->active.first)
            byUrgency.emplace(std::ranges::min(server->active.all(), {}, &Ticket::priority)->priority, server);
    for (const auto& [priority, server] : byUrgency)
        server->admit();
}

void ServerFamily::assign(Ticket* ticket, std::size_t member) {
    const auto& call = ticket->step->on<SharedCall>();
    call.dispatch->noteChosen(*engine, ticket->process, member);
    if (call.waitsWithAmount)
        ticket->amount = engine->duration(ticket->step->value, ticket->step->site, ticket->process->locals);
    ticket->step = call.asking[member];
}

void ServerFamily::dequeue(Ticket* ticket) {
    m_line.remove(ticket);
    if (m_ranks)
        m_crowd.remove(ticket);
    engine->countQueue(*ticket, -1);
    if (stateSlot)
        engine->publish(stateSlot, queued);
}

void ServerFamily::handOver(Ticket* ticket, const Server& member) {
    dequeue(ticket);
    engine->change(probe.population, -1);
    engine->notice(TraceEvent::Kind::UnitChanged, nullptr, site);
    assign(ticket, m_indices.value(&member));
}

void ServerFamily::withdraw(Ticket* ticket) {
    dequeue(ticket);
    engine->cancel(ticket->timer);
    engine->measureWait(*ticket->step->site, ticket->process, ticket->since);
    ticket->process->ticket = nullptr;
}

/// The step's value is the number of places, or never for all; its slot is one past that of `chosen`.
const Step* ServerFamily::release(const Step& step, Process*& process) {
    const bool isAll = step.value.isConstant() && step.value.constant == never;
    const double number = isAll ? never : engine->whole(engine->evaluate(step.value, process->locals), 0, step.site);
    Holdings* holdings = holdingsOf(process);
    // A branch that has seized places here gives back its own.
    bool isOwnOnly = process->parent;
    const auto isMeant = [&](const Ticket* ticket) {
        return m_indices.contains(ticket->step->site->station) && (!isOwnOnly || ticket->process == process);
    };
    const auto heldAt = [&](const Station* member) {
        double places = 0;
        for (const Ticket* ticket = holdings ? holdings->held : nullptr; ticket; ticket = ticket->nextHeld)
            places += isMeant(ticket) && (!member || ticket->step->site->station == member) ? ticket->places : 0;
        return places;
    };
    // It is moved to the head of those that are held, which is where a server takes places back.
    const auto nextHeld = [&] {
        Ticket** link = &holdings->held;
        while (!isMeant(*link))
            link = &(*link)->nextHeld;
        Ticket* ticket = std::exchange(*link, (*link)->nextHeld);
        ticket->nextHeld = std::exchange(holdings->held, ticket);
        return ticket;
    };
    isOwnOnly = isOwnOnly && heldAt(nullptr) >= (isAll ? 1 : number);
    const double held = heldAt(nullptr);
    if (isAll ? held == 0 : held < number)
        engine->fail(step.site, Message::tr("The process releases %1 of %2, but holds only %3.")
                                    .arg(isAll ? 1 : number)
                                    .arg(site->path)
                                    .arg(held));
    if (number > 0 && number < held && heldAt(nextHeld()->step->site->station) < held)
        engine->fail(
            step.site,
            Message::tr("The process holds places at several of %1. Say which one it releases.").arg(site->path));
    for (double left = std::min(number, held); left > 0;) {
        const Ticket* ticket = nextHeld();
        Server* server = m_servers[m_indices.value(ticket->step->site->station)];
        const double part = std::min(left, ticket->places);
        if (step.slot > 0)
            process->locals[step.slot - 1] = static_cast<double>(m_indices.value(server) + 1);
        server->takeBack(process, part);
        engine->notice(TraceEvent::Kind::UnitChanged, nullptr, server->site);
        left -= part;
    }
    return step.next;
}

bool ServerFamily::foreseeRelease(Outlook& outlook, const Step& step) {
    for (Server* server : m_servers) {
        outlook.touch(*server->site);
        server->foreseeRelease(outlook, step);
    }
    return true;
}

bool ServerFamily::mayFree(Outlook& outlook, const Ticket& ticket) {
    bool isFreed = false;
    for (std::size_t i = 0; i < m_servers.size(); ++i)
        if (m_servers[i]->mayServe(outlook, ticket)) {
            outlook.reach(ticket.step->on<SharedCall>().asking[i]->next);
            isFreed = true;
        }
    return isFreed;
}

Message ServerFamily::whyStuck(const Ticket& /*ticket*/) const {
    return Message::tr("Processes are stuck at %1: none of the servers of %2 will ever have room for them.");
}

} // namespace ridgeline::chain
