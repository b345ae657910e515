#include "core/stats/kriging/Errors.h"

#include <algorithm>
#include <cmath>

namespace ridgeline::kriging {
namespace {

/// Keeps the likelihood finite where replications agree exactly.
constexpr double leastNoise = 1e-8;
constexpr double leastUnsharedShare = 1e-10;

double logistic(double x) {
    return 1 / (1 + std::exp(-x));
}

} // namespace

Heights::Heights(const Data& data) {
    double best = std::numeric_limits<double>::infinity(), lowest = best, highest = -best;
    for (const Site& site : data.sites) {
        best = std::min(best, data.sign * site.level);
        lowest = std::min({lowest, best, data.sign * site.mean});
        highest = std::max({highest, data.sign * site.level, data.sign * site.mean});
    }
    const double size = std::max(std::abs(lowest), std::abs(highest));
    // Differences in the last digits are rounding, not shape.
    const double range = std::max(highest - lowest, 1e-10 * size);
    m_best = data.sign * best;
    m_unit = data.sign * (range > 0 ? range : 1);
    m_anchor = std::isnan(data.anchor) ? 0 : std::max(of(data.anchor), 0.0);
}

Errors::Errors(const Vector& parameters, double anchor)
    : m_link(parameters[LinkBend]), m_noise(std::exp(parameters[NoiseSize])),
      m_growth(tuning::mostGrowth * std::tanh(parameters[NoiseGrowth] / tuning::mostGrowth)),
      m_knee(std::exp(parameters[NoiseKnee])), m_misfit(tuning::mostMisfit * logistic(parameters[Misfit])),
      m_anchor(anchor), m_shared((1 - leastUnsharedShare) * logistic(-parameters[UnsharedNoise])),
      m_decay(std::exp(parameters[SharingDecay])), m_shape(1 + logistic(parameters[SharingShape])) {}

double Errors::noise(double level) const {
    return leastNoise + m_noise * std::pow(1 + std::max(level, 0.0) / m_knee, m_growth);
}

double Errors::sharing(double distance) const {
    return m_shared * std::exp(-m_decay * std::pow(distance, m_shape));
}

double distanceBetween(const Vector& a, const Vector& b) {
    double sum = 0;
    for (std::size_t j = 0; j < a.size(); ++j)
        sum += (a[j] - b[j]) * (a[j] - b[j]);
    return a.empty() ? 0 : std::sqrt(sum / static_cast<double>(a.size()));
}

Linearized::Linearized(const Data& data, const std::vector<Vector>& columns, const Heights& heights,
                       const Errors& errors) {
    if (data.share) {
        for (const Site& site : data.sites) {
            values.push_back(site.standIn);
            covariances.emplace_back(1, 1)(0, 0) = site.standInVariance;
        }
        return;
    }
    const double unshared = snapped(data.leastUnshared / heights.unit());
    Vector sds, misfits;
    for (const Site& site : data.sites) {
        const double level = heights.of(site.level);
        slopes.push_back(errors.link().slope(level));
        values.push_back(errors.link()(level) + slopes.back() * (heights.of(site.mean) - level));
        sds.push_back(errors.noise(level));
        misfits.push_back(errors.misfit(level) * slopes.back());
    }
    for (const auto [first, size] : data.groups()) {
        Matrix& single = noise.emplace_back(size, size);
        Matrix& ofMeans = covariances.emplace_back(size, size);
        for (std::size_t j = 0; j < size; ++j) {
            const std::size_t b = first + j;
            for (std::size_t i = j; i < size; ++i) {
                const std::size_t a = first + i;
                single(i, j) = a == b ? sds[a] * sds[a] + (size > 1 ? unshared * unshared : 0)
                                      : sds[a] * sds[b] * errors.sharing(distanceBetween(columns[a], columns[b]));
                ofMeans(i, j) = single(i, j) * slopes[a] * slopes[b] / data.sites[a].count;
            }
            ofMeans(j, j) += misfits[b] * misfits[b];
        }
    }
}

void Linearized::addTo(Matrix& kernel, double jitter) const {
    std::size_t first = 0;
    for (const Matrix& covariance : covariances) {
        for (std::size_t j = 0; j < covariance.rows(); ++j) {
            kernel(first + j, first + j) *= 1 + jitter;
            for (std::size_t i = j; i < covariance.rows(); ++i)
                kernel(first + i, first + j) += covariance(i, j);
        }
        first += covariance.rows();
    }
}

} // namespace ridgeline::kriging
