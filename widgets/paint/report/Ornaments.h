#pragma once

#include "core/report/FindingTables.h"
#include "widgets/paint/plot/Colors.h"

class QPainter;

/// The small pictures that the Results page and the reports share.
namespace ridgeline {

/// Neutral is the colour scale's first colour.
QColor toneColor(Tone tone, const QPalette& palette);
/// The same, but neutral is plain text.
QColor toneTextColor(Tone tone, const QPalette& palette);

/// A disc with a tick, an exclamation mark, a cross or an i, so that colour is never the only sign.
void paintToneMark(QPainter& painter, const QRectF& rect, Tone tone, const QPalette& palette);
void paintGauge(QPainter& painter, const QRectF& rect, const Gauge& gauge, const QPalette& palette);

} // namespace ridgeline
