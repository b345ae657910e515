#include "widgets/paint/diagram/Drawing.h"

#include <QLineF>
#include <algorithm>
#include <array>

namespace ridgeline {
namespace {

using Edge = Drawing::Edge;

// What a way costs, in the length of a detour that would be as bad.
constexpr double throughBoxCost = 20'000;
constexpr double sharedTrackCost = 2'000;
constexpr double crossingCost = 160;
constexpr double portPitch = 20;

/// Unlike QRectF::intersects, also for lines.
bool overlaps(const QRectF& a, const QRectF& b) {
    return a.left() <= b.right() && b.left() <= a.right() && a.top() <= b.bottom() && b.top() <= a.bottom();
}

struct Ports : QLineF {
    /// How many edges leave the same bar further out. They turn first, or they would cross this one.
    double outerCount = 0;
};

/// Where each edge leaves and arrives. Along a bar they are spread out in the order of their other ends, with the
/// straightest one in the middle.
std::vector<Ports> portsOf(const Drawing& drawing) {
    std::vector<Ports> ports;
    std::map<std::size_t, std::vector<std::size_t>> leaving, arriving;
    for (const Edge& edge : drawing.edges) {
        const Drawing::Box& from = drawing.boxes[edge.from];
        if (from.glyph->look.isBar())
            leaving[edge.from].push_back(ports.size());
        const double slope = from.shape.body.bottom();
        QLineF port(from.outPort() + (edge.isTimeout ? QPointF(-12 * 16 / slope, 16) : QPointF()), from.outPort());
        if (edge.to) {
            const Drawing::Box& to = drawing.boxes[*edge.to];
            port.setP2(to.centre + QPointF(to.shape.body.left(), 0));
            if (to.figure() == chain::Look::Figure::Join)
                arriving[*edge.to].push_back(ports.size());
        }
        ports.push_back({port});
    }
    const auto spread = [&](const Drawing::Box& bar, const std::vector<std::size_t>& edges, bool isLeaving) {
        std::vector<std::pair<double, std::size_t>> order;
        for (const std::size_t i : edges) {
            const Edge& edge = drawing.edges[i];
            const QPointF way = (isLeaving ? ports[i].p2() : drawing.boxes[edge.from].centre) - bar.centre;
            const bool isLevel = std::abs(way.y()) < 1;
            // An edge that passes others on its own line goes over the top; an open end hangs below.
            order.emplace_back(!edge.to                   ? 0.9
                               : !isLevel                 ? way.y()
                               : way.x() < 0 && isLeaving ? -0.9
                                                          : -std::abs(way.x()) / 1e7,
                               i);
        }
        std::ranges::sort(order);
        const auto middle =
            std::ranges::min_element(order, {}, [](const auto& entry) { return std::abs(entry.first); });
        const auto farthest = static_cast<double>(std::max({middle - order.begin(), order.end() - middle - 1, 1L}));
        const double pitch = std::min(portPitch, (bar.shape.body.bottom() - 4) / farthest);
        for (auto entry = order.begin(); entry != order.end(); ++entry) {
            Ports& port = ports[entry->second];
            const QPointF offset(0, pitch * static_cast<double>(entry - middle));
            isLeaving ? port.setP1(port.p1() + offset) : port.setP2(port.p2() + offset);
            if (isLeaving && entry != middle)
                port.outerCount = static_cast<double>(entry < middle ? entry - order.begin() : order.end() - entry - 1);
        }
    };
    for (const auto& [box, edges] : leaving)
        spread(drawing.boxes[box], edges, true);
    for (const auto& [box, edges] : arriving)
        spread(drawing.boxes[box], edges, false);
    return ports;
}

QPolygonF withoutNeedlessPoints(const QPolygonF& points) {
    QPolygonF kept;
    for (const QPointF& point : points) {
        const qsizetype n = kept.size();
        if (n >= 2 && ((kept[n - 2].x() == kept[n - 1].x() && kept[n - 1].x() == point.x()) ||
                       (kept[n - 2].y() == kept[n - 1].y() && kept[n - 1].y() == point.y())))
            kept.removeLast();
        if (kept.isEmpty() || kept.last() != point)
            kept << point;
    }
    return kept;
}

/// Tries the few shapes that a tidy edge can have, and takes the cheapest.
class Router {
public:
    explicit Router(const Drawing& drawing) : m_drawing(drawing) {
        for (std::size_t i = 0; i < drawing.boxes.size(); ++i) {
            const Drawing::Box& box = drawing.boxes[i];
            m_all.obstacles.push_back({box.body().adjusted(-6, -6, 6, 6), i});
            const bool isTextInside = box.shape.body.contains(box.shape.text);
            const QRectF beside = (isTextInside ? QRectF() : box.shape.text.adjusted(0, -4, 0, 0)) | box.shape.measures;
            if (!beside.isNull())
                m_all.obstacles.push_back({beside.translated(box.centre)});
        }
    }

    void keepClearOf(const Edge& edge) {
        for (qsizetype i = 1; i < edge.points.size(); ++i)
            m_all.legs.push_back({QRectF(edge.points[i - 1], edge.points[i]).normalized(), edge.points.last()});
        if (!edge.label.isEmpty())
            m_all.obstacles.push_back({edge.labelRect, {}, &edge});
    }

    void route(Edge& edge, const Ports& port) {
        m_edge = &edge;
        m_start = port.p1();
        m_end = port.p2();
        m_lead = 14 + 8 * std::min(port.outerCount, 3.0);
        if (!edge.to) {
            m_end = m_start + QPointF(edge.label.isEmpty() ? 22 : labelSize(edge.label).width() + 36, 0);
            edge.points = QPolygonF({m_start, m_end});
            gather(10);
        } else {
            gather(edge.label.isEmpty() ? 10 : 60);
            Way best = directWay();
            for (const double reach : {200.0, 700.0})
                if (best.cost >= sharedTrackCost + (m_end - m_start).manhattanLength()) {
                    gather(reach);
                    best = std::min(best, detour());
                }
            edge.points = withoutNeedlessPoints(best.points);
        }
        edge.labelRect = edge.label.isEmpty() ? QRectF() : labelPlace(edge);
        keepClearOf(edge);
    }

private:
    struct Obstacle {
        QRectF rect;
        /// The box whose body it is.
        std::optional<std::size_t> body;
        /// The edge whose label it is.
        const Edge* labelled = nullptr;
    };
    struct Leg {
        QRectF line;
        QPointF destination;
    };
    struct Surroundings {
        std::vector<Obstacle> obstacles;
        std::vector<Leg> legs;
    };
    struct Way {
        double cost = std::numeric_limits<double>::infinity();
        QPolygonF points;
        bool operator<(const Way& other) const { return cost < other.cost; }
    };

    void gather(double reach) {
        m_area = QRectF(m_start, m_end).normalized().adjusted(-reach, -reach, reach, reach);
        m_near.obstacles.clear();
        m_near.legs.clear();
        std::ranges::copy_if(m_all.obstacles, std::back_inserter(m_near.obstacles),
                             [&](const Obstacle& obstacle) { return overlaps(obstacle.rect, m_area); });
        std::ranges::copy_if(m_all.legs, std::back_inserter(m_near.legs),
                             [&](const Leg& leg) { return overlaps(leg.line, m_area); });
    }

    double cost(const QPointF& a, const QPointF& b) const {
        const QRectF line = QRectF(a, b).normalized();
        double total = line.width() + line.height();
        for (const auto& [rect, body, labelled] : m_near.obstacles) {
            if (!overlaps(rect, line))
                continue;
            const bool isOwnEnd = (a == m_start && body == m_edge->from) || (b == m_end && body == m_edge->to);
            const bool saysTheSame = labelled && labelled->to == m_edge->to && labelled->label == m_edge->label;
            total += isOwnEnd || saysTheSame ? 0 : throughBoxCost;
        }
        const QRectF track = line.adjusted(-4, -4, 4, 4);
        for (const Leg& leg : m_near.legs)
            if (overlaps(leg.line, track) && leg.destination != m_end)
                total += (leg.line.height() == 0) == (line.height() == 0) ? sharedTrackCost : crossingCost;
        return total;
    }

    /// Where the edge may turn after leaving, and before arriving.
    std::array<double, 5> firstTurns() const {
        const Drawing::Box& from = m_drawing.boxes[m_edge->from];
        const double x = from.outPort().x() + m_lead;
        return {x, x + 8, x + 16, x + 24, std::max(x + 32, from.extent().right() + 6)};
    }
    std::array<double, 4> lastTurns() const {
        const double x = m_end.x() - 16;
        return {x, x - 8, x - 16, std::min(x - 24, m_drawing.boxes[*m_edge->to].extent().left() - 6)};
    }

    Way directWay() const {
        if (m_start.y() == m_end.y() && m_start.x() < m_end.x())
            return {cost(m_start, m_end), QPolygonF({m_start, m_end})};
        Way best;
        const auto turnAt = [&](double x, double bias) {
            const QPointF a(x, m_start.y()), b(x, m_end.y());
            if (m_start.x() < x && x < m_end.x())
                best = std::min(
                    best, {cost(m_start, a) + cost(a, b) + cost(b, m_end) + bias, QPolygonF({m_start, a, b, m_end})});
        };
        // Ways part early and meet late.
        const bool parts = m_edge->isTimeout || m_edge->item.exit > 0 || !m_edge->label.isEmpty();
        for (const double x : firstTurns())
            turnAt(x, parts ? 0 : 1);
        for (const double x : lastTurns())
            turnAt(x, parts ? 1 : 0);
        turnAt((m_start.x() + m_end.x()) / 2, 2);
        return best;
    }

    /// Heights just above and below what is in the way, the nearest first.
    std::vector<double> channels() const {
        const double low = std::min(m_start.y(), m_end.y()), high = std::max(m_start.y(), m_end.y());
        std::vector<double> heights;
        for (const Obstacle& obstacle : m_near.obstacles)
            for (const double y : {obstacle.rect.top() - 10, obstacle.rect.top() - 26, obstacle.rect.bottom() + 10,
                                   obstacle.rect.bottom() + 26})
                if (m_area.top() < y && y < m_area.bottom())
                    heights.push_back(std::round(y / 4) * 4);
        std::ranges::sort(heights, {}, [&](double y) {
            return std::tuple(std::abs(y - std::clamp(y, low, high)), std::abs(y - m_end.y()), y);
        });
        heights.erase(std::unique(heights.begin(), heights.end()), heights.end());
        heights.resize(std::min<std::size_t>(heights.size(), 48));
        return heights;
    }

    Way detour() const {
        Way best;
        for (const double y : channels()) {
            const double least =
                std::abs(y - m_start.y()) + std::abs(y - m_end.y()) + std::abs(m_end.x() - m_start.x());
            if (least >= best.cost)
                continue;
            std::pair out(std::numeric_limits<double>::infinity(), 0.0), in = out;
            for (const double x : firstTurns())
                out = std::min(out, {cost(m_start, {x, m_start.y()}) + cost({x, m_start.y()}, {x, y}), x});
            for (const double x : lastTurns())
                in = std::min(in, {cost({x, y}, {x, m_end.y()}) + cost({x, m_end.y()}, m_end), x});
            const QPointF a(out.second, y), b(in.second, y);
            best = std::min(best, {out.first + cost(a, b) + in.first,
                                   QPolygonF({m_start, {a.x(), m_start.y()}, a, b, {b.x(), m_end.y()}, m_end})});
        }
        return best;
    }

    double conflictsOf(const QRectF& label) const {
        double conflicts = 0;
        for (const Obstacle& obstacle : m_near.obstacles)
            conflicts += obstacle.rect.intersects(label) ? 8 : 0;
        for (const Leg& other : m_near.legs)
            conflicts += overlaps(other.line, label) ? 1 : 0;
        return conflicts;
    }

    /// On the line, as near to its start as there is room; else beside it.
    QRectF labelPlace(const Edge& edge) const {
        const QSizeF size = labelSize(edge.label);
        QRectF best;
        double fewest = std::numeric_limits<double>::infinity();
        for (qsizetype i = 1; i < edge.points.size() && fewest > 0; ++i) {
            const QLineF leg(edge.points[i - 1], edge.points[i]);
            const bool isLevel = leg.dy() == 0;
            const double half = (isLevel ? size.width() : size.height()) / 2, first = i == 1 ? 26 : 12;
            const QPointF aside = isLevel ? QPointF(0, size.height() / 2 + 1) : QPointF(size.width() / 2 + 1, 0);
            bool fits = true;
            for (int step = 0; step < 12 && fits && fewest > 0; ++step) {
                const double along = first + half + 12 * step;
                fits = along + half + 8 <= leg.length();
                for (const double side : {0, -1, 1}) {
                    QRectF rect({}, size);
                    rect.moveCenter(leg.pointAt(fits ? along / leg.length() : 0.5) + side * aside);
                    const double conflicts =
                        conflictsOf(rect) + (fits ? 0 : 2) + (isLevel ? 0 : 0.5) + 1.2 * std::abs(side);
                    if (conflicts < fewest) {
                        fewest = conflicts;
                        best = rect;
                    }
                }
            }
        }
        return best;
    }

    const Drawing& m_drawing;
    Surroundings m_all, m_near;
    QRectF m_area;
    const Edge* m_edge = nullptr;
    QPointF m_start, m_end;
    double m_lead = 0;
};

} // namespace

void routeEdges(Drawing& drawing, const std::vector<bool>& which) {
    const std::vector<Ports> ports = portsOf(drawing);
    Router router(drawing);
    std::vector<std::size_t> order;
    for (std::size_t i = 0; i < which.size(); ++i)
        which[i] ? order.push_back(i) : router.keepClearOf(drawing.edges[i]);
    // Short edges have the least choice, so they go first.
    std::ranges::stable_sort(order, {},
                             [&](std::size_t i) { return std::abs(ports[i].dx()) + 3 * std::abs(ports[i].dy()); });
    for (const std::size_t i : order)
        router.route(drawing.edges[i], ports[i]);
}

} // namespace ridgeline
