#include "core/stats/Figures.h"

#include "core/base/Text.h"

namespace ridgeline {
namespace {

bool hasInterval(const Estimate& estimate) {
    return estimate.halfWidth() > 0;
}

} // namespace

QString plusMinus(double value, double halfWidth) {
    return halfWidth > 1e-9 * std::abs(value)
               ? formatWithin(value, halfWidth) + " ± " + formatWithin(halfWidth, halfWidth)
               : formatNumber(value, 5);
}

QString predictionText(const Prediction& prediction, int degrees) {
    return plusMinus(prediction.mean, prediction.halfWidth(degrees));
}

QString withUnit(const QString& figure, const QString& unit) {
    if (unit.isEmpty())
        return figure;
    // "3120 1000 USD" would read as one number.
    return unit.front().isDigit() ? figure + " × " + unit : figure + ' ' + unit;
}

Estimate scaled(const Estimate& estimate, double factor) {
    return {factor * estimate.mean, factor * estimate.sd, estimate.n, factor * estimate.least, factor * estimate.most};
}

QString meanText(const Estimate& estimate) {
    return hasInterval(estimate) && estimate.sd != 0 ? formatWithin(estimate.mean, estimate.halfWidth())
                                                     : formatNumber(estimate.mean, estimate.sd == 0 ? 5 : 4);
}

QString estimateText(const Estimate& estimate, const QString& unit) {
    const QString figure = estimate.hasFewEvents() ? QString("%1 (%2)").arg(meanText(estimate), intervalText(estimate))
                           : hasInterval(estimate) ? plusMinus(estimate.mean, estimate.halfWidth())
                                                   : meanText(estimate);
    return std::isnan(estimate.mean) ? figure : withUnit(figure, unit);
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

} // namespace ridgeline
