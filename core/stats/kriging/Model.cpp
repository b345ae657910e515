#include "core/stats/kriging/Model.h"

#include "core/base/Lists.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace ridgeline::kriging {

Model::Model(Data data, Vector parameters)
    : m_data(std::move(data)), m_parameters(std::move(parameters)), m_heights(m_data),
      m_errors(m_parameters, m_heights.anchor()),
      m_kernel(m_parameters, m_data.domain.numericColumns(), m_data.domain.isLattice) {
    const std::vector<Vector> columns = m_data.siteColumns();
    m_sites = m_kernel.warped(columns);
    m_resolution = 1e-14 * m_kernel.variance(m_sites, 0);
    const Linearized sites(m_data, columns, m_heights, m_errors);
    std::optional<Cholesky> factor;
    for (int attempt = 0; attempt < 7 && !factor; ++attempt) {
        Matrix covariance = m_kernel.among(m_sites);
        sites.addTo(covariance, leastJitter * std::pow(100, attempt));
        factor = Cholesky::of(std::move(covariance));
    }
    m_values = sites.values;
    m_weights = factor ? factor->solve(sites.values) : Vector(columns.size(), noData);
    if (!factor) {
        // Only numbers that overflow come here. Every prediction is then no data.
        Matrix identity(columns.size(), columns.size());
        for (std::size_t i = 0; i < columns.size(); ++i)
            identity(i, i) = 1;
        factor = Cholesky::of(std::move(identity));
    }
    m_factor = *std::move(factor);
    // The observations are the fit plus their errors' covariance times the weights.
    m_fitted = m_values;
    std::size_t first = 0;
    for (const Matrix& errors : sites.covariances) {
        for (std::size_t i = 0; i < errors.rows(); ++i)
            for (std::size_t j = 0; j < errors.rows(); ++j)
                m_fitted[first + i] -= errors(std::max(i, j), std::min(i, j)) * m_weights[first + j];
        first += errors.rows();
    }
}

double Model::mean(const Point& point) const {
    const Matrix covariances = m_kernel.between(m_sites, m_kernel.warped({m_data.domain.columnsOf(point)}));
    return response(dot(covariances.column(0), m_weights));
}

Prediction Model::predict(const Point& point) const {
    const Posterior at = posterior({point});
    return predictionFrom(at.means[0], at.variances[0]);
}

Prediction Model::predictionFrom(double mean, double variance) const {
    const double reach = 2 * std::sqrt(variance);
    // The link makes the interval lopsided. Its longer side counts, so that two standard errors cover it.
    const double value = response(mean);
    return {value, std::max(std::abs(response(mean + reach) - value), std::abs(response(mean - reach) - value)) / 2};
}

double Model::noiseAt(double value) const {
    if (m_data.share)
        return m_data.share->noiseAt(value);
    return m_errors.noise(m_heights.of(value)) * std::abs(m_heights.unit());
}

Posterior Model::posterior(const std::vector<Point>& points) const {
    Posterior result{mapped(points, [&](const Point& point) { return m_data.domain.columnsOf(point); })};
    result.points = m_kernel.warped(result.columns);
    result.whitened = m_kernel.between(m_sites, result.points);
    for (std::size_t i = 0; i < points.size(); ++i)
        result.means.push_back(dot(result.whitened.column(i), m_weights));
    m_factor.whiten(result.whitened);
    for (std::size_t i = 0; i < points.size(); ++i) {
        const auto explained = result.whitened.column(i);
        result.variances.push_back(std::max(m_kernel.variance(result.points, i) - dot(explained, explained), 0.0));
    }
    return result;
}

Matrix Model::covariance(const Posterior& rows, const Posterior& columns) const {
    Matrix result = m_kernel.between(rows.points, columns.points);
    addCrossProduct(result, -1, rows.whitened, columns.whitened);
    return result;
}

double Model::response(double process) const {
    return m_data.share ? m_data.share->response(process) : m_heights.value(m_errors.link().inverse(process));
}

double Model::processAt(double bound) const {
    return m_data.share ? (m_data.share->logitOfBound(bound) - m_data.share->center) / tuning::logitsPerUnit
                        : m_errors.link()(m_heights.of(bound));
}

double Model::processNoise(double process, double variance) const {
    if (m_data.share)
        return m_data.share->processNoise(process, variance);
    const double level = std::max(m_errors.link().inverse(process), 0.0);
    return m_errors.noise(level) * m_errors.link().slope(level);
}

double Model::processMisfit(double process) const {
    if (m_data.share)
        return m_data.share->misfit(process);
    const double level = m_errors.link().inverse(process);
    return m_errors.misfit(level) * m_errors.link().slope(level);
}

LeftOut Model::leftOut() const {
    const Matrix inverse = m_factor.inverse();
    LeftOut result;
    for (std::size_t i = 0; i < m_values.size(); ++i) {
        result.variances.push_back(1 / inverse(i, i));
        result.means.push_back(m_values[i] - m_weights[i] / inverse(i, i));
    }
    return result;
}

/// Dubrule's formula (1983): it needs only the inverse of the covariance matrix.
CrossValidation Model::crossValidation() const {
    const std::size_t count = m_data.sites.size();
    const Matrix lower = m_factor.inverse(), kernel = m_kernel.between(m_sites, m_sites);
    const auto inverse = [&](std::size_t i, std::size_t j) { return lower(std::max(i, j), std::min(i, j)); };
    const Vector& values = m_values;
    std::map<Point, std::vector<std::size_t>> sitesAt;
    for (std::size_t i = 0; i < count; ++i)
        sitesAt[m_data.sites[i].point].push_back(i);

    CrossValidation result{Vector(count, noData), Vector(count, noData)};
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(count);
    double missed = 0, total = 0;
    for (const auto& [point, left] : sitesAt) {
        Matrix precision(left.size(), left.size());
        Vector ownWeights;
        for (std::size_t a = 0; a < left.size(); ++a) {
            ownWeights.push_back(m_weights[left[a]]);
            for (std::size_t b = 0; b <= a; ++b)
                precision(a, b) = inverse(left[a], left[b]);
        }
        const std::optional<Cholesky> factor = Cholesky::of(std::move(precision));
        if (!factor)
            continue;
        const Vector misses = factor->solve(ownWeights);
        Vector weights = m_weights;
        for (std::size_t a = 0; a < left.size(); ++a)
            for (std::size_t i = 0; i < count; ++i)
                weights[i] -= inverse(i, left[a]) * misses[a];
        const double process = dot(kernel.column(left.front()), weights);
        const Matrix covariance = factor->inverse();
        for (std::size_t a = 0; a < left.size(); ++a) {
            result.predictions[left[a]] = response(process);
            result.surprises[left[a]] = m_data.sign * misses[a] / std::sqrt(covariance(a, a));
            missed += std::pow(values[left[a]] - process, 2);
            total += std::pow(values[left[a]] - mean, 2);
        }
    }
    result.explained = total > 0 ? 1 - missed / total : noData;
    return result;
}

/// The numbers are the sign, the anchor, the least unshared noise, whether it is a lattice, for each factor 1 if it is
/// categorical and 2 more if it is ignored, each site's count, block and level, and the parameters. A share has more:
/// its link, and each site's stand-in with its variance.
std::pair<Observations, Vector> Model::stored() const {
    Observations observations;
    Vector numbers{m_data.sign, std::isnan(m_data.anchor) ? m_heights.value(0) : m_data.anchor, m_data.leastUnshared,
                   m_data.domain.isLattice ? 1.0 : 0.0};
    const Domain& domain = m_data.domain;
    for (std::size_t i = 0; i < domain.box.size(); ++i)
        numbers.push_back((domain.isCategorical[i] ? 1 : 0) +
                          (!domain.isIgnored.empty() && domain.isIgnored[i] ? 2 : 0));
    for (const Site& site : m_data.sites) {
        observations.add(site.point, site.mean);
        numbers.insert(numbers.end(), {static_cast<double>(site.count), static_cast<double>(site.block), site.level});
    }
    numbers.insert(numbers.end(), m_parameters.begin(), m_parameters.end());
    if (const auto& link = m_data.share) {
        numbers.insert(numbers.end(), {link->good, link->bad, link->center, link->dispersion});
        for (const Site& site : m_data.sites)
            numbers.insert(numbers.end(), {site.standIn, site.standInVariance});
    }
    return {std::move(observations), std::move(numbers)};
}

std::optional<Model> Model::restored(const Box& box, const Observations& observations, const Vector& numbers) {
    const std::size_t siteCount = observations.points.size();
    const std::size_t headCount = 4 + box.size() + 3 * siteCount;
    if (siteCount == 0 || observations.values.size() != siteCount || numbers.size() < headCount)
        return std::nullopt;
    auto next = numbers.begin();
    const auto nextWhole = [&] { return static_cast<int>(std::fmin(std::fmax(*next++, noBlock), 1e9)); };
    Data data{{box}};
    data.sign = *next++;
    data.anchor = *next++;
    data.leastUnshared = *next++;
    data.domain.isLattice = *next++ != 0;
    for (std::size_t i = 0; i < box.size(); ++i) {
        const int kind = nextWhole();
        data.domain.isCategorical.push_back(kind % 2 != 0);
        data.domain.isIgnored.push_back(kind >= 2);
        if (data.domain.isCategorical[i] && !(box.halfWidth(i) < static_cast<double>(numbers.size())))
            return std::nullopt;
    }
    for (std::size_t i = 0; i < siteCount; ++i) {
        if (observations.points[i].size() != box.size())
            return std::nullopt;
        data.sites.push_back({observations.points[i], observations.values[i], nextWhole(), nextWhole(), *next++});
    }
    Vector parameters(parameterCount(data.domain.numericColumns().size()));
    const bool isShare = numbers.size() == headCount + parameters.size() + 4 + 2 * siteCount;
    if (!isShare && numbers.size() != headCount + parameters.size())
        return std::nullopt;
    std::ranges::generate(parameters, [&] { return *next++; });
    if (isShare) {
        data.share = ShareLink{*next++, *next++, *next++, *next++};
        for (Site& site : data.sites) {
            site.block = noBlock;
            site.standIn = *next++;
            site.standInVariance = *next++;
        }
    }
    return Model(std::move(data), std::move(parameters));
}

} // namespace ridgeline::kriging
