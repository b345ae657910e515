#pragma once

#include "core/plot/Plot.h"
#include "core/plot/RunTrace.h"

/// Plots of runs that replicate a few fixed designs: a simulation, or a comparison of scenarios.
namespace ridgeline {

/// The values of one design, replication by replication.
struct Sample {
    QString name;
    std::vector<double> values;
};

/// One for a simulation, and one for each scenario of a comparison.
std::vector<Sample> samplesOf(const Run& run, const RunTrace& trace);

/// Each mean and its 95% interval as the replications come in.
Plot runningMeanPlot(const std::vector<Sample>& samples, const QString& title);
Plot histogramPlot(const Sample& sample, const QString& title);
/// Side by side: every replication, and the mean with its 95% interval.
Plot spreadPlot(const std::vector<Sample>& samples, const QString& title);
/// Each sample's values, less its mean and in its standard deviations, against normal quantiles.
Plot sampleNormalPlot(const std::vector<Sample>& samples);
/// The values in the order of their replications.
Plot sequencePlot(const std::vector<Sample>& samples, const QString& title);

} // namespace ridgeline
