#include "core/chain/engine/Station.h"

#include "core/chain/engine/Engine.h"
#include "core/chain/engine/Outlook.h"

namespace ridgeline::chain {

std::vector<Stay> Station::stays() const {
    std::vector<Stay> all;
    for (const Ticket* ticket : waiting())
        all.push_back(Stay::of(*ticket));
    return all;
}

void Station::foresee(Outlook& outlook) {
    outlook.addHeld(waiting());
}

void UnitStation::announce(Observer& observer) const {
    observer.notice(TraceEvent::Kind::UnitChanged, engine->now(), nullptr, *site);
}

} // namespace ridgeline::chain
