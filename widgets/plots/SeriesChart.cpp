#include "widgets/plots/SeriesChart.h"

#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

namespace ridgeline {
namespace {

QScatterSeries::MarkerShape chartShape(Series::Marker marker) {
    switch (marker) {
    case Series::Marker::Square:
        return QScatterSeries::MarkerShapeRectangle;
    case Series::Marker::Diamond:
        return QScatterSeries::MarkerShapeRotatedRectangle;
    case Series::Marker::Triangle:
        return QScatterSeries::MarkerShapeTriangle;
    case Series::Marker::Star:
        return QScatterSeries::MarkerShapeStar;
    default:
        return QScatterSeries::MarkerShapeCircle;
    }
}

} // namespace

SeriesChart::SeriesChart(QWidget* parent)
    : m_view(new QChartView(parent)), m_across(new QValueAxis), m_up(new QValueAxis) {
    m_view->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_view->setFocusPolicy(Qt::NoFocus);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setBackgroundRole(QPalette::NoRole);
    m_view->viewport()->setAutoFillBackground(false);
    m_view->setRenderHint(QPainter::Antialiasing);
    m_view->setViewportUpdateMode(QGraphicsView::NoViewportUpdate);
    m_view->scene()->setItemIndexMethod(QGraphicsScene::NoIndex);

    QChart* chart = m_view->chart();
    chart->setBackgroundVisible(false);
    chart->legend()->hide();
    chart->setMargins({});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->addAxis(m_across, Qt::AlignBottom);
    chart->addAxis(m_up, Qt::AlignLeft);
    for (QValueAxis* axis : {m_across, m_up}) {
        axis->setTickCount(2);
        axis->hide();
    }
}

bool SeriesChart::canShow(const Series& series, const Thinned& points) {
    return series.style != Series::Style::Band && series.style != Series::Style::Bars && !points.isCloud &&
           series.marker != Series::Marker::Cross;
}

void SeriesChart::show(const Plot& plot, const std::vector<Thinned>& points, const PlotLayout& layout,
                       const QPalette& palette) {
    QChart* chart = m_view->chart();
    m_view->setGeometry(layout.whole.toRect());
    chart->setPlotArea(layout.area);
    m_across->setRange(layout.view.across.low, layout.view.across.high);
    m_up->setRange(layout.view.up.low, layout.view.up.high);
    m_up->setReverse(layout.isHorizontal);

    std::size_t used = 0;
    const auto dropFrom = [this](std::size_t first) {
        for (; m_series.size() > first; m_series.pop_back()) {
            m_view->chart()->removeSeries(m_series.back());
            delete m_series.back();
        }
    };
    for (std::size_t i = 0; i < plot.series.size(); ++i) {
        const Series& series = plot.series[i];
        if (!canShow(series, points[i]) || points[i].positions.isEmpty())
            continue;
        const bool isPoints = series.style == Series::Style::Points;
        // Series are stacked in the order in which they were added.
        if (used < m_series.size() && isPoints != (m_series[used]->type() == QAbstractSeries::SeriesTypeScatter))
            dropFrom(used);
        if (used == m_series.size()) {
            m_series.push_back(isPoints ? static_cast<QXYSeries*>(new QScatterSeries) : new QLineSeries);
            chart->addSeries(m_series.back());
            m_series.back()->attachAxis(m_across);
            m_series.back()->attachAxis(m_up);
        }
        QXYSeries* shown = m_series[used++];
        shown->setPen(isPoints ? markerPen(series, palette) : linePen(series, palette));
        if (auto* scatter = qobject_cast<QScatterSeries*>(shown)) {
            scatter->setMarkerShape(chartShape(series.marker));
            scatter->setMarkerSize(markerSize(series));
            scatter->setBrush(markerBrush(series, palette));
        }
        shown->replace(points[i].values);
    }
    dropFrom(used);
}

} // namespace ridgeline
