#pragma once

#include "core/optimize/Surface.h"
#include "core/project/ResponseExtremes.h"
#include "core/report/Findings.h"

namespace ridgeline {

/// What a run's data say of the designs around its answer. It simulates nothing.
class Landscape {
public:
    /// Where the predictions come from, the least sure last.
    enum class Basis { Exact, SearchSurface, NearbyFit, RoughFit, TooLittleData };

    /// `findings` must have an answer. Both must outlive this.
    Landscape(const Run& run, const Findings& findings);

    /// For each response: its value at the answer, plus the change that the data show. No data for a response that
    /// the criterion does not use, and outside the data.
    std::vector<Prediction> responsesAt(const Point& point) const;
    /// Each of Criterion::levels, from the `responses` at `point`.
    std::vector<Prediction> levelsAt(const Point& point, const std::vector<Prediction>& responses) const;
    /// Criterion::score likewise. Not for a Pareto front.
    Prediction scoreAt(const Point& point, const std::vector<Prediction>& responses) const;

    const Criterion& criterion() const { return m_criterion; }
    /// By the nearest design that was simulated.
    bool isOverloadedAt(const Point& point) const;
    bool isKnown(std::size_t response) const { return m_responses.has(response); }
    /// `noticeableChange` of that response at the answer.
    double margin(std::size_t response) const;
    Basis basis() const { return m_basis; }
    /// Every design at which the model worked, with all its replications.
    const std::map<Point, Evaluation>& tested() const { return m_tested; }

private:
    struct Curve {
        Predictor predict;
        /// Around its data.
        Box reach;
        /// What makes it pass through the answer.
        double shift = 0;

        Prediction at(const Point& point) const;
    };
    std::optional<Curve> searchCurve(int response);
    std::optional<Curve> nearbyCurve(std::size_t response);
    bool isOnLattice() const;

    const Run& m_run;
    const Findings& m_findings;
    const Recommendation& m_answer;
    Criterion m_criterion;
    ComputedResponses m_responses;
    std::map<Point, Evaluation> m_tested;
    /// By response, or under Surface::score.
    std::map<int, Curve> m_curves;
    bool m_hasOverloads = false;
    Basis m_basis = Basis::Exact;
};

/// The least change of `value` that is worth a planner's notice: 1% of it, or a fifth of its clear `change` from the
/// start where that is less, since else the start itself could pass as about as good. Never under its uncertainty.
double noticeableChange(const Estimate& value, const Estimate& change);

} // namespace ridgeline
