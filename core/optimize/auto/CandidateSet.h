#pragma once

#include "core/optimize/auto/Scoring.h"

namespace ridgeline::automatic {

/// Some designs, the leader first, with what the surfaces say of them. They are named by their indices.
class CandidateSet {
public:
    CandidateSet(const Scoring& scoring, std::vector<Point> points);

    const std::vector<Point>& points() const { return m_points; }
    const kriging::Posterior& posterior(std::size_t surface) const { return m_posteriors[surface]; }

    /// With one deviation of the process from its mean for each surface.
    Merit merit(std::size_t i, const Vector& deviations) const;
    /// How many standard errors a design lies past `limit`; infinite where that is certain either way.
    double safetyIndex(std::size_t i, const Limit& limit) const;
    double chanceOfLimits(std::size_t i) const;
    /// For each surface: the change of the process by one standard error of its difference from the leader that
    /// lowers the design's loss, and by how much it does.
    std::pair<Vector, Vector> luck(std::size_t i) const;
    double gainOverLeader(std::size_t i) const { return m_scoring.loss(m_values[0]) - m_scoring.loss(m_values[i]); }
    /// The standard error of that gain.
    double errorOfGain(std::size_t i) const;
    /// Roughly the expected improvement on the leader, from a few quantiles, so that it serves any criterion.
    double promise(std::size_t i, bool isLeaderFeasible) const;

private:
    double response(std::size_t surface, std::size_t i, double deviation) const;

    const Scoring& m_scoring;
    const std::vector<ResponseSurface>& m_surfaces;
    std::vector<Point> m_points;
    std::vector<Vector> m_values;
    Vector m_failures;
    std::vector<kriging::Posterior> m_posteriors;
    std::vector<Vector> m_differenceSds;
};

} // namespace ridgeline::automatic
