#include "core/stats/Estimate.h"

#include "core/base/Lists.h"
#include "core/stats/Probability.h"

#include <cmath>

namespace ridgeline {

namespace {

/// Where the expected value may lie, leaning high: the replications and one more that gives the most, with random
/// weights (Gaffke's bound), as a beta distribution of the same mean and variance.
struct HighSide {
    double from = 0, width = 0, a = 0, b = 0;

    explicit HighSide(const Estimate& sample) {
        const bool areEqual = !(sample.sd > 0);
        const double count = sample.n + 1, gap = sample.most - sample.mean;
        from = areEqual ? sample.mean : sample.least;
        width = sample.most - from;
        const double squares = (areEqual ? 0 : sample.sd * sample.sd * (sample.n - 1)) + gap * gap * sample.n / count;
        const double share = (sample.mean + gap / count - from) / width;
        const double size = share * (1 - share) / (squares / count / (count + 1) / (width * width)) - 1;
        a = share * size;
        b = (1 - share) * size;
    }
    double quantile(double p) const { return width > 0 ? from + width * betaQuantile(p, a, b) : from; }
    double tail(double limit) const {
        return width > 0 ? 1 - betaCdf((limit - from) / width, a, b) : from > limit ? 1 : 0;
    }
};

} // namespace

double Estimate::standardError() const {
    return sd == 0 ? 0 : sd / std::sqrt(n);
}

double Estimate::low(double confidence) const {
    return 0 - negated().high(confidence);
}

double Estimate::high(double confidence) const {
    return hasFewEvents() ? HighSide(*this).quantile((1 + confidence) / 2) : mean + halfWidth(confidence);
}

double Estimate::halfWidth(double confidence) const {
    if (hasFewEvents())
        return std::fmax(high(confidence) - mean, mean - low(confidence));
    return sd == 0 ? 0 : studentQuantile((1 + confidence) / 2, n - 1) * standardError();
}

double Estimate::chanceAbove(double limit) const {
    if (std::isinf(limit))
        return limit < 0 ? 1 : 0;
    if (hasFewEvents())
        return HighSide(*this).tail(limit);
    if (sd == 0)
        return mean > limit ? 1 : 0;
    return studentCdf((mean - limit) / standardError(), n - 1);
}

double Estimate::chanceBelow(double limit) const {
    return negated().chanceAbove(-limit);
}

double Prediction::halfWidth(int degrees) const {
    return standardError * (degrees > 0 ? studentQuantile(0.975, degrees) : normalQuantile(0.975));
}

// Welford's updates: equal values give their own mean and a deviation of exactly 0.
void RunningEstimate::add(double value) {
    if (!std::isfinite(value))
        return;
    const double step = value - m_mean;
    m_mean += step / ++m_count;
    m_squares += step * (value - m_mean);
}

Estimate RunningEstimate::value() const {
    return {m_count > 0 ? m_mean : noData, m_count > 1 ? std::sqrt(m_squares / (m_count - 1)) : noData, m_count};
}

Estimate estimate(std::span<const double> values) {
    RunningEstimate all;
    for (const double value : values)
        all.add(value);
    return all.value();
}

std::vector<double> means(const std::vector<Estimate>& estimates) {
    return mapped(estimates, &Estimate::mean);
}

} // namespace ridgeline
