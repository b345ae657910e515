#include "core/chain/engine/Process.h"

#include <algorithm>

namespace ridgeline::chain {

void TicketList::list(std::vector<const Ticket*>& tickets) const {
    for (const Ticket* ticket = first; ticket; ticket = ticket->next)
        tickets.push_back(ticket);
}

void TicketHeap::list(std::vector<const Ticket*>& tickets) const {
    std::ranges::transform(m_entries, std::back_inserter(tickets), &Entry::ticket);
}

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

Ticket* RankedQueue::first() const {
    Ticket* top = m_heap.size() > 0 ? m_heap.at(0) : nullptr;
    for (const Class& each : m_classes)
        if (Ticket* head = each.line.first)
            return top && std::pair(-top->priority, top->order) < std::pair(-head->priority, head->order) ? top : head;
    return top;
}

void RankedQueue::clear() {
    m_classes.clear();
    m_heap.clear();
}

void RankedQueue::insert(Ticket* ticket) {
    auto place = std::ranges::find_if(m_classes, [&](const Class& each) { return each.priority <= ticket->priority; });
    const bool isNew = place == m_classes.end() || place->priority != ticket->priority;
    if (ticket->hasStarted || (isNew && m_classes.size() == mostClasses))
        return m_heap.insert(-ticket->priority, ticket);
    if (isNew)
        place = m_classes.insert(place, {ticket->priority, {}});
    place->line.append(ticket);
    ticket->position = inLine;
}

void RankedQueue::remove(const Ticket* ticket) {
    if (ticket->position == inLine)
        std::ranges::find(m_classes, ticket->priority, &Class::priority)->line.remove(ticket);
    else
        m_heap.remove(ticket);
}

void RankedQueue::list(std::vector<const Ticket*>& tickets) const {
    for (const Class& each : m_classes)
        each.line.list(tickets);
    m_heap.list(tickets);
}

} // namespace ridgeline::chain
