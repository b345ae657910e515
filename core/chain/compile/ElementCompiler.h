#pragma once

#include "core/chain/compile/PartCompiler.h"

namespace ridgeline::chain {

/// Turns each element of one chain or service into a row of steps. Those for measures, costs and traces are only
/// there when asked for.
class ElementCompiler : public PartCompiler {
public:
    ElementCompiler(Compiler& whole, Instance& owner, const Chain& chain, bool service, Routine& compiled);
    void compileAll();
    /// Once all chains are compiled, and once all are linked.
    void linkAll();
    void finish();
    void linkLater(Step& step) { m_unlinked.emplace_back(m_index, &step); }
    void turnToElement(std::size_t index);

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

    /// For a call of several units: the row for one of them, which leads on to `after`. It has a
    /// site of its own.
    const Step* addRowFor(Station& member, const Step& after);
    /// The steps that follow come after this one.
    void goOnFrom(Step& step) { m_last = &step; }
    /// The element's site, and those for the units that it calls.
    std::vector<Site*> sites() const;

    /// What is measured and traced when a process comes, and when it goes.
    void addEntering();
    void addLeaving(bool isCharged = true);
    /// The count and the cost alone.
    void addUse(bool isCharged = true);
    /// Nothing where `meter` is null.
    void addMeter(Code code, void* meter, Value value = {}, std::size_t slot = 0);
    void addTrace(TraceEvent::Kind kind);

    /// Where a process comes into the chain. `given` are attributes that do not get their initial values.
    void addBeginning(const QHash<QString, Value>& given = {});
    /// The same for a process that has its attributes already.
    void addJoining();
    /// Where it is done with it, but for the step that ends it or takes it back.
    void addEnding();
    /// Ends the process.
    void addEnd();

    /// `target` may be an entry of a list. It is read as in the field `key`. These are in Assignments.cpp.
    void addAssignment(const QString& target, Value value, const char* key);
    /// Those of the field `set`.
    void addAssignments();
    /// After an attribute was set by other means: tells whom that concerns.
    void addAttributeChange(const QString& name);
    /// Of a call.
    Value argument(qsizetype index) {
        return value("arguments", part().list("arguments").value(index), "argument " + QString::number(index));
    }
    /// To the field `result`, if it is given.
    void addResult(Value result);
    /// For a process that leaves a queue without its service: 0 as the result, and as the unit that was chosen.
    void addUnserved();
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
    /// The service that the element calls, in the instance of a module.
    Routine& callee(Instance& inside);
    /// For the element in hand.
    Distortions distortions();
    /// For the element in hand; null where nothing is asked of any class.
    Classes* classes() { return m_classes[m_index]; }

    const bool isService;
    Routine& routine;
    Visit& visit;
    /// The first slot of the parameters and attributes, and their end.
    std::pair<std::size_t, std::size_t> attributeSlots;
    /// The global whose watchers hear of a change of attributes, which another branch may be waiting for.
    std::optional<std::size_t> sharedAttributes;

private:
    void placeSlots();
    /// For the element of that name, or with none for the chain.
    Classes* addClasses(const QString& name);
    void addEnteringChain();
    std::uint32_t slot(std::optional<std::uint32_t>& known) { return known ? *known : *(known = addSlot()); }
    Value valueFrom(const Viewpoint& at, const Expr& text, const QString& stream);

    QString m_path;
    bool m_isTimed = false;
    QHash<QString, std::size_t> m_indices;
    std::vector<Step*> m_starts;
    std::vector<Site*> m_sites;
    std::vector<std::vector<Site*>> m_memberSites;
    std::vector<std::pair<std::size_t, Step*>> m_unlinked;
    std::vector<Classes*> m_classes;
    /// Of the chain, and the values that are asked for.
    Classes* m_chainClasses = nullptr;
    std::vector<double> m_classValues;
    /// By element, so that all its rows draw from one stream.
    std::map<std::size_t, Value> m_costs;
    /// The slot for the class of a process when it came to its element.
    std::optional<std::uint32_t> m_enteredClass;
    std::size_t m_index = 0;
    Step* m_last = nullptr;
};

} // namespace ridgeline::chain
