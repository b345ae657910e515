#pragma once

#include "core/plot/Plot.h"

#include <QPalette>
#include <QPen>

/// How series look, and the lettering that all figures share.
namespace ridgeline {

QPen linePen(const Series& series, const QPalette& palette);
double markerSize(const Series& series);
QPen markerPen(const Series& series, const QPalette& palette);
QBrush markerBrush(const Series& series, const QPalette& palette);
void paintMarkers(QPainter& painter, const QList<QPointF>& centres, const Series& series, const QPalette& palette);
/// The ring around a selected point.
void paintHalo(QPainter& painter, QPointF centre, const QPalette& palette);

/// The background of a figure.
void paintCard(QPainter& painter, const QRectF& rect, const QPalette& palette, bool hasFocus = false);

/// Sized in pixels, so that a figure is laid out alike on the screen and on paper.
QFont figureFont(const QFont& base, bool isTitle = false);
/// One line, with the side of it that `alignment` names at `anchor`, cut to `width`.
void paintText(QPainter& painter, QPointF anchor, Qt::Alignment alignment, const QString& text, double width = 1e6);
/// Centred on `anchor`, and turned clockwise.
void paintTurnedText(QPainter& painter, QPointF anchor, double degrees, const QString& text, double width);

struct Tick {
    double value = 0;
    QString label;
};
/// Round values, or where there are `names` those of 0, 1, ... At most about `count`.
std::vector<Tick> axisTicks(AxisRange range, double count, const QStringList& names = {});
/// Round times, as many as have room along `width`.
std::vector<Tick> clockTicks(AxisRange range, const ClockScale& clock, double width, const QFontMetricsF& metrics);

} // namespace ridgeline
