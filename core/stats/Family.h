#pragma once

#include "core/expr/Sampler.h"

#include <functional>
#include <vector>

namespace ridgeline {

/// One of the language's distributions, with its arguments as an expression gives them.
struct Family {
    Distribution distribution = Distribution::Exponential;
    std::vector<double> arguments;
    /// A least value that is added to each draw.
    double shift = 0;
    /// The chance of exactly 0, in place of a draw.
    double zeroShare = 0;

    /// `gamma`, and `shape`, `scale`.
    QString name() const;
    QStringList parameterNames() const;
    bool isDiscrete() const { return distribution == Distribution::Poisson || distribution == Distribution::Bernoulli; }

    std::size_t parameterCount() const { return arguments.size() + (shift > 0 ? 1 : 0) + (zeroShare > 0 ? 1 : 0); }
    double mean() const;
    /// For a discrete one, of the chance of `x`. It leaves out the share of zeros.
    double logDensity(double x) const;
    double cdf(double x) const;
    double quantile(double p) const;

private:
    double meanOfDraw() const;
    double logDensityOfDraw(double x) const;
    double cdfOfDraw(double x) const;
};

// The likeliest parameters of each family, for values that are sorted and not all equal.

/// Normal, uniform and triangular; and where the values are not negative exponential, gamma, lognormal and Weibull.
/// `nonZero` are the same values, with a small one for each 0.
std::vector<Family> continuousFamilies(const std::vector<double>& values, const std::vector<double>& nonZero);
/// Those last four with a least value, for positive values that are rounded to `step`, or 0.
std::vector<Family> shiftedFamilies(const std::vector<double>& values, double step);

/// Compass search for a maximum, from steps of `steps` down to a millionth of them.
std::vector<double> climb(std::vector<double> at, const std::vector<double>& steps,
                          const std::function<double(const std::vector<double>&)>& height);

} // namespace ridgeline
