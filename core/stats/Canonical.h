#pragma once

#include "core/stats/Regression.h"

namespace ridgeline {

enum class StationaryKind { Minimum, Maximum, Saddle, Ridge };

/// The shape of a second-order surface.
struct Canonical {
    /// Descending, in coded units, with their standard errors and unit axes. One for each factor that varies.
    std::vector<double> eigenvalues, standardErrors;
    std::vector<Point> axes;
    /// A ridge where an eigenvalue is under a tenth of the largest in size.
    StationaryKind kind = StationaryKind::Ridge;
    /// Natural units. On a ridge, the point of the ridge that is nearest to the centre.
    Point point;
    /// Where the gradient vanishes, however far that is; empty where it nowhere does.
    Point exactPoint;
    /// At `point`.
    double value = noData;
    /// Of `exactPoint`, so also where a ridge rises or falls without end.
    bool isOutsideData = false;
    /// Whether the sign of each eigenvalue that decides `kind` stands out from the noise, at the 5% level.
    bool isCertain = false;
    /// False where the data cannot tell some of the surface's terms apart.
    bool isDetermined = true;
};

Canonical canonicalAnalysis(const Fit& fit);
/// The verdict, as sentences for a planner.
QString describe(const Canonical& canonical);

/// Hoerl's ridge path: the best point (natural units) at each coded distance from the centre.
std::vector<Point> ridgePath(const Fit& fit, bool maximize, const std::vector<double>& distances);

} // namespace ridgeline
