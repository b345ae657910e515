#pragma once

#include "core/operations/ProfiledReplication.h"
#include "core/operations/Profiling.h"

namespace ridgeline {

/// Gathers the lead times of replications: for each chain, and where a chain has several sinks for each of those.
/// The copies of a module count as one.
class LeadTimePool {
public:
    /// That of the replications, or one that is compiled alike. It must outlive this.
    explicit LeadTimePool(const chain::Network& network) : m_network(network) {}

    void add(const chain::ProfiledReplication& replication);
    /// The distributions have a point at each of the `targets`.
    std::vector<LeadTimes> results(const std::vector<LeadTimeTarget>& targets);

private:
    struct Subject {
        /// The least Site::index of its sinks.
        std::size_t rank = SIZE_MAX;
        bool isSink = false;
        RunningEstimate mean;
        /// With the sums of each replication's means.
        std::vector<LeadTimePart> parts;
        chain::Percentiles values, ages;
    };

    QString chainOf(std::size_t site) const;
    void addMeans(Subject& subject, const std::vector<const chain::SinkTimes*>& sinks) const;

    const chain::Network& m_network;
    std::map<QString, Subject> m_subjects;
    double m_replications = 0;
};

} // namespace ridgeline
