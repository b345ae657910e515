#pragma once

#include "core/plot/Plot.h"
#include "core/stats/Canonical.h"

/// The diagnostic plots of a fit. A point's id is the index of its observation. `response` is an axis title.
namespace ridgeline {

/// Residuals against fitted values.
Plot residualPlot(const Fit& fit, const QString& response);
/// Studentized residuals against normal quantiles.
Plot normalPlot(const Fit& fit);
/// Standardized values, each with its id, against normal quantiles.
Plot quantilePlot(std::vector<std::pair<double, int>> values, const QString& title, const QString& valueTitle);
Plot observedPlot(const std::vector<double>& observed, const std::vector<double>& predicted, const QString& response);
/// The largest coded coefficients first, with their 95% intervals.
Plot effectsPlot(const Fit& fit, const QStringList& factors);
/// With their 95% intervals.
Plot eigenvaluePlot(const Fit& fit, const Canonical& canonical);

/// The ridge path out to the edge of the data.
struct RidgeTrace {
    std::vector<double> distances;
    /// Natural units.
    std::vector<Point> points;
};
RidgeTrace ridgeTrace(const Fit& fit, bool maximize);
/// The prediction along the path, with its band.
Plot ridgeResponsePlot(const Fit& fit, const RidgeTrace& ridge, const QString& response);
/// The coded factors along the path.
Plot ridgeFactorPlot(const Fit& fit, const RidgeTrace& ridge, const QStringList& factors);

} // namespace ridgeline
