#include "core/chain/compile/MeterPlan.h"

#include "core/base/Error.h"
#include "core/model/Place.h"

namespace ridgeline::chain {
namespace {

using Reader = MeterPlan::Reader;

/// `Jobs.Done.count` is the subject `Jobs.Done` and a word.
std::pair<QString, std::optional<MeasureWord>> splitOutput(const QString& name) {
    const qsizetype dot = name.lastIndexOf(u'.');
    if (dot < 0)
        return {};
    return {name.first(dot), measureNamed(name.sliced(dot + 1))};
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

Reader utilizationOf(const std::vector<const MeterPlan::Places*>& all) {
    return [all](double) {
        double busy = 0;
        double available = 0;
        for (const MeterPlan::Places* places : all)
            if (places->isLimited) {
                busy += places->busy->area;
                available += places->available->area;
            }
        return shareOf(busy, available);
    };
}

Reader costOf(const std::vector<const double*>& charges, const std::vector<const MeterPlan::Places*>& all,
              bool isRate) {
    return [=](double time) {
        double cost = 0;
        for (const double* charge : charges)
            cost += *charge;
        for (const MeterPlan::Places* places : all) {
            cost += places->busy ? places->busyRate * places->busy->area : 0;
            cost += places->idle ? places->idleRate * places->idle->area : 0;
        }
        return isRate ? shareOf(cost, time) : cost;
    };
}

} // namespace

double statisticOf(Observations& meter, const OutputRequest& request) {
    if (request.statistic == OutputRequest::Statistic::Value)
        return shareOf(meter.sum, meter.count);
    if (std::isnan(request.argument))
        return noData;
    if (request.statistic == OutputRequest::Statistic::Percentile)
        return meter.count > 0 ? meter.percentiles->at(request.argument) : noData;
    const auto share = std::ranges::find(meter.shares, request.argument, &Observations::Share::limit);
    return shareOf(share->count, meter.count + share->overdue);
}

MeterPlan::MeterPlan(Network& network, const std::vector<OutputRequest>& requests, bool hasWholeModel)
    : m_network(network), m_requests(requests), m_hasWholeModel(hasWholeModel) {
    for (int index = 0; const OutputRequest& request : requests) {
        // A variable's final value has no word.
        m_biased[{Measure::Bias::Stays, request.name}].push_back(index);
        if (const auto [path, word] = splitOutput(request.name); word) {
            const Measure& measure = *word->measure;
            m_biased[{measure.bias, path}].push_back(index);
            m_subjects[path].asked[measure.word];
            auto& [sum, observations, level] = m_subjects[path].meters[{measure.meter, word->component}];
            if (measure.reading <= Measure::Reading::SumPerTime)
                ensure(sum);
            else if (measure.reading <= Measure::Reading::Total)
                ensure(observations);
            else if (measure.reading <= Measure::Reading::LastLevel)
                ensure(level);
        }
        ++index;
    }
}

MeterPlan::Subject* MeterPlan::find(const QString& path) {
    const auto found = m_subjects.find(path);
    if (found == m_subjects.end())
        return nullptr;
    found->second.exists = true;
    return &found->second;
}

std::vector<MeterPlan::Subject*> MeterPlan::owners(QString path) {
    std::vector<Subject*> subjects;
    for (; !path.isEmpty(); path.truncate(path.lastIndexOf(u'.')))
        subjects.push_back(find(path));
    if (m_hasWholeModel)
        subjects.push_back(find(wholeModel()));
    std::erase(subjects, nullptr);
    return subjects;
}

std::vector<int> MeterPlan::readings(const QString& path, Measure::Bias bias) const {
    if (bias != Measure::Bias::Costs) {
        const auto found = m_biased.find({bias, path});
        return found == m_biased.end() ? std::vector<int>() : found->second;
    }
    std::vector<int> readings;
    for (const auto& [key, own] : m_biased)
        if (key.first == bias && (key.second == wholeModel() || isWithin(path, key.second)))
            append(readings, own);
    return readings;
}

Probe MeterPlan::probe(const QString& path) {
    if (!find(path))
        return {};
    return {meter<TimeAverage>(path, "population"), meter<TimeAverage>(path, "queue"),
            meter<Observations>(path, "waiting"),   meter<Observations>(path, "turnaround"),
            meter<double>(path, "count"),           meter<double>(path, "lost")};
}

bool MeterPlan::isAsked(const QString& path, const char* word) const {
    const auto found = m_subjects.find(path);
    return found != m_subjects.end() && found->second.asked.contains(word);
}

void MeterPlan::setReader(const QString& path, const char* word, Reader reader) {
    if (isAsked(path, word))
        find(path)->asked[word] = std::move(reader);
}

void MeterPlan::addPlaces(const QString& path, Places& places, bool costsWhenBusy, bool costsWhenIdle) {
    for (Subject* owner : owners(path)) {
        owner->places.push_back(&places);
        const bool wantsUtilization = owner->asked.contains("utilization");
        if (wantsUtilization || (owner->wantsCost() && costsWhenBusy))
            ensure(places.busy);
        if (wantsUtilization)
            ensure(places.available);
        if (owner->wantsCost() && costsWhenIdle)
            ensure(places.idle);
    }
}

TimeAverage* MeterPlan::addVariable(const QString& path, std::size_t slot) {
    m_variables.insert(path, slot);
    return meter<TimeAverage>(path, "variable");
}

double* MeterPlan::addCharge(const QString& path) {
    double* charge = nullptr;
    for (Subject* owner : owners(path))
        if (owner->wantsCost()) {
            ensure(charge);
            owner->charges.push_back(charge);
        }
    return charge;
}

void MeterPlan::makeReadings() {
    probe(wholeModel());
    for (const OutputRequest& request : m_requests) {
        if (const auto variable = m_variables.constFind(request.name); variable != m_variables.cend()) {
            m_network.readings.push_back({request, valueOf(&m_network.globals[*variable])});
            continue;
        }
        const auto [path, word] = splitOutput(request.name);
        if (!word || !m_subjects[path].exists)
            throw Error(Tr::tr("The model has no output '%1'.").arg(request.name));
        Subject& subject = m_subjects[path];
        const Measure& measure = *word->measure;
        const auto [sum, observations, level] = subject.meters[{measure.meter, word->component}];
        // What is still under way takes nothing from the least.
        m_network.readings.push_back({request, reader(subject, *word, request),
                                      measure.reading == Measure::Reading::Least ? nullptr : observations,
                                      measure.reading == Measure::Reading::Mean,
                                      measure.assumesSteadiness ? level : nullptr});
    }
}

Reader MeterPlan::reader(Subject& subject, MeasureWord word, const OutputRequest& request) {
    using enum Measure::Reading;
    const Reader& own = subject.asked[word.measure->word];
    const auto [sum, observations, level] = subject.meters[{word.measure->meter, word.component}];
    switch (own ? Own : word.measure->reading) {
    case Sum:
        return valueOf(sum);
    case SumPerTime:
        return [meter = sum](double time) { return shareOf(*meter, time); };
    case Mean:
        return statisticReader(observations, request);
    case Least:
        return extremeOf(observations, &Observations::least);
    case Most:
        return extremeOf(observations, &Observations::most);
    case Total:
        return valueOf(&observations->sum);
    case MeanLevel:
        return [meter = level](double time) { return shareOf(meter->area, time); };
    case LowestLevel:
        return valueOf(&level->least);
    case HighestLevel:
        return valueOf(&level->most);
    case LastLevel:
        return valueOf(&level->value);
    case Utilization:
        return utilizationOf(subject.places);
    case Cost:
    case CostPerTime:
        return costOf(subject.charges, subject.places, word.measure->reading == CostPerTime);
    case Own:
        break;
    }
    if (!own)
        throw Error(Tr::tr("The model has no output '%1'.").arg(request.name));
    return own;
}

} // namespace ridgeline::chain
