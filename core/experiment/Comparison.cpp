#include "core/experiment/Comparison.h"

#include "core/chain/ChainOutputs.h"
#include "core/experiment/Settings.h"
#include "core/model/Sizes.h"
#include "core/optimize/Optimize.h"
#include "core/optimize/Outcomes.h"
#include "core/optimize/trust/Judgement.h"
#include "core/project/Validation.h"
#include "core/stats/Probability.h"

#include <cmath>

namespace ridgeline {
namespace {

Project withValues(const Project& project, const Scenario& scenario) {
    Project values{.parameters = project.parameters, .factors = project.factors};
    for (const auto& [name, value] : scenario.set) {
        try {
            setValue(values, name, value);
        } catch (const InputError& error) {
            throw InputError(scenario.title(), error.problems().front().text());
        }
    }
    return values;
}

void putBaselineFirst(std::vector<Scenario>& scenarios, const QString& baseline) {
    QStringList names;
    for (const Scenario& scenario : scenarios) {
        if (names.contains(scenario.name))
            throw InputError(scenario.name, Tr::tr("Two scenarios have this name."));
        names << scenario.name;
    }
    if (baseline.isEmpty()) {
        Scenario current{{"current", Tr::tr("Current settings")}};
        while (names.contains(current.name))
            current.name += u'_';
        scenarios.insert(scenarios.begin(), current);
        return;
    }
    if (!names.contains(baseline))
        throw InputError({}, Tr::tr("There is no scenario '%1'.").arg(baseline) + suggestion(baseline, names));
    const auto chosen = scenarios.begin() + names.indexOf(baseline);
    std::rotate(scenarios.begin(), chosen, chosen + 1);
}

double jointLevel(const Run& run) {
    return 1 - 0.05 / static_cast<double>(run.project.scenarios.size() - 1);
}

bool arePaired(const Evaluation& a, const Evaluation& b) {
    return a.failures == 0 && b.failures == 0 && a.worked();
}

Message ofScenario(const Scenario& scenario, const Message& warning) {
    // The quotes keep `addWarning` from taking the names 1 and 2 for figures, and so for alike.
    return Message::tr("Scenario %1: %2").arg('\'' + scenario.title() + '\'').arg(warning.text());
}

/// Holds the model's warnings back, which the study would pool over all scenarios.
class WarningCollector : public Evaluator {
public:
    explicit WarningCollector(Evaluator& evaluator) : m_evaluator(evaluator) {}

    std::vector<Outcome> evaluate(std::span<const Job> jobs, const std::stop_token& stop) override {
        std::vector<Outcome> outcomes = m_evaluator.evaluate(jobs, stop);
        for (Outcome& outcome : outcomes)
            for (const Message& warning : std::exchange(outcome.warnings, {}))
                addWarning(m_warnings, warning);
        return outcomes;
    }
    std::vector<Message> take() { return std::exchange(m_warnings, {}); }

private:
    Evaluator& m_evaluator;
    std::vector<Message> m_warnings;
};

} // namespace

Run planComparison(const Project& original, std::vector<Scenario> scenarios, const QString& baseline, int replications,
                   Seed seed) {
    Project project = original;
    project.scenarios.clear();
    if (const Problems problems = validate(project); hasErrors(problems))
        throw InputError(problems);
    project = unfolded(std::move(project));
    putBaselineFirst(scenarios, baseline);
    if (scenarios.size() < 2)
        throw InputError({}, Tr::tr("A comparison needs a scenario beside the baseline."));
    for (const Scenario& scenario : scenarios) {
        withValues(project, scenario);
        for (const auto& [name, value] : scenario.set)
            if (const std::optional<double> number = literalNumber(value))
                for (const QString& entry : entriesNamed(project, name))
                    makeRoom(project, entry, *number, *number);
    }
    project.scenarios = std::move(scenarios);
    const double total = static_cast<double>(project.scenarios.size()) * replications;
    return newExperiment(RunKind::Comparison, std::move(project), total, true, seed);
}

void runComparison(Run& run, const RunContext& context) {
    WarningCollector collector(context.evaluator);
    conduct(run, {collector, context.stop, context.observer, context.round}, true, [&](Study& study) {
        const Project& project = study.project();
        const int replications = study.budget() / static_cast<int>(project.scenarios.size());
        for (const Scenario& scenario : project.scenarios) {
            const Role role = study.evaluations().empty() ? Role::Center : Role::Design;
            study.evaluate(
                {{startPoint(withValues(project, scenario)), role, replications, Trial::Numbers::Common, 0}});
            for (const Message& warning : collector.take())
                study.warn(ofScenario(scenario, warning));
            study.record({Message::tr("The scenario '%1' was simulated.").arg(scenario.title())});
        }
        if (const QStringList failing = unitsThatCanFail(project);
            !failing.isEmpty() && !project.constraints.empty() && replications < enoughForBreakdowns)
            study.warn(
                Message::tr(
                    "%1 can fail. If that is rare, %2 replications may not show what it does to the constraints.")
                    .arg(failing.front())
                    .arg(replications));
        return Ending{StopReason::Completed, Message::tr("Every scenario was simulated.")};
    });
}

Difference differenceOf(const Run& run, std::size_t scenario, std::size_t response) {
    const Evaluation& base = run.evaluations.front();
    const Evaluation& other = run.evaluations[scenario];
    const double confidence = jointLevel(run);
    if (arePaired(base, other)) {
        const Estimate paired = pairedChange(base, other, response);
        return {paired.mean, paired.halfWidth(confidence)};
    }
    // As if independent, with the smaller sample's degrees of freedom: wider than need be.
    const Estimate& a = base.responses[response];
    const Estimate& b = other.responses[response];
    return {b.mean - a.mean,
            studentQuantile((1 + confidence) / 2, std::min(a.n, b.n) - 1) *
                std::hypot(a.standardError(), b.standardError()),
            false};
}

std::optional<Gain> gainOfScenario(const Run& run, std::size_t scenario) {
    const Evaluation &base = run.evaluations.front(), &other = run.evaluations[scenario];
    const auto& objective = run.project.objective;
    if (scenario == 0 || !objective || objective->kind == ObjectiveKind::Pareto || !arePaired(base, other))
        return std::nullopt;
    return gainOf(run.project, base, other, jointLevel(run));
}

Flaw flawOf(const Run& run, std::size_t scenario) {
    const Evaluation& evaluation = run.evaluations[scenario];
    const Compliance compliance = complianceOf(constraintChecks(run.project, evaluation));
    if (!overloadedPlace(run.project, evaluation).isEmpty())
        return Flaw::Overloaded;
    if (compliance == Compliance::Broken)
        return Flaw::BreaksLimit;
    if (evaluation.failures > 0)
        return Flaw::FailedReplications;
    if (overloadIn(run.project, evaluation).level == Overload::Level::Possible)
        return Flaw::MayBeOverloaded;
    return compliance == Compliance::Met ? Flaw::None : Flaw::MayBreakLimit;
}

QStringList comparisonWarnings(const Run& run) {
    std::vector<Message> pooled, named;
    warnOfFailures(pooled, run.evaluations);
    for (std::size_t i = 0; i < std::min(run.evaluations.size(), run.project.scenarios.size()); ++i) {
        const Evaluation& evaluation = run.evaluations[i];
        std::vector<Message> own = backlogWarnings(evaluation.backlogs, evaluation.replications.size());
        warnOfFailures(own, std::span(&evaluation, 1));
        append(pooled, own);
        if (!evaluation.worked())
            own.push_back(Message::tr("All replications failed. The first: %1").arg(evaluation.failure.text()));
        for (const Message& warning : own)
            named.push_back(ofScenario(run.project.scenarios[i], warning));
    }
    // The run holds backlogs and failures for all scenarios together.
    for (const Message& warning : run.result ? run.result->warnings : std::vector<Message>())
        if (std::ranges::count(pooled, warning.source, &Message::source) == 0)
            named.push_back(warning);
    return textsOf(named, &Message::text);
}

} // namespace ridgeline
