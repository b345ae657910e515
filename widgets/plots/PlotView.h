#pragma once

#include "core/report/Plot.h"

#include <QWidget>
#include <memory>

namespace ridgeline {

/// Shows a Plot with Qt Charts, with tooltips, zoom, and export as PNG, SVG and CSV.
class PlotView : public QWidget {
    Q_OBJECT
public:
    explicit PlotView(QWidget* parent = nullptr);
    ~PlotView() override;

    void setPlot(Plot plot);
    const Plot& plot() const;
    /// Marks the points with this id; -1 for none.
    void setSelected(int id);

signals:
    void pointClicked(int id);

private:
    struct Private;
    std::unique_ptr<Private> d;
};

/// As vector graphics in light colours, for paper. Text is sized for a `rect` in screen pixels.
void paintPlot(QPainter& painter, const QRectF& rect, const Plot& plot);

} // namespace ridgeline
