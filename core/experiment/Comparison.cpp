#include "core/experiment/Comparison.h"

#include "core/base/PlusMinus.h"
#include "core/experiment/Settings.h"
#include "core/model/Validation.h"
#include "core/optimize/Optimize.h"
#include "core/report/Wording.h"
#include "core/stats/Probability.h"

#include <cmath>

namespace ridgeline {
namespace {

Project withValues(const Project& project, const Scenario& scenario) {
    Project values;
    values.parameters = project.parameters;
    values.factors = project.factors;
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

/// 1 where more of a response is better, -1 where less is, and 0 where the objective does not say.
double preferenceFor(const Project& project, std::size_t response) {
    if (!project.objective)
        return 0;
    const Objective& objective = *project.objective;
    const QString& name = project.responses[response].name;
    if (objective.kind == ObjectiveKind::Minimize || objective.kind == ObjectiveKind::Maximize)
        return objective.response != name ? 0 : objective.kind == ObjectiveKind::Maximize ? 1 : -1;
    for (const Term& term : objective.terms)
        if (term.response == name)
            return (term.sense == Sense::Maximize ? 1 : -1) * term.weight;
    return 0;
}

QString verdictOn(const Difference& difference, double preference) {
    if (std::isnan(difference.halfWidth))
        return Tr::tr("no data");
    if (!difference.isClear())
        return difference.halfWidth == 0 ? Tr::tr("the same") : Tr::tr("no clear difference");
    if (preference == 0)
        return difference.mean > 0 ? Tr::tr("higher") : Tr::tr("lower");
    return difference.mean * preference > 0 ? Tr::tr("better") : Tr::tr("worse");
}

} // namespace

Run planComparison(const Project& original, std::vector<Scenario> scenarios, const QString& baseline, int replications,
                   Seed seed) {
    Project project = original;
    project.scenarios.clear();
    if (const Problems problems = validate(project); hasErrors(problems))
        throw InputError(problems);
    putBaselineFirst(scenarios, baseline);
    if (scenarios.size() < 2)
        throw InputError({}, Tr::tr("A comparison needs a scenario beside the baseline."));
    for (const Scenario& scenario : scenarios) {
        withValues(project, scenario);
        for (const auto& [name, value] : scenario.set)
            if (const std::optional<double> number = literalNumber(value))
                makeRoom(project, name, *number, *number);
    }
    project.scenarios = std::move(scenarios);
    const double total = static_cast<double>(project.scenarios.size()) * replications;
    return newExperiment(RunKind::Comparison, std::move(project), total, true, seed);
}

void runComparison(Run& run, const RunContext& context) {
    conduct(run, context, true, [](Study& study) {
        const Project& project = study.project();
        const int replications = study.budget() / static_cast<int>(project.scenarios.size());
        for (const Scenario& scenario : project.scenarios) {
            const Role role = study.evaluations().empty() ? Role::Center : Role::Design;
            study.evaluate(
                {{startPoint(withValues(project, scenario)), role, replications, Trial::Numbers::Common, 0}});
            study.record({Message::tr("The scenario '%1' was simulated.").arg(scenario.title())});
        }
        return Ending{StopReason::Completed, Message::tr("Every scenario was simulated.")};
    });
}

Difference differenceOf(const Run& run, std::size_t scenario, std::size_t response) {
    const Evaluation& base = run.evaluations.front();
    const Evaluation& other = run.evaluations[scenario];
    const double level = 1 - 0.025 / static_cast<double>(run.project.scenarios.size() - 1);
    if (base.failures == 0 && other.failures == 0) {
        std::vector<double> differences(base.replications.size());
        for (std::size_t i = 0; i < differences.size(); ++i) {
            const double from = base.replications[i][response];
            const double change = other.replications[i][response] - from;
            // With no noise left, round-off alone would pass for a clear difference.
            differences[i] = std::abs(change) < 1e-13 * std::abs(from) ? 0 : change;
        }
        const Estimate paired = estimate(differences);
        return {paired.mean, studentQuantile(level, paired.n - 1) * paired.standardError()};
    }
    // As if independent, with the smaller sample's degrees of freedom: wider than need be.
    const Estimate& a = base.responses[response];
    const Estimate& b = other.responses[response];
    return {b.mean - a.mean,
            studentQuantile(level, std::min(a.n, b.n) - 1) * std::hypot(a.standardError(), b.standardError()), false};
}

TextTable comparisonTable(const Run& run) {
    const Project& project = run.project;
    TextTable table{{Tr::tr("Response"), Tr::tr("Scenario"), Tr::tr("Mean"), Tr::tr("Difference"), Tr::tr("Verdict")}};
    for (std::size_t response = 0; response < project.responses.size(); ++response)
        for (std::size_t i = 0; i < run.evaluations.size(); ++i) {
            const QString mean = estimateText(run.evaluations[i].responses[response]);
            if (i == 0) {
                table.rows.push_back({titleWithUnit(project.responses[response], project.responses[response].unit),
                                      project.scenarios[0].title(),
                                      mean,
                                      {},
                                      Tr::tr("baseline")});
                continue;
            }
            const Difference difference = differenceOf(run, i, response);
            const QString text = (difference.mean > 0 ? "+" : "") + plusMinus(difference.mean, difference.halfWidth);
            table.rows.push_back({{},
                                  project.scenarios[i].title(),
                                  mean,
                                  text,
                                  verdictOn(difference, preferenceFor(project, response))});
        }
    return table;
}

QStringList comparisonHelp() {
    return {{},
            {},
            Tr::tr("The mean over the replications, with its 95% interval."),
            Tr::tr("The scenario less the baseline, replication by replication on the same random numbers. For each "
                   "response, all intervals hold together with 95% confidence."),
            Tr::tr("A difference is clear where its interval leaves out 0.")};
}

Plot differencePlot(const Run& run, std::size_t response) {
    const Response& shown = run.project.responses[response];
    Series bars{.style = Series::Style::Bars};
    Plot plot{Tr::tr("Difference from '%1'").arg(run.project.scenarios.front().title()),
              {},
              titleWithUnit(shown, shown.unit)};
    for (std::size_t i = 1; i < run.evaluations.size(); ++i) {
        const Difference difference = differenceOf(run, i, response);
        bars.add(static_cast<double>(i - 1), difference.mean, difference.halfWidth);
        plot.categories << run.project.scenarios[i].title();
    }
    plot.series = {bars};
    plot.isHorizontal = true;
    return plot;
}

QStringList describeComparison(const Run& run) {
    const Project& project = run.project;
    if (project.responses.empty())
        return {};
    const Criterion criterion(project);
    const std::size_t response = criterion.objectiveResponses().empty() ? 0 : criterion.objectiveResponses().front();
    const QString title = project.responses[response].title();
    QStringList sentences;
    for (std::size_t i = 0; i < run.evaluations.size(); ++i) {
        const Evaluation& evaluation = run.evaluations[i];
        const QString name = project.scenarios[i].title();
        if (!evaluation.worked()) {
            sentences << Tr::tr("'%1' could not be simulated: %2").arg(name, evaluation.failure.text());
            continue;
        }
        const Difference difference = i == 0 ? Difference() : differenceOf(run, i, response);
        const double width = difference.halfWidth;
        if (difference.isClear())
            sentences << (difference.mean > 0 ? Tr::tr("'%1' raises %2 by %3.") : Tr::tr("'%1' lowers %2 by %3."))
                             .arg(name, title,
                                  withUnit(plusMinus(std::abs(difference.mean), width),
                                           project.responses[response].unit));
        else if (!std::isnan(width))
            sentences << Tr::tr("'%1' makes no clear difference to %2.").arg(name, title);
        if (!difference.isPaired)
            sentences << Tr::tr("Replications failed, so '%1' is compared without pairing.").arg(name);
        if (!project.constraints.empty() && !criterion.rank(evaluation.means()).isFeasible())
            sentences << Tr::tr("'%1' breaks a constraint.").arg(name);
    }
    return sentences;
}

} // namespace ridgeline
