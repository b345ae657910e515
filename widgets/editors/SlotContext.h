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
/// What the service of the call at `record` names its arguments, and what people call them.
QStringList calledParameters(Project& project, const QString& record);
QStringList argumentLabels(Project& project, const QString& record);

/// The label of a slot of `field`: with the model's unit where it is a time.
QString slotLabel(Project& project, const Slot& slot, const Field& field);
/// The unit of the numbers in the record at `record`: a factor's own, or that of the response that it limits.
QString unitOfRecord(Project& project, const QString& record);
/// Lets the kind of the element or unit that the slot lies in follow its new value.
void letKindFollow(Project& project, const Slot& slot);

/// The fields of the element or unit at `record` that are blank, and would have no effect.
QStringList idleKeys(const Project& project, const QString& record);

/// Whether the names of these bindings are defined by them, and do not refer to something.
bool definesNames(const Slot& slot);

std::optional<OptionSpec> optionOf(const Project& project, const Slot& slot);

} // namespace ridgeline
