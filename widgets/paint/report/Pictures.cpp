#include "widgets/paint/report/Pictures.h"

#include "core/base/Error.h"
#include "core/io/Files.h"
#include "widgets/paint/diagram/Diagram.h"
#include "widgets/paint/plot/Colors.h"
#include "widgets/paint/plot/FactorPlane.h"
#include "widgets/paint/plot/PlotPainter.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>

namespace ridgeline {

namespace {

Picture pictureOf(const QSizeF& size, const QString& description,
                  const std::function<void(QPainter&, const QRectF&)>& paint) {
    return {size, description, [size, paint](QPainter& painter) {
                painter.save();
                painter.setFont(reportFont(10));
                paint(painter, QRectF(QPointF(), size));
                painter.restore();
            }};
}

} // namespace

QFont reportFont(int pixels, bool isBold) {
    QFont font;
    font.setPixelSize(pixels);
    font.setBold(isBold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

std::vector<Picture> picturesOf(const Block& block, const std::shared_ptr<const Run>& run) {
    std::vector<Picture> pictures;
    if (const auto* row = std::get_if<block::Plots>(&block)) {
        const QSizeF size =
            row->isWide ? QSizeF(reportWidth, row->isLow ? 190 : 270) : QSizeF(reportWidth / 2 - 6, 215);
        for (const Plot& plot : row->plots)
            pictures.push_back(
                pictureOf(size, Tr::tr("%1 against %2").arg(plot.yTitle, plot.xTitle),
                          [plot](QPainter& painter, const QRectF& rect) { paintPlot(painter, rect, plot); }));
    } else if (const auto* diagram = std::get_if<block::Diagram>(&block)) {
        const QSizeF natural = diagramSize(run->project, diagram->unitType);
        if (!natural.isEmpty())
            pictures.push_back(pictureOf(
                natural * std::min({0.8, reportWidth / natural.width(), 820 / natural.height()}),
                Tr::tr("Diagram of the model"), [run, type = diagram->unitType](QPainter& painter, const QRectF& rect) {
                    paintDiagram(painter, rect, run->project, lightPalette(), type);
                }));
    } else if (std::holds_alternative<block::FactorPlane>(block)) {
        pictures.push_back(
            pictureOf({reportWidth, run->project.factors.size() > 1 ? 400.0 : 270.0}, Tr::tr("The simulated designs"),
                      [run](QPainter& painter, const QRectF& rect) { paintFactorPlane(painter, rect, *run); }));
    }
    return pictures;
}

QImage logoImage(const QByteArray& content) {
    constexpr QSize largest(720, 200);
    QBuffer buffer;
    buffer.setData(content);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    if (reader.format().startsWith("svg"))
        reader.setScaledSize(reader.size().scaled(largest, Qt::KeepAspectRatio));
    const QImage image = reader.read();
    return image.width() > largest.width() || image.height() > largest.height()
               ? image.scaled(largest, Qt::KeepAspectRatio, Qt::SmoothTransformation)
               : image;
}

QByteArray readLogo(const QString& path) {
    QByteArray content = readFile(path);
    if (logoImage(content).isNull())
        throw InputError(path, Tr::tr("This is no picture that can be read. A logo may be PNG, JPEG or SVG."));
    return content;
}

} // namespace ridgeline
