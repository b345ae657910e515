#include "core/experiment/Settings.h"

#include "core/base/Limits.h"
#include "core/expr/Indices.h"
#include "core/optimize/Optimize.h"
#include "core/project/Validation.h"

#include <cmath>

namespace ridgeline {

std::size_t makeRoom(Project& project, const QString& name, double lower, double upper) {
    if (const Binding* list = findNamed(project.parameters, withoutIndices(name)); list && isListText(list->value))
        throw InputError(name,
                         Tr::tr("An experiment cannot vary a parameter that is a list. Make '%1' a factor with a size.")
                             .arg(list->name));
    if (findNamed(project.factors, indexedName(name, 1)))
        throw InputError(
            name, Tr::tr("'%1' has several values. Say which is meant, as in %2.").arg(name, indexedName(name, 1)));
    if (const Binding* parameter = findNamed(project.parameters, name)) {
        Factor promoted;
        promoted.name = name;
        promoted.lower = promoted.upper = literalNumber(parameter->value).value_or(lower);
        project.factors.push_back(promoted);
        std::erase_if(project.parameters, [&](const Binding& each) { return each.name == name; });
    }
    if (!findNamed(project.factors, name))
        throw InputError(name, Tr::tr("There is no factor or parameter '%1'.").arg(name) +
                                   suggestion(name, namesOf(project.factors) + namesOf(project.parameters)));
    Factor& factor = *findNamed(project.factors, name);
    const auto index = static_cast<std::size_t>(&factor - project.factors.data());
    if (factor.type == FactorType::Categorical)
        return index;
    for (const double value : {lower, upper})
        if (factor.type == FactorType::Integer && value != std::round(value))
            throw InputError(name,
                             Tr::tr("An integer factor needs a whole number here, not %1.").arg(exactNumber(value)));
    factor.start = startPoint(project)[index];
    const Factor before = factor;
    if (factor.type != FactorType::List) {
        factor.lower = std::min(factor.lower, lower);
        factor.upper = std::max(factor.upper, upper);
    }
    for (const double value : {lower, upper, *factor.start})
        if (!factor.levels().contains(value))
            throw InputError(name,
                             Tr::tr("%1 is not among the factor's values: %2.")
                                 .arg(exactNumber(value == before.start ? lower : value), allowedValuesText(before)));
    return index;
}

Run newExperiment(RunKind kind, Project project, double replications, bool commonNumbers, Seed seed) {
    if (replications > limits::replications)
        throw InputError({}, Tr::tr("This would take %1 replications, and the limit is %2.")
                                 .arg(formatNumber(replications), formatNumber(limits::replications)));
    project.optimizer.budget = replications;
    project.optimizer.timeLimit.reset();
    project.optimizer.untilSure = false;
    project.optimizer.commonRandomNumbers = commonNumbers;
    if (const Problems problems = validate(project); hasErrors(problems))
        throw InputError(problems);
    return newRun(kind, std::move(project), {seed, 0});
}

} // namespace ridgeline
