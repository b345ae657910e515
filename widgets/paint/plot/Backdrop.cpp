#include "widgets/paint/plot/Backdrop.h"

#include <QPainter>
#include <array>
#include <cmath>

namespace ridgeline {
namespace {

QPainterPath areaAbove(const Grid& grid, double level) {
    QPainterPath path;
    // QPainterPath drops a point that is nearly the last one, which in small units is every point; addPolygon does not.
    for (const Outline& outline : outlinesAbove(grid, level))
        path.addPolygon(QPolygonF(QList<QPointF>(outline.begin(), outline.end())) << outline.front());
    return path;
}

} // namespace

void Backdrop::setSurface(Grid surface) {
    grid = std::move(surface);
    Extent extent;
    extent.include(grid.values);
    if (extent.isEmpty())
        return;
    range = extent.range(0);
    levels = roundValues(range, 16);
    std::erase_if(levels, [this](double level) { return level <= range.low || level >= range.high; });
    areas = {areaAbove(grid, std::numeric_limits<double>::lowest())};
    for (const double level : levels)
        areas.push_back(areaAbove(grid, level));
}

void Backdrop::forbid(const Grid& excess) {
    const QPainterPath area = areaAbove(excess, 0);
    if (area.elementCount() == 0)
        return;
    forbidden.push_back(area);
    // Where the area only meets the edge of the grid, there is no boundary.
    const auto isOnEdge = [&](QPointF point) {
        return std::max(std::abs(excess.x.shareOf(point.x()) - 0.5), std::abs(excess.y.shareOf(point.y()) - 0.5)) >
               0.5 - 1e-6;
    };
    for (const QPolygonF& outline : area.toSubpathPolygons()) {
        bool isOpen = false;
        for (qsizetype i = 1; i < outline.size(); ++i) {
            const bool wasOpen = std::exchange(isOpen, !isOnEdge((outline[i - 1] + outline[i]) / 2));
            if (isOpen && !wasOpen)
                boundaries.emplace_back() << outline[i - 1];
            if (isOpen)
                boundaries.back() << outline[i];
        }
    }
}

QColor Backdrop::colorAt(double share, const QPalette& palette) const {
    // Light marks would drown in the yellow end.
    return scaleColor((isLowBright ? 1 - share : share) * (isDark(palette) ? 0.7 : 1));
}

QColor Backdrop::bandColor(std::size_t index, const QPalette& palette) const {
    const double share = levels.empty() ? 0.5 : static_cast<double>(index) / static_cast<double>(levels.size());
    // Softened, so that the marks on it stand out.
    return mixedColor(colorAt(share, palette), palette.base().color(), isDark(palette) ? 0.2 : 0.36);
}

QColor scaleColor(double share) {
    // Nine even samples of viridis, by van der Walt and Smith (CC0).
    constexpr std::array<QRgb, 9> stops{0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                        0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
    const double position = (std::isnan(share) ? 0 : std::clamp(share, 0.0, 1.0)) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    return mixedColor(stops[below], stops[below + 1], position - static_cast<double>(below));
}

void paintContours(QPainter& painter, const Backdrop& backdrop,
                   const std::function<QPainterPath(const QPainterPath&)>& place, const QPalette& palette) {
    painter.setPen(QPen(translucent(palette.base().color(), 0.45), 0.8));
    for (std::size_t i = 0; i < backdrop.areas.size(); ++i) {
        painter.setBrush(backdrop.bandColor(i, palette));
        painter.drawPath(place(backdrop.areas[i]));
    }
    if (backdrop.trusted && backdrop.hasContours()) {
        const QRectF whole = backdrop.areas.front().boundingRect();
        QPainterPath outside;
        outside.addRect(whole);
        outside.addRect(*backdrop.trusted & whole);
        painter.fillPath(place(outside), translucent(palette.base().color(), 0.45));
    }
}

void paintForbidden(QPainter& painter, const QPainterPath& area, const QPalette& palette) {
    const QColor color = errorColor(palette);
    painter.fillPath(area, translucent(mixedColor(palette.base().color(), color, 0.12), 0.6));
    // Lines cut to the area by hand: pattern brushes print as bitmaps, and Qt's SVG writer drops clipping.
    const QRectF box = area.boundingRect();
    const QList<QPolygonF> outlines = area.toSubpathPolygons();
    constexpr double spacing = 9;
    QList<QLineF> hatching;
    for (int line = 1; line * spacing < box.width() + box.height(); ++line) {
        const double sum = box.left() + box.top() + line * spacing;
        std::vector<double> cuts;
        for (const QPolygonF& outline : outlines) {
            for (qsizetype i = 0; i < outline.size(); ++i) {
                const QPointF a = outline[i];
                const QPointF b = outline[(i + 1) % outline.size()];
                const double fromA = a.x() + a.y() - sum;
                const double fromB = b.x() + b.y() - sum;
                if ((fromA < 0) != (fromB < 0))
                    cuts.push_back(std::lerp(a.x(), b.x(), fromA / (fromA - fromB)));
            }
        }
        std::ranges::sort(cuts);
        for (std::size_t i = 1; i < cuts.size(); i += 2)
            hatching << QLineF(cuts[i - 1], sum - cuts[i - 1], cuts[i], sum - cuts[i]);
    }
    painter.setPen(QPen(translucent(color, 0.35), 0.8));
    painter.drawLines(hatching);
}

} // namespace ridgeline
