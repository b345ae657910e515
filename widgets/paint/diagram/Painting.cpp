#include "widgets/paint/diagram/Painting.h"

#include <QGuiApplication>

namespace ridgeline {
namespace {

using GlyphFigure = chain::Look::Figure;

QColor glyphColor(Glyph glyph, const QPalette& palette) {
    using enum chain::Look::Hue;
    const chain::Look::Hue hue = glyph->look.hue;
    if (hue == Neutral)
        return tintOf(palette.text().color(), 0.72, palette);
    return hue == Start ? goodColor(palette)
                        : seriesColor(hue == Work    ? 0
                                      : hue == Time  ? 1
                                      : hue == Batch ? 2
                                                     : 4,
                                      palette);
}

QPen roundPen(const QColor& color, double width, Qt::PenStyle style = Qt::SolidLine) {
    return {color, width, style, Qt::RoundCap, Qt::RoundJoin};
}

/// A small picture of what a unit or an activity does, 24 wide around the origin.
void paintEmblem(QPainter& painter, Glyph glyph, const QColor& color) {
    painter.setPen(roundPen(color, 1.6));
    for (const auto& [form, at] : glyph->look.emblem) {
        using Stroke = chain::Look::Stroke;
        painter.setBrush(form == Stroke::Disc ? QBrush(color) : Qt::NoBrush);
        if (form == Stroke::Line) {
            QPolygonF points;
            for (std::size_t i = 0; i + 1 < at.size(); i += 2)
                points << QPointF(at[i], at[i + 1]);
            painter.drawPolyline(points);
        } else if (form == Stroke::Ring || form == Stroke::Disc) {
            painter.drawEllipse(QPointF(at[0], at[1]), at[2], at[2]);
        } else if (form == Stroke::Block) {
            painter.fillRect(QRectF(at[0], at[1], at[2], at[3]), color);
        } else {
            painter.drawRoundedRect(QRectF(at[0], at[1], at[2], at[3]), 3, 3);
        }
    }
}

void paintBody(QPainter& painter, Glyph glyph, const QRectF& body, const QPalette& palette) {
    const QColor color = glyphColor(glyph, palette), base = palette.base().color();
    const QColor tint = mixedColor(base, color, isDark(palette) ? 0.24 : 0.13);
    painter.setPen(roundPen(color, 1.4));
    painter.setBrush(glyph->look.figure == GlyphFigure::Fork || glyph->look.figure == GlyphFigure::Join ? color : tint);
    if (glyph->look.isCard()) {
        painter.setPen(
            roundPen(mixedColor(base, color, 0.7), 1.2, glyph == externalGlyph() ? Qt::DashLine : Qt::SolidLine));
        painter.setBrush(base);
        if (glyph->look.figure == GlyphFigure::Stack)
            painter.drawPath(outlineOf(glyph, body.translated(3, -3)));
    } else if (glyph == noteGlyph()) {
        painter.setPen(roundPen(mixedColor(base, color, 0.5), 1));
    }
    painter.drawPath(outlineOf(glyph, body));

    const QPointF centre = body.center();
    const double radius = body.width() / 2;
    if (glyph->look.figure == GlyphFigure::Source || glyph->look.figure == GlyphFigure::Entry) {
        painter.setBrush(glyph->look.figure == GlyphFigure::Source ? color : base);
        painter.drawEllipse(centre, radius * 0.3, radius * 0.3);
    } else if (glyph->look.figure == GlyphFigure::Sink) {
        const double arm = radius * 0.7;
        painter.drawLine(centre + QPointF(-arm, -arm), centre + QPointF(arm, arm));
        painter.drawLine(centre + QPointF(-arm, arm), centre + QPointF(arm, -arm));
    }
}

QColor captionColor(const QPalette& palette) {
    return tintOf(palette.text().color(), 0.8, palette);
}

QColor frameColor(const QPalette& palette) {
    return tintOf(palette.text().color(), 0.03, palette);
}

void paintFrame(QPainter& painter, const Drawing::Frame& frame, const QPalette& palette) {
    painter.setPen(QPen(tintOf(palette.text().color(), 0.14, palette), 1));
    painter.setBrush(frameColor(palette));
    painter.drawRoundedRect(frame.rect, 8, 8);
    painter.setFont(drawingFont(titlePixels, true));
    painter.setPen(mutedColor(palette));
    QRectF line = frame.headingRect().adjusted(14, 2, -14, 0);
    paintLines(painter, line, {frame.heading}, Qt::AlignLeft);
}

void paintOutlines(QPainter& painter, const Drawing& drawing, const QRectF& visible, const QPalette& palette) {
    for (const Drawing::Frame& frame : drawing.frames)
        painter.fillRect(frame.rect & visible, frameColor(palette));
    painter.setPen(QPen(edgeColor(palette), 0));
    for (const Drawing::Edge& edge : drawing.edges)
        if (edge.extent().intersects(visible))
            painter.drawPolyline(edge.points);
    std::map<Glyph, QColor> colors;
    for (const Drawing::Box& box : drawing.boxes) {
        if (!box.body().intersects(visible))
            continue;
        if (!colors.contains(box.glyph))
            colors[box.glyph] = tintOf(glyphColor(box.glyph, palette), 0.65, palette);
        painter.fillRect(box.body(), colors[box.glyph]);
    }
}

void paintGlyphIcon(Glyph glyph, QPainter* painter, const QRect& rect, QIcon::Mode mode) {
    const QPalette palette = QGuiApplication::palette();
    const QColor color = glyphColor(glyph, palette);
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setOpacity(mode == QIcon::Disabled ? 0.4 : 1);
    painter->translate(QRectF(rect).center());
    const double scale = std::min(rect.width(), rect.height()) / 26.0;
    painter->scale(scale, scale);
    if (glyph->look.isCard()) {
        paintEmblem(*painter, glyph, mode == QIcon::Selected ? palette.color(QPalette::HighlightedText) : color);
    } else if (glyph->look.isBar()) {
        const double side = glyph->look.figure == GlyphFigure::Join ? -11 : 11;
        painter->setPen(roundPen(color, 1.4));
        painter->drawLines(QList<QLineF>{{-side, 0, 0, 0}, {0, -6, side, -6}, {0, 6, side, 6}});
        paintBody(*painter, glyph, {-3, -10, 6, 20}, palette);
    } else if (glyph->look.isCircle() || glyph == noteGlyph()) {
        paintBody(*painter, glyph, {-10, -10, 20, 20}, palette);
        painter->setPen(roundPen(color, 1.3));
        if (glyph == noteGlyph())
            painter->drawLines(QList<QLineF>{{-6, -4, 3, -4}, {-6, 0.5, 6, 0.5}, {-6, 5, 6, 5}});
    } else {
        paintBody(*painter, glyph, {-12, -9, 24, 18}, palette);
        painter->translate(-1.5, 0);
        painter->scale(0.66, 0.66);
        paintEmblem(*painter, glyph, color);
    }
}

} // namespace

QFont drawingFont(int pixels, bool isBold) {
    QFont font = QGuiApplication::font();
    font.setPixelSize(pixels);
    font.setBold(isBold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QColor edgeColor(const QPalette& palette) {
    return tintOf(palette.text().color(), 0.55, palette);
}

QPainterPath outlineOf(Glyph glyph, const QRectF& body) {
    QPainterPath path;
    const double corner = std::min(12.0, body.width() / 4);
    if (glyph->look.isCircle()) {
        path.addEllipse(body);
    } else if (glyph->look.isBar() || glyph->look.isCard()) {
        path.addRoundedRect(body, corner / 2, corner / 2);
    } else if (glyph == noteGlyph()) {
        path.addPolygon(QPolygonF({body.topLeft(), body.topRight() - QPointF(corner, 0),
                                   body.topRight() + QPointF(0, corner), body.bottomRight(), body.bottomLeft()}));
    } else {
        path.addPolygon(
            QPolygonF({body.topLeft(), body.topRight() - QPointF(corner, 0), QPointF(body.right(), body.center().y()),
                       body.bottomRight() - QPointF(corner, 0), body.bottomLeft()}));
    }
    path.closeSubpath();
    return path;
}

QIcon glyphIcon(Glyph glyph) {
    return paintedIcon(std::bind_front(paintGlyphIcon, glyph));
}

void paintLines(QPainter& painter, QRectF& line, const QStringList& lines, Qt::Alignment alignment) {
    const QFontMetricsF metrics(painter.font());
    for (const QString& text : lines) {
        const double squeeze = std::min(1.0, (line.width() + 6) / metrics.horizontalAdvance(text));
        const QTransform before = painter.transform();
        painter.translate(alignment == Qt::AlignLeft ? line.left() : line.center().x(), line.center().y());
        painter.scale(squeeze, 1);
        const double left = alignment == Qt::AlignLeft ? 0 : -metrics.horizontalAdvance(text) / 2;
        painter.drawText(QPointF(left, captionPixels * 0.36), text);
        painter.setTransform(before);
        line.translate(0, lineHeight);
    }
}

void paintBox(QPainter& painter, const Drawing::Box& box, const QPalette& palette) {
    paintBody(painter, box.glyph, box.body(), palette);
    if (box.glyph->look.isCard()) {
        painter.save();
        painter.translate(box.body().left() + 22, box.centre.y());
        paintEmblem(painter, box.glyph, glyphColor(box.glyph, palette));
        painter.restore();
    }
    const Qt::Alignment alignment =
        box.glyph->look.isCard() || box.glyph == noteGlyph() ? Qt::AlignLeft : Qt::AlignHCenter;
    QRectF line = box.shape.text.translated(box.centre);
    line.setHeight(lineHeight);
    painter.setFont(drawingFont(titlePixels, true));
    painter.setPen(palette.text().color());
    paintLines(painter, line, box.shape.title, alignment);
    painter.setFont(drawingFont(captionPixels));
    painter.setPen(captionColor(palette));
    paintLines(painter, line, box.shape.caption, alignment);
}

void paintEdge(QPainter& painter, const Drawing::Edge& edge, const QColor& color, double width,
               const QPalette& palette) {
    const QPolygonF& points = edge.points;
    if (points.size() < 2)
        return;
    QPainterPath path(points.first());
    for (qsizetype i = 1; i + 1 < points.size(); ++i) {
        const QLineF back(points[i], points[i - 1]), on(points[i], points[i + 1]);
        const double radius = std::min({6.0, back.length() / 2, on.length() / 2});
        path.lineTo(back.pointAt(radius / back.length()));
        path.quadTo(points[i], on.pointAt(radius / on.length()));
    }
    const QPointF tip = points.last();
    path.lineTo(tip - QPointF(4, 0));
    painter.strokePath(path, roundPen(color, width, edge.isTimeout ? Qt::DashLine : Qt::SolidLine));
    if (edge.to) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(color);
        painter.drawPolygon(QPolygonF({tip, tip + QPointF(-9, -4), tip + QPointF(-9, 4)}));
    } else {
        painter.setPen(roundPen(color, width));
        painter.setBrush(palette.base());
        painter.drawEllipse(tip, 4, 4);
    }
    if (edge.label.isEmpty())
        return;
    painter.setPen(Qt::NoPen);
    painter.setBrush(frameColor(palette));
    painter.drawRoundedRect(edge.labelRect, 4, 4);
    painter.setFont(drawingFont(captionPixels));
    painter.setPen(captionColor(palette));
    QRectF line(edge.labelRect.topLeft() + QPointF(2, 1), QSizeF(edge.labelRect.width() - 4, lineHeight));
    paintLines(painter, line, edge.label, Qt::AlignHCenter);
}

void paintDrawing(QPainter& painter, const Drawing& drawing, const QRectF& visible, const QPalette& palette,
                  bool withDetails) {
    painter.setRenderHint(QPainter::Antialiasing, withDetails);
    if (!withDetails) {
        paintOutlines(painter, drawing, visible, palette);
        return;
    }
    for (const Drawing::Frame& frame : drawing.frames)
        if (frame.rect.adjusted(-1, -1, 1, 1).intersects(visible))
            paintFrame(painter, frame, palette);
    // Edges with a label come last, so that no line runs through its text.
    for (const bool hasLabel : {false, true})
        for (const Drawing::Edge& edge : drawing.edges)
            if (edge.label.isEmpty() != hasLabel && edge.extent().intersects(visible))
                paintEdge(painter, edge, edgeColor(palette), 1.4, palette);
    for (const Drawing::Box& box : drawing.boxes)
        if (box.extent().adjusted(-5, -5, 5, 5).intersects(visible))
            paintBox(painter, box, palette);
}

} // namespace ridgeline
