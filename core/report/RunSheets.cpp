#include "core/report/RunSheets.h"

#include "core/io/Xlsx.h"
#include "core/plot/RunPlots.h"
#include "core/report/ForecastViews.h"
#include "core/report/RunFacts.h"
#include "core/report/Wording.h"

namespace ridgeline {

namespace {

using Cell = Sheet::Cell;

double counted(std::size_t index) {
    return static_cast<double>(index + 1);
}

Cell settingCell(const Factor& factor, double value) {
    return factor.type == FactorType::Categorical ? Cell(factorValueText(factor, value)) : Cell(value);
}

void appendPoint(Sheet::Row& row, const Project& project, const Point& point) {
    for (std::size_t i = 0; i < point.size(); ++i)
        row.cells.push_back(settingCell(project.factors[i], point[i]));
}

void appendInterval(Sheet& sheet, const Estimate& estimate) {
    auto& cells = sheet.rows.back().cells;
    cells.insert(cells.end(), {estimate.mean, estimate.low(), estimate.high()});
}

QStringList intervalHeadings(const QString& name) {
    return {name, Tr::tr("95% low"), Tr::tr("95% high")};
}

void addSection(Sheet& sheet, const QStringList& headings) {
    sheet.add({});
    sheet.addHeading(headings);
}

void addAnswer(Sheet& sheet, const Project& project, const Findings& findings) {
    addSection(sheet,
               {Tr::tr("Factor"), Tr::tr("Name"), Tr::tr("Unit of measurement"), Tr::tr("Result"), Tr::tr("Start")});
    for (std::size_t i = 0; i < project.factors.size(); ++i) {
        const Factor& factor = project.factors[i];
        sheet.add({factor.title(), factor.name, factor.unit, settingCell(factor, findings.answer->point[i]),
                   settingCell(factor, findings.start[i])});
    }

    const bool hasStart = !findings.startResponses.empty();
    QStringList headings{Tr::tr("Response"), Tr::tr("Name"), Tr::tr("Unit of measurement")};
    headings << intervalHeadings(Tr::tr("Result"));
    if (hasStart)
        headings << intervalHeadings(Tr::tr("Start")) << intervalHeadings(Tr::tr("Change"));
    addSection(sheet, headings);
    for (std::size_t i = 0; i < project.responses.size(); ++i) {
        sheet.add({project.responses[i].title(), project.responses[i].name, project.responses[i].unit});
        appendInterval(sheet, findings.answer->responses[i]);
        if (hasStart) {
            appendInterval(sheet, findings.startResponses[i]);
            appendInterval(sheet, findings.changes[i]);
        }
    }

    if (const auto& gain = findings.gain) {
        addSection(sheet, QStringList{Tr::tr("Objective"), QString(), Tr::tr("Unit of measurement")}
                              << intervalHeadings(Tr::tr("Result")) << intervalHeadings(Tr::tr("Start"))
                              << intervalHeadings(Tr::tr("Gain")));
        sheet.add({gain->title, QString(), gain->unit});
        for (const Estimate& estimate : {gain->best, gain->start, gain->improvement})
            appendInterval(sheet, estimate);
    }

    for (const auto* checks : {&findings.constraints, &findings.goals}) {
        if (!checks->empty())
            addSection(sheet, {checks == &findings.goals ? Tr::tr("Goal") : Tr::tr("Constraint"), Tr::tr("At least"),
                               Tr::tr("At most"), Tr::tr("Result"), Tr::tr("Confidence"), Tr::tr("Verdict")});
        for (const Check& check : *checks)
            sheet.add({project.responses[check.response].title(), check.lower, check.upper, check.value.mean,
                       check.confidence(), checkText(check, checks->size())});
    }
}

Sheet summarySheet(const Run& run, const ReportOptions& options) {
    const Findings findings = findingsOf(run);
    Sheet sheet{Tr::tr("Summary")};
    sheet.addHeading({reportTitle(run.project, options)});
    sheet.add({reportByline(run, options)});
    sheet.add({});
    sheet.add({findings.headline});
    sheet.add({findings.detail});
    for (const Caveat& caveat : findings.caveats)
        sheet.add({caveat.text});
    if (run.forecast)
        sheet.add({headroomSentence(run.project, *run.forecast)});
    if (findings.answer)
        addAnswer(sheet, run.project, findings);
    addSection(sheet, {Tr::tr("Setting"), Tr::tr("Value")});
    for (const Fact& fact : runFacts(run))
        sheet.add({fact.name, fact.value});
    return sheet;
}

/// Here and below, columns have names and not labels: `fit` and scripts pick columns by them.
Sheet evaluationsSheet(const Run& run) {
    Sheet sheet{Tr::tr("Evaluations")};
    const bool hasScenarios = run.kind == RunKind::Comparison;
    QStringList headings{Tr::tr("Evaluation"), Tr::tr("Step"), hasScenarios ? Tr::tr("Scenario") : Tr::tr("Role")};
    headings << namesOf(run.project.factors) << namesOf(run.project.responses);
    for (const Response& response : run.project.responses)
        headings << response.name + ".sd";
    sheet.addHeading(headings << Tr::tr("Replications") << Tr::tr("Failures", "of replications")
                              << Tr::tr("First failure"));
    sheet.laterRowCount = run.evaluations.size();
    sheet.laterRow = [&run, hasScenarios](std::size_t i) {
        const Evaluation& evaluation = run.evaluations[i];
        const auto step = std::ranges::find_if(run.steps, [i](const Step& each) { return each.evaluationCount > i; });
        Sheet::Row row{{counted(i),
                        step == run.steps.end() ? noData : static_cast<double>(step - run.steps.begin() + 1),
                        hasScenarios ? run.project.scenarios[i].title() : roleName(evaluation.role)}};
        appendPoint(row, run.project, evaluation.point);
        for (const auto member : {&Estimate::mean, &Estimate::sd})
            for (const Estimate& response : evaluation.responses)
                row.cells.emplace_back(response.*member);
        row.cells.insert(row.cells.end(), {static_cast<double>(evaluation.replications.size()),
                                           static_cast<double>(evaluation.failures), evaluation.failure.text()});
        return row;
    };
    return sheet;
}

/// A row for each replication of the `evaluations`, which begins with the cell that names its evaluation.
Sheet sheetOfReplications(const QString& name, const QString& firstHeading, const Project& project,
                          std::vector<std::pair<Cell, const Evaluation*>> evaluations) {
    Sheet sheet{name};
    sheet.addHeading(QStringList{firstHeading, Tr::tr("Replication")} << namesOf(project.factors)
                                                                      << namesOf(project.responses));
    std::vector<std::size_t> firstRows;
    firstRows.reserve(evaluations.size());
    for (const auto& [cell, evaluation] : evaluations)
        firstRows.push_back(std::exchange(sheet.laterRowCount, sheet.laterRowCount + evaluation->replications.size()));
    sheet.laterRow = [&project, firstRows, evaluations = std::move(evaluations)](std::size_t index) {
        const auto which = static_cast<std::size_t>(std::ranges::upper_bound(firstRows, index) - firstRows.begin()) - 1;
        const auto& [cell, evaluation] = evaluations[which];
        const std::vector<double>& responses = evaluation->replications[index - firstRows[which]];
        Sheet::Row row{{cell, counted(index - firstRows[which])}};
        appendPoint(row, project, evaluation->point);
        row.cells.insert(row.cells.end(), responses.begin(), responses.end());
        return row;
    };
    return sheet;
}

Sheet replicationsSheet(const Run& run) {
    std::vector<std::pair<Cell, const Evaluation*>> evaluations;
    evaluations.reserve(run.evaluations.size());
    for (const Evaluation& evaluation : run.evaluations)
        evaluations.emplace_back(counted(evaluations.size()), &evaluation);
    return sheetOfReplications(Tr::tr("Replications"), Tr::tr("Evaluation"), run.project, std::move(evaluations));
}

Sheet confirmationSheet(const Run& run) {
    std::vector<std::pair<Cell, const Evaluation*>> evaluations;
    if (run.result && run.result->confirmation) {
        evaluations.emplace_back(Tr::tr("Result"), &run.result->confirmation->best);
        if (run.result->confirmation->start)
            evaluations.emplace_back(Tr::tr("Start"), &*run.result->confirmation->start);
    }
    return sheetOfReplications(Tr::tr("Confirmation"), Tr::tr("Settings"), run.project, std::move(evaluations));
}

Sheet measuresSheet(const Run& run) {
    Sheet sheet{Tr::tr("Measures")};
    sheet.addHeading(QStringList{Tr::tr("Measure")} << intervalHeadings(Tr::tr("Mean")));
    if (run.result && run.result->confirmation)
        for (const Measure& measure : run.result->confirmation->measures) {
            sheet.add({measure.name});
            appendInterval(sheet, measure.estimate);
        }
    return sheet;
}

Sheet stepsSheet(const Run& run) {
    Sheet sheet{Tr::tr("Steps")};
    sheet.addHeading(QStringList{Tr::tr("Step"), Tr::tr("Replications"), Tr::tr("Decision")}
                     << namesOf(run.project.factors) << namesOf(run.project.responses));
    for (std::size_t i = 0; i < run.steps.size(); ++i) {
        const Step& step = run.steps[i];
        sheet.add({counted(i), static_cast<double>(step.replications), step.decision.text()});
        if (!step.best)
            continue;
        appendPoint(sheet.rows.back(), run.project, step.best->point);
        for (const Estimate& response : step.best->responses)
            sheet.rows.back().cells.emplace_back(response.mean);
    }
    return sheet;
}

void addFit(Sheet& sheet, const Project& project, double step, const Surface& surface) {
    const QString response = responseTitle(project, surface.response);
    if (!surface.order) {
        sheet.add({step, response, Tr::tr("Kriging"), QString(), noData, noData, noData, noData, noData,
                   static_cast<double>(surface.data.values.size())});
        return;
    }
    const Fit fit = fitPolynomial(surface.data, surface.coding, *surface.order);
    const QStringList factors = namesOf(project.factors);
    const auto addTerms = [&](const std::vector<Coefficient>& terms, const QString& units) {
        for (const Coefficient& term : terms)
            sheet.add({step, response, units, termName(term, factors), &terms == &fit.aliased ? noData : term.estimate,
                       term.standardError, term.p, fit.r2, fit.lackOfFit ? fit.lackOfFit->p : noData,
                       static_cast<double>(fit.data.values.size())});
    };
    addTerms(fit.coefficients, Tr::tr("Coded units"));
    addTerms(fit.naturalCoefficients, Tr::tr("Natural units"));
    addTerms(fit.aliased, Tr::tr("Aliased"));
}

Sheet fitsSheet(const Run& run) {
    Sheet sheet{Tr::tr("Fits")};
    sheet.addHeading({Tr::tr("Step"), Tr::tr("Response"), Tr::tr("Form"), Tr::tr("Term"), Tr::tr("Estimate"),
                      Tr::tr("Standard error"), "p", "R²", Tr::tr("Lack of fit, p"), Tr::tr("Observations")});
    for (std::size_t i = 0; i < run.steps.size(); ++i)
        for (const Surface& surface : run.steps[i].surfaces)
            addFit(sheet, run.project, counted(i), surface);
    return sheet;
}

constexpr std::array<std::pair<const char*, Sheet (*)(const Run&)>, 11> dataSheets{
    {{"evaluations", evaluationsSheet},
     {"replications", replicationsSheet},
     {"confirmation", confirmationSheet},
     {"measures", measuresSheet},
     {"steps", stepsSheet},
     {"fits", fitsSheet},
     {"profiles", profilesSheet},
     {"leadTimes", leadTimesSheet},
     {"leadTimeParts", leadTimePartsSheet},
     {"forecast", forecastSheet},
     {"inputs", inputsSheet}}};

} // namespace

QStringList sheetKeys() {
    return textsOf(dataSheets, [](const auto& sheet) { return sheet.first; }) << "summary";
}

Sheet runSheet(const Run& run, const QString& key, const ReportOptions& options) {
    for (const auto& [candidate, make] : dataSheets)
        if (key == QLatin1String(candidate))
            return make(run);
    return summarySheet(run, options);
}

QByteArray runWorkbook(const Run& run, const ReportOptions& options) {
    std::vector<Sheet> sheets{summarySheet(run, options)};
    for (const auto& [key, make] : dataSheets)
        if (Sheet sheet = make(run); sheet.rowCount() > 1)
            sheets.push_back(std::move(sheet));
    return xlsxOf(sheets, reportTitle(run.project, options), options.author);
}

} // namespace ridgeline
