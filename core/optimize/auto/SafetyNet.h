#pragma once

#include "core/optimize/auto/Shortlist.h"

namespace ridgeline::automatic {

/// Holds the surfaces' answer against what was seen, with no surface in between. A surface can be wrong, and most of
/// all where it looks best.
class SafetyNet {
public:
    explicit SafetyNet(const ResponseSurfaces& surfaces) : m_surfaces(surfaces), m_study(surfaces.space().study()) {}

    /// The last batch, for an objective that is simulated: on the same random numbers the answer, its strongest rivals,
    /// the design that has done best so far, and the start unless that one has clearly beaten it.
    std::vector<Trial> planFinals(const Scoring& scoring, const Point& answer, const Shortlist& shortlist);
    bool hasFinals() const { return !m_finalists.empty(); }

    /// `answer`, if it is close to a design that was simulated and has stood the test. Else the best one that has.
    Point checked(const Scoring& scoring, const Point& answer) const;

private:
    std::vector<Prediction> seenIn(const Evaluation& seen) const;
    bool clearlyBreaksLimit(const Point& point) const;
    double errorOfDifference(const Scoring& scoring, const Evaluation& a, const Evaluation& b) const;
    bool hasLostFinals(const Scoring& scoring, const Point& point) const;
    bool isClose(const Point& a, const Point& b) const;
    bool keepsStart(const Scoring& scoring, const Point& start, const Point& answer) const;

    const ResponseSurfaces& m_surfaces;
    Study& m_study;
    std::vector<Point> m_finalists;
    /// The index of the first one's evaluation.
    std::size_t m_firstOfFinals = 0;
};

} // namespace ridgeline::automatic
