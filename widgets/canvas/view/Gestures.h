#pragma once

#include "widgets/canvas/view/Commands.h"

class QPainter;
class QPalette;

namespace ridgeline {

/// One drag of the mouse. It changes the document only when it finishes. Points are the drawing's.
class Gesture {
public:
    virtual ~Gesture() = default;
    /// Returns what must be painted again; none for everything.
    virtual std::optional<QRectF> move(const QPointF& point, Qt::KeyboardModifiers modifiers) = 0;
    virtual void finish() = 0;
    virtual void paint(QPainter& painter, const QPalette& palette) const = 0;
    /// What to show in place of the state's drawing; may be null.
    virtual const Drawing* preview() const { return nullptr; }
};

/// Drags the selection by `held`. A loose element that ends on an edge is inserted there.
std::unique_ptr<Gesture> moveGesture(CanvasState& state, const Item& held, const QPointF& start);
/// Adds to the selection what a rectangle touches.
std::unique_ptr<Gesture> bandGesture(CanvasState& state, const QPointF& start);
/// Leads `edge` to where it ends. Where that is on nothing, `endedOnNothing` gets the spot for a new element.
std::unique_ptr<Gesture> connectGesture(CanvasState& state, const Item& edge,
                                        std::function<void(const Spot&)> endedOnNothing);
/// Shows where `part` would go, and gives that spot to `dropped`.
std::unique_ptr<Gesture> placeGesture(CanvasState& state, const PaletteEntry& part,
                                      std::function<void(const Spot&)> dropped);

/// A glow around a box.
void paintHalo(QPainter& painter, const Drawing::Box& box, QColor color, bool isDashed = false);

} // namespace ridgeline
