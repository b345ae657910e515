#pragma once

#include "core/stats/kriging/Data.h"

namespace ridgeline::kriging {

/// The likelihood of a share: binomial, with as many trials as the dispersion makes the replications worth. The model
/// needs normal observations, and expectation propagation (Minka, 2001) finds the ones that stand in for it. Unlike a
/// tangent it also knows what a site says at which an event never came.
class ShareSites {
public:
    /// `data` has its link, and each site's mean and count.
    ShareSites(Data data, const std::vector<Vector>& replications);

    const Data& data() const { return m_data; }
    /// Improves the stand-ins and the dispersion under those parameters of the kernel.
    void propagate(const Vector& parameters, int sweeps);

private:
    struct Sample {
        double share = 0;
        /// Of the replications' shares around that.
        double squares = 0;
        /// How many independent replications they are worth.
        double worth = 1;
        /// On the scale of the process.
        double misfit = 0;
    };
    double trialsOf(const Sample& sample) const { return sample.worth / m_data.share->dispersion; }

    Data m_data;
    std::vector<Sample> m_samples;
    bool m_isBinary = true;
    /// The dispersion if the factors explained nothing.
    double m_mostDispersion = 1;
};

} // namespace ridgeline::kriging
