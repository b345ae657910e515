#pragma once

#include "core/chain/compile/PartCompiler.h"

namespace ridgeline::chain {

/// Turns each element of one chain or service into a row of steps. Those for measures, costs and traces are only
/// there when asked for.
class ElementCompiler : public PartCompiler {
public:
    ElementCompiler(Compiler& whole, Instance& owner, const Chain& chain, bool service, Routine& compiled);
    void compileAll();

    const Element& element() const { return where.chain->elements[m_index]; }

    /// Adds a step to the row.
    Step& add(Code code, void* subject = nullptr, Value value = {}, std::size_t slot = 0);
    Step& add(const Action& action, void* subject = nullptr, Value value = {}, std::size_t slot = 0);
    /// Starts a row that no step leads to yet.
    Step& addRow();
    /// The element's first step, and the way to that of another.
    const Step* first() const { return m_starts[m_index]; }
    const Step* target(const QString& id);
    /// Ends the row.
    void goTo(const QString& id) { m_last->next = target(id); }

    /// What is measured and traced when a process comes, and when it goes.
    void addEntering();
    void addLeaving();
    /// The count and the cost alone.
    void addUse();
    /// Nothing where `meter` is null.
    void addMeter(Code code, void* meter, Value value = {}, std::size_t slot = 0);
    void addTrace(TraceEvent::Kind kind);

    /// Where a process comes into the chain. `given` are attributes that do not get their initial values.
    void addBeginning(const QHash<QString, Value>& given = {});
    /// Where it is done with it, but for the step that ends it or takes it back.
    void addEnding();

    void addAssignment(const QString& name, Value value);
    /// Of a call.
    Value argument(qsizetype index) {
        return value("arguments", part().list("arguments").value(index), "argument " + QString::number(index));
    }
    /// To the field `result`, if it is given.
    void addResult(Value result);
    /// Time that passes only while the process has the places that it has seized.
    void addDelay(Value time);
    /// A stop for as long as it is without them.
    void addGate();
    /// The element's processes wait at `station`, with the field `patience`.
    void waitAt(Station& station);
    /// The side row for a process whose patience runs out at `step`, the last of the row.
    void addTimeout(Step& step);

    std::uint32_t addSlot() { return static_cast<std::uint32_t>(routine.endSlot++); }
    /// Of an attribute or a variable.
    Symbol symbolOf(const QString& name);
    /// The service of a module that the element calls; null where it calls none.
    Routine* callee();

    const bool isService;
    Routine& routine;
    Visit& visit;
    /// The global whose watchers hear of a change of attributes, which another branch may be waiting for.
    std::optional<std::size_t> sharedAttributes;

private:
    void turnToElement(std::size_t index);
    void placeSlots();
    std::uint32_t slot(std::optional<std::uint32_t>& known) { return known ? *known : *(known = addSlot()); }
    Value valueFrom(const Viewpoint& at, const Expr& text, const QString& stream);

    QString m_path;
    bool m_isTimed = false;
    QHash<QString, std::size_t> m_indices;
    std::vector<Step*> m_starts;
    std::vector<Site*> m_sites;
    std::size_t m_index = 0;
    Step* m_last = nullptr;
};

} // namespace ridgeline::chain
