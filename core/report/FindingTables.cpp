#include "core/report/FindingTables.h"

#include "core/expr/Indices.h"
#include "core/optimize/Outcomes.h"
#include "core/plot/RunPlots.h"
#include "core/report/ComparisonViews.h"
#include "core/report/Profiles.h"
#include "core/report/SweepViews.h"
#include "core/report/Wording.h"
#include "core/stats/Figures.h"
#include <numeric>

namespace ridgeline {

namespace {

constexpr std::size_t mostDesignRows = 40;
/// Past this, the factors of a design share one cell.
constexpr std::size_t mostFactorColumns = 4;

FindingTable checksTable(const QString& title, const Project& project, const Findings& findings,
                         const std::vector<Check>& checks) {
    FindingTable table{.title = title};
    const bool hasStart = !findings.startResponses.empty();
    table.addColumn(Tr::tr("Response"));
    table.addColumn(Tr::tr("Required"));
    if (hasStart)
        table.addColumn(Tr::tr("Start"), intervalHelp());
    table.addColumn(Tr::tr("Result"), intervalHelp());
    table.addColumn(Tr::tr("Verdict"), Tr::tr("Whether the long-run mean meets the requirement, and how surely the "
                                              "replications show it. Single replications scatter more."));
    table.keyColumn = static_cast<int>(table.headings.size()) - 1;
    const std::vector<EntryRun> profiles = responseProfiles(project);
    for (const Check& check : checks) {
        QString name = project.responses[check.response].title();
        if (const EntryRun* profile = check.priority ? nullptr : profileOf(profiles, check.response)) {
            std::vector<const Check*> alike;
            for (const Check& each : checks)
                if (profile->holds(each.response))
                    alike.push_back(&each);
            if (&check !=
                std::ranges::max(alike, {}, [&](const Check* each) { return weaknessOf(*each, checks.size()); }))
                continue;
            name = alike.size() > 1 ? Tr::tr("%1, the weakest of %2").arg(name).arg(alike.size()) : name;
        }
        QStringList row{check.priority ? Tr::tr("%1 (priority %2)").arg(name, formatNumber(*check.priority)) : name,
                        requirementText(project, check)};
        if (hasStart)
            row << estimateText(findings.startResponses[check.response]);
        table.rows.push_back(row << estimateText(check.value) << checkText(check, checks.size()));
        table.tones.push_back(cardTone(toneOf(complianceOf(check, checks.size())), findings));
    }
    return table;
}

QString edgeText(const Project& project, const Leeway::Edge& edge) {
    switch (edge.cause) {
    case Leeway::Cause::Constraint:
        return Tr::tr("Breaks the limit on %1").arg(project.responses[edge.response].title());
    case Leeway::Cause::Overload:
        return Tr::tr("Overloaded");
    case Leeway::Cause::Worse:
        return Tr::tr("Worse");
    case Leeway::Cause::NoData:
        return Tr::tr("Too little data");
    case Leeway::Cause::Bound:
        break;
    }
    return Tr::tr("Out of bounds");
}

/// A predicted edge is worth two digits of the leeway's width. It is rounded inward, but not past the `setting`.
QString edgeValueText(const Factor& factor, const Leeway& leeway, double edge, double setting) {
    const double width = leeway.upper.value - leeway.lower.value;
    if (factor.isDiscrete() || edge == factor.least() || edge == factor.most())
        return exactSettingText(factor, edge);
    if (!(width > 0))
        return exactSettingText(factor, setting);
    const double step = std::pow(10, std::floor(std::log10(2 * width)) - 1);
    const double inward = edge == leeway.lower.value ? std::min(std::ceil(edge / step) * step, setting)
                                                     : std::max(std::floor(edge / step) * step, setting);
    return inward == setting ? exactSettingText(factor, setting) : formatNumber(inward + 0.0, 12);
}

QString influenceText(Leeway::Influence influence) {
    return QStringList{Tr::tr("High"), Tr::tr("Medium"), Tr::tr("Not known"),
                       Tr::tr("Low")}[static_cast<int>(influence)];
}

void addDesignColumns(FindingTable& table, const Project& project) {
    if (project.factors.size() > mostFactorColumns)
        table.addColumn(Tr::tr("Settings"));
    else
        for (const QString& title : factorTitles(project))
            table.addColumn(title);
}

QStringList designCells(const Project& project, const Point& point) {
    const bool sharesCell = project.factors.size() > mostFactorColumns;
    QStringList cells;
    for (std::size_t i = 0; i < point.size(); ++i) {
        const auto [stem, index] = splitIndex(project.factors[i].name);
        if (const QString setting = settingText(project.factors[i], point[i]); sharesCell && index > 1)
            cells.back() += ' ' + setting;
        else
            cells << (sharesCell ? stem + " = " : QString()) + setting;
    }
    return sharesCell ? QStringList(cells.join("; ")) : cells;
}

QStringList totalRow(const Factor& first, const EntryRun& profile, const Findings& findings, bool hasStart) {
    const auto totalOf = [&](const Point& point) {
        const auto entries = std::span(point).subspan(profile.first, profile.size);
        return std::accumulate(entries.begin(), entries.end(), 0.0);
    };
    const double start = totalOf(findings.start), value = totalOf(findings.settings);
    const QString title =
        Tr::tr("%1, all %2 together").arg(titleWithUnit({wholeTitle(first)}, first.unit)).arg(profile.size);
    const QString change = value == start ? QString() : (value > start ? "+" : "") + formatNumber(value - start, 6);
    return hasStart ? QStringList{title, formatNumber(start, 6), formatNumber(value, 6), change}
                    : QStringList{title, formatNumber(value, 6)};
}

QStringList rangeRow(const Response& first, const EntryRun& profile, const Findings& findings) {
    const auto rangeOf = [&](const std::vector<Estimate>& all) {
        std::vector<Estimate> known;
        std::ranges::copy_if(std::span(all).subspan(profile.first, profile.size), std::back_inserter(known),
                             [](const Estimate& each) { return !std::isnan(each.mean); });
        return known.empty() ? formatNumber(noData)
                             : Tr::tr("%1 to %2")
                                   .arg(meanText(std::ranges::min(known, {}, &Estimate::mean)),
                                        meanText(std::ranges::max(known, {}, &Estimate::mean)));
    };
    const QString title = titleWithUnit({wholeTitle(first)}, first.unit), value = rangeOf(findings.answer->responses);
    return findings.startResponses.empty() ? QStringList{title, value}
                                           : QStringList{title, rangeOf(findings.startResponses), value, {}};
}

} // namespace

QString intervalHelp() {
    return Tr::tr("The mean, and the half width of its 95% interval.");
}

QString answerHeading(const Run& run, const Findings& findings) {
    if (run.kind == RunKind::Simulation)
        return Tr::tr("Simulated");
    if (run.result && run.result->front.size() > 1)
        return Tr::tr("Chosen");
    return findings.trust != Trust::Sure || run.kind == RunKind::Sweep ? Tr::tr("Best found") : Tr::tr("Recommended");
}

void FindingTable::addColumn(const QString& heading, const QString& meaning) {
    headings << heading;
    help << meaning;
}

Tone FindingTable::toneAt(std::size_t row, int column) const {
    return column == keyColumn && row < tones.size() ? tones[row] : Tone::Neutral;
}

bool FindingTable::holdsFigures(int column) const {
    if (isAllFigures)
        return column > 0;
    std::size_t figures = 0, words = 0;
    for (const QStringList& row : rows)
        if (const QString cell = row.value(column); !cell.isEmpty() && cell != formatNumber(noData))
            ++(cell.front().isDigit() || QStringView(u"+-−<").contains(cell.front()) ? figures : words);
    return figures > 0 && figures >= 4 * words;
}

FindingTable settingsTable(const Run& run, const Findings& findings) {
    if (run.kind == RunKind::Comparison)
        return scenarioSettingsTable(run);
    FindingTable table{.title = Tr::tr("Settings"), .isAllFigures = true};
    if (!findings.answer)
        return table;
    const bool hasStart = run.kind != RunKind::Simulation;
    table.addColumn(Tr::tr("Factor"));
    if (hasStart)
        table.addColumn(Tr::tr("Start"), Tr::tr("The settings that the project starts from: today's."));
    table.addColumn(answerHeading(run, findings));
    table.keyColumn = hasStart ? 2 : 1;
    if (hasStart)
        table.addColumn(Tr::tr("Change"));
    const std::vector<EntryRun> profiles = factorProfiles(run.project);
    for (std::size_t i = 0; i < run.project.factors.size(); ++i) {
        const Factor& factor = run.project.factors[i];
        if (const EntryRun* profile = profileOf(profiles, i)) {
            if (i == profile->first)
                table.rows.push_back(totalRow(factor, *profile, findings, hasStart));
            continue;
        }
        const double start = findings.start[i], value = findings.settings[i];
        const QString title = titleWithUnit(factor, factor.unit);
        const QString from = start == findings.answer->point[i] ? exactSettingText(factor, value)
                                                                : settingText(factor, start, 6),
                      to = exactSettingText(factor, value);
        const QString change = from == to || factor.type == FactorType::Categorical
                                   ? QString()
                                   : (value > start ? "+" : "") + settingText(factor, value - start);
        table.rows.push_back(hasStart ? QStringList{title, from, to, change} : QStringList{title, to});
    }
    return table;
}

FindingTable outcomeTable(const Run& run, const Findings& findings) {
    FindingTable table{.title = Tr::tr("Responses"), .isAllFigures = true};
    if (!findings.answer)
        return table;
    const bool hasStart = !findings.startResponses.empty();
    table.addColumn(Tr::tr("Response"));
    if (hasStart)
        table.addColumn(Tr::tr("Start"), intervalHelp());
    table.addColumn(answerHeading(run, findings), intervalHelp());
    table.keyColumn = hasStart ? 2 : 1;
    if (hasStart)
        table.addColumn(Tr::tr("Change"), Tr::tr("Both designs ran on the same random numbers, so their difference can "
                                                 "be known more exactly than either."));
    // What the objective and the constraints read comes first.
    std::vector<std::size_t> order = Criterion(run.project).usedResponses();
    for (std::size_t i = 0; i < run.project.responses.size(); ++i)
        if (std::ranges::count(order, i) == 0)
            order.push_back(i);
    const std::vector<EntryRun> profiles = responseProfiles(run.project);
    for (const std::size_t i : order) {
        if (const EntryRun* profile = profileOf(profiles, i)) {
            if (i == profile->first)
                table.rows.push_back(rangeRow(run.project.responses[i], *profile, findings));
            continue;
        }
        const QString title = responseTitle(run.project, static_cast<int>(i));
        const QString value = estimateText(findings.answer->responses[i]);
        table.rows.push_back(hasStart ? QStringList{title, estimateText(findings.startResponses[i]), value,
                                                    changeText(findings.changes[i])}
                                      : QStringList{title, value});
    }
    return table;
}

FindingTable constraintsTable(const Project& project, const Findings& findings) {
    return checksTable(Tr::tr("Constraints"), project, findings, findings.constraints);
}

FindingTable goalsTable(const Project& project, const Findings& findings) {
    return checksTable(Tr::tr("Goals"), project, findings, findings.goals);
}

FindingTable leewayTable(const Project& project, const Findings& findings, const Sensitivity& sensitivity) {
    FindingTable table{.title = Tr::tr("How far each factor may move"), .keyColumn = 2, .gaugeColumn = 3};
    table.addColumn(Tr::tr("Factor"));
    table.addColumn(Tr::tr("Influence"), Tr::tr("High: it does harm within a tenth of its range. Medium: within a "
                                                "quarter. Low: it can move further."));
    table.addColumn(Tr::tr("About as good"), sensitivity.basis);
    table.addColumn(Tr::tr("Within its bounds"), Tr::tr("The bar is the range that is about as good, the dot is the "
                                                        "recommendation, and the ring is the start."));
    table.addColumn(Tr::tr("Below that"));
    table.addColumn(Tr::tr("Above that"));
    const std::vector<EntryRun> profiles = factorProfiles(project);
    for (const Leeway& leeway : sensitivity.factors) {
        if (profileOf(profiles, leeway.factor))
            continue;
        const Factor& factor = project.factors[leeway.factor];
        QStringList row{titleWithUnit(factor, factor.unit), influenceText(leeway.influence)};
        if (factor.type == FactorType::Categorical) {
            const QStringList choices =
                textsOf(leeway.choices, [&](double choice) { return settingText(factor, choice); });
            const QString others = Tr::tr("Other choices: %1").arg(edgeText(project, leeway.lower));
            row << choices.join(", ") << QString() << (choices.size() < factor.values.size() ? others : QString());
            table.rows.push_back(row << QString());
            table.gauges.emplace_back();
            continue;
        }
        const double setting = findings.settings[leeway.factor];
        const QString from = edgeValueText(factor, leeway, leeway.lower.value, setting),
                      to = edgeValueText(factor, leeway, leeway.upper.value, setting);
        row << (from == to ? Tr::tr("only %1").arg(from) : Tr::tr("%1 to %2").arg(from, to)) << QString();
        table.rows.push_back(row << edgeText(project, leeway.lower) << edgeText(project, leeway.upper));
        const AxisRange range{factor.least(), factor.most()};
        table.gauges.push_back({range.shareOf(leeway.lower.value), range.shareOf(leeway.upper.value),
                                range.shareOf(findings.answer->point[leeway.factor]),
                                range.shareOf(findings.start[leeway.factor])});
    }
    return table;
}

FindingTable alternativesTable(const Project& project, const Findings& findings, const Sensitivity& sensitivity) {
    FindingTable table{.title = Tr::tr("Alternatives")};
    if (sensitivity.alternatives.empty())
        return table;
    const Criterion criterion(project);
    addDesignColumns(table, project);
    table.keyColumn = static_cast<int>(table.headings.size());
    table.addColumn(
        criterion.scoreTitle(),
        Tr::tr("As the search estimates it. The recommendation has %1.").arg(estimateText(*findings.score)));
    std::vector<std::size_t> limited;
    for (const Check& check : findings.constraints)
        if (std::ranges::count(limited, check.response) == 0 && !profileOf(responseProfiles(project), check.response)) {
            limited.push_back(check.response);
            table.addColumn(responseTitle(project, static_cast<int>(check.response)), intervalHelp());
        }
    for (const Alternative& alternative : sensitivity.alternatives) {
        table.rows.push_back(designCells(project, alternative.design.point) << predictionText(alternative.score));
        for (const std::size_t i : limited)
            table.rows.back() << predictionText(alternative.responses[i]);
    }
    return table;
}

FindingTable designsTable(const Run& run) {
    if (run.kind == RunKind::Comparison)
        return comparisonTable(run);
    if (run.kind != RunKind::Sweep)
        return {};
    const Criterion criterion(run.project);
    std::multimap<Rank, const Evaluation*> ranked;
    for (const Evaluation& evaluation : run.evaluations)
        if (evaluation.worked())
            ranked.emplace(run.project.objective ? rankOf(criterion, evaluation) : Rank(), &evaluation);
    const SweepRows rows(run);
    FindingTable table{{rows.headings()}, Tr::tr("Designs")};
    for (const auto& [rank, evaluation] : ranked)
        if (table.rows.size() < mostDesignRows)
            table.rows.push_back(rows.row(*evaluation));
    if (ranked.size() > mostDesignRows)
        table.title =
            (run.project.objective ? Tr::tr("The best %1 of %2 designs") : Tr::tr("The first %1 of %2 designs"))
                .arg(mostDesignRows)
                .arg(ranked.size());
    return table;
}

FindingTable frontTable(const Run& run) {
    if (!run.result || run.result->front.empty())
        return {};
    FindingTable table{.title = Tr::tr("Trade-offs")};
    addDesignColumns(table, run.project);
    const auto shown = shownResponses(run.project);
    for (const std::size_t i : shown)
        table.addColumn(responseTitle(run.project, static_cast<int>(i)), Tr::tr("As the search estimates it."));
    table.keyColumn = static_cast<int>(table.headings.size());
    table.addColumn({});
    for (const Recommendation& design : run.result->front) {
        QStringList row = designCells(run.project, design.point);
        for (const std::size_t i : shown)
            row << estimateText(design.responses[i]);
        table.rows.push_back(
            row << (run.result->best && design.point == run.result->best->point ? Tr::tr("Chosen") : QString()));
    }
    return table;
}

std::vector<Plot> tradeOffPlots(const Run& run) {
    std::vector<Plot> plots;
    if (!run.result || run.result->front.empty())
        return plots;
    const Result& result = *run.result;
    const Criterion criterion(run.project);
    const auto& axes = criterion.objectiveResponses();
    const auto axisTitle = [&](std::size_t axis) {
        const bool isMaximized = run.project.objective->terms[axis].sense == Sense::Maximize;
        return (isMaximized ? Tr::tr("%1, more is better") : Tr::tr("%1, less is better"))
            .arg(responseTitle(run.project, static_cast<int>(axes[axis])));
    };
    for (std::size_t a = 0; a < axes.size(); ++a)
        for (std::size_t b = a + 1; b < axes.size(); ++b) {
            using enum Series::Marker;
            Series front{.style = Series::Style::Points, .name = Tr::tr("Not beaten")};
            Series chosen{.style = Series::Style::Points, .name = Tr::tr("Chosen"), .color = 1, .marker = Star};
            Series start{.style = Series::Style::Points, .name = Tr::tr("Start"), .color = -1, .marker = Ring};
            const auto add = [&](Series& series, const std::vector<Estimate>& responses) {
                series.add(responses[axes[a]].mean, responses[axes[b]].mean);
            };
            for (const Recommendation& design : result.front) {
                front.ids.push_back(static_cast<int>(front.ids.size()));
                add(front, design.responses);
            }
            Plot plot{.xTitle = axisTitle(a), .yTitle = axisTitle(b), .series = {front}};
            if (result.confirmation && result.confirmation->start) {
                add(start, result.confirmation->start->responses);
                plot.series.push_back(start);
            }
            if (result.best) {
                add(chosen, result.responses());
                plot.series.push_back(chosen);
            }
            plots.push_back(std::move(plot));
        }
    return plots;
}

} // namespace ridgeline
