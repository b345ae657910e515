#pragma once

#include "core/base/Box.h"

#include <functional>
#include <span>

namespace ridgeline {

/// A mean over replications.
struct Estimate {
    double mean = noData;
    /// Of one replication; no data for n < 2, and 0 for an exact value.
    double sd = noData;
    int n = 0;
    /// Set where most replications gave one value though they need not have, as with a rare event: the least and the
    /// most that one is taken to give. Student's interval is too short there, and has no width at 0 events. It gives
    /// way to one that is Clopper and Pearson's for a chance.
    double least = noData, most = noData;

    bool hasFewEvents() const { return least < most; }
    bool isExact() const { return sd == 0 && !hasFewEvents(); }
    Estimate negated() const { return {-mean, sd, n, -most, -least}; }
    double standardError() const;
    double low(double confidence = 0.95) const;
    double high(double confidence = 0.95) const;
    /// Of the interval's longer side.
    double halfWidth(double confidence = 0.95) const;
    /// The p-value of the claim that the expected value lies above, or below, `limit`. No data after one replication.
    double chanceAbove(double limit) const;
    double chanceBelow(double limit) const;
};

/// What a fitted surface says at one point.
struct Prediction {
    double mean = noData;
    double standardError = noData;

    /// Of the 95% interval. `degrees` are those of the standard error; 0 where it is taken as known, as kriging's is.
    double halfWidth(int degrees = 0) const;
};

/// An estimate of values that come one by one. NaNs are left out.
class RunningEstimate {
public:
    void add(double value);
    Estimate value() const;

private:
    double m_mean = 0, m_squares = 0;
    int m_count = 0;
};

/// NaNs are left out.
Estimate estimate(std::span<const double> values);
std::vector<double> means(const std::vector<Estimate>& estimates);

using Statistic = std::function<double(std::span<const double>)>;

/// A function of expected values, such as a utility or a shortfall, from replications of those values. Averaging it
/// over single replications would be biased. For a linear function the interval is Student's; for another it is
/// widened to its longer side. Needs one replication or more.
Estimate estimateAtMean(const std::vector<std::vector<double>>& replications, const Statistic& statistic);

} // namespace ridgeline
