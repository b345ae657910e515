#include "core/sim/Measures.h"

namespace ridgeline::sim {
namespace {

using chain::Measure;

template <class Meter> void ensure(Meter*& meter, std::deque<Meter>& store) {
    if (!meter)
        meter = &store.emplace_back();
}

/// `Jobs.Done.count` is the subject `Jobs.Done` and a word.
std::pair<QString, std::optional<chain::MeasureWord>> splitOutput(const QString& name) {
    const qsizetype dot = name.lastIndexOf(u'.');
    if (dot < 0)
        return {};
    return {name.first(dot), chain::measureNamed(name.sliced(dot + 1))};
}

double ratio(double part, double whole) {
    return whole > 0 ? part / whole : noData;
}

using Reader = std::function<double(double)>;

Reader meanOf(const TimeAverage* meter) {
    return [meter](double time) { return ratio(meter->area, time); };
}

Reader valueOf(const double* value) {
    return [value](double) { return *value; };
}

Reader extremeOf(const Observations* meter, double Observations::* extreme) {
    return [meter, extreme](double) { return meter->count > 0 ? meter->*extreme : noData; };
}

Reader statisticReader(Observations* meter, const OutputRequest& request) {
    if (request.statistic != OutputRequest::Statistic::Value && !std::isnan(request.argument)) {
        meter->hasDetail = true;
        if (request.statistic == OutputRequest::Statistic::Within)
            meter->shares.push_back({request.argument});
        else if (request.argument < 0 || request.argument > 100)
            throw Error(Tr::tr("A percentile lies between 0 and 100."));
        else
            meter->percentiles = std::make_unique<Percentiles>();
    }
    return [meter, request](double) { return statisticOf(*meter, request); };
}

Reader blockedOf(const Server* server) {
    return [server](double) {
        return server->isSeized ? ratio(server->probe.blocked->area, server->probe.available->area) : noData;
    };
}

Reader utilizationOf(const std::vector<const Server*>& servers) {
    return [servers](double) {
        double busy = 0;
        double available = 0;
        for (const Server* server : servers)
            if (server->discipline != Discipline::Infinite) {
                busy += server->probe.busy->area;
                available += server->probe.available->area;
            }
        return ratio(busy, available);
    };
}

Reader fillOf(const Counter* counter) {
    return [&first = counter->components.front()](double time) {
        return first.upper < never ? ratio(first.meter->area / time - first.lower, first.upper - first.lower) : noData;
    };
}

Reader costOf(const std::vector<const double*>& charges, const std::vector<const Server*>& servers, bool isRate) {
    return [=](double time) {
        double cost = 0;
        for (const double* charge : charges)
            cost += *charge;
        for (const Server* server : servers) {
            cost += server->probe.busy ? server->busyRate * server->probe.busy->area : 0;
            cost += server->probe.idle ? server->idleRate * server->probe.idle->area : 0;
        }
        return isRate ? ratio(cost, time) : cost;
    };
}

} // namespace

double statisticOf(Observations& meter, const OutputRequest& request) {
    if (request.statistic == OutputRequest::Statistic::Value)
        return ratio(meter.sum, meter.count);
    if (std::isnan(request.argument))
        return noData;
    if (request.statistic == OutputRequest::Statistic::Percentile)
        return meter.count > 0 ? meter.percentiles->at(request.argument) : noData;
    const auto share = std::ranges::find(meter.shares, request.argument, &Observations::Share::limit);
    return ratio(share->count, meter.count + share->overdue);
}

Measures::Measures(Network& network, const std::vector<OutputRequest>& requests, bool hasWholeModel)
    : m_network(network), m_requests(requests), m_hasWholeModel(hasWholeModel) {
    for (int index = 0; const OutputRequest& request : requests) {
        const auto [path, word] = splitOutput(request.name);
        if (word)
            addMeters(m_subjects[path], *word);
        if (word && chain::dependsOnStays(word->measure))
            m_timeReadings[path].push_back(index);
        else if (word && (word->measure == Measure::Count || word->measure == Measure::Throughput))
            m_countReadings[path].push_back(index);
        else if (word && word->measure == Measure::Lost)
            m_lossReadings[path].push_back(index);
        else if (word && (word->measure == Measure::Cost || word->measure == Measure::CostRate))
            m_costReadings[path].push_back(index);
        // A variable's final value has no word.
        m_timeReadings[request.name].push_back(index++);
    }
}

void Measures::addMeters(Subject& subject, chain::MeasureWord word) {
    auto& [averages, observations, sums, since] = m_network.meters;
    Probe& probe = subject.probe;
    switch (word.measure) {
    case Measure::Throughput:
    case Measure::Count:
        return ensure(probe.count, sums);
    case Measure::Lost:
        return ensure(probe.lost, sums);
    case Measure::Failures:
        return ensure(probe.failures, sums);
    case Measure::Maintenances:
        return ensure(probe.maintenances, sums);
    case Measure::Turnaround:
    case Measure::MaxTurnaround:
        return ensure(probe.turnaround, observations);
    case Measure::Waiting:
    case Measure::MaxWaiting:
        return ensure(probe.waiting, observations);
    case Measure::Value:
    case Measure::MinValue:
    case Measure::MaxValue:
    case Measure::Total:
        return ensure(probe.value, observations);
    case Measure::Population:
    case Measure::MaxPopulation:
    case Measure::Unfinished:
        return ensure(probe.population, averages);
    case Measure::Queue:
    case Measure::MaxQueue:
        return ensure(probe.queue, averages);
    case Measure::Busy:
        return ensure(probe.busy, averages);
    case Measure::Availability:
        return ensure(probe.up, averages);
    case Measure::Level:
    case Measure::MinLevel:
    case Measure::MaxLevel:
    case Measure::Mean:
    case Measure::Min:
    case Measure::Max:
        return ensure(subject.levels[word.component], averages);
    case Measure::Utilization:
        subject.wantsUtilization = true;
        return;
    case Measure::Blocked:
        ensure(probe.available, averages);
        return ensure(probe.blocked, averages);
    case Measure::Cost:
    case Measure::CostRate:
        subject.wantsCost = true;
        return;
    }
}

Measures::Subject* Measures::find(const QString& path) {
    const auto found = m_subjects.find(path);
    if (found == m_subjects.end())
        return nullptr;
    found->second.exists = true;
    return &found->second;
}

std::vector<Measures::Subject*> Measures::owners(QString path) {
    std::vector<Subject*> subjects;
    for (; !path.isEmpty(); path.truncate(path.lastIndexOf(u'.')))
        subjects.push_back(find(path));
    if (m_hasWholeModel)
        subjects.push_back(find(chain::wholeModel));
    std::erase(subjects, nullptr);
    return subjects;
}

std::vector<int> Measures::costReadings(const QString& path) const {
    std::vector<int> readings;
    for (const auto& [owner, own] : m_costReadings.asKeyValueRange())
        if (owner == wholeModel() || owner == path || path.startsWith(owner + u'.'))
            std::ranges::copy(own, std::back_inserter(readings));
    return readings;
}

Probe Measures::probe(const QString& path) {
    const Subject* subject = find(path);
    return subject ? subject->probe : Probe();
}

void Measures::addServer(Server& server) {
    std::deque<TimeAverage>& averages = m_network.meters.averages;
    const auto isFree = [](const Value& cost) { return cost.isConstant() && cost.constant == 0; };
    server.probe = probe(server.site->path);
    for (Subject* owner : owners(server.site->path)) {
        owner->servers.push_back(&server);
        if (owner->wantsUtilization || (owner->wantsCost && !isFree(server.busyCost)))
            ensure(server.probe.busy, averages);
        if (owner->wantsUtilization)
            ensure(server.probe.available, averages);
        if (owner->wantsCost && !isFree(server.idleCost))
            ensure(server.probe.idle, averages);
    }
}

void Measures::addCounter(Counter& counter) {
    Subject* subject = find(counter.site->path);
    if (!subject)
        return;
    subject->counter = &counter;
    counter.probe = subject->probe;
    if (subject->wantsUtilization)
        ensure(subject->levels[0], m_network.meters.averages);
    for (const auto& [component, meter] : subject->levels)
        if (component < counter.components.size())
            counter.components[component].meter = meter;
}

TimeAverage* Measures::addVariable(const QString& path, std::size_t slot) {
    m_variables.insert(path, slot);
    Subject* subject = find(path);
    return subject ? subject->levels[0] : nullptr;
}

double* Measures::addCharge(const QString& path) {
    double* charge = nullptr;
    for (Subject* owner : owners(path))
        if (owner->wantsCost) {
            ensure(charge, m_network.meters.sums);
            owner->charges.push_back(charge);
        }
    return charge;
}

void Measures::makeReadings() {
    probe(wholeModel());
    for (const OutputRequest& request : m_requests) {
        if (const auto variable = m_variables.constFind(request.name); variable != m_variables.cend()) {
            m_network.readings.push_back({request, valueOf(&m_network.globals[*variable])});
            continue;
        }
        const auto [path, word] = splitOutput(request.name);
        if (!word || !m_subjects[path].exists)
            throw Error(Tr::tr("The model has no output '%1'.").arg(request.name));
        const Subject& subject = m_subjects[path];
        m_network.readings.push_back({request, reader(subject, *word, request),
                                      observationsOf(subject.probe, word->measure),
                                      chain::hasObservations(word->measure), levelOf(subject, *word)});
    }
}

Observations* Measures::observationsOf(const Probe& probe, Measure measure) {
    switch (measure) {
    case Measure::Turnaround:
    case Measure::MaxTurnaround:
        return probe.turnaround;
    case Measure::Waiting:
    case Measure::MaxWaiting:
        return probe.waiting;
    case Measure::Value:
    case Measure::MaxValue:
    case Measure::Total:
        return probe.value;
    default:
        return nullptr;
    }
}

const TimeAverage* Measures::levelOf(const Subject& subject, chain::MeasureWord word) {
    if (word.measure == Measure::Level || word.measure == Measure::Mean)
        return subject.levels.at(word.component);
    const bool isPopulation = word.measure == Measure::Population || word.measure == Measure::MaxPopulation;
    return isPopulation ? subject.probe.population : nullptr;
}

Reader Measures::reader(const Subject& subject, chain::MeasureWord word, const OutputRequest& request) {
    const Probe& probe = subject.probe;
    switch (word.measure) {
    case Measure::Throughput:
        return [count = probe.count](double time) { return ratio(*count, time); };
    case Measure::Count:
        return valueOf(probe.count);
    case Measure::Lost:
        return valueOf(probe.lost);
    case Measure::Failures:
        return valueOf(probe.failures);
    case Measure::Maintenances:
        return valueOf(probe.maintenances);
    case Measure::Turnaround:
        return statisticReader(probe.turnaround, request);
    case Measure::MaxTurnaround:
        return extremeOf(probe.turnaround, &Observations::most);
    case Measure::Waiting:
        return statisticReader(probe.waiting, request);
    case Measure::MaxWaiting:
        return extremeOf(probe.waiting, &Observations::most);
    case Measure::Value:
        return statisticReader(probe.value, request);
    case Measure::MinValue:
        return extremeOf(probe.value, &Observations::least);
    case Measure::MaxValue:
        return extremeOf(probe.value, &Observations::most);
    case Measure::Total:
        return valueOf(&probe.value->sum);
    case Measure::Population:
        return meanOf(probe.population);
    case Measure::MaxPopulation:
        return valueOf(&probe.population->most);
    case Measure::Unfinished:
        return valueOf(&probe.population->value);
    case Measure::Blocked:
        return blockedOf(subject.servers.front());
    case Measure::Queue:
        return meanOf(probe.queue);
    case Measure::MaxQueue:
        return valueOf(&probe.queue->most);
    case Measure::Busy:
        return meanOf(probe.busy);
    case Measure::Availability:
        return meanOf(probe.up);
    case Measure::Level:
    case Measure::Mean:
        return meanOf(subject.levels.at(word.component));
    case Measure::MinLevel:
    case Measure::Min:
        return valueOf(&subject.levels.at(word.component)->least);
    case Measure::MaxLevel:
    case Measure::Max:
        return valueOf(&subject.levels.at(word.component)->most);
    case Measure::Utilization:
        return subject.counter ? fillOf(subject.counter) : utilizationOf(subject.servers);
    case Measure::Cost:
    case Measure::CostRate:
        break;
    }
    return costOf(subject.charges, subject.servers, word.measure == Measure::CostRate);
}

} // namespace ridgeline::sim
