#pragma once

#include "core/chain/engine/TraceEvent.h"

#include <QPainter>
#include <QPalette>

/// What moves, drawn under its unit while a replication is watched.
namespace ridgeline {

/// The places in a row, and each vehicle on its way between two: full where it has a load.
void paintVehicles(QPainter& painter, const QRectF& room, const QStringList& places,
                   const std::vector<TraceEvent::Mover>& vehicles, const QPalette& palette);
/// A line from left to right, or a ring that runs clockwise from its top left, with each item where it is.
void paintBelt(QPainter& painter, const QRectF& room, double length, bool isLoop,
               const std::vector<TraceEvent::Mover>& items, const QPalette& palette);

} // namespace ridgeline
