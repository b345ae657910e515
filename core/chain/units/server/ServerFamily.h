#pragma once

#include "core/chain/family/UnitFamily.h"
#include "core/chain/units/server/Server.h"

namespace ridgeline::chain {

/// The lowest of those with the least key, among a fixed number.
class LeastOf {
public:
    void resize(std::size_t count);
    bool isEmpty() const { return m_nodes.empty(); }
    std::size_t first() const { return m_nodes[1] & indexMask; }
    void set(std::size_t index, std::uint64_t key);

private:
    static constexpr unsigned indexBits = 20;
    static constexpr std::uint64_t indexMask = (1U << indexBits) - 1;
    /// A tournament of keys, each with its index in the low bits.
    std::vector<std::uint64_t> m_nodes;
};

/// Servers that are called as one. Those who wait for the first that is free stand in its own queue, which each member
/// serves beside its own.
class ServerFamily : public UnitFamily {
public:
    const TicketList& line() const { return m_line; }
    /// The same tickets, with the highest priority first.
    const TicketHeap& crowd() const { return m_crowd; }
    /// A member has changed.
    void note(std::size_t member);
    /// Takes the ticket from this queue, and makes it one of that member's.
    void handOver(Ticket* ticket, const Server& member);

    void add(Station& member) override;
    void start() override;
    void compileCall(ElementCompiler& call) override;
    std::size_t shortest() const override { return m_byLoad.first(); }
    void withdraw(Ticket* ticket) override;
    void moveUp() override;

    std::vector<const Ticket*> waiting() const override { return m_line.all(); }
    bool mayFree(Outlook& outlook, const Ticket& ticket) override;
    Message whyStuck(const Ticket& ticket) const override;

private:
    /// One call that waits for all members at once.
    struct SharedCall : Actor {
        ServerFamily* family = nullptr;
        Dispatch* dispatch = nullptr;
        /// For each member, the step of its row that asks.
        std::vector<const Step*> asking;
        bool isSeize = false;
        /// The amount of work reads which member was chosen.
        bool waitsWithAmount = false;

        const Step* ask(const Step& step, Process*& process) { return family->ask(*this, step, process); }
        bool foresee(Outlook& outlook, const Step& step) { return dispatch->foresee(outlook, step); }
    };

    Step& addChoice(ElementCompiler& call, Dispatch& dispatch) override;
    void noteRow(Step& choice, std::size_t member) override;
    void track(LeastOf& ranking);
    const Step* ask(const SharedCall& call, const Step& step, Process* process);
    void assign(Ticket* ticket, std::size_t member);
    void dequeue(Ticket* ticket);
    const Step* release(const Step& step, Process*& process);
    bool foreseeRelease(Outlook& outlook, const Step& step);

    std::vector<Server*> m_servers;
    QHash<const Station*, std::size_t> m_indices;
    TicketList m_line;
    TicketHeap m_crowd;
    /// Some member needs the crowd, or can preempt.
    bool m_ranks = false, m_preempts = false;
    /// Each is kept only where a call needs it.
    LeastOf m_byRoom, m_byLoad;
};

} // namespace ridgeline::chain
