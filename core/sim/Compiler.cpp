#include "core/sim/Compiler.h"

namespace ridgeline::sim {
namespace {

bool hasWholeModel(const ProcessChain& model) {
    const QString name = chain::wholeModel;
    return !findNamed(model.units, name) && !findNamed(model.chains, name) && !findNamed(model.variables, name);
}

Watcher watcherOf(Code code, Phase phase, void* subject, const Site& site) {
    return {{.code = code, .subject = subject, .site = &site}, phase};
}

bool isScattered(const Node& node) {
    const auto isScatteredOrWhole = [](const Node& each) {
        return isScattered(each) || (each.op == Op::Number && each.number == std::round(each.number));
    };
    if (node.op == Op::Draw)
        return node.distribution < Distribution::Bernoulli;
    if (node.op == Op::Min || node.op == Op::Max)
        return std::ranges::all_of(node.arguments, isScatteredOrWhole);
    return node.op >= Op::Add && node.op <= Op::Divide && std::ranges::any_of(node.arguments, isScattered);
}

const Step* pastPasses(const Step* step) {
    while (step && step->code == Code::Pass)
        step = step->next;
    return step;
}

} // namespace

std::size_t addGlobal(Network& network) {
    network.globals.push_back(0);
    network.watchers.emplace_back();
    return network.globals.size() - 1;
}

std::optional<Symbol> Instance::find(const QString& name) {
    const qsizetype dot = name.indexOf(u'.');
    Station* station = dot < 0 ? nullptr : units.value(name.first(dot)).station;
    const auto word = station ? chain::measureNamed(name.sliced(dot + 1)) : std::nullopt;
    if (!word || station->kind == Station::Kind::Constructed)
        return InnerScope::find(name);
    if (station->stateSlot == 0) {
        station->stateSlot = static_cast<std::uint32_t>(addGlobal(network));
        const bool isCounter = station->kind == Station::Kind::Counter;
        for (std::size_t i = isCounter ? static_cast<Counter*>(station)->components.size() : 1; i > 0; --i)
            addGlobal(network);
    }
    return Symbol::global(station->stateSlot + (word->measure == chain::Measure::Queue ? 0 : 1 + word->component));
}

Compiler::Compiler(const Project& compiled, const Point& point, const std::vector<OutputRequest>& requests, bool traced)
    : project(compiled), isTraced(traced), network(std::make_unique<Network>()),
      measures(*network, requests, hasWholeModel(compiled.model.chain)), m_point(point),
      m_projectScope(compiled, point) {}

std::unique_ptr<Network> Compiler::run() {
    const ProcessChain& model = project.model.chain;
    addGlobal(*network);
    network->site = &addSite(chain::wholeModel);
    network->warmUp = asTime(value(model.warmUp, m_projectScope, *network->site, "warmUp"));
    network->duration = value(model.duration, m_projectScope, *network->site, "duration");
    m_projectScope.define("time", {Symbol::Kind::Time});

    Instance& top = m_instances.emplace_back(&m_projectScope, *network);
    top.level = &model;
    unfold(top);
    // Owners come before the instances in them, so what they lend is known by then.
    for (Instance& instance : m_instances)
        lendExternals(instance);
    for (Instance& instance : m_instances) {
        for (const Chain& each : instance.level->chains)
            routine(instance, each, false);
        for (const Chain& each : instance.level->services)
            routine(instance, each, true);
    }
    simplify();
    measures.makeReadings();
    return std::move(network);
}

Site& Compiler::addSite(const QString& path) {
    Site& site = network->sites.emplace_back();
    site.path = path;
    site.index = network->sites.size() - 1;
    site.distorts = measures.timeReadings(path);
    return site;
}

Stream* Compiler::addStream(const Site& site, const QString& field) {
    return &network->streams.emplace_back(Stream{deriveSeed(streamKey(site.path), streamKey(field)), Random()});
}

const Node& Compiler::parsed(const Expr& text) {
    const auto found = m_parsed.find(text);
    return found != m_parsed.end() ? found->second : m_parsed.emplace(text, parseExpression(text)).first->second;
}

Value Compiler::value(const Expr& text, Scope& scope, const Site& site, const QString& field, double otherwise) {
    if (text.isEmpty())
        return Value::of(otherwise);
    try {
        const Node& node = parsed(text);
        Program program(node, scope);
        if (const std::optional<double> constant = program.constant())
            return Value::of(*constant);
        Value result;
        result.isScattered = isScattered(node);
        if (const std::optional<Symbol> symbol = program.symbol(); symbol && symbol->kind != Symbol::Kind::Time) {
            result.kind = symbol->kind == Symbol::Kind::Local ? Value::Kind::Local : Value::Kind::Global;
            result.slot = static_cast<std::uint32_t>(symbol->index);
        } else if (const Sampler* sampler = program.sampler()) {
            result.kind = Value::Kind::Drawn;
            result.draws = &network->draws.emplace_back(Draws{.sampler = *sampler, .stream = addStream(site, field)});
        } else {
            result.kind = Value::Kind::Formula;
            result.formula = &network->formulas.emplace_back(std::move(program),
                                                             draws(node) ? addStream(site, field) : nullptr, &site);
        }
        return result;
    } catch (const ExpressionError& error) {
        throw Error(Tr::tr("%1, in '%2': %3").arg(site.path, text, error.message()));
    }
}

std::optional<Value> Compiler::optional(const Expr& text, Scope& scope, const Site& site, const QString& field) {
    return text.isEmpty() ? std::nullopt : std::optional(value(text, scope, site, field));
}

Value Compiler::asTime(Value time, double speed) {
    if (time.isConstant() && speed > 0)
        network->instants.expect(time.constant / speed);
    else if (!time.isScattered)
        network->instants.expectAny();
    return time;
}

bool Compiler::watch(const Expr& text, Scope& scope, Watcher& watcher) {
    bool readsLocal = false;
    for (const Node* name : namesIn(parsed(text))) {
        const Symbol symbol = scope.find(name->name).value_or(Symbol());
        readsLocal = readsLocal || symbol.kind == Symbol::Kind::Local;
        if (symbol.kind == Symbol::Kind::Global)
            network->watchers[symbol.index].push_back(&watcher);
    }
    return readsLocal;
}

Routine& Compiler::routine(Instance& instance, const Chain& chain, bool isService) {
    const auto [entry, isNew] = instance.routines.try_emplace(&chain);
    if (isNew)
        compileRoutine(*this, instance, chain, isService, entry->second);
    return entry->second;
}

std::size_t Compiler::addInitial(Instance& instance, const QString& name, Value initial, const Site& site) {
    const std::size_t slot = addGlobal(*network);
    network->initials.push_back({slot, initial, &site, nullptr});
    instance.define(name, Symbol::global(slot));
    return slot;
}

void Compiler::unfold(Instance& instance) {
    for (const auto& [name, text] : instance.level->variables) {
        const Site& site = addSite(chain::joinPath(instance.path, name));
        const std::size_t slot = addInitial(instance, name, value(text, instance, site, {}), site);
        if (TimeAverage* meter = measures.addVariable(site.path, slot))
            variableMeters[slot] = network->initials.back().meter = meter;
    }
    QHash<QString, UnitRef> units;
    for (const Unit& unit : instance.level->units) {
        Site& site = addSite(chain::joinPath(instance.path, unit.name));
        site.instance = instance.path;
        Instance* inner = nullptr;
        if (unit.isServer()) {
            site.station = network->stations.emplace_back(&addServer(unit, instance, site));
        } else if (unit.isCounter()) {
            site.station = network->stations.emplace_back(&addCounter(unit, instance, site));
        } else {
            inner = &addInstance(unit, instance, site);
            site.station = &network->constructed.emplace_back(Station::Kind::Constructed);
            site.station->site = &site;
            site.station->probe = inner->probe;
        }
        site.station->isMeasured = site.station->probe != Probe();
        units.insert(unit.name, {site.station, inner});
    }
    instance.units = std::move(units);
}

void Compiler::lendExternals(Instance& instance) {
    for (const Unit& unit : instance.level->units)
        if (Instance* inner = instance.units.value(unit.name).instance)
            for (const auto& [name, lent] : unit.externals)
                inner->units.insert(name, instance.units.value(lent));
}

Instance& Compiler::addInstance(const Unit& unit, Instance& owner, const Site& site) {
    const UnitType& type = *findNamed(project.model.chain.unitTypes, unit.type);
    Instance& instance = m_instances.emplace_back(&m_instances.front(), *network);
    instance.path = site.path;
    instance.level = &type;
    instance.probe = measures.probe(site.path);
    if (isTraced)
        instance.probe.population = &network->meters.averages.emplace_back();
    for (const auto& [name, standard] : type.parameters) {
        const Binding* argument = findNamed(unit.arguments, name);
        const Value given =
            argument ? value(argument->value, owner, site, name) : value(standard, instance, site, name);
        if (given.isConstant())
            instance.define(name, Symbol::constant(given.constant));
        else
            addInitial(instance, name, given, site);
    }
    unfold(instance);
    return instance;
}

Server& Compiler::addServer(const Unit& unit, Instance& owner, const Site& site) {
    Server& server = network->servers.emplace_back();
    server.site = &site;
    server.settle = watcherOf(Code::Settle, Phase::Release, &server, site);
    server.adjust = watcherOf(Code::Adjust, Phase::Capacity, &server, site);
    QString discipline = unit.discipline;
    if (const Factor* factor = chain::disciplineFactor(project, unit))
        discipline =
            factor->values.value(std::lround(m_point[static_cast<std::size_t>(factor - project.factors.data())]));
    server.discipline = chain::disciplineNamed(discipline).value_or(Discipline::Fifo);
    if (server.discipline == Discipline::Random)
        server.lottery = addStream(site, "discipline");

    server.capacityValue = value(unit.capacity, owner, site, "capacity", 1);
    if (!server.capacityValue.isConstant() && !unit.schedule)
        watch(unit.capacity, owner, server.adjust);
    chain::InnerScope loaded(&owner);
    loaded.define("load", Symbol::local(0));
    server.speedValue = value(unit.speed, loaded, site, "speed", 1);
    if (!server.speedValue.isConstant()) {
        server.speedVaries = watch(unit.speed, loaded, server.settle);
        const auto isFixed = [&](const Node* name) {
            return loaded.find(name->name).value_or(Symbol()).kind == Symbol::Kind::Constant;
        };
        // A speed that depends on nothing but draws holds for the whole replication.
        if (std::ranges::all_of(namesIn(parsed(unit.speed)), isFixed)) {
            network->initials.push_back({addGlobal(*network), server.speedValue, &site, nullptr});
            server.speedValue = Value::global(network->initials.back().slot);
        }
    }
    const Value& speed = server.speedValue;
    server.isPaced = server.discipline == Discipline::Sharing ||
                     !(speed.isConstant() && speed.constant > 0 && speed.constant < never);
    server.busyCost = value(unit.busyCost, owner, site, "busyCost");
    server.idleCost = value(unit.idleCost, owner, site, "idleCost");

    if (unit.schedule) {
        Shifts& shifts = network->shifts.emplace_back();
        server.shifts = &shifts;
        shifts.step = {.code = Code::Shift, .subject = &server, .site = &site};
        shifts.period = optional(unit.schedule->period, owner, site, "period");
        asTime(shifts.period.value_or(Value()));
        for (const ShiftStep& step : unit.schedule->steps) {
            const QString number = QString::number(shifts.starts.size());
            shifts.starts.push_back(asTime(value(step.time, owner, site, "time " + number)));
            shifts.capacities.push_back(value(step.capacity, owner, site, "capacity " + number));
        }
    }
    if (unit.failure)
        addOutage(server, server.failure, *unit.failure, owner, "failure");
    if (unit.maintenance)
        addOutage(server, server.maintenance, *unit.maintenance, owner, "maintenance");
    const Value& capacity = server.capacityValue;
    server.isPlain = !isTraced && !server.isPaced && !unit.schedule && !unit.failure && !unit.maintenance &&
                     (server.discipline == Discipline::Infinite ||
                      (server.discipline == Discipline::Fifo && capacity.isConstant() && capacity.constant >= 1));
    measures.addServer(server);
    return server;
}

void Compiler::addOutage(Server& server, Outage*& outage, const Downtime& downtime, Instance& owner,
                         const QString& field) {
    outage = &network->outages.emplace_back();
    outage->server = &server;
    outage->after = asTime(value(downtime.after, owner, *server.site, field + " after"));
    outage->duration = asTime(value(downtime.duration, owner, *server.site, field + " duration"));
    outage->countsBusyTime = downtime.basis == Downtime::Basis::Busy;
    outage->restartsOther = downtime.restartsOther;
    outage->dueStep = {.code = Code::OutageDue, .subject = outage, .site = server.site};
    outage->restoreStep = {.code = Code::Restore, .subject = outage, .site = server.site};
}

Counter& Compiler::addCounter(const Unit& unit, Instance& owner, const Site& site) {
    Counter& counter = network->counters.emplace_back();
    counter.site = &site;
    counter.retry = watcherOf(Code::Retry, Phase::Request, &counter, site);
    counter.components.resize(chain::componentCount(unit));
    for (qsizetype i = 0; Counter::Component & component : counter.components) {
        const QString number = QString::number(i);
        component.lowerValue = optional(unit.lower.value(i), owner, site, "lower " + number);
        component.upperValue = optional(unit.upper.value(i), owner, site, "upper " + number);
        component.initialValue = optional(unit.initial.value(i++), owner, site, "initial " + number);
    }
    measures.addCounter(counter);
    return counter;
}

/// Now that the whole model is known, each step becomes the simplest that serves, or drops out.
void Compiler::simplify() {
    for (Step& step : network->steps) {
        if (step.code == Code::Request || step.code == Code::Finish) {
            auto& server = step.on<Server>();
            server.isPlain = server.isPlain && server.stateSlot == 0;
            if (server.isPlain)
                step.code = step.code == Code::Request ? Code::Serve : Code::Served;
        } else if (step.code == Code::PausableDelay && !hasPauses) {
            step.code = Code::Delay;
        } else if (((step.code == Code::MakeUp || step.code == Code::Gate) && !hasPauses) ||
                   (step.code == Code::Notify && network->watchers[step.slot].empty())) {
            step.code = Code::Pass;
        }
    }
    for (Step& step : network->steps) {
        step.next = pastPasses(step.next);
        step.other = pastPasses(step.other);
    }
    network->measuresBlocking =
        std::ranges::any_of(network->servers, [](const Server& each) { return each.isSeized && each.probe.blocked; });
    for (Station* station : network->stations)
        station->isMeasured = station->isMeasured || network->measuresBlocking;
    for (std::size_t slot = 0; slot < network->watchers.size(); ++slot)
        for (const Watcher* watcher : network->watchers[slot])
            if (watcher->step.code == Code::Recheck)
                watcher->step.on<Condition>().watched.push_back(slot);
    for (Ways& ways : network->ways)
        for (Ways::Way& way : ways.ways)
            way.next = pastPasses(way.next);
}

std::unique_ptr<Network> compileNetwork(const Project& project, const Point& point,
                                        const std::vector<OutputRequest>& requests, bool isTraced) {
    return Compiler(project, point, requests, isTraced).run();
}

} // namespace ridgeline::sim
