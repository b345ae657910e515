#include "widgets/canvas/watch/TracePlots.h"

#include "core/chain/Address.h"
#include "core/model/Sizes.h"
#include "core/optimize/Outcomes.h"

#include <QSet>
#include <numeric>

namespace ridgeline {
namespace {

QStringList sortedNames(const QSet<QString>& names) {
    QStringList list = names.values();
    list.sort();
    return list;
}

/// Forks create processes too, but only for their branches.
bool isArrival(const Project& project, const TraceEvent& event) {
    if (event.kind != TraceEvent::Kind::Created)
        return false;
    const Chain* chain = findNamed(levelOf(project, typeOfInstance(project, event.instance)).chains, event.chain);
    const Element* element = chain ? findNamed(chain->elements, event.element) : nullptr;
    return element && hasRole(*element, chain::ElementKind::Role::Source);
}

/// 1, 2 or 5 times a power of ten.
double roundWidth(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double multiple : {1, 2, 5})
        if (multiple * power >= least)
            return multiple * power;
    return 10 * power;
}

} // namespace

Trace firstReplication(const Project& given, bool afterWarmUp, const std::stop_token& stop) {
    const Project project = unfolded(given);
    const Seed seed = streamSeed(RunSettings().seed, Stream::Common, 0);
    const Point point = startPoint(project);
    const double from = afterWarmUp ? traceReplication(project, point, seed, {.maxEvents = 1}, stop).warmUp : 0;
    return traceReplication(project, point, seed, {.from = from, .maxEvents = 200'000}, stop);
}

QStringList tracedUnits(const Trace& trace) {
    QSet<QString> servers, counters;
    for (const TraceEvent& event : trace.events)
        if (event.kind == TraceEvent::Kind::UnitChanged)
            (event.levels.empty() ? servers : counters) << event.unit;
    // What contains other units has no queue of its own.
    for (const QString& unit : servers + counters)
        for (QString outer = unit.section('.', 0, -2); !outer.isEmpty(); outer = outer.section('.', 0, -2))
            servers.remove(outer);
    return sortedNames(servers) + sortedNames(counters);
}

QStringList tracedChains(const Project& project, const Trace& trace) {
    QSet<QString> chains;
    for (const TraceEvent& event : trace.events)
        if (isArrival(project, event))
            chains << childPlace(event.instance, event.chain);
    return sortedNames(chains);
}

Plot queuePlot(const Trace& trace, const QString& unit, const QString& timeUnit) {
    Plot plot{Tr::tr("Queue over time"), titleWithUnit({Tr::tr("Time")}, timeUnit), Tr::tr("Waiting")};
    for (const TraceEvent& event : trace.events) {
        if (event.unit != unit)
            continue;
        plot.series.resize(1 + event.levels.size(), {.style = Series::Style::Steps});
        for (std::size_t i = 0; i < plot.series.size(); ++i) {
            Series& series = plot.series[i];
            const double value = i == 0 ? event.queue : event.levels[i - 1];
            // A state that lasts no time is no part of the picture.
            if (!series.x.empty() && series.x.back() == event.time)
                series.y.back() = value;
            else if (series.y.empty() || series.y.back() != value)
                series.add(event.time, value);
        }
    }
    for (int i = 0; Series & series : plot.series) {
        series.add(trace.end, series.y.back());
        series.color = i;
        if (plot.series.size() > 1) {
            series.name = i == 0                    ? Tr::tr("Waiting")
                          : plot.series.size() == 2 ? Tr::tr("Level")
                                                    : Tr::tr("Level %1").arg(i);
            plot.yTitle = Tr::tr("Count");
        }
        ++i;
    }
    return plot;
}

std::vector<double> leadTimes(const Project& project, const Trace& trace, const QString& chain) {
    QHash<std::uint64_t, double> starts;
    std::vector<double> times;
    for (const TraceEvent& event : trace.events) {
        if (isArrival(project, event) && childPlace(event.instance, event.chain) == chain)
            starts.insert(event.process, event.time);
        if (event.kind == TraceEvent::Kind::Ended && starts.contains(event.process))
            times.push_back(event.time - starts.take(event.process));
    }
    std::ranges::sort(times);
    return times;
}

Plot leadTimePlot(const std::vector<double>& times, const QString& timeUnit) {
    Plot plot{Tr::tr("Spread of lead times"), titleWithUnit({Tr::tr("Lead time")}, timeUnit), Tr::tr("Share (%)")};
    if (times.empty())
        return plot;
    const auto count = static_cast<double>(times.size());
    const double classes = std::clamp(3 * std::cbrt(count), 5.0, 50.0); // A round width leaves fewer.
    const double width = roundWidth(std::max({(times.back() - times.front()) / classes, times.back() / 1000, 1e-9}));
    Series bars{.style = Series::Style::Bars};
    auto from = times.begin();
    for (double edge = std::floor(times.front() / width) + 1; from != times.end(); ++edge) {
        const auto to = std::lower_bound(from, times.end(), edge * width);
        bars.add((edge - 0.5) * width, 100 * static_cast<double>(to - std::exchange(from, to)) / count);
    }
    const double top = std::ranges::max(bars.y);
    const auto mark = [&](const QString& name, double x, int color) {
        return Series{.style = Series::Style::Dashed,
                      .name = name.arg(formatNumber(x, 3)),
                      .x = {x, x},
                      .y = {0, top},
                      .color = color};
    };
    plot.series = {bars, mark(Tr::tr("Mean: %1"), std::accumulate(times.begin(), times.end(), 0.0) / count, 1),
                   mark(Tr::tr("95% within: %1"), times[static_cast<std::size_t>(std::ceil(0.95 * count)) - 1], 3)};
    return plot;
}

} // namespace ridgeline
