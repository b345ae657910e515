#pragma once

#include "core/base/Text.h"
#include "core/expr/Random.h"
#include "core/model/Project.h"
#include "core/plot/Plot.h"
#include "core/stats/Estimate.h"

#include <stop_token>

/// How long to simulate a process chain. Each function works at the project's start point, and throws InputError
/// for a project or an option that does not suit it, Error for a fault of the model, and Cancelled.
namespace ridgeline {

/// Unfolded. Throws InputError for a project that is not a valid process chain.
Project runnableChain(const Project& project);

struct Truncation {
    /// How many values to drop at the start.
    std::size_t count = 0;
    /// False where the series had not settled by its middle.
    bool isSettled = true;
};

/// MSER-5: of the means of five values each, drop as many, up to half, as leaves the
/// least squared standard error.
Truncation mser5(std::span<const double> series);

struct WarmUpOptions {
    /// Any output of the model.
    QString measure = "model.population";
    int replications = 10;
    Seed seed = 1;
};

struct WarmUpAdvice {
    double warmUp = 0;
    bool isSettled = true;
    /// The project's own warm-up.
    double present = 0;
    /// The measure in equal slices of the whole replication, averaged over the replications, and where each ends.
    std::vector<double> times, values;
    std::vector<Message> warnings;
};

WarmUpAdvice suggestWarmUp(const Project& project, const WarmUpOptions& options, const std::stop_token& stop = {});

struct LongRunOptions {
    /// Empty for the first that is not known beforehand.
    QString response;
    double relativeHalfWidth = 0.08;
    double confidence = 0.9;
    /// The longest run, in durations of the model.
    int mostPeriods = 5000;
    Seed seed = 1;
};

struct LongRun {
    /// In the project's order, over the batches.
    std::vector<Estimate> responses;
    /// The one whose precision was asked for.
    std::size_t response = 0;
    bool isPrecise = false;
    double batchLength = 0;
    /// After the warm-up.
    double measuredTime = 0;
    /// Of each batch with the next.
    double correlation = 0;
    std::vector<Message> warnings;
};

/// One run with one warm-up, by batch means. The responses are worked out for each period of the model's duration,
/// so that counts and costs keep their meaning, but times and shares are pooled. Batches of periods double in length
/// until they look independent and the interval is narrow enough.
LongRun runLong(const Project& project, const LongRunOptions& options, const std::stop_token& stop = {});

/// In a planner's words.
QString describe(const Project& project, const WarmUpAdvice& advice);
QString describe(const Project& project, const LongRun& run, double confidence);
TextTable longRunTable(const Project& project, const LongRun& run, double confidence);

} // namespace ridgeline
