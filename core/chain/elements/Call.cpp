#include "core/chain/compile/Kit.h"

namespace ridgeline::chain {
namespace {

/// For each unit that the call may mean, the service that it names there, if there is one.
std::vector<Service> servicesCalled(const Part& call, const Surroundings& where) {
    std::vector<Service> called;
    for (const Unit* unit : where.hierarchy.unitsBehind(where.type, call.text("unit")))
        for (const Service& service : servicesOf(where.project, *unit))
            if (service.name == call.text("service"))
                called.push_back(service);
    return called;
}

Rule argumentRule(const Part& call, const Surroundings& where) {
    const std::vector<Service> called = servicesCalled(call, where);
    return {called.empty() ? Range::Any : called.front().range};
}

bool callsSeveral(const Part& call, const Surroundings& where) {
    const std::vector<const Unit*> units = where.hierarchy.unitsNamed(where.type, call.text("unit"));
    return (units.empty() && where.type) ||
           std::ranges::any_of(units, [](const Unit* unit) { return isFamily(*unit); });
}

bool readsKind(const Part& call, const Surroundings& where) {
    const std::vector<const Unit*> units = where.hierarchy.unitsBehind(where.type, call.text("unit"));
    return (units.empty() && where.type) ||
           std::ranges::any_of(units, [](const Unit* unit) { return unit->has("setup") || unit->has("order"); });
}

bool checkService(PartCheck& check, const Unit& unit) {
    if (isModule(kindOf(unit)) && !check.where.hierarchy.typeOf(unit))
        return false;
    const QString& name = check.part.text("service");
    const qsizetype given = check.part.list("arguments").size();
    const std::vector<Service> services = servicesOf(check.where.project, unit);
    const Service* service = findNamed(services, name);
    if (!service)
        check.error("service", Tr::tr("The unit '%1' has no service '%2'. It offers: %3.")
                                       .arg(unit.name, name, namesOf(services).join(", ")) +
                                   check.suggest(name, namesOf(services)));
    else if (given != service->parameters.size() && (given > 0 || !service->mayOmitArguments))
        check.error("arguments", Tr::tr("The call must match %1(%2). Arguments given: %3.")
                                     .arg(name, service->parameters.join(", "))
                                     .arg(given));
    else if (!service->refusal.isEmpty())
        check.error("service", service->refusal);
    else
        return true;
    return false;
}

void checkChoice(PartCheck& check, const Unit& unit) {
    const Part& call = check.part;
    if (!isFamily(unit)) {
        for (const char* key : {"index", "choose", "chosen"})
            if (call.has(key))
                check.error(
                    key, Tr::tr("'%1' is a single unit. Only a group or a unit with copies has several to choose from.")
                             .arg(unit.name));
        return;
    }
    const bool sharesQueue = kindOf(unit).sharesQueue, isRelease = sharesQueue && call.text("service") == "release";
    const double count = unit.has("copies") ? literalNumber(unit.text("copies")).value_or(never)
                                            : static_cast<double>(unit.list("members").size());
    if (const std::optional<double> index = check.constant("index"); index > count)
        check.error("index", indexFault(unit.name, *index, static_cast<std::size_t>(std::max(count, 0.0))).text());
    if (call.has("index") && call.has("choose"))
        check.error("choose", Tr::tr("Give the number of one, or a rule to choose by, but not both."));
    else if (isRelease && call.has("choose"))
        check.error("choose", Tr::tr("A release gives back what the process holds, so there is nothing to choose."));
    else if (!call.has("index") && !call.has("choose") && !sharesQueue)
        check.error("index", Tr::tr("'%1' has copies. Give the number of one, or a rule to choose by.").arg(unit.name));
    if (!sharesQueue && possibleWords(check.where.project, call.text("choose")).contains("firstFree"))
        check.error("choose",
                    Tr::tr("Only servers can be waited for all at once. Choose the shortest, at random or in turn."));
}

class CallKind : public ElementKind {
public:
    CallKind()
        : ElementKind("call", Phrase::tr("Call"),
                      Phrase::tr("Work at a unit, such as a server. A process waits until the unit is free.")) {
        look = {Figure::Activity, Hue::Work, 'C', serverEmblem(), {"waiting", "queue", "throughput"}};
        fields = {
            {"unit",
             Phrase::tr("Calls"),
             Phrase::tr("The server, counter or nested unit that does the work."),
             {.meaning = Meaning::UnitRef, .isRequired = true}},
            {"service", Phrase::tr("Service"), {}, {.meaning = Meaning::ServiceRef, .isRequired = true}},
            {"arguments",
             Phrase::tr("Arguments"),
             Phrase::tr("For a request, how long the work takes at a speed of 1: 4, 4 min or triangular(3, 5, 9)."),
             {.form = Form::List, .ruleFor = argumentRule, .standard = 1}},
            {"result",
             Phrase::tr("Result in"),
             Phrase::tr("The attribute that gets what the service returns."),
             {.meaning = Meaning::AttributeRef}},
            {"priority", Phrase::tr("Priority"), Phrase::tr("Higher comes first. Empty: 0.")},
            {"kind",
             Phrase::tr("Kind of work"),
             Phrase::tr("A number that a server's set-up time and order read, such as the product. Empty: 0."),
             {.applies = readsKind}},
            {"index",
             Phrase::tr("Which one"),
             Phrase::tr("Of a group or of copies, the number of the one that is called."),
             {.rule = {Range::WholeFromOne}, .applies = callsSeveral}},
            {"choose",
             Phrase::tr("Or choose"),
             Phrase::tr("Of a group or of copies: the first that is free, in one queue for all; the one with the "
                        "fewest present; any; or each in turn."),
             {.meaning = Meaning::WordOrFactor,
              .applies = callsSeveral,
              .words = {{"firstFree"}, {"shortest"}, {"random"}, {"cyclic"}}}},
            {"chosen",
             Phrase::tr("Number in"),
             Phrase::tr("The attribute that gets the number of the one that was called."),
             {.meaning = Meaning::AttributeRef, .applies = callsSeveral}},
            patienceField(),
            onTimeoutField()};
    }

    QStringList caption(const Part& call) const override {
        QStringList lines{call.has("unit")
                              ? call.text("unit") + (call.has("index") ? '[' + call.text("index") + ']' : QString()) +
                                    '.' + call.text("service")
                              : QString()};
        if (const QString arguments = call.list("arguments").join(", "); !arguments.isEmpty())
            lines << arguments;
        if (call.has("choose"))
            lines << call.text("choose");
        return lines;
    }
    QString shortCaption(const Part& call) const override {
        const QStringList lines = caption(call);
        return lines.size() == 2 && !call.has("choose") ? lines[0] + '(' + lines[1] + ')' : QString();
    }

    Offered measures(const Part& call, const Surroundings& where) const override {
        std::vector<Service> called = servicesCalled(call, where);
        // A misspelt service is one problem, and not one more for each response that reads the call's queue.
        if (const auto units = where.hierarchy.unitsNamed(where.type, call.text("unit"));
            called.empty() && !units.empty())
            called = servicesOf(where.project, *units.front());
        return stayMeasures(std::ranges::any_of(called, &Service::hasQueue));
    }

    bool leavesToChance(const Part& call, const Project& project) const override {
        return possibleWords(project, call.text("choose")).contains("random");
    }

    std::vector<const char*> workTimes(const Part& call, const Surroundings& where) const override {
        // A module's own elements have its times.
        const bool isAtModule = std::ranges::any_of(where.hierarchy.unitsBehind(where.type, call.text("unit")),
                                                    [](const Unit* unit) { return isModule(kindOf(*unit)); });
        return call.text("service") == "request" && !isAtModule ? std::vector{"arguments"} : std::vector<const char*>();
    }
    void check(PartCheck& check) const override {
        const Part& call = check.part;
        if (call.has("patience") && !call.has("onTimeout"))
            check.error("onTimeout", Tr::tr("Say where a process goes when its patience runs out."));
        checkTimeoutIsUsed(check);
        check.attribute("chosen");
        check.word("choose");
        if (call.has("result"))
            check.target(call.text("result"), "result");

        const QString& name = call.text("unit");
        const std::vector<const Unit*> units = check.where.hierarchy.unitsNamed(check.where.type, name);
        if (name.isEmpty())
            check.error("unit", Tr::tr("Say which unit is called."));
        else if (units.empty() && !check.where.unitNames().contains(name))
            check.error("unit",
                        Tr::tr("There is no unit '%1' here.").arg(name) + check.suggest(name, check.where.unitNames()));
        if (units.empty() || !std::ranges::all_of(units, [&](const Unit* unit) { return checkService(check, *unit); }))
            return;

        const std::vector<const Unit*> servers = check.where.hierarchy.unitsBehind(check.where.type, name);
        if (!std::ranges::all_of(servers, [&](const Unit* unit) { return checkService(check, *unit); }))
            return;
        for (const Unit* unit : units) {
            checkChoice(check, *unit);
            if (unit->has("members"))
                check.numberIn(*unit, call.text("index"), "index");
            for (std::size_t i = 0;
                 const QString& argument : unit->has("distances") ? call.list("arguments") : QStringList())
                check.numberIn(*unit, argument, itemPlace("arguments", i++));
        }
        if (call.has("kind") && !readsKind(call, check.where))
            check.warn("kind",
                       Tr::tr("The kind has no effect: only a server with a set-up time or an order reads it."));
        const std::vector<Service> called = servicesCalled(call, check.where);
        if (call.has("priority") && call.text("priority") != "0" &&
            std::ranges::none_of(called, &Service::readsPriority))
            check.warn("priority", Tr::tr("The priority has no effect: only a server with the discipline priority or "
                                          "preemptive, or with an order, reads it."));
        if (call.has("patience") && std::ranges::none_of(called, &Service::mayWait))
            check.warn("patience", Tr::tr("The patience has no effect: this service starts at once."));
    }

    void compile(ElementCompiler& steps) const override {
        Station& station = *steps.instance.units.value(steps.part().text("unit")).station;
        steps.site().station = &station;
        steps.addEntering();
        station.compileCall(steps);
    }
};

} // namespace

const Kind& callKind() {
    return theOne<CallKind>();
}

} // namespace ridgeline::chain
