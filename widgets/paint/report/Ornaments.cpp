#include "widgets/paint/report/Ornaments.h"

#include <QPainter>

namespace ridgeline {

QColor toneColor(Tone tone, const QPalette& palette) {
    switch (tone) {
    case Tone::Good:
        return goodColor(palette);
    case Tone::Caution:
        return warningColor(palette);
    case Tone::Bad:
        return errorColor(palette);
    case Tone::Neutral:
        break;
    }
    return seriesColor(0, palette);
}

QColor toneTextColor(Tone tone, const QPalette& palette) {
    return tone == Tone::Neutral ? palette.color(QPalette::Text) : toneColor(tone, palette);
}

void paintToneMark(QPainter& painter, const QRectF& rect, Tone tone, const QPalette& palette) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(rect.center());
    painter.scale(rect.width() / 24, rect.width() / 24);
    painter.setPen(Qt::NoPen);
    painter.setBrush(toneColor(tone, palette));
    painter.drawEllipse(QPointF(), 11.5, 11.5);
    painter.setBrush(palette.base());
    if (tone == Tone::Caution || tone == Tone::Neutral)
        painter.drawEllipse(QPointF(0, tone == Tone::Caution ? 5.5 : -5.5), 1.7, 1.7);
    painter.setPen(QPen(palette.base(), 2.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(Qt::NoBrush);
    if (tone == Tone::Good)
        painter.drawPolyline(QPolygonF({{-5, 0.5}, {-1.5, 4}, {5, -3.5}}));
    else if (tone == Tone::Bad)
        painter.drawLines(QList<QLineF>{{-4, -4, 4, 4}, {-4, 4, 4, -4}});
    else
        painter.drawLine(tone == Tone::Caution ? QLineF(0, -6, 0, 1) : QLineF(0, -1, 0, 6));
    painter.restore();
}

void paintGauge(QPainter& painter, const QRectF& rect, const Gauge& gauge, const QPalette& palette) {
    if (std::isnan(gauge.from) || std::isnan(gauge.to))
        return;
    constexpr double radius = 4;
    const QRectF track(rect.left() + radius + 1, rect.center().y() - radius, rect.width() - 2 * radius - 2, 2 * radius);
    const auto at = [&](double share) {
        return QPointF(track.left() + std::clamp(share, 0.0, 1.0) * track.width(), track.center().y());
    };
    const QColor color = seriesColor(gauge.isStressed ? 1 : 0, palette);
    const bool isRange = !std::isnan(gauge.mark);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(tintOf(palette.color(QPalette::Text), 0.1, palette));
    painter.drawRoundedRect(track, 3, 3);
    painter.setBrush(isRange ? tintOf(color, 0.5, palette) : color);
    painter.drawRoundedRect(QRectF(at(gauge.from) - QPointF(0, radius), at(gauge.to) + QPointF(0, radius)), 3, 3);
    if (isRange) {
        painter.setBrush(color);
        painter.drawEllipse(at(gauge.mark), radius - 0.5, radius - 0.5);
        painter.setPen(QPen(mutedColor(palette), 1.2));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(at(gauge.start), radius + 0.5, radius + 0.5);
    }
    painter.restore();
}

} // namespace ridgeline
