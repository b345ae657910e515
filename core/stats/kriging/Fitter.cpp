#include "core/stats/kriging/Fitter.h"

#include "core/stats/Estimate.h"
#include "core/stats/kriging/Likelihood.h"

#include <cmath>

namespace ridgeline::kriging {
namespace {

/// One round of iteratively reweighted least squares. A level stays within the noise of its site's mean: else a site
/// that the model cannot follow would be linearized far from where it is.
Data withFittedLevels(const Data& data, const Vector& parameters) {
    const Model model(data, parameters);
    Data fitted = data;
    for (Site& site : fitted.sites) {
        const double reach = 3 * model.noiseAt(site.level) / std::sqrt(site.count);
        site.level = std::fmin(std::fmax(model.mean(site.point), site.mean - reach), site.mean + reach);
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

} // namespace

Model Fitter::fit(Data data, const std::vector<Vector>& replications, const Effort& effort) {
    Vector sds;
    for (std::size_t i = 0; i < data.sites.size(); ++i) {
        const Estimate sample = estimate(replications[i]);
        data.sites[i].count = sample.n;
        data.sites[i].level = data.sites[i].mean = sample.mean;
        if (sample.sd > 0)
            sds.push_back(sample.sd);
    }
    data.leastUnshared = sds.empty() ? 0 : 0.01 * medianOf(sds);
    const Vector prior = priorParameters(data.domain.numericColumns().size());
    constexpr int freshSteps = 35;
    if (!m_descent) {
        m_descent = Descent(prior);
        descend(*m_descent, data, replications, freshSteps, effort);
    }
    data = withFittedLevels(data, m_descent->position());
    const double reached = descend(*m_descent, data, replications, effort.steps, effort);
    if (effort.alsoAfresh || !std::isfinite(reached)) {
        // Ripples can pass for noise, and noise for ripples. So it starts from the reading that is not held now.
        Vector start = prior;
        const bool isSmooth = m_descent->position()[SharedLength] > prior[SharedLength] - 0.6;
        start[SharedLength] += isSmooth ? -1.3 : 0.5;
        Descent other(start);
        if (descend(other, data, replications, freshSteps, effort) <= reached)
            m_descent = std::move(other);
    }
    return {withFittedLevels(data, m_descent->position()), m_descent->position()};
}

} // namespace ridgeline::kriging
