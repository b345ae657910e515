#pragma once

#include "core/model/Outputs.h"

/// What can be measured of a process chain. It is safe on a half-edited project.
namespace ridgeline {

std::vector<OutputInfo> chainOutputs(const Project& project);

/// The units of that type, in every instance.
std::vector<std::pair<QString, const Unit*>> unitsByPath(const Project& project, const QString& type);
/// Their paths.
QStringList unitsThatCanFail(const Project& project);

/// False where the name `model` is one of the user's.
bool hasWholeModel(const ProcessChain& model);

} // namespace ridgeline
