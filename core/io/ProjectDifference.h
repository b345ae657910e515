#pragma once

#include "core/optimize/Run.h"

namespace ridgeline {

/// The first place at which `now` would run otherwise than `before`. Labels, positions and scenarios may differ, and
/// `now` may have more tables.
std::optional<QString> differenceBetween(const Project& before, const Project& now);
/// For people, each change that bears on what `run` found: "Docks > Capacity: 4 → 5".
QStringList changesSince(const Run& run, const Project& project);
/// Says so, with the first few.
QString changesSentence(const QStringList& changes);

/// Why the run that began as `before` cannot go on as `now`; empty where it can. The confirmation may differ.
QString obstacleToResuming(const Run& before, const Run& now);

/// The changes that both have made to `base`. None where both changed one part, such as the model, differently.
std::optional<Project> mergedProject(const Project& base, const Project& mine, const Project& theirs);

} // namespace ridgeline
