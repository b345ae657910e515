#pragma once

#include "core/chain/Measure.h"
#include "core/report/Bottleneck.h"

#include <QHash>

namespace ridgeline {

class RunList;

/// Whether the models of two projects give the same results: they differ in positions, notes and words for people.
bool simulatesAlike(const Project& a, const Project& b);

/// What a simulation of the model, as it is now, has measured.
class Measures {
public:
    Measures() = default;
    /// From the current run if that is such a simulation, else from the latest that is.
    Measures(const Project& project, const RunList& runs);

    bool isEmpty() const { return m_replications == 0; }
    int replications() const { return m_replications; }
    std::optional<Estimate> find(const QString& output) const;
    /// For the responses that have not changed since.
    std::optional<Estimate> response(const QString& name) const;
    /// "83 ± 2 %", with the 95% interval; empty where `output` was not measured.
    QString text(const QString& output) const;
    /// The server that holds the flow back, as `Terminal1.Forklift`; empty where there is none.
    QString bottleneck() const { return m_bottleneck.path; }
    bool isBottleneckClear() const { return m_bottleneck.rival.isEmpty(); }

private:
    QHash<QString, Estimate> m_outputs, m_responses;
    Bottleneck m_bottleneck;
    QString m_timeUnit;
    int m_replications = 0;
};

} // namespace ridgeline
