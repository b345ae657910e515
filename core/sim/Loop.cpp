#include "core/sim/Engine.h"

#include <cmath>

namespace ridgeline::sim {

[[gnu::always_inline]] inline const Step* Engine::serve(const Step& step, Process* process) {
    if (yields(step, process))
        return nullptr;
    auto& server = step.on<Server>();
    const double time = duration(step.value, step.site, process->locals) / server.speed;
    process->since = m_now;
    const bool isQueued = server.busy >= server.limit;
    if (isQueued) {
        process->amount = time;
        process->step = step.next;
        *server.waitingEnd = process;
        server.waitingEnd = &process->next;
        server.markArrival(m_now);
        ++server.queued;
    } else {
        server.busy += 1;
        schedule(m_now + time, Phase::Release, step.next, process);
    }
    if (server.isMeasured) [[unlikely]]
        measureArrival(server, *step.site, isQueued ? process : nullptr);
    return nullptr;
}

[[gnu::always_inline]] inline void Engine::served(const Step& step, const Process* process) {
    auto& server = step.on<Server>();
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
        server.busy -= 1;
    }
    if (server.isMeasured) [[unlikely]]
        measureDeparture(server, process, successor);
}

void Engine::measureArrival(Server& server, const Site& site, Process* queued) {
    change(server.probe.population, 1);
    if (queued)
        return measureQueue(site, queued, 1);
    measureWait(site, m_now);
    measureLevels(server);
}

void Engine::measureDeparture(Server& server, const Process* process, Process* successor) {
    measureCompletion(server, process->since);
    if (!successor)
        return measureLevels(server);
    measureQueue(*successor->step->site, successor, -1);
    measureWait(*successor->step->site, successor->since);
}

/// Returns the step that comes next, for whichever process is then in `process`; null where none goes on now.
[[gnu::always_inline]] inline const Step* Engine::execute(const Step& step, Process*& process) {
    switch (step.code) {
    case Code::Arrive:
        if (--step.on<Source>().left > 0)
            schedule(m_now + duration(step.value, step.site), Phase::Request, &step);
        process = spawn(step.site);
        break;
    case Code::Serve:
        return serve(step, process);
    case Code::Served:
        served(step, process);
        return step.next->code == Code::Serve ? serve(*step.next, process) : step.next;
    case Code::Delay:
        notice(Kind::Started, process, step.site);
        process->step = &step;
        schedule(m_now + duration(step.value, step.site, process->locals), Phase::Release, step.next, process);
        return nullptr;
    case Code::End:
        if (process->custody) [[unlikely]]
            abandon(step, std::exchange(process->custody, nullptr));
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
    case Code::Request:
    case Code::Seize:
        return yields(step, process) ? nullptr : request(step, process);
    case Code::Finish:
        finish(step, process);
        break;
    case Code::AlterOrSkip:
        return yields(step, process) ? nullptr : alter(step, process);
    case Code::Alter:
        return alter(step, process);
    case Code::Choose:
        return choose(step, process);
    case Code::Stamp:
        process->own()[step.slot] = m_now;
        break;
    case Code::Observe:
        step.on<Observations>().add(m_now - process->own()[step.slot]);
        break;
    case Code::Change:
        step.on<TimeAverage>().change(m_now, step.value.constant);
        break;
    case Code::Add:
        step.on<double>() += number(step.value, step.site, process->locals);
        break;
    default: {
        // A copy, so that the loop's own can stay in a register.
        Process* current = process;
        const Step* next = executeRare(step, current);
        process = current;
        return next;
    }
    }
    return step.next;
}

const Step* Engine::executeRare(const Step& step, Process*& process) {
    switch (step.code) {
    case Code::Emit:
        return emitArrival(step, process);
    case Code::Notify:
        notifyAll(step.slot);
        break;
    case Code::NoCase:
        fail(step.site, Message::tr("No case applies, and the branch has no other way on."));
    case Code::Fork:
        fork(step, process);
        return nullptr;
    case Code::Join:
        return join(step, process);
    case Code::PausableDelay:
        pausableDelay(step, process);
        return nullptr;
    case Code::MakeUp:
        return makeUp(step, process);
    case Code::Gate:
        return gate(step, process);
    case Code::Release:
        release(step, process);
        break;
    case Code::Settle:
        step.on<Server>().settle.isPending = false;
        admit(step.on<Server>());
        notice(Kind::UnitChanged, nullptr, step.site);
        break;
    case Code::Adjust:
        step.on<Server>().adjust.isPending = false;
        setCapacity(step.on<Server>(), step.on<Server>().capacityValue);
        notify(step.on<Server>().settle);
        break;
    case Code::Shift:
        shift(step.on<Server>());
        break;
    case Code::OutageDue:
        outageDue(step.on<Outage>());
        break;
    case Code::Restore:
        restore(step.on<Outage>());
        break;
    case Code::Retry:
        step.on<Counter>().retry.isPending = false;
        retry(step.on<Counter>());
        break;
    case Code::Wait:
        return wait(step, process);
    case Code::Recheck:
        return recheck(step.on<Condition>(), process);
    case Code::Gather:
        return yields(step, process) ? nullptr : gather(step, process);
    case Code::Dispatch:
        step.on<Gathering>().timer = noTimer;
        return dispatch(step.on<Gathering>(), process);
    case Code::Split:
    case Code::Disband:
        split(step, process);
        break;
    case Code::GiveUp:
        giveUp(process);
        break;
    case Code::Record: {
        const double value = evaluate(step.value, process->locals);
        if (!std::isfinite(value))
            fail(step.site, Message::tr("The value to record is not a finite number."));
        step.on<Observations>().add(value);
        break;
    }
    case Code::Track:
        step.on<TimeAverage>().set(m_now, m_globals[step.slot]);
        break;
    case Code::Trace:
        notice(static_cast<Kind>(step.slot), process, step.site);
        break;
    default:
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
        do
            step = execute(*step, process);
        while (step);
    }
}

} // namespace ridgeline::sim
