#include "core/stats/kriging/Fitter.h"

#include "core/stats/Estimate.h"
#include "core/stats/kriging/Likelihood.h"
#include "core/stats/kriging/ShareSites.h"

#include <cmath>

namespace ridgeline::kriging {
namespace {

/// One round of iteratively reweighted least squares. A level stays within the noise of its site's mean: else a site
/// that the model cannot follow would be linearized far from where it is.
Data withFittedLevels(const Model& model) {
    Data fitted = model.data();
    for (std::size_t i = 0; Site & site : fitted.sites) {
        const double reach = 3 * model.noiseAt(site.level) / std::sqrt(site.count);
        site.level = std::fmin(std::fmax(model.meanAtSite(i++), site.mean - reach), site.mean + reach);
    }
    return fitted;
}

double descend(Descent& descent, const Data& data, const std::vector<Vector>& replications, int steps,
               const Fitter::Effort& effort) {
    const Likelihood likelihood(data, replications);
    const auto function = [&](const Vector& parameters) {
        if (effort.checkStop)
            effort.checkStop();
        return likelihood(parameters);
    };
    return descent.minimize(function, steps, 0.03);
}

Data summarized(Data data, const std::vector<Vector>& replications) {
    Vector sds;
    for (std::size_t i = 0; i < data.sites.size(); ++i) {
        const Estimate sample = estimate(replications[i]);
        data.sites[i].count = sample.n;
        data.sites[i].level = data.sites[i].mean = sample.mean;
        if (sample.sd > 0)
            sds.push_back(sample.sd);
    }
    data.leastUnshared = sds.empty() ? 0 : 0.01 * medianOf(sds);
    return data;
}

} // namespace

Model Fitter::fit(Data data, const std::vector<Vector>& replications, const Effort& effort) {
    data = summarized(std::move(data), replications);
    if (data.domain.isIgnored != m_ignored || data.share.has_value() != m_dispersion.has_value())
        *this = Fitter();
    m_ignored = data.domain.isIgnored;
    if (data.share)
        return fitShare(std::move(data), replications, effort);

    if (!m_descent) {
        m_descent = Descent(priorParameters(data.domain.numericColumns().size()));
        descend(*m_descent, data, replications, effort.freshSteps, effort);
    }
    const Model first(data, m_descent->position());
    Data fitted = withFittedLevels(first);
    if (!hasOutliers(first, replications))
        return fitNormal(fitted, replications, effort);
    // Each round judges the outliers by a surface that they drag less.
    std::vector<Vector> pulled;
    for (int round = 0; round < 3; ++round) {
        pulled = withoutOutliers(Model(fitted, m_descent->position()), replications, effort.keepsMean);
        fitted = withFittedLevels({summarized(data, pulled), m_descent->position()});
        if (round == 1)
            descend(*m_descent, fitted, pulled, effort.steps / 2, effort);
    }
    return fitNormal(fitted, pulled, effort);
}

Model Fitter::fitNormal(const Data& data, const std::vector<Vector>& replications, const Effort& effort) {
    const double reached = descend(*m_descent, data, replications, effort.steps, effort);
    if (effort.alsoAfresh || !std::isfinite(reached)) {
        // Ripples can pass for noise, and noise for ripples. So it starts from the reading that is not held now.
        Vector start = priorParameters(data.domain.numericColumns().size());
        const bool isSmooth = m_descent->position()[SharedLength] > start[SharedLength] - 0.6;
        start[SharedLength] += isSmooth ? -1.3 : 0.5;
        Descent other(start);
        if (descend(other, data, replications, effort.freshSteps, effort) <= reached)
            m_descent = std::move(other);
    }
    return {withFittedLevels({data, m_descent->position()}), m_descent->position()};
}

Model Fitter::fitShare(Data data, const std::vector<Vector>& replications, const Effort& effort) {
    data.share->dispersion = m_dispersion.value_or(1);
    ShareSites sites(std::move(data), replications);
    const int rounds = m_descent ? 1 : 3;
    if (!m_descent)
        m_descent = Descent(priorParameters(sites.data().domain.numericColumns().size()));
    for (int round = 0; round < rounds; ++round) {
        sites.propagate(m_descent->position(), round == 0 ? tuning::firstSweeps : tuning::laterSweeps);
        descend(*m_descent, sites.data(), replications, effort.steps / 2, effort);
    }
    sites.propagate(m_descent->position(), tuning::laterSweeps);
    m_dispersion = sites.data().share->dispersion;
    return {sites.data(), m_descent->position()};
}

} // namespace ridgeline::kriging
