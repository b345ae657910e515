#pragma once

#include "core/expr/Sampler.h"

#include <vector>

namespace ridgeline {

/// One of the language's distributions, with its arguments as an expression gives them.
struct Family {
    Distribution distribution = Distribution::Exponential;
    std::vector<double> arguments;

    /// `gamma`, and `shape`, `scale`.
    QString name() const;
    QStringList parameterNames() const;
    bool isDiscrete() const { return distribution == Distribution::Poisson || distribution == Distribution::Bernoulli; }

    /// For a discrete one, of the chance of `x`.
    double logDensity(double x) const;
    double cdf(double x) const;
    double quantile(double p) const;
};

} // namespace ridgeline
