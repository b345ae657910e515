#pragma once

#include "widgets/paint/plot/Backdrop.h"
#include "widgets/paint/plot/Marks.h"

namespace ridgeline {

/// The ranges of a plot's axes on the screen.
struct Viewport {
    AxisRange across, up;
    bool operator==(const Viewport&) const = default;
};

/// All of the plot.
Viewport fullViewport(const Plot& plot);

/// In the units of x. Bars without categories nearly touch, as in a histogram.
double barWidth(const Plot& plot, const Series& bars);

/// As `axisTicks`, but with `isWhole` only at whole numbers.
std::vector<Tick> factorTicks(AxisRange range, double count, const QStringList& names, bool isWhole);

/// Where the parts of a plot go in a rectangle.
struct PlotLayout {
    struct LegendEntry {
        /// Null for the infeasible area.
        const Series* series = nullptr;
        QString name;
        /// The middle of its left edge.
        QPointF position;
    };

    PlotLayout() = default;
    /// It points into `plot`.
    PlotLayout(const Plot& plot, const Backdrop& backdrop, const Viewport& viewport, const QRectF& rect,
               const QFont& font);

    /// From the units of the axes.
    QTransform transform() const;
    /// From a series' x and y.
    QPointF position(double x, double y) const;
    /// The other way round, as across and up.
    QPointF valueAt(QPointF position) const;

    Viewport view;
    bool isHorizontal = false;
    QRectF whole, area, colorBar;
    std::vector<Tick> acrossTicks, upTicks, colorTicks;
    double upLabelWidth = 0;
    std::vector<LegendEntry> legend;
};

/// What is left to draw of a line or of points, as positions: those in view, and no more than the eye can tell apart.
struct Thinned {
    QList<QPointF> positions;
    /// The same, in the units of the axes.
    QList<QPointF> values;
    /// Too many points for markers.
    bool isCloud = false;
};
Thinned thinned(const Series& series, const PlotLayout& layout);

} // namespace ridgeline
