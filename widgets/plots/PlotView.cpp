#include "widgets/plots/PlotView.h"

#include "core/base/Text.h"
#include "widgets/paint/plot/PlotPainter.h"

#include <QEvent>
#include <QPainter>
#include <cmath>

namespace ridgeline {
namespace {

struct Hit {
    const Series* series = nullptr;
    std::size_t index = 0;

    int id() const { return series && index < series->ids.size() ? series->ids[index] : -1; }
};

/// Markers win over lines and bars, and of two at one place the later.
Hit hitAt(const Plot& plot, const PlotLayout& layout, QPointF position) {
    Hit hit;
    double least = 14;
    for (const Series& series : plot.series) {
        const bool isBars = series.style == Series::Style::Bars;
        const double half = isBars ? barWidth(plot, series) / 2 : 0;
        for (std::size_t i = 0; i < series.x.size() && i < series.y.size(); ++i) {
            double distance = QLineF(layout.position(series.x[i], series.baseAt(i) + series.y[i]), position).length();
            if (isBars && QRectF(layout.position(series.x[i] - half, series.baseAt(i)),
                                 layout.position(series.x[i] + half, series.baseAt(i) + series.y[i]))
                              .normalized()
                              .contains(position))
                distance = 0;
            distance += series.style != Series::Style::Points ? 5 : series.ids.empty() ? 2 : 0;
            // A band comes before its line, and has more to tell.
            if (distance < least || (distance == least && series.style == Series::Style::Points)) {
                least = distance;
                hit = {&series, i};
            }
        }
    }
    return hit;
}

QString coordinateText(double value, const QStringList& names) {
    return names.value(std::isfinite(value) && !names.isEmpty() ? qRound(value) : -1, formatNumber(value, 5));
}

QString labelled(const QString& title, const QString& value) {
    return title.isEmpty() ? value : title + ": " + value;
}

bool isResolvable(AxisRange range) {
    return range.span() > 1e-10 * std::max({std::abs(range.low), std::abs(range.high), 1e-2}) && range.span() < 1e100;
}

} // namespace

void PlotView::setPlot(Plot plot, Backdrop backdrop) {
    m_backdrop = std::move(backdrop);
    if (plot.xTitle != m_plot.xTitle || plot.yTitle != m_plot.yTitle)
        m_zoom.reset();
    m_plot = std::move(plot);
    m_full = fullViewport(m_plot);
    if (!m_plot.title.isEmpty())
        setAccessibleName(m_plot.title);
    arrange();
}

void PlotView::setCursorAt(double x) {
    m_cursor = x;
    update();
}

void PlotView::arrange() {
    m_layout = PlotLayout(m_plot, m_backdrop, m_zoom.value_or(m_full), rect(), font());
    m_points.clear();
    if (!isVisible())
        return;
    for (const Series& series : m_plot.series) {
        const bool isGround = series.style == Series::Style::Band || series.style == Series::Style::Bars;
        m_points.push_back(isGround ? Thinned{} : thinned(series, m_layout));
    }
    m_chart.show(m_plot, m_points, m_layout, palette());
    update();
}

bool PlotView::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::Resize || type == QEvent::Show || type == QEvent::PaletteChange || type == QEvent::FontChange)
        arrange();
    if (type == QEvent::Resize)
        emit resized();
    return Figure::event(event);
}

void PlotView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintCard(painter, rect(), palette(), hasFocus());
    PlotPainter plotPainter(painter, m_plot, m_backdrop, m_layout, palette());
    plotPainter.paintGround();
    for (std::size_t i = 0; i < m_points.size(); ++i) {
        if (!m_points[i].positions.isEmpty() && !SeriesChart::canShow(m_plot.series[i], m_points[i]))
            plotPainter.paintSeries(m_plot.series[i], m_points[i]);
    }
    const QRectF& area = m_layout.area;
    if (m_layout.view.across.contains(m_cursor)) {
        const double x = positionOf(m_cursor, 0).x();
        painter.setPen(QPen(mutedColor(palette()), 1, Qt::DashLine));
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
    }
    for (const Series& series : m_plot.series) {
        for (std::size_t i = 0; selected() >= 0 && i < series.ids.size(); ++i) {
            if (series.ids[i] != selected())
                continue;
            if (const QPointF position = positionOf(series.x[i], series.y[i]); area.contains(position)) {
                paintHalo(painter, position, palette());
                paintMarkers(painter, {position}, series, palette());
            }
        }
    }
    paintDrag(painter);
}

void PlotView::paintFigure(QPainter& painter, const QPalette& palette) const {
    PlotPainter(painter, m_plot, m_backdrop, m_layout, palette).paintAll();
}

QString PlotView::describeAt(QPointF position) const {
    const Plot& plot = m_plot;
    const Hit hit = hitAt(plot, m_layout, position);
    QStringList lines;
    if (const Series* series = hit.series) {
        const std::size_t i = hit.index;
        lines << series->name
              << labelled(plot.xTitle, plot.clock ? plot.clock->label(series->x[i], m_full.across.span() / 200)
                                                  : coordinateText(series->x[i], plot.categories))
              << labelled(plot.yTitle, coordinateText(series->y[i], plot.yCategories));
        if (i < series->low.size() && i < series->high.size() && series->low[i] < series->high[i])
            lines << Tr::tr("Interval: %1 to %2").arg(formatNumber(series->low[i]), formatNumber(series->high[i]));
    } else if (const QPointF at = m_layout.valueAt(position);
               m_layout.area.contains(position) && std::isfinite(m_backdrop.grid.valueAt(at))) {
        lines << labelled(plot.xTitle, coordinateText(at.x(), plot.categories))
              << labelled(plot.yTitle, coordinateText(at.y(), plot.yCategories))
              << labelled(m_backdrop.title, formatNumber(m_backdrop.grid.valueAt(at)));
    }
    lines.removeAll(QString());
    return lines.join('\n');
}

int PlotView::idAt(QPointF position) const {
    return hitAt(m_plot, m_layout, position).id();
}

Sheet PlotView::sheet() const {
    const Plot& plot = m_plot;
    const auto cell = [](const std::vector<double>& values, std::size_t i,
                         const QStringList& names = {}) -> Sheet::Cell {
        if (i >= values.size())
            return noData;
        return names.isEmpty() ? Sheet::Cell(values[i]) : coordinateText(values[i], names);
    };
    const Grid& grid = m_backdrop.grid;
    QStringList headings{Tr::tr("Series"), plot.xTitle, plot.yTitle, Tr::tr("Low", "end of an interval"),
                         Tr::tr("High", "end of an interval")};
    if (grid.size > 0)
        headings << m_backdrop.title;
    Sheet sheet;
    sheet.addHeading(headings);
    for (const Series& series : plot.series) {
        for (std::size_t i = 0; i < series.x.size(); ++i) {
            sheet.add({series.name, cell(series.x, i, plot.categories), cell(series.y, i, plot.yCategories),
                       cell(series.low, i), cell(series.high, i)});
            sheet.rows.back().cells.resize(static_cast<std::size_t>(headings.size()), noData);
        }
    }
    for (int i = 0; i < grid.size * grid.size; ++i) {
        const QPointF node = grid.node(i % grid.size, i / grid.size);
        sheet.add({Tr::tr("Surface"), node.x(), node.y(), noData, noData, grid.at(i % grid.size, i / grid.size)});
    }
    return sheet;
}

void PlotView::setZoom(const std::optional<Viewport>& viewport) {
    if (viewport == m_zoom || (viewport && !(isResolvable(viewport->across) && isResolvable(viewport->up))))
        return;
    m_zoom = viewport;
    arrange();
    emit viewportChanged();
}

void PlotView::resetView() {
    setZoom({});
}

void PlotView::zoomTo(const QRectF& area) {
    if (area.width() < 4 || area.height() < 4)
        return;
    const QRectF values = QRectF(m_layout.valueAt(area.topLeft()), m_layout.valueAt(area.bottomRight())).normalized();
    setZoom(Viewport{{values.left(), values.right()}, {values.top(), values.bottom()}});
}

void PlotView::zoom(double factor, QPointF around) {
    const QRectF& area = m_layout.area;
    zoomTo({around + (area.topLeft() - around) / factor, area.size() / factor});
}

void PlotView::shift(QPointF delta) {
    zoomTo(m_layout.area.translated(-delta));
}

} // namespace ridgeline
