#include "widgets/plots/surface/SurfaceView.h"

#include "core/base/Text.h"

#include <QPainter>
#include <cmath>
#include <numbers>

namespace ridgeline {

/// A parallel projection of the unit cube.
class SurfaceView::Projection {
public:
    Projection(const Camera& camera, const QRectF& rect)
        : m_sinTurn(std::sin(camera.turn)), m_cosTurn(std::cos(camera.turn)), m_sinTilt(std::sin(camera.tilt)),
          m_cosTilt(std::cos(camera.tilt)), m_centre(rect.center() + QPointF(14, -10)) {
        const double tallest = std::numbers::sqrt2 * m_sinTilt + height * m_cosTilt;
        m_scale = camera.zoom *
                  std::max(std::min((rect.width() - 130) / std::numbers::sqrt2, (rect.height() - 70) / tallest), 20.0);
    }

    QPointF operator()(double x, double y, double z) const {
        return m_centre + m_scale * QPointF((x - 0.5) * m_cosTurn - (y - 0.5) * m_sinTurn,
                                            -depth(x, y) * m_sinTilt - (z - 0.5) * height * m_cosTilt);
    }
    /// Away from the eye, along the floor.
    double depth(double x, double y) const { return (x - 0.5) * m_sinTurn + (y - 0.5) * m_cosTurn; }
    /// 0 or 1: the end of the x axis, or the y axis, that is away from the eye.
    double farEnd(std::size_t axis) const { return (axis == 0 ? m_sinTurn : m_cosTurn) > 0 ? 1 : 0; }

private:
    static constexpr double height = 0.72;
    double m_sinTurn, m_cosTurn, m_sinTilt, m_cosTilt;
    QPointF m_centre;
    double m_scale = 1;
};

SurfaceView::SurfaceView(QWidget* parent) : Figure(parent) {
    setAccessibleName(Tr::tr("Surface in 3D"));
    setCursor(Qt::OpenHandCursor);
}

void SurfaceView::setScene(Scene scene) {
    m_scene = std::move(scene);
    Extent extent;
    extent.include(m_scene.backdrop.grid.values);
    for (const Observed& point : m_scene.points)
        extent.include(point.z);
    const AxisRange range = extent.range(0.03);
    // Room under the surface, to see the contours on the floor.
    m_heights = {range.at(-0.25), range.high};
    update();
}

QPointF SurfaceView::positionOf(const Observed& point) const {
    return Projection(m_camera, rect())(m_scene.floor.across.shareOf(point.x), m_scene.floor.up.shareOf(point.y),
                                        m_heights.shareOf(point.z));
}

void SurfaceView::paintFigure(QPainter& painter, const QPalette& palette) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(figureFont(painter.font()));
    const Projection projection(m_camera, rect());
    const Viewport& floor = m_scene.floor;
    const QPointF origin = projection(0, 0, 0);
    const QPointF alongX = (projection(1, 0, 0) - origin) / floor.across.span();
    const QPointF alongY = (projection(0, 1, 0) - origin) / floor.up.span();
    const QPointF offset = origin - alongX * floor.across.low - alongY * floor.up.low;
    const QTransform onFloor(alongX.x(), alongX.y(), alongY.x(), alongY.y(), offset.x(), offset.y());

    paintWalls(painter, projection, palette);
    painter.setOpacity(0.6);
    paintContours(painter, m_scene.backdrop, [&](const QPainterPath& path) { return onFloor.map(path); }, palette);
    for (const QPainterPath& area : m_scene.backdrop.forbidden)
        paintForbidden(painter, onFloor.map(area), palette);
    painter.setOpacity(1);
    paintFloorAxis(painter, projection, 0, palette);
    paintFloorAxis(painter, projection, 1, palette);
    paintBody(painter, projection, palette);
    for (const Observed& point : m_scene.points) {
        if (point.id == selected()) {
            paintHalo(painter, positionOf(point), palette);
            paintMarkers(painter, {positionOf(point)}, {.color = 1}, palette);
        }
    }
    painter.restore();
}

void SurfaceView::paintWalls(QPainter& painter, const Projection& projection, const QPalette& palette) const {
    const double farX = projection.farEnd(0);
    const double farY = projection.farEnd(1);
    const auto level = [&](double z) {
        return QPolygonF({projection(1 - farX, farY, z), projection(farX, farY, z), projection(farX, 1 - farY, z)});
    };
    QPolygonF top = level(1);
    std::ranges::reverse(top);
    painter.setPen(QPen(translucent(palette.text().color(), 0.25), 1));
    painter.setBrush(translucent(palette.text().color(), 0.025));
    painter.drawPolygon(level(0) + top);
    painter.drawPolygon(level(0) << projection(1 - farX, 1 - farY, 0));
    painter.drawLine(level(0)[1], level(1)[1]);

    const qsizetype left = level(0)[0].x() < level(0)[2].x() ? 0 : 2;
    double widest = 0;
    for (const Tick& tick : axisTicks(m_heights, (level(0)[0].y() - level(1)[0].y()) / 26)) {
        const QPolygonF line = level(m_heights.shareOf(tick.value));
        painter.setPen(QPen(translucent(palette.text().color(), 0.1), 1));
        painter.drawPolyline(line);
        painter.setPen(mutedColor(palette));
        paintText(painter, line[left] - QPointF(6, 0), Qt::AlignRight, tick.label);
        widest = std::max(widest, QFontMetricsF(painter.font()).horizontalAdvance(tick.label));
    }
    painter.setPen(palette.text().color());
    paintTurnedText(painter, level(0.5)[left] - QPointF(widest + 18, 0), -90, m_scene.titles[2], 0.7 * height());
}

void SurfaceView::paintFloorAxis(QPainter& painter, const Projection& projection, std::size_t axis,
                                 const QPalette& palette) const {
    const double near = 1 - projection.farEnd(1 - axis);
    const auto at = [&](double share, double side) {
        return axis == 0 ? projection(share, side, 0) : projection(side, share, 0);
    };
    const QLineF edge(at(0, near), at(1, near));
    if (edge.length() < 40)
        return;
    QPointF outward = QPointF(edge.dy(), -edge.dx()) / edge.length();
    outward *= QPointF::dotProduct(outward, at(0, near) - at(0, 1 - near)) < 0 ? -1 : 1;
    const AxisRange range = axis == 0 ? m_scene.floor.across : m_scene.floor.up;
    painter.setPen(mutedColor(palette));
    for (const Tick& tick : factorTicks(range, edge.length() / 46, m_scene.choices[axis], m_scene.isWhole[axis])) {
        const QPointF foot = edge.pointAt(range.shareOf(tick.value));
        const double half = QFontMetricsF(painter.font()).horizontalAdvance(tick.label) / 2;
        painter.drawLine(foot, foot + 3 * outward);
        paintText(painter, foot + (11 + half * std::abs(outward.x())) * outward, Qt::AlignCenter, tick.label);
    }
    painter.setPen(palette.text().color());
    paintTurnedText(painter, edge.center() + (29 + 26 * std::abs(outward.x())) * outward,
                    std::atan(edge.dy() / edge.dx()) * 180 / std::numbers::pi, m_scene.titles[axis],
                    std::max(edge.length(), 140.0));
}

void SurfaceView::paintBody(QPainter& painter, const Projection& projection, const QPalette& palette) const {
    const Grid& grid = m_scene.backdrop.grid;
    const Viewport& floor = m_scene.floor;
    const auto depthOf = [&](QPointF at) {
        return projection.depth(floor.across.shareOf(at.x()), floor.up.shareOf(at.y()));
    };
    const auto placed = [&](QPointF at, double z) {
        return projection(floor.across.shareOf(at.x()), floor.up.shareOf(at.y()), m_heights.shareOf(z));
    };
    // A surface over a plane hides only what is farther along the floor, so painting from the back is exact.
    constexpr int stride = 2;
    struct Facet {
        double depth;
        QPolygonF corners;
        double height;
    };
    std::vector<Facet> facets;
    for (int row = 0; row + stride < grid.size; row += stride) {
        for (int column = 0; column + stride < grid.size; column += stride) {
            Facet facet{depthOf(grid.node(column + stride / 2, row + stride / 2)), {}, 0};
            for (const QPoint corner : {QPoint(0, 0), {stride, 0}, {stride, stride}, {0, stride}}) {
                const double z = grid.at(column + corner.x(), row + corner.y());
                facet.corners << placed(grid.node(column + corner.x(), row + corner.y()), z);
                facet.height += z / 4;
            }
            if (std::isfinite(facet.height))
                facets.push_back(std::move(facet));
        }
    }
    std::ranges::sort(facets, std::greater(), &Facet::depth);

    const auto paintPoints = [&](double opacity, const auto& isChosen) {
        painter.setOpacity(opacity);
        for (const Observed& point : m_scene.points) {
            const QPointF at(point.x, point.y);
            const double fitted = grid.valueAt(at);
            if (!isChosen(point.z < fitted))
                continue;
            painter.setPen(QPen(translucent(palette.text().color(), 0.5), 1));
            if (m_scene.hasStems)
                painter.drawLine(placed(at, point.z), placed(at, std::isfinite(fitted) ? fitted : m_heights.low));
            paintMarkers(painter, {placed(at, point.z)},
                         {.color = violationColor, .isFaint = m_scene.points.size() > 60}, palette);
        }
    };
    for (const Facet& facet : facets) {
        const QColor color = mixedColor(m_scene.backdrop.colorAt(m_scene.backdrop.range.shareOf(facet.height), palette),
                                        palette.base().color(), 0.15);
        painter.setPen(QPen(color.darker(118), 0.8));
        painter.setBrush(color);
        painter.drawPolygon(facet.corners);
    }
    // Points under the surface shine through it.
    paintPoints(0.4, [](bool isUnder) { return isUnder; });
    paintPoints(1, [](bool isUnder) { return !isUnder; });
}

const SurfaceView::Observed* SurfaceView::pointAt(QPointF position) const {
    const auto distance = [&](const Observed& point) { return QLineF(positionOf(point), position).length(); };
    const auto nearest = std::ranges::min_element(m_scene.points, {}, distance);
    return nearest != m_scene.points.end() && distance(*nearest) < 10 ? &*nearest : nullptr;
}

int SurfaceView::idAt(QPointF position) const {
    const Observed* point = pointAt(position);
    return point ? point->id : -1;
}

QString SurfaceView::describeAt(QPointF position) const {
    const Observed* point = pointAt(position);
    if (!point)
        return Tr::tr("Drag to turn the surface. Points under it are pale.");
    return QString("%1: %2\n%3: %4\n%5: %6")
        .arg(m_scene.titles[0], formatNumber(point->x), m_scene.titles[1], formatNumber(point->y), m_scene.titles[2],
             formatNumber(point->z));
}

Sheet SurfaceView::sheet() const {
    Sheet sheet;
    sheet.addHeading({Tr::tr("Series"), m_scene.titles[0], m_scene.titles[1], m_scene.titles[2]});
    for (const Observed& point : m_scene.points)
        sheet.add({Tr::tr("Observed"), point.x, point.y, point.z});
    const Grid& grid = m_scene.backdrop.grid;
    for (int i = 0; i < grid.size * grid.size; ++i) {
        const QPointF node = grid.node(i % grid.size, i / grid.size);
        sheet.add({Tr::tr("Surface"), node.x(), node.y(), grid.at(i % grid.size, i / grid.size)});
    }
    return sheet;
}

void SurfaceView::zoom(double factor, QPointF /*around*/) {
    m_camera.zoom = std::clamp(m_camera.zoom * factor, 0.5, 4.0);
    update();
}

void SurfaceView::shift(QPointF delta) {
    m_camera.turn += delta.x() / 120;
    m_camera.tilt = std::clamp(m_camera.tilt + delta.y() / 160, 0.05, 1.45);
    update();
}

void SurfaceView::resetView() {
    m_camera = {};
    update();
}

} // namespace ridgeline
