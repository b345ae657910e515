#include "core/chain/compile/Compiler.h"

#include "core/base/Invariant.h"
#include "core/chain/ChainOutputs.h"
#include "core/chain/compile/ElementCompiler.h"

namespace ridgeline::chain {
namespace {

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

} // namespace

Compiler::Compiler(const Project& compiled, const Point& at, const std::vector<OutputRequest>& requests, bool traced)
    : project(compiled), point(at), isTraced(traced), network(std::make_unique<Network>()),
      meters(*network, requests, hasWholeModel(compiled.model.chain)), m_hierarchy(compiled.model.chain),
      m_projectScope(compiled, at) {}

std::unique_ptr<Network> Compiler::run() {
    const ProcessChain& model = project.model.chain;
    network->addGlobal();
    network->site = &addSite(wholeModel);
    if (!model.warmUp.isEmpty())
        network->warmUp = asTime(value(model.warmUp, m_projectScope, *network->site, "warmUp"));
    network->duration = value(model.duration, m_projectScope, *network->site, "duration");

    unfold(m_instances.emplace_back());
    // Owners come before the instances in them, so what they lend is known by then.
    for (Instance& instance : m_instances)
        for (const Unit& unit : surroundings(instance).level().units)
            for (const auto& [name, lent] : unit.bindings("externals"))
                instance.units.value(unit.name).instance->units.insert(name, instance.units.value(lent));
    for (Instance& instance : m_instances) {
        const Level& level = surroundings(instance).level();
        for (const Chain& each : level.chains)
            routine(instance, each, false);
        for (const Chain& each : level.services)
            routine(instance, each, true);
    }
    simplify();
    meters.makeReadings();
    return std::move(network);
}

ChainScope Compiler::scope(Instance& instance, const Viewpoint& at) {
    return {at, m_projectScope, [this, &instance](const Definition& found, const QString& name) {
                if (found.role == Definition::Role::UnitState)
                    return stateOf(instance, name);
                const Instance& owner = found.isAtTop ? m_instances.front() : instance;
                INVARIANT(owner.symbols.contains(found.origin));
                return owner.symbols.value(found.origin);
            }};
}

/// A unit keeps its state in globals only once something reads it.
Symbol Compiler::stateOf(Instance& instance, const QString& name) {
    Station& station = *instance.units.value(name.section('.', 0, 0)).station;
    if (station.stateSlot == 0) {
        station.stateSlot = static_cast<std::uint32_t>(network->addGlobal());
        for (std::size_t i = 0; i < station.stateSize(); ++i)
            network->addGlobal();
    }
    const QString word = name.section('.', 1);
    return Symbol::global(station.stateSlot + (word == u"queue" ? 0 : station.stateIndex(word)));
}

Site& Compiler::addSite(const QString& path) {
    Site& site = network->sites.emplace_back();
    site.path = path;
    site.index = network->sites.size() - 1;
    site.distorts = meters.readings(path, Measure::Bias::Stays);
    return site;
}

Stream* Compiler::addStream(const Site& site, const QString& name) {
    return &network->streams.emplace_back(Stream{deriveSeed(streamKey(site.path), streamKey(name)), Random()});
}

const Node& Compiler::parsed(const Expr& text) {
    const auto found = m_parsed.find(text);
    return found != m_parsed.end() ? found->second : m_parsed.emplace(text, parseExpression(text)).first->second;
}

Value Compiler::value(const Expr& text, Scope& names, const Site& site, const QString& stream) {
    try {
        const Node& node = parsed(text);
        Program program(node, names);
        if (const std::optional<double> constant = program.constant())
            return Value::of(*constant);
        Value result;
        result.isScattered = isScattered(node);
        if (const std::optional<Symbol> symbol = program.symbol(); symbol && symbol->kind != Symbol::Kind::Time) {
            result.kind = symbol->kind == Symbol::Kind::Local ? Value::Kind::Local : Value::Kind::Global;
            result.slot = static_cast<std::uint32_t>(symbol->index);
        } else if (program.isOneDraw()) {
            result.kind = Value::Kind::Drawn;
            result.draws =
                &network->draws.emplace_back(Draws{.program = std::move(program), .stream = addStream(site, stream)});
        } else {
            result.kind = Value::Kind::Formula;
            result.formula = &network->formulas.emplace_back(std::move(program),
                                                             draws(node) ? addStream(site, stream) : nullptr, &site);
        }
        return result;
    } catch (const ExpressionError& error) {
        throw Error(Tr::tr("%1, in '%2': %3").arg(site.path, text, error.message()));
    }
}

Value Compiler::asTime(Value time, double speed) {
    if (time.isConstant() && speed > 0)
        network->instants.expect(time.constant / speed);
    else if (!time.isScattered)
        network->instants.expectAny();
    return time;
}

Routine& Compiler::routine(Instance& instance, const Chain& chain, bool isService) {
    const auto [entry, isNew] = instance.routines.try_emplace(&chain);
    if (isNew)
        ElementCompiler(*this, instance, chain, isService, entry->second).compileAll();
    return entry->second;
}

Instance& Compiler::addInstance(const UnitType& type, const QString& path) {
    return m_instances.emplace_back(Instance{path, &type, meters.probe(path)});
}

void Compiler::unfold(Instance& instance) {
    const Surroundings where = surroundings(instance);
    for (const Binding& variable : where.level().variables) {
        const Site& site = addSite(childPlace(instance.path, variable.name));
        ChainScope names = scope(instance, Viewpoint::of(where).upTo(variable));
        const std::size_t slot = network->addInitial(value(variable.value, names, site, {}), site).slot;
        instance.symbols.insert(&variable.name, Symbol::global(slot));
        if (TimeAverage* meter = meters.addVariable(site.path, slot))
            variableMeters[slot] = network->initials.back().meter = meter;
    }
    for (const Unit& unit : where.level().units) {
        Site& site = addSite(childPlace(instance.path, unit.name));
        site.instance = instance.path;
        PartCompiler part(*this, instance);
        part.turnTo(unit, kindOf(unit), site);
        instance.units.insert(unit.name, {&kindOf(unit).compile(part), part.inside});
    }
}

/// Now that the whole model is known, each step becomes the simplest that serves, or drops out.
void Compiler::simplify() {
    for (const auto& [step, code] : withoutPauses)
        step->code = hasPauses ? step->code : code;
    for (Step& step : network->steps)
        if (step.code == Code::Notify && network->watchers[step.slot].empty())
            step.code = Code::Pass;
    for (const std::unique_ptr<Actor>& actor : network->actors)
        actor->complete();
    for (Step& step : network->steps) {
        step.next = pastPasses(step.next);
        step.other = pastPasses(step.other);
        INVARIANT((step.code != Code::Act) || step.action);
    }
    for (Station* station : network->stations)
        station->isMeasured = station->isMeasured || network->measuresBlocking;
}

std::unique_ptr<Network> compileNetwork(const Project& project, const Point& point,
                                        const std::vector<OutputRequest>& requests, bool isTraced) {
    return Compiler(project, point, requests, isTraced).run();
}

} // namespace ridgeline::chain
