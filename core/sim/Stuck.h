#pragma once

#include "core/base/Text.h"
#include "core/sim/Network.h"

#include <set>

namespace ridgeline::sim {

/// Who will never move again, and what they wait for.
struct Stuck {
    std::set<const Site*> sites;
    std::vector<Message> warnings;
};
Stuck findStuck(const Network& network, const EventList& events);

std::vector<const Ticket*> ticketsIn(const TicketList& list);
/// Of a server that is not plain.
std::vector<const Ticket*> queueOf(const Server& server);

} // namespace ridgeline::sim
