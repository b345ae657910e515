#include "core/sim/Process.h"

namespace ridgeline::sim {

void TicketHeap::insert(double key, Ticket* ticket) {
    m_entries.emplace_back();
    raise(m_entries.size() - 1, {key, ticket->order, ticket});
}

void TicketHeap::remove(const Ticket* ticket) {
    const Entry last = m_entries.back();
    m_entries.pop_back();
    std::size_t hole = ticket->position;
    if (hole == m_entries.size())
        return;
    for (std::size_t child = 2 * hole + 1; child < m_entries.size(); child = 2 * hole + 1) {
        if (child + 1 < m_entries.size() && m_entries[child + 1] < m_entries[child])
            ++child;
        put(hole, m_entries[child]);
        hole = child;
    }
    raise(hole, last);
}

void TicketHeap::raise(std::size_t position, Entry entry) {
    for (; position > 0 && entry < m_entries[(position - 1) / 2]; position = (position - 1) / 2)
        put(position, m_entries[(position - 1) / 2]);
    put(position, entry);
}

void TicketHeap::put(std::size_t position, const Entry& entry) {
    m_entries[position] = entry;
    entry.ticket->position = static_cast<std::uint32_t>(position);
}

} // namespace ridgeline::sim
