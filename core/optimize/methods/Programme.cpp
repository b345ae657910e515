#include "core/optimize/methods/Programme.h"

#include "core/optimize/methods/Space.h"
#include "core/optimize/solvers/NonlinearProgram.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

/// Of a response's spread: how far inside its bound a solution is put, so that round-off cannot violate it.
constexpr double insideMargin = 1e-9;
/// Two solutions that differ by less in a level, relative to its spread, are as good in it.
constexpr double tieShare = 1e-8;

/// Beyond this, SLSQP and the pairs of whole neighbours cost too much to be spent on every point of a design.
constexpr std::size_t manyFactors = 30;

using LossFunction = std::function<double(const Point&, const std::vector<double>&)>;

/// The loss that keeps a solution near `target`.
LossFunction nearnessTo(const Point& target, const Box& box) {
    return [target, box](const Point& point, const std::vector<double>& /*responses*/) {
        double sum = 0;
        for (std::size_t i = 0; i < box.size(); ++i)
            if (box.halfWidth(i) > 0)
                sum += std::pow((point[i] - target[i]) / box.halfWidth(i), 2);
        return sum;
    };
}

double spreadOf(std::vector<double> values) {
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    if (values.empty())
        return 1;
    // Between the quartiles, since a known response may have a pole in the region.
    std::ranges::sort(values);
    const double low = values[values.size() / 4];
    const double high = values[values.size() * 3 / 4];
    const double spread = std::max(high > low ? high - low : values.back() - values.front(), 1e-6 * std::abs(high));
    return spread > 0 ? spread : 1;
}

/// Minimizes the shortfall of each level of sides in turn, and then a loss.
class Lexicographic {
public:
    Lexicographic(const Study& study, ResponseFunction responses, Sides sides, LossFunction loss, Box region)
        : m_study(study), m_responses(std::move(responses)), m_sides(std::move(sides)), m_loss(std::move(loss)),
          m_region(std::move(region)), m_levels(levelCountOf(m_sides)) {
        Random random;
        m_probes.resize(20 + 10 * m_region.size());
        std::ranges::generate(m_probes, [&] { return randomPoint(study, m_region, random); });
        measureSpreads();
    }

    Point solve(const Point& from, int restarts) {
        Solution best = descend(m_region.clamped(from));
        if (best.merit.front() > 0)
            restarts = std::max(restarts, 2);
        if (restarts == 0)
            return best.point;
        auto starts = mapped(m_probes, [&](const Point& probe) { return judged(probe); });
        std::ranges::stable_sort(starts, {}, &Solution::merit);
        for (int i = 0; i < restarts; ++i)
            keepBetter(best, descend(starts[i].point));
        return best.point;
    }

private:
    struct Solution {
        Point point;
        /// Each level's shortfall, from level 0 even where that has no sides; then the loss.
        std::vector<double> merit;
    };

    void measureSpreads() {
        std::vector<std::vector<double>> columns(m_sides.size() + 1);
        for (const Point& probe : m_probes) {
            const std::vector<double> responses = m_responses(probe);
            for (std::size_t j = 0; j < m_sides.size(); ++j)
                columns[j].push_back(responses[m_sides[j].response]);
            columns.back().push_back(m_loss(probe, responses));
        }
        m_lossSpread = spreadOf(columns.back());
        std::vector<double> totals(m_levels);
        for (std::size_t j = 0; j < m_sides.size(); ++j) {
            m_spreads.push_back(spreadOf(columns[j]));
            m_margins.push_back(std::min(insideMargin, roomOf(m_sides, j) / m_spreads[j] - insideMargin));
            totals[m_sides[j].level] += m_sides[j].weight * m_spreads[j];
        }
        for (std::size_t j = 0; j < m_sides.size(); ++j) {
            const double total = totals[m_sides[j].level];
            m_shares.push_back(total > 0 ? m_sides[j].weight * m_spreads[j] / total : 0);
        }
    }

    double excess(std::size_t side, const std::vector<double>& responses) const {
        return m_sides[side].excess(responses[m_sides[side].response]) / m_spreads[side];
    }

    Solution judged(const Point& point) const {
        m_study.checkStop();
        const auto orWorst = [](double value) { return std::isnan(value) ? HUGE_VAL : value; };
        const std::vector<double> responses = m_responses(point);
        std::vector<double> merit(std::max<std::size_t>(m_levels, 1));
        for (std::size_t j = 0; j < m_sides.size(); ++j)
            if (m_shares[j] > 0)
                merit[m_sides[j].level] +=
                    m_shares[j] * orWorst(m_sides[j].shortfall(responses[m_sides[j].response])) / m_spreads[j];
        merit.push_back(orWorst(m_loss(point, responses) / m_lossSpread));
        return {point, merit};
    }

    static bool keepBetter(Solution& best, const Solution& other) {
        for (std::size_t level = 0; level < best.merit.size(); ++level) {
            const double a = other.merit[level];
            const double b = best.merit[level];
            const bool decidesFeasibility = level == 0 && (a == 0) != (b == 0);
            if (!decidesFeasibility && !(std::abs(a - b) > tieShare))
                continue;
            if (a < b)
                best = other;
            return a < b;
        }
        return false;
    }

    /// Solves for real numbers, rounds, and then walks among the whole neighbours.
    Solution descend(const Point& from) const {
        const Point relaxed = solveReals(from, m_region);
        std::vector<std::size_t> wholes = openFactors(m_region);
        std::erase_if(wholes, [this](std::size_t i) { return !m_study.isDiscrete(i); });
        Solution best = judged(m_study.admit(from));
        keepBetter(best, wholes.empty() ? judged(relaxed) : completed(m_study.admit(relaxed), wholes));
        for (int moves = 0; moves < 200 && stepToNeighbour(best, wholes);)
            ++moves;
        return best;
    }

    Solution completed(const Point& point, const std::vector<std::size_t>& wholes) const {
        Box reals = m_region;
        for (const std::size_t i : wholes)
            reals.lower[i] = reals.upper[i] = point[i];
        return judged(solveReals(point, reals));
    }

    /// One factor by a level, or failing that two, which is how a solution moves along a constraint.
    bool stepToNeighbour(Solution& best, const std::vector<std::size_t>& wholes) const {
        std::vector<Point> singles, pairs;
        const auto addShifts = [this](std::vector<Point>& points, Point point, std::size_t i) {
            const double middle = point[i];
            for (const double step : {-1.0, 1.0}) {
                point[i] = m_study.levels(i).moved(middle, step);
                if (point[i] != middle && m_region.contains(point))
                    points.push_back(point);
            }
        };
        for (const std::size_t i : wholes) {
            if (wholes.size() <= manyFactors)
                for (const Point& single : singles)
                    addShifts(pairs, single, i);
            addShifts(singles, best.point, i);
        }
        bool moved = false;
        for (const Point& point : singles)
            moved |= keepBetter(best, completed(point, wholes));
        if (moved)
            return true;
        for (const Point& point : pairs)
            moved |= keepBetter(best, judged(point));
        return moved;
    }

    Point solveReals(Point point, const Box& box) const {
        if (openFactors(box).empty())
            return point;
        std::vector<double> shortfalls;
        for (std::size_t level = 0; level < m_levels; ++level) {
            if (shortfall(point, level) > 0)
                point = solveLevel(point, box, shortfalls);
            const double left = shortfall(point, level);
            shortfalls.push_back(left < insideMargin / 2 ? 0 : left);
        }
        return solveLevel(point, box, shortfalls);
    }

    double shortfall(const Point& point, std::size_t level) const {
        const std::vector<double> responses = m_responses(point);
        double sum = 0;
        for (std::size_t j = 0; j < m_sides.size(); ++j)
            if (m_sides[j].level == level)
                sum += m_shares[j] * std::max(0.0, excess(j, responses) + m_margins[j]);
        return sum;
    }

    /// Solves the first level that `kept` has no shortfall for, or after the last level the loss. The sides of a
    /// level that is met are plain constraints. Any other gets a deviation variable, which keeps the programme smooth.
    Point solveLevel(const Point& from, const Box& box, const std::vector<double>& kept) const {
        const std::size_t level = kept.size();
        Point start = codedOpen(from, box);
        const std::size_t open = start.size();
        Box limits{Point(open, -1), Point(open, 1)};
        const auto deviates = [&](std::size_t of) { return of == level || (of < level && kept[of] > 0); };
        const std::vector<double> first = m_responses(from);
        for (std::size_t j = 0; j < m_sides.size(); ++j) {
            if (!deviates(m_sides[j].level))
                continue;
            start.push_back(std::max(0.0, excess(j, first) + m_margins[j]));
            limits.lower.push_back(0);
            limits.upper.push_back(HUGE_VAL);
        }
        const double firstLoss = m_loss(from, first);
        const auto values = [&](const Point& variables) {
            m_study.checkStop();
            const Point point = placed(variables, box);
            const std::vector<double> responses = m_responses(point);
            std::vector<double> rows(1), sums(level + 1);
            std::size_t next = open;
            for (std::size_t j = 0; j < m_sides.size(); ++j) {
                if (m_sides[j].level > level || m_shares[j] == 0) {
                    next += deviates(m_sides[j].level) ? 1 : 0;
                    continue;
                }
                const double deviation = deviates(m_sides[j].level) ? variables[next++] : 0;
                rows.push_back(excess(j, responses) + m_margins[j] - deviation);
                sums[m_sides[j].level] += m_shares[j] * deviation;
            }
            for (std::size_t earlier = 0; earlier < level; ++earlier)
                if (kept[earlier] > 0)
                    rows.push_back(sums[earlier] - kept[earlier] - insideMargin / 2);
            const double loss = m_loss(point, responses) - (std::isfinite(firstLoss) ? firstLoss : 0);
            rows[0] = level < m_levels ? sums[level] : loss / m_lossSpread;
            return rows;
        };
        const Point solution = minimizeLocally(values, limits, start);
        return solution == start ? from : placed(solution, box);
    }

    const Study& m_study;
    ResponseFunction m_responses;
    Sides m_sides;
    LossFunction m_loss;
    Box m_region;
    std::size_t m_levels;
    std::vector<Point> m_probes;
    /// For each side: its response's spread, its margin in spreads, and its share of its level's weight.
    std::vector<double> m_spreads, m_margins, m_shares;
    double m_lossSpread = 1;
};

/// Newton's steps down the violation of the known constraints, which grow until rounding no longer undoes them.
std::optional<Point> pushedInside(const Study& study, Point point) {
    const Box& bounds = study.bounds();
    for (int round = 0; round < 40; ++round) {
        study.checkStop();
        if (Point admitted = study.admit(point); study.knownViolation(admitted) == 0)
            return admitted;
        // The slope is taken where there is a violation, which may be only at the rounded point.
        const Point probe = study.knownViolation(point) > 0 ? point : study.admit(point);
        const double violation = study.knownViolation(probe);
        Point slope(point.size());
        double squares = 0;
        for (const std::size_t i : openFactors(bounds)) {
            const double step = probe[i] < bounds.center(i) ? 1e-7 : -1e-7;
            Point shifted = probe;
            shifted[i] += step * bounds.halfWidth(i);
            const double rise = (study.knownViolation(shifted) - violation) / step;
            slope[i] = point[i] == (rise > 0 ? bounds.lower[i] : bounds.upper[i]) ? 0 : rise;
            squares += slope[i] * slope[i];
        }
        if (squares == 0 || !std::isfinite(squares))
            break;
        for (std::size_t i = 0; i < point.size(); ++i)
            point[i] -= std::pow(1.2, round + 1) * violation / squares * slope[i] * bounds.halfWidth(i);
        point = bounds.clamped(point);
    }
    return {};
}

} // namespace

Point optimumOf(const Study& study, const ResponseFunction& responses, const Sides& sides, const Box& region,
                const Point& from) {
    const Criterion& criterion = study.criterion();
    LossFunction loss = nearnessTo(from, region);
    if (criterion.kind() != ObjectiveKind::Goals)
        loss = [&criterion](const Point&, const std::vector<double>& values) { return criterion.levels(values)[0]; };
    return Lexicographic(study, responses, sides, loss, region).solve(from, 4);
}

Point allowed(const Study& study, const Point& point) {
    Point admitted = study.admit(point);
    if (study.knownViolation(admitted) == 0)
        return admitted;
    if (study.dimension() > manyFactors)
        if (const std::optional<Point> inside = pushedInside(study, study.bounds().clamped(point)))
            return *inside;
    Sides sides = sidesOf(study.criterion());
    std::erase_if(sides, [&study](const GoalSide& side) { return side.level > 0 || !study.isKnown(side.response); });
    const auto known = [&study](const Point& at) { return study.known(at); };
    return Lexicographic(study, known, sides, nearnessTo(point, study.bounds()), study.bounds()).solve(admitted, 0);
}

} // namespace ridgeline
