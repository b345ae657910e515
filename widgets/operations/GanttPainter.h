#pragma once

#include "core/operations/Gantt.h"
#include "core/plot/Plot.h"

#include <QPalette>
#include <QRectF>

class QPainter;

namespace ridgeline {

/// Where the rows of a Gantt chart go, for one stretch of time.
struct GanttLayout {
    struct Row {
        const Gantt::Row* bars = nullptr;
        /// One of the two is set.
        const Gantt::Place* place = nullptr;
        const Gantt::Life* life = nullptr;
        double top = 0, height = 0;
    };

    double xOf(double moment) const { return area.left() + time.shareOf(moment) * area.width(); }
    double timeAt(double x) const { return time.at((x - area.left()) / area.width()); }
    /// Null where there is none.
    const Row* rowAt(double y) const;

    QRectF whole, area;
    AxisRange time;
    QString title;
    std::vector<Row> rows;
    /// Those that the chart has anywhere, for its legend.
    std::vector<Activity> activities;
    /// -1 for none. Its life is then the first row of a chart by place.
    int followed = -1;
};

/// The bars of `bars` that reach into `time`.
std::span<const Gantt::Bar> barsWithin(const std::vector<Gantt::Bar>& bars, AxisRange time);
QString rowTitle(const Gantt& gantt, const GanttLayout::Row& row);

/// Bars that are thinner than a pixel add up to a shade of it, so that a long run shows how busy each place is.
void paintGantt(QPainter& painter, const Gantt& gantt, const GanttLayout& layout, const QPalette& palette);

} // namespace ridgeline
