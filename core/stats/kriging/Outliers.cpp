#include "core/stats/kriging/Fitter.h"

#include "core/stats/Estimate.h"

namespace ridgeline::kriging {
namespace {

/// Of normal numbers with those absolute values. The quantile is high, as noise may often be exactly 0.
double robustSd(Vector sizes) {
    const auto quantile = sizes.begin() + std::ssize(sizes) * 2 / 3;
    std::ranges::nth_element(sizes, quantile);
    return *quantile / 0.967;
}

/// Beyond what `residuals` are pulled in.
double reachOf(const Vector& residuals) {
    Vector sizes(residuals.size());
    std::ranges::transform(residuals, sizes.begin(), [](double x) { return std::abs(x); });
    const double sd = robustSd(sizes), count = static_cast<double>(sizes.size());
    std::ranges::partial_sort(sizes, sizes.begin() + 3, std::greater());
    const double furthest = sizes[2];
    const auto tail = [&](double side) {
        std::pair<double, double> numberAndMass;
        for (const double x : residuals)
            if (side * x > 3 * sd) {
                numberAndMass.first += 1;
                numberAndMass.second += std::min(side * x, std::max(furthest, 3 * sd)) - 2 * sd;
            }
        return numberAndMass;
    };
    const auto [high, highMass] = tail(1);
    const auto [low, lowMass] = tail(-1);
    // The reach grows with the data, so that tails which only seem alike do not bias the mean for good.
    if (std::min(high, low) >= std::max(2.0, 0.01 * count) &&
        3 * std::min(highMass, lowMass) >= std::max(highMass, lowMass))
        return tuning::symmetricReach * sd * std::pow(std::max(count / 300, 1.0), 0.25);
    return std::max(tuning::skewedReach * sd, furthest);
}

} // namespace

bool hasOutliers(const Model& model, const std::vector<Vector>& replications) {
    Vector sizes;
    for (const auto [first, size] : model.data().groups()) {
        const Vector& values = replications[first];
        const double noise = model.noiseAt(model.meanAtSite(first));
        for (std::size_t k = 1; k < values.size(); ++k)
            sizes.push_back(std::abs(values[k] - values[k - 1]) / noise);
    }
    return sizes.size() >= 8 && robustSd(sizes) > 0 &&
           std::ranges::max(sizes) > tuning::outlierEvidence * robustSd(sizes);
}

std::vector<Vector> withoutOutliers(const Model& model, std::vector<Vector> replications, bool keepsMean) {
    const Data& data = model.data();
    Vector means, noises;
    for (std::size_t i = 0; i < data.sites.size(); ++i) {
        means.push_back(model.meanAtSite(i));
        noises.push_back(data.sign * model.noiseAt(means.back()));
    }
    const auto residual = [&](std::size_t site, std::size_t k) {
        return (replications[site][k] - means[site]) / noises[site];
    };
    // The sites of a block share an outlier, and keep their differences if all move by as much.
    Vector shared;
    for (const auto [first, size] : data.groups())
        for (std::size_t k = 0; k < replications[first].size(); ++k) {
            Vector ofSites(size);
            for (std::size_t i = 0; i < size; ++i)
                ofSites[i] = residual(first + i, k);
            shared.push_back(medianOf(ofSites));
        }
    const double reach = reachOf(shared);
    double taken = 0;
    for (auto next = shared.begin(); const auto [first, size] : data.groups())
        for (std::size_t k = 0; k < replications[first].size(); ++k, ++next) {
            const double excess = *next - std::clamp(*next, -reach, reach);
            taken += excess;
            for (std::size_t i = first; i < first + size && std::isfinite(excess * noises[i]); ++i)
                replications[i][k] -= excess * noises[i];
        }
    for (std::size_t i = 0; i < replications.size() && keepsMean && taken > 0; ++i)
        for (double& value : replications[i])
            value += taken / static_cast<double>(shared.size()) * noises[i];
    return replications;
}

} // namespace ridgeline::kriging
