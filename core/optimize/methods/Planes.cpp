#include "core/optimize/methods/Planes.h"

#include "core/optimize/methods/Space.h"
#include "core/optimize/solvers/LinearProgram.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ridgeline {
namespace {

/// Of a row's largest coefficient: how far inside a projected point is put, against round-off.
constexpr double projectionMargin = 1e-7;

/// The nearest point to `point` at which all rows hold, by Hildreth's coordinate ascent on the multipliers. A
/// multiplier that falls to 0 drops its constraint, as in Rosen's method.
std::optional<Point> projected(Point point, const std::vector<LinearProgram::Row>& rows) {
    std::vector<double> multipliers(rows.size());
    for (int sweep = 0; sweep < 5000; ++sweep) {
        double largestChange = 0;
        for (std::size_t j = 0; j < rows.size(); ++j) {
            const auto& [normal, bound] = rows[j];
            const double change =
                std::max(-multipliers[j], (innerProduct(normal, point) - bound) / innerProduct(normal, normal));
            multipliers[j] += change;
            for (std::size_t i = 0; i < point.size(); ++i)
                point[i] -= change * normal[i];
            largestChange = std::max(largestChange, std::abs(change));
        }
        if (largestChange < projectionMargin / 100)
            return point;
    }
    return {};
}

} // namespace

Planes::Planes(const Study& study, const Metamodel& model, Point origin)
    : m_study(study), m_origin(std::move(origin)), m_factors(openFactors(model.region())), m_values(model(m_origin)),
      m_slopes(m_values.size()) {
    const auto secant = [](double low, double high) {
        // Round-off must not pass for a slope: a linear programme would follow it to the move limit.
        const bool counts = std::isfinite(high - low) && std::abs(high - low) > 1e-13 * std::abs(high);
        return counts ? (high - low) / 2 : 0;
    };
    for (const std::size_t i : m_factors) {
        m_units.push_back(model.region().halfWidth(i));
        Point point = m_origin;
        point[i] = model.region().lower[i];
        const std::vector<double> low = model(point);
        point[i] = model.region().upper[i];
        const std::vector<double> high = model(point);
        for (std::size_t r = 0; r < m_values.size(); ++r)
            m_slopes[r].push_back(secant(low[r], high[r]));
        const Criterion& criterion = study.criterion();
        const bool hasLoss = criterion.kind() != ObjectiveKind::Goals;
        m_lossSlope.push_back(hasLoss ? secant(criterion.levels(low)[0], criterion.levels(high)[0]) : 0);
    }
}

double Planes::excess(const GoalSide& side, const Point& point) const {
    double value = m_values[side.response];
    for (std::size_t k = 0; k < m_factors.size(); ++k)
        value += m_slopes[side.response][k] * (point[m_factors[k]] - m_origin[m_factors[k]]) / m_units[k];
    return side.excess(value);
}

Planes::Row Planes::rowOf(const GoalSide& side) const {
    Row row{m_slopes[side.response], -side.excess(m_values[side.response]), largestSize(m_slopes[side.response])};
    if (row.scale == 0 || !std::isfinite(row.bound))
        return {};
    for (double& coefficient : row.coefficients)
        coefficient *= side.sign / row.scale;
    row.bound /= row.scale;
    return row;
}

Point Planes::optimum(const Sides& sides, const Box& moveLimits) const {
    // The variables: each factor's move, each move's size, and each side's slack. A factor with steps moves in those,
    // and one with a list is rounded afterwards.
    const std::size_t n = m_factors.size();
    const std::vector<double> zeros(2 * n + sides.size());
    LinearProgram program{std::vector<LinearProgram::Variable>(zeros.size())};
    program.objectives.assign(levelCountOf(sides) + 2, zeros);
    Point steps(n);
    for (std::size_t k = 0; k < n; ++k) {
        const std::size_t i = m_factors[k];
        const Levels& levels = m_study.levels(i);
        steps[k] = levels.isEven() ? levels.stepAt(m_origin[i]) : m_units[k];
        const auto moveTo = [&](double value) {
            return levels.isEven() ? std::round((value - m_origin[i]) / steps[k]) : (value - m_origin[i]) / steps[k];
        };
        program.variables[k] = {moveTo(moveLimits.lower[i]), moveTo(moveLimits.upper[i]), levels.isEven()};
        for (const double sign : {-1.0, 1.0}) {
            program.rows.push_back({zeros, 0});
            program.rows.back().coefficients[k] = sign;
            program.rows.back().coefficients[n + k] = -1;
        }
        program.objectives.end()[-2][k] = m_lossSlope[k] * steps[k] / m_units[k];
        program.objectives.back()[n + k] = steps[k] / m_units[k];
    }
    for (std::size_t j = 0; j < sides.size(); ++j) {
        const Row row = rowOf(sides[j]);
        if (row.scale == 0)
            continue;
        program.rows.push_back({zeros, row.bound});
        for (std::size_t k = 0; k < n; ++k)
            program.rows.back().coefficients[k] = row.coefficients[k] * steps[k] / m_units[k];
        program.rows.back().coefficients[2 * n + j] = -1;
        program.objectives[sides[j].level][2 * n + j] = sides[j].weight * row.scale;
    }
    std::erase(program.objectives, zeros);

    Point point = m_origin;
    if (const std::optional<Point> move = solve(program))
        for (std::size_t k = 0; k < n; ++k)
            if (std::abs((*move)[k]) > 1e-7)
                point[m_factors[k]] += (*move)[k] * steps[k];
    return m_study.admit(point);
}

std::optional<Point> Planes::descent(const Sides& sides, double length) const {
    const std::size_t n = m_factors.size();
    std::vector<LinearProgram::Row> rows;
    for (std::size_t j = 0; j < sides.size(); ++j)
        if (const Row row = rowOf(sides[j]); row.scale > 0)
            rows.push_back({row.coefficients, row.bound - std::min(projectionMargin, roomOf(sides, j) / row.scale)});
    const double steepest = largestSize(m_lossSlope);
    Point target(n);
    for (std::size_t k = 0; k < n; ++k) {
        const std::size_t i = m_factors[k];
        target[k] = steepest > 0 ? -length * m_lossSlope[k] / steepest : 0;
        rows.push_back({Point(n), (m_study.bounds().upper[i] - m_origin[i]) / m_units[k]});
        rows.back().coefficients[k] = 1;
        rows.push_back({Point(n), (m_origin[i] - m_study.bounds().lower[i]) / m_units[k]});
        rows.back().coefficients[k] = -1;
    }
    const std::optional<Point> move = projected(target, rows);
    if (!move)
        return {};
    Point point = m_origin;
    for (std::size_t k = 0; k < n; ++k)
        point[m_factors[k]] += (*move)[k] * m_units[k];
    return m_study.admit(point);
}

} // namespace ridgeline
