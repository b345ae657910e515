#include "core/stats/kriging/Likelihood.h"

#include "core/stats/kriging/Kernel.h"

#include <cmath>

namespace ridgeline::kriging {

Likelihood::Likelihood(const Data& data, const std::vector<Vector>& replications)
    : m_data(data), m_heights(data), m_columns(data.siteColumns()), m_groups(data.groups()) {
    if (data.share)
        return;
    int repeats = 0, agreeing = 0;
    for (const Vector& values : replications)
        for (std::size_t k = 1; k < values.size(); ++k, ++repeats)
            agreeing += values[k] == values[k - 1] ? 1 : 0;
    m_isSpiky = agreeing < repeats && 2 * agreeing > repeats;
    for (const auto [first, size] : m_groups) {
        Matrix deviations(replications[first].size(), size), products(size, size);
        for (std::size_t j = 0; j < size; ++j)
            for (std::size_t k = 0; k < deviations.rows(); ++k)
                deviations(k, j) =
                    snapped((replications[first + j][k] - data.sites[first + j].mean) / m_heights.unit());
        addCrossProduct(products, 1, deviations, deviations);
        const Matrix root = squareRoot(products, 1e-14 * products(0, 0));
        Matrix& scatter = m_scatter.emplace_back(size, root.rows());
        for (std::size_t j = 0; j < size; ++j)
            for (std::size_t k = 0; k < root.rows(); ++k)
                scatter(j, k) = root(k, j);
    }
}

Linearized Likelihood::linearized(const Vector& parameters) const {
    return {m_data, m_columns, m_heights, Errors(parameters, m_heights.anchor())};
}

/// The link's Jacobian, which makes different links comparable, and the scatter.
double Likelihood::errorTerms(const Linearized& sites) const {
    double sum = 0;
    for (const double slope : sites.slopes)
        sum -= std::log(slope);
    for (std::size_t g = 0; g < m_scatter.size(); ++g) {
        const int degrees = m_data.sites[m_groups[g].first].count - 1;
        if (degrees == 0)
            continue;
        const auto factor = Cholesky::of(sites.noise[g]);
        if (!factor)
            return std::numeric_limits<double>::infinity();
        Matrix scatter = m_scatter[g];
        factor->whiten(scatter);
        const std::span<const double> all(scatter.data(), scatter.rows() * scatter.columns());
        sum += (degrees * factor->logDeterminant() + dot(all, all)) / 2;
    }
    return sum;
}

/// These parameters reach the large matrix only through `Linearized`, which is cheap enough for finite differences.
void Likelihood::addErrorGradient(const Vector& parameters, const Linearized& sites, const Vector& solved,
                                  const Matrix& weights, Vector& gradient) const {
    constexpr double step = 1e-5;
    const double terms = errorTerms(sites);
    const bool hasBlocks = m_groups.size() < m_data.sites.size();
    for (std::size_t p = 0; p < (hasBlocks ? errorParameterCount : UnsharedNoise); ++p) {
        Vector moved = parameters;
        moved[p] += step;
        const Linearized other = linearized(moved);
        double change = errorTerms(other) - terms;
        for (std::size_t g = 0; g < m_groups.size(); ++g) {
            const auto [first, size] = m_groups[g];
            for (std::size_t j = 0; j < size; ++j) {
                change += solved[first + j] * (other.values[first + j] - sites.values[first + j]);
                for (std::size_t i = j; i < size; ++i)
                    change += (i == j ? 0.5 : 1) * weights(first + i, first + j) *
                              (other.covariances[g](i, j) - sites.covariances[g](i, j));
            }
        }
        gradient[p] += change / step;
    }
}

/// The priors that hang on the kind of noise. Their slopes are added to `gradient`.
double Likelihood::noisePenalty(const Vector& parameters, Vector& gradient) const {
    double penalty = 0;
    if (!m_data.share) {
        const double weight = std::exp(2 * parameters[NoiseSize]) /
                              (tuning::straighteningNoise * tuning::straighteningNoise),
                     bend = parameters[LinkBend];
        penalty += weight * bend * bend / 2;
        gradient[LinkBend] += weight * bend;
        gradient[NoiseSize] += weight * bend * bend;
    }
    // Where a cost strikes now and then, the sites that it has spared are both low and calm. Noise that grew with the
    // level would trust them alone, and the surface would leave the cost out.
    if (m_isSpiky) {
        const double stiffness = 100 * static_cast<double>(m_data.sites.size());
        penalty += stiffness * std::pow(parameters[NoiseGrowth], 2) / 2;
        gradient[NoiseGrowth] += stiffness * parameters[NoiseGrowth];
    }
    return penalty;
}

Descent::Probe Likelihood::operator()(const Vector& parameters) const {
    Kernel kernel(parameters, m_data.domain.numericColumns(), m_data.domain.isLattice);
    Linearized sites = linearized(parameters);
    Matrix covariance = kernel.among(kernel.warped(m_columns));
    sites.addTo(covariance, leastJitter);
    auto factor = Cholesky::of(std::move(covariance));
    if (!factor)
        return {std::numeric_limits<double>::infinity(), {}};
    Vector solved = factor->solve(sites.values);
    Vector byPrior(parameters.size());
    const double value = (dot(solved, sites.values) + factor->logDeterminant()) / 2 + errorTerms(sites) +
                         priorPenalty(parameters, byPrior) + noisePenalty(parameters, byPrior);
    return {value, [this, parameters, byPrior, kernel = std::move(kernel), sites = std::move(sites),
                    factor = *std::move(factor), solved = std::move(solved)] {
                // The derivative by the covariance is half of these weights.
                Matrix weights = factor.inverse();
                for (std::size_t j = 0; j < solved.size(); ++j)
                    addScaled(weights.column(j), -solved[j], solved);
                Vector gradient = byPrior;
                if (!m_data.share)
                    addErrorGradient(parameters, sites, solved, weights, gradient);
                for (std::size_t j = 0; j < solved.size(); ++j)
                    weights(j, j) *= 1 + leastJitter;
                kernel.addGradient(m_columns, weights, gradient);
                return gradient;
            }};
}

} // namespace ridgeline::kriging
