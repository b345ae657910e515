#include "core/optimize/auto/CandidateSet.h"

#include "core/stats/Probability.h"

#include <algorithm>
#include <cmath>

namespace ridgeline::automatic {

using kriging::Matrix;
using kriging::Posterior;

CandidateSet::CandidateSet(const Scoring& scoring, std::vector<Point> points)
    : m_scoring(scoring), m_surfaces(scoring.surfaces().all()), m_points(std::move(points)) {
    const Study& study = scoring.surfaces().space().study();
    study.checkStop();
    for (const Point& point : m_points) {
        m_values.push_back(scoring.surfaces().space().known(point));
        m_failures.push_back(scoring.surfaces().failureExcess(point));
    }
    for (const ResponseSurface& surface : m_surfaces) {
        const Posterior& posterior = m_posteriors.emplace_back(surface.model.posterior(m_points));
        const Matrix withLeader = surface.model.covariance(posterior, surface.model.posterior({m_points[0]}));
        Vector& differences = m_differenceSds.emplace_back();
        for (std::size_t i = 0; i < m_points.size(); ++i) {
            const auto exact = surface.exactValues.find(m_points[i]);
            m_values[i][surface.response] =
                exact != surface.exactValues.end() ? exact->second : surface.model.response(posterior.means[i]);
            differences.push_back(
                std::sqrt(std::max(posterior.variances[i] + posterior.variances[0] - 2 * withLeader(i, 0), 0.0)));
        }
    }
}

double CandidateSet::response(std::size_t surface, std::size_t i, double deviation) const {
    const ResponseSurface& it = m_surfaces[surface];
    return it.exactValues.contains(m_points[i]) ? m_values[i][it.response]
                                                : it.model.response(m_posteriors[surface].means[i] + deviation);
}

Merit CandidateSet::merit(std::size_t i, const Vector& deviations) const {
    auto responses = mapped(m_values[i], [](double value) { return Prediction{value, 0}; });
    for (std::size_t b = 0; b < m_surfaces.size(); ++b)
        responses[m_surfaces[b].response].mean = response(b, i, deviations[b]);
    return m_scoring.merit(responses, m_failures[i]);
}

double CandidateSet::safetyIndex(std::size_t i, const Limit& limit) const {
    for (std::size_t b = 0; b < m_surfaces.size(); ++b) {
        const kriging::Model& model = m_surfaces[b].model;
        if (m_surfaces[b].response == limit.response && m_posteriors[b].variances[i] > 0 &&
            !m_surfaces[b].exactValues.contains(m_points[i]))
            return limit.sign * model.data().sign * (m_posteriors[b].means[i] - model.processAt(limit.bound)) /
                   std::sqrt(m_posteriors[b].variances[i]);
    }
    return limit.shortfall(m_values[i][limit.response]) > 0 ? HUGE_VAL : -HUGE_VAL;
}

double CandidateSet::chanceOfLimits(std::size_t i) const {
    double chance = m_failures[i] > 0 ? 0 : 1;
    for (const Limit& limit : m_scoring.surfaces().space().criterion().limits())
        chance *= normalCdf(-std::clamp(safetyIndex(i, limit), -30.0, 30.0));
    return chance;
}

std::pair<Vector, Vector> CandidateSet::luck(std::size_t i) const {
    Vector deviations(m_surfaces.size()), gains(m_surfaces.size());
    for (std::size_t b = 0; b < m_surfaces.size(); ++b) {
        if (!m_surfaces[b].isInObjective)
            continue;
        Vector up = m_values[i], down = up;
        up[m_surfaces[b].response] = response(b, i, m_differenceSds[b][i]);
        down[m_surfaces[b].response] = response(b, i, -m_differenceSds[b][i]);
        const double atUp = m_scoring.loss(up), atDown = m_scoring.loss(down), here = m_scoring.loss(m_values[i]);
        deviations[b] = atUp < atDown ? m_differenceSds[b][i] : -m_differenceSds[b][i];
        gains[b] = std::fmax(std::abs(atUp - here), std::abs(atDown - here));
    }
    return {deviations, gains};
}

double CandidateSet::errorOfGain(std::size_t i) const {
    const Vector parts = luck(i).second;
    return std::sqrt(kriging::dot(parts, parts));
}

double CandidateSet::promise(std::size_t i, bool isLeaderFeasible) const {
    const double chance = chanceOfLimits(i);
    if (!isLeaderFeasible)
        return chance;
    const Vector deviations = luck(i).first;
    const double share =
        1 / std::sqrt(std::max<double>(
                1, static_cast<double>(std::ranges::count(m_surfaces, true, &ResponseSurface::isInObjective))));
    const double toBeat = m_scoring.loss(m_values[0]);
    double best = 0;
    Vector values = m_values[i];
    for (const auto& [quantile, tail] :
         {std::pair(0.75, 0.23), {1.5, 0.067}, {2.25, 0.012}, {3.0, 0.005}, {5.0, 1e-3}}) {
        for (std::size_t b = 0; b < m_surfaces.size(); ++b)
            values[m_surfaces[b].response] = response(b, i, quantile * share * deviations[b]);
        best = std::fmax(best, tail * (toBeat - m_scoring.loss(values)));
    }
    return chance * best;
}

} // namespace ridgeline::automatic
