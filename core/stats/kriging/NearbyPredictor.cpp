#include "core/stats/kriging/NearbyPredictor.h"

namespace ridgeline::kriging {

NearbyPredictor::NearbyPredictor(const Model& model)
    : m_model(&model), m_terms{{model.m_sites, model.m_weights}},
      m_remembers((model.data().domain.isLattice || std::ranges::count(model.data().domain.isIgnored, true) > 0) &&
                  model.data().domain.numericColumns().size() <= 8) {}

NearbyPredictor::NearbyPredictor(const Model& model, const Posterior& points, const Cholesky& covariance,
                                 Vector deviations)
    : NearbyPredictor(model) {
    Vector ofPoints = covariance.solve(std::move(deviations));
    Vector pull(model.m_weights.size());
    for (std::size_t i = 0; i < ofPoints.size(); ++i)
        addScaled(pull, ofPoints[i], points.whitened.column(i));
    addScaled(m_terms[0].weights, -1, model.m_factor.solveWhitened(std::move(pull)));
    m_terms.insert(m_terms.begin(), {points.points, std::move(ofPoints)});
}

Prediction NearbyPredictor::computed(const Vector& columns, bool withError) {
    double mean = 0, variance = 0;
    for (Term& term : m_terms) {
        variance = m_model->m_kernel.covariancesNear(term.base, term.points, columns, m_covariances);
        mean += dot(m_covariances, term.weights);
    }
    if (!withError)
        return {m_model->response(mean), 0};
    m_model->m_factor.whiten(m_covariances);
    return m_model->predictionFrom(mean, std::max(variance - dot(m_covariances, m_covariances), 0.0));
}

Prediction NearbyPredictor::predict(const Point& point, bool withError) {
    Vector columns = m_model->data().domain.columnsOf(point);
    if (!m_remembers)
        return computed(columns, withError);
    const auto [entry, isNew] = m_remembered.at(withError ? 1 : 0).try_emplace(std::move(columns));
    if (isNew)
        entry->second = computed(entry->first, withError);
    return entry->second;
}

} // namespace ridgeline::kriging
