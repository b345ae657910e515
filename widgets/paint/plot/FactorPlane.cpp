#include "widgets/paint/plot/FactorPlane.h"

#include "core/plot/MapModel.h"
#include "core/plot/RunPlots.h"
#include "widgets/paint/plot/Colors.h"
#include "widgets/paint/plot/PlotPainter.h"

#include <QPainter>

namespace ridgeline {
namespace {

AxisRange overlap(AxisRange a, AxisRange b) {
    return {std::max(a.low, b.low), std::min(a.high, b.high)};
}

QRectF projectedBox(const Box& box, const Slice& slice) {
    return {QPointF(box.lower[slice.across], box.lower[slice.up]),
            QPointF(box.upper[slice.across], box.upper[slice.up])};
}

bool hasArea(const Viewport& view) {
    return view.across.span() > 0 && view.up.span() > 0;
}

/// Those of `factor`, where they are few enough in `range` for the nodes of a grid to tell each from the next.
Levels visibleLevels(const Factor& factor, AxisRange range) {
    constexpr double mostLevels = 24;
    const Levels levels = factor.levels();
    return levels.isDiscrete() && levels.indexOf(range.high) - levels.indexOf(range.low) <= mostLevels ? levels
                                                                                                       : Levels();
}

/// Positive where `limit` breaks. There is no design between two levels, so the boundary runs halfway between them:
/// a smooth one would pass right through a design that only just keeps the limit.
Grid excessGrid(const Limit& limit, const Predictor& predictor, const Grid& values, const GroundRequest& request,
                const std::stop_token& stop) {
    const Slice& slice = request.slice;
    const Levels across = visibleLevels(request.across, values.x);
    const Levels up = slice.isCurve() ? across : visibleLevels(request.up, values.y);
    if (values.values.empty() || (!across.isDiscrete() && !up.isDiscrete())) {
        Grid excess = values;
        for (double& value : excess.values)
            value = limit.excess(value);
        return excess;
    }
    std::map<Point, double> known;
    const auto excessAt = [&](Point point) {
        point[slice.across] = across.nearest(point[slice.across]);
        point[slice.up] = up.nearest(point[slice.up]);
        const auto [value, isNew] = known.try_emplace(point);
        if (isNew)
            value->second = predictor(point).mean;
        if (!across.isDiscrete() || !up.isDiscrete() || std::isnan(value->second))
            return limit.excess(value->second);
        return limit.shortfall(value->second) > 0 ? 1.0 : -1.0;
    };
    return sampleGrid(excessAt, slice, values.x, values.y, stop);
}

} // namespace

GroundRequest::GroundRequest(const Moment& moment, int shownResponse, Slice shownSlice, const Viewport& view)
    : fittedStep(moment.fittedStep), isOverall(moment.overallBox.has_value()), hasAnswer(moment.answer().has_value()),
      response(shownResponse), slice(std::move(shownSlice)), across(moment.run->project.factors[slice.across]),
      up(moment.run->project.factors[slice.up]) {
    const Project& project = moment.run->project;
    title = responseTitle(project, response);
    isLowBright = isLowBetter(project, response);
    const auto inView = [&](const Box& box) {
        return Viewport{overlap(view.across, factorRange(across, box, slice.across)),
                        slice.isCurve() ? view.up : overlap(view.up, factorRange(up, box, slice.up))};
    };
    bounds = inView(moment.extent());
    window = inView(moment.surfaceWindow());
    if (const std::optional<Box> data = isOverall ? moment.overallBox : moment.dataBox()) {
        const Viewport covered = inView(*data);
        trusted = slice.holds(data->clamped(slice.at)) && hasArea(covered)
                      ? QRectF(covered.across.low, covered.up.low, covered.across.span(), covered.up.span())
                      : QRectF();
    }
}

PlaneGround planeGround(const StepModel& model, const GroundRequest& request, const std::stop_token& stop) {
    const auto extentOf = [&](int response) { return model.isKnown(response) ? request.bounds : request.window; };
    std::map<int, Grid> grids;
    const auto gridOf = [&](int response) -> const Grid& {
        const Predictor predictor = model.predictor(response);
        const Viewport extent = extentOf(response);
        const auto [grid, isNew] = grids.try_emplace(response);
        if (isNew && predictor && hasArea(extent))
            grid->second = sampleGrid([&](const Point& point) { return predictor(point).mean; }, request.slice,
                                      extent.across, extent.up, stop);
        return grid->second;
    };

    const bool isObserved = model.isObserved(request.response);
    PlaneGround ground;
    if (!request.slice.isCurve()) {
        ground.backdrop.title = model.isKnown(request.response)
                                    ? request.title
                                    : (isObserved ? Tr::tr("Observed: %1") : Tr::tr("Fitted: %1")).arg(request.title);
        ground.backdrop.isLowBright = request.isLowBright;
        ground.backdrop.trusted = isObserved || model.isKnown(request.response) ? std::nullopt : request.trusted;
        ground.backdrop.setSurface(gridOf(request.response));
    } else if (const Predictor predictor = model.predictor(request.response);
               predictor && hasArea(extentOf(request.response))) {
        ground.curve = profilePlot(predictor, request.slice.at, request.slice.across, extentOf(request.response).across,
                                   {}, {}, model.degrees(request.response))
                           .series;
        ground.curve.back().name = isObserved ? Tr::tr("Observed") : Tr::tr("Fitted");
    }
    for (const Limit& limit : model.criterion().limits()) {
        const int response = static_cast<int>(limit.response);
        const std::size_t before = ground.backdrop.forbidden.size();
        ground.backdrop.forbid(excessGrid(limit, model.predictor(response), gridOf(response), request, stop));
        if (ground.backdrop.forbidden.size() > before && !model.isKnown(response) && !model.isObserved(response))
            ground.backdrop.isForbiddenFitted = true;
    }
    return ground;
}

std::vector<QRectF> regionTrail(const Moment& moment, const Slice& slice) {
    constexpr int mostSteps = 30;
    std::vector<QRectF> trail;
    for (int i = std::max(moment.step - mostSteps, 0); i < moment.step && !slice.isCurve(); ++i) {
        const Step& step = moment.run->steps[static_cast<std::size_t>(i)];
        const std::optional<Box>& region = step.region;
        if (region && step.complex.empty() && std::ranges::count(trail, projectedBox(*region, slice)) == 0)
            trail.push_back(projectedBox(*region, slice));
    }
    return trail;
}

std::optional<Inset> insetFor(const Moment& moment, const RunTrace& trace, const Slice& slice,
                              const PlotLayout& layout) {
    // Magnified to the last region, a surface through all the data would be one flat colour.
    const Box window = moment.overallBox ? moment.surfaceWindow() : moment.window();
    const QRectF speck = layout.transform().mapRect(projectedBox(window, slice));
    const QRectF room = layout.area.adjusted(5, 5, -5, -5);
    if (room.width() < 280 || room.height() < 220 || speck.width() > 0.2 * room.width() ||
        (!slice.isCurve() && speck.height() > 0.2 * room.height()))
        return {};
    Inset inset{{room.topLeft(), QSizeF(0.5 * room.width(), 0.48 * room.height())},
                planePlot(moment, trace, slice, window)};

    // The corner that hides the least of the search.
    const std::vector<double>& up = slice.isCurve() ? trace.values() : trace.factor(slice.up);
    std::array<std::size_t, 4> hidden{};
    const auto cornerOf = [&](QPointF position) {
        return (position.x() < room.center().x() ? 0U : 1U) + (position.y() < room.center().y() ? 0U : 2U);
    };
    for (std::size_t i = 0; i < std::min<std::size_t>(moment.evaluationCount, 2000); ++i)
        ++hidden[cornerOf(layout.position(trace.factor(slice.across)[i], up[i]))];
    const auto corner = std::ranges::min_element(hidden) - hidden.begin();
    if (corner % 2 == 1)
        inset.rect.moveRight(room.right());
    if (corner / 2 == 1)
        inset.rect.moveBottom(room.bottom());

    inset.plot.title = Tr::tr("Close-up");
    inset.plot.isBare = true;
    return inset;
}

void paintFactorPlane(QPainter& painter, const QRectF& rect, const Run& run) {
    if (run.project.factors.empty())
        return;
    const Moment moment(run, -1);
    const RunTrace trace(run, mainResponse(run.project));
    const Box bounds = moment.extent();
    const Slice slice = firstSlice(bounds, moment.focus());
    Plot plot = planePlot(moment, trace, slice, bounds);
    if (freeFactors(bounds).size() > 2 && moment.answer())
        plot.title = Tr::tr("A cut through the best design, with all points projected onto it");
    PlaneGround ground = planeGround(MapModel(moment, trace.response()).fitted(),
                                     GroundRequest(moment, trace.response(), slice, fullViewport(plot)));
    ground.backdrop.trail = regionTrail(moment, slice);
    plot.series.insert(plot.series.begin(), ground.curve.begin(), ground.curve.end());
    paintPlot(painter, rect, plot, ground.backdrop);

    const PlotLayout layout(plot, ground.backdrop, fullViewport(plot), rect, painter.font());
    if (std::optional<Inset> inset = insetFor(moment, trace, slice, layout)) {
        inset->plot.series.insert(inset->plot.series.begin(), ground.curve.begin(), ground.curve.end());
        paintCard(painter, inset->rect, lightPalette());
        paintPlot(painter, inset->rect, inset->plot, ground.backdrop);
    }
}

} // namespace ridgeline
