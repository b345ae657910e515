#include "core/base/Error.h"
#include "core/chain/compile/MeterPlan.h"

namespace ridgeline::chain {
namespace {

using Reader = std::function<double()>;

template <class Meter> Followers<Meter>& followersOf(Meter& meter) {
    if (!meter.followers)
        meter.followers = std::make_unique<Followers<Meter>>();
    if constexpr (std::is_same_v<Meter, Observations>)
        meter.hasDetail = true;
    return *meter.followers;
}

Reader extremeOf(const Observations* meter, double Observations::* extreme) {
    return [meter, extreme]() { return meter->count > 0 ? meter->*extreme : noData; };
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
    return [meter, request]() { return statisticOf(*meter, request); };
}

/// No data where no time was measured.
Reader lastingLevel(const TimeAverage* meter, double TimeAverage::* level) {
    return [meter, level] { return meter->least <= meter->most ? meter->*level : noData; };
}

} // namespace

/// The meters as one request sees them: for the whole run, or for its stretch of time.
class MeterPlan::View {
public:
    View(Meters& meters, const std::optional<ClockStretch>& stretch) : m_meters(meters), m_stretch(stretch) {
        if (stretch && !meters.clock)
            meters.clock = &meters.add<TimeAverage>();
        if (stretch)
            time = [clock = of(meters.clock)] { return clock->area; };
        else
            time = [&meters] { return meters.until - meters.since; };
    }

    /// Null stays null.
    template <class Meter> Meter* of(Meter* meter) {
        if (!meter || !m_stretch)
            return meter;
        Meter*& part = followersOf(*meter).of(*m_stretch);
        if constexpr (std::is_same_v<Meter, TimeAverage>)
            return part = part ? part : &m_meters.parts.emplace_back();
        else
            return part = part ? part : &m_meters.add<Meter>();
    }

    template <class Meter> Meter* total(Wanted& wanted) {
        if (wanted.sources.size() == 1)
            wanted.total = wanted.sources.begin()->second;
        if (!wanted.total) {
            Meter* made = &m_meters.add<Meter>();
            for (const auto& [path, source] : wanted.sources)
                followersOf(*static_cast<Meter*>(source)).totals.push_back(made);
            wanted.total = made;
        }
        return static_cast<Meter*>(wanted.total);
    }

    Reader share(std::vector<Share> shares) {
        for (Share& each : shares)
            each = {of(each.first), of(each.second), each.read};
        return [shares, measured = time] {
            double part = 0, whole = 0;
            for (const auto& [first, second, read] : shares) {
                const auto [ownPart, ownWhole] = read(first ? first->area : 0, second ? second->area : 0, measured());
                part += ownPart;
                whole += ownWhole;
            }
            return shareOf(part, whole);
        };
    }

    Reader utilization(const Subject& subject) {
        std::vector<Share> shares;
        for (const Places* places : subject.places)
            if (places->isLimited)
                shares.push_back({places->busy, places->available});
        return share(shares);
    }

    Reader cost(const Subject& subject, bool isRate) {
        std::vector<std::pair<const TimeAverage*, const double*>> rates;
        for (const Places* places : subject.places)
            append(rates, {{of(places->busy), &places->busyRate}, {of(places->idle), &places->idleRate}});
        return [charges = mapped(subject.charges, [&](Sum* charge) { return of(charge); }), rates, isRate,
                measured = time] {
            double cost = 0;
            for (const Sum* charge : charges)
                cost += charge->value;
            for (const auto& [places, rate] : rates)
                cost += places ? *rate * places->area : 0;
            return isRate ? shareOf(cost, measured()) : cost;
        };
    }

    Reader time;

private:
    Meters& m_meters;
    std::optional<ClockStretch> m_stretch;
};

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

void MeterPlan::makeReadings() {
    probe(wholeModel());
    for (const Asked& asked : m_asked) {
        m_network.readings.push_back(readingOf(asked));
        if (const std::optional<ClockStretch>& stretch = asked.request.stretch; stretch && stretch->period > 0)
            m_network.shortestPeriod = std::min(m_network.shortestPeriod, stretch->period);
    }
}

Reading MeterPlan::readingOf(const Asked& asked) {
    const OutputRequest& request = asked.request;
    if (!asked.variable->globals.empty())
        return {request, [&globals = m_network.globals, indices = asked.variable->globals] {
                    return std::accumulate(indices.begin() + 1, indices.end(), globals[indices[0]],
                                           [&](double sum, std::size_t slot) { return sum + globals[slot]; });
                }};
    if (request.name == endOfReplication || (m_hasWholeModel && request.name == childPlace(wholeModel(), "endTime")))
        return {.request = request, .value = [&meters = m_network.meters] { return meters.until; }, .isEndTime = true};
    if (!asked.word || !asked.subject->exists)
        throw Error((request.name.contains(u'[') ? Tr::tr("The model has no output '%1': an index is out of range.")
                                                 : Tr::tr("The model has no output '%1'."))
                        .arg(request.name));

    using enum Measure::Reading;
    Subject& subject = *asked.subject;
    const Measure& measure = *asked.word->measure;
    View view(m_network.meters, request.stretch);
    if (const std::vector<Share>& shares = subject.asked[measure.word]; !shares.empty() || measure.reading == Own)
        return {request, view.share(shares)};
    if (measure.reading == Utilization)
        return {request, view.utilization(subject)};
    if (measure.reading > Area)
        return {request, view.cost(subject, measure.reading == CostPerTime)};

    Wanted& wanted = subject.meters[{measure.meter, asked.word->component}];
    if (measure.reading <= SumPerTime)
        return {request, [meter = view.of(view.total<chain::Sum>(wanted)), time = view.time,
                          isRate = measure.reading == SumPerTime] {
                    return isRate ? shareOf(meter->value, time()) : meter->value;
                }};
    if (measure.reading <= Total) {
        Observations* meter = view.of(view.total<Observations>(wanted));
        const Reader reader =
            measure.reading == Mean ? statisticReader(meter, request)
            : measure.reading == Total
                ? Reader([meter] { return meter->sum; })
                : extremeOf(meter, measure.reading == Least ? &Observations::least : &Observations::most);
        // What is still under way takes nothing from the least.
        return {request, reader, measure.reading == Least ? nullptr : meter, measure.reading == Mean};
    }
    auto* whole = view.total<TimeAverage>(wanted);
    const TimeAverage* meter = view.of(whole);
    // A share over several parts is their mean, and any other level their sum.
    const auto parts = static_cast<double>(measure.dimension == Measure::Dimension::Share ? wanted.sources.size() : 1);
    const Reader reader =
        measure.reading == MeanLevel
            ? Reader([meter, parts, time = view.time] { return shareOf(meter->area, parts * time()); })
        : measure.reading == Area ? Reader([meter] { return meter->area; })
        : measure.reading == LastLevel && !request.stretch
            ? Reader([meter] { return meter->value; })
            : lastingLevel(meter, measure.reading == LastLevel     ? &TimeAverage::value
                                  : measure.reading == LowestLevel ? &TimeAverage::least
                                                                   : &TimeAverage::most);
    const bool isSteady = measure.assumesSteadiness && (!request.stretch || request.stretch->period > 0);
    return {.request = request, .value = reader, .meter = whole, .level = isSteady ? whole : nullptr};
}

} // namespace ridgeline::chain
