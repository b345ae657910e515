#pragma once

#include "core/chain/engine/Network.h"

#include <set>
#include <unordered_set>

namespace ridgeline::chain {

/// Who will never move again, and what they wait for.
struct Stuck {
    std::set<const Site*> sites;
    std::vector<Message> warnings;
};
Stuck findStuck(const Network& network, const EventList& events);

/// Follows the steps from every pending event to find all that may still happen. It gives each doubt to the model, so
/// whoever it does not reach is stuck for certain, even while other processes go on.
class Outlook {
public:
    Outlook(const Network& network, const EventList& events);
    Stuck stuck() const;

    /// A process may come to `step`, which may be null.
    void reach(const Step* step);
    /// They go on only if their station says that they may.
    void addHeld(const std::vector<const Ticket*>& tickets);
    /// That global may change.
    void notify(std::size_t slot);
    /// So may the state of the queue at `site`.
    void touch(const Site& site);
    /// Those who wait at `site` may be taken away.
    void take(const Site& site);
    /// Something may happen that the subject of a watcher or of a step waits for.
    void stir(const void* subject) { m_stirred.insert(subject); }
    bool isStirred(const void* subject) const { return m_stirred.contains(subject); }

private:
    bool explore();
    void visit(const Step& step);
    bool pass(const Step& step);
    bool free(const Ticket& ticket);

    const Network& m_network;
    std::unordered_set<const Step*> m_reached;
    std::vector<const Step*> m_open, m_barred;
    std::vector<const Ticket*> m_held;
    std::map<const void*, std::vector<const Step*>> m_returns;
    std::set<const void*> m_stirred;
};

} // namespace ridgeline::chain
