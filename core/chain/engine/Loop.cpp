#include "core/chain/engine/Engine.h"

#include <cmath>

namespace ridgeline::chain {

[[gnu::always_inline]] inline const Step* Engine::serve(const Step& step, Process* process) {
    if (yields(step, process))
        return nullptr;
    auto& server = step.on<PlainServer>();
    double time = duration(step.value, step.site, process->locals);
    if (server.speed != 1) [[unlikely]]
        time /= server.speed;
    process->since = m_now;
    const bool isQueued = server.vacant == 0;
    if (isQueued) {
        process->amount = time;
        process->step = step.next;
        *server.waitingEnd = process;
        server.waitingEnd = &process->next;
        server.markArrival(m_now);
        ++server.queued;
    } else {
        --server.vacant;
        schedule(m_now + time, Phase::Release, step.next, process);
    }
    if (server.isMeasured) [[unlikely]]
        measureArrival(server, *step.site, isQueued ? process : nullptr);
    return nullptr;
}

[[gnu::always_inline]] inline const Step* Engine::leave(const Step& step, Process* process) {
    auto& server = step.on<PlainServer>();
    Process* successor = nullptr;
    if (server.queued > 0) {
        successor = server.firstWaiting;
        server.firstWaiting = successor->next;
        // By index, as a branch here would be as good as random.
        const std::array ends{server.waitingEnd, &server.firstWaiting};
        server.waitingEnd = ends[--server.queued == 0];
        // The record of the next in a long queue has left the cache.
        __builtin_prefetch(server.firstWaiting);
        schedule(m_now + successor->amount, Phase::Release, successor->step, successor);
    } else {
        ++server.vacant;
    }
    if (server.isMeasured) [[unlikely]]
        measureDeparture(server, process, successor);
    return step.next->code == Code::Serve ? serve(*step.next, process) : step.next;
}

void Engine::measureArrival(PlainServer& server, const Site& site, Process* queued) {
    change(server.probe.population, 1);
    if (queued)
        return measureQueue(site, queued, 1);
    measureWait(site, nullptr, m_now);
    server.measurePlaces();
}

void Engine::measureDeparture(PlainServer& server, const Process* process, Process* successor) {
    measureCompletion(server, process->since);
    if (!successor)
        return server.measurePlaces();
    measureQueue(*successor->step->site, successor, -1);
    measureWait(*successor->step->site, successor, successor->since);
}

/// Returns the step that comes next, for whichever process is then in `process`; null where none goes on now.
[[gnu::always_inline]] inline const Step* Engine::execute(const Step& step, Process*& process) {
    switch (step.code) {
    case Code::Arrive:
        if (--step.on<double>() > 0)
            schedule(m_now + duration(step.value, step.site), Phase::Request, &step);
        process = spawn(step.site);
        break;
    case Code::Choose: {
        const auto& ways = step.on<Ways>();
        if (ways.yields && yields(step, process))
            return nullptr;
        const std::size_t way = position(evaluate(step.value, process->locals), ways.rows.size(), ways.name, step.site);
        ways.noteChosen(*this, process, way);
        return ways.rows[way]->code == Code::Serve ? serve(*ways.rows[way], process) : ways.rows[way];
    }
    case Code::Serve:
        return serve(step, process);
    case Code::Served:
        return leave(step, process);
    case Code::Delay:
        notice(TraceEvent::Kind::Started, process, step.site);
        process->step = &step;
        schedule(m_now + duration(step.value, step.site, process->locals), Phase::Release, step.next, process);
        return nullptr;
    case Code::End:
        if (process->holdings) [[unlikely]]
            abandon(step, std::exchange(process->holdings, nullptr));
        m_processes.give(process);
        return nullptr;
    case Code::SetLocal:
        process->locals[step.slot] = number(step.value, step.site, process->locals);
        break;
    case Code::SetOwn:
        process->own()[step.slot] = number(step.value, step.site, process->locals);
        break;
    case Code::SetGlobal:
        m_globals[step.slot] = number(step.value, step.site, process->locals);
        break;
    case Code::If:
        return number(step.value, step.site, process->locals) != 0 ? step.other : step.next;
    case Code::Loop:
        if (--m_fuel == 0) [[unlikely]]
            checkpoint(step);
        break;
    case Code::Call:
        process->own()[step.slot] = std::bit_cast<double>(&step);
        process->own()[step.slot + 1] = std::bit_cast<double>(std::exchange(process->locals, process->own()));
        break;
    case Code::Return:
        m_globals[resultSlot] = number(step.value, step.site, process->locals);
        process->locals = std::bit_cast<double*>(process->own()[step.slot + 1]);
        return std::bit_cast<const Step*>(process->own()[step.slot])->other;
    case Code::Stamp:
        process->own()[step.slot] = m_now;
        break;
    case Code::Observe:
        observe(&step.on<Observations>(), process->own()[step.slot]);
        break;
    case Code::Change:
        step.on<TimeAverage>().change(m_now, step.value.constant);
        break;
    case Code::Add:
        step.on<Sum>().add(m_now, number(step.value, step.site, process->locals));
        break;
    case Code::Track:
        step.on<TimeAverage>().set(m_now, m_globals[step.slot]);
        break;
    case Code::Notify:
        notifyAll(step.slot);
        break;
    case Code::Trace:
        notice(static_cast<TraceEvent::Kind>(step.slot), process, step.site);
        break;
    case Code::Act: {
        // A copy, so that the loop's own can stay in a register.
        Process* current = process;
        const Step* next = step.action->run(*this, step, current);
        process = current;
        return next;
    }
    case Code::Pass:
        break;
    }
    return step.next;
}

void Engine::runEvents(double until) {
    while (m_events.hasEventBy(until)) {
        m_now = m_events.firstTime();
        auto [step, process, order] = m_events.take();
        m_order = order;
        if (--m_fuel == 0) [[unlikely]]
            checkpoint(*step);
        // Most events are of this sort, and a comparison is settled sooner than the jump of a switch.
        if (step->code == Code::Served)
            step = leave(*step, process);
        while (step)
            step = execute(*step, process);
    }
}

} // namespace ridgeline::chain
