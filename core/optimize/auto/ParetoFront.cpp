#include "core/optimize/auto/ParetoFront.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

namespace ridgeline::automatic {
namespace {

/// All ways to share `steps` equal parts among `count` responses.
std::vector<Vector> evenShares(std::size_t count, int steps) {
    std::vector<Vector> found{{}};
    for (std::size_t i = 0; i < count; ++i)
        for (const Vector& start : std::exchange(found, {})) {
            const auto left =
                static_cast<int>(std::lround(steps * (1 - std::accumulate(start.begin(), start.end(), 0.0))));
            for (int parts = i + 1 == count ? left : 0; parts <= left; ++parts)
                found.emplace_back(start).push_back(static_cast<double>(parts) / steps);
        }
    return found;
}

} // namespace

ParetoFront::ParetoFront(const Scoring& scoring, const std::vector<Point>& hints) : m_scoring(scoring) {
    const ResponseSurfaces& surfaces = scoring.surfaces();
    const std::size_t count = surfaces.space().criterion().levelCount();
    std::vector<Point> starts = surfaces.tested();
    starts.insert(starts.end(), hints.begin(), hints.end());
    measure(starts);
    starts = unbeaten(starts);
    // Beaten designs may be far worse than any on the front, and would make their response count too little.
    measure(starts);

    // Each response's own optimum marks a corner of the front.
    std::vector<Point> found;
    for (std::size_t i = 0; i < count; ++i) {
        Vector origin = m_best;
        for (std::size_t other = 0; other < count; ++other)
            origin[other] += other == i ? 0 : 100 * m_range[other];
        const Scoring alone = scoring.toward(origin, m_range);
        found.push_back(locallyBest(alone, bestOf(alone, starts).point).point);
    }
    starts.insert(starts.end(), found.begin(), found.end());
    measure(unbeaten(starts));
    for (const Vector& shares : evenShares(count, count == 2 ? 20 : 6))
        if (std::ranges::max(shares) < 1) {
            const Scoring between = scoringWith(shares);
            found.push_back(locallyBest(between, bestOf(between, starts).point).point);
        }
    // On a lattice the front has few designs, and each counts.
    if (surfaces.space().domain().isLattice)
        found.insert(found.end(), starts.begin(), starts.end());
    m_designs = unbeaten(found);
    m_compromise = bestOf(scoring.toward(m_best, m_range), m_designs).point;
}

Vector ParetoFront::levelsAt(const Point& point) const {
    const std::vector<Prediction> responses = m_scoring.surfaces().predict(point, false);
    return m_scoring.surfaces().space().criterion().levels(mapped(responses, &Prediction::mean));
}

void ParetoFront::measure(const std::vector<Point>& designs) {
    Vector best = levelsAt(designs[0]), worst = best;
    for (const Point& design : designs) {
        const Vector levels = levelsAt(design);
        for (std::size_t i = 0; i < levels.size(); ++i) {
            best[i] = std::fmin(best[i], levels[i]);
            worst[i] = std::fmax(worst[i], levels[i]);
        }
    }
    m_best = best;
    m_range.resize(best.size(), 1);
    for (std::size_t i = 0; i < best.size(); ++i)
        if (worst[i] > best[i])
            m_range[i] = worst[i] - best[i];
}

/// Of the designs with the least violation. Of those that hardly differ, one is kept.
std::vector<Point> ParetoFront::unbeaten(const std::vector<Point>& designs) const {
    std::vector<std::tuple<double, Vector, Point>> ranked;
    ranked.reserve(designs.size());
    for (const Point& design : designs)
        if (const double violation = m_scoring.meritAt(design).violation; std::isfinite(violation))
            ranked.emplace_back(violation, levelsAt(design), design);
    if (ranked.empty())
        return {designs[0]};
    std::ranges::sort(ranked);
    std::vector<Point> kept;
    std::vector<Vector> keptLevels;
    for (const auto& [violation, levels, design] : ranked) {
        const auto beats = [&, &own = levels](const Vector& other) {
            for (std::size_t i = 0; i < own.size(); ++i)
                if (other[i] > own[i] + 1e-6 * m_range[i])
                    return false;
            return true;
        };
        if (violation == std::get<0>(ranked[0]) && std::ranges::none_of(keptLevels, beats)) {
            kept.push_back(design);
            keptLevels.push_back(levels);
        }
    }
    return kept;
}

Scoring ParetoFront::scoringWith(const Vector& shares) const {
    Vector origin = m_best;
    for (std::size_t i = 0; i < origin.size(); ++i)
        origin[i] += (1 - shares[i]) * m_range[i];
    return m_scoring.toward(origin, m_range);
}

/// The gaps between sorted numbers of an additive recurrence, which lie evenly on the simplex.
Scoring ParetoFront::scoringAt(std::size_t index) const {
    Vector cuts{0, 1};
    for (std::size_t i = 1; i < m_best.size(); ++i) {
        const double stride = m_best.size() == 2 ? 0.6180339887 : std::pow(0.7548776662, i);
        // A little past the ends, so that the corners get their turn.
        cuts.push_back(std::clamp(1.1 * std::fmod(0.5 + stride * static_cast<double>(index), 1) - 0.05, 0.0, 1.0));
    }
    std::ranges::sort(cuts);
    Vector shares;
    for (std::size_t i = 1; i < cuts.size(); ++i)
        shares.push_back(cuts[i] - cuts[i - 1]);
    return scoringWith(shares);
}

} // namespace ridgeline::automatic
