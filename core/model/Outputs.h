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
    /// The parts of the name that may have an index, as bits from the first: copies, groups and classes. Those that
    /// have one in `name` need it.
    std::uint64_t indexable = 0;
    /// It has a value for a stretch of time.
    bool isOverTime = false;
};

/// A stretch of the model's clock, with `from` and without `to`; with a period, that stretch of each.
struct ClockStretch {
    double from = 0, to = 0;
    /// 0 for none.
    double period = 0;
    bool operator==(const ClockStretch&) const = default;
};

/// What `time` asks a model for in a response, where the end of a replication is not fixed.
inline constexpr QLatin1String endOfReplication("time");

/// One number that a replication is to deliver.
struct OutputRequest {
    enum class Statistic { Value, Percentile, Within };
    QString name;
    Statistic statistic = Statistic::Value;
    /// The percent (0 to 100), or the limit.
    double argument = 0;
    std::optional<ClockStretch> stretch;
    bool operator==(const OutputRequest&) const = default;
};

} // namespace ridgeline
