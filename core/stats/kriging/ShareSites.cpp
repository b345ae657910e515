#include "core/stats/kriging/ShareSites.h"

#include "core/stats/kriging/Model.h"

namespace ridgeline::kriging {
namespace {

struct Normal {
    double mean = 0, variance = 1;
};

double softPlus(double x) {
    return x > 30 ? x : std::log1p(std::exp(x));
}

/// The mean and variance of a logit that has the `prior`, once `share` of so many `trials` came true.
Normal posteriorLogit(const Normal& prior, double share, double trials) {
    const auto logDensity = [&](double x) {
        return trials * (share * x - softPlus(x)) - (x - prior.mean) * (x - prior.mean) / (2 * prior.variance);
    };
    // It is concave, so Newton's method within a bracket finds its peak.
    double low = prior.mean - prior.variance * trials * (1 - share),
           high = prior.mean + prior.variance * trials * share;
    double peak = prior.mean, width = 0;
    for (int step = 0; step < 100; ++step) {
        const double p = 1 / (1 + std::exp(-peak));
        const double slope = trials * (share - p) - (peak - prior.mean) / prior.variance;
        width = 1 / std::sqrt(trials * p * (1 - p) + 1 / prior.variance);
        if (std::abs(slope) * width < 1e-3)
            break;
        (slope > 0 ? low : high) = peak;
        const double next = peak + std::clamp(slope * width * width, -4.0, 4.0);
        peak = next > low && next < high ? next : (low + high) / 2;
    }
    // One side can be far longer than the other, so the nodes spread out from the peak.
    const double top = logDensity(peak), unit = std::min(width, 2.0);
    double mass = 1, first = 0, second = 0;
    for (const double side : {-1, 1})
        for (int node = 1; node < 60; ++node) {
            const double growth = std::exp(0.25 * node), offset = side * unit * (growth - 1 / growth);
            const double density = std::exp(logDensity(peak + offset) - top),
                         weight = density * (growth + 1 / growth) / 2;
            mass += weight;
            first += weight * offset;
            second += weight * offset * offset;
            if (density < 1e-7)
                break;
        }
    return {peak + first / mass, second / mass - std::pow(first / mass, 2)};
}

} // namespace

ShareSites::ShareSites(Data data, const std::vector<Vector>& replications) : m_data(std::move(data)) {

    ShareLink& link = *m_data.share;
    double count = 0, sum = 0, sumOfSquares = 0;
    for (const auto [first, size] : m_data.groups())
        for (std::size_t i = first; i < first + size; ++i) {
            Site& site = m_data.sites[i];
            Sample sample{link.shareOf(site.mean), 0,
                          site.count / (1 + tuning::sharedInBlock * static_cast<double>(size - 1))};
            for (const double value : replications[i]) {
                const double share = link.shareOf(value);
                m_isBinary = m_isBinary && share * (1 - share) == 0;
                sample.squares += std::pow(share - sample.share, 2);
                count += 1;
                sum += share;
                sumOfSquares += share * share;
            }
            if (sample.share * (1 - sample.share) > 0)
                sample.misfit = link.misfit((link.logitOf(site.mean) - link.center) / tuning::logitsPerUnit);
            m_samples.push_back(sample);
            site.block = noBlock;
        }
    if (m_isBinary)
        link.dispersion = 1;
    else
        m_mostDispersion = std::clamp((sumOfSquares - sum * sum / count) / (sum - sum * sum / count), 1e-9, 1.0);
    link.dispersion = std::min(link.dispersion, m_mostDispersion);
    for (std::size_t i = 0; i < m_samples.size(); ++i) {
        const double trials = trialsOf(m_samples[i]), share = (m_samples[i].share * trials + 0.3) / (trials + 0.6);
        m_data.sites[i].standIn = (std::log(share / (1 - share)) - link.center) / tuning::logitsPerUnit;
        m_data.sites[i].standInVariance =
            1 / (trials * share * (1 - share) * std::pow(tuning::logitsPerUnit, 2)) + std::pow(m_samples[i].misfit, 2);
    }
}

void ShareSites::propagate(const Vector& parameters, int sweeps) {
    constexpr double damping = tuning::propagationDamping;
    const double scale = tuning::logitsPerUnit;
    ShareLink& link = *m_data.share;
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        const LeftOut others = Model(m_data, parameters).leftOut();
        // Pearson's estimate from the sites near the centre.
        double degrees = tuning::dispersionPrior, squares = degrees * m_mostDispersion;
        for (std::size_t i = 0; i < m_samples.size(); ++i) {
            const Sample& sample = m_samples[i];
            Site& site = m_data.sites[i];
            const double misfit = sample.misfit * sample.misfit;
            const Normal cavity{link.logitAt(others.means[i]),
                                scale * scale * (std::max(others.variances[i] - site.standInVariance, 1e-10) + misfit)};
            const Normal tilted = posteriorLogit(cavity, sample.share, trialsOf(sample));
            const double precision = std::max(1 / tilted.variance - 1 / cavity.variance, 1e-5 / cavity.variance);
            const double standIn =
                (cavity.mean + (tilted.mean - cavity.mean) * (1 + 1 / (precision * cavity.variance)) - link.center) /
                scale;
            const double kept = (1 - damping) / site.standInVariance,
                         added = damping / (1 / (precision * scale * scale) + misfit);
            if (!std::isfinite(standIn + added))
                continue;
            site.standIn = (kept * site.standIn + added * standIn) / (kept + added);
            site.standInVariance = 1 / (kept + added);

            const double p = ShareLink::logistic(tilted.mean),
                         nearness = std::exp(-std::pow((tilted.mean - link.center) / tuning::dispersionReach, 2) / 2);
            squares += nearness * (sample.squares + site.count * std::pow(sample.share - p, 2)) / (p * (1 - p));
            degrees += nearness * std::max(site.count - tilted.variance * precision, 0.0);
        }
        if (!m_isBinary)
            link.dispersion = std::clamp(squares / degrees, 1e-9, 1.0);
    }
}

} // namespace ridgeline::kriging
