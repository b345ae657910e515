#include "core/model/Project.h"

#include "core/base/Text.h"

#include <cmath>

namespace ridgeline {

std::vector<double> Cells::column(qsizetype column) const {
    std::vector<double> result;
    result.reserve(static_cast<std::size_t>(rowCount()));
    for (qsizetype row = 0; row < rowCount(); ++row)
        result.push_back(at(row, column));
    return result;
}

Levels Factor::levels() const {
    if (type == FactorType::Categorical)
        return {0, static_cast<double>(values.size() - 1), 1};
    if (type != FactorType::List)
        return isDiscrete() ? Levels(lower, upper, step > 0.0 ? *step : 1) : Levels();
    const auto listed = mapped(numbers, [](const QString& number) { return literalNumber(number).value_or(0); });
    return Levels(listed.empty() ? std::vector{0.0} : listed);
}

double Factor::least() const {
    return type == FactorType::Categorical || type == FactorType::List ? levels().at(0) : lower;
}

double Factor::most() const {
    return type == FactorType::Categorical || type == FactorType::List || step ? levels().at(HUGE_VAL) : upper;
}

Box factorBounds(const Project& project) {
    Box box;
    for (const Factor& factor : project.factors) {
        box.lower.push_back(factor.least());
        box.upper.push_back(factor.most());
    }
    return box;
}

Point startPoint(const Project& project) {
    Point point;
    for (const Factor& factor : project.factors) {
        const Levels levels = factor.levels();
        if (factor.type == FactorType::Categorical)
            point.push_back(static_cast<double>(std::max<qsizetype>(factor.values.indexOf(factor.startValue), 0)));
        else if (factor.start)
            point.push_back(*factor.start);
        else
            point.push_back(factor.type == FactorType::List ? levels.at(levels.lastIndex() / 2)
                                                            : levels.nearest(factor.lower / 2 + factor.upper / 2));
    }
    return point;
}

QString factorValueText(const Factor& factor, double value) {
    if (factor.type == FactorType::Categorical && std::isfinite(value))
        return factor.values.value(std::lround(value));
    if (factor.isDiscrete() && factor.levels().contains(value))
        return formatNumber(value, 15);
    // Enough digits to tell a thousandth of the range.
    const double ratio = std::abs(value) / factor.range();
    return formatNumber(value, ratio > 1 && ratio < 1e11 ? 4 + static_cast<int>(std::log10(ratio)) : 4);
}

QString allowedValuesText(const Factor& factor) {
    if (factor.type == FactorType::Categorical)
        return factor.values.join(", ");
    const auto text = [](double value) { return formatNumber(value, 15); };
    if (factor.type == FactorType::List) {
        QStringList texts;
        for (const Levels levels = factor.levels(); texts.size() < factor.numbers.size();)
            texts << text(levels.at(static_cast<double>(texts.size())));
        return texts.join("; ");
    }
    if (factor.step)
        return Tr::tr("%1 to %2, in steps of %3").arg(text(factor.lower), text(factor.most()), text(*factor.step));
    return (factor.isDiscrete() ? Tr::tr("%1 to %2, whole") : Tr::tr("%1 to %2"))
        .arg(text(factor.lower), text(factor.upper));
}

QString titleWithUnit(const Named& named, const QString& unit) {
    return unit.isEmpty() ? named.title() : named.title() + " (" + unit + ')';
}

} // namespace ridgeline
