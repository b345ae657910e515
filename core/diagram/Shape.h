#pragma once

#include "core/chain/Edges.h"

#include <QRectF>

/// How much room things take on the canvas, and what is written on them. Widths of text are estimated for a wide
/// typeface, so that a layout is the same on every machine.
namespace ridgeline {

inline constexpr double gridStep = 10;
inline constexpr int titlePixels = 12;
inline constexpr int captionPixels = 11;
inline constexpr double lineHeight = 14;

/// Rectangles are relative to the position.
struct Shape {
    QRectF body;
    /// Holds the title's lines, then the caption's; inside the body or beside it.
    QRectF text;
    /// Kept free for simulated measures; may be null.
    QRectF measures;
    QStringList title, caption;

    QRectF extent() const { return body | text | measures; }
};

Shape shapeOf(const Element& element);
/// A field that is just a factor or a parameter of `project` is shown by its numbers.
Shape shapeOf(const Unit& unit, const Project& project);
Shape shapeOf(const Note& note);
Shape externalShape(const QString& name);

/// What is written on an edge, such as a case's condition.
QStringList exitLabel(const Element& element, const Exit& exit);
QSizeF labelSize(const QStringList& lines);
/// "Jobs", or for a service "Service: serve (work)".
QString chainHeading(const Chain& chain, bool isService);

double textWidth(const QString& text, int pixels, bool isBold = false);
double onGrid(double coordinate);

} // namespace ridgeline
