#include "core/chain/compile/Compiler.h"

#include "core/base/Invariant.h"
#include "core/base/Limits.h"
#include "core/chain/ChainOutputs.h"
#include "core/chain/compile/ElementCompiler.h"
#include "core/chain/family/UnitFamily.h"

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

/// Whether a process that comes here must wait for an event before it can come again. Events are counted anyway.
bool leadsToEvent(const Step* step) {
    step = pastPasses(step);
    if (step && step->code == Code::Choose)
        return std::ranges::all_of(step->on<Ways>().rows, leadsToEvent);
    return step && (step->code == Code::Serve || step->code == Code::Delay);
}

} // namespace

Compiler::Compiler(const Project& compiled, const Point& at, const std::vector<OutputRequest>& requests, bool traced)
    : project(compiled), point(at), isTraced(traced), projectScope(compiled, at), network(std::make_unique<Network>()),
      meters(*network, requests, hasWholeModel(compiled.model.chain), projectScope), m_hierarchy(compiled.model.chain) {
}

Compiler::~Compiler() = default;

std::unique_ptr<Network> Compiler::run() {
    const ProcessChain& model = project.model.chain;
    network->addGlobal();
    network->site = &addSite(wholeModel);
    if (!model.warmUp.isEmpty())
        network->warmUp = asTime(value(model.warmUp, projectScope, *network->site, "warmUp"));
    network->duration = value(model.duration, projectScope, *network->site, "duration");

    network->endsWhenEmpty = model.endWhenEmpty;
    unfold(m_instances.emplace_back());
    // Owners come before the instances in them, so what they lend is known by then.
    for (Instance& instance : m_instances)
        for (const Unit& unit : surroundings(instance).level().units)
            for (const auto& [name, lent] : unit.bindings("externals"))
                for (Instance* inside : instance.units.value(unit.name).instances)
                    inside->units.insert(name, instance.units.value(lent));
    for (Instance& instance : m_instances) {
        const Level& level = surroundings(instance).level();
        for (const Chain& each : level.chains)
            routine(instance, each, false);
        for (const Chain& each : level.services)
            routine(instance, each, true);
    }
    for (const auto& chain : m_chains)
        chain->linkAll();
    for (const auto& chain : m_chains)
        chain->finish();
    simplify();
    meters.makeReadings();
    return std::move(network);
}

Site& Compiler::addSite(const QString& path) {
    if (network->sites.size() > 2 * (limits::elementInstances + limits::unitInstances) && path.contains('['))
        throw Error(Tr::tr("%1: with its copies, the model is past the limit of %2 elements.")
                        .arg(path, formatNumber(limits::elementInstances)));
    Site& site = network->sites.emplace_back();
    site.path = path;
    site.index = network->sites.size() - 1;
    site.distorts = meters.ownReadings(path);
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
        if (const std::optional<Symbol> symbol = program.symbol()) {
            result.kind = symbol->kind == Symbol::Kind::Local ? Value::Kind::Local : Value::Kind::Global;
            result.slot = static_cast<std::uint32_t>(symbol->index);
        } else if (program.isOneDraw()) {
            result.kind = Value::Kind::Drawn;
            result.draws =
                &network->draws.emplace_back(Draws{.program = std::move(program), .stream = addStream(site, stream)});
        } else if (auto parts = program.asScaledDraw()) {
            result.kind = Value::Kind::Formula;
            Draws& unit =
                network->draws.emplace_back(Draws{.program = parts->second, .stream = addStream(site, stream)});
            result.formula =
                &network->formulas.emplace_back(parts->first, &unit.stream->random, &site, &unit, program.isDraw());
        } else {
            result.kind = Value::Kind::Formula;
            result.formula = &network->formulas.emplace_back(
                std::move(program), draws(node) ? &addStream(site, stream)->random : nullptr, &site);
        }
        return result;
    } catch (const ExpressionError& error) {
        throw Error(Tr::tr("%1, in '%2': %3").arg(site.path, text, error.message()));
    }
}

std::vector<Value> Compiler::values(const Expr& text, Scope& names, const Site& site, const QString& stream) {
    QStringList entries = listEntries(text).value_or(QStringList());
    const std::optional<Entries> named =
        isValidName(text.trimmed()) ? names.entries(text.trimmed() + "[]") : std::nullopt;
    for (std::size_t i = 1; named && i <= named->rows; ++i)
        entries << indexedName(text.trimmed(), i);
    if (entries.isEmpty())
        return {value(text, names, site, stream)};
    std::size_t index = 0;
    return mapped(entries,
                  [&](const QString& entry) { return value(entry, names, site, indexedName(stream, ++index)); });
}

double Compiler::atStart(const Value& wanted) const {
    std::vector<double> globals(wanted.isConstant() ? 0 : network->globals.size(), noData);
    const auto evaluate = [&](const Value& each) {
        if (each.kind == Value::Kind::Formula && !each.formula->random)
            try {
                return each.formula->program.evaluate({.globals = globals.data()});
            } catch (const ProgramFault& fault) {
                throw Error(each.formula->site->path + ": " + fault.message.text());
            }
        return each.isConstant() ? each.constant : each.kind == Value::Kind::Global ? globals[each.slot] : noData;
    };
    for (std::size_t i = 0; !globals.empty() && i < network->initials.size(); ++i)
        globals[network->initials[i].slot] = evaluate(network->initials[i].value);
    return evaluate(wanted);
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
        m_chains.emplace_back(std::make_unique<ElementCompiler>(*this, instance, chain, isService, entry->second))
            ->compileAll();
    return entry->second;
}

Instance& Compiler::addInstance(const UnitType& type, const QString& path) {
    return m_instances.emplace_back(Instance{path, &type, meters.probe(path)});
}

void Compiler::unfold(Instance& instance) {
    const Level& level = surroundings(instance).level();
    for (const Binding& variable : level.variables)
        addVariable(instance, variable);
    PartCompiler part(*this, instance);
    for (const Unit& unit : level.units) {
        part.turnTo(unit, kindOf(unit), nullptr);
        kindOf(unit).prepare(part);
    }
    for (const Unit& unit : level.units)
        instance.units.insert(unit.name, compileUnit(instance, unit));
    for (const Unit& unit : level.units) {
        part.turnTo(unit, kindOf(unit), nullptr);
        kindOf(unit).link(part, *instance.units.value(unit.name).station);
    }
}

void Compiler::addVariable(Instance& instance, const Binding& variable) {
    const Site& site = addSite(childPlace(instance.path, variable.name));
    InstanceScope names = scope(instance, Viewpoint::of(surroundings(instance)).upTo(variable));
    std::vector<Symbol> symbols;
    for (const Value& initial : values(variable.value, names, site, {})) {
        const std::size_t slot = network->addInitial(initial, site).slot;
        symbols.push_back(Symbol::global(slot));
        if (TimeAverage* meter = meters.addVariable(
                isListText(variable.value) ? indexedName(site.path, symbols.size()) : site.path, slot))
            variableMeters[slot] = network->initials.back().meter = meter;
    }
    instance.symbols.insert(&variable.name, symbols);
}

Site& Compiler::addUnitSite(const Instance& instance, const QString& name) {
    Site& site = addSite(childPlace(instance.path, name));
    site.instance = instance.path;
    if (++m_unitCount > limits::unitInstances)
        throw Error(Tr::tr("%1: with its copies, the model is past the limit of %2 unit instances.")
                        .arg(site.path, formatNumber(limits::unitInstances)));
    return site;
}

UnitRef Compiler::compileUnit(Instance& instance, const Unit& unit) {
    const UnitKind& kind = kindOf(unit);
    PartCompiler part(*this, instance);
    Site& site = addUnitSite(instance, unit.name);
    part.turnTo(unit, kind, &site);
    if (!unit.has("copies"))
        return {&kind.compile(part), part.insides};
    const double copies = atStart(part.value("copies"));
    if (!(asWhole(copies) >= 1.0))
        throw Error(std::isnan(copies)
                        ? Tr::tr("%1: the number of copies cannot be left to chance.").arg(site.path)
                        : Tr::tr("%1: the number of copies must be a whole number, 1 or more, but it is %2.")
                              .arg(site.path, formatNumber(copies, 10)));
    UnitFamily& family = kind.addFamily(part);
    for (part.copy = 1; static_cast<double>(part.copy) < copies + 0.5; ++part.copy) {
        part.turnTo(unit, kind, &addUnitSite(instance, indexedName(unit.name, part.copy)));
        family.add(kind.compile(part));
    }
    return {&family, part.insides};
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
    for (Step& step : network->steps)
        if (step.code == Code::Loop && leadsToEvent(step.next))
            step.code = Code::Pass;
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
