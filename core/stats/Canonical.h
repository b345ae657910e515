#pragma once

#include "core/stats/Regression.h"

namespace ridgeline {

enum class StationaryKind { Minimum, Maximum, Saddle, Ridge };

/// The shape of a second-order surface.
struct Canonical {
    /// Descending, in coded units, with their standard errors and unit axes.
    std::vector<double> eigenvalues, standardErrors;
    std::vector<Point> axes;
    /// A ridge where an eigenvalue is under a tenth of the largest in size.
    StationaryKind kind = StationaryKind::Ridge;
    /// Natural units. On a ridge, the point of the ridge that is nearest to the centre.
    Point point;
    /// Where the gradient vanishes, however far that is; empty where it nowhere does.
    Point exactPoint;
    double value = noData;
    bool isOutsideData = false;
};

Canonical canonicalAnalysis(const Fit& fit);
/// The verdict, as sentences for a planner.
QString describe(const Canonical& canonical);

/// Hoerl's ridge path: the best point (natural units) at each coded distance from the centre.
std::vector<Point> ridgePath(const Fit& fit, bool maximize, const std::vector<double>& distances);

} // namespace ridgeline
