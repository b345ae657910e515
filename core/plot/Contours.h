#pragma once

#include "core/base/Box.h"
#include "core/plot/Plot.h"

#include <QPointF>

namespace ridgeline {

/// Values on an even square grid that has the corners of its ranges.
struct Grid {
    AxisRange x, y;
    /// Nodes along each side.
    int size = 0;
    /// Row after row, from the lowest y.
    std::vector<double> values;

    double at(int column, int row) const {
        return values[static_cast<std::size_t>(std::ptrdiff_t{row} * size + column)];
    }
    QPointF node(int column, int row) const { return {x.at(column / (size - 1.0)), y.at(row / (size - 1.0))}; }
    /// Bilinear; no data outside.
    double valueAt(QPointF point) const;
};

using Outline = std::vector<QPointF>;

/// Closed outlines of where the grid is over `level`, by marching squares, to be filled by the odd-even rule.
std::vector<Outline> outlinesAbove(const Grid& grid, double level);

/// At most about `count` multiples of 1, 2 or 5 times a power of ten, within `range`.
std::vector<double> roundValues(AxisRange range, double count);

} // namespace ridgeline
