#pragma once

#include "core/optimize/Criterion.h"
#include "core/optimize/Run.h"

namespace ridgeline {

/// One design against another, such as the answer against the start, on the same random numbers.
struct Gain {
    /// What is compared: the objective, or for goals the first priority level at which the two differ.
    QString title;
    QString unit;
    Estimate start, best;
    /// Positive where the answer is better.
    Estimate improvement;
    /// Of the interval that decides.
    double confidence = 0.95;

    bool isSignificant() const { return improvement.low(confidence) > 0; }
    bool isSignificantLoss() const { return improvement.high(confidence) < 0; }
};

/// The replications of the two must pair up. Not for a Pareto objective.
Gain gainOf(const Project& project, const Evaluation& start, const Evaluation& best, double confidence = 0.95);
/// One response of `best` less that of `start`, likewise.
Estimate pairedChange(const Evaluation& start, const Evaluation& best, std::size_t response);
/// The objective at the means of one replication or more.
Estimate scoreOf(const Criterion& criterion, const Evaluation& evaluation);

/// The objective's name, and its unit of measurement where it has one.
std::pair<QString, QString> scoreNameAndUnit(const Project& project);

} // namespace ridgeline
