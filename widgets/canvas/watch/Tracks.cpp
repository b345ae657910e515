#include "widgets/canvas/watch/Tracks.h"

#include "widgets/paint/diagram/Painting.h"
#include "widgets/paint/plot/Colors.h"

#include <numbers>

namespace ridgeline {

void paintVehicles(QPainter& painter, const QRectF& room, const QStringList& places,
                   const std::vector<TraceEvent::Mover>& vehicles, const QPalette& palette) {
    const double pitch = room.width() / static_cast<double>(std::max<qsizetype>(places.size(), 1)),
                 road = room.top() + 10;
    const auto xOf = [&](double place) { return room.left() + (place - 0.5) * pitch; };
    painter.setPen(QPen(edgeColor(palette), 1));
    painter.drawLine(QLineF(xOf(1), road, room.right() - pitch / 2, road));
    painter.setFont(drawingFont(captionPixels - 3));
    for (double place = 1; const QString& name : places) {
        const double x = xOf(place++);
        painter.setPen(QPen(edgeColor(palette), 1));
        painter.drawLine(QLineF(x, road - 9, x, road + 9));
        painter.setPen(palette.text().color());
        if (QRectF line(x - pitch / 2, road + 8, pitch, lineHeight); pitch >= 14)
            paintLines(painter, line, {QFontMetricsF(painter.font()).elidedText(name, Qt::ElideRight, pitch)},
                       Qt::AlignHCenter);
    }
    painter.setPen(QPen(seriesColor(2, palette), 1.2));
    for (const TraceEvent::Mover& vehicle : vehicles) {
        // They keep to the right, and stand on the middle line.
        const double lane = vehicle.to > vehicle.from ? 5 : vehicle.to < vehicle.from ? -5 : 0;
        const double x = xOf(std::lerp(vehicle.from, vehicle.to, std::clamp(vehicle.position, 0.0, 1.0)));
        painter.setBrush(vehicle.isLoaded ? QBrush(seriesColor(2, palette)) : palette.base());
        painter.drawRoundedRect(QRectF(x - 5, road + lane - 3, 10, 6), 1.5, 1.5);
    }
}

void paintBelt(QPainter& painter, const QRectF& room, double length, bool isLoop,
               const std::vector<TraceEvent::Mover>& items, const QPalette& palette) {
    const QRectF way = room.adjusted(5, 5, -5, -5);
    const double bend = way.height(), straight = way.width() - bend, turn = std::numbers::pi * bend / 2;
    const double whole = isLoop ? 2 * (straight + turn) : way.width();
    const auto pointAt = [&](double along) {
        if (!isLoop)
            return QPointF(way.left() + std::clamp(along, 0.0, whole), way.center().y());
        along -= whole * std::floor(along / whole);
        const double side = along < whole / 2 ? 1 : -1, rest = std::fmod(along, whole / 2),
                     angle = std::max(0.0, rest - straight) / (bend / 2);
        return way.center() + side * QPointF(std::min(rest, straight) - straight / 2 + bend / 2 * std::sin(angle),
                                             -bend / 2 * std::cos(angle));
    };
    const auto stroke = [&](double from, double to, const QPen& pen) {
        QPolygonF points;
        for (int i = 0, count = 1 + static_cast<int>((to - from) / 3); i <= count; ++i)
            points << pointAt(std::lerp(from, to, static_cast<double>(i) / count));
        painter.setPen(pen);
        painter.drawPolyline(points);
    };
    stroke(0, whole, QPen(tintOf(palette.text().color(), 0.14, palette), 9, Qt::SolidLine, Qt::FlatCap));
    for (const TraceEvent::Mover& item : items) {
        const double front = item.position / length * whole, size = item.size / length * whole;
        stroke(front - std::max(size - 0.8, 1.0), front,
               QPen(seriesColor(item.speed > 0 ? 2 : 3, palette), 7, Qt::SolidLine, Qt::FlatCap));
    }
}

} // namespace ridgeline
