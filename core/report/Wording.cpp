#include "core/report/Wording.h"

#include "core/chain/Measure.h"

namespace ridgeline {

namespace {

QString sureness(double confidence) {
    // A finite sample never makes it 100%.
    return confidence > 0.99 ? Tr::tr("over 99% sure") : Tr::tr("%1% sure").arg(std::floor(confidence * 100));
}

} // namespace

QString settingText(const Factor& factor, double value, int digits) {
    if (factor.isDiscrete() || !(factor.range() > 0))
        return factorValueText(factor, value);
    const double step = settingStep(factor, value, digits);
    return formatNumber(std::round(value / step) * step + 0.0, 12);
}

QString exactSettingText(const Factor& factor, double value) {
    return factor.isDiscrete() ? factorValueText(factor, value) : formatNumber(value, 15);
}

QString requirementText(const Project& project, const Check& check) {
    const QString& unit = project.responses[check.response].unit;
    const QString lower = formatNumber(check.lower, 10), upper = formatNumber(check.upper, 10);
    if (std::isinf(check.lower))
        return Tr::tr("at most %1").arg(withUnit(upper, unit));
    if (std::isinf(check.upper))
        return Tr::tr("at least %1").arg(withUnit(lower, unit));
    if (check.lower == check.upper)
        return Tr::tr("exactly %1").arg(withUnit(lower, unit));
    return Tr::tr("%1 to %2").arg(lower, withUnit(upper, unit));
}

QString trustText(Trust trust) {
    return trust == Trust::Sure ? Tr::tr("sure") : trust == Trust::Unsure ? Tr::tr("unsure") : Tr::tr("unsound");
}

Compliance complianceOf(const Check& check, std::size_t among) {
    if (!check.priority)
        return check.compliance(among);
    if (!check.isUnreachable() || !(check.value.halfWidth() > 0))
        return check.compliance();
    return check.clearlyBreaks() ? Compliance::Broken : Compliance::Met;
}

std::pair<Compliance, double> weaknessOf(const Check& check, std::size_t among) {
    return {complianceOf(check, among), -std::fmax(check.confidence(), 0)};
}

QString checkText(const Check& check, std::size_t among) {
    among = check.priority ? 1 : among;
    if (std::isnan(check.value.mean))
        return Tr::tr("No data");
    if (check.isDistorted && !check.clearlyBreaks(among))
        return Tr::tr("Cannot be judged");
    if (check.value.isExact())
        return check.holds() ? Tr::tr("Met") : Tr::tr("Not met");
    const double confidence = check.confidence();
    if (std::isnan(confidence))
        return check.holds() ? Tr::tr("Met in a single replication") : Tr::tr("Not met in a single replication");
    if (check.isUnreachable())
        return check.clearlyBreaks(among) ? Tr::tr("Not met") : Tr::tr("Met within the noise");
    switch (check.compliance(among)) {
    case Compliance::Met:
        return Tr::tr("Met, %1").arg(sureness(confidence));
    case Compliance::Broken:
        return Tr::tr("Not met, %1")
            .arg(sureness(1 - std::min(check.value.chanceBelow(check.upper), check.value.chanceAbove(check.lower))));
    case Compliance::Undecided:
        break;
    }
    if (check.value.hasFewEvents())
        return Tr::tr("Too few events to tell");
    return check.holds() ? Tr::tr("Narrowly met, %1").arg(sureness(confidence))
                         : Tr::tr("Narrowly missed, %1").arg(sureness(1 - confidence));
}

QString bottleneckText(const Project& project, const Findings& findings) {
    const auto inUse = [](const MeasuredPart& unit) {
        return percentText(unit.measure("utilization").mean, unit.measure("utilization").halfWidth());
    };
    const MeasuredPart* unit = findings.bottleneck ? findings.unitAt(findings.bottleneck->path) : nullptr;
    const MeasuredPart* busiest = findings.busiest();
    if (!unit)
        return busiest ? Tr::tr("No server holds the flow back. The busiest, %1, is in use %2 of the time.")
                             .arg(busiest->title, inUse(*busiest))
                       : QString();

    QStringList sentences{Tr::tr("The bottleneck is %1, in use %2 of the time.").arg(unit->title, inUse(*unit))};
    if (const Estimate waiting = unit->measure("waiting"); waiting.mean > 0)
        sentences << Tr::tr("The mean wait there is %1.")
                         .arg(chain::measureText("waiting", waiting, project.model.chain.timeUnit));
    const MeasuredPart* rival = findings.unitAt(findings.bottleneck->rival);
    if (rival)
        sentences << Tr::tr("%1 is about as busy (%2).").arg(rival->title, inUse(*rival));
    if (busiest != unit && busiest != rival && !std::isnan(busiest->measure("blocked").mean))
        sentences << Tr::tr("%1 is taken more of the time (%2), but by processes that other units hold up.")
                         .arg(busiest->title, inUse(*busiest));
    // The queue can stand far from its cause, as before a belt that is full.
    const auto queueOf = [](const MeasuredPart& each) { return std::fmax(each.measure("queue").mean, 0); };
    if (const MeasuredPart& longest = *std::ranges::max_element(findings.units, {}, queueOf);
        queueOf(longest) > std::max(3 * queueOf(*unit), 1.0))
        sentences << Tr::tr("But the longest queue is at %1, where %2 wait on average.")
                         .arg(longest.title, formatNumber(queueOf(longest), 2));
    return sentences.join(' ');
}

} // namespace ridgeline
