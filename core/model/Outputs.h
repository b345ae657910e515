#pragma once

#include "core/model/Project.h"

namespace ridgeline {

/// Something a model can measure.
struct OutputInfo {
    /// As responses spell it: `Terminal1.Forklift.utilization`.
    QString name;
    /// Made of single observations, so `percentile` and `within` apply.
    bool hasObservations = false;
    /// Among the measures that the canvas and the reports show.
    bool isOverview = false;
    /// A count, a time or a share.
    bool isNeverNegative = false;
};

/// One number that a replication is to deliver.
struct OutputRequest {
    enum class Statistic { Value, Percentile, Within };
    QString name;
    Statistic statistic = Statistic::Value;
    /// The percent (0 to 100), or the limit.
    double argument = 0;
    bool operator==(const OutputRequest&) const = default;
};

} // namespace ridgeline
