#include "core/chain/Measure.h"

#include "core/chain/Kind.h"
#include "core/stats/Figures.h"

#include <cmath>

namespace ridgeline::chain {
namespace {

/// Those that chains, variables or several kinds have. The rest are described by their kinds.
std::vector<Measure> commonMeasures() {
    using enum Measure::Reading;
    using enum Measure::Dimension;
    using enum Measure::Bias;
    constexpr bool isSigned = true, isLevel = true;
    return {
        {"throughput", Phrase::tr("Throughput"), Phrase::tr("How many pass in a unit of time."), SumPerTime, "count",
         PerTime, Passages},
        {"count", Phrase::tr("Count"), Phrase::tr("How many passed in the measured time."), Sum, "count", Plain,
         Passages},
        {"lost", Phrase::tr("Lost"), Phrase::tr("How many gave up or were turned away."), Sum, "lost", Plain, Losses},
        {"turnaround", Phrase::tr("Lead time"), Phrase::tr("The mean time from coming to leaving, with all waits."),
         Mean, "turnaround", Time, Stays},
        {"maxTurnaround", Phrase::tr("Longest lead time"), {}, Most, "turnaround", Time, Stays},
        {"waiting", Phrase::tr("Wait", "waiting time"), Phrase::tr("The mean time before service starts."), Mean,
         "waiting", Time, Stays},
        {"maxWaiting", Phrase::tr("Longest wait"), {}, Most, "waiting", Time, Stays},
        {"population", Phrase::tr("Under way"), Phrase::tr("How many are under way, on average over time."), MeanLevel,
         "population", Plain, Stays, !isSigned, isLevel},
        {"maxPopulation",
         Phrase::tr("Most under way"),
         {},
         HighestLevel,
         "population",
         Plain,
         Stays,
         !isSigned,
         isLevel},
        {"unfinished", Phrase::tr("Unfinished"),
         Phrase::tr("How many are still under way at the end. The lead time leaves them out."), LastLevel,
         "population"},
        {"queue", Phrase::tr("Queue"), Phrase::tr("How many are waiting, on average over time."), MeanLevel, "queue",
         Plain, Stays},
        {"maxQueue", Phrase::tr("Longest queue"), {}, HighestLevel, "queue", Plain, Stays},
        {"utilization", Phrase::tr("In use"),
         Phrase::tr("Utilization: the share of the available capacity that is in use."), Utilization, "", Share},
        {"cost", Phrase::tr("Cost"), Phrase::tr("The cost over the measured time."), Cost, "", Plain, Costs, isSigned},
        {"costRate", Phrase::tr("Cost rate"), Phrase::tr("The cost in a unit of time."), CostPerTime, "", PerTime,
         Costs, isSigned},
        {"endTime", Phrase::tr("End"), Phrase::tr("The time at which the replication ends."), Own, "", Time},
        {"mean", Phrase::tr("Mean"), {}, MeanLevel, "variable", Plain, Stays, isSigned, isLevel},
        {"min", Phrase::tr("Least value"), {}, LowestLevel, "variable", Plain, Stays, isSigned},
        {"max", Phrase::tr("Greatest value"), {}, HighestLevel, "variable", Plain, Stays, isSigned}};
}

const Measure* findMeasure(QStringView word) {
    static const std::vector<Measure> common = commonMeasures();
    const auto within = [&](const std::vector<Measure>& measures) {
        const auto found =
            std::ranges::find_if(measures, [&](const Measure& each) { return word == QLatin1String(each.word); });
        return found == measures.end() ? nullptr : &*found;
    };
    const Measure* found = within(common);
    for (const Kind* kind : kinds())
        found = found ? found : within(kind->ownMeasures);
    return found;
}

/// The shortest time in which at least one comes about, or else a week.
ShownUnit fittingRateUnit(double size, const QString& timeUnit) {
    const std::optional<double> own = secondsIn(timeUnit);
    size = std::abs(size);
    if (!own || !(size > 0) || (size >= 0.1 && size < 1e5))
        return {'/' + timeUnit};
    for (const char* name : {"s", "min", "h", "d"})
        if (const double factor = *secondsIn(QString(name)) / *own; size * factor >= 1)
            return {'/' + QString(name), factor};
    return {'/' + Tr::tr("week"), secondsInWeek / *own};
}

} // namespace

QString Measure::unit(const QString& timeUnit) const {
    if (dimension == Dimension::Time)
        return timeUnit;
    return dimension == Dimension::PerTime && !timeUnit.isEmpty() ? '/' + timeUnit : QString();
}

ShownUnit Measure::shownUnit(double size, const QString& timeUnit) const {
    if (dimension == Dimension::Time)
        return fittingUnit(size, timeUnit);
    return dimension == Dimension::PerTime && !timeUnit.isEmpty() ? fittingRateUnit(size, timeUnit) : ShownUnit();
}

QString Measure::figure(const Estimate& value, const ShownUnit& shown) const {
    if (dimension == Dimension::Share)
        return percentText(value.mean, value.halfWidth());
    // A mean queue of 0.000015 has no unit that would make it readable. A user's variable may well be that small.
    constexpr double leastCount = 0.001;
    if (dimension == Dimension::Plain && !canBeNegative && value.mean > 0 &&
        std::fmax(value.mean, value.high()) < leastCount)
        return "< " + formatNumber(leastCount);
    return estimateText(scaled(value, shown.factor));
}

std::optional<MeasureWord> measureNamed(const QString& word) {
    qsizetype length = word.size();
    while (length > 0 && word[length - 1].isDigit())
        --length;
    const Measure* measure = findMeasure(QStringView(word).first(length));
    const unsigned number = length == word.size() ? 1 : QStringView(word).sliced(length).toUShort();
    return measure && number > 0 ? std::optional(MeasureWord{measure, number - 1}) : std::nullopt;
}

const Measure* measureOf(const QString& output) {
    const std::optional<MeasureWord> word = measureNamed(output.section('.', -1));
    return word ? word->measure : nullptr;
}

QString measureLabel(const QString& output) {
    QString last = output.section('.', -1);
    const std::optional<MeasureWord> word = measureNamed(last);
    if (!word)
        return last;
    return word->measure->label.text() +
           (last.back().isDigit() ? ' ' + QString::number(word->component + 1) : QString());
}

QString measureText(const QString& output, const Estimate& value, const QString& timeUnit) {
    const Measure* measure = measureOf(output);
    if (!measure || std::isnan(value.mean))
        return estimateText(value);
    if (measure->dimension == Measure::Dimension::Share)
        return estimateText(scaled(value, 100), "%");
    const ShownUnit unit = measure->shownUnit(value.mean, timeUnit);
    return withUnit(measure->figure(value, unit), unit.name);
}

} // namespace ridgeline::chain
