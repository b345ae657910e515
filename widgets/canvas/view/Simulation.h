#pragma once

#include "widgets/document/RunList.h"

/// Which run is a simulation of the model as it is now, and what that warns of.
namespace ridgeline {

/// Whether the models of two projects differ only in positions, notes and words for people.
bool haveSameModel(const Project& a, const Project& b);
/// That, and they start from the same values.
bool simulatesAlike(const Project& a, const Project& b);

/// Of an unfolded project: the current run if that is such a simulation, else the latest that is, else null.
const Run* simulationOf(const Project& project, const RunList& runs);

/// Each at the unit, the element or the response of `project` that it is about.
Problems warningsOf(const Run& simulation, const Project& project);
/// The paths of the queues that it warns of.
QStringList overloadedIn(const Run& simulation);

} // namespace ridgeline
