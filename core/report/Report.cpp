#include "core/report/Report.h"

#include "core/expr/Indices.h"
#include "core/plot/FitPlots.h"
#include "core/plot/FitTables.h"
#include "core/plot/KrigingCheck.h"
#include "core/plot/NearbyFit.h"
#include "core/plot/RunPlots.h"
#include "core/plot/StepModel.h"
#include "core/report/ComparisonViews.h"
#include "core/report/ForecastViews.h"
#include "core/report/Inputs.h"
#include "core/report/OperationsViews.h"
#include "core/report/Profiles.h"
#include "core/report/RunFacts.h"
#include "core/report/SweepViews.h"
#include "core/report/Wording.h"

#include <QDate>

namespace ridgeline {

namespace {

constexpr std::size_t mostSmallPlots = 8;
constexpr std::size_t mostStepRows = 30;

/// Collects blocks, and drops those with nothing in them.
struct Blocks {
    std::vector<Block> list;

    void heading(const QString& text) { list.emplace_back(block::Heading{text, true}); }
    void paragraph(const QString& text, block::Paragraph::Role role = block::Paragraph::Role::Text) {
        if (!text.isEmpty())
            list.emplace_back(block::Paragraph{text, role});
    }
    void lead(const QString& text) { paragraph(text, block::Paragraph::Role::Lead); }
    void note(const QString& text) { paragraph(text, block::Paragraph::Role::Note); }
    void table(FindingTable table) {
        if (!table.rows.empty())
            list.emplace_back(std::move(table));
    }
    void table(const QString& title, TextTable table) { this->table(FindingTable{std::move(table), title}); }
    void lowPlot(Plot plot) {
        if (!plot.series.empty())
            list.emplace_back(block::Plots{{std::move(plot)}, true, true});
    }
    /// Two to a row, or a single one across the page.
    void plots(std::vector<Plot> plots) {
        std::erase_if(plots, [](const Plot& plot) { return plot.series.empty(); });
        for (std::size_t i = 0; i < plots.size(); ++i) {
            if (i % 2 == 0)
                list.emplace_back(block::Plots{.isWide = plots.size() == 1});
            std::get<block::Plots>(list.back()).plots.push_back(std::move(plots[i]));
        }
    }
};

Blocks summaryBlocks(const Run& run, const Findings& findings, const ProfiledDesigns& designs) {
    Blocks blocks;
    blocks.table(settingsTable(run, findings));
    for (const FindingTable& table : profileTables(run, findings))
        blocks.table(table);
    const std::vector<Plot> profiles = profilePlots(run, findings);
    blocks.plots(profiles);
    // A roster's own profiles show its change.
    if (profiles.empty() && !designs.empty())
        blocks.lowPlot(keyPlot(designs));
    blocks.table(constraintsTable(run.project, findings));
    blocks.table(goalsTable(run.project, findings));
    if (findings.busiest()) {
        blocks.heading(Tr::tr("Bottleneck"));
        blocks.paragraph(bottleneckText(run.project, findings));
    }
    if (run.forecast) {
        blocks.heading(forecastTitle());
        blocks.paragraph(headroomSentence(run.project, *run.forecast));
    }
    blocks.table(outcomeTable(run, findings));
    if (findings.answer)
        blocks.note(Tr::tr("A figure after ± is the half width of a 95% interval for the long-run mean. It covers "
                           "the simulation's noise, not the model's assumptions."));
    blocks.table(designsTable(run));
    std::vector<Plot> plots = tradeOffPlots(run);
    for (std::size_t i = 0;
         run.kind == RunKind::Comparison && i < std::min(run.project.responses.size(), mostSmallPlots); ++i)
        plots.push_back(differencePlot(run, i));
    blocks.plots(std::move(plots));
    blocks.table(frontTable(run));
    return blocks;
}

Blocks operationsBlocks(const ProfiledDesigns& designs) {
    constexpr qsizetype mostParts = 3, mostSubjects = 3;
    Blocks blocks;
    if (designs.empty())
        return blocks;
    for (const QString& warning : warningsOf(designs))
        blocks.list.emplace_back(Caveat{Caveat::Kind::Warning, warning});
    const QStringList parts = queueingParts(designs).mid(0, mostParts);
    if (!parts.isEmpty()) {
        blocks.heading(Tr::tr("When queues form"));
        blocks.lowPlot(arrivalsPlot(designs, parts.front()));
    }
    for (const QString& part : parts) {
        blocks.lead(peakSentence(designs, part));
        const Plot load = loadPlot(designs, part);
        load.series.empty() ? blocks.lowPlot(queuePlot(designs, part)) : blocks.plots({queuePlot(designs, part), load});
    }
    if (!parts.isEmpty())
        blocks.note(profileNote(designs));
    for (const QString& subject : leadTimeSubjects(designs).mid(0, mostSubjects)) {
        blocks.heading(Tr::tr("Lead times of %1").arg(partTitle(designs, subject)));
        blocks.lead(leadTimeSentence(designs, subject));
        Plot shares = leadTimePlot(designs, subject);
        shares.title = Tr::tr("How many are done in time");
        blocks.lowPlot(std::move(shares));
        blocks.plots({leadTimePartsPlot(designs, subject)});
        blocks.table(leadTimePartsTable(designs, subject));
    }
    return blocks;
}

Blocks forecastBlocks(const Run& run) {
    Blocks blocks;
    if (!run.forecast)
        return blocks;
    blocks.lead(headroomSentence(run.project, *run.forecast));
    blocks.lead(forecastNote(run.project, *run.forecast));
    blocks.table(forecastTable(run.project, *run.forecast));
    return blocks;
}

Blocks modelBlocks(const Project& project) {
    Blocks blocks;
    blocks.paragraph(project.description);
    if (project.model.kind == ModelKind::ProcessChain) {
        blocks.list.emplace_back(block::Diagram());
        for (const UnitType& type : project.model.chain.unitTypes) {
            blocks.heading(Tr::tr("Inside %1").arg(type.title()));
            blocks.lead(type.description);
            blocks.list.emplace_back(block::Diagram{type.name});
        }
    }
    TextTable responses{{Tr::tr("Response"), Tr::tr("Definition")}};
    for (const Response& response : project.responses)
        if (const auto [stem, index] = splitIndex(response.name); index < 2)
            responses.rows.push_back(
                {titleWithUnit(index == 0 ? Named(response) : Named{wholeTitle(response)}, response.unit),
                 stem + (index == 0 ? " = " : "[i] = ") + response.value});
    blocks.table(Tr::tr("What is measured"), responses);
    blocks.table(inputsTable(project));
    for (const FindingTable& table : inputDataTables(project))
        blocks.table(table);
    return blocks;
}

Blocks loadBlocks(const Project& project, const Findings& findings) {
    Blocks blocks;
    blocks.table(unitsTable(project, findings));
    blocks.table(chainsTable(project, findings));
    blocks.table(transportTable(project, findings));
    blocks.table(countersTable(findings));
    blocks.table(costsTable(findings));
    return blocks;
}

Blocks sensitivityBlocks(const Run& run, const Findings& findings) {
    Blocks blocks;
    const Sensitivity sensitivity = sensitivityOf(run, findings);
    if (sensitivity.factors.empty())
        return blocks;
    blocks.lead(sensitivity.summary);
    const FindingTable leeway = leewayTable(run.project, findings, sensitivity);
    blocks.table(leeway);
    blocks.plots(leewayPlots(run.project, findings, sensitivity));
    blocks.note(leeway.rows.empty() ? sensitivity.basis : leeway.help[leeway.gaugeColumn] + ' ' + sensitivity.basis);
    std::vector<Plot> profiles;
    for (const Leeway& factor : sensitivity.factors)
        if (profiles.size() < mostSmallPlots && !profileOf(factorProfiles(run.project), factor.factor))
            profiles.push_back(factor.profile);
    blocks.plots(std::move(profiles));
    if (!sensitivity.alternativesSummary.isEmpty()) {
        FindingTable alternatives = alternativesTable(run.project, findings, sensitivity);
        blocks.heading(std::exchange(alternatives.title, {}));
        blocks.lead(sensitivity.alternativesSummary);
        blocks.table(alternatives);
    }
    return blocks;
}

FindingTable decisionsTable(const Run& run) {
    FindingTable table{{{Tr::tr("Step"), Tr::tr("Replications"), Tr::tr("Decision")}}, Tr::tr("Steps")};
    const std::size_t count = run.steps.size();
    if (count > mostStepRows)
        table.title = Tr::tr("The first and the last %1 of %2 steps").arg(mostStepRows / 2).arg(count);
    for (std::size_t i = 0; i < count; ++i)
        if (i < mostStepRows / 2 || i + mostStepRows / 2 >= count)
            table.rows.push_back({formatNumber(static_cast<double>(i + 1)), formatNumber(run.steps[i].replications),
                                  run.steps[i].decision.text()});
    return table;
}

std::vector<Plot> sweptCurves(const Run& run) {
    std::vector<Plot> plots;
    const auto response = static_cast<std::size_t>(std::max(0, mainResponse(run.project)));
    for (const std::size_t factor : sweptFactors(run))
        if (plots.size() < mostSmallPlots && response < run.project.responses.size())
            plots.push_back(observedCurves(run, response, factor, std::nullopt));
    return plots;
}

Blocks searchBlocks(const Run& run) {
    Blocks blocks;
    if (run.evaluations.empty() || (run.kind != RunKind::Optimization && run.kind != RunKind::Sweep))
        return blocks;
    blocks.lead(effortSentence(run));
    if (run.kind == RunKind::Optimization)
        blocks.plots({convergencePlot(run)});
    else
        blocks.plots(sweptCurves(run));
    if (!run.project.factors.empty())
        blocks.list.emplace_back(block::FactorPlane());
    if (run.kind == RunKind::Optimization)
        blocks.table(decisionsTable(run));
    return blocks;
}

void addPolynomial(Blocks& blocks, const Fit& fit, const Project& project, const QString& response) {
    const QStringList factors = namesOf(project.factors);
    blocks.paragraph(describeAdequacy(fit));
    blocks.paragraph(describeAliasing(fit, factors));
    if (fit.order != Order::Linear && fit.aliased.empty()) {
        constexpr qsizetype mostAxisColumns = 6;
        const Canonical shape = canonicalAnalysis(fit);
        blocks.paragraph((describe(shape) + ' ' + describeRegion(fit, shape, factors)).trimmed());
        if (factors.size() <= mostAxisColumns)
            blocks.table(Tr::tr("Canonical axes"), eigenvalueTable(shape, factors));
        else
            blocks.plots({eigenvaluePlot(fit, shape)});
    }
    blocks.table({}, qualityTable(fit));
    blocks.table(Tr::tr("Analysis of variance"), anovaTable(fit));
    blocks.table(Tr::tr("Coefficients, in coded units"), coefficientTable(fit, FactorUnits::Coded, factors));
    blocks.plots({residualPlot(fit, response), normalPlot(fit)});
}

void addFitAroundAnswer(Blocks& blocks, const Run& run) {
    if (run.kind != RunKind::Optimization || !run.result || !run.result->best)
        return;
    const RunTrace trace(run, simulatedResponse(run.project));
    const std::optional<Fit> fit = nearbyFit(observationsOf(run, trace, run.evaluations.size()),
                                             run.result->best->point, run.project, trace.response());
    if (!fit || fit->order == Order::Linear)
        return;
    const QString response = responseTitle(run.project, trace.response());
    blocks.heading(Tr::tr("A quadratic fit of %1 around the answer").arg(response));
    addPolynomial(blocks, *fit, run.project, response);
}

void addLastFit(Blocks& blocks, const Surface& surface, const Project& project) {
    const QString response = responseTitle(project, surface.response);
    if (surface.order)
        return addPolynomial(blocks, fitPolynomial(surface.data, surface.coding, *surface.order), project, response);
    KrigingCheck check = checkKriging(surface, response);
    blocks.lead(check.heading + ". " + check.description);
    blocks.plots({std::move(check.plot)});
}

Blocks diagnosticsBlocks(const Run& run) {
    Blocks blocks;
    addFitAroundAnswer(blocks, run);
    std::set<int> shown;
    if (const int step = lastFittedStep(run, static_cast<int>(run.steps.size()) - 1); step >= 0)
        for (const Surface& surface : run.steps[static_cast<std::size_t>(step)].surfaces) {
            // A step may hold a response twice: as itself, and as the score.
            if (!shown.insert(plainResponse(run.project, surface.response)).second)
                continue;
            blocks.heading(Tr::tr("The last fit of %1, in step %2")
                               .arg(responseTitle(run.project, surface.response), QString::number(step + 1)));
            addLastFit(blocks, surface, run.project);
        }
    if (Plot safety = safetyPlot(run); !safety.series.empty()) {
        blocks.heading(std::exchange(safety.title, {}));
        blocks.plots({std::move(safety)});
    }
    return blocks;
}

Blocks repeatBlocks(const Run& run) {
    Blocks blocks;
    TextTable facts{{Tr::tr("Setting"), Tr::tr("Value")}};
    for (const Fact& fact : runFacts(run))
        facts.rows.push_back({fact.name, fact.value});
    blocks.table({}, facts);

    TextTable factors{{Tr::tr("Factor"), Tr::tr("Name"), Tr::tr("Allowed values"), Tr::tr("Starting value")}};
    const Point start = startPoint(run.project);
    for (std::size_t i = 0; i < start.size(); ++i) {
        const Factor& factor = run.project.factors[i];
        const bool isChoice = factor.type == FactorType::Categorical;
        factors.rows.push_back({titleWithUnit(factor, factor.unit), factor.name, allowedValuesText(factor),
                                isChoice ? factorValueText(factor, start[i]) : formatNumber(start[i], 15)});
    }
    blocks.table(Tr::tr("Factors"), factors);

    if (const QString command = repeatCommand(run); !command.isEmpty()) {
        blocks.heading(Tr::tr("Command"));
        blocks.lead(Tr::tr("With this version and the project as it was run, the command gives the same digits. A "
                           "run that was stopped, continued, ended by the clock or given another design by hand "
                           "needs the same steps again."));
        blocks.list.emplace_back(block::Command{command});
    }
    return blocks;
}

} // namespace

std::vector<SectionInfo> reportSections() {
    return {
        {Section::Summary, "summary", Tr::tr("Recommendation"),
         Tr::tr("The settings beside today's, the constraints, the bottleneck and the responses.")},
        {Section::Operations, "operations", Tr::tr("Operations"),
         Tr::tr("When queues form, and where the lead time goes.")},
        {Section::Forecast, "forecast", forecastTitle(),
         Tr::tr("The answer with more or less demand, and with longer or shorter times.")},
        {Section::Model, "model", Tr::tr("The model"),
         Tr::tr("Its description, its diagrams, what is measured, and its inputs.")},
        {Section::Load, "utilization", Tr::tr("Utilization and costs"),
         Tr::tr("How busy each unit is, where work waits, and what it costs.")},
        {Section::Sensitivity, "sensitivity", Tr::tr("Sensitivity"),
         Tr::tr("Which factors matter, how far each may move, and alternatives.")},
        {Section::Search, "search", Tr::tr("The search"), Tr::tr("Where the search went, and why.")},
        {Section::Diagnostics, "diagnostics", Tr::tr("Diagnostics"),
         Tr::tr("The shape around the answer, and checks of the last fitted surfaces.")},
        {Section::Repeat, "repeat", Tr::tr("To repeat the run"), Tr::tr("The version, the seed and the settings.")},
    };
}

Report reportOf(std::shared_ptr<const Run> run) {
    const Findings findings = findingsOf(*run);
    Report report;
    // A description tends to open with the question that the run answers.
    if (const QString question = run->project.description.section('\n', 0, 0);
        !question.isEmpty() && question.size() <= 250)
        report.opening.emplace_back(block::Paragraph{question});
    report.opening.emplace_back(block::Headline{findings.headline, findings.detail, findings.tone});
    if (auto figures = keyFigures(*run, findings); !figures.empty())
        report.opening.emplace_back(std::move(figures));
    report.opening.insert(report.opening.end(), findings.caveats.begin(), findings.caveats.end());
    const ProfiledDesigns designs = profiledDesigns(*run);
    report.parts = {{Section::Summary, summaryBlocks(*run, findings, designs).list},
                    {Section::Operations, operationsBlocks(designs).list},
                    {Section::Forecast, forecastBlocks(*run).list},
                    {Section::Model, modelBlocks(run->project).list},
                    {Section::Load, loadBlocks(run->project, findings).list},
                    {Section::Sensitivity, sensitivityBlocks(*run, findings).list},
                    {Section::Search, searchBlocks(*run).list},
                    {Section::Diagnostics, diagnosticsBlocks(*run).list},
                    {Section::Repeat, repeatBlocks(*run).list}};
    std::erase_if(report.parts, [](const ReportPart& part) { return part.blocks.empty(); });
    report.run = std::move(run);
    return report;
}

QString reportTitle(const Project& project, const ReportOptions& options) {
    return !options.title.isEmpty() ? options.title : project.title().isEmpty() ? Tr::tr("Report") : project.title();
}

QString reportByline(const Run& run, const ReportOptions& options) {
    // The C locale has no date that people write.
    const QDate today = QDate::currentDate();
    QStringList parts{options.author,
                      QLocale().language() == QLocale::German ? today.toString("dd.MM.yyyy")
                                                              : today.toString(Qt::ISODate),
                      options.title.isEmpty() || options.title == run.project.title() ? QString() : run.project.title(),
                      runTitle(run)};
    parts.removeAll(QString());
    return parts.join("  ·  ");
}

std::vector<Block> reportBlocks(const Report& report, const ReportOptions& options) {
    std::vector<Block> blocks = report.opening;
    const auto sections = reportSections();
    for (const ReportPart& part : report.parts) {
        if (options.omitted.contains(part.section))
            continue;
        if (part.section != Section::Summary)
            blocks.emplace_back(
                block::Heading{std::ranges::find(sections, part.section, &SectionInfo::section)->title});
        blocks.insert(blocks.end(), part.blocks.begin(), part.blocks.end());
    }
    return blocks;
}

} // namespace ridgeline
