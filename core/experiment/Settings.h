#pragma once

#include "core/optimize/Run.h"

/// What experiments share.
namespace ridgeline {

/// Lets the factor or parameter `name` take any value from `lower` to `upper`, and gives its index among the factors.
/// A run varies only factors, so a parameter becomes one; a factor's bounds widen, since they limit searches and not
/// questions. The start stays. Throws InputError.
std::size_t makeRoom(Project& project, const QString& name, double lower, double upper);

/// An empty run of `project` with a budget of `replications`. Throws InputError, also for a project that is not valid.
Run newExperiment(RunKind kind, Project project, double replications, bool commonNumbers, Seed seed);

} // namespace ridgeline
