#pragma once

#include "core/chain/engine/Network.h"
#include "core/expr/Extremes.h"
#include "core/project/Responses.h"
#include "core/stats/Estimate.h"

namespace ridgeline {

/// A mean that leaves out what has no data.
struct RunningMean {
    double sum = 0;
    double count = 0;

    void add(double value) {
        if (std::isfinite(value))
            merge({value, 1});
    }
    void merge(const RunningMean& other) {
        sum += other.sum;
        count += other.count;
    }
    double mean() const { return count > 0 ? sum / count : noData; }
};

/// The periods of one long run, in 20 to 40 batches: more would hardly narrow the interval, and longer ones are more
/// nearly independent.
///
/// The mean of each period's percentile is not the run's percentile, nor is the mean of its shares the run's share.
/// So such a response is worked out from all observations of the run, and those of each batch give its interval.
class Batches {
public:
    static constexpr std::size_t fewest = 20;

    /// `readings` are those of the responses' requests, and must outlive this.
    Batches(const Project& project, Point point, Seed seed, const std::vector<chain::Reading>& readings);

    /// At the end of each period, before its outputs are taken.
    void addObservations();
    /// Returns whether that filled a batch.
    bool addPeriod(const std::vector<double>& outputs);

    std::size_t size() const { return m_batches.size() - 1; }
    int periodsEach() const { return m_periods; }
    /// One for each full batch.
    std::vector<double> values(std::size_t response);
    /// Over the full batches, and those who were overdue at the last census.
    std::vector<Estimate> estimates();

private:
    struct Batch {
        std::vector<RunningMean> outputs, responses;
        /// For each output; empty for those that are not made of observations.
        std::deque<chain::Observations> observations;

        void merge(const Batch& other);
    };
    Batch emptyBatch() const;
    std::vector<double> responsesOf(Batch& batch) const;

    Responses m_responses;
    Point m_point;
    Seed m_seed;
    const std::vector<chain::Reading>& m_readings;
    std::vector<Extremes> m_extremes;
    std::vector<bool> m_isPooled;
    /// The last is being filled.
    std::deque<Batch> m_batches;
    int m_filled = 0;
    int m_periods = 1;
    std::uint64_t m_periodCount = 0;
};

} // namespace ridgeline
