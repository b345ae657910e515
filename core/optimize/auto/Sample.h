#pragma once

#include "core/optimize/auto/DesignSpace.h"

namespace ridgeline::automatic {

/// The replications of one response, as a surface is fitted to them.
struct Sample {
    kriging::Data data;
    /// For each site.
    std::vector<Vector> replications;

    void removeSite(std::size_t site);
    /// Keeps the first sites, which hold the whole space in view, and the latest, which are where the search is.
    void trimTo(std::size_t mostSites);
};

/// A response in each replication. Of the weight of the backlog only the sum is known, which is spread as
/// unevenly as it can be.
Vector valuesIn(const DesignSpace& space, const Evaluation& evaluation, std::size_t response);

/// Of all evaluations, by when each site was last simulated. Independent replications that `domain` cannot tell apart
/// are one site.
Sample sampleOf(const DesignSpace& space, std::size_t response, const kriging::Domain& domain);

/// Where some values are beyond all measure, such as a model's penalty of 1e9, the differences among the good ones
/// would be lost in rounding. The bad ones then count only as far worse. Returns the sites that it changed.
std::vector<std::size_t> tameExtremes(Sample& sample);

/// Where the response is a chance, a share or a rare count: by its `extremes`, or by the values that it has had. It
/// needs the sample's sign, and is centred on `level` unless that is NaN. An objective gets it only where most values
/// are at an end, since a link gives up what common random numbers tell of differences.
std::optional<kriging::ShareLink> shareLinkOf(const Sample& sample, const Extremes& extremes, double level,
                                              bool isInObjective);

/// The few factors that a response is seen to depend on, with those of `sofar`. Where they are not few, or the others
/// matter together, it is all of the sample's.
std::vector<bool> relevantFactors(const Sample& sample, std::vector<bool> sofar);

} // namespace ridgeline::automatic
