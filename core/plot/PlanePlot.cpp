#include "core/plot/PlanePlot.h"

#include "core/plot/FactorAxes.h"
#include "core/plot/RunPlots.h"
#include "core/plot/StepModel.h"
#include "core/stats/Figures.h"
#include "core/stats/Terms.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

/// By role, then the infeasible and the failed.
std::vector<Series> emptyPointSeries() {
    using Marker = Series::Marker;
    const auto points = [](const QString& name, int color, Marker marker) {
        return Series{.style = Series::Style::Points, .name = name, .color = color, .marker = marker};
    };
    return {points(roleName(Role::Design), 0, Marker::Circle),
            points(roleName(Role::Center), inkColor, Marker::Square),
            points(roleName(Role::LineSearch), 1, Marker::Triangle),
            points(roleName(Role::Candidate), 4, Marker::Diamond),
            points(Tr::tr("Infeasible"), violationColor, Marker::Cross),
            points(Tr::tr("Failed"), inkColor, Marker::Cross)};
}

/// The evaluations from `first` up to `end`.
std::vector<Series> pointSeries(const RunTrace& trace, const Slice& slice, std::size_t first, std::size_t end,
                                double floor) {
    std::vector<Series> series = emptyPointSeries();
    const std::vector<double>& across = trace.factor(slice.across);
    const std::vector<double>& up = slice.isCurve() ? trace.values() : trace.factor(slice.up);
    for (std::size_t i = first; i < end; ++i) {
        const Standing standing = trace.standings()[i];
        Series& points = series[standing == Standing::Feasible     ? static_cast<std::size_t>(trace.roles()[i])
                                : standing == Standing::Infeasible ? series.size() - 2
                                                                   : series.size() - 1];
        points.add(across[i], std::isnan(up[i]) ? floor : up[i]);
        points.ids.push_back(static_cast<int>(i));
    }
    return series;
}

/// The first evaluation that is news at this moment.
std::size_t firstFresh(const Moment& moment) {
    if (moment.run->kind != RunKind::Optimization)
        return 0;
    for (int step = moment.step; step >= 0; --step) {
        if (const std::size_t count = moment.run->steps[static_cast<std::size_t>(step)].evaluationCount;
            count < moment.evaluationCount)
            return count;
    }
    return 0;
}

/// The convex hull, closed, by Andrew's monotone chain.
Outline hullOf(Outline points) {
    std::ranges::sort(points, {}, [](QPointF point) { return std::pair(point.x(), point.y()); });
    Outline hull;
    for (int side = 0; side < 2; ++side) {
        const std::size_t start = hull.size();
        for (const QPointF point : points) {
            for (; hull.size() >= start + 2; hull.pop_back()) {
                const QPointF edge = hull.back() - hull[hull.size() - 2];
                const QPointF onward = point - hull.back();
                if (edge.x() * onward.y() > edge.y() * onward.x())
                    break;
            }
            hull.push_back(point);
        }
        std::ranges::reverse(points);
    }
    return hull;
}

Series through(Series series, const Outline& points) {
    for (const QPointF point : points)
        series.add(point.x(), point.y());
    return series;
}

/// The region, the complex, the path and the pseudo-experiments. With one factor they lie along the floor.
std::vector<Series> stepSeries(const Step& step, const Slice& slice, AxisRange up, double floor) {
    const auto projected = [&](const std::vector<Point>& points) {
        return mapped(points, [&](const Point& point) {
            return QPointF(point[slice.across], slice.isCurve() ? floor : point[slice.up]);
        });
    };
    Outline region;
    if (step.region) {
        const double left = step.region->lower[slice.across];
        const double right = step.region->upper[slice.across];
        const double bottom = slice.isCurve() ? up.at(0.01) : step.region->lower[slice.up];
        const double top = slice.isCurve() ? up.at(0.99) : step.region->upper[slice.up];
        region = {{left, bottom}, {right, bottom}, {right, top}, {left, top}, {left, bottom}};
    }
    using Style = Series::Style;
    return {through({.style = Style::Dashed, .name = Tr::tr("Region"), .color = inkColor}, region),
            through({.name = Tr::tr("Complex"), .color = 4}, hullOf(projected(step.complex))),
            through({.color = 1}, projected(step.path)),
            through({.style = Style::Points, .color = 4, .marker = Series::Marker::Ring}, projected(step.complex)),
            through({.style = Style::Points,
                     .name = Tr::tr("Pseudo-experiment"),
                     .color = inkColor,
                     .marker = Series::Marker::Ring},
                    projected(step.pseudoExperiments))};
}

/// From the start through each best design.
Series routeSeries(const Moment& moment, const Slice& slice) {
    Series route{.name = Tr::tr("Route"), .color = inkColor, .isFaint = true};
    Outline points;
    const Point start = startPoint(moment.run->project);
    points.emplace_back(start[slice.across], start[slice.up]);
    const int stride = moment.step / 2000 + 1;
    for (int i = moment.step % stride; i >= 0 && i <= moment.step; i += stride) {
        if (const auto& best = moment.run->steps[static_cast<std::size_t>(i)].best)
            points.emplace_back(best->point[slice.across], best->point[slice.up]);
    }
    points.erase(std::unique(points.begin(), points.end()), points.end());
    return points.size() > 1 ? through(route, points) : route;
}

/// With a margin of that many half widths, or of one level, and within what `moment` has to show.
Box withMargin(Box box, double halfWidths, const Moment& moment) {
    const Box bounds = moment.extent();
    for (std::size_t i = 0; i < box.size(); ++i) {
        const double margin =
            std::max({halfWidths * box.halfWidth(i), moment.run->project.factors[i].levels().stepAt(box.center(i)),
                      1e-7 * bounds.halfWidth(i)});
        box.lower[i] -= margin;
        box.upper[i] += margin;
    }
    return {bounds.clamped(box.lower), bounds.clamped(box.upper)};
}

/// What lies under the star says something of the best design only where the slice passes through that.
Series bestSeries(const Recommendation& best, const RunTrace& trace, const Slice& slice) {
    const bool isInSlice = slice.holds(best.point);
    return {.style = Series::Style::Points,
            .name = isInSlice ? Tr::tr("Best") : Tr::tr("Best, in another cut"),
            .x = {best.point[slice.across]},
            .y = {slice.isCurve() ? trace.valueOf(means(best.responses)) : best.point[slice.up]},
            .color = 1,
            .marker = Series::Marker::Star,
            .isFaint = !isInSlice};
}

} // namespace

bool Slice::holds(Point point) const {
    point[across] = at[across];
    point[up] = at[up];
    return point == at;
}

std::vector<std::size_t> freeFactors(const Box& range) {
    const std::vector<int> free = varyingFactors(range);
    return {free.begin(), free.end()};
}

Slice firstSlice(const Box& range, Point at) {
    const std::vector<std::size_t> free = freeFactors(range);
    return {free.empty() ? 0 : free[0], free.empty() ? 0 : free[free.size() > 1 ? 1 : 0], std::move(at)};
}

Grid sampleGrid(const std::function<double(const Point&)>& function, const Slice& slice, AxisRange across, AxisRange up,
                const std::stop_token& stop) {
    constexpr int size = 49;
    Grid grid{across, up, size, std::vector<double>(std::size_t{size} * size, noData)};
    Point point = slice.at;
    for (int i = 0; i < size * size && !stop.stop_requested(); ++i) {
        const auto index = static_cast<std::size_t>(i);
        point[slice.up] = grid.node(i % size, i / size).y();
        point[slice.across] = grid.node(i % size, i / size).x();
        grid.values[index] = slice.isCurve() && i >= size ? grid.values[index - size] : function(point);
    }
    return grid;
}

Moment::Moment(const Run& shown, int shownStep)
    : run(&shown), isLatest(shownStep < 0 || shownStep >= std::ssize(shown.steps)) {
    step = isLatest ? static_cast<int>(shown.steps.size()) - 1 : shownStep;
    evaluationCount =
        std::min(isLatest ? shown.evaluations.size() : stepRecord()->evaluationCount, shown.evaluations.size());
    fittedStep = lastFittedStep(shown, step);
    const std::optional<Box> fitted = dataBox();
    if (!isEndOfSearch() || evaluationCount < 3 || (!fitted && !surfaces().empty()))
        return;
    Box all;
    for (const Evaluation& evaluation : shown.evaluations)
        all.include(evaluation.point);
    if (!fitted || !fitted->contains(all.lower) || !fitted->contains(all.upper))
        overallBox = all;
}

const Step* Moment::stepRecord() const {
    return step < 0 ? nullptr : &run->steps[static_cast<std::size_t>(step)];
}

const std::vector<Surface>& Moment::surfaces() const {
    static const std::vector<Surface> none;
    return fittedStep < 0 ? none : run->steps[static_cast<std::size_t>(fittedStep)].surfaces;
}

const Recommendation* Moment::best() const {
    if (isLatest && run->result && run->result->best)
        return &*run->result->best;
    return stepRecord() && stepRecord()->best ? &*stepRecord()->best : nullptr;
}

std::optional<Recommendation> Moment::answer() const {
    if (!isLatest || !run->result || !run->result->best)
        return std::nullopt;
    return Recommendation{run->result->best->point, run->result->responses()};
}

Box Moment::extent() const {
    const bool isSwept = run->kind == RunKind::Sweep && stepRecord() && stepRecord()->region;
    return isSwept ? *stepRecord()->region : factorBounds(run->project);
}

std::optional<Box> Moment::dataBox() const {
    const auto polynomial =
        std::ranges::find_if(surfaces(), [](const Surface& each) { return each.order.has_value(); });
    return polynomial == surfaces().end() ? std::nullopt : std::optional(Box::around(polynomial->data.points));
}

Box Moment::window() const {
    std::vector<Point> corners;
    if (!surfaces().empty()) {
        const Box box = dataBox().value_or(surfaces().front().coding);
        corners = {box.lower, box.upper};
    }
    if (const Step* record = stepRecord()) {
        corners.insert(corners.end(), record->complex.begin(), record->complex.end());
        if (record->region)
            corners.insert(corners.end(), {record->region->lower, record->region->upper});
    }
    return corners.empty() ? extent() : withMargin(Box::around(corners), 0.8, *this);
}

Box Moment::surfaceWindow() const {
    if (overallBox)
        return withMargin(*overallBox, 0.4, *this);
    return fittedStep < 0 ? extent() : window();
}

Point Moment::focus() const {
    if (const std::optional<Recommendation> found = answer())
        return found->point;
    const Box box = dataBox().value_or(window());
    Point point = best() && box.contains(best()->point) ? best()->point : box.center();
    for (std::size_t i = 0; i < point.size(); ++i)
        point[i] = run->project.factors[i].levels().nearest(point[i]);
    return point;
}

AxisRange factorRange(const Factor& factor, const Box& box, std::size_t index) {
    if (factor.type == FactorType::Categorical)
        return {box.lower[index] - 0.5, box.upper[index] + 0.5};
    Extent extent;
    extent.include({box.lower[index], box.upper[index]});
    return extent.range(0);
}

Plot planePlot(const Moment& moment, const RunTrace& trace, const Slice& slice, const Box& box) {
    const Run& run = *moment.run;
    const Factor& across = run.project.factors[slice.across];
    const Factor& up = run.project.factors[slice.up];
    // Markers on a bound stay whole.
    const auto padded = [](AxisRange range) { return AxisRange{range.at(-0.025), range.at(1.025)}; };
    Plot plot{.xRange = padded(factorRange(across, box, slice.across)),
              .yRange = padded(factorRange(up, box, slice.up)),
              .legendRows = run.kind == RunKind::Optimization ? 2 : 1};
    putAcross(plot, across);
    if (!slice.isCurve()) {
        putUp(plot, up);
    } else {
        plot.yTitle = responseTitle(run.project, trace.response());
        Extent extent;
        for (std::size_t i = 0; i < moment.evaluationCount; ++i)
            extent.include(plot.xRange->contains(trace.factor(slice.across)[i]) ? trace.values()[i] : noData);
        plot.yRange = extent.range(0.15);
    }
    const double floor = plot.yRange->at(0.04);

    const std::size_t fresh = firstFresh(moment);
    plot.series = pointSeries(trace, slice, 0, fresh, floor);
    std::vector<Series> now = pointSeries(trace, slice, fresh, moment.evaluationCount, floor);
    for (std::size_t i = 0; i < now.size(); ++i) {
        plot.series[i].isFaint = true;
        (plot.series[i].x.empty() ? plot.series[i] : now[i]).name.clear();
    }
    if (run.kind == RunKind::Optimization && !slice.isCurve())
        plot.series.push_back(routeSeries(moment, slice));
    if (const Step* step = moment.stepRecord(); step && run.kind == RunKind::Optimization)
        std::ranges::move(stepSeries(*step, slice, *plot.yRange, floor), std::back_inserter(plot.series));
    std::ranges::move(now, std::back_inserter(plot.series));
    if (const Recommendation* best = moment.best(); best && run.project.objective)
        plot.series.push_back(bestSeries(*best, trace, slice));
    return plot;
}

QString evaluationName(const Run& run, std::size_t index) {
    if (run.kind == RunKind::Comparison && index < run.project.scenarios.size())
        return titleWithUnit(run.project.scenarios[index], {});
    return run.kind == RunKind::Simulation ? Tr::tr("Batch") : roleName(run.evaluations[index].role);
}

QString describeEvaluation(const Run& run, std::size_t index) {
    constexpr std::size_t mostLines = 12;
    const Evaluation& evaluation = run.evaluations[index];
    const Project& project = run.project;
    QStringList lines{Tr::tr("Evaluation %1: %2").arg(QString::number(index + 1), evaluationName(run, index))};
    for (std::size_t i = 0; i < std::min(project.factors.size(), mostLines); ++i)
        lines << titleWithUnit(project.factors[i], project.factors[i].unit) + " = " +
                     factorValueText(project.factors[i], evaluation.point[i]);
    for (std::size_t i = 0; evaluation.worked() && i < std::min(evaluation.responses.size(), mostLines); ++i)
        lines << responseTitle(project, static_cast<int>(i)) + " = " + estimateText(evaluation.responses[i]);
    if (evaluation.failures > 0)
        lines << Tr::tr("Failed replications: %1. %2")
                     .arg(QString::number(evaluation.failures), evaluation.failure.text());
    return lines.join('\n');
}

} // namespace ridgeline
