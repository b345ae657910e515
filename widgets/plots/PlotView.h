#pragma once

#include "widgets/plots/Figure.h"
#include "widgets/plots/SeriesChart.h"

namespace ridgeline {

/// Shows a Plot with Qt Charts, with tooltips, zoom, and export as PNG, SVG and CSV.
class PlotView : public Figure {
    Q_OBJECT
public:
    using Figure::Figure;

    /// The zoom stays while the axes keep their titles. `backdrop` has contours and the like, to go under the series.
    void setPlot(Plot plot, Backdrop backdrop = {});
    const Plot& plot() const { return m_plot; }
    const Backdrop& backdrop() const { return m_backdrop; }
    /// A line across the plot at this x; NaN for none.
    void setCursorAt(double x);

    const PlotLayout& arrangement() const { return m_layout; }
    bool isZoomed() const { return m_zoom.has_value(); }
    /// In the widget.
    QPointF positionOf(double x, double y) const { return m_layout.position(x, y); }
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

    Plot m_plot;
    Backdrop m_backdrop;
    Viewport m_full;
    std::optional<Viewport> m_zoom;
    PlotLayout m_layout;
    std::vector<Thinned> m_points;
    double m_cursor = noData;
    SeriesChart m_chart{this};
};

} // namespace ridgeline
