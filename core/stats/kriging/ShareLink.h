#pragma once

#include "core/stats/kriging/Tuning.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ridgeline::kriging {

/// Ties a response that lies between two ends to the process: the logit of its share of that range is linear in the
/// process. Near an end that is a logarithm, which also suits a rare count.
struct ShareLink {
    /// The share is 0 at `good` and 1 at `bad`.
    double good = 0, bad = 1;
    /// The logit at which the process is 0. The surface is to be best near it.
    double center = 0;
    /// One replication's variance over `p (1 - p)`: 1 for a response that is 0 or 1, and less for any other.
    double dispersion = 1;

    /// Beyond this a share cannot be told from its end in a double.
    static constexpr double furthestLogit = 28;

    static double logistic(double logit) {
        return 1 / (1 + std::exp(-std::clamp(logit, -furthestLogit, furthestLogit)));
    }
    double shareOf(double value) const { return std::clamp((value - good) / (bad - good), 0.0, 1.0); }
    double logitOf(double value) const {
        return std::clamp(std::log(shareOf(value) / (1 - shareOf(value))), -furthestLogit, furthestLogit);
    }
    /// No data show that an event never comes. For a bound at the good end the centre stands in, as "too rare to see".
    double logitOfBound(double bound) const { return shareOf(bound) > 0 ? logitOf(bound) : center; }
    double logitAt(double process) const { return center + tuning::logitsPerUnit * process; }
    double response(double process) const { return good + (bad - good) * logistic(logitAt(process)); }
    /// The standard deviation of one replication whose expected value is `value`.
    double noiseAt(double value) const {
        return std::abs(bad - good) * std::sqrt(dispersion * shareOf(value) * (1 - shareOf(value)));
    }
    /// The same on the scale of the process. Where that is uncertain, an event is likelier than its mean says (MacKay,
    /// 1992).
    double processNoise(double process, double variance) const {
        const double share =
            logistic(logitAt(process) /
                     std::sqrt(1 + std::numbers::pi / 8 * variance * tuning::logitsPerUnit * tuning::logitsPerUnit));
        return std::sqrt(dispersion / (share * (1 - share))) / tuning::logitsPerUnit;
    }
    /// What the process need not follow far from the centre, on its own scale.
    double misfit(double process) const {
        return tuning::shareMisfit * std::max(std::abs(process) - 1 / tuning::logitsPerUnit, 0.0);
    }
};

} // namespace ridgeline::kriging
