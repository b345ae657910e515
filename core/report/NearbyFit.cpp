#include "core/report/NearbyFit.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ridgeline {

std::optional<Fit> nearbyFit(const Observations& all, const Point& point, const Box& bounds) {
    // Beyond this a quadratic has so many terms that the fit takes seconds, and its tables tell nothing.
    constexpr std::size_t mostQuadraticFactors = 15;
    const std::size_t factors = point.size();
    const std::size_t quadraticTerms = (factors + 1) * (factors + 2) / 2;
    const bool isQuadratic = factors <= mostQuadraticFactors && all.points.size() >= quadraticTerms + 2;
    if (factors == 0 || all.points.size() < factors + 2)
        return {};

    const Point centre = bounds.coded(point);
    std::vector<std::pair<double, std::size_t>> byDistance;
    byDistance.reserve(all.points.size());
    for (const Point& each : all.points) {
        const Point coded = bounds.coded(each);
        byDistance.emplace_back(std::inner_product(coded.begin(), coded.end(), centre.begin(), 0.0, std::plus(),
                                                   [](double a, double b) { return (a - b) * (a - b); }),
                                byDistance.size());
    }
    std::ranges::sort(byDistance);

    // Repeats of a point come along without counting.
    const std::size_t wanted = std::max<std::size_t>(3 * (isQuadratic ? quadraticTerms : factors + 1), 20);
    Observations near;
    std::size_t distinct = 0;
    for (const auto& [distance, index] : byDistance) {
        if (near.points.empty() || near.points.back() != all.points[index])
            ++distinct;
        if (distinct > wanted)
            break;
        near.points.push_back(all.points[index]);
        near.values.push_back(all.values[index]);
    }
    const Box coding = Box::around(near.points);
    return fitPolynomial(std::move(near), coding, isQuadratic ? Order::Quadratic : Order::Linear);
}

Observations observationsOf(const Run& run, const RunTrace& trace, std::size_t count, std::size_t most) {
    Observations data;
    for (std::size_t i = count - std::min(count, most); i < count; ++i) {
        if (std::isfinite(trace.values()[i])) {
            data.points.push_back(run.evaluations[i].point);
            data.values.push_back(trace.values()[i]);
        }
    }
    return data;
}

} // namespace ridgeline
