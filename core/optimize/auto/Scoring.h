#pragma once

#include "core/optimize/auto/ResponseSurfaces.h"

namespace ridgeline::automatic {

/// A bound counts as kept where the 95% interval of the response lies within it.
inline constexpr double fullSafety = 1.96;

/// How good a design is taken to be.
struct Merit {
    double loss = 0;
    /// Over each constraint, and over the failures that are put up with. Positive where violated.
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
    /// Keeps that many standard errors from each bound.
    [[nodiscard]] Scoring withSafety(double safety) const;
    /// Counts that many standard errors of the loss against a design. A surface's lowest point is often where it is
    /// least sure, and a surprise there is more often bad than good.
    [[nodiscard]] Scoring withCaution(double caution) const;

    const ResponseSurfaces& surfaces() const { return *m_surfaces; }
    double safety() const { return m_safety; }
    double loss(const Vector& responses) const;
    Merit merit(const std::vector<Prediction>& responses, double failureExcess) const;
    Merit meritAt(const Point& point) const;

private:
    double paretoLoss(const Vector& levels) const;

    const ResponseSurfaces* m_surfaces;
    const Criterion* m_criterion;
    double m_safety = fullSafety;
    double m_caution = 0;
    Vector m_goalWeights;
    Vector m_origin, m_direction;
};

} // namespace ridgeline::automatic
