#include "core/plot/Contours.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace ridgeline {
namespace {

/// A column and a row. Those just outside the grid count as under every level, which closes the outlines.
using GridNode = std::pair<int, int>;
/// From the node that is over the level to the one that is not.
using GridEdge = std::pair<GridNode, GridNode>;

double nodeValue(const Grid& grid, GridNode node) {
    const auto [column, row] = node;
    return column < 0 || row < 0 || column >= grid.size || row >= grid.size ? noData : grid.at(column, row);
}

QPointF crossing(const Grid& grid, const GridEdge& edge, double level) {
    const double over = nodeValue(grid, edge.first);
    const double share = (over - level) / (over - nodeValue(grid, edge.second));
    const QPointF from = grid.node(edge.first.first, edge.first.second);
    return std::isfinite(share) ? from + share * (grid.node(edge.second.first, edge.second.second) - from) : from;
}

} // namespace

double Grid::valueAt(QPointF point) const {
    if (size < 2 || !x.contains(point.x()) || !y.contains(point.y()))
        return noData;
    const double across = x.shareOf(point.x()) * (size - 1);
    const double up = y.shareOf(point.y()) * (size - 1);
    const int column = std::min(static_cast<int>(across), size - 2);
    const int row = std::min(static_cast<int>(up), size - 2);
    return std::lerp(std::lerp(at(column, row), at(column + 1, row), across - column),
                     std::lerp(at(column, row + 1), at(column + 1, row + 1), across - column), up - row);
}

std::vector<Outline> outlinesAbove(const Grid& grid, double level) {
    std::map<GridEdge, GridEdge> next;
    for (int row = -1; row < grid.size; ++row) {
        for (int column = -1; column < grid.size; ++column) {
            const std::array<GridNode, 4> corners{
                {{column, row}, {column + 1, row}, {column + 1, row + 1}, {column, row + 1}}};
            std::array<bool, 4> isOver{};
            for (std::size_t i = 0; i < 4; ++i)
                isOver[i] = nodeValue(grid, corners[i]) > level;
            // Going round the cell, join each edge that leaves the area to the next that enters it.
            for (std::size_t i = 0; i < 4; ++i) {
                if (!isOver[i] || isOver[(i + 1) % 4])
                    continue;
                std::size_t j = i + 1;
                while (!isOver[(j + 1) % 4])
                    ++j;
                next[{corners[i], corners[(i + 1) % 4]}] = {corners[(j + 1) % 4], corners[j % 4]};
            }
        }
    }
    std::vector<Outline> outlines;
    while (!next.empty()) {
        Outline& outline = outlines.emplace_back();
        for (auto link = next.begin(); link != next.end();) {
            outline.push_back(crossing(grid, link->first, level));
            const GridEdge following = link->second;
            next.erase(link);
            link = next.find(following);
        }
    }
    return outlines;
}

std::vector<double> roundValues(AxisRange range, double count) {
    const double least = range.span() / std::max(count, 1.0);
    if (!std::isfinite(least) || least <= 0)
        return {};
    const double power = std::pow(10, std::floor(std::log10(least)));
    const double step = power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    std::vector<double> values;
    const double first = std::ceil(range.low / step - 1e-9);
    for (int i = 0; i <= count + 1 && (first + i) * step <= range.high + 1e-9 * step; ++i)
        values.push_back((first + i) * step + 0.0);
    return values;
}

} // namespace ridgeline
