#include "core/optimize/Methods.h"

#include "core/base/Limits.h"
#include "core/model/Sizes.h"
#include "core/project/Validation.h"

#include <cmath>
#include <utility>

namespace ridgeline {

std::vector<Method> methods() {
    return {
        autoMethod(),        rsmMethod(),    complexMethod(),       gradientProjectionMethod(),
        secondOrderMethod(), splineMethod(), linearizationMethod(),
    };
}

namespace {

constexpr int defaultBudget = 200;

QStringList listedValues(const QString& value) {
    return QString(value).remove(' ').replace(';', ',').split(',');
}

QString optionFault(const OptionSpec& spec, const QString& value, std::size_t factors) {
    if (const QStringList list = listedValues(value); spec.mayListFactors && list.size() > 1) {
        if (std::cmp_not_equal(list.size(), factors))
            return Tr::tr("Give one number, or one for each of the %1 factors, not %2.").arg(factors).arg(list.size());
        for (const QString& each : list)
            if (QString fault = optionFault(spec, each, factors); !fault.isEmpty())
                return fault;
        return {};
    }
    if (!spec.choices.isEmpty())
        return spec.choices.contains(value) ? QString()
                                            : Tr::tr("'%1' is not one of: %2.").arg(value, spec.choices.join(", "));
    const std::optional<double> number = literalNumber(value);
    if (number && *number >= spec.lower && *number <= spec.upper && (!spec.isWhole || *number == std::round(*number)))
        return {};
    const QString pattern = spec.isWhole ? Tr::tr("This needs a whole number from %1 to %2, not '%3'.")
                                         : Tr::tr("This needs a number from %1 to %2, not '%3'.");
    return pattern.arg(exactNumber(spec.lower), exactNumber(spec.upper), value);
}

void checkOptions(const Method& method, const Project& project, Problems& problems) {
    const QStringList known = namesOf(method.options);
    for (const auto& [name, value] : project.optimizer.options) {
        const OptionSpec* spec = findNamed(method.options, name);
        const QString fault =
            spec ? optionFault(*spec, value, project.factors.size())
                 : Tr::tr("The method '%1' has no option '%2'.").arg(method.key, name) + suggestion(name, known);
        if (!fault.isEmpty())
            problems.push_back({"optimizer.options." + name, fault});
    }
}

QString refusalOf(const Method& method, const Project& project) {
    return method.refusal ? method.refusal(project, Options(method.options, project)) : QString();
}

} // namespace

Options::Options(const std::vector<OptionSpec>& specs, const Project& project) : m_factors(project.factors.size()) {
    for (const OptionSpec& spec : specs) {
        const double fallback = spec.fallback + spec.perFactor * static_cast<double>(project.factors.size());
        const Binding* given = findNamed(project.optimizer.options, spec.name);
        m_values[spec.name] = given ? given->value : spec.choices.value(0, exactNumber(fallback));
    }
}

Point Options::forEachFactor(const char* name) const {
    const QStringList list = listedValues(choice(name));
    Point values(m_factors);
    for (std::size_t i = 0; i < m_factors; ++i)
        values[i] = list.value(static_cast<qsizetype>(i), list.front()).toDouble();
    return values;
}

std::optional<Method> findMethod(const QString& key) {
    for (Method& method : methods())
        if (key.isEmpty() || method.key == key)
            return std::move(method);
    return std::nullopt;
}

void setMethod(Optimizer& optimizer, const QString& key) {
    const auto old = findMethod(optimizer.method);
    if (!old || old->key != key)
        optimizer.options.clear();
    optimizer.method = key;
}

int budgetOf(const Project& project) {
    const Optimizer& optimizer = project.optimizer;
    return static_cast<int>(
        optimizer.budget.value_or(optimizer.timeLimit && !optimizer.untilSure ? limits::replications : defaultBudget));
}

Problems checkProject(const Project& project) {
    Problems problems = validate(project);
    if (const auto method = findMethod(project.optimizer.method)) {
        checkOptions(*method, unfolded(project), problems);
    } else {
        const QStringList known = textsOf(methods(), &Method::key);
        problems.push_back(
            {"optimizer.method", Tr::tr("'%1' is not one of: %2.").arg(project.optimizer.method, known.join(", ")) +
                                     suggestion(project.optimizer.method, known)});
    }
    return problems;
}

Problems checkSearch(const Project& project) {
    Problems problems = checkProject(project);
    if (project.factors.empty())
        problems.push_back({"factors", Tr::tr("A search needs a factor: something that may vary.")});
    if (!project.objective)
        problems.push_back({"objective", Tr::tr("A search needs an objective: what counts as good.")});
    if (hasErrors(problems))
        return problems;
    Project plain = unfolded(project);
    QString refusal = refusalOf(*findMethod(project.optimizer.method), plain);
    if (refusal.isEmpty())
        return problems;
    plain.optimizer.options.clear();
    for (const Method& other : methods())
        if (refusalOf(other, plain).isEmpty()) {
            refusal += ' ' + Tr::tr("The method '%1' can solve this problem.").arg(other.key);
            break;
        }
    problems.push_back({"optimizer.method", refusal});
    return problems;
}

} // namespace ridgeline
