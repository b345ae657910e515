#pragma once

#include "core/base/Error.h"
#include "core/model/Outputs.h"

/// What the process-chain language allows. All of it is safe on a half-edited project.
namespace ridgeline {

void checkChain(const Project& project, Problems& problems);

std::vector<OutputInfo> chainOutputs(const Project& project);
/// In every instance.
std::vector<std::pair<QString, const Unit*>> serversByPath(const Project& project);

/// The names that an expression at `place` (as `model.chains[0].elements[2].duration`) may use.
QStringList chainNamesAt(const Project& project, const QString& place);

struct ServiceInfo {
    QString name;
    QStringList parameters;
};
std::vector<ServiceInfo> servicesOf(const Project& project, const Unit& unit);

QStringList disciplines();

} // namespace ridgeline
