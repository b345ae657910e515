#pragma once

#include "core/base/Text.h"
#include "core/chain/engine/TraceEvent.h"
#include "core/expr/Random.h"
#include "core/model/Project.h"

#include <stop_token>

namespace ridgeline {

struct TraceOptions {
    /// Earlier events are left out, but for one UnitChanged for each server and counter with its state then.
    double from = 0;
    /// The replication stops once this many are recorded.
    std::size_t maxEvents = 100'000;
};

struct Trace {
    /// In the order in which they happened.
    std::vector<TraceEvent> events;
    double warmUp = 0;
    /// The time that the replication reached.
    double end = 0;
    /// It stopped at `maxEvents`, or on request.
    bool isCutShort = false;
    Message failure;
    std::vector<Message> warnings;
};

/// The very replication that `seed` gives without a trace. `project` must be a valid process chain. Throws Error
/// where it cannot run at `point`.
Trace traceReplication(const Project& project, const Point& point, Seed seed, const TraceOptions& options = {},
                       const std::stop_token& stop = {});

/// As the CSV spells it.
const char* traceKindKey(TraceEvent::Kind kind);

/// With a heading line, in no locale.
QByteArray traceCsv(const Trace& trace);
/// The same as a plant's log would have it: a row for each delay or service that took time, with its process, and the
/// times of that one's arrival, of the start and of the end. Time 0 is a Monday's midnight.
QByteArray traceLog(const Trace& trace, double secondsInTimeUnit);

} // namespace ridgeline
