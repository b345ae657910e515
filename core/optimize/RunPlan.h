#pragma once

#include <QString>
#include <optional>
#include <vector>

namespace ridgeline {

/// Replicate until the response's interval is within `relativeHalfWidth` of its mean.
struct Precision {
    QString response;
    double relativeHalfWidth = 0.05;
    double confidence = 0.95;
    bool operator==(const Precision&) const = default;
};

enum class DesignKind { Grid, Factorial, CentralComposite, BoxBehnken, DOptimal, LatinHypercube };

/// A factor or parameter that a sweep varies. A categorical factor takes all its choices, in every design.
struct SweepAxis {
    QString name;
    /// By default a factor's bounds.
    std::optional<double> lower, upper;
    /// For a grid.
    int levels = 5;
    bool operator==(const SweepAxis&) const = default;
};

struct SweepPlan {
    DesignKind design = DesignKind::Grid;
    /// The other factors stay at their start.
    std::vector<SweepAxis> axes;
    /// For a D-optimal design and a Latin hypercube; 0 for a number that suits the factors.
    int points = 0;
    /// For a factorial: 3, 4 or 5 for a fraction, and 0 for all combinations.
    int resolution = 0;
    /// By default `usualCenterPoints`.
    std::optional<int> centerPoints;
    int replications = 5;
    /// Smoother curves, but the tests of a fit assume independent errors.
    bool commonNumbers = false;
    bool operator==(const SweepPlan&) const = default;
};

/// What a run is to do, besides what its project and settings say. With it, an interrupted run can be done again.
struct RunPlan {
    /// The further budget, where it continues a finished search.
    int more = 0;
    /// For a simulation, whose replications are the project's budget.
    bool withMeasures = false;
    std::optional<Precision> precision;
    std::optional<SweepPlan> sweep;
    bool operator==(const RunPlan&) const = default;
};

} // namespace ridgeline
