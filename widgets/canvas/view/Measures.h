#pragma once

#include "core/base/Error.h"
#include "core/chain/Measure.h"
#include "core/report/Bottleneck.h"

#include <QHash>

namespace ridgeline {

class RunList;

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
    /// Whether a queue at `path`, or inside it, keeps growing.
    bool isOverloaded(const QString& path) const;
    const Problems& warnings() const { return m_warnings; }

private:
    Problems m_warnings;
    QStringList m_overloaded;
    QHash<QString, Estimate> m_outputs, m_responses;
    Bottleneck m_bottleneck;
    QString m_timeUnit;
    int m_replications = 0;
};

} // namespace ridgeline
