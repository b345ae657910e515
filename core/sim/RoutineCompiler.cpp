#include "core/model/chain/Edges.h"
#include "core/sim/Compiler.h"
#include "core/sim/Distortions.h"
#include "core/sim/Trace.h"

namespace ridgeline::sim {
namespace {

/// Turns each element into a row of steps. Those for measures, costs and traces are only there when asked for.
class RoutineCompiler {
    using Kind = TraceEvent::Kind;

public:
    RoutineCompiler(Compiler& compiler, Instance& instance, const Chain& chain, bool isService, Routine& routine)
        : m_compiler(compiler), m_network(*compiler.network), m_instance(instance), m_chain(chain),
          m_isService(isService), m_routine(routine), m_path(chain::joinPath(instance.path, chain.name)),
          m_scope(&instance), m_visit(m_network.visits.emplace_back()) {}

    void run() {
        placeSlots();
        for (const Element& element : m_chain.elements) {
            Site& site = m_compiler.addSite(chain::joinPath(m_path, element.name));
            site.instance = m_instance.path;
            site.chain = m_chain.name;
            site.element = element.name;
            site.visit = &m_visit;
            site.probe = m_compiler.measures.probe(site.path);
            m_indices.insert(element.name, m_starts.size());
            m_starts.push_back(&m_network.steps.emplace_back(Step{.site = &site}));
            m_sites.push_back(&site);
            if (element.type == ElementType::Sink && site.probe.turnaround)
                m_isTimed = true;
        }
        for (m_index = 0; m_index < m_chain.elements.size(); ++m_index) {
            m_site = m_sites[m_index];
            m_last = m_starts[m_index];
            compile(m_chain.elements[m_index]);
        }
        markDistortions({m_chain, m_path, m_sites, [&](const QString& name) { return variablePath(name); },
                         [&](const QString& name) { return static_cast<std::uint32_t>(m_scope.find(name)->index); }},
                        m_compiler.measures);
        m_network.processSlots = std::max(m_network.processSlots, m_routine.endSlot);
    }

private:
    std::uint32_t addSlot() { return static_cast<std::uint32_t>(m_routine.endSlot++); }
    std::uint32_t slot(std::optional<std::uint32_t>& known) { return known ? *known : *(known = addSlot()); }
    bool has(ElementType type) const { return std::ranges::count(m_chain.elements, type, &Element::type) > 0; }

    Routine& callee(const Element& call) {
        Instance& inner = *m_instance.units.value(call.unit).instance;
        return m_compiler.routine(inner, *findNamed(inner.level->services, call.service), true);
    }

    void placeSlots() {
        for (const Element& element : m_chain.elements)
            if (element.type == ElementType::Call && m_instance.units.value(element.unit).instance)
                m_routine.firstSlot = std::max(m_routine.firstSlot, callee(element).endSlot);
        m_routine.endSlot = m_routine.firstSlot + (m_isService ? 2 : 0);
        for (const QString& parameter : m_chain.parameters)
            m_scope.define(parameter, Symbol::local(addSlot()));
        for (const Binding& attribute : m_chain.attributes)
            m_scope.define(attribute.name, Symbol::local(addSlot()));
        if (has(ElementType::Gather))
            m_visit.riders = addSlot();
        if (has(ElementType::Fork) && has(ElementType::Wait))
            m_sharedAttributes = addGlobal(m_network);
        if (m_isService)
            m_visit.caller = static_cast<std::uint32_t>(m_routine.firstSlot);
        Measures& measures = m_compiler.measures;
        m_visit.own = measures.probe(m_path);
        m_visit.outer = m_isService ? m_instance.probe : measures.probe(measures.wholeModel());
        for (const QString& path : {m_path, m_isService ? m_instance.path : measures.wholeModel()})
            std::ranges::copy(measures.timeReadings(path), std::back_inserter(m_visit.distorts));
        m_isTimed = m_visit.own.turnaround || m_visit.outer.turnaround;
    }

    Step& add(Code code, void* subject = nullptr, Value value = {}, std::size_t slot = 0) {
        Step& step = m_network.steps.emplace_back(
            Step{code, static_cast<std::uint32_t>(slot), nullptr, subject, value, nullptr, m_site});
        if (m_last)
            m_last->next = &step;
        return *(m_last = &step);
    }
    /// Starts a row that no step leads to yet.
    Step& addRow(Code code = Code::Pass) {
        m_last = nullptr;
        return add(code);
    }
    void addMeter(Code code, void* meter, Value value = {}, std::size_t slot = 0) {
        if (meter)
            add(code, meter, value, slot);
    }
    void addTrace(Kind kind) {
        if (m_compiler.isTraced)
            add(Code::Trace, nullptr, {}, static_cast<std::size_t>(kind));
    }
    Value value(const Expr& text, const QString& field, double otherwise = 0) {
        return m_compiler.value(text, m_scope, *m_site, field, otherwise);
    }

    std::optional<Value> patience(const Element& element) {
        return element.patience.isEmpty() ? std::nullopt
                                          : std::optional(m_compiler.asTime(value(element.patience, "patience")));
    }

    QString variablePath(const QString& name) {
        if (m_scope.find(name)->kind != Symbol::Kind::Global)
            return {};
        return findNamed(m_instance.level->variables, name) ? chain::joinPath(m_instance.path, name) : name;
    }

    /// Every loop has an edge that leads back in the list. There a step looks out for loops without time.
    const Step* target(const QString& id) {
        const std::size_t index = m_indices.value(id);
        if (index > m_index)
            return m_starts[index];
        return &m_network.steps.emplace_back(Step{.code = Code::Loop, .next = m_starts[index], .site = m_site});
    }

    void addAssignment(const QString& name, Value value) {
        const Symbol symbol = *m_scope.find(name);
        const bool isLocal = symbol.kind == Symbol::Kind::Local;
        add(isLocal ? Code::SetLocal : Code::SetGlobal, nullptr, value, symbol.index);
        if (const auto meter = m_compiler.variableMeters.find(symbol.index);
            !isLocal && meter != m_compiler.variableMeters.end())
            add(Code::Track, meter->second, {}, symbol.index);
        if (!isLocal || m_sharedAttributes)
            add(Code::Notify, nullptr, {}, isLocal ? *m_sharedAttributes : symbol.index);
    }

    void addEntering() {
        if (m_site->probe.turnaround)
            add(Code::Stamp, nullptr, {}, slot(m_visit.entered));
        addMeter(Code::Change, m_site->probe.population, Value::of(1));
        addTrace(Kind::Entered);
    }

    void addUse(const Element& element) {
        addMeter(Code::Add, m_site->probe.count, Value::of(1));
        if (double* charge = element.cost.isEmpty() ? nullptr : m_compiler.measures.addCharge(m_site->path))
            add(Code::Add, charge, value(element.cost, "cost"));
    }

    void addLeaving(const Element& element) {
        addMeter(Code::Change, m_site->probe.population, Value::of(-1));
        if (m_site->probe.turnaround)
            add(Code::Observe, m_site->probe.turnaround, {}, slot(m_visit.entered));
        addUse(element);
        addTrace(Kind::Left);
    }

    void compile(const Element& element) {
        switch (element.type) {
        case ElementType::Source:
        case ElementType::Entry:
            compileStart(element);
            break;
        case ElementType::Sink:
            return compileSink(element);
        case ElementType::Branch:
            return compileBranch(element);
        case ElementType::Fork:
            return compileFork(element);
        case ElementType::Delay:
            addEntering();
            add(Code::PausableDelay, nullptr, m_compiler.asTime(value(element.duration, "duration")));
            add(Code::MakeUp);
            break;
        case ElementType::Call:
            compileCall(element);
            break;
        case ElementType::Assign:
            addEntering();
            for (const auto& [name, text] : element.set)
                addAssignment(name, value(text, "set " + name));
            break;
        case ElementType::Join:
            addEntering();
            add(Code::Join);
            addTrace(Kind::Entered);
            break;
        case ElementType::Wait:
            compileWait(element);
            break;
        case ElementType::Gather:
            compileGather(element);
            break;
        case ElementType::Split:
            if (m_visit.riders) {
                Step& split = add(Code::Split, nullptr, {}, *m_visit.riders);
                split.other = &add(Code::Pass);
            }
            addEntering();
            break;
        case ElementType::Tally:
            addEntering();
            if (m_site->probe.value)
                add(Code::Record, m_site->probe.value, value(element.value, "value"));
            break;
        }
        addLeaving(element);
        m_last->next = target(element.next);
    }

    void compileStart(const Element& element) {
        QHash<QString, Value> given;
        if (element.type == ElementType::Source)
            given = compileSource(element);
        else
            m_routine.entry = m_last;
        addTrace(m_isService ? Kind::Entered : Kind::Created);
        if (m_isTimed)
            add(Code::Stamp, nullptr, {}, slot(m_visit.began));
        addMeter(Code::Change, m_visit.own.population, Value::of(1));
        addMeter(Code::Change, m_visit.outer.population, Value::of(1));
        if (m_visit.riders)
            add(Code::SetOwn, nullptr, {}, *m_visit.riders);

        chain::InnerScope earlier(&m_instance);
        for (const QString& parameter : m_chain.parameters)
            earlier.define(parameter, *m_scope.find(parameter));
        for (const auto& [name, initial] : m_chain.attributes) {
            const Symbol symbol = *m_scope.find(name);
            add(Code::SetLocal, nullptr,
                given.contains(name) ? given[name] : m_compiler.value(initial, earlier, *m_site, "attribute " + name),
                symbol.index);
            earlier.define(name, symbol);
        }
    }

    /// Returns the attributes that a timetable sets.
    QHash<QString, Value> compileSource(const Element& element) {
        const auto optional = [&](const Expr& text, const QString& field) {
            return m_compiler.optional(text, m_instance, *m_site, field);
        };
        Source& source = m_network.sources.emplace_back();
        source.kind = !element.timetable.isEmpty() ? Source::Kind::Timetable
                      : !element.rates.isEmpty()   ? Source::Kind::Rates
                      : !element.every.isEmpty()   ? Source::Kind::Every
                                                   : Source::Kind::Once;
        source.first = optional(element.first, "first");
        source.count = optional(element.count, "count");
        source.period = optional(element.period, "period");
        source.batch = optional(element.batch, "batch").value_or(Value::of(1));
        const bool isSimple = source.kind == Source::Kind::Every && element.batch.isEmpty();
        const Expr gap = source.kind == Source::Kind::Rates ? "exponential(1)" : element.every;
        source.step = &add(isSimple ? Code::Arrive : Code::Emit, &source, optional(gap, "every").value_or(Value()));
        for (const Value& time : {source.step->value, source.first.value_or(Value()), source.period.value_or(Value())})
            m_compiler.asTime(time);

        QHash<QString, Value> given;
        if (source.kind != Source::Kind::Timetable && source.kind != Source::Kind::Rates)
            return given;
        const Table& table = *findNamed(m_compiler.project.tables, element.timetable + element.rates);
        source.table = table.rows;
        if (source.kind == Source::Kind::Timetable)
            m_network.instants.expectAny();
        for (qsizetype column = 1; source.kind == Source::Kind::Timetable && column < table.columns.size(); ++column) {
            if (table.columns[column] == "count")
                source.countColumn = column;
            source.columns.emplace_back(column, addGlobal(m_network));
            given.insert(table.columns[column], Value::global(source.columns.back().second));
        }
        return given;
    }

    void compileSink(const Element& element) {
        if (m_visit.riders)
            add(Code::Disband, nullptr, {}, *m_visit.riders).other = m_starts[m_index];
        addTrace(Kind::Entered);
        addUse(element);
        for (const Probe* probe : {&m_visit.own, &m_visit.outer}) {
            addMeter(Code::Add, probe->count, Value::of(1));
            addMeter(Code::Change, probe->population, Value::of(-1));
        }
        for (Observations* turnaround : {m_site->probe.turnaround, m_visit.own.turnaround, m_visit.outer.turnaround})
            if (turnaround)
                add(Code::Observe, turnaround, {}, slot(m_visit.began));
        if (Observations* own = m_site->probe.turnaround)
            markTimed(m_sites, elementsBefore(m_chain, m_index), m_compiler.measures.timeReadings(m_site->path),
                      RunningTime{own, *m_visit.began});
        addTrace(m_isService ? Kind::Left : Kind::Ended);
        if (m_isService)
            add(Code::Return, &m_routine, value(element.value, "value"), m_routine.firstSlot);
        else
            add(Code::End);
    }

    void compileBranch(const Element& element) {
        addEntering();
        addLeaving(element);
        const bool hasChance = std::ranges::any_of(element.cases, [](const auto& way) { return way.when.isEmpty(); });
        Ways* ways = hasChance ? &m_network.ways.emplace_back() : nullptr;
        for (int number = 0; const BranchCase& way : element.cases) {
            const Value test = value(way.when + way.probability, "case " + QString::number(number++));
            if (ways)
                ways->ways.push_back({test, way.when.isEmpty(), target(way.next)});
            else
                add(Code::If, nullptr, test).other = target(way.next);
        }
        if (ways) {
            ways->stream = m_compiler.addStream(*m_site, "cases");
            add(Code::Choose, ways);
        }
        if (element.next.isEmpty())
            add(Code::NoCase);
        else
            m_last->next = target(element.next);
    }

    void compileFork(const Element& element) {
        addEntering();
        addLeaving(element);
        Ways& ways = m_network.ways.emplace_back();
        for (const QString& branch : element.branches)
            ways.ways.push_back({.next = target(branch)});
        add(Code::Fork, &ways);
    }

    void compileCall(const Element& call) {
        const UnitRef unit = m_instance.units.value(call.unit);
        attach(*unit.station);
        addEntering();
        if (unit.instance) {
            Routine& service = callee(call);
            for (std::size_t i = 0; const QString& argument : call.arguments) {
                add(Code::SetOwn, nullptr, value(argument, "argument " + QString::number(i)),
                    service.firstSlot + 2 + i);
                ++i;
            }
            Step& step = add(Code::Call, &service, {}, service.firstSlot);
            step.next = service.entry;
            step.other = &addRow();
            return addResult(call, Value::global(resultSlot));
        }
        m_site->priority = value(call.priority, "priority");
        m_site->patience = patience(call);
        if (unit.station->kind == Station::Kind::Server)
            compileServerCall(call, *static_cast<Server*>(unit.station));
        else
            compileCounterCall(call, *static_cast<Counter*>(unit.station));
    }

    void compileServerCall(const Element& call, Server& server) {
        const Value amount = value(call.arguments.value(0), "argument 0", 1);
        const bool isRequest = call.service == "request";
        server.isPlain = server.isPlain && isRequest && !m_site->patience;
        server.isSeized = server.isSeized || !isRequest;
        if (isRequest)
            m_compiler.asTime(amount, server.isPaced ? 0 : server.speedValue.constant);
        if (call.service == "release") {
            add(Code::Release, &server, amount);
        } else {
            add(Code::Gate);
            addTimeout(call, add(isRequest ? Code::Request : Code::Seize, &server, amount));
            if (isRequest)
                add(Code::Finish, &server);
            else if (server.failure || server.discipline == Discipline::Preemptive)
                m_compiler.hasPauses = true;
        }
        addResult(call, Value::of(1));
    }

    void compileCounterCall(const Element& call, Counter& counter) {
        for (const QString& argument : call.arguments) {
            Value change = value(argument, "argument " + QString::number(m_site->changes.size()));
            // The engine trusts a constant to be whole. Any other it reports when it comes to it.
            if (const auto whole = change.isConstant() ? chain::asWhole(change.constant) : std::nullopt) {
                change = Value::of(*whole);
            } else if (change.isConstant()) {
                m_network.initials.push_back({addGlobal(m_network), change, m_site, nullptr});
                change = Value::global(m_network.initials.back().slot);
            }
            m_site->changes.push_back(change);
        }
        const bool waits = call.service == "alter";
        Step& step = add(waits ? Code::Alter : Code::AlterOrSkip, &counter);
        if (waits)
            addTimeout(call, step);
        addResult(call, waits ? Value::of(1) : Value::global(resultSlot));
    }

    void attach(Station& station) {
        m_site->station = &station;
        station.isMeasured = station.isMeasured || m_site->probe.queue || m_site->probe.waiting;
    }

    void addResult(const Element& element, Value result) {
        if (element.type == ElementType::Call && !element.result.isEmpty())
            addAssignment(element.result, result);
    }

    /// The side row for a process whose patience runs out at `step`.
    void addTimeout(const Element& element, Step& step) {
        if (!m_site->patience)
            return;
        step.other = &addRow(Code::GiveUp);
        addResult(element, Value::of(0));
        addMeter(Code::Change, m_site->probe.population, Value::of(-1));
        addTrace(Kind::Left);
        m_last->next = target(element.onTimeout.isEmpty() ? element.next : element.onTimeout);
        m_last = &step;
    }

    void addOwnStation(const Element& element, Station& station) {
        station.site = m_site;
        m_network.stations.push_back(&station);
        attach(station);
        m_site->patience = patience(element);
        addEntering();
    }

    void compileWait(const Element& element) {
        Condition& condition = m_network.conditions.emplace_back();
        addOwnStation(element, condition);
        condition.until = value(element.until, "until");
        condition.recheck = {{.code = Code::Recheck, .subject = &condition, .site = m_site}, Phase::Recheck};
        condition.isPersonal = m_compiler.watch(element.until, m_scope, condition.recheck);
        if (condition.isPersonal && m_sharedAttributes)
            m_network.watchers[*m_sharedAttributes].push_back(&condition.recheck);
        addTimeout(element, add(Code::Wait, &condition));
    }

    void compileGather(const Element& element) {
        Gathering& gathering = m_network.gatherings.emplace_back();
        addOwnStation(element, gathering);
        if (!element.result.isEmpty())
            gathering.sizeSlot = m_scope.find(element.result)->index;
        add(Code::Gather, &gathering, value(element.size, "size"), *m_visit.riders);
        gathering.dispatch = {.code = Code::Dispatch, .next = &add(Code::Pass), .subject = &gathering, .site = m_site};
    }

    Compiler& m_compiler;
    Network& m_network;
    Instance& m_instance;
    const Chain& m_chain;
    bool m_isService;
    Routine& m_routine;
    QString m_path;
    chain::InnerScope m_scope;
    Visit& m_visit;
    bool m_isTimed = false;
    /// The global whose watchers hear of a change of attributes, which another branch may be waiting for.
    std::optional<std::size_t> m_sharedAttributes;

    QHash<QString, std::size_t> m_indices;
    std::vector<Step*> m_starts;
    std::vector<Site*> m_sites;
    std::size_t m_index = 0;
    Site* m_site = nullptr;
    Step* m_last = nullptr;
};

} // namespace

void compileRoutine(Compiler& compiler, Instance& instance, const Chain& chain, bool isService, Routine& routine) {
    RoutineCompiler(compiler, instance, chain, isService, routine).run();
}

} // namespace ridgeline::sim
