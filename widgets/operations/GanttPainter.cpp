#include "widgets/operations/GanttPainter.h"

#include "core/report/OperationsViews.h"
#include "widgets/paint/plot/Colors.h"
#include "widgets/paint/plot/Marks.h"

#include <QPainter>
#include <ranges>

namespace ridgeline {
namespace {

class GanttPainter {
public:
    GanttPainter(QPainter& painter, const Gantt& gantt, const GanttLayout& layout, const QPalette& palette)
        : m_painter(painter), m_gantt(gantt), m_layout(layout), m_palette(palette),
          m_metrics(figureFont(painter.font())), m_pixels(static_cast<std::size_t>(layout.area.width()) + 2) {
        for (std::size_t i = 0; i < m_colors.size(); ++i)
            m_colors[i] = seriesColor(activityColor(static_cast<Activity>(i)), palette);
        m_colors[static_cast<std::size_t>(Activity::OffDuty)] = tintOf(palette.text().color(), 0.13, palette);
    }

    void paint() {
        m_painter.save();
        m_painter.setFont(figureFont(m_painter.font()));
        paintLegend();
        paintAxis();
        m_painter.setClipRect(
            QRectF(m_layout.whole.left(), m_layout.area.top(), m_layout.area.right(), m_layout.area.height()));
        // The followed process is pinned above the places, which scroll under it.
        for (const GanttLayout::Row& row : m_layout.rows | std::views::reverse)
            paintRow(row);
        paintWarmUp();
        m_painter.setClipping(false);
        m_painter.setPen(translucent(m_palette.text().color(), 0.35));
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawRect(m_layout.area);
        m_painter.restore();
    }

private:
    const QColor& colorOf(Activity activity) const { return m_colors[static_cast<std::size_t>(activity)]; }

    void paintLegend() {
        const QFont plain = m_painter.font();
        m_painter.setPen(m_palette.text().color());
        m_painter.setFont(figureFont(plain, true));
        paintText(m_painter, {10, 15}, Qt::AlignLeft, m_layout.title, 220);
        double x = std::max(m_layout.area.left(),
                            30 + std::min(QFontMetricsF(m_painter.font()).horizontalAdvance(m_layout.title), 220.0));
        m_painter.setFont(plain);
        for (const Activity activity : m_layout.activities) {
            const QString name = activityName(activity);
            m_painter.fillRect(QRectF(x, 10, 14, 10), colorOf(activity));
            paintText(m_painter, {x + 19, 15}, Qt::AlignLeft, name, m_layout.whole.right() - 50 - x);
            x += 33 + m_metrics.horizontalAdvance(name);
        }
    }

    void paintAxis() {
        const QRectF& area = m_layout.area;
        for (const Tick& tick : clockTicks(m_layout.time, {m_gantt.timeUnit}, area.width(), m_metrics)) {
            const double x = m_layout.xOf(tick.value), half = m_metrics.horizontalAdvance(tick.label) / 2;
            m_painter.setPen(translucent(m_palette.text().color(), 0.1));
            m_painter.drawLine(QLineF(x, area.top(), x, area.bottom() + 3));
            m_painter.setPen(mutedColor(m_palette));
            paintText(m_painter, {std::min(x, m_layout.whole.right() - 3 - half), area.bottom() + 4},
                      Qt::AlignHCenter | Qt::AlignTop, tick.label);
        }
    }

    void paintWarmUp() {
        const QRectF& area = m_layout.area;
        if (!(m_gantt.warmUp > m_layout.time.low))
            return;
        const QRectF stretch(area.topLeft(),
                             QPointF(std::min(m_layout.xOf(m_gantt.warmUp), area.right()), area.bottom()));
        m_painter.fillRect(stretch, translucent(m_palette.base().color(), 0.5));
        m_painter.setPen(m_palette.text().color());
        if (const QString label = Tr::tr("Warm-up"); stretch.width() > m_metrics.horizontalAdvance(label) + 10)
            paintText(m_painter, stretch.bottomRight() - QPointF(5, 3), Qt::AlignRight | Qt::AlignBottom, label);
    }

    void paintRow(const GanttLayout::Row& row) {
        const QRectF& area = m_layout.area;
        const bool isFollowed = row.life && row.life->process == m_layout.followed;
        if (isFollowed)
            m_painter.fillRect(QRectF(4, row.top, area.right() - 4, row.height),
                               tintOf(m_palette.highlight().color(), 0.15, m_palette));
        if (row.place && row.place->isFirst)
            m_painter.fillRect(QRectF(8, row.top, area.right() - 8, 1), translucent(m_palette.text().color(), 0.25));
        if (row.height >= m_metrics.ascent() + 1) {
            m_painter.setPen(row.place && !row.place->isFirst ? mutedColor(m_palette) : m_palette.text().color());
            paintText(m_painter, {area.left() - 6, row.top + row.height / 2}, Qt::AlignRight,
                      m_metrics.elidedText(rowTitle(m_gantt, row), Qt::ElideMiddle, area.left() - 14));
        }
        const double inset = row.height > 12 ? 2 : row.height > 5 ? 1 : 0;
        if (row.place) {
            paintBars(row.place->offDuty, row.top + 1, row.height - 1, false);
            paintBars(row.place->downtime, row.top + 1, row.height - 1, false);
        }
        paintBars(row.bars->bars, row.top + inset, row.height - 2 * inset, row.place != nullptr);
    }

    void paintBars(const std::vector<Gantt::Bar>& bars, double top, double height, bool namesProcess) {
        const QRectF& area = m_layout.area;
        const double scale = area.width() / m_layout.time.span(), start = m_layout.time.low, width = area.width();
        std::size_t first = SIZE_MAX, last = 0;
        for (const Gantt::Bar& bar : barsWithin(bars, m_layout.time)) {
            const double from = std::max((bar.from - start) * scale, 0.0),
                         to = std::min((bar.to - start) * scale, width);
            const bool isFollowed = bar.process == m_layout.followed && bar.process >= 0;
            const double opacity = m_layout.followed < 0 || isFollowed || bar.process < 0 ? 1 : 0.3;
            // A process's row shows even a speck.
            if (to - from >= 3 || isFollowed || (!namesProcess && bar.process >= 0 && bars.size() < 50)) {
                paintBar(bar, {area.left() + from, top, std::max(to - from, isFollowed ? 2.0 : 1.0), height}, opacity,
                         namesProcess);
                continue;
            }
            const QRgb color = colorOf(bar.activity).rgb();
            first = std::min(first, static_cast<std::size_t>(from));
            last = static_cast<std::size_t>(to);
            for (auto column = static_cast<std::size_t>(from); column <= last; ++column) {
                const auto left = static_cast<double>(column);
                const double cover = (std::min(to, left + 1) - std::max(from, left)) * opacity;
                Pixel& pixel = m_pixels[column];
                pixel = {pixel.red + cover * qRed(color), pixel.green + cover * qGreen(color),
                         pixel.blue + cover * qBlue(color), pixel.alpha + cover * 255};
            }
        }
        if (first > last)
            return;
        QImage line(static_cast<int>(last - first + 1), 1, QImage::Format_ARGB32_Premultiplied);
        auto* out = reinterpret_cast<QRgb*>(line.bits());
        for (std::size_t column = first; column <= last; ++column) {
            const Pixel pixel = std::exchange(m_pixels[column], {});
            *out++ = qRgba(static_cast<int>(pixel.red), static_cast<int>(pixel.green), static_cast<int>(pixel.blue),
                           static_cast<int>(pixel.alpha));
        }
        m_painter.drawImage(QRectF(area.left() + static_cast<double>(first), top, line.width(), height), line);
    }

    void paintBar(const Gantt::Bar& bar, const QRectF& rect, double opacity, bool namesProcess) {
        const QColor color = tintOf(colorOf(bar.activity), opacity, m_palette);
        const bool isWork = bar.process >= 0;
        m_painter.fillRect(rect.adjusted(0, 0, isWork && rect.width() > 4 ? -1 : 0, 0), color);
        if (!isWork || rect.width() < 26 || rect.height() < m_metrics.ascent())
            return;
        const QString number = QString::number(m_gantt.processes[static_cast<std::size_t>(bar.process)].number);
        for (const QString& label : namesProcess ? QStringList{m_gantt.titleOf(bar.process), number}
                                                 : QStringList{m_gantt.elements[bar.element]})
            if (m_metrics.horizontalAdvance(label) + 8 < rect.width()) {
                m_painter.setPen(qGray(color.rgb()) > 140 ? Qt::black : Qt::white);
                m_painter.drawText(QPointF(rect.left() + 4, rect.center().y() + m_metrics.capHeight() / 2), label);
                return;
            }
    }

    struct Pixel {
        double red = 0, green = 0, blue = 0, alpha = 0;
    };

    QPainter& m_painter;
    const Gantt& m_gantt;
    const GanttLayout& m_layout;
    const QPalette& m_palette;
    QFontMetricsF m_metrics;
    std::array<QColor, static_cast<std::size_t>(Activity::None)> m_colors;
    std::vector<Pixel> m_pixels;
};

} // namespace

const GanttLayout::Row* GanttLayout::rowAt(double y) const {
    const auto found =
        std::ranges::find_if(rows, [y](const Row& row) { return y >= row.top && y < row.top + row.height; });
    return found == rows.end() || y < area.top() || y > area.bottom() ? nullptr : &*found;
}

std::span<const Gantt::Bar> barsWithin(const std::vector<Gantt::Bar>& bars, AxisRange time) {
    const auto first = std::ranges::upper_bound(bars, time.low, {}, &Gantt::Bar::to);
    return {first, std::ranges::lower_bound(first, bars.end(), time.high, {}, &Gantt::Bar::from)};
}

QString rowTitle(const Gantt& gantt, const GanttLayout::Row& row) {
    if (row.place)
        return row.place->title;
    return row.life->isBranch ? Tr::tr("%1, branch").arg(gantt.titleOf(row.life->process))
                              : gantt.titleOf(row.life->process);
}

void paintGantt(QPainter& painter, const Gantt& gantt, const GanttLayout& layout, const QPalette& palette) {
    GanttPainter(painter, gantt, layout, palette).paint();
}

} // namespace ridgeline
