#include "core/model/Project.h"

#include "core/base/Error.h"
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

Box factorBounds(const Project& project) {
    Box box;
    for (const Factor& factor : project.factors) {
        const bool isChoice = factor.type == FactorType::Categorical;
        box.lower.push_back(isChoice ? 0 : factor.lower);
        box.upper.push_back(isChoice ? static_cast<double>(std::max<qsizetype>(factor.values.size(), 1) - 1)
                                     : factor.upper);
    }
    return box;
}

Point startPoint(const Project& project) {
    Point point;
    for (const Factor& factor : project.factors) {
        const double middle = factor.lower / 2 + factor.upper / 2;
        if (factor.type == FactorType::Categorical)
            point.push_back(static_cast<double>(std::max<qsizetype>(factor.values.indexOf(factor.startValue), 0)));
        else
            point.push_back(factor.start.value_or(factor.isWhole() ? std::round(middle) : middle));
    }
    return point;
}

QString factorValueText(const Factor& factor, double value) {
    if (factor.type == FactorType::Categorical && std::isfinite(value))
        return factor.values.value(std::lround(value));
    // Enough digits to tell a thousandth of the range.
    const double ratio = std::abs(value) / (factor.upper - factor.lower);
    return formatNumber(value, ratio > 1 && ratio < 1e11 ? 4 + static_cast<int>(std::log10(ratio)) : 4);
}

QString titleWithUnit(const Named& named, const QString& unit) {
    return unit.isEmpty() ? named.title() : named.title() + " (" + unit + ')';
}

void setValue(Project& project, const QString& name, const QString& value) {
    Factor* factor = findNamed(project.factors, name);
    Binding* parameter = findNamed(project.parameters, name);
    if (!factor && !parameter) {
        QStringList known;
        for (const Factor& each : project.factors)
            known << each.name;
        for (const Binding& each : project.parameters)
            known << each.name;
        throw InputError(name, Tr::tr("There is no factor or parameter '%1'.").arg(name) + suggestion(name, known));
    }
    if (factor && factor->type == FactorType::Categorical) {
        if (!factor->values.contains(value))
            throw InputError(name, Tr::tr("'%1' is not one of: %2.").arg(value, factor->values.join(", ")));
        factor->startValue = value;
        return;
    }
    const std::optional<double> number = literalNumber(value);
    if (!number)
        throw InputError(name, Tr::tr("'%1' is not a number.").arg(value));
    if (factor)
        factor->start = number;
    else
        parameter->value = exactNumber(*number);
}

} // namespace ridgeline
