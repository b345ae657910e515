#pragma once

#include "core/optimize/auto/LocalSearch.h"

namespace ridgeline::automatic {

/// The Pareto front on the surfaces.
class ParetoFront {
public:
    /// `hints` are designs to start from, such as the last front.
    ParetoFront(const Scoring& scoring, const std::vector<Point>& hints);

    /// The designs that no other beats, by their first response.
    const std::vector<Point>& designs() const { return m_designs; }
    /// The one of them that is nearest to being the best in every response.
    const Point& compromise() const { return m_compromise; }
    /// The `index`-th of a sequence of scorings that covers the front ever more finely.
    Scoring scoringAt(std::size_t index) const;

private:
    Scoring scoringWith(const Vector& shares) const;
    Vector levelsAt(const Point& point) const;
    void measure(const std::vector<Point>& designs);
    std::vector<Point> unbeaten(const std::vector<Point>& designs) const;

    Scoring m_scoring;
    /// Each level's best value on the front, and its range there.
    Vector m_best, m_range;
    std::vector<Point> m_designs;
    Point m_compromise;
};

} // namespace ridgeline::automatic
