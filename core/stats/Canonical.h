#pragma once

#include "core/stats/Regression.h"

namespace ridgeline {

enum class StationaryKind { Minimum, Maximum, Saddle, Ridge };

/// The shape of a second-order surface.
struct Canonical {
    /// Descending, in coded units, with their standard errors and unit axes. One for each factor that varies.
    std::vector<double> eigenvalues, standardErrors;
    std::vector<Point> axes;
    /// A saddle needs two eigenvalues of opposite sign that stand out from the noise. It is a ridge where one does not,
    /// and is either under a tenth of the largest in size or all that would make it a saddle.
    StationaryKind kind = StationaryKind::Ridge;
    /// Natural units. On a ridge, the point of the ridge that is nearest to the centre.
    Point point;
    /// Where the gradient vanishes, however far that is; empty where it nowhere does.
    Point exactPoint;
    /// At `point`.
    double value = noData;
    /// Of `exactPoint`, so also where a ridge rises or falls without end.
    bool isOutsideData = false;
    /// Whether the eigenvalues' 95% intervals bear out `kind`. For a ridge, the flat ones must lie near 0.
    bool isCertain = false;
    /// The slope along a ridge stands out from the noise.
    bool isSloping = false;
    /// False where the data cannot tell some of the surface's terms apart.
    bool isDetermined = true;
};

Canonical canonicalAnalysis(const Fit& fit);
/// The verdict, as sentences for a planner.
QString describe(const Canonical& canonical);

/// Box and Hunter's test that the surface is level at `point`. Where it is 0.05 or more is the 95% confidence region
/// of the level point.
double levelPointP(const Fit& fit, const Point& point);

/// How far that region reaches.
struct LevelPointRegion {
    Box box;
    /// It goes on beyond the data, where `box` ends.
    bool isOpen = false;
};
/// None but for a minimum or a maximum within the data, and none without noise.
std::optional<LevelPointRegion> levelPointRegion(const Fit& fit, const Canonical& canonical);

/// Hoerl's ridge path: the best point (natural units) at each coded distance from the centre.
std::vector<Point> ridgePath(const Fit& fit, bool maximize, const std::vector<double>& distances);

} // namespace ridgeline
