#include "core/report/ComparisonViews.h"

#include "core/optimize/Outcomes.h"
#include "core/plot/RunPlots.h"
#include "core/report/Wording.h"

namespace ridgeline {
namespace {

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

QString differenceText(const Difference& difference) {
    return (difference.mean > 0 ? "+" : "") + plusMinus(difference.mean, difference.halfWidth);
}

QString changeSentence(const QString& scenario, const QString& title, const QString& unit,
                       const Difference& difference) {
    if (!difference.isClear())
        return std::isnan(difference.halfWidth) ? QString()
                                                : Tr::tr("'%1' makes no clear difference to %2.").arg(scenario, title);
    return (difference.mean > 0 ? Tr::tr("'%1' raises %2 by %3.") : Tr::tr("'%1' lowers %2 by %3."))
        .arg(scenario, title, withUnit(plusMinus(std::abs(difference.mean), difference.halfWidth), unit));
}

QString gainSentence(const QString& scenario, const Gain& gain) {
    const QString from = meanText(gain.start), to = withUnit(meanText(gain.best), gain.unit);
    const Estimate& change = gain.improvement;
    if (!gain.isSignificant() && !gain.isSignificantLoss())
        return Tr::tr("'%1' makes no clear difference to %2.").arg(scenario, gain.title);
    return (gain.isSignificant() ? Tr::tr("'%1' improves the objective, %2, from %3 to %4: by %5.")
                                 : Tr::tr("'%1' worsens the objective, %2, from %3 to %4: by %5."))
        .arg(scenario, gain.title, from, to,
             withUnit(plusMinus(std::abs(change.mean), change.halfWidth(gain.confidence)), gain.unit));
}

QString constraintsSentence(const Project& project, const QString& scenario, const std::vector<Check>& checks) {
    const Compliance compliance = complianceOf(checks);
    if (compliance == Compliance::Met)
        return checks.empty() ? QString() : Tr::tr("'%1' meets the constraints.").arg(scenario);
    QStringList names;
    for (const Check& check : checks)
        if (check.compliance(checks.size()) == compliance)
            names << project.responses[check.response].title();
    if (compliance == Compliance::Broken)
        return Tr::tr("'%1' breaks a constraint: %2.").arg(scenario, names.join(", "));
    return Tr::tr("It is undecided whether '%1' meets the constraints.").arg(scenario);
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

/// Where the objective is more than one of the responses.
void addObjectiveRows(TextTable& table, const Run& run) {
    const Criterion criterion(run.project);
    if (!criterion.kind() || criterion.kind() == ObjectiveKind::Pareto || mainResponse(run.project) != Surface::score)
        return;
    for (std::size_t i = 0; i < run.evaluations.size(); ++i) {
        const Evaluation& evaluation = run.evaluations[i];
        QStringList row{i == 0 ? criterion.scoreTitle() : QString(), run.project.scenarios[i].title(),
                        estimateText(evaluation.worked() ? scoreOf(criterion, evaluation) : Estimate())};
        if (const std::optional<Gain> gain = gainOfScenario(run, i)) {
            const Difference change{gain->best.mean - gain->start.mean, gain->improvement.halfWidth(gain->confidence)};
            row << differenceText(change) << verdictOn(change, criterion.isMaximized() ? 1 : -1);
        } else {
            row << QString() << (i == 0 ? Tr::tr("baseline") : Tr::tr("no data"));
        }
        table.rows.push_back(row);
    }
}

} // namespace

TextTable comparisonTable(const Run& run) {
    const Project& project = run.project;
    TextTable table{{Tr::tr("Response"), Tr::tr("Scenario"), Tr::tr("Mean"), Tr::tr("Difference"), Tr::tr("Verdict")}};
    addObjectiveRows(table, run);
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
            table.rows.push_back({{},
                                  project.scenarios[i].title(),
                                  mean,
                                  differenceText(difference),
                                  verdictOn(difference, preferenceFor(project, response))});
        }
    const auto checks =
        mapped(run.evaluations, [&](const Evaluation& evaluation) { return constraintChecks(project, evaluation); });
    for (std::size_t k = 0; k < project.constraints.size(); ++k)
        for (std::size_t i = 0; i < run.evaluations.size(); ++i) {
            const Check& check = checks[i][k];
            table.rows.push_back(
                {i > 0 ? QString() : project.responses[check.response].title() + ": " + requirementText(project, check),
                 project.scenarios[i].title(),
                 estimateText(check.value),
                 {},
                 checkText(check, project.constraints.size())});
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
    // Without one figure for the objective, each of its responses is told.
    const std::vector<std::size_t> told =
        criterion.kind() ? criterion.objectiveResponses() : std::vector<std::size_t>{0};
    QStringList sentences;
    for (std::size_t i = 0; i < run.evaluations.size(); ++i) {
        const Evaluation& evaluation = run.evaluations[i];
        const QString name = project.scenarios[i].title();
        if (!evaluation.worked()) {
            sentences << Tr::tr("'%1' could not be simulated: %2").arg(name, evaluation.failure.text());
            continue;
        }
        const Overload overload = overloadOf(evaluation.backlogs, evaluation.replications.size(),
                                             criterion.kind() ? criterion.usedResponses() : told);
        const std::optional<Gain> gain = gainOfScenario(run, i);
        if (gain && mainResponse(project) == Surface::score)
            sentences << gainSentence(name, *gain);
        else if (gain)
            sentences << changeSentence(name, gain->title, gain->unit, differenceOf(run, i, told.front()))
                      << (gain->isSignificant() && overload.level != Overload::Level::Clear ? Tr::tr("That is better.")
                          : gain->isSignificantLoss()                                       ? Tr::tr("That is worse.")
                                                                                            : QString());
        for (const std::size_t response : i == 0 || gain ? std::vector<std::size_t>() : told)
            sentences << changeSentence(name, project.responses[response].title(), project.responses[response].unit,
                                        differenceOf(run, i, response));
        if (i > 0 && !differenceOf(run, i, 0).isPaired)
            sentences << Tr::tr("Replications failed, so '%1' is compared without pairing.").arg(name);
        if (overload.level == Overload::Level::Clear)
            sentences << Tr::tr("In '%1' work piles up (%2), so its times look better than they are.")
                             .arg(name, overload.backlog.place);
        if (const std::vector<Check> checks = constraintChecks(project, evaluation);
            overload.level != Overload::Level::Clear || complianceOf(checks) == Compliance::Broken)
            sentences << constraintsSentence(project, name, checks);
    }
    sentences.removeAll(QString());
    return sentences;
}

} // namespace ridgeline
