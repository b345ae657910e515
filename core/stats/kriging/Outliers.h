#pragma once

#include "core/stats/kriging/Model.h"

/// Noise with heavy tails, which would drag a surface that takes it for normal.
namespace ridgeline::kriging {

/// Whether the replications of some site differ by far more than is usual. Only that tells an outlier from a cliff or a
/// narrow basin.
bool hasOutliers(const Model& model, const std::vector<Vector>& replications);

/// `replications`, with the extreme ones pulled toward the surface. Where both tails are heavy, that is Huber's
/// estimate. Where only one is, it may be a rare cost that belongs to the mean, and only the two furthest are pulled.
/// With `keepsMean`, what is taken off the bad side is spread over all sites.
std::vector<Vector> withoutOutliers(const Model& model, std::vector<Vector> replications, bool keepsMean);

} // namespace ridgeline::kriging
