#include "widgets/canvas/view/Commands.h"

#include "core/io/ProjectFile.h"
#include "widgets/canvas/view/Overlays.h"
#include "widgets/paint/diagram/Painting.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace ridgeline {

void savePicture(const CanvasState& state, const QString& path) {
    if (state.drawing().frames.empty())
        throw Error(Tr::tr("There is nothing on the canvas yet."));
    const QRectF paper = state.drawing().bounds().adjusted(-12, -12, 12, 12);
    const QPalette palette = lightPalette();
    const auto paintOn = [&](QPaintDevice& device, double scale) {
        QPainter painter(&device);
        painter.scale(scale, scale);
        painter.translate(-paper.topLeft());
        painter.fillRect(paper, palette.base());
        paintDrawing(painter, state.drawing(), paper, palette);
        paintMeasures(painter, state.drawing(), paper, state, palette);
    };

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(96);
        svg.setSize(paper.size().toSize());
        svg.setViewBox(QRectF({}, paper.size()));
        svg.setTitle(state.project().title().toHtmlEscaped());
        svg.setDescription({});
        paintOn(svg, 1);
    } else if (suffix == "pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setTitle(state.project().title());
        pdf.setResolution(96);
        pdf.setPageSize(QPageSize(paper.size() * 72 / 96, QPageSize::Point, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintOn(pdf, 1);
    } else if (suffix == "png") {
        // Twice the screen's resolution, where that stays within 8,000 pixels a side.
        const double scale = std::min(2.0, 8000 / std::max(paper.width(), paper.height()));
        QImage image((paper.size() * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
        image.fill(palette.base().color());
        paintOn(image, scale);
        image.save(&buffer, "PNG");
    } else {
        throw Error(Tr::tr("The name of a picture must end in .svg, .png or .pdf."));
    }
    exportFile(path, buffer.data());
}

} // namespace ridgeline
