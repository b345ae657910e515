#include "core/operations/Gantt.h"
#include "core/report/OperationsViews.h"
#include "core/stats/Figures.h"

namespace ridgeline {
namespace {

/// The designs in which some of `subject` have ended.
struct SubjectViews {
    struct Entry {
        const ProfiledDesign* design;
        const LeadTimes* times;
        int color;
        /// It would dwarf the others.
        bool isOffScale;
    };

    SubjectViews(const ProfiledDesigns& designs, const QString& subject)
        : timeUnit(designs.back().project->model.chain.timeUnit) {
        double longest = 0;
        for (std::size_t i = 0; i < designs.size(); ++i)
            if (const LeadTimes* times = designs[i].operations.leadTimesOf(subject)) {
                const LeadTimes* last = designs.back().operations.leadTimesOf(subject);
                const bool isOffScale = runsAway(designs, designs[i]) && last && times->mean.mean > 5 * last->mean.mean;
                entries.push_back({&designs[i], times, designColor(i, designs.size()), isOffScale});
                longest = std::fmax(longest, isOffScale ? 0 : times->mean.mean);
            }
        for (const LeadTimeTarget& target : leadTimeTargets(*designs.back().project, designs.back().operations.point))
            if (target.subject == subject)
                targets.push_back(target);
        std::ranges::stable_sort(targets, {}, &LeadTimeTarget::isForMean);
        // A target reads as it was given.
        unit = fittingUnit(targets.empty() ? longest : targets.front().time, timeUnit);
    }

    QString text(double time) const { return withUnit(formatNumber(time * unit.factor, 3), unit.name); }
    /// The elements that take time, in the order of the flow.
    QStringList elements() const {
        QStringList all;
        for (const Entry& entry : entries) {
            qsizetype next = 0;
            for (const LeadTimePart& part : entry.times->parts) {
                if (!all.contains(part.element))
                    all.insert(next, part.element);
                next = all.indexOf(part.element) + 1;
            }
        }
        return all;
    }

    std::vector<Entry> entries;
    std::vector<LeadTimeTarget> targets;
    QString timeUnit;
    ShownUnit unit;
};

/// In the order in which they mostly happen.
constexpr std::array shownActivities{Activity::Waiting, Activity::Fetching, Activity::SettingUp, Activity::Working,
                                     Activity::Halted};

double timeAt(const LeadTimes& times, const QStringList& elements, std::optional<Activity> activity = {}) {
    double sum = 0;
    for (const LeadTimePart& part : times.parts)
        for (std::size_t i = 0; i < leadTimeActivities && elements.contains(part.element); ++i)
            sum += !activity || static_cast<Activity>(i) == activity ? part.times[i] : 0;
    return sum;
}

double shareWithin(const LeadTimes& times, double time) {
    const auto after = std::ranges::upper_bound(times.times, time) - times.times.begin();
    return after == 0 ? 0 : times.shares[static_cast<std::size_t>(after) - 1];
}

/// Never 100% unless it is.
QString doneShareText(double share) {
    return percentText(share < 1 ? std::min(share, 0.999) : share, 0.01);
}

/// Each of the `most` longest by itself, in their order, and then all others together.
std::vector<QStringList> groupedElements(const SubjectViews& views, qsizetype most) {
    const QStringList elements = views.elements();
    QStringList longest = elements;
    std::ranges::stable_sort(longest, std::greater(), [&](const QString& element) {
        return std::ranges::max(
            mapped(views.entries, [&](const auto& entry) { return timeAt(*entry.times, {element}); }));
    });
    const QStringList others = longest.size() > most ? longest.mid(most - 1) : QStringList();
    std::vector<QStringList> groups;
    for (const QString& element : elements)
        if (!others.contains(element))
            groups.push_back({element});
    if (!others.isEmpty())
        groups.push_back(others);
    return groups;
}

QString groupTitle(const ProfiledDesigns& designs, const QStringList& group) {
    return group.size() == 1 ? partTitle(designs, group.front(), true) : Tr::tr("%1 other steps").arg(group.size());
}

} // namespace

QStringList leadTimeSubjects(const ProfiledDesigns& designs) {
    QStringList subjects;
    QHash<QString, double> counts;
    for (const ProfiledDesign& design : designs)
        for (const LeadTimes& times : design.operations.leadTimes)
            if (times.mean.mean > 0) {
                subjects << times.subject;
                counts[times.subject] += times.count;
            }
    subjects.removeDuplicates();
    const auto targets = leadTimeTargets(*designs.back().project, designs.back().operations.point);
    std::ranges::stable_sort(subjects, std::greater(), [&](const QString& subject) {
        return std::pair(std::ranges::count(targets, subject, &LeadTimeTarget::subject) > 0, counts.value(subject));
    });
    return subjects;
}

Plot leadTimePlot(const ProfiledDesigns& designs, const QString& subject) {
    const SubjectViews views(designs, subject);
    Plot plot{.title = Tr::tr("Lead times of %1").arg(partTitle(designs, subject)),
              .xTitle = titleWithUnit({Tr::tr("Lead time")}, views.unit.name),
              .yTitle = Tr::tr("Done by then (%)"),
              .yRange = AxisRange{0, 104}};
    const LeadTimeTarget* first = views.targets.empty() ? nullptr : &views.targets.front();
    double longest = 0;
    for (const auto& [design, times, color, isOffScale] : views.entries) {
        const QString figure = first && !first->isForMean
                                   ? Tr::tr("%1 in time").arg(doneShareText(shareWithin(*times, first->time)))
                                   : Tr::tr("mean %1").arg(views.text(times->mean.mean));
        Series curve{.name = designs.size() > 1 ? design->title + ": " + figure : figure, .color = color};
        for (std::size_t i = 0; i < times->times.size(); ++i) {
            // Between two percentiles lies a hundredth of all. The rest of a rise is of those who took just that time.
            curve.add(times->times[i] * views.unit.factor,
                      100 * (i == 0 ? 0 : std::min(times->shares[i], times->shares[i - 1] + 0.011)));
            curve.add(times->times[i] * views.unit.factor, 100 * times->shares[i]);
            if (!isOffScale && (i == 0 || times->shares[i - 1] < 0.99 * times->shares.back()))
                longest = std::max(longest, times->times[i]);
        }
        plot.series.push_back(std::move(curve));
    }
    for (const LeadTimeTarget& target : views.entries.empty() ? std::vector<LeadTimeTarget>() : views.targets) {
        const double at = target.time * views.unit.factor;
        plot.series.push_back({.style = Series::Style::Dashed,
                               .name = (target.isForMean ? Tr::tr("Limit on the mean: %1") : Tr::tr("Target: %1"))
                                           .arg(views.text(target.time)),
                               .x = {at, at},
                               .y = {0, 104},
                               .color = inkColor});
        longest = std::max(longest, target.time);
    }
    plot.xRange = AxisRange{0, longest > 0 ? 1.1 * longest * views.unit.factor : 1};
    // Each curve goes on to the edge.
    for (Series& curve : std::span(plot.series).first(views.entries.size()))
        curve.add(std::max(curve.x.back(), plot.xRange->high), curve.y.back());
    return plot;
}

Plot leadTimePartsPlot(const ProfiledDesigns& designs, const QString& subject) {
    SubjectViews views(designs, subject);
    std::erase_if(views.entries, std::mem_fn(&SubjectViews::Entry::isOffScale));
    Plot plot{.title = Tr::tr("Where the lead time goes"),
              .yTitle = titleWithUnit({Tr::tr("Mean over all, also those who skip the step")}, views.unit.name),
              .isHorizontal = true};
    if (views.entries.empty())
        return plot;
    for (const Activity activity : shownActivities)
        plot.series.push_back(
            {.style = Series::Style::Bars, .name = activityName(activity), .color = activityColor(activity)});
    for (const QStringList& group : groupedElements(views, std::max<qsizetype>(2, 12 / std::ssize(views.entries))))
        for (const SubjectViews::Entry& entry : views.entries) {
            double stacked = 0;
            for (std::size_t i = 0; i < shownActivities.size(); ++i)
                if (const double time = timeAt(*entry.times, group, shownActivities[i]) * views.unit.factor; time > 0) {
                    plot.series[i].add(static_cast<double>(plot.categories.size()), time);
                    plot.series[i].base.push_back(std::exchange(stacked, stacked + time));
                }
            plot.categories << groupTitle(designs, group) +
                                   (designs.size() > 1 ? " · " + entry.design->title : QString());
        }
    std::erase_if(plot.series, [](const Series& series) { return series.x.empty(); });
    return plot;
}

FindingTable leadTimePartsTable(const ProfiledDesigns& designs, const QString& subject) {
    constexpr qsizetype mostRows = 20;
    const SubjectViews views(designs, subject);
    FindingTable table{.isAllFigures = true};
    if (views.entries.empty())
        return table;
    table.addColumn(titleWithUnit({Tr::tr("Mean time")}, views.unit.name));
    std::vector<QStringList> groups = groupedElements(views, mostRows);
    for (const QStringList& group : groups)
        table.rows.push_back({groupTitle(designs, group)});
    table.rows.push_back({Tr::tr("In all")});
    groups.push_back(views.elements());
    const double digit =
        std::ranges::max(
            mapped(views.entries, [](const auto& entry) { return entry.isOffScale ? 0 : entry.times->mean.mean; })) /
        10;
    for (const auto& [design, times, color, isOffScale] : views.entries)
        for (const bool isWaiting : {true, false}) {
            const QString what = isWaiting ? activityName(Activity::Waiting) : activityName(Activity::Working);
            table.addColumn(designs.size() > 1 ? design->title + ": " + what : what,
                            isWaiting ? QString() : Tr::tr("With set-ups, the way of a vehicle, and interruptions."));
            for (std::size_t row = 0; row < groups.size(); ++row) {
                const double waiting = timeAt(*times, groups[row], Activity::Waiting);
                const double time = isWaiting ? waiting : timeAt(*times, groups[row]) - waiting;
                table.rows[row] << formatWithin(time * views.unit.factor, digit * views.unit.factor);
            }
        }
    return table;
}

QString leadTimeSentence(const ProfiledDesigns& designs, const QString& subject) {
    const SubjectViews views(designs, subject);
    QStringList lines;
    for (const auto& [design, times, color, isOffScale] : views.entries) {
        const QStringList elements = views.elements();
        const double waiting = timeAt(*times, elements, Activity::Waiting);
        const QString mean =
            withUnit(plusMinus(times->mean.mean * views.unit.factor, times->mean.halfWidth() * views.unit.factor),
                     views.unit.name);
        QString line = Tr::tr("The mean lead time is %1, with hardly any waiting.").arg(mean);
        if (waiting > 0.005 * times->mean.mean) {
            const QString worst = std::ranges::max(elements, {}, [own = times](const QString& element) {
                return timeAt(*own, {element}, Activity::Waiting);
            });
            line = Tr::tr("The mean lead time is %1. %2 of it is waiting, most at '%3'.")
                       .arg(mean, percentText(waiting / times->mean.mean), partTitle(designs, worst, true));
        }
        if (times->unfinished > 0.05 * times->count)
            line += ' ' + Tr::tr("That leaves out %1 who are still under way at the end.")
                              .arg(formatNumber(times->unfinished, 2));
        lines << (designs.size() > 1 ? design->title + ": " : QString()) + line;
    }
    for (const ProfiledDesign& design : designs)
        if (!design.operations.leadTimesOf(subject))
            lines << design.title + ": " + Tr::tr("None gets to the end.");
    return lines.join('\n');
}

} // namespace ridgeline
