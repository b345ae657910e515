#include "widgets/paint/plot/Marks.h"

#include "core/base/Text.h"
#include "core/plot/Contours.h"
#include "widgets/paint/plot/Colors.h"

#include <QPainter>
#include <cmath>
#include <numbers>

namespace ridgeline {
namespace {

using Marker = Series::Marker;

/// In a square of side 1 around the origin; empty for a round marker.
QPolygonF markerOutline(Marker marker) {
    QPolygonF outline;
    switch (marker) {
    case Marker::Square:
        return QPolygonF(QRectF(-0.5, -0.5, 1, 1));
    case Marker::Diamond:
        return QPolygonF({{0, -0.5}, {0.5, 0}, {0, 0.5}, {-0.5, 0}});
    case Marker::Triangle:
        return QPolygonF({{0, -0.5}, {0.5, 0.5}, {-0.5, 0.5}});
    case Marker::Star:
        for (int i = 0; i < 10; ++i)
            outline << (i % 2 == 0 ? 0.5 : 0.22) *
                           QPointF(std::sin(i * std::numbers::pi / 5), -std::cos(i * std::numbers::pi / 5));
        return outline;
    default:
        return outline;
    }
}

} // namespace

QPen linePen(const Series& series, const QPalette& palette) {
    const bool isDashed = series.style == Series::Style::Dashed;
    return {translucent(series.color == inkColor ? palette.text().color() : seriesColor(series.color, palette),
                        !series.isFaint    ? 1
                        : series.color < 0 ? 0.55
                                           : 0.75),
            isDashed || series.isFaint ? 1.3 : 2, isDashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin};
}

double markerSize(const Series& series) {
    const double size = series.marker == Marker::Star       ? 17
                        : series.marker == Marker::Diamond  ? 12
                        : series.marker == Marker::Triangle ? 10
                        : series.marker == Marker::Circle   ? 9
                                                            : 8;
    return series.isFaint ? std::round(0.78 * size) : size;
}

QPen markerPen(const Series& series, const QPalette& palette) {
    if (series.marker == Marker::Ring || series.marker == Marker::Cross)
        return {linePen(series, palette).color(), series.isFaint ? 1.2 : 1.7};
    if (series.isFaint)
        return {translucent(palette.base().color(), 0.7), 0.7};
    return {series.marker == Marker::Star ? palette.text() : palette.base(), 1};
}

QBrush markerBrush(const Series& series, const QPalette& palette) {
    return series.marker == Marker::Ring ? QColor(Qt::transparent) : linePen(series, palette).color();
}

void paintMarkers(QPainter& painter, const QList<QPointF>& centres, const Series& series, const QPalette& palette) {
    painter.setPen(markerPen(series, palette));
    painter.setBrush(markerBrush(series, palette));
    const double size = markerSize(series);
    const QPolygonF outline = QTransform::fromScale(size, size).map(markerOutline(series.marker));
    for (const QPointF centre : centres) {
        if (series.marker == Marker::Cross) {
            for (const QPointF arm : {QPointF(size, size) * 0.42, QPointF(size, -size) * 0.42})
                painter.drawLine(centre - arm, centre + arm);
        } else if (outline.isEmpty()) {
            painter.drawEllipse(centre, size / 2, size / 2);
        } else {
            painter.drawPolygon(outline.translated(centre));
        }
    }
}

void paintHalo(QPainter& painter, QPointF centre, const QPalette& palette) {
    painter.setPen(QPen(palette.text(), 1.8));
    painter.setBrush(translucent(palette.base().color(), 0.6));
    painter.drawEllipse(centre, 9, 9);
}

void paintCard(QPainter& painter, const QRectF& rect, const QPalette& palette, bool hasFocus) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(hasFocus ? translucent(palette.highlight().color(), 0.6)
                            : translucent(palette.text().color(), 0.16));
    painter.setBrush(palette.base());
    painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    painter.restore();
}

QFont figureFont(const QFont& base, bool isTitle) {
    QFont font(base.families());
    font.setPixelSize(isTitle ? 12 : 11);
    font.setBold(isTitle);
    return font;
}

void paintText(QPainter& painter, QPointF anchor, Qt::Alignment alignment, const QString& text, double width) {
    const QFontMetricsF metrics(painter.font());
    const QString shown =
        metrics.horizontalAdvance(text) > width ? metrics.elidedText(text, Qt::ElideRight, width) : text;
    const double left = alignment & Qt::AlignLeft ? 0 : alignment & Qt::AlignRight ? 1 : 0.5;
    const double top = alignment & Qt::AlignTop ? 0 : alignment & Qt::AlignBottom ? 1 : 0.5;
    painter.drawText(
        anchor + QPointF(-left * metrics.horizontalAdvance(shown), metrics.ascent() - top * metrics.height()), shown);
}

void paintTurnedText(QPainter& painter, QPointF anchor, double degrees, const QString& text, double width) {
    painter.save();
    painter.translate(anchor);
    painter.rotate(degrees);
    paintText(painter, {}, Qt::AlignCenter, text, width);
    painter.restore();
}

std::vector<Tick> axisTicks(AxisRange range, double count, const QStringList& names) {
    std::vector<Tick> ticks;
    if (!names.isEmpty()) {
        const auto stride =
            static_cast<qsizetype>(std::clamp(std::ceil(range.span() / std::max(count, 1.0)), 1.0, 1e6));
        for (qsizetype i = 0; i < names.size(); i += stride) {
            if (range.contains(static_cast<double>(i)))
                ticks.push_back({static_cast<double>(i), names[i]});
        }
        return ticks;
    }
    std::vector<double> values = roundValues(range, count);
    if (values.size() < 2)
        values = roundValues(range, 2 * std::max(count, 2.5));
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    const int digits = static_cast<int>(std::clamp(std::log10(size / range.span()) + 4, 4.0, 15.0));
    for (const double value : values)
        ticks.push_back({value, formatNumber(value, digits)});
    return ticks;
}

std::vector<Tick> clockTicks(AxisRange range, const ClockScale& clock, double width, const QFontMetricsF& metrics) {
    double step = clock.roundStep(range.span() * 40 / std::max(width, 40.0));
    const auto isCrowded = [&] {
        return metrics.horizontalAdvance(clock.label(std::floor(range.high / step) * step, step)) + 14 >
               width * step / range.span();
    };
    while (step < range.span() && isCrowded())
        step = clock.roundStep(1.01 * step);
    std::vector<Tick> ticks;
    const double first = std::ceil(range.low / step - 1e-9);
    for (int i = 0; i < 200 && (first + i) * step <= range.high + 1e-9 * step; ++i)
        ticks.push_back({(first + i) * step, clock.label((first + i) * step + 0.0, step)});
    return ticks;
}

} // namespace ridgeline
