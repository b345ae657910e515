#pragma once

#include "core/plot/Plot.h"
#include "widgets/plots/Figure.h"

#include <memory>

namespace ridgeline {

struct Backdrop;
struct PlotLayout;
struct Viewport;

/// Shows a Plot with Qt Charts, with tooltips, zoom, and export as PNG, SVG and CSV.
class PlotView : public Figure {
    Q_OBJECT
public:
    explicit PlotView(QWidget* parent = nullptr);
    ~PlotView() override;

    /// The zoom stays while the axes keep their titles.
    void setPlot(Plot plot);
    /// With contours and the like under the series.
    void setPlot(Plot plot, Backdrop backdrop);
    const Plot& plot() const;
    const Backdrop& backdrop() const;
    /// A line across the plot at this x; NaN for none.
    void setCursorAt(double x);

    const PlotLayout& arrangement() const;
    bool isZoomed() const;
    /// In the widget.
    QPointF positionOf(double x, double y) const;
    void resetView() override;

signals:
    /// By the user's zooming or panning.
    void viewportChanged();
    void resized();

protected:
    Sheet sheet() const override;
    void paintFigure(QPainter& painter, const QPalette& palette) const override;
    QString describeAt(QPointF position) const override;
    int idAt(QPointF position) const override;
    void zoom(double factor, QPointF around) override;
    void shift(QPointF delta) override;
    void zoomTo(const QRectF& area) override;

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void setZoom(const std::optional<Viewport>& viewport);
    void arrange();

    struct Private;
    std::unique_ptr<Private> d;
};

} // namespace ridgeline
