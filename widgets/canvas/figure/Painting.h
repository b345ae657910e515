#pragma once

#include "widgets/canvas/figure/Figure.h"

#include <QIcon>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

namespace ridgeline {

/// Below this scale text cannot be read, and the canvas draws only plain shapes.
inline constexpr double leastDetailedScale = 0.3;

/// `share` of `color` in `ground`.
QColor blended(const QColor& ground, const QColor& color, double share);
QFont figureFont(int pixels, bool isBold = false);
QColor edgeColor(const QPalette& palette);
QPainterPath outlineOf(Glyph glyph, const QRectF& body);
/// In the colours that the application has when it is shown.
QIcon glyphIcon(Glyph glyph);

void paintBox(QPainter& painter, const Figure::Box& box, const QPalette& palette);
void paintEdge(QPainter& painter, const Figure::Edge& edge, const QColor& color, double width, const QPalette& palette);
/// What of `figure` touches `visible`. Without details, as quickly as can be.
void paintFigure(QPainter& painter, const Figure& figure, const QRectF& visible, const QPalette& palette,
                 bool withDetails = true);

} // namespace ridgeline
