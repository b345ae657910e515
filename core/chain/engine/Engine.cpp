#include "core/chain/engine/Engine.h"

#include "core/base/Limits.h"
#include "core/base/Processor.h"

namespace ridgeline::chain {
namespace {

constexpr int stepsPerCheckpoint = 1 << 14;
/// The queues are sampled this often in a replication. In a longer run the samples are thinned out.
constexpr std::size_t samplesPerRun = 32;

} // namespace

void UnitStation::announce(Observer& observer) const {
    observer.notice(TraceEvent::Kind::UnitChanged, engine->now(), nullptr, *site);
}

Engine::Engine(std::unique_ptr<Network> network)
    : m_instants(network->instants), m_network(std::move(network)), m_globals(m_network->globals.data()),
      m_processes(m_network->processSlots) {
    m_inputs.globals = m_globals;
    m_events.setSlack(m_instants.isNeeded());
    for (const std::unique_ptr<Actor>& actor : m_network->actors)
        actor->engine = this;
}

template <class Work> void Engine::namingFaults(const Work& work) {
    try {
        work();
    } catch (const ProgramFault& fault) {
        fail(m_formula->site, fault.message);
    }
}

void Engine::start(Seed seed, const std::stop_token& stop) {
    namingFaults([&] { reset(seed, stop); });
}

void Engine::reset(Seed seed, const std::stop_token& stop) {
    Network& network = *m_network;
    m_seed = seed;
    m_stop = stop;
    m_now = m_checkedAt = m_longestPeriod = 0;
    m_order = m_sequence = 0;
    m_lastId = 0;
    m_fuel = stepsPerCheckpoint;
    m_stepsAtInstant = 0;
    m_samples = 0;
    m_open = 0;
    m_abandoned.clear();
    m_events.clear();
    m_processes.clear();
    m_tickets.clear();
    m_holdings.clear();
    network.meters.clear();
    std::ranges::fill(network.globals, 0);
    for (Stream& stream : network.streams)
        stream.random = Random(deriveSeed(seed, stream.key));
    for (Draws& draws : network.draws)
        draws.used = Draws::blockSize;

    m_warmUp = duration(network.warmUp, network.site) + 0.0;
    m_end = m_warmUp + duration(network.duration, network.site);
    if (!(m_end > m_warmUp && m_end < never))
        fail(network.site, Message::tr("The duration must be above 0."));
    if (m_end / network.shortestPeriod > limits::periods)
        fail(network.site, Message::tr("A period of 'during' fits more than %1 times into the run, which is the limit.")
                               .arg(limits::periods));
    m_isWarm = m_warmUp == 0;
    m_sampleInterval = m_end / samplesPerRun;
    for (Reading& reading : m_network->readings)
        reading.history.clear();

    for (Station* station : network.stations) {
        station->queued = 0;
        station->history.clear();
    }
    for (const Initial& initial : network.initials) {
        m_globals[initial.slot] = number(initial.value, initial.site);
        change(initial.meter, m_globals[initial.slot]);
    }
    for (const std::unique_ptr<Actor>& actor : network.actors)
        actor->start();
    countOpen(0);
}

void Engine::runTo(double time) {
    if (m_stop.stop_requested())
        throw Halt{};
    resetVectorUnit();
    while (true) {
        const double sampleTime = static_cast<double>(m_samples + 1) * m_sampleInterval;
        if (sampleTime < std::min(time, m_end) && !isSampleRead(m_samples, {m_end, m_warmUp, m_sampleInterval})) {
            sampleQueues();
            continue;
        }
        const double until = std::min({time, sampleTime, m_isWarm ? never : m_warmUp});
        namingFaults([&] { runEvents(m_instants.endOf(until)); });
        if (hasEmptied()) {
            if (!std::exchange(m_isWarm, true))
                m_network->meters.restart(m_now);
            return;
        }
        m_now = until;
        if (!m_isWarm && until == m_warmUp) {
            m_isWarm = true;
            m_network->meters.restart(m_now);
        }
        if (until == sampleTime)
            sampleQueues();
        if (until == time)
            return;
    }
}

void Engine::sampleQueues() {
    const bool isFull = ++m_samples == 2 * samplesPerRun;
    const auto sample = [&](auto& history, auto value) {
        history.push_back(value);
        if (!isFull)
            return;
        for (std::size_t i = 0; i < samplesPerRun; ++i)
            history[i] = history[2 * i + 1];
        history.resize(samplesPerRun);
    };
    for (Station* station : m_network->stations)
        sample(station->history, station->backlog());
    for (Reading& reading : m_network->readings)
        if (reading.level)
            sample(reading.history, reading.level->value);
    if (isFull) {
        m_samples = samplesPerRun;
        m_sampleInterval *= 2;
    }
}

std::vector<double> Engine::takeOutputs() {
    Meters& meters = m_network->meters;
    meters.advance(m_now);
    std::vector<double> outputs;
    outputs.reserve(m_network->readings.size());
    for (const Reading& reading : m_network->readings)
        outputs.push_back(reading.value());
    meters.restart(m_now);
    return outputs;
}

Leftovers Engine::takeCensus() {
    Leftovers left = hasEmptied() ? Leftovers() : census(*m_network, m_events, {m_now, m_warmUp, m_sampleInterval});
    if (m_network->endsWhenEmpty && !hasEmptied()) {
        left.warnings.push_back(
            Message::tr("The model was not empty at %1, where its duration cut the run short.").arg(m_now));
        for (int index = 0; const Reading& reading : m_network->readings) {
            // The work that is left is missing from all but the stretches that are over. Cut short once, the end
            // means nothing; the rest does if that is the rule.
            const std::optional<ClockStretch>& stretch = reading.request.stretch;
            if (!stretch || stretch->period > 0 || stretch->to > m_now) {
                std::erase_if(left.backlogs, [&](const Backlog& each) {
                    return each.distorted == index && each.kind == Backlog::Kind::Unfinished;
                });
                left.backlogs.push_back({Backlog::Kind::Unfinished, reading.request.name, index,
                                         reading.isEndTime ? Backlog::gravestWeight : 1, static_cast<double>(m_open)});
            }
            ++index;
        }
    }
    for (const auto& [sink, server] : m_abandoned)
        left.warnings.push_back(Message::tr("A process ended at %1 without releasing %2. Those places stay taken.")
                                    .arg(sink->path)
                                    .arg(server->path));
    return left;
}

void Engine::checkpoint(const Step& step) {
    m_fuel = stepsPerCheckpoint;
    if (m_stop.stop_requested())
        throw Halt{};
    m_stepsAtInstant = m_now == m_checkedAt ? m_stepsAtInstant + stepsPerCheckpoint : 0;
    m_events.setGap((m_now - m_checkedAt) / stepsPerCheckpoint);
    m_checkedAt = m_now;
    if (m_stepsAtInstant > limits::stepsAtOneInstant)
        fail(step.site, Message::tr("The model runs in a loop in which no time passes: more than %1 steps at one "
                                    "instant.")
                            .arg(limits::stepsAtOneInstant));
}

void Engine::fail(const Site* site, const Message& cause) const {
    throw Fault{Message::tr("%1, at time %2 with seed %3: %4")
                    .arg(site->path)
                    .arg(formatNumber(m_now, 8))
                    .arg(QString::number(m_seed))
                    .arg(cause.text())};
}

double Engine::oddDuration(const Site* site, double value) const {
    if (value < 0 && m_now - value <= m_instants.endOf(m_now))
        return 0;
    fail(site, value < 0 ? Message::tr("A duration is negative: %1.").arg(value)
                         : Message::tr("A duration is not a finite number."));
}

void Engine::checkScale(const Formula& formula, double value) const {
    if (formula.isMean)
        fail(formula.site, Sampler::fault(Distribution::Exponential, {&value, 1}));
}

std::size_t Engine::oddPosition(double index, std::size_t count, const QString& name, const Site* site) const {
    const std::optional<double> rounded = asWhole(index);
    if (!rounded || *rounded < 1 || *rounded > static_cast<double>(count))
        fail(site, indexFault(name, index, count));
    return static_cast<std::size_t>(*rounded) - 1;
}

double Engine::whole(double value, double least, const Site* site) const {
    const std::optional<double> rounded = asWhole(value);
    if (!rounded)
        fail(site, Message::tr("A whole number is needed, not %1.").arg(formatNumber(value, 10)));
    if (*rounded < least)
        fail(site, Message::tr("A number of %1 or more is needed, not %2.").arg(least).arg(value));
    return *rounded;
}

double Engine::period(const std::optional<Value>& given, const Site* site) {
    const double length = given ? duration(*given, site) : never;
    if (length == 0)
        fail(site, Message::tr("The period must be above 0."));
    m_longestPeriod = std::max(m_longestPeriod, given ? length : 0);
    return length;
}

Process* Engine::spawnAtPeak(const Site* site) {
    const std::size_t most = std::min(limits::liveProcesses, limits::liveProcessBytes / m_processes.recordBytes());
    if (m_processes.peak() < most)
        return m_processes.take();
    const auto longest = std::ranges::max_element(m_network->stations, {}, &Station::queued);
    if (longest == m_network->stations.end() || (*longest)->queued == 0)
        fail(site, Message::tr("More than %1 processes are in the model at once, which is the limit.")
                       .arg(static_cast<double>(most)));
    fail(site, Message::tr("More than %1 processes are in the model at once, which is the limit. The longest queue "
                           "is at %2.")
                   .arg(static_cast<double>(most))
                   .arg((*longest)->site->path));
}

void Engine::notify(Watcher& watcher) {
    if (watcher.onChange)
        watcher.onChange(watcher);
    else if (!std::exchange(watcher.isPending, true))
        schedule(m_now, watcher.phase, &watcher.step);
}

void Engine::notifyAll(std::size_t slot) {
    for (Watcher* watcher : m_network->watchers[slot])
        notify(*watcher);
}

Process* Engine::endWait(Ticket* ticket, TicketList& line) {
    const Site& site = *ticket->step->site;
    line.remove(ticket);
    cancel(ticket->timer);
    countQueue(*ticket, -1);
    measureWait(site, ticket->process, ticket->since);
    ticket->process->ticket = nullptr;
    return ticket->process;
}

} // namespace ridgeline::chain
