#pragma once

#include "core/eval/Trace.h"

namespace ridgeline {

class RunList;

/// One replication of a valid process chain at one design.
struct WatchedDesign {
    QString title;
    /// Unfolded.
    Project project;
    Point point;
    Seed seed = 0;

    /// Throws Error.
    Trace trace(const std::stop_token& stop = {}) const;
};

/// The first replication that Simulate does.
WatchedDesign startDesign(const Project& project);
/// The start and the scenarios, unless the project has errors, and the answer of the current search, or else of the
/// latest.
std::vector<WatchedDesign> designsToWatch(const Project& project, const RunList& runs);

} // namespace ridgeline
