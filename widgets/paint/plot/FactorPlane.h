#pragma once

#include "core/plot/PlanePlot.h"
#include "core/plot/StepModel.h"
#include "widgets/paint/plot/PlotLayout.h"

class QPainter;

namespace ridgeline {

/// The whole search over its first two factors, on the last fitted surface; with one factor, the curve. As vector
/// graphics in light colours, on any thread. It paints nothing for a project without factors.
void paintFactorPlane(QPainter& painter, const QRectF& rect, const Run& run);

/// Where and what to predict for a factor plane. It holds nothing of the run, so it can go to another thread.
struct GroundRequest {
    GroundRequest(const Moment& moment, int shownResponse, Slice shownSlice, const Viewport& view);
    bool operator==(const GroundRequest&) const = default;

    int fittedStep;
    bool isOverall, hasAnswer;
    int response;
    QString title;
    bool isLowBright = false;
    Slice slice;
    Factor across, up;
    /// The parts of the view that lie within the bounds, and within the step's window.
    Viewport bounds, window;
    std::optional<QRectF> trusted;
};

/// The predictions under a factor plane: contours, or for one factor a curve with its band.
struct PlaneGround {
    Backdrop backdrop;
    std::vector<Series> curve;
};

PlaneGround planeGround(const StepModel& model, const GroundRequest& request, const std::stop_token& stop = {});
/// The regions of the steps before `moment`.
std::vector<QRectF> regionTrail(const Moment& moment, const Slice& slice);

/// A magnified window in a corner of the plane, for when the search has narrowed to a speck.
struct Inset {
    QRectF rect;
    Plot plot;
};
/// None where the window is large enough in `layout`.
std::optional<Inset> insetFor(const Moment& moment, const RunTrace& trace, const Slice& slice,
                              const PlotLayout& layout);

} // namespace ridgeline
