#include "core/chain/compile/ElementCompiler.h"
#include "core/chain/engine/Outlook.h"

namespace ridgeline::chain {
namespace {

/// What the loop's own steps cannot set: an entry whose index is worked out each time, or an attribute of `other`.
struct FarTarget : Actor {
    QString name;
    Value index = Value::of(1);
    std::vector<Symbol> entries;
    /// One for each entry; null where its course is not measured.
    std::vector<TimeAverage*> meters;

    const Step* assign(const Step& step, Process*& process) {
        const double value = engine->number(step.value, step.site, process->locals);
        const std::size_t entry =
            engine->position(engine->evaluate(index, process->locals), entries.size(), name, step.site);
        const Symbol& target = entries[entry];
        if (target.kind != Symbol::Kind::Global) {
            (target.kind == Symbol::Kind::Local ? process->locals : engine->others())[target.index] = value;
            return step.next;
        }
        engine->global(target.index) = value;
        if (meters[entry])
            meters[entry]->set(engine->now(), value);
        engine->notifyAll(target.index);
        return step.next;
    }

    bool foresee(Outlook& outlook, const Step& /*step*/) {
        for (const Symbol& entry : entries)
            if (entry.kind == Symbol::Kind::Global)
                outlook.notify(entry.index);
        return true;
    }
};

} // namespace

void ElementCompiler::addAssignment(const QString& target, Value value, const char* key) {
    const auto meterOf = [&](const Symbol& symbol) {
        const auto found = compiler.variableMeters.find(symbol.index);
        return symbol.kind == Symbol::Kind::Global && found != compiler.variableMeters.end() ? found->second : nullptr;
    };
    InstanceScope names = scopeOf(key);
    const Node& node = compiler.parsed(target);
    Symbol symbol = Program(node, names).symbol().value_or(Symbol());
    if (symbol.kind == Symbol::Kind::Local || symbol.kind == Symbol::Kind::Global) {
        add(symbol.kind == Symbol::Kind::Local ? Code::SetLocal : Code::SetGlobal, nullptr, value, symbol.index);
        addMeter(Code::Track, meterOf(symbol), {}, symbol.index);
        if (symbol.kind == Symbol::Kind::Global)
            add(Code::Notify, nullptr, {}, symbol.index);
    } else {
        auto& far = network.make<FarTarget>();
        far.name = withoutIndices(target);
        if (node.arguments.empty()) {
            far.entries = {names.find(target).value()};
        } else {
            const Entries list = names.entries(node.name).value();
            far.entries = mapped(firstIndices(list.rows), list.at);
            far.index = this->value(key, target.sliced(far.name.size() + 1).chopped(1), "index " + target);
        }
        far.meters = mapped(far.entries, meterOf);
        symbol = far.entries.front();
        add(actionOf<&FarTarget::assign, &FarTarget::foresee>, &far, value);
    }
    if (symbol.kind == Symbol::Kind::Local)
        addAttributeChange(target);
}

void ElementCompiler::addAssignments() {
    for (const auto& [target, text] : part().bindings("set"))
        addAssignment(target, value("set", text, "set " + target), "set");
}

void ElementCompiler::addAttributeChange(const QString& name) {
    if (m_chainClasses && name == where.chain->by)
        add(followClass, m_chainClasses);
    if (sharedAttributes)
        add(Code::Notify, nullptr, {}, *sharedAttributes);
}

} // namespace ridgeline::chain
