#pragma once

#include "core/chain/engine/Network.h"
#include "core/model/Backlog.h"

/// Finds every process that is under way, and how long it has been in each part that is measured. That costs the event
/// loop nothing: a process is either in a queue or has an event, and its slots tell the rest.
namespace ridgeline::chain {

struct Leftovers {
    /// They distort readings, by their index.
    std::vector<Backlog> backlogs;
    /// Of stuck processes, and of places that were never released.
    std::vector<Message> warnings;
};

struct CensusTimes {
    double now = 0;
    double warmUp = 0;
    /// Of Station::history.
    double sampleInterval = 0;
};

/// Also sets Observations::open and the overdue counts of every meter.
Leftovers census(Network& network, const EventList& events, const CensusTimes& times);

/// Whether a census at the end of the run reads that sample of Station::history. The others need not be on time.
bool isSampleRead(std::size_t sample, const CensusTimes& times);

} // namespace ridgeline::chain
