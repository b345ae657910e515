#include "core/optimize/methods/MethodShell.h"

#include "core/optimize/methods/Metamodel.h"
#include "core/optimize/methods/Space.h"
#include "core/project/Responses.h"

namespace ridgeline {
namespace {

QString refusalOf(const Project& project, const Options& options, const Abilities& abilities) {
    for (const Factor& factor : project.factors)
        if (factor.type == FactorType::Categorical)
            return Tr::tr("This method needs factors that are numbers, and '%1' is a choice.").arg(factor.name);
    const Criterion criterion(project);
    if (criterion.kind() == ObjectiveKind::Pareto)
        return Tr::tr("This method looks for one best design, not for a Pareto front.");
    if (criterion.kind() == ObjectiveKind::Goals && !abilities.takesGoals)
        return Tr::tr("This method cannot keep goals in their order of priority.");
    if (!abilities.followsConstraints) {
        for (const Constraint& constraint : project.constraints)
            if (constraint.equals)
                return Tr::tr("This method cannot keep a response at one value, as '%1' must be.")
                    .arg(constraint.response);
        const Responses responses(project);
        for (const Limit& limit : criterion.limits())
            if (!responses.isKnown(limit.response))
                return Tr::tr("This method cannot keep to a constraint on a simulated response, such as '%1'.")
                    .arg(project.responses[limit.response].name);
    }
    const std::size_t factors = openFactors(factorBounds(project)).size();
    if (abilities.needsQuadratic && factors > mostQuadraticFactors)
        return Tr::tr("This method fits quadratic surfaces in at most %1 factors, and the problem has %2.")
            .arg(mostQuadraticFactors)
            .arg(factors);
    const double least = factors == 0 ? 1 : abilities.leastBudget(factors, options);
    if (least > budgetOf(project))
        return Tr::tr("This method needs a budget of at least %1 replications for its first step, and has %2.")
            .arg(formatNumber(least), formatNumber(budgetOf(project)));
    return {};
}

Ending simulateOnlyDesign(Study& study) {
    study.evaluate(study.start(), Role::Candidate, 1);
    const Message why = Message::tr("Every factor has equal bounds, so there is only one design.");
    study.record({why});
    return {StopReason::Completed, why};
}

} // namespace

Method withShell(Method method, const Abilities& abilities,
                 const std::function<Ending(Study&, const Options&)>& search) {
    method.refusal = [abilities](const Project& project, const Options& options) {
        return refusalOf(project, options, abilities);
    };
    method.search = [search](Study& study, const Options& options) {
        return openFactors(study.bounds()).empty() ? simulateOnlyDesign(study) : search(study, options);
    };
    return method;
}

OptionSpec replicationsOption() {
    return {"replications", Tr::tr("Replications per evaluation"),
            Tr::tr("How many replications one evaluation averages. More give less noise, and fewer evaluations "
                   "within the budget."),
            1, 1};
}

OptionSpec halfWidthOption(double fallback) {
    return {"halfWidth",
            Tr::tr("First region"),
            Tr::tr("The width of the first region around the start, as a share of each factor's range."),
            fallback,
            1e-4,
            1,
            false};
}

OptionSpec stopWidthOption(double fallback) {
    return {"stopWidth",
            Tr::tr("Smallest region"),
            Tr::tr("The search ends once its region has shrunk to this share of each factor's range."),
            fallback,
            1e-9,
            1,
            false};
}

void warnOfSingularFit(Study& study) {
    study.warn(Message::tr("The designs that could be simulated did not determine every term of a fitted surface. "
                           "The missing terms were taken as 0, so the answer may be off."));
}

void recommendIfWorked(Study& study, const Evaluation& evaluation) {
    if (evaluation.worked())
        study.recommend(evaluation);
}

} // namespace ridgeline
