#pragma once

#include "core/optimize/Study.h"

namespace ridgeline {

enum class DesignKind { Grid, Factorial, CentralComposite, BoxBehnken, DOptimal, LatinHypercube };

struct DesignInfo {
    /// As in `--design`.
    QString key;
    QString label;
    QString help;
};
/// In the order of DesignKind.
std::vector<DesignInfo> designKinds();

/// Three for the designs that need some to tell their squares apart or to test the fit; else none.
int usualCenterPoints(DesignKind design);

/// A factor or parameter that a sweep varies. A categorical factor takes all its choices, in every design.
struct SweepAxis {
    QString name;
    /// By default a factor's bounds.
    std::optional<double> lower, upper;
    /// For a grid.
    int levels = 5;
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
};

/// A sweep that is ready to start.
struct Sweep {
    Run run;
    std::vector<Trial> trials;
    /// The swept ranges; a factor that is held has no width.
    Box region;
    DesignKind design = DesignKind::Grid;
};

/// Throws InputError.
Sweep planSweep(const Project& project, const SweepPlan& plan, Seed seed);
/// Fills in `run`, which started as `sweep.run`. Its last step has a surface for each response, also after a stop.
void runSweep(const Sweep& sweep, Run& run, const RunContext& context);

} // namespace ridgeline
