#include "widgets/plots/run/ParallelView.h"

#include "core/plot/FactorAxes.h"
#include "core/plot/RunPlots.h"
#include "widgets/paint/plot/Backdrop.h"
#include "widgets/paint/plot/Clipping.h"
#include "widgets/paint/plot/PlotLayout.h"

#include <QPainter>
#include <cmath>

namespace ridgeline {

ParallelView::ParallelView(QWidget* parent) : Figure(parent) {
    setAccessibleName(Tr::tr("Parallel coordinates"));
}

void ParallelView::present(const Moment& moment, const RunTrace* trace) {
    m_trace = trace;
    m_count = trace ? moment.evaluationCount : 0;
    m_axes.clear();
    if (!trace)
        return resetView();
    const Run* run = moment.run;
    m_isLowBetter = isLowBetter(run->project, trace->response());
    const Box bounds = moment.extent();
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        const Factor& factor = run->project.factors[i];
        m_axes.push_back({titleWithUnit(factor, factor.unit), factor.values,
                          [trace, i](std::size_t at) { return trace->factor(i)[at]; }, factorRange(factor, bounds, i),
                          takesWholeValues(factor)});
    }
    for (const std::size_t i : trace->criterion().usedResponses()) {
        if (std::cmp_not_equal(i, trace->response()))
            m_axes.push_back({responseTitle(run->project, static_cast<int>(i)), {}, [run, i](std::size_t at) {
                                  return run->evaluations[at].worked() ? run->evaluations[at].responses[i].mean
                                                                       : noData;
                              }});
    }
    m_axes.push_back(
        {responseTitle(run->project, trace->response()), {}, [trace](std::size_t at) { return trace->values()[at]; }});
    for (std::size_t i = bounds.size(); i < m_axes.size(); ++i) {
        Extent extent;
        for (std::size_t at = 0; at < m_count; ++at)
            extent.include(m_axes[i].value(at));
        m_axes[i].range = extent.range(0);
    }
    chooseLines();
}

void ParallelView::chooseLines() {
    std::vector<int> passed;
    for (std::size_t at = 0; at < m_count; ++at) {
        if (std::isfinite(m_trace->values()[at]))
            passed.push_back(static_cast<int>(at));
    }
    for (const Axis& axis : m_axes) {
        if (const auto filter = m_filters.find(axis.title); filter != m_filters.end())
            std::erase_if(passed,
                          [&](int at) { return !filter->second.contains(axis.value(static_cast<std::size_t>(at))); });
    }
    m_lines.clear();
    if (!passed.empty()) {
        const double sign = m_isLowBetter ? -1 : 1;
        const auto merit = [&](int at) {
            const auto index = static_cast<std::size_t>(at);
            return std::pair(m_trace->standings()[index] == Standing::Feasible, sign * m_trace->values()[index]);
        };
        const std::size_t most = std::clamp<std::size_t>(2000 / m_axes.size(), 40, 300);
        const int best = std::ranges::max(passed, {}, merit);
        for (std::size_t i = 0; i < passed.size(); i += (passed.size() - 1) / most + 1)
            m_lines.push_back(passed[i]);
        if (std::ranges::count(m_lines, best) == 0)
            m_lines.push_back(best);
        // The better lie on top.
        std::ranges::sort(m_lines, {}, merit);
    }
    update();
}

QRectF ParallelView::area() const {
    return QRectF(rect()).adjusted(52, 34, -44, -42);
}

QPointF ParallelView::positionOf(std::size_t axis, double value) const {
    const double place = static_cast<double>(axis) / static_cast<double>(std::max<std::size_t>(m_axes.size() - 1, 1));
    const double share = m_axes[axis].range.shareOf(value);
    return area().bottomLeft() +
           QPointF(m_view.shareOf(place) * area().width(), -(std::isfinite(share) ? share : 0) * area().height());
}

QPolygonF ParallelView::lineOf(int evaluation) const {
    QPolygonF line;
    for (std::size_t i = 0; i < m_axes.size(); ++i)
        line << positionOf(i, m_axes[i].value(static_cast<std::size_t>(evaluation)));
    return line;
}

void ParallelView::paintFigure(QPainter& painter, const QPalette& palette) const {
    if (m_axes.empty())
        return;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(figureFont(painter.font()));
    const QRectF room = area().adjusted(-1, -1, 1, 1);
    for (const int evaluation : m_lines) {
        const auto index = static_cast<std::size_t>(evaluation);
        const double height = m_axes.back().range.shareOf(m_trace->values()[index]);
        const double merit = m_isLowBetter ? 1 - height : height;
        const QColor color = m_trace->standings()[index] == Standing::Feasible
                                 ? scaleColor(isDark(palette) ? 0.25 + 0.75 * merit : 0.92 * merit)
                                 : translucent(mutedColor(palette), 0.3);
        // A pen of width 1 is many times faster than a wider one.
        painter.strokePath(clippedPolyline(lineOf(evaluation), room), QPen(color, 1));
    }
    if (selected() >= 0 && std::cmp_less(selected(), m_count)) {
        painter.strokePath(clippedPolyline(lineOf(selected()), room), QPen(palette.base(), 5));
        painter.strokePath(clippedPolyline(lineOf(selected()), room), QPen(seriesColor(violationColor, palette), 2.5));
    }
    for (std::size_t i = 0; i < m_axes.size(); ++i) {
        if (room.contains(positionOf(i, m_axes[i].range.low)))
            paintAxis(painter, i, palette);
    }
    painter.setPen(mutedColor(palette));
    paintText(painter, {10, 7}, Qt::AlignLeft | Qt::AlignTop,
              Tr::tr("%1 of %2 evaluations. Drag along an axis to filter.").arg(m_lines.size()).arg(m_count),
              width() - 40);
    painter.restore();
}

void ParallelView::paintAxis(QPainter& painter, std::size_t index, const QPalette& palette) const {
    const Axis& axis = m_axes[index];
    const QPointF foot = positionOf(index, axis.range.low);
    const double gap =
        area().width() / m_view.span() / static_cast<double>(std::max<std::size_t>(m_axes.size() - 1, 1));
    if (const auto filter = m_filters.find(axis.title); filter != m_filters.end())
        painter.fillRect(QRectF(positionOf(index, std::min(filter->second.high, axis.range.high)) - QPointF(5, 0),
                                positionOf(index, std::max(filter->second.low, axis.range.low)) + QPointF(5, 0)),
                         translucent(palette.highlight().color(), 0.35));
    painter.setPen(QPen(translucent(palette.text().color(), 0.6), 1));
    painter.drawLine(foot, positionOf(index, axis.range.high));
    if (gap < 14)
        return;
    painter.setPen(palette.text().color());
    const QFontMetricsF metrics(painter.font());
    for (const Tick& tick :
         gap < 40 ? std::vector<Tick>() : factorTicks(axis.range, area().height() / 50, axis.choices, axis.isWhole)) {
        const QPointF at = positionOf(index, tick.value);
        const double width = std::min(metrics.horizontalAdvance(tick.label), 44.0);
        painter.fillRect(QRectF(at.x() - width - 7, at.y() - 6, width + 4, 12),
                         translucent(palette.base().color(), 0.75));
        painter.drawLine(at, at - QPointF(3, 0));
        paintText(painter, at - QPointF(5, 0), Qt::AlignRight, tick.label, 44);
    }
    // Titles take two rows in turn, which doubles their room.
    const double room = std::min(2 * gap - 8, 220.0);
    const double half = std::min(metrics.horizontalAdvance(axis.title), room) / 2;
    const bool isCrowded = std::ranges::any_of(m_axes, [&](const Axis& each) {
        return metrics.horizontalAdvance(each.title) > std::min(gap - 8, gap / 2 + 36);
    });
    paintText(
        painter,
        {std::max(half + 5, std::min(foot.x(), width() - half - 5)), foot.y() + (isCrowded && index % 2 == 1 ? 22 : 8)},
        Qt::AlignHCenter | Qt::AlignTop, axis.title, room);
}

int ParallelView::idAt(QPointF position) const {
    int nearest = -1;
    double least = 6;
    for (const int evaluation : m_lines) {
        const QPolygonF line = lineOf(evaluation);
        for (qsizetype i = 1; i < line.size(); ++i) {
            const QLineF part(line[i - 1], line[i]);
            const double along =
                QPointF::dotProduct(position - part.p1(), part.p2() - part.p1()) / std::pow(part.length(), 2);
            if (const double distance = QLineF(part.pointAt(std::clamp(along, 0.0, 1.0)), position).length();
                distance <= least) {
                least = distance;
                nearest = evaluation;
            }
        }
    }
    return nearest;
}

QString ParallelView::describeAt(QPointF /*position*/) const {
    return Tr::tr("Each line is one evaluation, coloured by the last axis, and grey where it is infeasible. A double "
                  "click removes the filters.");
}

Sheet ParallelView::sheet() const {
    Sheet sheet;
    sheet.rows.resize(m_count + 1);
    for (const Axis& axis : m_axes) {
        sheet.rows.front().cells.emplace_back(axis.title);
        for (std::size_t at = 0; at < m_count; ++at)
            sheet.rows[at + 1].cells.push_back(axis.choices.isEmpty() ? Sheet::Cell(axis.value(at))
                                                                      : axis.choices.value(qRound(axis.value(at))));
    }
    return sheet;
}

void ParallelView::zoomTo(const QRectF& dragged) {
    for (std::size_t i = 0; i < m_axes.size(); ++i) {
        const Axis& axis = m_axes[i];
        const double x = positionOf(i, axis.range.low).x();
        const auto valueAt = [&](double y) { return axis.range.at((area().bottom() - y) / area().height()); };
        if (x > dragged.left() - 12 && x < dragged.right() + 12)
            m_filters[axis.title] = {valueAt(dragged.bottom()), valueAt(dragged.top())};
    }
    chooseLines();
}

void ParallelView::zoom(double factor, QPointF around) {
    const double share = std::clamp((around.x() - area().left()) / area().width(), 0.0, 1.0);
    const double span =
        std::clamp(m_view.span() / factor, 1 / static_cast<double>(std::max<std::size_t>(m_axes.size(), 2) - 1), 1.0);
    const double low = m_view.at(share) - share * span;
    m_view = {low, low + span};
    shift({});
}

void ParallelView::shift(QPointF delta) {
    const double span = std::min(m_view.span(), 1.0);
    const double low = std::clamp(m_view.low - delta.x() / area().width() * span, 0.0, 1 - span);
    m_view = {low, low + span};
    update();
}

void ParallelView::resetView() {
    m_filters.clear();
    m_view = {};
    chooseLines();
}

} // namespace ridgeline
