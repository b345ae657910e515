#pragma once

#include "core/optimize/Run.h"

class QPainter;
class QRectF;

namespace ridgeline {

/// The whole search over its first two factors, on the last fitted surface; with one factor, the curve. As vector
/// graphics in light colours, on any thread. It paints nothing for a project without factors.
void paintFactorPlane(QPainter& painter, const QRectF& rect, const Run& run);

} // namespace ridgeline
