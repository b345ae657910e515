// What CanvasView paints, from the grid up.

#include "widgets/canvas/view/CanvasView.h"

#include "widgets/canvas/view/Overlays.h"
#include "widgets/common/Parts.h"
#include "widgets/paint/diagram/Painting.h"

#include <QPaintEvent>

namespace ridgeline {

void CanvasView::paintGrid(QPainter& painter, const QRect& area) const {
    painter.fillRect(area, palette().base());
    const double pitch = 2 * gridStep * m_scale;
    if (pitch < 10)
        return;
    const QPointF first = m_origin + pitch * QPointF(((area.topLeft() - m_origin) / pitch).toPoint());
    QPolygonF dots;
    for (int row = 0; first.y() + row * pitch <= area.bottom() + 1; ++row)
        for (int column = 0; first.x() + column * pitch <= area.right() + 1; ++column)
            dots << first + pitch * QPointF(column, row);
    painter.setPen(tintOf(palette().text().color(), 0.22, palette()));
    painter.drawPoints(dots);
}

void CanvasView::paintSelection(QPainter& painter, const Drawing& drawing, const QRectF& visible) const {
    const QColor color = palette().highlight().color();
    const Items& selection = m_state.selection();
    const auto isSelected = [&](const Item& item) { return std::ranges::binary_search(selection, item); };
    std::set<std::size_t> calledUnits;
    for (const Item& item : selection) {
        if (const Drawing::Edge* edge = drawing.edge(item))
            paintEdge(painter, *edge, color, 2.4, palette());
        if (const Drawing::Box* box = drawing.box(item); box && box->unit)
            calledUnits.insert(*box->unit);
        if (item.kind == Item::Kind::Chain && !m_gesture) {
            painter.setPen(QPen(color, 2));
            painter.setBrush(Qt::NoBrush);
            painter.drawRoundedRect(drawing.extentOf(item), 8, 8);
        }
    }
    for (std::size_t i = 0; i < drawing.boxes.size(); ++i) {
        const Drawing::Box& box = drawing.boxes[i];
        if (!box.body().adjusted(-12, -12, 12, 12).intersects(visible))
            continue;
        if (isSelected(box.item) || calledUnits.contains(i) || (box.unit && isSelected(drawing.boxes[*box.unit].item)))
            paintHalo(painter, box, color, !isSelected(box.item));
        if (box.hasOutPort() && !m_gesture && (m_hovered == box.item || m_state.current() == box.item)) {
            painter.setPen(QPen(palette().base(), 1.5));
            painter.setBrush(color);
            painter.drawEllipse(portCentre(box), portRadius, portRadius);
        }
    }
}

void CanvasView::paintBadges(QPainter& painter, const Drawing& drawing, const QRectF& visible) {
    // Badges keep a size that can be seen, however far out the view is.
    const double radius = std::max(8.0, 4 / m_scale);
    painter.setFont(drawingFont(titlePixels, true));
    for (const auto& [item, found] : problems()) {
        const Drawing::Box* box = drawing.box(item);
        const QPointF centre = !box                       ? drawing.extentOf(item).topLeft()
                               : box->glyph->look.isBar() ? box->body().topLeft() + QPointF(-7, 6)
                                                          : box->body().topLeft();
        QRectF badge(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
        if (!badge.intersects(visible))
            continue;
        painter.setPen(QPen(palette().base(), 1.5));
        painter.setBrush(hasErrors(found) ? errorColor(palette()) : warningColor(palette()));
        painter.drawEllipse(badge);
        paintLines(painter, badge, {hasErrors(found) ? "!" : "?"}, Qt::AlignHCenter);
    }
}

void CanvasView::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    paintGrid(painter, event->rect());
    const Drawing& drawing = m_gesture && m_gesture->preview() ? *m_gesture->preview() : m_state.drawing();
    if (drawing.frames.empty() && !m_gesture) {
        painter.setPen(mutedColor(palette()));
        painter.drawText(rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_state.type() == topLevel ? Tr::tr("Drag a Source here from the palette above, or press S.")
                                                    : Tr::tr("Drag an Entry here from the palette above, or press Y."));
    }
    const QRectF area = QRectF(event->rect()).adjusted(-2, -2, 2, 2);
    const QRectF visible(toDrawing(area.topLeft()), toDrawing(area.bottomRight()));
    const bool withDetails = m_scale >= leastDetailedScale;
    painter.translate(m_origin);
    painter.scale(m_scale, m_scale);
    paintDrawing(painter, drawing, visible, palette(), withDetails);
    paintSelection(painter, drawing, visible);
    if (m_overlay)
        m_overlay(painter, drawing, visible);
    else if (withDetails)
        paintMeasures(painter, drawing, visible, m_state, palette());
    painter.setRenderHint(QPainter::Antialiasing);
    paintBadges(painter, drawing, visible);
    if (m_gesture)
        m_gesture->paint(painter, palette());
}

} // namespace ridgeline
