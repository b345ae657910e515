#include "core/stats/Estimate.h"

#include "core/stats/Probability.h"

#include <cmath>

namespace ridgeline {

double Estimate::standardError() const {
    return sd == 0 ? 0 : sd / std::sqrt(n);
}

double Estimate::halfWidth(double confidence) const {
    return sd == 0 ? 0 : studentQuantile((1 + confidence) / 2, n - 1) * standardError();
}

Estimate estimate(std::span<const double> values) {
    // Welford's updates: equal values give their own mean and a deviation of exactly 0.
    double mean = 0;
    double squares = 0;
    int n = 0;
    for (const double value : values) {
        if (!std::isfinite(value))
            continue;
        const double step = value - mean;
        mean += step / ++n;
        squares += step * (value - mean);
    }
    return {n > 0 ? mean : noData, n > 1 ? std::sqrt(squares / (n - 1)) : noData, n};
}

std::vector<double> means(const std::vector<Estimate>& estimates) {
    std::vector<double> result;
    result.reserve(estimates.size());
    for (const Estimate& each : estimates)
        result.push_back(each.mean);
    return result;
}

} // namespace ridgeline
