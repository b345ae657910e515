#pragma once

#include "core/chain/Kind.h"
#include "core/optimize/Methods.h"
#include "widgets/editors/Slot.h"

/// What the rest of a project offers to a slot.
namespace ridgeline {

/// What a field of this meaning may refer to; none for a field that is no reference.
std::optional<std::vector<SlotChoice>> referenceChoices(const Project& project, const Slot& slot, Meaning meaning);

/// The services of the unit that the call at `record` uses, as far as that can be told.
std::vector<chain::Service> servicesAt(const Project& project, const QString& record);
/// What the service of the call at `record` names its arguments.
QStringList calledParameters(Project& project, const QString& record);

/// The fields of the element or unit at `record` that are blank, and would have no effect.
QStringList idleKeys(const Project& project, const QString& record);

/// Whether the names of these bindings are defined by them, and do not refer to something.
bool definesNames(const Slot& slot);

std::optional<OptionSpec> optionOf(const Project& project, const Slot& slot);

} // namespace ridgeline
