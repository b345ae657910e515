#pragma once

#include "core/expr/Random.h"
#include "core/model/Project.h"
#include "core/optimize/Operations.h"

#include <stop_token>

namespace ridgeline {

struct ProfileOptions {
    /// 0 for the whole run. By default the model's own cycle, if the run is longer than that.
    std::optional<double> period;
    /// By default a round one, of which there are some dozens.
    std::optional<double> step;
    /// 0 for one on each core.
    int threads = 0;
};

/// The very replications that `seeds` give without a profile. `project` must be a valid, unfolded process chain.
/// Throws InputError for too many steps, Error where no replication works, and Cancelled.
Operations operationsOf(const Project& project, const Point& point, std::span<const Seed> seeds,
                        const ProfileOptions& options = {}, const std::stop_token& stop = {});

/// A time that the project holds the lead times of `subject` against: the limit of a `within`, or a constraint's on a
/// percentile or on the mean.
struct LeadTimeTarget {
    QString subject;
    double time = 0;
    bool isForMean = false;

    bool operator==(const LeadTimeTarget&) const = default;
};
std::vector<LeadTimeTarget> leadTimeTargets(const Project& project, const Point& point);

} // namespace ridgeline
