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
    engine.measureLoss(site, process);
    site.station->withdraw(ticket);
    site.station->moveUp();
    engine.discard(ticket);
    engine.notice(TraceEvent::Kind::TimedOut, process, &site);
    return step.next;
}

const Step* countEnded(Engine& engine, const Step& step, Process*& /*process*/) {
    engine.countOpen(-1);
    return step.next;
}

constexpr Action givingUp{giveUpWaiting}, ending{countEnded};

} // namespace

ElementCompiler::ElementCompiler(Compiler& whole, Instance& owner, const Chain& chain, bool service, Routine& compiled)
    : PartCompiler(whole, owner, &chain), isService(service), routine(compiled), visit(network.visits.emplace_back()),
      m_path(childPlace(owner.path, chain.name)), m_indices(elementIndices(chain)) {}

void ElementCompiler::compileAll() {
    const Chain& chain = *where.chain;
    routine.elements = this;
    placeSlots();
    m_memberSites.resize(chain.elements.size());
    for (const Element& each : chain.elements) {
        Site& site = *m_sites.emplace_back(&compiler.addSite(childPlace(m_path, each.name)));
        site.instance = instance.path;
        site.chain = chain.name;
        site.element = each.name;
        site.visit = &visit;
        site.probe = meters.probe(site.path);
        site.classes = m_classes.emplace_back(addClasses(each.name));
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
    for (m_index = 0; m_index < chain.elements.size(); ++m_index)
        distortions().mark();
    network.processSlots = std::max(network.processSlots, routine.endSlot);
}

Distortions ElementCompiler::distortions() {
    return {*this, m_path, m_sites, m_index};
}

void ElementCompiler::linkAll() {
    for (const auto& [index, step] : m_unlinked) {
        turnToElement(index);
        kindOf(element()).link(*this, *step);
    }
}

void ElementCompiler::finish() {
    for (m_index = 0; m_index < m_sites.size(); ++m_index) {
        const Site& whole = *m_sites[m_index];
        const std::uint32_t queueSlot = compiler.queueSlots.value(whole.path);
        if (queueSlot == 0 && m_memberSites[m_index].empty())
            continue;
        for (Site* each : sites()) {
            each->distorts = whole.distorts;
            each->running = whole.running;
            each->queueSlot = queueSlot;
            each->station->isMeasured = each->station->isMeasured || queueSlot != 0;
        }
    }
}

std::vector<Site*> ElementCompiler::sites() const {
    std::vector<Site*> all = m_memberSites[m_index];
    all.push_back(m_sites[m_index]);
    return all;
}

const Step* ElementCompiler::addRowFor(Station& member, const Step& after) {
    Site& whole = *m_sites[m_index];
    Site& own = *m_memberSites[m_index].emplace_back(&compiler.addSite(whole.path));
    const std::size_t index = own.index;
    own = whole;
    own.index = index;
    own.origin = &whole;
    own.station = &member;
    turnToSite(own);
    const Step* row = &addRow();
    member.compileCall(*this);
    m_last->next = &after;
    turnToSite(whole);
    return row;
}

Classes* ElementCompiler::addClasses(const QString& name) {
    std::vector<Classes::Meters> all;
    for (const double value : m_classValues) {
        const QString path = name.isEmpty() ? MeterPlan::classPath(m_path, value)
                                            : childPlace(MeterPlan::classPath(m_path, value), name);
        const bool costs = !name.isEmpty() && !findNamed(where.chain->elements, name)->cost.isEmpty();
        const Classes::Meters own{value, meters.probe(path), costs ? meters.addCharge(path) : nullptr,
                                  meters.meter<Observations>(path, "value"), meters.ownReadings(path)};
        if (own.probe != Probe() || own.charge || own.recorded)
            all.push_back(own);
    }
    if (all.empty())
        return nullptr;
    Classes& made =
        network.classes.emplace_back(Classes{all, static_cast<std::uint32_t>(symbolOf(where.chain->by).index)});
    const bool isStay =
        name.isEmpty() || kindOf(*findNamed(where.chain->elements, name)).role == ElementKind::Role::Step;
    if (isStay)
        made.counted = name.isEmpty() ? addSlot() : slot(m_enteredClass);
    m_isTimed = true;
    return &made;
}

void ElementCompiler::turnToElement(std::size_t index) {
    m_index = index;
    m_last = m_starts[index];
    turnTo(element(), kindOf(element()), m_sites[index]);
}

Routine& ElementCompiler::callee(Instance& inside) {
    return compiler.routine(inside, *findNamed(inside.type->services, element().text("service")), true);
}

void ElementCompiler::placeSlots() {
    for (m_index = 0; m_index < where.chain->elements.size(); ++m_index)
        for (Instance* inside : instance.units.value(element().text("unit")).instances)
            routine.firstSlot = std::max(routine.firstSlot, callee(*inside).endSlot);
    routine.endSlot = routine.firstSlot + (isService ? 2 : 0);
    for (const QString& parameter : where.chain->parameters)
        instance.symbols.insert(&parameter, {Symbol::local(addSlot())});
    for (const Binding& attribute : where.chain->attributes)
        instance.symbols.insert(&attribute.name,
                                mapped(listEntries(attribute.value).value_or(QStringList(attribute.value)),
                                       [&](const QString&) { return Symbol::local(addSlot()); }));
    attributeSlots = {routine.firstSlot + (isService ? 2 : 0), routine.endSlot};
    if (isService)
        visit.caller = static_cast<std::uint32_t>(routine.firstSlot);

    const QString outer = isService ? instance.path : meters.wholeModel();
    visit.own = meters.probe(m_path);
    visit.outer = isService ? instance.probe : meters.probe(outer);
    for (const QString& path : {m_path, outer})
        append(visit.distorts, meters.ownReadings(path));
    m_isTimed = visit.own.turnaround || visit.outer.turnaround;
    if (!where.chain->by.isEmpty())
        m_classValues = meters.classesOf(m_path);
    visit.classes = m_chainClasses = addClasses({});
}

Symbol ElementCompiler::symbolOf(const QString& name) {
    return compiler.scope(instance, Viewpoint::of(where)).find(name).value();
}

Value ElementCompiler::valueFrom(const Viewpoint& at, const Expr& text, const QString& stream) {
    InstanceScope names = compiler.scope(instance, at);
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

void ElementCompiler::addEntering() {
    if (site().probe.turnaround || (classes() && classes()->counted))
        add(Code::Stamp, nullptr, {}, slot(visit.entered));
    if (classes())
        add(enterClass, classes());
    addMeter(Code::Change, site().probe.population, Value::of(1));
    addTrace(TraceEvent::Kind::Entered);
}

void ElementCompiler::addUse(bool isCharged) {
    addMeter(Code::Add, site().probe.count, Value::of(1));
    const bool costs = isCharged && !element().cost.isEmpty();
    Sum* charge = costs ? meters.addCharge(site().path) : nullptr;
    Value cost =
        costs && (charge || classes())
            ? m_costs.try_emplace(m_index, valueFrom(Viewpoint::of(where), element().cost, "cost")).first->second
            : Value();
    // A cost is drawn once, for the whole and for its class.
    if (classes() && !cost.isConstant()) {
        const std::size_t drawn = network.addGlobal();
        add(Code::SetGlobal, nullptr, std::exchange(cost, Value::global(drawn)), drawn);
    }
    addMeter(Code::Add, charge, cost);
    if (classes())
        add(countClass, classes(), cost);
}

void ElementCompiler::addLeaving(bool isCharged) {
    addMeter(Code::Change, site().probe.population, Value::of(-1));
    if (site().probe.turnaround)
        add(Code::Observe, site().probe.turnaround, {}, slot(visit.entered));
    if (classes() && classes()->counted) {
        add(leaveClass, classes());
        add(observeClass, classes(), {}, slot(visit.entered));
    }
    addUse(isCharged);
    addTrace(TraceEvent::Kind::Left);
}

void ElementCompiler::addEnteringChain() {
    addTrace(hasRole(element(), ElementKind::Role::Entry) ? TraceEvent::Kind::Entered : TraceEvent::Kind::Created);
    if (m_isTimed)
        add(Code::Stamp, nullptr, {}, slot(visit.began));
    addMeter(Code::Change, visit.own.population, Value::of(1));
    addMeter(Code::Change, visit.outer.population, Value::of(1));
    if (visit.riders)
        add(Code::SetOwn, nullptr, {}, *visit.riders);
}

void ElementCompiler::addBeginning(const QHash<QString, Value>& given) {
    addEnteringChain();
    for (const Binding& attribute : where.chain->attributes) {
        InstanceScope names = compiler.scope(instance, Viewpoint::of(where).upTo(attribute));
        const std::vector<Symbol> symbols = instance.symbols.value(&attribute.name);
        const std::vector<Value> initials =
            given.contains(attribute.name)
                ? std::vector(symbols.size(), given[attribute.name])
                : compiler.values(attribute.value, names, site(), "attribute " + attribute.name);
        for (std::size_t i = 0; i < symbols.size(); ++i)
            add(Code::SetLocal, nullptr, initials[i], symbols[i].index);
    }
    if (m_chainClasses)
        add(beginClass, m_chainClasses);
}

void ElementCompiler::addJoining() {
    addEnteringChain();
    if (m_chainClasses)
        add(beginClass, m_chainClasses);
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
    for (Classes* each : {classes(), m_chainClasses})
        if (each)
            add(observeClass, each, {}, slot(visit.began));
    if (m_chainClasses) {
        add(countClass, m_chainClasses);
        add(endClass, m_chainClasses);
    }
    addTrace(isService ? TraceEvent::Kind::Left : TraceEvent::Kind::Ended);
}

void ElementCompiler::addEnd() {
    if (network.endsWhenEmpty)
        add(ending);
    add(Code::End);
}

void ElementCompiler::addResult(Value result) {
    if (element().has("result"))
        addAssignment(element().text("result"), result, "result");
}

void ElementCompiler::addUnserved() {
    addResult(Value::of(0));
    if (element().has("chosen"))
        addAssignment(element().text("chosen"), Value::of(0), "chosen");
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
    station.isMeasured = station.isMeasured || site().probe.queue || site().probe.waiting || site().classes;
}

void ElementCompiler::addTimeout(Step& step) {
    if (!site().patience)
        return;
    step.other = &addRow();
    add(givingUp);
    addUnserved();
    addMeter(Code::Change, site().probe.population, Value::of(-1));
    if (classes())
        add(leaveClass, classes());
    addTrace(TraceEvent::Kind::Left);
    goTo(element().has("onTimeout") ? element().text("onTimeout") : element().next);
    m_last = &step;
}

} // namespace ridgeline::chain
