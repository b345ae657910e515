#include "core/sim/Engine.h"

#include <cmath>

namespace ridgeline::sim {
namespace {

/// When the rate in `row` gives way to the next, from the start of its period.
double rowEnd(const Source& source, qsizetype row) {
    const Cells& table = source.table;
    return row + 1 < table.rowCount() ? table.at(row + 1, 0) : table.at(0, 0) + source.length;
}

double cycleStart(const Source& source) {
    return source.cycle == 0 ? source.offset : source.offset + source.cycle * source.length;
}

void nextRow(Source& source) {
    if (++source.row == source.table.rowCount()) {
        source.row = 0;
        source.cycle += 1;
    }
}

} // namespace

void Engine::startSource(Source& source) {
    const Site* site = source.step->site;
    source.left = source.count ? whole(evaluate(*source.count), 0, site) : never;
    source.inBatch = source.cycle = 0;
    source.row = 0;
    if (source.left == 0)
        return;
    source.offset = source.first ? duration(*source.first, site) + 0.0 : 0;
    if (source.kind == Source::Kind::Once || (source.kind == Source::Kind::Every && source.first)) {
        schedule(source.offset, Phase::Request, source.step);
        return;
    }
    if (source.kind != Source::Kind::Every) {
        const qsizetype last = source.table.rowCount() - 1;
        source.length = period(source.period, site);
        if (source.table.at(last, 0) > source.length)
            fail(site, Message::tr("The times must rise from step to step, within the period."));
        if (source.kind == Source::Kind::Rates && source.length < never) {
            source.expected = 0;
            for (qsizetype row = 0; row <= last; ++row)
                source.expected += source.table.at(row, 1) * (rowEnd(source, row) - source.table.at(row, 0));
            // Before the first row's time, the last rate of the period before applies.
            source.cycle = -1;
            source.row = last;
        }
    }
    scheduleArrival(source);
}

void Engine::scheduleArrival(Source& source) {
    double time = never;
    if (source.kind == Source::Kind::Every)
        time = m_now + duration(source.step->value, source.step->site);
    else if (source.kind == Source::Kind::Timetable)
        time = std::max(m_now, cycleStart(source) + source.table.at(source.row, 0));
    else if (source.kind == Source::Kind::Rates)
        time = nextByRates(source);
    if (time < never)
        schedule(time, Phase::Request, source.step);
}

/// A Poisson process by inversion: the next arrival comes when the rate has added up to a unit exponential.
double Engine::nextByRates(Source& source) {
    const Cells& table = source.table;
    double needed = evaluate(source.step->value);
    double time = std::max({m_now, source.offset, cycleStart(source) + table.at(source.row, 0)});
    if (source.length < never) {
        const double cycles = std::floor(needed / source.expected);
        // So far ahead that a double cannot tell one period from the next.
        if (!(time / source.length + cycles < 0x1p48))
            return never;
        source.cycle += cycles;
        time += cycles * source.length;
        needed = std::fmod(needed, source.expected);
    }
    for (;; nextRow(source)) {
        const double rate = table.at(source.row, 1);
        const double end = std::max(time, cycleStart(source) + rowEnd(source, source.row));
        if (rate > 0 && needed <= rate * (end - time))
            return time + needed / rate;
        if (end == never)
            return never;
        needed -= rate * (end - time);
        time = end;
    }
}

/// One process for each event, so that a large batch does not swell the event list.
const Step* Engine::emitArrival(const Step& step, Process*& process) {
    auto& source = step.on<Source>();
    if (source.inBatch == 0) {
        double size = whole(evaluate(source.batch), 0, step.site);
        if (source.kind == Source::Kind::Timetable) {
            size *= source.countColumn ? std::round(source.table.at(source.row, *source.countColumn)) : 1;
            for (const auto& [column, slot] : source.columns)
                m_globals[slot] = source.table.at(source.row, column);
            nextRow(source);
        }
        source.inBatch = std::min(size, source.left);
        source.left -= source.inBatch;
    }
    const bool isEmpty = source.inBatch == 0;
    source.inBatch -= isEmpty ? 0 : 1;
    if (source.inBatch > 0) {
        m_events.expectTies();
        m_events.add(m_now, m_now, {&step, nullptr, m_order | 1});
    } else if (source.left > 0) {
        scheduleArrival(source);
    }
    if (isEmpty)
        return nullptr;
    process = spawn(step.site);
    return step.next;
}

/// One random number decides among all cases that have a probability. Without a way `next`, they add up to 1.
const Step* Engine::choose(const Step& step, const Process* process) {
    const auto& [ways, stream] = step.on<Ways>();
    const double chance = stream->random.uniform();
    const Step* chosen = nullptr;
    const Step* lastPossible = nullptr;
    double total = 0;
    for (const Ways::Way& way : ways) {
        const double value = number(way.value, step.site, process->locals);
        if (way.isChance) {
            total += value;
            if (value < -1e-9 || total > 1 + 1e-9)
                fail(step.site, Message::tr("The probabilities must be 0 or more, and add up to at most 1."));
            lastPossible = value > 0 ? way.next : lastPossible;
        }
        if (!chosen && (way.isChance ? chance < total : value != 0))
            chosen = way.next;
    }
    return chosen ? chosen : total >= 1 - 1e-9 ? lastPossible : step.next;
}

void Engine::fork(const Step& step, Process* process) {
    const std::vector<Ways::Way>& ways = step.on<Ways>().ways;
    process->step = &step;
    process->openBranches = static_cast<std::uint32_t>(ways.size());
    for (const Ways::Way& way : ways) {
        Process* branch = spawn(step.site);
        branch->parent = process;
        branch->locals = process->locals;
        notice(Kind::Created, branch, step.site);
        wake(branch, way.next);
    }
}

const Step* Engine::join(const Step& step, Process*& process) {
    notice(Kind::Ended, process, step.site);
    Process* parent = std::exchange(process->parent, nullptr);
    m_processes.give(process);
    process = parent;
    return --parent->openBranches == 0 ? step.next : nullptr;
}

} // namespace ridgeline::sim
