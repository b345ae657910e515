#pragma once

#include "core/base/Sheet.h"
#include "core/optimize/Study.h"

namespace ridgeline {

struct DesignInfo {
    /// As in `--design`.
    QString key;
    QString label;
    QString help;
};
/// In the order of DesignKind.
std::vector<DesignInfo> designKinds();

/// Three for the designs that need some to tell their squares apart or to test the fit; else none.
int usualCenterPoints(DesignKind design);

/// A sweep that is ready to start.
struct Sweep {
    Run run;
    std::vector<Trial> trials;
    /// The swept ranges; a factor that is held has no width.
    Box region;
    DesignKind design = DesignKind::Grid;
};

/// Throws InputError.
Sweep planSweep(const Project& project, const SweepPlan& plan, Seed seed);
/// Fills in `run`, which started as `sweep.run`. Its last step has a surface for each response, also after a stop.
void runSweep(const Sweep& sweep, Run& run, const RunContext& context);

/// For experiments outside Ridgeline: a row for each replication, in random order, with empty cells for the responses.
Sheet runSheet(const Sweep& sweep);
/// As XLSX by that suffix, else as CSV. Throws Error.
void saveRunSheet(const Sweep& sweep, const QString& path);

} // namespace ridgeline
