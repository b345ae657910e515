#pragma once

#include "core/base/Box.h"

#include <span>

namespace ridgeline {

/// A mean over replications.
struct Estimate {
    double mean = noData;
    /// Of one replication; no data for n < 2, and 0 for an exact value.
    double sd = noData;
    int n = 0;

    double standardError() const;
    /// Of Student's interval.
    double halfWidth(double confidence = 0.95) const;
    double low() const { return mean - halfWidth(); }
    double high() const { return mean + halfWidth(); }
};

/// NaNs are left out.
Estimate estimate(std::span<const double> values);
std::vector<double> means(const std::vector<Estimate>& estimates);

} // namespace ridgeline
