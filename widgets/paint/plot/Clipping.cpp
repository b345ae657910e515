#include "widgets/paint/plot/Clipping.h"

#include <optional>

namespace ridgeline {
namespace {

/// The part of `line` in `area`, by Liang and Barsky's method.
std::optional<QLineF> clippedLine(const QLineF& line, const QRectF& area) {
    double from = 0;
    double to = 1;
    for (const auto& [toward, room] : {std::pair{-line.dx(), line.x1() - area.left()},
                                       {line.dx(), area.right() - line.x1()},
                                       {-line.dy(), line.y1() - area.top()},
                                       {line.dy(), area.bottom() - line.y1()}}) {
        if (toward < 0)
            from = std::max(from, room / toward);
        else if (toward > 0)
            to = std::min(to, room / toward);
        else if (room < 0)
            return {};
    }
    return from <= to ? std::optional(QLineF(line.pointAt(from), line.pointAt(to))) : std::nullopt;
}

/// One pass of Sutherland and Hodgman's method: keeps the side where `outward` gives at most `limit`.
QPolygonF clippedSide(const QPolygonF& polygon, QPointF outward, double limit) {
    QPolygonF kept;
    for (qsizetype i = 0; i < polygon.size(); ++i) {
        const QPointF from = polygon[i];
        const QPointF to = polygon[(i + 1) % polygon.size()];
        const double fromBeyond = QPointF::dotProduct(from, outward) - limit;
        const double toBeyond = QPointF::dotProduct(to, outward) - limit;
        if (fromBeyond <= 0)
            kept << from;
        if ((fromBeyond <= 0) != (toBeyond <= 0))
            kept << from + (to - from) * fromBeyond / (fromBeyond - toBeyond);
    }
    return kept;
}

} // namespace

QPainterPath clippedPolyline(const QList<QPointF>& points, const QRectF& area) {
    QPainterPath path;
    for (qsizetype i = 1; i < points.size(); ++i) {
        if (const std::optional<QLineF> line = clippedLine({points[i - 1], points[i]}, area)) {
            if (path.elementCount() == 0 || path.currentPosition() != line->p1())
                path.moveTo(line->p1());
            path.lineTo(line->p2());
        }
    }
    return path;
}

QPainterPath clippedArea(const QPainterPath& path, const QRectF& area) {
    QPainterPath clipped;
    for (QPolygonF polygon : path.toSubpathPolygons()) {
        polygon = clippedSide(clippedSide(polygon, {-1, 0}, -area.left()), {1, 0}, area.right());
        polygon = clippedSide(clippedSide(polygon, {0, -1}, -area.top()), {0, 1}, area.bottom());
        clipped.addPolygon(polygon);
        clipped.closeSubpath();
    }
    return clipped;
}

} // namespace ridgeline
