#pragma once

#include "core/optimize/Surface.h"
#include "core/plot/Plot.h"

/// The plots of a run. A point's id is the index of its evaluation. `response` is an index, or Surface::score.
namespace ridgeline {

class RunTrace;

/// Axis titles, with units.
QStringList factorTitles(const Project& project);
QString responseTitle(const Project& project, int response);
/// What a run is about: the score, or the first response where there is no single objective.
int mainResponse(const Project& project);
/// Whether it is the main response, and minimized.
bool isLowBetter(const Project& project, int response);

enum class ProgressAxis { Replications, Steps };
/// The best design so far with its interval, over the single evaluations, and the confirmed answer.
Plot convergencePlot(const Run& run, ProgressAxis progress = ProgressAxis::Replications);
/// The same from a trace that is up to date with `run`.
Plot convergencePlot(const Run& run, const RunTrace& trace, ProgressAxis progress);
/// For a line for each of several runs.
Plot blankConvergencePlot(ProgressAxis progress);
/// Adds one more run to such a plot.
void addConvergence(Plot& plot, const Run& run, const RunTrace& trace, ProgressAxis progress, const QString& name);

/// The evaluations of a sweep in their order, with their intervals.
Plot sweepPlot(const Run& run, const RunTrace& trace);

/// The prediction and its 95% band as `factor` crosses `range`, with the other factors held at `at`.
Plot profilePlot(const Predictor& predictor, const Point& at, std::size_t factor, AxisRange range,
                 const QString& factorTitle, const QString& title, int degrees = 0);

/// Each constraint's safety index, step by step. It has no series where the run has no such indices.
Plot safetyPlot(const Run& run);
/// How far `responses` are on the good side of each goal, or of each constraint, in percent of its bound. They have
/// no series where the project has none.
Plot goalPlot(const Project& project, const std::vector<Estimate>& responses);
Plot constraintPlot(const Project& project, const std::vector<Estimate>& responses);

} // namespace ridgeline
