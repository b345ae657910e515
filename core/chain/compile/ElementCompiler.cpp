#include "core/chain/compile/ElementCompiler.h"

#include "core/chain/Edges.h"
#include "core/chain/compile/Distortions.h"
#include "core/chain/engine/Holdings.h"

namespace ridgeline::chain {
namespace {

const Step* giveUpWaiting(Engine& engine, const Step& step, Process*& process) {
    Ticket* ticket = process->ticket;
    const Site& site = *ticket->step->site;
    ticket->timer = noTimer;
    engine.measureLoss(site);
    site.station->giveUp(ticket);
    engine.discard(ticket);
    engine.notice(TraceEvent::Kind::TimedOut, process, &site);
    return step.next;
}

constexpr Action givingUp{giveUpWaiting};

} // namespace

ElementCompiler::ElementCompiler(Compiler& whole, Instance& owner, const Chain& chain, bool service, Routine& compiled)
    : PartCompiler(whole, owner, &chain), isService(service), routine(compiled), visit(network.visits.emplace_back()),
      m_path(childPlace(owner.path, chain.name)), m_indices(elementIndices(chain)) {}

void ElementCompiler::compileAll() {
    const Chain& chain = *where.chain;
    placeSlots();
    for (const Element& each : chain.elements) {
        Site& site = *m_sites.emplace_back(&compiler.addSite(childPlace(m_path, each.name)));
        site.instance = instance.path;
        site.chain = chain.name;
        site.element = each.name;
        site.visit = &visit;
        site.probe = meters.probe(site.path);
        m_starts.push_back(&network.steps.emplace_back(Step{.site = &site}));
        m_isTimed = m_isTimed || (site.probe.turnaround && hasRole(each, ElementKind::Role::Sink));
        turnToElement(m_sites.size() - 1);
        kindOf(each).prepare(*this);
    }
    for (std::size_t i = 0; i < chain.elements.size(); ++i) {
        turnToElement(i);
        const ElementKind& kind = kindOf(element());
        kind.compile(*this);
        if (kind.hasNext() && !kind.hasWays()) {
            addLeaving();
            goTo(element().next);
        }
    }
    for (std::size_t i = 0; i < chain.elements.size(); ++i)
        Distortions(*this, m_path, m_sites, i).mark();
    network.processSlots = std::max(network.processSlots, routine.endSlot);
}

void ElementCompiler::turnToElement(std::size_t index) {
    m_index = index;
    m_last = m_starts[index];
    turnTo(element(), kindOf(element()), *m_sites[index]);
}

Routine* ElementCompiler::callee() {
    Instance* inner = instance.units.value(element().text("unit")).instance;
    return inner ? &compiler.routine(*inner, *findNamed(inner->type->services, element().text("service")), true)
                 : nullptr;
}

void ElementCompiler::placeSlots() {
    for (m_index = 0; m_index < where.chain->elements.size(); ++m_index)
        if (const Routine* called = callee())
            routine.firstSlot = std::max(routine.firstSlot, called->endSlot);
    routine.endSlot = routine.firstSlot + (isService ? 2 : 0);
    for (const QString& parameter : where.chain->parameters)
        instance.symbols.insert(&parameter, Symbol::local(addSlot()));
    for (const Binding& attribute : where.chain->attributes)
        instance.symbols.insert(&attribute.name, Symbol::local(addSlot()));
    if (isService)
        visit.caller = static_cast<std::uint32_t>(routine.firstSlot);

    const QString outer = isService ? instance.path : meters.wholeModel();
    visit.own = meters.probe(m_path);
    visit.outer = isService ? instance.probe : meters.probe(outer);
    for (const QString& path : {m_path, outer})
        append(visit.distorts, meters.readings(path, Measure::Bias::Stays));
    m_isTimed = visit.own.turnaround || visit.outer.turnaround;
}

Symbol ElementCompiler::symbolOf(const QString& name) {
    return compiler.scope(instance, Viewpoint::of(where)).find(name).value();
}

Value ElementCompiler::valueFrom(const Viewpoint& at, const Expr& text, const QString& stream) {
    ChainScope names = compiler.scope(instance, at);
    return compiler.value(text, names, site(), stream);
}

Step& ElementCompiler::add(Code code, void* subject, Value value, std::size_t slot) {
    Step& step = network.steps.emplace_back(
        Step{code, static_cast<std::uint32_t>(slot), nullptr, subject, value, nullptr, &site()});
    if (m_last)
        m_last->next = &step;
    return *(m_last = &step);
}
Step& ElementCompiler::add(const Action& action, void* subject, Value value, std::size_t slot) {
    Step& step = add(Code::Act, subject, value, slot);
    step.action = &action;
    return step;
}

Step& ElementCompiler::addRow() {
    m_last = nullptr;
    return add(Code::Pass);
}

void ElementCompiler::addMeter(Code code, void* meter, Value value, std::size_t slot) {
    if (meter)
        add(code, meter, value, slot);
}
void ElementCompiler::addTrace(TraceEvent::Kind kind) {
    if (compiler.isTraced)
        add(Code::Trace, nullptr, {}, static_cast<std::size_t>(kind));
}
/// Every loop has an edge that leads back in the list. There a step looks out for loops without time.
const Step* ElementCompiler::target(const QString& id) {
    const std::size_t index = m_indices.value(id);
    if (index > m_index)
        return m_starts[index];
    return &network.steps.emplace_back(Step{.code = Code::Loop, .next = m_starts[index], .site = &site()});
}

void ElementCompiler::addAssignment(const QString& name, Value value) {
    const Symbol symbol = symbolOf(name);
    const bool isLocal = symbol.kind == Symbol::Kind::Local;
    add(isLocal ? Code::SetLocal : Code::SetGlobal, nullptr, value, symbol.index);
    if (const auto meter = compiler.variableMeters.find(symbol.index);
        !isLocal && meter != compiler.variableMeters.end())
        add(Code::Track, meter->second, {}, symbol.index);
    if (!isLocal || sharedAttributes)
        add(Code::Notify, nullptr, {}, isLocal ? *sharedAttributes : symbol.index);
}

void ElementCompiler::addEntering() {
    if (site().probe.turnaround)
        add(Code::Stamp, nullptr, {}, slot(visit.entered));
    addMeter(Code::Change, site().probe.population, Value::of(1));
    addTrace(TraceEvent::Kind::Entered);
}

void ElementCompiler::addUse() {
    addMeter(Code::Add, site().probe.count, Value::of(1));
    if (double* charge = element().cost.isEmpty() ? nullptr : meters.addCharge(site().path))
        add(Code::Add, charge, valueFrom(Viewpoint::of(where), element().cost, "cost"));
}

void ElementCompiler::addLeaving() {
    addMeter(Code::Change, site().probe.population, Value::of(-1));
    if (site().probe.turnaround)
        add(Code::Observe, site().probe.turnaround, {}, slot(visit.entered));
    addUse();
    addTrace(TraceEvent::Kind::Left);
}

void ElementCompiler::addBeginning(const QHash<QString, Value>& given) {
    addTrace(isService ? TraceEvent::Kind::Entered : TraceEvent::Kind::Created);
    if (m_isTimed)
        add(Code::Stamp, nullptr, {}, slot(visit.began));
    addMeter(Code::Change, visit.own.population, Value::of(1));
    addMeter(Code::Change, visit.outer.population, Value::of(1));
    if (visit.riders)
        add(Code::SetOwn, nullptr, {}, *visit.riders);

    for (const Binding& attribute : where.chain->attributes)
        add(Code::SetLocal, nullptr,
            given.contains(attribute.name)
                ? given[attribute.name]
                : valueFrom(Viewpoint::of(where).upTo(attribute), attribute.value, "attribute " + attribute.name),
            symbolOf(attribute.name).index);
}

void ElementCompiler::addEnding() {
    addUse();
    for (const Probe* probe : {&visit.own, &visit.outer}) {
        addMeter(Code::Add, probe->count, Value::of(1));
        addMeter(Code::Change, probe->population, Value::of(-1));
    }
    for (Observations* turnaround : {site().probe.turnaround, visit.own.turnaround, visit.outer.turnaround})
        if (turnaround)
            add(Code::Observe, turnaround, {}, slot(visit.began));
    addTrace(isService ? TraceEvent::Kind::Left : TraceEvent::Kind::Ended);
}

void ElementCompiler::addResult(Value result) {
    if (element().has("result"))
        addAssignment(element().text("result"), result);
}

void ElementCompiler::addDelay(Value time) {
    compiler.withoutPauses.emplace_back(&add(pausableDelayAction, nullptr, time), Code::Delay);
    compiler.withoutPauses.emplace_back(&add(makeUpAction), Code::Pass);
}

void ElementCompiler::addGate() {
    compiler.withoutPauses.emplace_back(&add(gateAction), Code::Pass);
}

void ElementCompiler::waitAt(Station& station) {
    site().station = &station;
    site().patience = optional("patience");
    station.isMeasured = station.isMeasured || site().probe.queue || site().probe.waiting;
}

void ElementCompiler::addTimeout(Step& step) {
    if (!site().patience)
        return;
    step.other = &addRow();
    add(givingUp);
    addResult(Value::of(0));
    addMeter(Code::Change, site().probe.population, Value::of(-1));
    addTrace(TraceEvent::Kind::Left);
    goTo(element().has("onTimeout") ? element().text("onTimeout") : element().next);
    m_last = &step;
}

} // namespace ridgeline::chain
