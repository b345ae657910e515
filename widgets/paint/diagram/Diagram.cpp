#include "widgets/paint/diagram/Diagram.h"

#include "widgets/paint/diagram/Painting.h"

namespace ridgeline {
namespace {

QRectF paperOf(const Drawing& drawing) {
    return drawing.frames.empty() ? QRectF() : drawing.bounds().adjusted(-2, -2, 2, 2);
}

Drawing diagramOf(const Project& project, const QString& unitType) {
    return project.model.kind == ModelKind::ProcessChain ? drawingOf(project, unitTypeIndex(project, unitType))
                                                         : Drawing();
}

} // namespace

QSizeF diagramSize(const Project& project, const QString& unitType) {
    return paperOf(diagramOf(project, unitType)).size();
}

void paintDiagram(QPainter& painter, const QRectF& rect, const Project& project, const QPalette& palette,
                  const QString& unitType) {
    const Drawing drawing = diagramOf(project, unitType);
    const QRectF paper = paperOf(drawing);
    if (paper.isEmpty())
        return;
    const double scale = std::min(rect.width() / paper.width(), rect.height() / paper.height());
    painter.save();
    painter.translate(rect.center());
    painter.scale(scale, scale);
    painter.translate(-paper.center());
    paintDrawing(painter, drawing, paper, palette);
    painter.restore();
}

} // namespace ridgeline
