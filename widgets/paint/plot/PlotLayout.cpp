#include "widgets/paint/plot/PlotLayout.h"

#include "core/base/Text.h"

#include <QFontMetricsF>
#include <cmath>

namespace ridgeline {
namespace {

AxisRange categoryRange(const QStringList& names) {
    return {-0.6, static_cast<double>(names.size()) - 0.4};
}

double widestLabel(const std::vector<Tick>& ticks, const QFontMetricsF& metrics) {
    double width = 0;
    for (const Tick& tick : ticks)
        width = std::max(width, metrics.horizontalAdvance(tick.label));
    return width;
}

/// Fills rows from `room`'s top left, and gives the height that they take. What does not fit is left out.
double placeLegend(std::vector<PlotLayout::LegendEntry>& legend, const QRectF& room, const QFontMetricsF& metrics) {
    const double rowHeight = metrics.height() + 3;
    QPointF next = room.topLeft();
    for (std::size_t i = 0; i < legend.size(); ++i) {
        const double width = 20 + metrics.horizontalAdvance(legend[i].name);
        if (next.x() > room.left() && next.x() + width > room.right()) {
            if (next.y() + 2 * rowHeight > room.bottom()) {
                legend.resize(i);
                legend.back().name += " …";
                break;
            }
            next = {room.left(), next.y() + rowHeight};
        }
        legend[i].position = next + QPointF(0, rowHeight / 2);
        next.rx() += width + 12;
    }
    return legend.empty() ? 0 : next.y() + rowHeight - room.top();
}

/// Counts, such as steps, have no ticks between the whole numbers.
bool hasWholeX(const Plot& plot) {
    return std::ranges::all_of(plot.series, [](const Series& series) {
        return std::ranges::all_of(series.x, [](double x) { return x == std::floor(x); });
    });
}

/// The indices of the lowest and the highest point in each column of pixels, and of the points next to the view.
std::vector<std::size_t> lineIndices(const Series& series, const PlotLayout& layout) {
    std::vector<std::size_t> kept;
    const bool isLong = series.x.size() > 600 && !layout.isHorizontal && std::ranges::is_sorted(series.x);
    const auto columnOf = [&](std::size_t i) {
        return std::clamp(std::floor(layout.view.across.shareOf(series.x[i]) * layout.area.width() / 2), -1.0,
                          layout.area.width());
    };
    for (std::size_t first = 0, last = 0; first < series.x.size(); first = ++last) {
        std::size_t lowest = first;
        std::size_t highest = first;
        for (; isLong && last + 1 < series.x.size() && columnOf(last + 1) == columnOf(first); ++last) {
            lowest = series.y[last + 1] < series.y[lowest] ? last + 1 : lowest;
            highest = series.y[last + 1] > series.y[highest] ? last + 1 : highest;
        }
        for (const std::size_t i : {first, std::min(lowest, highest), std::max(lowest, highest), last}) {
            if ((kept.empty() || kept.back() != i) && std::isfinite(series.x[i]) && std::isfinite(series.y[i]))
                kept.push_back(i);
        }
    }
    return kept;
}

constexpr std::size_t mostMarkers = 400;

/// Of many points, the last in each small cell.
std::vector<std::size_t> pointIndices(const Series& series, const PlotLayout& layout) {
    constexpr double cell = 3;
    const auto columns = static_cast<std::size_t>(layout.area.width() / cell) + 1;
    const auto rows = static_cast<std::size_t>(layout.area.height() / cell) + 1;
    std::vector<char> isTaken(series.x.size() > mostMarkers ? columns * rows : 0);
    const std::vector<double>& across = layout.isHorizontal ? series.y : series.x;
    const std::vector<double>& up = layout.isHorizontal ? series.x : series.y;
    const double toColumn = layout.area.width() / cell / layout.view.across.span();
    const double toRow = layout.area.height() / cell / layout.view.up.span();
    std::vector<std::size_t> kept;
    for (std::size_t i = series.x.size(); i-- > 0;) {
        if (!layout.view.across.contains(across[i]) || !layout.view.up.contains(up[i]))
            continue;
        const auto column =
            std::min(static_cast<std::size_t>((across[i] - layout.view.across.low) * toColumn), columns - 1);
        const auto row = std::min(static_cast<std::size_t>((up[i] - layout.view.up.low) * toRow), rows - 1);
        if (isTaken.empty() || std::exchange(isTaken[row * columns + column], 1) == 0)
            kept.push_back(i);
    }
    std::ranges::reverse(kept);
    return kept;
}

} // namespace

double barWidth(const Plot& plot, const Series& bars) {
    if (!plot.categories.isEmpty() || bars.x.size() < 2)
        return 0.62;
    double gap = std::abs(bars.x[1] - bars.x[0]);
    for (std::size_t i = 2; i < bars.x.size(); ++i)
        gap = std::min(gap, std::abs(bars.x[i] - bars.x[i - 1]));
    return 0.92 * gap;
}

std::vector<Tick> factorTicks(AxisRange range, double count, const QStringList& names, bool isWhole) {
    if (!isWhole || !names.isEmpty())
        return axisTicks(range, count, names);
    std::vector<Tick> ticks = axisTicks(range, std::min(count, range.span()));
    std::erase_if(ticks, [](const Tick& tick) { return std::abs(tick.value - std::round(tick.value)) > 1e-9; });
    return ticks;
}

Viewport fullViewport(const Plot& plot) {
    Extent x;
    Extent y;
    bool hasBars = false;
    bool hasNegatives = false;
    for (const Series& series : plot.series) {
        if (!plot.xRange)
            x.include(series.x);
        if (plot.yRange)
            continue;
        for (const auto* values : {&series.y, &series.low, &series.high}) {
            y.include(*values);
            hasNegatives = hasNegatives || std::ranges::any_of(*values, [](double value) { return value < 0; });
        }
        if (series.style == Series::Style::Bars && !series.x.empty()) {
            hasBars = true;
            for (std::size_t i = 0; i < series.base.size(); ++i)
                y.include(series.base[i] + series.y[i]);
            y.include(0);
            const double half = barWidth(plot, series) / 2;
            x.include({series.x.front() - half, series.x.back() + half});
        }
    }
    const AxisRange xRange =
        plot.xRange.value_or(plot.categories.isEmpty() ? x.range(0.04) : categoryRange(plot.categories));
    AxisRange yRange =
        plot.yRange.value_or(plot.yCategories.isEmpty() ? y.range(0.07) : categoryRange(plot.yCategories));
    if (hasBars && !hasNegatives)
        yRange.low = 0;
    return plot.isHorizontal ? Viewport{yRange, xRange} : Viewport{xRange, yRange};
}

PlotLayout::PlotLayout(const Plot& plot, const Backdrop& backdrop, const Viewport& viewport, const QRectF& rect,
                       const QFont& font)
    : view(viewport), isHorizontal(plot.isHorizontal), whole(rect), area(rect.adjusted(8, 7, -14, -6)) {
    const QFontMetricsF metrics(figureFont(font));
    const double line = metrics.height();
    if (!plot.title.isEmpty())
        area.setTop(area.top() + line + 5);
    for (const Series& series : plot.series) {
        if (!series.name.isEmpty() && !series.x.empty())
            legend.push_back({&series, series.name, {}});
    }
    if (!backdrop.forbidden.empty())
        legend.push_back(
            {nullptr, backdrop.isForbiddenFitted ? Tr::tr("Infeasible, as fitted") : Tr::tr("Infeasible side"), {}});
    if (plot.isBare)
        legend.clear();
    area.setTop(
        area.top() + (plot.isBare ? 0 : 5) +
        std::max(placeLegend(legend, {area.left() + 2, area.top(), area.width() - 12, rect.height() / 4}, metrics),
                 plot.isBare || rect.width() > 900 ? 0 : plot.legendRows * (line + 3)));

    // Clear of the menu button.
    area.setTop(std::max(area.top(), rect.top() + 22));
    area.setBottom(area.bottom() - line - 4 -
                   (plot.isBare || (isHorizontal ? plot.yTitle : plot.xTitle).isEmpty() ? 0 : line + 2));
    area.setHeight(std::max(area.height(), 1.0));
    const QStringList& upNames = isHorizontal ? plot.categories : plot.yCategories;
    upTicks = factorTicks(view.up, area.height() / (upNames.isEmpty() ? 30 : line - 2), upNames,
                          isHorizontal ? plot.isXWhole : plot.isYWhole);
    // The least width keeps plots side by side aligned, and a live plot from jumping.
    upLabelWidth = std::min(std::max(widestLabel(upTicks, metrics), 26.0), 0.45 * rect.width());
    area.setLeft(area.left() + upLabelWidth + 6 +
                 (plot.isBare || (isHorizontal ? plot.xTitle : plot.yTitle).isEmpty() ? 0 : line + 4));

    if (backdrop.hasContours() && !plot.isBare) {
        colorTicks = axisTicks(backdrop.range, area.height() / 36);
        area.setRight(area.right() - std::max(widestLabel(colorTicks, metrics), 26.0) - line - 22);
        colorBar = {area.right() + 10, area.top(), 12, area.height()};
    }
    area.setWidth(std::max(area.width(), 1.0));

    const QStringList& acrossNames = isHorizontal ? plot.yCategories : plot.categories;
    acrossTicks = axisTicks(view.across, area.width() / 44, acrossNames);
    if (plot.clock) {
        acrossTicks = clockTicks(view.across, *plot.clock, area.width(), metrics);
    } else if (acrossNames.isEmpty()) {
        const bool isWhole =
            isHorizontal ? plot.isYWhole
                         : plot.isXWhole || (view.across.span() > 1 && view.across.span() < 20 && hasWholeX(plot));
        acrossTicks = factorTicks(view.across, area.width() / std::max(44.0, widestLabel(acrossTicks, metrics) + 14),
                                  {}, isWhole);
    }
}

QTransform PlotLayout::transform() const {
    const double across = area.width() / view.across.span();
    const double up = area.height() / view.up.span();
    // Categories read from the top down.
    if (isHorizontal)
        return {across, 0, 0, up, area.left() - across * view.across.low, area.top() - up * view.up.low};
    return {across, 0, 0, -up, area.left() - across * view.across.low, area.bottom() + up * view.up.low};
}

QPointF PlotLayout::position(double x, double y) const {
    if (isHorizontal)
        return area.topLeft() + QPointF(view.across.shareOf(y) * area.width(), view.up.shareOf(x) * area.height());
    return area.bottomLeft() + QPointF(view.across.shareOf(x) * area.width(), -view.up.shareOf(y) * area.height());
}

QPointF PlotLayout::valueAt(QPointF position) const {
    const double down = (position.y() - area.top()) / area.height();
    return {view.across.at((position.x() - area.left()) / area.width()), view.up.at(isHorizontal ? down : 1 - down)};
}

Thinned thinned(const Series& series, const PlotLayout& layout) {
    const bool isPoints = series.style == Series::Style::Points;
    Thinned result;
    const auto add = [&](double x, double y) {
        result.positions << layout.position(x, y);
        result.values << (layout.isHorizontal ? QPointF(y, x) : QPointF(x, y));
    };
    std::optional<double> last;
    for (const std::size_t i : isPoints ? pointIndices(series, layout) : lineIndices(series, layout)) {
        if (series.style == Series::Style::Steps && last)
            add(series.x[i], *last);
        add(series.x[i], series.y[i]);
        last = series.y[i];
    }
    result.isCloud = isPoints && result.positions.size() > qsizetype{mostMarkers};
    return result;
}

} // namespace ridgeline
