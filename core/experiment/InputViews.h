#pragma once

#include "core/plot/Plot.h"
#include "core/stats/InputFit.h"

/// Input fitting, from a column of a table to what the user reads.
namespace ridgeline {

/// "200 values from 0.4 to 17, with mean 3.1 and standard deviation 2.2."
QString describeSample(const InputFit& fit);
/// "plausible"
QString verdictOnFit(const FittedFamily& fitted);
TextTable rankingTable(const InputFit& fit);
QStringList rankingHelp();
/// With the counts that `family` expects, where there is one.
Plot histogramPlot(const InputFit& fit, const Family* family, const QString& title);
Plot quantilePlot(const InputFit& fit, const Family& family);

} // namespace ridgeline
