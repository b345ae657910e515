#pragma once

#include "core/plot/Contours.h"
#include "widgets/paint/plot/Colors.h"

#include <QPainterPath>
#include <functional>

namespace ridgeline {

/// What lies under a plot's series, in the units of its axes. Any thread may make one.
struct Backdrop {
    /// Of the colour bar.
    QString title;
    Grid grid;
    /// The ends of the colour scale, and the contour levels between them.
    AxisRange range;
    std::vector<double> levels;
    /// So that better is brighter, where less is better.
    bool isLowBright = false;
    /// The area with values, then the area over each level.
    std::vector<QPainterPath> areas;
    /// Outside it the surface is extrapolated, and paler.
    std::optional<QRectF> trusted;
    /// The infeasible side of each constraint, and the pieces of the constraints' boundaries.
    std::vector<QPainterPath> forbidden;
    std::vector<QPolygonF> boundaries;
    /// Some of that comes from a surface, and not from a formula or from observed means.
    bool isForbiddenFitted = false;
    /// The regions of earlier steps.
    std::vector<QRectF> trail;

    bool hasContours() const { return !areas.empty(); }
    void setSurface(Grid surface);
    /// Forbids where `excess` is positive.
    void forbid(const Grid& excess);
    /// `share` of the way up its range.
    QColor colorAt(double share, const QPalette& palette) const;
    /// Of `areas[index]`.
    QColor bandColor(std::size_t index, const QPalette& palette) const;
};

/// Viridis, from 0 to 1.
QColor scaleColor(double share);

/// `place` maps from the units of the axes to the painter's.
void paintContours(QPainter& painter, const Backdrop& backdrop,
                   const std::function<QPainterPath(const QPainterPath&)>& place, const QPalette& palette);
/// The hatching of what is infeasible, over `area` in the painter's units.
void paintForbidden(QPainter& painter, const QPainterPath& area, const QPalette& palette);

} // namespace ridgeline
