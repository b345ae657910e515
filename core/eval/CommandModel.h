#pragma once

#include "core/eval/Model.h"

namespace ridgeline {

/// Runs the project's program once for each replication. Throws MachineFault where the program cannot be found.
std::unique_ptr<Model> compileCommand(const Project& project, const Point& point,
                                      const std::vector<OutputRequest>& requests, const Environment& environment);

/// Program and arguments on one line, quoted as a shell would need them, with nothing hidden.
QString commandLineText(const QString& program, const QStringList& arguments);

/// A new place in the user's cache for the output of replications. Those older than two weeks are removed.
QString defaultLogFolder();

} // namespace ridgeline
