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

QString flawText(Flaw flaw) {
    switch (flaw) {
    case Flaw::MayBreakLimit:
        return Tr::tr("may break a constraint");
    case Flaw::MayBeOverloaded:
        return Tr::tr("may be overloaded");
    case Flaw::FailedReplications:
        return Tr::tr("replications failed");
    case Flaw::BreaksLimit:
        return Tr::tr("breaks a constraint");
    case Flaw::Overloaded:
        return Tr::tr("overloaded");
    case Flaw::None:
        break;
    }
    return {};
}

Tone flawTone(Flaw flaw) {
    return flaw == Flaw::None ? Tone::Neutral : flaw < Flaw::FailedReplications ? Tone::Caution : Tone::Bad;
}

/// A scenario against the baseline.
struct Pairing {
    Flaw own, ofBaseline;

    /// 1 for better and -1 for worse, from a clear `gain` of either sign. It is 0 where the side that is ahead has a
    /// flaw, since its lead may come from just that.
    int merit(double gain) const {
        return gain > 0 && own == Flaw::None ? 1 : gain < 0 && ofBaseline == Flaw::None ? -1 : 0;
    }
    int merit(const Gain& gain) const { return merit(gain.isSignificant() ? 1 : gain.isSignificantLoss() ? -1 : 0); }
};

std::vector<Pairing> pairingsOf(const Run& run) {
    std::vector<Pairing> pairings;
    for (std::size_t i = 0; i < run.evaluations.size(); ++i) {
        const Flaw flaw = flawOf(run, i);
        pairings.push_back({flaw, i == 0 ? flaw : pairings.front().own});
    }
    return pairings;
}

QString gainSentence(const QString& scenario, const Gain& gain, int merit) {
    const QString from = meanText(gain.start), to = withUnit(meanText(gain.best), gain.unit);
    const Estimate& change = gain.improvement;
    if (!gain.isSignificant() && !gain.isSignificantLoss())
        return Tr::tr("'%1' makes no clear difference to %2.").arg(scenario, gain.title);
    return (merit > 0   ? Tr::tr("'%1' improves the objective, %2, from %3 to %4: by %5.")
            : merit < 0 ? Tr::tr("'%1' worsens the objective, %2, from %3 to %4: by %5.")
                        : Tr::tr("'%1' moves the objective, %2, from %3 to %4: by %5."))
        .arg(scenario, gain.title, from, to,
             withUnit(plusMinus(std::abs(change.mean), change.halfWidth(gain.confidence)), gain.unit));
}

/// "Lead time is 7.21 h, and must be at most 6 h"
QString limitsText(const Project& project, const std::vector<Check>& checks, Compliance compliance) {
    constexpr qsizetype mostNamed = 3;
    QStringList limits;
    for (const Check& check : checks)
        if (const Response& response = project.responses[check.response]; check.compliance(checks.size()) == compliance)
            limits << Tr::tr("%1 is %2, and must be %3")
                          .arg(response.title(), estimateText(check.value, response.unit),
                               requirementText(project, check));
    return limits.mid(0, mostNamed).join("; ") +
           (limits.size() > mostNamed ? "; " + Tr::tr("and %1 more").arg(limits.size() - mostNamed) : QString());
}

QString constraintsSentence(const Project& project, const QString& scenario, const std::vector<Check>& checks) {
    const Compliance compliance = complianceOf(checks);
    if (compliance == Compliance::Met)
        return checks.empty() ? QString() : Tr::tr("'%1' meets the constraints.").arg(scenario);
    const QString limits = limitsText(project, checks, compliance);
    if (compliance == Compliance::Broken)
        return Tr::tr("'%1' breaks a constraint: %2.").arg(scenario, limits);
    // Each may be sure, and yet not all together.
    return limits.isEmpty() ? Tr::tr("It is undecided whether '%1' meets the constraints.").arg(scenario)
                            : Tr::tr("It is undecided whether '%1' meets the constraints: %2.").arg(scenario, limits);
}

QStringList flawSentences(const Run& run, std::size_t scenario, Flaw flaw) {
    const QString name = run.project.scenarios[scenario].title();
    const std::vector<Check> checks = constraintChecks(run.project, run.evaluations[scenario]);
    QStringList sentences;
    if (flaw == Flaw::Overloaded)
        sentences << Tr::tr("In '%1' work piles up (%2), so its figures describe no steady state.")
                         .arg(name, overloadedPlace(run.project, run.evaluations[scenario]));
    else if (flaw == Flaw::MayBeOverloaded)
        sentences << Tr::tr("It is not yet sure that '%1' keeps up with the work.").arg(name);
    if (flaw != Flaw::Overloaded || complianceOf(checks) == Compliance::Broken)
        sentences << constraintsSentence(run.project, name, checks);
    return sentences;
}

void addRow(FindingTable& table, const QStringList& row, Tone tone = Tone::Neutral) {
    table.rows.push_back(row);
    table.tones.push_back(tone);
}

void addBaselineRow(FindingTable& table, QStringList row, Flaw flaw) {
    addRow(table,
           row << QString() << (flaw == Flaw::None ? Tr::tr("baseline") : Tr::tr("baseline") + ", " + flawText(flaw)),
           flawTone(flaw));
}

/// `preference` is positive where more is better.
void addDifferenceRow(FindingTable& table, QStringList row, const Difference& difference, double preference,
                      const Pairing& pairing) {
    row << differenceText(difference);
    if (std::isnan(difference.halfWidth))
        return addRow(table, row << Tr::tr("no data"));
    if (!difference.isClear())
        return addRow(table, row << (difference.halfWidth == 0 ? Tr::tr("the same") : Tr::tr("no clear difference")));
    const double gain = difference.mean * preference;
    if (const int merit = pairing.merit(gain); merit != 0)
        return addRow(table, row << (merit > 0 ? Tr::tr("better") : Tr::tr("worse")),
                      merit > 0 ? Tone::Good : Tone::Neutral);
    const QString direction = difference.mean > 0 ? Tr::tr("higher") : Tr::tr("lower");
    if (gain > 0)
        return addRow(table, row << Tr::tr("%1, but %2").arg(direction, flawText(pairing.own)), flawTone(pairing.own));
    addRow(table, row << direction);
}

/// Where the objective is more than one of the responses.
void addObjectiveRows(FindingTable& table, const Run& run, const std::vector<Pairing>& pairings) {
    const Criterion criterion(run.project);
    if (!criterion.kind() || criterion.kind() == ObjectiveKind::Pareto || mainResponse(run.project) != Surface::score)
        return;
    for (std::size_t i = 0; i < run.evaluations.size(); ++i) {
        const Evaluation& evaluation = run.evaluations[i];
        QStringList row{i == 0 ? criterion.scoreTitle() : QString(), run.project.scenarios[i].title(),
                        estimateText(evaluation.worked() ? scoreOf(criterion, evaluation) : Estimate())};
        if (i == 0)
            addBaselineRow(table, row, pairings[i].own);
        else if (const std::optional<Gain> gain = gainOfScenario(run, i))
            addDifferenceRow(table, row,
                             {gain->best.mean - gain->start.mean, gain->improvement.halfWidth(gain->confidence)},
                             criterion.isMaximized() ? 1 : -1, pairings[i]);
        else
            addRow(table, row << QString() << Tr::tr("no data"));
    }
}

void addConstraintRows(FindingTable& table, const Run& run) {
    const Project& project = run.project;
    const std::size_t count = project.constraints.size();
    const auto checks =
        mapped(run.evaluations, [&](const Evaluation& evaluation) { return constraintChecks(project, evaluation); });
    for (std::size_t k = 0; k < count; ++k)
        for (std::size_t i = 0; i < run.evaluations.size(); ++i) {
            const Check& check = checks[i][k];
            const Compliance compliance = check.compliance(count);
            addRow(
                table,
                {i > 0 ? QString() : project.responses[check.response].title() + ": " + requirementText(project, check),
                 project.scenarios[i].title(), estimateText(check.value), QString(), checkText(check, count)},
                compliance == Compliance::Met ? Tone::Neutral : toneOf(compliance));
        }
}

} // namespace

FindingTable scenarioSettingsTable(const Run& run) {
    const Project& project = run.project;
    FindingTable table{.title = Tr::tr("Settings"), .isAllFigures = true};
    table.addColumn(Tr::tr("Setting"),
                    Tr::tr("Whatever is not listed is the same in all scenarios, as the project has it."));
    for (std::size_t i = 0; i < run.evaluations.size(); ++i)
        table.addColumn(project.scenarios[i].title());
    const Point start = startPoint(project);
    for (std::size_t k = 0; k < start.size(); ++k) {
        const Factor& factor = project.factors[k];
        if (std::ranges::any_of(run.evaluations, [&](const Evaluation& each) { return each.point[k] != start[k]; }))
            table.rows.push_back(QStringList(titleWithUnit(factor, factor.unit)) +
                                 textsOf(run.evaluations, [&](const Evaluation& each) {
                                     return exactSettingText(factor, each.point[k]);
                                 }));
    }
    return table;
}

FindingTable comparisonTable(const Run& run) {
    const Project& project = run.project;
    FindingTable table{.title = Tr::tr("Scenarios"), .keyColumn = 4};
    table.addColumn(Tr::tr("Response"));
    table.addColumn(Tr::tr("Scenario"));
    table.addColumn(Tr::tr("Mean"), Tr::tr("The mean over the replications, with its 95% interval."));
    table.addColumn(
        Tr::tr("Difference"),
        Tr::tr("The scenario less the baseline, replication by replication on the same random numbers. For each "
               "response, all intervals hold together with 95% confidence."));
    table.addColumn(Tr::tr("Verdict"),
                    Tr::tr("A difference is clear where its interval leaves out 0. Only a scenario that surely meets "
                           "the constraints and keeps up with the work can come out ahead."));
    const std::vector<Pairing> pairings = pairingsOf(run);
    addObjectiveRows(table, run, pairings);
    for (std::size_t response = 0; response < project.responses.size(); ++response)
        for (std::size_t i = 0; i < run.evaluations.size(); ++i) {
            const QStringList row{i == 0 ? responseTitle(project, static_cast<int>(response)) : QString(),
                                  project.scenarios[i].title(), estimateText(run.evaluations[i].responses[response])};
            if (i == 0)
                addBaselineRow(table, row, pairings[i].own);
            else
                addDifferenceRow(table, row, differenceOf(run, i, response), preferenceFor(project, response),
                                 pairings[i]);
        }
    addConstraintRows(table, run);
    return table;
}

Plot differencePlot(const Run& run, std::size_t response) {
    Plot plot{Tr::tr("Difference from '%1'").arg(run.project.scenarios.front().title()),
              {},
              responseTitle(run.project, static_cast<int>(response))};
    for (const auto& [flaw, color] : {std::pair(Flaw::None, 0),
                                      {Flaw::MayBreakLimit, -1},
                                      {Flaw::MayBeOverloaded, 6},
                                      {Flaw::FailedReplications, 1},
                                      {Flaw::BreaksLimit, violationColor},
                                      {Flaw::Overloaded, 4}})
        plot.series.push_back({.style = Series::Style::Bars, .name = flawText(flaw), .color = color});
    for (std::size_t i = 1; i < run.evaluations.size(); ++i) {
        const Difference difference = differenceOf(run, i, response);
        plot.series[static_cast<std::size_t>(flawOf(run, i))].add(static_cast<double>(i - 1), difference.mean,
                                                                  difference.halfWidth);
        plot.categories << run.project.scenarios[i].title();
    }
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
    const std::vector<Pairing> pairings = pairingsOf(run);
    QStringList lines;
    for (std::size_t i = 0; i < run.evaluations.size(); ++i) {
        const Evaluation& evaluation = run.evaluations[i];
        const QString name = project.scenarios[i].title();
        if (!evaluation.worked()) {
            lines << Tr::tr("'%1' could not be simulated: %2").arg(name, evaluation.failure.text());
            continue;
        }
        QStringList sentences;
        const std::optional<Gain> gain = gainOfScenario(run, i);
        const int merit = gain ? pairings[i].merit(*gain) : 0;
        if (gain && mainResponse(project) == Surface::score)
            sentences << gainSentence(name, *gain, merit);
        else if (gain)
            sentences << changeSentence(name, gain->title, gain->unit, differenceOf(run, i, told.front()))
                      << (merit > 0   ? Tr::tr("That is better.")
                          : merit < 0 ? Tr::tr("That is worse.")
                                      : QString());
        for (const std::size_t response : i == 0 || gain ? std::vector<std::size_t>() : told)
            sentences << changeSentence(name, project.responses[response].title(), project.responses[response].unit,
                                        differenceOf(run, i, response));
        if (i > 0 && !differenceOf(run, i, 0).isPaired)
            sentences << Tr::tr("Replications failed, so '%1' is compared without pairing.").arg(name);
        sentences << flawSentences(run, i, pairings[i].own);
        sentences.removeAll(QString());
        if (!sentences.isEmpty())
            lines << sentences.join(' ');
    }
    return lines;
}

} // namespace ridgeline
