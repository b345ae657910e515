#include "core/chain/compile/Kit.h"

namespace ridgeline::chain {
namespace {

/// Processes wait at the units inside it, and never at it.
struct Nest : UnitStation {
    /// Only while the model is compiled.
    Instance* inside = nullptr;
    /// Of one of several copies: the callers that are inside.
    std::optional<Sum> callers;

    void start() override {
        if (callers)
            callers->value = 0;
    }
    double present() const override { return callers.value().value; }

    void describe(TraceEvent& event) const override {
        UnitStation::describe(event);
        event.busy = clampedCount(probe.population->value);
    }

    void compileCall(ElementCompiler& call) override {
        Routine& service = call.callee(*inside);
        for (qsizetype i = 0; i < call.part().list("arguments").size(); ++i)
            call.add(Code::SetOwn, nullptr, call.argument(i), service.firstSlot + 2 + static_cast<std::size_t>(i));
        call.addMeter(Code::Add, callers ? &*callers : nullptr, Value::of(1));
        Step& step = call.add(Code::Call, &service, {}, service.firstSlot);
        step.next = service.entry;
        step.other = &call.addRow();
        call.addMeter(Code::Add, callers ? &*callers : nullptr, Value::of(-1));
        call.addResult(Value::global(resultSlot));
    }
};

/// A unit of one of the project's own types.
class ModuleKind : public UnitKind {
public:
    ModuleKind()
        : UnitKind("", Phrase::tr("Module"),
                   Phrase::tr("A unit with chains and units of its own, which can be used many times.")) {
        look = {Figure::Stack,
                Hue::Work,
                'M',
                {{Stroke::Outline, {-11, -9, 22, 18}},
                 {Stroke::Line, {-5, 0, 3, 0}},
                 {Stroke::Disc, {-5, 0, 2}},
                 {Stroke::Block, {1.2, -3.3, 6.6, 6.6}}},
                {"utilization", "population", "turnaround"}};
        fields = {{"arguments",
                   Phrase::tr("Arguments"),
                   Phrase::tr("Values for the parameters of the unit type."),
                   {.form = Form::Bindings, .rule = {.use = Use::AtStart}, .mayBeList = true}},
                  {"externals",
                   Phrase::tr("Externals"),
                   Phrase::tr("The units out here that it uses."),
                   {.form = Form::Bindings, .meaning = Meaning::UnitRef}},
                  copiesField()};
    }

    QStringList caption(const Part& unit) const override {
        return QStringList{unit.type} + copiesLine(unit) + assignmentLines(unit.bindings("arguments"));
    }

    Offered measures(const Part& unit, const Surroundings& where) const override {
        if (!findNamed(where.project.model.chain.unitTypes, unit.type))
            return {};
        return {{"throughput", "turnaround", "population", "utilization", "cost"},
                {"count", "unfinished", "maxTurnaround", "maxPopulation", "costRate"}};
    }

    std::vector<Service> services(const Unit& unit, const Project& project) const override {
        std::vector<Service> all;
        if (const UnitType* type = findNamed(project.model.chain.unitTypes, unit.type))
            for (const Chain& service : type->services)
                all.push_back({service.name, service.parameters});
        return all;
    }

    void check(PartCheck& check) const override {
        const Part& unit = check.part;
        const std::vector<UnitType>& types = check.where.project.model.chain.unitTypes;
        const UnitType* type = findNamed(types, unit.type);
        if (!type)
            return check.error("type", Tr::tr("There is no unit type '%1'.").arg(unit.type) +
                                           check.suggest(unit.type, builtInUnitTypes() + namesOf(types)));
        QStringList parameters;
        for (const Binding& parameter : type->parameters) {
            parameters << parameter.name;
            if (parameter.value.isEmpty() && !findNamed(unit.bindings("arguments"), parameter.name))
                check.error("arguments", Tr::tr("The parameter '%1' needs a value.").arg(parameter.name));
        }
        for (const auto& [name, value] : unit.bindings("arguments")) {
            const QString at = childPlace("arguments", name);
            if (!parameters.contains(name))
                check.error(at, Tr::tr("The unit type '%1' has no parameter '%2'.").arg(type->name, name) +
                                    check.suggest(name, parameters));
            else if (const bool isList = isListText(findNamed(type->parameters, name)->value);
                     isList != check.isList(value, "arguments"))
                check.error(
                    at, isList ? Tr::tr("A list in [ ] belongs here.")
                               : Tr::tr("One value belongs here. For a list, give the parameter one as its default."));
        }
        for (const QString& external : type->externals)
            if (!findNamed(unit.bindings("externals"), external))
                check.error("externals", Tr::tr("Say which unit stands for the external '%1'.").arg(external));
        for (const auto& [name, lent] : unit.bindings("externals")) {
            const QString at = childPlace("externals", name);
            if (!type->externals.contains(name))
                check.error(at, Tr::tr("The unit type '%1' has no external '%2'.").arg(type->name, name) +
                                    check.suggest(name, type->externals));
            if (!check.where.unitNames().contains(lent))
                check.error(at, Tr::tr("There is no unit '%1' here.").arg(lent) +
                                    check.suggest(lent, check.where.unitNames()));
        }
    }

    Station& compile(PartCompiler& unit) const override {
        Compiler& compiler = unit.compiler;
        const UnitType& type = *findNamed(compiler.project.model.chain.unitTypes, unit.part().type);
        Instance& inside = *unit.insides.emplace_back(&compiler.addInstance(type, unit.site().path));
        if (compiler.isTraced)
            unit.meters.ensure(inside.probe.population);
        for (const Binding& parameter : type.parameters) {
            const Binding* argument = findNamed(unit.part().bindings("arguments"), parameter.name);
            InstanceScope earlier =
                compiler.scope(inside, Viewpoint::of(compiler.surroundings(inside)).upTo(parameter));
            const std::vector<Value> given =
                argument ? unit.values("arguments", argument->value, parameter.name)
                         : compiler.values(parameter.value, earlier, unit.site(), parameter.name);
            inside.symbols.insert(&parameter.name, mapped(given, [&](const Value& each) {
                return each.isConstant() ? Symbol::constant(each.constant)
                                         : Symbol::global(unit.network.addInitial(each, unit.site()).slot);
            }));
        }
        compiler.unfold(inside);
        auto& nest = unit.addStation<Nest>(false);
        nest.probe = inside.probe;
        nest.inside = &inside;
        if (unit.part().has("copies"))
            nest.callers.emplace();
        return nest;
    }
};

} // namespace

const Kind& moduleKind() {
    return theOne<ModuleKind>();
}

} // namespace ridgeline::chain
