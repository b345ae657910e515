#pragma once

#include "core/eval/Trace.h"
#include "core/plot/Plot.h"

namespace ridgeline {

/// The first replication that Simulate does, from its start or from the end of its warm-up. Throws Error.
Trace firstReplication(const Project& project, bool afterWarmUp, const std::stop_token& stop);

/// The paths of the servers and then the counters in `trace`, and of its chains; each kind in alphabetical order.
QStringList tracedUnits(const Trace& trace);
QStringList tracedChains(const Project& project, const Trace& trace);

/// How many wait at `unit` over time; for a counter also its levels.
Plot queuePlot(const Trace& trace, const QString& unit, const QString& timeUnit);
/// Of the processes that both start and end in `trace`, sorted. `chain` is a path, as `Terminal1.Trucks`.
std::vector<double> leadTimes(const Project& project, const Trace& trace, const QString& chain);
/// A histogram of sorted times, with their mean and their 95th percentile.
Plot leadTimePlot(const std::vector<double>& times, const QString& timeUnit);

} // namespace ridgeline
