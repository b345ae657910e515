#pragma once

#include "core/base/Box.h"
#include "core/stats/Estimate.h"
#include "core/stats/Family.h"

namespace ridgeline {

/// One distribution, fitted by maximum likelihood.
struct FittedFamily {
    Family family;
    /// For a model's field, as `gamma(2.013, 1.497)`.
    QString expression;
    double logLikelihood = noData;
    /// Schwarz's criterion. Less is better, and each parameter has to earn its place.
    double bic = noData;
    /// The largest gap between the distribution function and the sample's (Kolmogorov's D).
    double distance = noData;
    /// Of Pearson's chi-square test on classes of equal chance; no data where the sample is too small.
    double p = noData;
    /// Whether its mean is near that of the values. One that is not never comes first.
    bool keepsMean = true;
};

struct InputFit {
    /// Ascending.
    std::vector<double> values;
    Estimate summary;
    /// What the values are rounded to, where some are equal; else 0.
    double step = 0;
    /// The best first.
    std::vector<FittedFamily> ranking;
    /// Reasons for doubt, as sentences.
    QStringList cautions;
};

/// Fits each distribution that could give `values`, which are finite, and where they `hasOrder` in that of measuring.
/// Throws InputError, naming `place`, where they are too few or all equal.
InputFit fitInput(const std::vector<double>& values, const QString& place = {}, bool hasOrder = true);

} // namespace ridgeline
