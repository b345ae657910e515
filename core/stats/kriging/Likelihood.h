#pragma once

#include "core/stats/kriging/Descent.h"
#include "core/stats/kriging/Errors.h"

namespace ridgeline::kriging {

/// How improbable parameters are: minus the logarithm of their prior, of the marginal likelihood of the sites' means,
/// and of the likelihood of the replications' scatter around those.
class Likelihood {
public:
    /// `replications` has each site's values, which line up within a block. `data` must outlive this.
    Likelihood(const Data& data, const std::vector<Vector>& replications);
    /// The probe must not outlive this.
    Descent::Probe operator()(const Vector& parameters) const;

private:
    Linearized linearized(const Vector& parameters) const;
    double noisePenalty(const Vector& parameters, Vector& gradient) const;
    double errorTerms(const Linearized& sites) const;
    void addErrorGradient(const Vector& parameters, const Linearized& sites, const Vector& solved,
                          const Matrix& weights, Vector& gradient) const;

    const Data& m_data;
    Heights m_heights;
    std::vector<Vector> m_columns;
    std::vector<Data::Group> m_groups;
    /// For each group, an `R` whose `R R'` has the sums of products of the replications' deviations, as heights.
    std::vector<Matrix> m_scatter;
    /// Most repeats agree, and some do not.
    bool m_isSpiky = false;
};

} // namespace ridgeline::kriging
