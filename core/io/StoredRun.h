#pragma once

#include "core/io/Zip.h"
#include "core/optimize/Run.h"

namespace ridgeline {

/// A run as a `.ridge` holds it. It goes from one save to the next without being unpacked.
struct StoredRun {
    /// Its comment has the run's identity, so that the content is a function of the seed.
    PackedEntry json;
    /// The replications of a large run, as binary numbers.
    std::optional<PackedEntry> values;

    /// A run without an identity gets one.
    static StoredRun of(const Run& run);
    /// Throws InputError.
    Run read() const;
    /// The one that it was run on. Throws InputError.
    Project project() const;

    QString id() const;
    bool wasStopped() const;
    /// For a run that was stored without one, as those of the first release were. `copy` tells equal runs apart.
    void makeUpId(int copy);
};

/// About how much a file grows by `run` at most, unpacked; 0 where it may well end long before its budget is spent.
qint64 storedBytesOf(const Run& run);

} // namespace ridgeline
