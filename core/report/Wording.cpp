#include "core/report/Wording.h"

#include "core/base/PlusMinus.h"

namespace ridgeline {

namespace {

bool hasInterval(const Estimate& estimate) {
    return estimate.halfWidth() > 0;
}

QString sureness(double confidence) {
    // A finite sample never makes it 100%.
    return confidence > 0.99 ? Tr::tr("over 99% sure") : Tr::tr("%1% sure").arg(std::floor(confidence * 100));
}

} // namespace

QString withUnit(const QString& figure, const QString& unit) {
    if (unit.isEmpty())
        return figure;
    // "3120 1000 USD" would read as one number.
    return unit.front().isDigit() ? figure + " × " + unit : figure + ' ' + unit;
}

QString meanText(const Estimate& estimate) {
    return hasInterval(estimate) ? formatWithin(estimate.mean, estimate.halfWidth())
                                 : formatNumber(estimate.mean, estimate.sd == 0 ? 5 : 4);
}

QString estimateText(const Estimate& estimate) {
    return hasInterval(estimate) ? plusMinus(estimate.mean, estimate.halfWidth()) : meanText(estimate);
}

QString changeText(const Estimate& estimate) {
    return (estimate.mean > 0 ? "+" : "") + estimateText(estimate);
}

QString intervalText(const Estimate& estimate) {
    const double half = estimate.halfWidth();
    return Tr::tr("%1 to %2").arg(formatWithin(estimate.low(), half), formatWithin(estimate.high(), half));
}

QString percentText(double share, double uncertainty) {
    if (std::isnan(share))
        return formatNumber(share);
    // Nobody plans on hundredths of a percent.
    return Tr::tr("%1%").arg(formatWithin(100 * share, std::fmax(100 * uncertainty, 1)));
}

QString settingText(const Factor& factor, double value, int digits) {
    const double range = factor.upper - factor.lower;
    if (factor.isWhole() || !(range > 0))
        return factorValueText(factor, value);
    const double step = std::pow(10, std::floor(std::log10(range)) - digits);
    return formatNumber(std::round(value / step) * step + 0.0, 12);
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

QString checkText(const Check& check) {
    if (std::isnan(check.value.mean))
        return Tr::tr("No data");
    if (check.lower == check.upper && check.value.sd > 0)
        return check.tone() == Tone::Good ? Tr::tr("Met within the noise") : Tr::tr("Not met");
    if (check.value.sd == 0)
        return check.holds() ? Tr::tr("Met") : Tr::tr("Not met");
    const double confidence = check.confidence();
    if (std::isnan(confidence))
        return check.holds() ? Tr::tr("Met in a single replication") : Tr::tr("Not met in a single replication");
    if (check.holds())
        return (confidence >= 0.95 ? Tr::tr("Met, %1") : Tr::tr("Narrowly met, %1")).arg(sureness(confidence));
    return (confidence <= 0.05 ? Tr::tr("Not met, %1") : Tr::tr("Narrowly missed, %1")).arg(sureness(1 - confidence));
}

QString bottleneckText(const Project& project, const Findings& findings) {
    const MeasuredPart* busiest = findings.busiest();
    if (!busiest)
        return {};
    const Estimate load = busiest->measure("utilization");
    const QString share = percentText(load.mean, load.halfWidth());
    if (load.mean < 0.5)
        return Tr::tr("No unit is a bottleneck: the busiest, %1, is in use %2 of the time.").arg(busiest->title, share);

    QStringList sentences{Tr::tr("The bottleneck is %1, in use %2 of the time.").arg(busiest->title, share)};
    if (const Estimate waiting = busiest->measure("waiting"); waiting.mean > 0)
        sentences
            << Tr::tr("The mean wait there is %1.").arg(withUnit(meanText(waiting), project.model.chain.timeUnit));
    if (findings.units.size() > 1) {
        const Estimate next = findings.units[1].measure("utilization");
        if (load.mean - next.mean < std::fmax(0.02, std::hypot(load.halfWidth(), next.halfWidth())))
            sentences << Tr::tr("%1 is about as busy (%2).")
                             .arg(findings.units[1].title, percentText(next.mean, next.halfWidth()));
    }
    return sentences.join(' ');
}

} // namespace ridgeline
