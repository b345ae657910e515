#pragma once

#include "core/chain/compile/Kit.h"
#include "core/chain/units/server/ServerFamily.h"

/// What servers, groups and fleets have in common as kinds.
namespace ridgeline::chain {

/// What a place on duty costs in an hour.
FieldSpec priceField();
/// For the caption, where it has a price.
QStringList priceLine(const Part& server);
/// The costs, the schedule and the downtime.
std::vector<FieldSpec> dutyFields();
/// Of the field that has the number of places.
Rule capacityRule(const Part& server, const Surroundings& where);
void checkDuty(PartCheck& check);
/// The capacity from the field `key`, the fields above, and the meters. Its discipline must be set.
void compileDuty(PartCompiler& unit, Server& server, const char* key);
Offered serverMeasures(bool hasSetups);
/// `refusal` is why it has no places to seize. With a speed, an amount of work is no time.
std::vector<Service> serverServices(bool ranks, const QString& refusal = {}, bool hasSpeed = false);

} // namespace ridgeline::chain
