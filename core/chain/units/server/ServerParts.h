#pragma once

#include "core/chain/compile/Kit.h"
#include "core/chain/units/server/ServerFamily.h"

/// What servers, groups and fleets have in common as kinds.
namespace ridgeline::chain {

/// The costs, the schedule and the downtime.
std::vector<FieldSpec> dutyFields();
/// Of the field that has the number of places.
Rule capacityRule(const Part& server, const Surroundings& where);
void checkDuty(PartCheck& check);
/// The capacity from the field `key`, the fields above, and the meters. Its discipline must be set.
void compileDuty(PartCompiler& unit, Server& server, const char* key);
Offered serverMeasures(bool hasSetups);
/// `refusal` is why it has no places to seize.
std::vector<Service> serverServices(bool ranks, const QString& refusal = {});

} // namespace ridgeline::chain
