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
    return {
        "onTimeout",
        Phrase::tr("On timeout"),
        Phrase::tr("Where a process goes that has waited too long."),
        {.meaning = Meaning::ElementRef, .isExit = true, .openedBy = "patience", .exitLabel = Phrase::tr("gives up")}};
}

inline FieldSpec copiesField() {
    return {"copies",
            Phrase::tr("Copies"),
            Phrase::tr("Makes it so many units, Name[1], Name[2] and so on, each with a queue of its own. In its "
                       "fields, 'copy' is the number of each."),
            {.rule = {Range::WholeFromOne, Use::Fixed}}};
}

/// The first line of a unit's caption, where it has copies.
inline QStringList copiesLine(const Part& unit) {
    return unit.has("copies") ? QStringList{Tr::tr("%1 copies").arg(unit.text("copies"))} : QStringList();
}

inline void checkTimeoutIsUsed(PartCheck& check) {
    if (!check.part.has("patience") && check.part.has("onTimeout"))
        check.warn("patience", Tr::tr("Without patience, no process ever takes the way for a time-out."));
}

} // namespace ridgeline::chain
