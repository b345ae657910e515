#pragma once

#include "core/chain/check/Checker.h"
#include "core/chain/compile/ElementCompiler.h"

/// All that a kind's file needs, and what several kinds have in common.
namespace ridgeline::chain {

using Figure = Look::Figure;
using Hue = Look::Hue;
using Stroke = Look::Stroke;
using Form = FieldSpec::Form;

template <class Made> const Kind& theOne() {
    static const Made kind;
    return kind;
}

/// A queue before a place of work.
inline std::vector<Stroke> serverEmblem() {
    return {{Stroke::Line, {-10.5, -5, -10.5, 5}},
            {Stroke::Line, {-7, -5, -7, 5}},
            {Stroke::Line, {-3.5, -5, -3.5, 5}},
            {Stroke::Ring, {5.5, 0, 5.5}}};
}

/// A time that is drawn or worked out speaks for itself; a bare one gets its `pattern`.
inline QString timeCaption(const Expr& time, const QString& pattern) {
    return time.isEmpty() || time.contains('(') ? time : pattern.arg(time);
}

/// Of an element at which a process spends time.
inline Offered stayMeasures(bool hasQueue) {
    Offered offered{{}, {"turnaround", "maxTurnaround", "population", "maxPopulation", "unfinished"}};
    if (hasQueue) {
        offered.overview << "waiting" << "queue";
        offered.others << "maxWaiting" << "maxQueue" << "lost";
    }
    return offered;
}

inline FieldSpec patienceField(Phrase help = Phrase::tr("The longest that a process waits. Empty: without end.")) {
    return {"patience", Phrase::tr("Patience"), help, {.rule = {Range::NotNegative}, .isTime = true}};
}

inline FieldSpec onTimeoutField() {
    return {"onTimeout",
            Phrase::tr("On timeout"),
            Phrase::tr("Where a process goes that has waited too long."),
            {.meaning = Meaning::ElementRef, .isExit = true, .openedBy = "patience"}};
}

inline void checkTimeoutIsUsed(PartCheck& check) {
    if (!check.part.has("patience") && check.part.has("onTimeout"))
        check.warn("patience", Tr::tr("Without patience, no process ever takes the way for a time-out."));
}

/// The first of a batch goes on for all. Its slot Visit::riders holds a stack of tickets: for each batch that it
/// carries, those of its riders and then its own. This lets the riders of the last batch go, or those of all, at the
/// step's `other`.
template <bool ofAllBatches> const Step* releaseRiders(Engine& engine, const Step& step, Process*& process) {
    double& stack = process->own()[step.slot];
    while (auto* ticket = std::bit_cast<Ticket*>(stack)) {
        stack = std::bit_cast<double>(ticket->next);
        Process* member = ticket->process;
        engine.discard(ticket);
        if (member != process)
            engine.wake(member, step.other);
        else if (!ofAllBatches)
            break;
    }
    return step.next;
}

template <bool ofAllBatches> inline constexpr Action ridersGo{releaseRiders<ofAllBatches>};

} // namespace ridgeline::chain
