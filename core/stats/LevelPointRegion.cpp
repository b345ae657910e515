#include "core/expr/Random.h"
#include "core/stats/Canonical.h"
#include "core/stats/Probability.h"
#include "core/stats/Terms.h"
#include "core/stats/kriging/Matrix.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

/// The last point of the region on the way from `from` to `to`, which lies outside of it.
Point regionEdge(const Fit& fit, Point from, Point to) {
    Point middle(from.size());
    for (int halving = 0; halving < 20; ++halving) {
        std::ranges::transform(from, to, middle.begin(), [](double a, double b) { return (a + b) / 2; });
        (levelPointP(fit, middle) >= 0.05 ? from : to) = middle;
    }
    return from;
}

} // namespace

double levelPointP(const Fit& fit, const Point& point) {
    const std::vector<int> factors = varyingFactors(fit.coding);
    const Point coded = fit.coding.coded(point), gradient = fit.codedGradient(point);
    // Each slope is a weighted sum of a few coefficients.
    std::vector<std::vector<std::pair<std::size_t, double>>> weights(coded.size());
    for (std::size_t i = 0; const Coefficient& term : fit.coefficients) {
        if (term.first >= 0)
            weights[term.first].emplace_back(i, term.second >= 0 ? coded[term.second] : 1);
        if (term.second >= 0)
            weights[term.second].emplace_back(i, coded[term.first]);
        ++i;
    }
    kriging::Matrix covariance(factors.size(), factors.size());
    kriging::Vector slopes;
    for (std::size_t row = 0; row < factors.size(); ++row) {
        slopes.push_back(gradient[factors[row]]);
        for (std::size_t column = 0; column <= row; ++column)
            for (const auto& [i, a] : weights[factors[row]])
                for (const auto& [j, b] : weights[factors[column]])
                    covariance(row, column) += a * b * fit.covariance[i][j];
    }
    const auto factor = kriging::Cholesky::of(std::move(covariance));
    const auto count = static_cast<double>(factors.size());
    return factor ? fisherTail(kriging::dot(slopes, factor->solve(slopes)) / count, count, fit.residualDegrees)
                  : noData;
}

std::optional<LevelPointRegion> levelPointRegion(const Fit& fit, const Canonical& canonical) {
    if (canonical.kind > StationaryKind::Maximum || canonical.isOutsideData || !canonical.isDetermined ||
        !(fit.sigma > 0))
        return std::nullopt;
    const Box data = Box::around(fit.data.points);
    const Point center = data.coded(canonical.point);
    std::vector<Point> edges{canonical.point};
    bool isOpen = false;
    Random random(1);
    for (int ray = 0; ray < 200; ++ray) {
        // The region is long where the surface is flat, and so the rays lean that way.
        Point direction(center.size());
        for (std::size_t axis = 0; axis < canonical.axes.size(); ++axis) {
            const double along = random.normal() / std::abs(canonical.eigenvalues[axis]);
            for (std::size_t i = 0; i < direction.size(); ++i)
                direction[i] += along * canonical.axes[axis][i];
        }
        double reach = HUGE_VAL;
        for (std::size_t i = 0; i < direction.size(); ++i)
            if (direction[i] != 0)
                reach = std::min(reach, (std::copysign(1, direction[i]) - center[i]) / direction[i]);
        Point end = center;
        kriging::addScaled(end, reach, direction);
        end = data.natural(end);
        const bool isInside = levelPointP(fit, end) >= 0.05;
        isOpen = isOpen || isInside;
        edges.push_back(isInside ? end : regionEdge(fit, canonical.point, end));
    }
    return LevelPointRegion{Box::around(edges), isOpen};
}

} // namespace ridgeline
