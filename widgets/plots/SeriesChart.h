#pragma once

#include "widgets/paint/plot/PlotLayout.h"

class QChartView;
class QValueAxis;
class QXYSeries;

namespace ridgeline {

/// A plot's lines and markers, as a transparent Qt Charts view that covers its parent.
class SeriesChart {
public:
    explicit SeriesChart(QWidget* parent);

    /// Qt Charts makes an item of each marker, which is too slow for a cloud, and it has no cross.
    static bool canShow(const Series& series, const Thinned& points);
    /// `points` has an entry for each series.
    void show(const Plot& plot, const std::vector<Thinned>& points, const PlotLayout& layout, const QPalette& palette);

private:
    QChartView* m_view;
    QValueAxis* m_across;
    QValueAxis* m_up;
    std::vector<QXYSeries*> m_series;
};

} // namespace ridgeline
