#include "core/report/RunFacts.h"

#include "core/optimize/Methods.h"
#include "core/optimize/Outcomes.h"

#include <set>

namespace ridgeline {

namespace {

QString objectiveText(const Project& project) {
    const Objective& objective = *project.objective;
    const auto sensed = [](bool isMaximized, const QString& what) {
        return (isMaximized ? Tr::tr("Maximize %1") : Tr::tr("Minimize %1")).arg(what);
    };
    QStringList parts;
    switch (objective.kind) {
    case ObjectiveKind::Minimize:
    case ObjectiveKind::Maximize:
        return sensed(objective.kind == ObjectiveKind::Maximize, objective.response);
    case ObjectiveKind::Utility:
        return sensed(true, objective.utility);
    case ObjectiveKind::Weighted:
    case ObjectiveKind::Pareto:
        for (const Term& term : objective.terms)
            parts << sensed(term.sense == Sense::Maximize, objective.kind == ObjectiveKind::Pareto
                                                               ? term.response
                                                               : formatNumber(term.weight, 15) + " × " + term.response);
        return (objective.kind == ObjectiveKind::Pareto ? Tr::tr("Trade-off: %1") : Tr::tr("Weighted sum: %1"))
            .arg(parts.join("; "));
    case ObjectiveKind::Goals:
        return Tr::tr("Goals for %1").arg(textsOf(objective.goals, &Goal::response).join(", "));
    case ObjectiveKind::Desirability:
        break;
    }
    return Tr::tr("Desirability of %1").arg(textsOf(objective.desires, &Desire::response).join(", "));
}

void addSearchFacts(std::vector<Fact>& facts, const Run& run) {
    const Optimizer& optimizer = run.project.optimizer;
    const auto method = findMethod(optimizer.method);
    facts.push_back({Tr::tr("Method"), method ? method->label : optimizer.method});
    facts.push_back({Tr::tr("Options"), assignmentLines(optimizer.options).join("; ")});
    if (optimizer.budget)
        facts.push_back({Tr::tr("Budget, in replications"), formatNumber(*optimizer.budget)});
    if (const std::optional<RoundEnd> last = lastRoundOf(run))
        facts.push_back({Tr::tr("Rounds, of which the budget is the first"), formatNumber(last->number)});
    if (optimizer.timeLimit)
        facts.push_back({Tr::tr("Time limit, in seconds"), formatNumber(*optimizer.timeLimit)});
    // A method may choose by what it sees. The first release did not record that.
    const bool isCommon = run.version == "1.0.0"
                              ? optimizer.commonRandomNumbers.value_or(!method || method->commonRandomNumbers)
                              : shareNumbers(run.evaluations);
    facts.push_back({Tr::tr("Random numbers"), isCommon ? Tr::tr("Common to all designs") : Tr::tr("Independent")});
    facts.push_back({Tr::tr("Confirming replications"), formatNumber(run.settings.confirmations)});
}

} // namespace

std::vector<Fact> runFacts(const Run& run) {
    const Project& project = run.project;
    std::vector<Fact> facts{{Tr::tr("Program"), "Ridgeline " + run.version},
                            {Tr::tr("Seed"), QString::number(run.settings.seed)}};
    if (project.objective)
        facts.push_back({Tr::tr("Objective"), objectiveText(project)});
    if (run.kind == RunKind::Optimization)
        addSearchFacts(facts, run);
    else if (run.result)
        facts.push_back({Tr::tr("Replications"), formatNumber(run.result->replications)});
    if (run.kind == RunKind::Comparison)
        for (const Scenario& scenario : project.scenarios)
            facts.push_back({Tr::tr("Scenario '%1'").arg(scenario.title()), assignmentLines(scenario.set).join("; ")});
    if (project.model.kind == ModelKind::ProcessChain) {
        const ProcessChain& chain = project.model.chain;
        const auto addTime = [&](const QString& name, const Expr& time) {
            facts.push_back({titleWithUnit({name}, literalNumber(time) ? chain.timeUnit : QString()), time});
        };
        addTime(Tr::tr("Warm-up"), chain.warmUp.isEmpty() ? "0" : chain.warmUp);
        addTime(Tr::tr("Measured time"), chain.duration);
    }
    facts.push_back({Tr::tr("Parameters"), assignmentLines(project.parameters).join("; ")});
    std::erase_if(facts, [](const Fact& fact) { return fact.value.isEmpty(); });
    return facts;
}

QString repeatCommand(const Run& run) {
    const Optimizer& optimizer = run.project.optimizer;
    QStringList words{"ridgeline-cli"};
    if (run.kind == RunKind::Optimization) {
        words << "optimize PROJECT --method" << optimizer.method;
        if (optimizer.budget)
            words << "--budget" << exactNumber(*optimizer.budget);
        if (optimizer.untilSure)
            words << "--until-sure --time-limit" << exactNumber(optimizer.timeLimit.value_or(Optimizer::usualPatience));
        words << "--confirm" << QString::number(run.settings.confirmations);
    } else if (run.kind == RunKind::Simulation && run.result && run.result->confirmation) {
        words << "simulate PROJECT --replications" << QString::number(run.result->confirmation->best.cost());
    } else {
        return {};
    }
    words << "--seed" << QString::number(run.settings.seed);
    if (run.project.model.kind == ModelKind::Command)
        words << "--allow-commands";
    return words.join(' ');
}

QString effortSentence(const Run& run) {
    int replications = 0, failures = 0;
    std::set<Point> designs;
    for (const Evaluation& evaluation : run.evaluations) {
        replications += evaluation.cost();
        failures += evaluation.failures;
        designs.insert(evaluation.point);
    }
    QStringList sentences{Tr::tr("The run simulated %1 designs in %2 replications.")
                              .arg(formatNumber(static_cast<double>(designs.size())), formatNumber(replications))};
    if (failures > 0)
        sentences << Tr::tr("Failed replications: %1.").arg(formatNumber(failures));
    if (run.result && !run.result->ending.explanation.isEmpty())
        sentences << run.result->ending.explanation.text();
    return sentences.join(' ');
}

} // namespace ridgeline
