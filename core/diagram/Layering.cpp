
#include "core/diagram/Layout.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <span>

namespace ridgeline {
namespace {

using Indices = std::vector<std::size_t>;

/// A chain without the edges that close its loops.
struct Flow {
    std::vector<Indices> successors;
    /// Every element comes after those that it leads to.
    Indices postOrder;
    Indices roots;
};

Flow flowOf(const Chain& chain) {
    const std::size_t count = chain.elements.size();
    const auto indices = elementIndices(chain);
    std::vector<Indices> targets(count);
    std::vector<bool> isReached(count);
    for (std::size_t i = 0; i < count; ++i)
        for (const QString& exit : targetsOf(chain.elements[i]))
            if (const auto found = indices.find(exit); found != indices.end()) {
                targets[i].push_back(*found);
                isReached[*found] = true;
            }

    enum class State { New, Open, Done };
    std::vector<State> states(count, State::New);
    Flow flow{std::vector<Indices>(count)};
    const auto search = [&](std::size_t root) {
        flow.roots.push_back(root);
        states[root] = State::Open;
        std::vector<std::pair<std::size_t, std::size_t>> stack{{root, 0}};
        while (!stack.empty()) {
            const auto [from, exit] = stack.back();
            if (exit == targets[from].size()) {
                states[from] = State::Done;
                flow.postOrder.push_back(from);
                stack.pop_back();
                continue;
            }
            ++stack.back().second;
            const std::size_t to = targets[from][exit];
            if (states[to] != State::Open)
                flow.successors[from].push_back(to);
            if (states[to] == State::New) {
                states[to] = State::Open;
                stack.emplace_back(to, 0);
            }
        }
    };
    // Starts first, then other elements that nothing leads to, then loops that nothing leads into.
    for (int pass = 0; pass < 3; ++pass)
        for (std::size_t i = 0; i < count; ++i)
            if (states[i] == State::New && (pass == 0 ? isStart(chain.elements[i]) : pass == 2 || !isReached[i]))
                search(i);
    return flow;
}

Indices columnsOf(const Flow& flow) {
    Indices columns(flow.successors.size());
    for (auto from = flow.postOrder.rbegin(); from != flow.postOrder.rend(); ++from)
        for (const std::size_t to : flow.successors[*from])
            columns[to] = std::max(columns[to], columns[*from] + 1);
    return columns;
}

/// Cuts the flow into paths, and drops each onto those before it.
Indices rowsOf(const Flow& flow, const Indices& columns) {
    const std::size_t count = columns.size();
    Indices remaining(count), rows(count), depths(count + 1);
    for (const std::size_t from : flow.postOrder)
        for (const std::size_t to : flow.successors[from])
            remaining[from] = std::max(remaining[from], remaining[to] + 1);

    struct Side {
        std::size_t element, firstColumn, leastRow;
    };
    std::vector<Side> sides;
    for (auto root = flow.roots.rbegin(); root != flow.roots.rend(); ++root)
        sides.push_back({*root, columns[*root], 0});
    std::vector<bool> isPlaced(count);
    while (!sides.empty()) {
        const Side side = sides.back();
        sides.pop_back();
        Indices path;
        for (std::size_t at = side.element; !isPlaced[at];) {
            isPlaced[at] = true;
            path.push_back(at);
            for (const std::size_t to : flow.successors[path.back()])
                if (!isPlaced[to] && (isPlaced[at] || remaining[to] > remaining[at]))
                    at = to;
        }
        if (path.empty())
            continue;
        std::size_t end = columns[path.back()] + 1;
        for (const std::size_t to : flow.successors[path.back()])
            end = std::max(end, columns[to]);
        const auto span = std::span(depths).subspan(side.firstColumn, end - side.firstColumn);
        const std::size_t row = std::max(side.leastRow, std::ranges::max(span));
        std::ranges::fill(span, row + 1);
        for (const std::size_t at : path) {
            rows[at] = row;
            for (auto to = flow.successors[at].rbegin(); to != flow.successors[at].rend(); ++to)
                sides.push_back({*to, columns[at] + 1, row + 1});
        }
    }
    return rows;
}

double roundedUp(double length) {
    return std::ceil(length / gridStep) * gridStep;
}

std::vector<double> columnCentres(const Chain& chain, const std::vector<Shape>& shapes, const Indices& columns) {
    struct Reach {
        double body = 0, withGap = 0, extent = 0;
    };
    std::vector<Reach> reaches(std::ranges::max(columns) + 1);
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        Reach& reach = reaches[columns[i]];
        reach.body = std::max(reach.body, shapes[i].body.right());
        reach.withGap = std::max(reach.withGap, shapes[i].body.right() + gapAfter(chain.elements[i]));
        reach.extent = std::max(reach.extent, shapes[i].extent().right());
    }
    std::vector<double> centres{0};
    for (std::size_t c = 1; c < reaches.size(); ++c)
        centres.push_back(centres.back() + roundedUp(std::max(reaches[c - 1].withGap + reaches[c].body,
                                                              reaches[c - 1].extent + 10 + reaches[c].extent)));
    return centres;
}

/// For each column, the first column of its band. Bands end where few edges are cut.
Indices bandStarts(const Flow& flow, const Indices& columns, const std::vector<double>& centres) {
    std::vector<int> cutEdges(centres.size() + 1);
    for (std::size_t from = 0; from < columns.size(); ++from)
        for (const std::size_t to : flow.successors[from]) {
            ++cutEdges[columns[from] + 1];
            --cutEdges[columns[to] + 1];
        }
    std::partial_sum(cutEdges.begin(), cutEdges.end(), cutEdges.begin());

    // Wide enough for a window; a very long chain gets about the proportions of a screen.
    const double widest = std::max(1150.0, std::sqrt(250 * centres.back()));
    Indices starts(centres.size());
    for (std::size_t start = 0; start < centres.size();) {
        const double rest = centres.back() - centres[start];
        std::size_t end = centres.size();
        if (rest > widest) {
            const double even = rest / std::ceil(rest / widest);
            const auto cost = [&](std::size_t c) {
                return 400 * cutEdges[c] + std::abs(centres[c] - centres[start] - even - 80);
            };
            end = start + 1;
            for (std::size_t c = end; c < centres.size() && centres[c - 1] - centres[start] <= widest; ++c)
                if (cost(c) < cost(end))
                    end = c;
        }
        std::ranges::fill(std::span(starts).subspan(start, end - start), start);
        start = end;
    }
    return starts;
}

} // namespace

double gapAfter(const Element& element) {
    const std::vector<Exit> exits = exitsOf(element);
    double label = 0;
    for (const Exit& exit : exits)
        label = std::max(label, labelSize(exitLabel(element, exit)).width());
    return label > 0          ? label + 38 + 8 * static_cast<double>(std::min<std::size_t>(exits.size(), 5))
           : exits.size() > 1 ? 50
                              : 30;
}

std::vector<QPointF> layered(const Chain& chain, const std::vector<Shape>& shapes) {
    if (chain.elements.empty())
        return {};
    const Flow flow = flowOf(chain);
    const Indices columns = columnsOf(flow), rows = rowsOf(flow, columns);
    const std::vector<double> centres = columnCentres(chain, shapes, columns);
    const Indices starts = bandStarts(flow, columns, centres);

    std::map<std::pair<std::size_t, std::size_t>, Indices> lines;
    for (std::size_t i = 0; i < shapes.size(); ++i)
        lines[{starts[columns[i]], rows[i]}].push_back(i);
    std::vector<QPointF> positions(shapes.size());
    double top = 0;
    std::size_t lastStart = 0;
    for (const auto& [line, members] : lines) {
        QRectF extent;
        for (const std::size_t i : members)
            extent |= shapes[i].extent();
        if (std::exchange(lastStart, line.first) != line.first)
            top += 24;
        const double y = roundedUp(top - extent.top());
        for (const std::size_t i : members)
            positions[i] = {centres[columns[i]] - centres[line.first], y};
        top = y + extent.bottom() + 12;
    }
    return positions;
}

} // namespace ridgeline
