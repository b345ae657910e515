#pragma once

#include "core/stats/kriging/Descent.h"
#include "core/stats/kriging/Model.h"

namespace ridgeline::kriging {

/// Fits the model of one response as its data grow, each time from where the last fit ended.
class Fitter {
public:
    struct Effort {
        /// Of the search for the most probable parameters.
        int steps = 40;
        /// Also search from scratch, in case early data led to a poor local optimum.
        bool alsoAfresh = false;
        /// Called between steps, and may throw.
        std::function<void()> checkStop;
        /// See `withoutOutliers`.
        bool keepsMean = false;
        /// Of a search from scratch.
        int freshSteps = 35;
    };

    /// `replications` has each site's values. They set its mean, count and level.
    Model fit(Data data, const std::vector<Vector>& replications, const Effort& effort);

private:
    Model fitNormal(const Data& data, const std::vector<Vector>& replications, const Effort& effort);
    Model fitShare(Data data, const std::vector<Vector>& replications, const Effort& effort);

    std::optional<Descent> m_descent;
    /// Of the last fit. The dispersion is only of a share.
    std::vector<bool> m_ignored;
    std::optional<double> m_dispersion;
};

// Noise with heavy tails, which would drag a surface that takes it for normal.

/// Whether the replications of some site differ by far more than is usual. Only that tells an outlier from a cliff or a
/// narrow basin.
bool hasOutliers(const Model& model, const std::vector<Vector>& replications);

/// `replications`, with the extreme ones pulled toward the surface. Where both tails are heavy, that is Huber's
/// estimate. Where only one is, it may be a rare cost that belongs to the mean, and only the two furthest are pulled.
/// With `keepsMean`, what is taken off the bad side is spread over all sites.
std::vector<Vector> withoutOutliers(const Model& model, std::vector<Vector> replications, bool keepsMean);

} // namespace ridgeline::kriging
