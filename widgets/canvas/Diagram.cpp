#include "widgets/canvas/Diagram.h"

#include "widgets/canvas/figure/Painting.h"

namespace ridgeline {
namespace {

QRectF paperOf(const Figure& figure) {
    return figure.frames.empty() ? QRectF() : figure.bounds().adjusted(-2, -2, 2, 2);
}

Figure diagramOf(const Project& project, const QString& unitType) {
    return project.model.kind == ModelKind::ProcessChain ? figureOf(project, unitTypeIndex(project, unitType))
                                                         : Figure();
}

} // namespace

QSizeF diagramSize(const Project& project, const QString& unitType) {
    return paperOf(diagramOf(project, unitType)).size();
}

void paintDiagram(QPainter& painter, const QRectF& rect, const Project& project, const QPalette& palette,
                  const QString& unitType) {
    const Figure figure = diagramOf(project, unitType);
    const QRectF paper = paperOf(figure);
    if (paper.isEmpty())
        return;
    const double scale = std::min(rect.width() / paper.width(), rect.height() / paper.height());
    painter.save();
    painter.translate(rect.center());
    painter.scale(scale, scale);
    painter.translate(-paper.center());
    paintFigure(painter, figure, paper, palette);
    painter.restore();
}

} // namespace ridgeline
