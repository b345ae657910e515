#pragma once

#include "widgets/paint/plot/PlotLayout.h"

namespace ridgeline {

/// Paints a plot with nothing but QPainter, so on any thread and any device.
class PlotPainter {
public:
    PlotPainter(QPainter& painter, const Plot& plot, const Backdrop& backdrop, const PlotLayout& layout,
                const QPalette& palette);
    ~PlotPainter();
    Q_DISABLE_COPY_MOVE(PlotPainter)

    /// Everything but lines and markers: the backdrop, the axes, the legend, bands, bars and error bars.
    void paintGround();
    void paintSeries(const Series& series, const Thinned& points);
    /// The ground and every series.
    void paintAll();

private:
    void paintShades();
    void paintGrid();
    void paintBackdrop();
    void paintLabels();
    void paintTitles();
    void paintLegend();
    void paintColorBar();
    void paintBand(const Series& series);
    void paintBars(const Series& series);
    void paintErrorBars(const Series& series);
    void paintUpright(double x, const QString& text);
    QPointF clamped(QPointF position) const;

    QPainter& m_painter;
    const Plot& m_plot;
    const Backdrop& m_backdrop;
    const PlotLayout& m_layout;
    const QPalette& m_palette;
};

/// As vector graphics in light colours, for paper. Text is sized for a `rect` in screen pixels. On any thread.
void paintPlot(QPainter& painter, const QRectF& rect, const Plot& plot, const Backdrop& backdrop = {});

} // namespace ridgeline
