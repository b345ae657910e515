#pragma once

#include "core/optimize/Surface.h"
#include "core/plot/Contours.h"
#include "core/plot/RunTrace.h"

#include <stop_token>

namespace ridgeline {

/// A plane through the factors' space. With only one factor, `up` equals `across`.
struct Slice {
    std::size_t across = 0;
    std::size_t up = 0;
    /// Where the other factors are held.
    Point at;

    bool isCurve() const { return across == up; }
    bool holds(Point point) const;
    bool operator==(const Slice&) const = default;
};

/// Those that `range` gives room.
std::vector<std::size_t> freeFactors(const Box& range);
/// Through `at`, over the first two factors that are free to move in `range`; a curve where only one is.
Slice firstSlice(const Box& range, Point at);
/// Unfinished after a stop.
Grid sampleGrid(const std::function<double(const Point&)>& function, const Slice& slice, AxisRange across, AxisRange up,
                const std::stop_token& stop = {});

/// A run as it stood after one of its steps.
struct Moment {
    const Run* run = nullptr;
    /// -1 before the first.
    int step = -1;
    /// The evaluations up to then.
    std::size_t evaluationCount = 0;
    /// The last step up to then that has a surface, or -1.
    int fittedStep = -1;
    bool isLatest = true;
    /// Around all evaluations, where the search is over and its last surfaces leave some of them out. The map then
    /// shows surfaces through all of them.
    std::optional<Box> overallBox;

    Moment() = default;
    /// With a `shownStep` of -1, as it stands now.
    Moment(const Run& shown, int shownStep);

    bool isEndOfSearch() const { return isLatest && run->result && run->kind == RunKind::Optimization; }
    const Step* stepRecord() const;
    const std::vector<Surface>& surfaces() const;
    /// Null where there is none yet.
    const Recommendation* best() const;
    /// Once the run has ended: its best design, with the responses that its results state.
    std::optional<Recommendation> answer() const;
    /// What there is to see: the bounds, or the region of a sweep.
    Box extent() const;
    /// Around the data of the surfaces; none where there are no polynomials, since kriging knows its own limits.
    std::optional<Box> dataBox() const;
    /// What the step is about, with a margin: its data, its region or its complex. Else the extent.
    Box window() const;
    /// How far a surface is drawn: over `overallBox` with a margin, or else over the window.
    Box surfaceWindow() const;
    /// The answer. Before that, the best design where it is in the window, or else the middle of the window.
    Point focus() const;
};

/// The range of a factor's axis that shows `box`.
AxisRange factorRange(const Factor& factor, const Box& box, std::size_t index);

/// The evaluations by role, the region, the complex and the path, projected on `slice` and showing `box`. With one
/// factor the values go up. `trace` is up to date with the run.
Plot planePlot(const Moment& moment, const RunTrace& trace, const Slice& slice, const Box& box);

/// Its role, or what stands for that in a run that is no search.
QString evaluationName(const Run& run, std::size_t index);
/// Its number, role, factors and responses, line by line.
QString describeEvaluation(const Run& run, std::size_t index);

} // namespace ridgeline
