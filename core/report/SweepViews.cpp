#include "core/report/SweepViews.h"

#include "core/optimize/Outcomes.h"
#include "core/optimize/Surface.h"
#include "core/plot/FactorAxes.h"
#include "core/report/Wording.h"

#include <cmath>
#include <set>

namespace ridgeline {
namespace {

std::vector<double> levelsOf(const Run& run, std::size_t factor) {
    std::set<double> levels;
    for (const Evaluation& evaluation : run.evaluations)
        levels.insert(evaluation.point[factor]);
    return {levels.begin(), levels.end()};
}

/// The replications of a response, by the values of two factors.
std::map<std::pair<double, double>, std::vector<double>>
pooledBy(const Run& run, std::size_t response, std::optional<std::size_t> first, std::size_t second) {
    std::map<std::pair<double, double>, std::vector<double>> pools;
    for (const Evaluation& evaluation : run.evaluations) {
        std::vector<double>& pool = pools[{first ? evaluation.point[*first] : 0, evaluation.point[second]}];
        for (const std::vector<double>& replication : evaluation.replications)
            pool.push_back(replication[response]);
    }
    return pools;
}

} // namespace

std::vector<std::size_t> sweptFactors(const Run& run) {
    std::vector<std::size_t> factors;
    for (std::size_t i = 0; i < run.project.factors.size(); ++i)
        if (std::ranges::any_of(run.evaluations,
                                [&](const auto& each) { return each.point[i] != run.evaluations[0].point[i]; }))
            factors.push_back(i);
    return factors;
}

QStringList SweepRows::headings() const {
    const Project& project = m_run.project;
    QStringList headings =
        textsOf(m_factors, [&](std::size_t i) { return titleWithUnit(project.factors[i], project.factors[i].unit); });
    for (const Response& response : project.responses)
        headings << titleWithUnit(response, response.unit);
    return headings << Tr::tr("Remark");
}

QStringList SweepRows::row(const Evaluation& evaluation) const {
    QStringList cells = textsOf(
        m_factors, [&](std::size_t i) { return factorValueText(m_run.project.factors[i], evaluation.point[i]); });
    for (const Estimate& response : evaluation.responses)
        cells << estimateText(response);
    if (!evaluation.worked())
        return cells << Tr::tr("failed");
    if (overloadOf(m_criterion, evaluation).level == Overload::Level::Clear)
        return cells << Tr::tr("overloaded");
    if (!m_criterion.limits().empty() && !m_criterion.rank(evaluation.means()).isFeasible())
        return cells << Tr::tr("breaks a constraint");
    const bool hasBest =
        m_criterion.kind() && m_criterion.kind() != ObjectiveKind::Pareto && m_run.result && m_run.result->best;
    return cells << (hasBest && m_run.result->best->point == evaluation.point ? Tr::tr("best observed") : QString());
}

Plot observedCurves(const Run& run, std::size_t response, std::size_t factor, std::optional<std::size_t> by) {
    constexpr std::size_t mostCurves = 8;
    const Project& project = run.project;
    if (by && levelsOf(run, *by).size() > mostCurves)
        by.reset();
    Plot plot{.title = Tr::tr("Observed means"),
              .yTitle = titleWithUnit(project.responses[response], project.responses[response].unit)};
    putAcross(plot, project.factors[factor]);
    // Lines between scattered points would show the other factors, and not this one.
    const std::size_t levels = levelsOf(run, factor).size();
    const bool isJoined = sweptFactors(run).size() == 1 || 2 * levels <= run.evaluations.size();
    double current = noData;
    for (const auto& [key, values] : pooledBy(run, response, by, factor)) {
        if (std::exchange(current, key.first) != key.first) {
            const int color = static_cast<int>(plot.series.size() / 2);
            const QString name =
                by ? project.factors[*by].title() + " = " + factorValueText(project.factors[*by], current) : QString();
            plot.series.push_back({.color = color});
            plot.series.push_back({.style = Series::Style::Points, .name = name, .color = color});
        }
        const Estimate mean = estimate(values);
        if (isJoined)
            plot.series[plot.series.size() - 2].add(key.second, mean.mean);
        plot.series.back().add(key.second, mean.mean, mean.halfWidth());
    }
    return plot;
}

std::optional<Grid> observedSurface(const Run& run, std::size_t response, std::size_t across, std::size_t up) {
    Observations means;
    for (const auto& [place, values] : pooledBy(run, response, across, up))
        means.add({place.first, place.second}, estimate(values).mean);
    const Predictor predict = gridPredictor(means);
    if (!predict)
        return {};
    const Box box = Box::around(means.points);
    Grid grid{{box.lower[0], box.upper[0]}, {box.lower[1], box.upper[1]}, 121};
    for (int row = 0; row < grid.size; ++row)
        for (int column = 0; column < grid.size; ++column)
            grid.values.push_back(predict({grid.node(column, row).x(), grid.node(column, row).y()}).mean);
    return grid;
}

Plot observedPoints(const Run& run, std::size_t across, std::size_t up) {
    Plot plot{.title = Tr::tr("Observed means"), .series = {{.style = Series::Style::Points, .color = -1}}};
    putAcross(plot, run.project.factors[across]);
    putUp(plot, run.project.factors[up]);
    std::set<std::pair<double, double>> places;
    for (const Evaluation& evaluation : run.evaluations)
        if (places.emplace(evaluation.point[across], evaluation.point[up]).second)
            plot.series[0].add(evaluation.point[across], evaluation.point[up]);
    return plot;
}

} // namespace ridgeline
