#pragma once

#include <QPainterPath>

/// Qt's SVG writer drops a painter's clipping, so what reaches out of a plot is cut by hand.
namespace ridgeline {

QPainterPath clippedPolyline(const QList<QPointF>& points, const QRectF& area);
/// `path` is made of polygons.
QPainterPath clippedArea(const QPainterPath& path, const QRectF& area);

} // namespace ridgeline
