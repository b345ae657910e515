#include "core/report/OperationsViews.h"
#include "core/stats/Figures.h"

namespace ridgeline {
namespace {

ClockScale clockOf(const ProfiledDesign& design) {
    return {design.project->model.chain.timeUnit, design.operations.steps.period};
}

/// Each design's places on duty, joined, as they are from the borders of the last one's shifts on.
std::vector<Plot::Shade> shiftShades(const ProfiledDesigns& designs, const QString& part) {
    const auto planOf = [&](const ProfiledDesign& design) {
        const auto found = std::ranges::find(design.operations.shifts, part, &ShiftPlan::unit);
        return found == design.operations.shifts.end() || found->times.empty() ? nullptr : &*found;
    };
    std::vector<Plot::Shade> shades;
    const ShiftPlan* plan = planOf(designs.back());
    for (std::size_t i = 0; plan && i < plan->times.size(); ++i) {
        const double to =
            i + 1 < plan->times.size() ? plan->times[i + 1] : designs.back().operations.steps.borders.back();
        QStringList places;
        for (const ProfiledDesign& design : designs)
            if (const ShiftPlan* own = designs.size() <= 2 || &design == &designs.back() ? planOf(design) : nullptr) {
                const auto after = std::ranges::upper_bound(own->times, (plan->times[i] + to) / 2) - own->times.begin();
                places << formatNumber(own->places[static_cast<std::size_t>(std::max<std::ptrdiff_t>(after, 1)) - 1]);
            }
        places.removeDuplicates();
        const bool isClosed = places == QStringList{"0"};
        shades.push_back({plan->times[i], to,
                          isClosed     ? 1.0
                          : i % 2 == 0 ? 0.35
                                       : 0.0,
                          isClosed ? QStringList{Tr::tr("Off duty")}
                                   : QStringList{Tr::tr("%1 on duty").arg(places.join(" → ")), places.join(" → "),
                                                 places.join("→")}});
    }
    return shades;
}

Plot blankTimePlot(const ProfiledDesigns& designs, const QString& part, const QString& title, const QString& yTitle) {
    Plot plot{.title = title, .xTitle = clockOf(designs.back()).title(), .yTitle = yTitle};
    Extent times;
    for (const ProfiledDesign& design : designs)
        times.include(design.operations.steps.borders);
    plot.xRange = times.range(0);
    plot.clock = clockOf(designs.back());
    plot.shades = shiftShades(designs, part);
    return plot;
}

/// Level within each step. The band is left out of a dashed line.
void addProfile(Plot& plot, const TimeSteps& steps, const TimeProfile& profile, Series line, double factor = 1) {
    Series band{.style = Series::Style::Band, .color = line.color};
    for (std::size_t i = 0; i < steps.size(); ++i)
        for (const double time : {steps.borders[i], steps.borders[i + 1]}) {
            const Estimate& value = profile.values[i];
            line.add(time, value.mean * factor);
            band.add(time, value.mean * factor, value.halfWidth() * factor);
            band.low.back() = value.mean >= 0 && band.low.back() < 0 ? 0 : band.low.back();
        }
    if (line.style != Series::Style::Dashed)
        plot.series.push_back(std::move(band));
    plot.series.push_back(std::move(line));
}

/// From 0, with room for the shifts' labels above.
Plot withHeadroom(Plot plot) {
    Extent values;
    values.include(0);
    for (const Series& series : plot.series)
        for (const auto* list : {&series.y, &series.low, &series.high})
            values.include(*list);
    const AxisRange range = values.range(0);
    const bool isAllZero = range == AxisRange{-1, 1};
    plot.yRange = isAllZero ? AxisRange() : AxisRange{range.low, range.at(plot.shades.empty() ? 1.08 : 1.22)};
    return plot;
}

const Estimate* peakOf(const TimeProfile& profile) {
    return &*std::ranges::max_element(profile.values, {}, [](const Estimate& each) { return std::fmax(each.mean, 0); });
}

} // namespace

QStringList queueingParts(const ProfiledDesigns& designs) {
    QStringList parts;
    QHash<QString, double> longest;
    for (const ProfiledDesign& design : designs)
        for (const TimeProfile& profile : design.operations.profiles)
            if (profile.measure.endsWith(".queue")) {
                const QString part = profile.measure.section('.', 0, -2);
                if (!longest.contains(part))
                    parts << part;
                // A store is meant to be full, so a unit's queue comes before it.
                const bool isUnit =
                    design.operations.profileOf(part + ".busy") || design.operations.profileOf(part + ".population");
                const double queue = runsAway(designs, design) ? 0 : std::fmax(estimate(means(profile.values)).mean, 0);
                longest[part] = std::max(longest.value(part), isUnit ? queue : queue / 100);
            }
    std::ranges::stable_sort(parts, std::greater(), [&](const QString& part) { return longest.value(part); });
    return parts;
}

Plot arrivalsPlot(const ProfiledDesigns& designs, const QString& part) {
    constexpr std::size_t mostSources = 5;
    const ProfiledDesign& last = designs.back();
    std::vector<const TimeProfile*> sources;
    for (const TimeProfile& profile : last.operations.profiles)
        if (profile.measure.endsWith(".throughput") && peakOf(profile)->mean > 0)
            sources.push_back(&profile);
    if (sources.empty())
        return {};
    std::ranges::stable_sort(sources, std::greater(),
                             [](const TimeProfile* each) { return estimate(means(each->values)).mean; });
    sources.resize(std::min(sources.size(), mostSources));
    const QString& timeUnit = last.project->model.chain.timeUnit;
    const double seconds = secondsIn(timeUnit).value_or(noData),
                 hourly = peakOf(*sources.front())->mean * secondsInHour / seconds;
    const auto [factor, yTitle] = std::isnan(seconds)
                                      ? std::pair(1.0, timeUnit.isEmpty() ? QString() : Tr::tr("Per %1").arg(timeUnit))
                                  : hourly < 0.5 ? std::pair(secondsInDay / seconds, Tr::tr("Per day"))
                                                 : std::pair(secondsInHour / seconds, Tr::tr("Per hour"));
    Plot plot = blankTimePlot(designs, part, Tr::tr("Arrivals"), yTitle);
    for (std::size_t i = 0; i < sources.size(); ++i) {
        const QString title = partTitle(designs, sources[i]->measure.section('.', 0, -2));
        const int color = std::array{2, 4, 5, 6, -1}[i];
        const TimeProfile* before = designs.front().operations.profileOf(sources[i]->measure);
        const bool differs =
            before && !std::ranges::equal(before->values, sources[i]->values, [](const Estimate& a, const Estimate& b) {
                return !(std::abs(a.mean - b.mean) > 0);
            });
        if (differs)
            addProfile(plot, designs.front().operations.steps, *before,
                       {.style = Series::Style::Dashed, .name = designs.front().title + ": " + title, .color = color},
                       factor);
        addProfile(plot, last.operations.steps, *sources[i],
                   {.name = differs ? last.title + ": " + title : title, .color = color}, factor);
    }
    return withHeadroom(std::move(plot));
}

Plot queuePlot(const ProfiledDesigns& designs, const QString& part) {
    Plot plot =
        blankTimePlot(designs, part, Tr::tr("Queue at %1").arg(partTitle(designs, part)), Tr::tr("Number waiting"));
    double soundPeak = 1;
    for (std::size_t i = 0; i < designs.size(); ++i)
        if (const TimeProfile* profile = designs[i].operations.profileOf(part + ".queue")) {
            addProfile(
                plot, designs[i].operations.steps, *profile,
                {.name = designs.size() > 1 ? designs[i].title : QString(), .color = designColor(i, designs.size())});
            soundPeak = std::fmax(soundPeak, runsAway(designs, designs[i]) ? 0 : peakOf(*profile)->mean);
        }
    plot = withHeadroom(std::move(plot));
    if (plot.yRange->high > 10 * soundPeak &&
        std::ranges::any_of(designs, std::bind_front(runsAway, std::cref(designs)))) {
        plot.yRange->high = 3 * soundPeak;
        plot.title = Tr::tr("%1, cut off where it keeps growing").arg(plot.title);
    }
    return plot;
}

Plot loadPlot(const ProfiledDesigns& designs, const QString& part) {
    for (const auto& [word, title, yTitle] : {std::tuple(".busy", Tr::tr("In use at %1"), Tr::tr("Number in use")),
                                              {".level", Tr::tr("Level of %1"), Tr::tr("Level")},
                                              {".population", Tr::tr("On %1, or waiting for it"), Tr::tr("Items")}}) {
        Plot plot = blankTimePlot(designs, part, title.arg(partTitle(designs, part)), yTitle);
        for (std::size_t i = 0; i < designs.size(); ++i) {
            const Operations& operations = designs[i].operations;
            const TimeProfile *profile = operations.profileOf(part + word),
                              *onDuty = operations.profileOf(part + ".onDuty");
            if (!profile)
                continue;
            const int color = designColor(i, designs.size());
            const bool hasLimit = onDuty && peakOf(*onDuty)->mean > 0, isAlone = designs.size() == 1;
            addProfile(plot, operations.steps, *profile,
                       {.name = !isAlone   ? designs[i].title
                                : hasLimit ? Tr::tr("in use")
                                           : QString(),
                        .color = color});
            if (hasLimit)
                addProfile(plot, operations.steps, *onDuty,
                           {.style = Series::Style::Dashed,
                            .name = designs.size() <= 2 ? Tr::tr("on duty") : QString(),
                            .color = color});
        }
        if (!plot.series.empty())
            return withHeadroom(std::move(plot));
    }
    return {};
}

QString peakSentence(const ProfiledDesigns& designs, const QString& part) {
    QStringList sentences;
    const QString title = partTitle(designs, part);
    for (const ProfiledDesign& design : designs) {
        const TimeProfile* queue = design.operations.profileOf(part + ".queue");
        if (!queue)
            continue;
        const Estimate& peak = *peakOf(*queue);
        const auto step = static_cast<std::size_t>(&peak - queue->values.data());
        const double from = design.operations.steps.borders[step], to = design.operations.steps.borders[step + 1];
        const double usual = estimate(means(queue->values)).mean;
        const ClockScale clock = clockOf(design);
        // The highest of many steps lies above the rest by chance alone.
        const double confidence = 1 - 0.05 / static_cast<double>(queue->values.size());
        QString sentence =
            Tr::tr("The queue at %1 has no clear peak. Its mean length is %2.").arg(title, formatNumber(usual, 2));
        if (!(peak.mean >= 0.1))
            sentence = Tr::tr("Hardly anybody waits at %1.").arg(title);
        else if (peak.low(confidence) > 1.2 * usual || (peak.n < 2 && peak.mean > 2 * usual))
            sentence =
                Tr::tr("The queue at %1 is longest from %2 to %3, with a mean length of %4.")
                    .arg(title, clock.label(from, to - from), clock.label(to, to - from), formatNumber(peak.mean, 2));
        sentences << (designs.size() > 1 ? design.title + ": " : QString()) + sentence;
    }
    return sentences.join('\n');
}

QString profileNote(const ProfiledDesigns& designs) {
    const Operations& operations = designs.back().operations;
    if (operations.replications == 1)
        return Tr::tr("The lines come from a single replication.");
    return (operations.steps.period > 0
                ? Tr::tr("Lines are means over all periods of %1 replications, and bands their 95% intervals. A single "
                         "period can be much worse.")
                : Tr::tr(
                      "Lines are means over %1 replications, and bands their 95% intervals. A single replication can "
                      "be much worse."))
        .arg(operations.replications);
}

} // namespace ridgeline
