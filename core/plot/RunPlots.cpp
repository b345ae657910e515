#include "core/plot/RunPlots.h"

#include "core/plot/RunTrace.h"

#include <cmath>

namespace ridgeline {
namespace {

QString progressTitle(ProgressAxis progress) {
    return progress == ProgressAxis::Steps ? Tr::tr("Step") : Tr::tr("Replications used");
}

/// The best design as a band that holds each value until the next. Only the steps that change it are in it.
Series bestSoFar(const Run& run, const RunTrace& trace, ProgressAxis progress) {
    Series best{.style = Series::Style::Band};
    const std::vector<double>& values = trace.bestValues();
    const std::vector<double>& halfWidths = trace.bestHalfWidths();
    for (std::size_t i = 0; i < values.size(); ++i) {
        const bool isNew = i == 0 || values[i] != values[i - 1];
        if (std::isnan(values[i]) || (!isNew && i + 1 < values.size()))
            continue;
        const double x = progress == ProgressAxis::Steps ? static_cast<double>(i + 1) : run.steps[i].replications;
        if (isNew && !best.x.empty())
            best.add(x, values[i - 1], halfWidths[i - 1]);
        best.add(x, values[i], halfWidths[i]);
    }
    return best;
}

std::vector<Series> evaluationPoints(const Run& run, const RunTrace& trace, ProgressAxis progress) {
    Series feasible{.style = Series::Style::Points, .name = Tr::tr("Evaluation"), .color = -1, .isFaint = true};
    Series infeasible{.style = Series::Style::Points,
                      .name = Tr::tr("Infeasible"),
                      .color = violationColor,
                      .marker = Series::Marker::Cross,
                      .isFaint = true};
    std::size_t step = 0;
    for (std::size_t i = 0; i < trace.values().size(); ++i) {
        while (progress == ProgressAxis::Steps && step < run.steps.size() && run.steps[step].evaluationCount <= i)
            ++step;
        if (trace.standings()[i] == Standing::Failed)
            continue;
        Series& series = trace.standings()[i] == Standing::Feasible ? feasible : infeasible;
        series.add(progress == ProgressAxis::Steps ? static_cast<double>(step + 1) : trace.spent()[i],
                   trace.values()[i]);
        series.ids.push_back(static_cast<int>(i));
    }
    std::vector<Series> both;
    both.push_back(std::move(feasible));
    both.push_back(std::move(infeasible));
    return both;
}

QString limitName(const Project& project, const Limit& limit) {
    return QString(limit.sign > 0 ? "%1 ≤ %2" : "%1 ≥ %2")
        .arg(titleWithUnit(project.responses[limit.response], {}), formatNumber(limit.bound));
}

Plot marginPlot(const QString& title, const std::vector<Limit>& limits, const QStringList& names,
                const std::vector<Estimate>& responses) {
    Plot plot{title, {}, Tr::tr("Room to spare, in % of the bound")};
    if (limits.empty() || responses.empty())
        return plot;
    Series met{.style = Series::Style::Bars, .name = Tr::tr("Met")};
    Series missed{.style = Series::Style::Bars, .name = Tr::tr("Missed"), .color = violationColor};
    for (std::size_t i = 0; i < limits.size(); ++i) {
        const Estimate& response = responses[limits[i].response];
        const double percent = 100 / limits[i].scale();
        const double room = -limits[i].excess(response.mean) * percent;
        (room >= 0 ? met : missed).add(static_cast<double>(i), room, response.halfWidth() * percent);
    }
    plot.series = {met, missed};
    plot.categories = names;
    plot.isHorizontal = true;
    return plot;
}

} // namespace

QStringList factorTitles(const Project& project) {
    return textsOf(project.factors, [](const Factor& factor) { return titleWithUnit(factor, factor.unit); });
}

QString responseTitle(const Project& project, int response) {
    if (response == Surface::score)
        return Criterion(project).scoreTitle();
    const Response& named = project.responses[static_cast<std::size_t>(response)];
    return titleWithUnit(named, named.unit);
}

int mainResponse(const Project& project) {
    if (!project.objective)
        return project.responses.empty() ? Surface::score : 0;
    const ObjectiveKind kind = project.objective->kind;
    if (kind == ObjectiveKind::Minimize || kind == ObjectiveKind::Maximize || kind == ObjectiveKind::Pareto)
        return static_cast<int>(Criterion(project).objectiveResponses().front());
    return Surface::score;
}

bool isLowBetter(const Project& project, int response) {
    return project.objective && response == mainResponse(project) && !Criterion(project).isMaximized();
}

Plot convergencePlot(const Run& run, ProgressAxis progress) {
    return convergencePlot(run, RunTrace(run, mainResponse(run.project)), progress);
}

Plot convergencePlot(const Run& run, const RunTrace& trace, ProgressAxis progress) {
    Plot plot{Tr::tr("Convergence"), progressTitle(progress), responseTitle(run.project, trace.response()),
              evaluationPoints(run, trace, progress)};
    const Series band = bestSoFar(run, trace, progress);
    plot.series.push_back(band);
    plot.series.push_back({.name = Tr::tr("Best so far"), .x = band.x, .y = band.y});

    // An interval from two replications would squash all the rest.
    Extent extent;
    extent.include(trace.values());
    extent.include(band.y);
    if (run.result && run.result->confirmation) {
        const Evaluation& answer = run.result->confirmation->best;
        Series confirmed{
            .style = Series::Style::Points, .name = Tr::tr("Confirmed"), .color = 1, .marker = Series::Marker::Diamond};
        confirmed.add(progress == ProgressAxis::Steps ? static_cast<double>(run.steps.size())
                                                      : run.result->replications,
                      trace.valueOf(answer.means()), trace.halfWidthOf(answer.responses));
        for (const auto& values : {confirmed.y, confirmed.low, confirmed.high})
            extent.include(values);
        plot.series.push_back(confirmed);
    }
    plot.yRange = extent.range(0.08);
    return plot;
}

Plot blankConvergencePlot(ProgressAxis progress) {
    return {Tr::tr("Best so far, run by run"), progressTitle(progress)};
}

void addConvergence(Plot& plot, const Run& run, const RunTrace& trace, ProgressAxis progress, const QString& name) {
    Series band = bestSoFar(run, trace, progress);
    band.color = static_cast<int>(plot.series.size() / 2);
    plot.series.push_back(band);
    plot.series.push_back({.name = name, .x = band.x, .y = band.y, .color = band.color});
    Extent extent;
    for (const Series& series : plot.series)
        extent.include(series.y);
    plot.yRange = extent.range(0.15);
}

Plot sweepPlot(const Run& run, const RunTrace& trace) {
    constexpr std::size_t mostIntervals = 200;
    Plot plot{Tr::tr("Observed values"), Tr::tr("Evaluation"), responseTitle(run.project, trace.response()),
              evaluationPoints(run, trace, ProgressAxis::Replications)};
    plot.series.front().color = 0;
    for (Series& series : plot.series) {
        series.isFaint = false;
        series.x.clear();
        const std::vector<double> values = std::exchange(series.y, {});
        for (std::size_t i = 0; i < values.size(); ++i) {
            const Evaluation& evaluation = run.evaluations[static_cast<std::size_t>(series.ids[i])];
            series.add(series.ids[i] + 1, values[i],
                       trace.values().size() <= mostIntervals ? trace.halfWidthOf(evaluation.responses) : noData);
        }
    }
    return plot;
}

Plot profilePlot(const Predictor& predictor, const Point& at, std::size_t factor, AxisRange range,
                 const QString& factorTitle, const QString& title, int degrees) {
    constexpr int steps = 40;
    const double quantile = Prediction{0, 1}.halfWidth(degrees);
    Series band{.style = Series::Style::Band};
    Point point = at;
    for (int i = 0; i <= steps; ++i) {
        point[factor] = range.at(static_cast<double>(i) / steps);
        const Prediction prediction = predictor(point);
        band.add(point[factor], prediction.mean, quantile * prediction.standardError);
    }
    return {{}, factorTitle, title, {band, {.x = band.x, .y = band.y}}};
}

Plot safetyPlot(const Run& run) {
    Plot plot{Tr::tr("Safety indices: below zero is safe"), Tr::tr("Step"), Tr::tr("Standard errors past the bound")};
    const Criterion criterion(run.project);
    const std::vector<Limit>& limits = criterion.limits();
    std::vector<Series> lines(limits.size());
    for (std::size_t step = 0; step < run.steps.size(); ++step) {
        const std::vector<double>& indices = run.steps[step].safetyIndices;
        for (std::size_t i = 0; i < std::min(indices.size(), lines.size()); ++i)
            lines[i].add(static_cast<double>(step + 1), indices[i]);
    }
    if (lines.empty() || lines.front().x.empty())
        return plot;
    plot.series.push_back(
        {.style = Series::Style::Dashed, .x = {lines[0].x.front(), lines[0].x.back()}, .y = {0, 0}, .color = -1});
    for (std::size_t i = 0; i < lines.size(); ++i) {
        lines[i].color = static_cast<int>(i);
        Series points = lines[i];
        points.style = Series::Style::Points;
        points.name = limitName(run.project, limits[i]);
        plot.series.push_back(lines[i]);
        plot.series.push_back(points);
    }
    return plot;
}

Plot goalPlot(const Project& project, const std::vector<Estimate>& responses) {
    const Criterion criterion(project);
    const QStringList names = textsOf(criterion.goals(), [&](const GoalSide& goal) {
        return Tr::tr("%1 (level %2)").arg(limitName(project, goal), QString::number(goal.level + 1));
    });
    return marginPlot(Tr::tr("Attainment of goals"), {criterion.goals().begin(), criterion.goals().end()}, names,
                      responses);
}

Plot constraintPlot(const Project& project, const std::vector<Estimate>& responses) {
    const Criterion criterion(project);
    const QStringList names =
        textsOf(criterion.limits(), [&](const Limit& limit) { return limitName(project, limit); });
    return marginPlot(Tr::tr("Constraints"), criterion.limits(), names, responses);
}

} // namespace ridgeline
