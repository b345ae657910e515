#include "core/chain/engine/Riders.h"

#include "core/chain/engine/Outlook.h"

namespace ridgeline::chain {
namespace {

template <bool isEnd> const Step* releaseRiders(Engine& engine, const Step& step, Process*& process) {
    double& stack = process->own()[step.slot];
    while (auto* ticket = std::bit_cast<Ticket*>(stack)) {
        stack = std::bit_cast<double>(ticket->next);
        Process* member = ticket->process;
        const Step* goesOn = ticket->isTaken ? ticket->step : step.other;
        if (isEnd && ticket->isTaken && member != process)
            engine.fail(step.site, Message::tr("The process ends while those that it took from %1 still ride with it. "
                                               "Split first, or tell the take where they go.")
                                       .arg(goesOn->site->path));
        engine.discard(ticket);
        if (member != process)
            engine.wake(member, goesOn);
        else if (!isEnd)
            break;
    }
    return step.next;
}

bool foreseeSplit(Outlook& outlook, const Step& step) {
    for (const Step* next : step.site->visit->takenGoOn)
        outlook.reach(next);
    return true;
}

} // namespace

const Action splitAction{releaseRiders<false>, foreseeSplit}, endRidersAction{releaseRiders<true>};

void takeAlong(Engine& engine, const Step& step, Process* taker, const TicketList& taken) {
    for (const Ticket* ticket = engine.observer() ? taken.first : nullptr; ticket; ticket = ticket->next)
        engine.observer()->carry(engine.now(), *ticket->process, *taker);
    double& stack = taker->own()[step.slot];
    auto* top = std::bit_cast<Ticket*>(stack);
    if (!top || !top->isTaken) {
        Ticket* own = engine.newTicket(step, taker);
        taker->ticket = nullptr;
        own->isTaken = true;
        own->next = std::exchange(top, own);
    }
    // Behind those of earlier takes, so that a split keeps their order.
    Ticket** link = &top;
    while (taken.first && (*link)->process != taker)
        link = &(*link)->next;
    if (taken.first)
        taken.last->next = std::exchange(*link, taken.first);
    stack = std::bit_cast<double>(top);
}

} // namespace ridgeline::chain
