#pragma once

#include "core/optimize/auto/ResponseSurfaces.h"

namespace ridgeline::automatic {

/// How good a design is taken to be.
struct Merit {
    double loss = 0;
    /// Over each constraint, over the risk that one of several breaks, and over the failures that are put up with.
    /// Positive where violated.
    Vector excesses;
    double violation = 0;
    /// For goals: each side's excess, and how often it counts in the loss where positive.
    Vector goalExcesses, goalWeights;

    bool isFeasible() const { return violation <= 0; }
    bool operator<(const Merit& other) const {
        return std::pair(violation, loss) < std::pair(other.violation, other.loss);
    }
};

/// The criterion as one number to minimize under constraints.
class Scoring {
public:
    explicit Scoring(const ResponseSurfaces& surfaces);
    /// One place on a Pareto front: where the line from `origin` along `direction` meets it.
    [[nodiscard]] Scoring toward(Vector origin, Vector direction) const;
    /// Keeps only that share of the usual margin from each bound.
    [[nodiscard]] Scoring withMargin(double share) const;
    /// With the narrower margin that more data may allow.
    [[nodiscard]] Scoring bolder() const;
    /// Counts that many standard errors of the loss against a design.
    [[nodiscard]] Scoring withCaution(double caution) const;

    const ResponseSurfaces& surfaces() const { return *m_surfaces; }
    /// The margin, in standard errors.
    double safety() const { return m_safety; }
    double loss(const Vector& responses) const;
    Merit merit(const std::vector<Prediction>& responses, double failureExcess) const;
    Merit meritAt(const Point& point) const;
    /// False where what is known of `point` shows, without the surfaces, that it is no better than `toBeat`.
    bool mayBeat(const Point& point, const Merit& toBeat) const;

private:
    /// The excess and its standard error, on a scale on which the surface's error is about normal.
    Prediction excessOver(const Limit& limit, const Prediction& response) const;
    double paretoLoss(const Vector& levels) const;

    const ResponseSurfaces* m_surfaces;
    const Criterion* m_criterion;
    /// For each limit, the scaled room that the coming confirmation needs to show that it holds.
    Vector m_confirmationRoom;
    double m_safety = 0;
    double m_caution = 0;
    /// For each response, where it is a share.
    std::vector<const kriging::ShareLink*> m_links;
    bool m_hasSeveralLimits = false;
    Vector m_goalWeights;
    Vector m_origin, m_direction;
};

} // namespace ridgeline::automatic
