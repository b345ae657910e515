#pragma once

#include "core/stats/kriging/Model.h"

#include <map>

namespace ridgeline::kriging {

/// Predicts for a local search, each of whose points differs from the last ones in few factors. That takes a time which
/// hardly grows with the number of factors. For one thread, and the model must outlive it.
class NearbyPredictor {
public:
    explicit NearbyPredictor(const Model& model);
    /// As if the process at `points` were known to lie `deviations` from its mean. It then gives no errors.
    NearbyPredictor(const Model& model, const Posterior& points, const Cholesky& covariance, Vector deviations);

    /// The standard error is 0 unless it is asked for.
    Prediction predict(const Point& point, bool withError);

private:
    /// Points whose covariances with a design are weighted to give its mean.
    struct Term {
        Kernel::Points points;
        Vector weights;
        Kernel::Base base;
    };
    Prediction computed(const Vector& columns, bool withError);

    const Model* m_model;
    /// The sites come last.
    std::vector<Term> m_terms;
    Vector m_covariances;
    /// Where many designs have the same columns.
    bool m_remembers;
    std::array<std::map<Vector, Prediction>, 2> m_remembered;
};

} // namespace ridgeline::kriging
