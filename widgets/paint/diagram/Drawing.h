#pragma once

#include "core/diagram/Layout.h"

#include <QPolygonF>
#include <map>

namespace ridgeline {

/// What a thing is drawn as: the kind of an element or a unit, or one of these two.
using Glyph = const chain::Kind*;
Glyph externalGlyph();
Glyph noteGlyph();
inline Glyph moduleGlyph() {
    return &chain::unitKind({});
}

/// The geometry of one level, as plain values. It knows nothing of painting or of the mouse.
struct Drawing {
    struct Box : Placed {
        Glyph glyph = nullptr;
        /// For a call, the box of its unit.
        std::optional<std::size_t> unit;

        QPointF outPort() const { return centre + QPointF(shape.body.right(), 0); }
        bool hasOutPort() const { return item.kind == Item::Kind::Element && figure() != chain::Look::Figure::Sink; }
        chain::Look::Figure figure() const { return glyph->look.figure; }
    };
    struct Edge {
        Item item;
        std::size_t from = 0;
        /// None for an open end.
        std::optional<std::size_t> to;
        bool isTimeout = false;
        QStringList label;
        QRectF labelRect;
        QPolygonF points;

        QRectF extent() const { return points.boundingRect().adjusted(-8, -8, 8, 8) | labelRect; }
    };
    struct Frame {
        /// None for the frame of the units.
        std::optional<Item> item;
        QRectF rect;
        QString heading;

        QRectF headingRect() const { return {rect.topLeft(), QSizeF(rect.width(), frameHeadingHeight)}; }
    };

    std::vector<Box> boxes;
    std::vector<Edge> edges;
    std::vector<Frame> frames;
    std::map<Item, std::size_t> boxIndices;

    QRectF bounds() const;
    /// Null where `item` has none.
    const Box* box(const Item& item) const;
    const Edge* edge(const Item& item) const;
    QRectF extentOf(const Item& item) const;

    /// The topmost box within `reach` of `point`.
    const Box* boxAt(const QPointF& point, double reach = 0) const;
    /// The nearest edge within `reach`, but for those that `skip` tells.
    const Edge* edgeAt(const QPointF& point, double reach, const std::function<bool(const Edge&)>& skip = {}) const;
    /// A box, an edge, or a chain by its heading.
    std::optional<Item> itemAt(const QPointF& point, double reach) const;
};

/// 0 inside `rect`.
double distanceTo(const QRectF& rect, const QPointF& point);

/// `withMeasures` leaves room for them under the units.
Drawing drawingOf(const Project& project, int type, bool withMeasures = false);
/// Gives each edge that `which` marks a right-angled way around the boxes, and a place for its label.
void routeEdges(Drawing& drawing, const std::vector<bool>& which);

} // namespace ridgeline
