#include "widgets/paint/plot/PlotPainter.h"

#include "widgets/paint/plot/Clipping.h"
#include "widgets/paint/plot/Colors.h"

#include <QPainter>
#include <cmath>

namespace ridgeline {

PlotPainter::PlotPainter(QPainter& painter, const Plot& plot, const Backdrop& backdrop, const PlotLayout& layout,
                         const QPalette& palette)
    : m_painter(painter), m_plot(plot), m_backdrop(backdrop), m_layout(layout), m_palette(palette) {
    m_painter.save();
    m_painter.setRenderHint(QPainter::Antialiasing);
    m_painter.setFont(figureFont(painter.font()));
}

PlotPainter::~PlotPainter() {
    m_painter.restore();
}

void PlotPainter::paintAll() {
    paintGround();
    for (const Series& series : m_plot.series) {
        if (series.style != Series::Style::Band && series.style != Series::Style::Bars)
            paintSeries(series, thinned(series, m_layout));
    }
}

void PlotPainter::paintGround() {
    paintShades();
    paintGrid();
    paintBackdrop();
    for (const Series& series : m_plot.series) {
        if (series.style == Series::Style::Band)
            paintBand(series);
        else if (series.style == Series::Style::Bars)
            paintBars(series);
    }
    for (const Series& series : m_plot.series) {
        if (series.style == Series::Style::Points || series.style == Series::Style::Bars)
            paintErrorBars(series);
    }
    m_painter.setPen(QPen(translucent(m_palette.text().color(), 0.35), 1));
    m_painter.setBrush(Qt::NoBrush);
    m_painter.drawRect(m_layout.area);
    paintLabels();
    paintTitles();
    paintLegend();
    if (!m_layout.colorBar.isNull())
        paintColorBar();
}

void PlotPainter::paintSeries(const Series& series, const Thinned& points) {
    if (series.style != Series::Style::Points) {
        m_painter.strokePath(clippedPolyline(points.positions, m_layout.area), linePen(series, m_palette));
    } else if (points.isCloud) {
        const QColor color = linePen(series, m_palette).color();
        m_painter.setRenderHint(QPainter::Antialiasing, false);
        for (const QPointF position : points.positions)
            m_painter.fillRect(QRectF(position - QPointF(1.5, 1.5), QSizeF(3, 3)), color);
        m_painter.setRenderHint(QPainter::Antialiasing);
    } else {
        paintMarkers(m_painter, points.positions, series, m_palette);
    }
}

QPointF PlotPainter::clamped(QPointF position) const {
    const QRectF& area = m_layout.area;
    return {std::clamp(position.x(), area.left(), area.right()), std::clamp(position.y(), area.top(), area.bottom())};
}

void PlotPainter::paintShades() {
    const QRectF& area = m_layout.area;
    const QFontMetricsF metrics(m_painter.font());
    m_painter.setPen(mutedColor(m_palette));
    for (const Plot::Shade& shade : m_plot.shades) {
        const double left = clamped(m_layout.position(shade.from, 0)).x(),
                     right = clamped(m_layout.position(shade.to, 0)).x();
        m_painter.fillRect(QRectF(left, area.top(), right - left, area.height()),
                           translucent(m_palette.text().color(), 0.1 * shade.darkness));
        const auto label = std::ranges::find_if(
            shade.labels, [&](const QString& text) { return metrics.horizontalAdvance(text) + 4 < right - left; });
        if (label != shade.labels.end())
            paintText(m_painter, {(left + right) / 2, area.top() + 2}, Qt::AlignHCenter | Qt::AlignTop, *label);
    }
}

void PlotPainter::paintGrid() {
    const QRectF& area = m_layout.area;
    const QTransform transform = m_layout.transform();
    m_painter.setPen(QPen(translucent(m_palette.text().color(), 0.08), 1));
    for (const Tick& tick : m_layout.acrossTicks) {
        const double x = transform.map(QPointF(tick.value, 0)).x();
        m_painter.drawLine(QLineF(x, area.top(), x, area.bottom() + 3));
    }
    for (const Tick& tick : m_layout.upTicks) {
        const double y = transform.map(QPointF(0, tick.value)).y();
        m_painter.drawLine(QLineF(area.left() - 3, y, area.right(), y));
    }
}

void PlotPainter::paintBackdrop() {
    const QTransform transform = m_layout.transform();
    const auto place = [&](const QPainterPath& path) { return clippedArea(transform.map(path), m_layout.area); };
    paintContours(m_painter, m_backdrop, place, m_palette);
    for (const QPainterPath& area : m_backdrop.forbidden)
        paintForbidden(m_painter, place(area), m_palette);
    for (const QPolygonF& boundary : m_backdrop.boundaries)
        m_painter.strokePath(clippedPolyline(transform.map(boundary), m_layout.area), QPen(errorColor(m_palette), 1.8));
    for (const QRectF& region : m_backdrop.trail)
        m_painter.strokePath(clippedPolyline(transform.map(QPolygonF(region)), m_layout.area),
                             QPen(translucent(m_palette.text().color(), 0.22), 1));
}

void PlotPainter::paintUpright(double x, const QString& text) {
    const QRectF& whole = m_layout.whole;
    const double room = whole.height() - (m_plot.title.isEmpty() ? 12 : 34);
    const double half = std::min(QFontMetricsF(m_painter.font()).horizontalAdvance(text), room) / 2;
    paintTurnedText(
        m_painter,
        {x, std::clamp(m_layout.area.center().y(), whole.bottom() - 6 - room + half - 1e-6, whole.bottom() - 6 - half)},
        -90, text, room);
}

void PlotPainter::paintLabels() {
    const QRectF& area = m_layout.area;
    const QRectF& whole = m_layout.whole;
    const QTransform transform = m_layout.transform();
    m_painter.setPen(mutedColor(m_palette));
    const double slot = m_plot.categories.isEmpty() || m_plot.isHorizontal || m_layout.acrossTicks.empty()
                            ? whole.width()
                            : area.width() / static_cast<double>(m_layout.acrossTicks.size()) - 4;
    for (const Tick& tick : m_layout.acrossTicks)
        paintText(m_painter,
                  {std::min(transform.map(QPointF(tick.value, 0)).x(),
                            whole.right() - 2 -
                                std::min(QFontMetricsF(m_painter.font()).horizontalAdvance(tick.label), slot) / 2),
                   area.bottom() + 4},
                  Qt::AlignHCenter | Qt::AlignTop, tick.label, slot);
    for (const Tick& tick : m_layout.upTicks)
        paintText(m_painter, {area.left() - 6, transform.map(QPointF(0, tick.value)).y()}, Qt::AlignRight, tick.label,
                  m_layout.upLabelWidth);
}

void PlotPainter::paintTitles() {
    const QRectF& whole = m_layout.whole;
    m_painter.setPen(m_palette.text().color());
    m_painter.setFont(figureFont(m_painter.font(), true));
    paintText(m_painter, whole.topLeft() + QPointF(10, 7), Qt::AlignLeft | Qt::AlignTop, m_plot.title,
              whole.width() - 40);
    m_painter.setFont(figureFont(m_painter.font()));
    if (m_plot.isBare)
        return;
    const QString& acrossTitle = m_plot.isHorizontal ? m_plot.yTitle : m_plot.xTitle;
    const double half =
        std::min(QFontMetricsF(m_painter.font()).horizontalAdvance(acrossTitle), whole.width() - 12) / 2;
    paintText(m_painter, {std::min(m_layout.area.center().x(), whole.right() - 6 - half), whole.bottom() - 6},
              Qt::AlignHCenter | Qt::AlignBottom, acrossTitle, whole.width() - 12);
    paintUpright(whole.left() + 14, m_plot.isHorizontal ? m_plot.xTitle : m_plot.yTitle);
}

void PlotPainter::paintLegend() {
    for (const PlotLayout::LegendEntry& entry : m_layout.legend) {
        const QRectF swatch(entry.position - QPointF(-1, 5), QSizeF(14, 10));
        if (!entry.series) {
            QPainterPath area;
            area.addRect(swatch);
            paintForbidden(m_painter, area, m_palette);
        } else if (entry.series->style == Series::Style::Points) {
            paintMarkers(m_painter, {swatch.center()}, {.color = entry.series->color, .marker = entry.series->marker},
                         m_palette);
        } else if (entry.series->style == Series::Style::Band || entry.series->style == Series::Style::Bars) {
            m_painter.fillRect(swatch, translucent(seriesColor(entry.series->color, m_palette),
                                                   entry.series->style == Series::Style::Band ? 0.25 : 0.8));
        } else {
            m_painter.setPen(linePen(*entry.series, m_palette));
            m_painter.drawLine(entry.position, entry.position + QPointF(16, 0));
        }
        m_painter.setPen(m_palette.text().color());
        paintText(m_painter, entry.position + QPointF(20, 0), Qt::AlignLeft, entry.name,
                  m_layout.whole.right() - entry.position.x() - 26);
    }
}

void PlotPainter::paintColorBar() {
    const QRectF& bar = m_layout.colorBar;
    const auto heightOf = [&](double value) { return bar.bottom() - m_backdrop.range.shareOf(value) * bar.height(); };
    for (std::size_t i = 0; i < m_backdrop.areas.size(); ++i) {
        QRectF band = bar;
        band.setBottom(i == 0 ? bar.bottom() : heightOf(m_backdrop.levels[i - 1]));
        m_painter.fillRect(band, m_backdrop.bandColor(i, m_palette));
    }
    m_painter.setPen(mutedColor(m_palette));
    for (const Tick& tick : m_layout.colorTicks) {
        m_painter.drawLine(QLineF(bar.right(), heightOf(tick.value), bar.right() + 2, heightOf(tick.value)));
        paintText(m_painter, {bar.right() + 5, heightOf(tick.value)}, Qt::AlignLeft, tick.label);
    }
    m_painter.setPen(m_palette.text().color());
    paintUpright(m_layout.whole.right() - 13, m_backdrop.title);
}

void PlotPainter::paintBand(const Series& series) {
    QPainterPath band;
    const std::size_t count = std::min({series.x.size(), series.low.size(), series.high.size()});
    const std::size_t stride = count / 1500 + 1;
    QList<QPointF> upper;
    QList<QPointF> lower;
    for (std::size_t i = 0; i < count + stride; i += stride) {
        if (i < count && std::isfinite(series.x[i] + series.low[i] + series.high[i])) {
            upper << m_layout.position(series.x[i], series.high[i]);
            lower.prepend(m_layout.position(series.x[i], series.low[i]));
        } else if (!upper.isEmpty()) {
            band.addPolygon(std::exchange(upper, {}) + std::exchange(lower, {}));
        }
    }
    m_painter.fillPath(clippedArea(band, m_layout.area), translucent(seriesColor(series.color, m_palette), 0.2));
}

void PlotPainter::paintBars(const Series& series) {
    constexpr double thickest = 44;
    const double unit = QLineF(m_layout.position(0, 0), m_layout.position(1, 0)).length();
    const double half =
        std::min(barWidth(m_plot, series), m_plot.categories.isEmpty() ? HUGE_VAL : thickest / unit) / 2;
    for (std::size_t i = 0; i < series.x.size(); ++i) {
        if (std::isfinite(series.x[i] + series.y[i]))
            m_painter.fillRect(QRectF(clamped(m_layout.position(series.x[i] - half, series.baseAt(i))),
                                      clamped(m_layout.position(series.x[i] + half, series.baseAt(i) + series.y[i])))
                                   .normalized(),
                               translucent(seriesColor(series.color, m_palette), series.isFaint ? 0.4 : 0.8));
    }
}

void PlotPainter::paintErrorBars(const Series& series) {
    const QPointF cap = m_plot.isHorizontal ? QPointF(0, 3.5) : QPointF(3.5, 0);
    const QPen pen(series.style == Series::Style::Bars ? m_palette.text().color() : linePen(series, m_palette).color(),
                   1.2);
    for (std::size_t i = 0; i < std::min(series.low.size(), series.high.size()); ++i) {
        if (!std::isfinite(series.x[i] + series.low[i] + series.high[i]))
            continue;
        const QPointF low = m_layout.position(series.x[i], series.low[i]);
        const QPointF high = m_layout.position(series.x[i], series.high[i]);
        m_painter.strokePath(clippedPolyline({low - cap, low + cap, low, high, high - cap, high + cap}, m_layout.area),
                             pen);
    }
}

void paintPlot(QPainter& painter, const QRectF& rect, const Plot& plot, const Backdrop& backdrop) {
    const PlotLayout layout(plot, backdrop, fullViewport(plot), rect, painter.font());
    const QPalette palette = lightPalette();
    PlotPainter(painter, plot, backdrop, layout, palette).paintAll();
}

} // namespace ridgeline
