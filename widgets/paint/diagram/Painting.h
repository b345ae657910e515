#pragma once

#include "widgets/paint/diagram/Drawing.h"
#include "widgets/paint/plot/Colors.h"

#include <QPainter>
#include <QPainterPath>

namespace ridgeline {

/// Below this scale text cannot be read, and the canvas draws only plain shapes.
inline constexpr double leastDetailedScale = 0.3;

QFont drawingFont(int pixels, bool isBold = false);
QColor edgeColor(const QPalette& palette);
QPainterPath outlineOf(Glyph glyph, const QRectF& body);
/// In the colours that the application has when it is shown.
QIcon glyphIcon(Glyph glyph);

/// Moves `line` down past them. A line that is wider than the layout expected is narrowed, never cut.
void paintLines(QPainter& painter, QRectF& line, const QStringList& lines, Qt::Alignment alignment);
void paintBox(QPainter& painter, const Drawing::Box& box, const QPalette& palette);
void paintEdge(QPainter& painter, const Drawing::Edge& edge, const QColor& color, double width,
               const QPalette& palette);
/// What of `drawing` touches `visible`. Without details, as quickly as can be.
void paintDrawing(QPainter& painter, const Drawing& drawing, const QRectF& visible, const QPalette& palette,
                  bool withDetails = true);

} // namespace ridgeline
