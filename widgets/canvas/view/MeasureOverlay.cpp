#include "widgets/canvas/view/Overlays.h"

#include "widgets/paint/diagram/Painting.h"

namespace ridgeline {
namespace {

void paintChip(QPainter& painter, const Drawing::Box& box, const QString& path, const Measures& measures,
               const QColor& gaugeColor, const QPalette& palette) {
    const QRectF room = box.shape.measures.translated(box.centre);
    QRectF line(room.left(), room.top() + 2, room.width(), lineHeight);
    painter.setFont(drawingFont(captionPixels - 1));
    for (const QString& word : box.glyph->look.shown) {
        const QString output = path + '.' + word, value = measures.text(output);
        // Where nobody ever waits, the flow says more than two zeros.
        const double mean = measures.find(output).value_or(Estimate()).mean;
        if (std::isnan(mean) || (mean == 0 && box.item.isInChain() && word != "throughput") ||
            line.bottom() > room.bottom())
            continue;
        if (word == "utilization")
            paintGauge(painter, line, mean, gaugeColor, palette);
        QRectF text = line.adjusted(5, 0, -5, 0);
        const bool isRound = box.glyph->look.isCircle();
        painter.setPen(mixedColor(palette.text().color(), seriesColor(0, palette), word == "utilization" ? 0 : 0.6));
        paintLines(painter, text, {isRound ? value : chain::measureLabel(word) + ' ' + value},
                   box.item.isInChain() ? Qt::AlignHCenter : Qt::AlignLeft);
        line.translate(0, lineHeight);
    }
}

/// A unit also gets `text` as a tag.
void markBox(QPainter& painter, const Drawing::Box& box, const QString& text, const QColor& color,
             const QPalette& palette) {
    painter.strokePath(outlineOf(box.glyph, box.body()), QPen(color, 2.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (box.item.isInChain())
        return;
    const double width = textWidth(text, captionPixels - 1, true) + 10;
    QRectF tag(box.body().right() - width - 8, box.body().top() - 10, width, lineHeight);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawRoundedRect(tag, 7, 7);
    painter.setPen(palette.base().color());
    painter.setFont(drawingFont(captionPixels - 1, true));
    paintLines(painter, tag, {text}, Qt::AlignHCenter);
}

void paintChainMeasures(QPainter& painter, const Drawing::Frame& frame, const QString& path, const Measures& measures,
                        const QPalette& palette) {
    QRectF line = frame.headingRect().adjusted(textWidth(frame.heading, titlePixels, true) + 30, 2, -14, 0);
    QString text;
    for (const char* word : {"turnaround", "population", "throughput"})
        if (measures.find(path + '.' + word).value_or(Estimate()).mean > 0) {
            const QString value = measures.text(path + '.' + word);
            const QString longer = text + (text.isEmpty() ? "" : "   ·   ") + chain::measureLabel(word) + ' ' + value;
            if (textWidth(longer, captionPixels - 1) <= line.width())
                text = longer;
        }
    painter.setFont(drawingFont(captionPixels - 1));
    painter.setPen(mixedColor(palette.text().color(), seriesColor(0, palette), 0.6));
    paintLines(painter, line, {text}, Qt::AlignLeft);
}

} // namespace

void paintGauge(QPainter& painter, const QRectF& line, double share, const QColor& color, const QPalette& palette) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(tintOf(palette.text().color(), 0.09, palette));
    painter.drawRoundedRect(line, 3, 3);
    if (!(share > 0))
        return;
    painter.setBrush(tintOf(color, 0.42, palette));
    painter.drawRoundedRect(QRectF(line.topLeft(), QSizeF(line.width() * std::min(share, 1.0), line.height())), 3, 3);
}

void paintMeasures(QPainter& painter, const Drawing& drawing, const QRectF& visible, const CanvasState& state,
                   const QPalette& palette) {
    const Measures& measures = state.measures();
    if (measures.isEmpty())
        return;
    for (const Drawing::Frame& frame : drawing.frames)
        if (frame.item && frame.headingRect().intersects(visible))
            paintChainMeasures(painter, frame, state.measurePath(*frame.item), measures, palette);
    for (const Drawing::Box& box : drawing.boxes) {
        if (box.shape.measures.isNull() || !box.extent().adjusted(-12, -12, 12, 12).intersects(visible))
            continue;
        const Item& unit = box.unit ? drawing.boxes[*box.unit].item : box.item;
        const QString unitPath = unit.isInChain() ? QString() : state.measurePath(unit);
        const bool isBottleneck = !unitPath.isEmpty() && isWithin(measures.bottleneck(), unitPath);
        const bool isOverloaded = measures.isOverloaded(state.measurePath(unit));
        const QColor color = isOverloaded ? errorColor(palette) : seriesColor(isBottleneck ? 3 : 0, palette);
        paintChip(painter, box, state.measurePath(box.item), measures, color, palette);
        if (isOverloaded)
            markBox(painter, box, Tr::tr("Overloaded"), color, palette);
        else if (isBottleneck)
            markBox(painter, box, measures.isBottleneckClear() ? Tr::tr("Bottleneck") : Tr::tr("Bottleneck?"), color,
                    palette);
    }
}

} // namespace ridgeline
