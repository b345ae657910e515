#include "core/model/FieldBuilders.h"

namespace ridgeline {
namespace {

Field expression(const char* key, const QString& label, const QString& help, Field::Target target,
                 bool isRequired = false) {
    return {key, label, help, std::move(target), Meaning::Expression, isRequired};
}

Fields positionFields(Position& position) {
    return {{"x", "x", {}, &position.x, {}, field::required}, {"y", "y", {}, &position.y, {}, field::required}};
}

Field positionField(std::optional<Position>& position) {
    return {"position", Tr::tr("Position"), {}, field::optional(position, positionFields, true)};
}

Field nextField(QString& next) {
    return {"next", Tr::tr("Next"), Tr::tr("Where the process goes from here."), &next, Meaning::ElementRef};
}

Fields noteFields(Note& note) {
    return {{"text", Tr::tr("Text"), {}, &note.text, Meaning::LongText}, positionField(note.position)};
}

Fields caseFields(BranchCase& branch) {
    return {expression("when", Tr::tr("When"), Tr::tr("A condition. Give this or a probability."), &branch.when),
            expression("probability", Tr::tr("Probability"), Tr::tr("From 0 to 1."), &branch.probability),
            nextField(branch.next)};
}

Fields stepFields(ShiftStep& step) {
    return {expression("time", Tr::tr("From"), Tr::tr("The time within the period."), &step.time, field::required),
            expression("capacity", Tr::tr("Capacity"), {}, &step.capacity, field::required)};
}

Fields scheduleFields(Schedule& schedule) {
    return {expression("period", Tr::tr("Period"), Tr::tr("After this time the shifts repeat."), &schedule.period),
            {"steps", Tr::tr("Shifts"), {}, field::list(schedule.steps, stepFields, true), {}, field::required}};
}

Fields downtimeFields(Downtime& downtime) {
    return {expression("after", Tr::tr("After"), Tr::tr("The time from the end of the last one to the next."),
                       &downtime.after, field::required),
            expression("duration", Tr::tr("Duration"), {}, &downtime.duration, field::required),
            {"basis",
             Tr::tr("Counted in"),
             {},
             field::choice(downtime.basis, {"clock", "busy"}, {Tr::tr("Clock time"), Tr::tr("Busy time")})},
            {"restartsOther", Tr::tr("Restarts the other"),
             Tr::tr("A repair restarts the maintenance clock, or maintenance the failure clock."),
             &downtime.restartsOther}};
}

Fields patienceFields(Element& element) {
    return {expression("patience", Tr::tr("Patience"), Tr::tr("The longest that a process waits. Empty: without end."),
                       &element.patience),
            {"onTimeout", Tr::tr("On timeout"), Tr::tr("Where a process goes that has waited too long."),
             &element.onTimeout, Meaning::ElementRef}};
}

Fields ownFields(Element& e) {
    Fields own;
    switch (e.type) {
    case ElementType::Source:
        return {expression("every", Tr::tr("Every"), Tr::tr("The time between arrivals."), &e.every),
                expression("first", Tr::tr("First at"), Tr::tr("Empty: one time between arrivals."), &e.first),
                expression("count", Tr::tr("Count"), Tr::tr("How many arrive in all. Empty: without end."), &e.count),
                expression("batch", Tr::tr("Batch size"), Tr::tr("How many arrive together. Empty: one."), &e.batch),
                {"timetable", Tr::tr("Timetable"), Tr::tr("A table of arrival times, in place of 'Every'."),
                 &e.timetable, Meaning::TableRef},
                {"rates", Tr::tr("Rates"), Tr::tr("A table of times and arrival rates, in place of 'Every'."), &e.rates,
                 Meaning::TableRef},
                expression("period", Tr::tr("Period"), Tr::tr("After this time the timetable or the rates repeat."),
                           &e.period)};
    case ElementType::Delay:
        return {expression("duration", Tr::tr("Duration"), {}, &e.duration, field::required)};
    case ElementType::Call:
        own = {{"unit", Tr::tr("Calls"), Tr::tr("The server, counter or nested unit that does the work."), &e.unit,
                Meaning::UnitRef, field::required},
               {"service", Tr::tr("Service"), {}, &e.service, Meaning::ServiceRef, field::required},
               expression("arguments", Tr::tr("Arguments"), Tr::tr("For a request, the amount of work."), &e.arguments),
               {"result", Tr::tr("Result in"), Tr::tr("The attribute that gets what the service returns."), &e.result,
                Meaning::AttributeRef},
               expression("priority", Tr::tr("Priority"), Tr::tr("Higher comes first. Empty: 0."), &e.priority)};
        field::append(own, patienceFields(e));
        return own;
    case ElementType::Assign:
        return {expression("set", Tr::tr("Set"), Tr::tr("Attributes or variables, in this order."), &e.set)};
    case ElementType::Branch:
        return {{"cases", Tr::tr("Cases"), Tr::tr("The first case that applies is taken, else 'Next'."),
                 field::list(e.cases, caseFields)}};
    case ElementType::Fork:
        return {
            {"branches", Tr::tr("Branches"), Tr::tr("They run at the same time."), &e.branches, Meaning::ElementRef},
            {"join", Tr::tr("Join"), Tr::tr("Where the branches meet again."), &e.join, Meaning::ElementRef}};
    case ElementType::Sink:
        return {expression("value", Tr::tr("Returns"), Tr::tr("In a service, the result for the caller."), &e.value)};
    case ElementType::Wait:
        own = {expression("until", Tr::tr("Until"), Tr::tr("The condition to wait for."), &e.until, field::required)};
        field::append(own, patienceFields(e));
        return own;
    case ElementType::Gather:
        return {expression("size", Tr::tr("Batch size"), Tr::tr("How many processes go on as one."), &e.size,
                           field::required),
                expression("patience", Tr::tr("Patience"),
                           Tr::tr("After this time the batch leaves with those that are there."), &e.patience),
                {"result", Tr::tr("Result in"), Tr::tr("The attribute that gets the size of the batch."), &e.result,
                 Meaning::AttributeRef}};
    case ElementType::Tally:
        return {expression("value", Tr::tr("Value"), Tr::tr("What is recorded for each process."), &e.value,
                           field::required)};
    case ElementType::Join:
    case ElementType::Entry:
    case ElementType::Split:
        break;
    }
    return own;
}

Fields levelFields(Level& level) {
    return {expression("variables", Tr::tr("Variables"),
                       Tr::tr("Values that all processes share, with their initial values."), &level.variables),
            {"units", Tr::tr("Units"), {}, field::list(level.units)},
            {"chains", Tr::tr("Chains"), {}, field::list(level.chains)}};
}

Fields chainFields(Chain& chain, Fields own) {
    field::append(own, {expression("attributes", Tr::tr("Attributes"),
                                   Tr::tr("Values that each process has for itself, with their initial values."),
                                   &chain.attributes),
                        {"elements", Tr::tr("Elements"), {}, field::list(chain.elements)},
                        {"notes", Tr::tr("Notes"), {}, field::list(chain.notes, noteFields)}});
    return field::named(chain, std::move(own));
}

} // namespace

Fields fields(Element& element) {
    Fields own{{"type",
                Tr::tr("Type"),
                {},
                field::choice(element.type,
                              {"source", "delay", "call", "assign", "branch", "fork", "join", "sink", "entry", "wait",
                               "gather", "split", "tally"},
                              {Tr::tr("Source"), Tr::tr("Delay"), Tr::tr("Call"), Tr::tr("Assign"), Tr::tr("Branch"),
                               Tr::tr("Fork"), Tr::tr("Join"), Tr::tr("Sink"), Tr::tr("Entry"), Tr::tr("Wait"),
                               Tr::tr("Gather"), Tr::tr("Split"), Tr::tr("Tally")}),
                {},
                field::required}};
    field::append(own, ownFields(element));
    own.push_back(expression("cost", Tr::tr("Cost per use"), {}, &element.cost));
    if (element.type != ElementType::Sink && element.type != ElementType::Fork)
        own.push_back(nextField(element.next));
    own.push_back(positionField(element.position));
    return field::named(element, std::move(own), "id");
}

Fields fields(Chain& chain) {
    return chainFields(chain, {});
}

Fields serviceFields(Chain& service) {
    return chainFields(service, {{"parameters", Tr::tr("Parameters"), Tr::tr("The names of the caller's arguments."),
                                  &service.parameters, Meaning::Name}});
}

Fields fields(Unit& unit) {
    Fields own{{"type", Tr::tr("Type"), {}, &unit.type, Meaning::UnitTypeRef, field::required}};
    if (unit.isServer())
        field::append(
            own,
            {expression("capacity", Tr::tr("Capacity"), Tr::tr("How many can be served at once. Empty: one."),
                        &unit.capacity),
             expression("speed", Tr::tr("Speed"),
                        Tr::tr("Work per unit of time; 'load' is the number of requests present. Empty: 1."),
                        &unit.speed),
             {"discipline", Tr::tr("Discipline"), Tr::tr("Who is served next. Empty: first come, first served."),
              &unit.discipline, Meaning::DisciplineRef},
             expression("busyCost", Tr::tr("Cost when busy"), Tr::tr("For each busy place and unit of time."),
                        &unit.busyCost),
             expression("idleCost", Tr::tr("Cost when idle"), Tr::tr("For each idle place and unit of time."),
                        &unit.idleCost),
             {"schedule", Tr::tr("Shift schedule"), Tr::tr("The capacity over time. Work under way is finished."),
              field::optional(unit.schedule, scheduleFields)},
             {"failure", Tr::tr("Failures"), Tr::tr("A failure interrupts the work, which resumes after the repair."),
              field::optional(unit.failure, downtimeFields)},
             {"maintenance", Tr::tr("Maintenance"), Tr::tr("Maintenance waits for the work under way."),
              field::optional(unit.maintenance, downtimeFields)}});
    else if (unit.isCounter())
        field::append(own, {expression("lower", Tr::tr("Lower"),
                                       Tr::tr("The least level, for each thing that is counted."), &unit.lower),
                            expression("upper", Tr::tr("Upper"),
                                       Tr::tr("The greatest level, for each thing that is counted."), &unit.upper),
                            expression("initial", Tr::tr("Initial"), {}, &unit.initial)});
    else
        field::append(own, {expression("arguments", Tr::tr("Arguments"),
                                       Tr::tr("Values for the parameters of the unit type."), &unit.arguments),
                            {"externals", Tr::tr("Externals"), Tr::tr("The units out here that it uses."),
                             &unit.externals, Meaning::UnitRef}});
    own.push_back(positionField(unit.position));
    return field::named(unit, std::move(own));
}

Fields fields(UnitType& type) {
    Fields own{expression("parameters", Tr::tr("Parameters"),
                          Tr::tr("What each unit of this type may set, with the defaults."), &type.parameters),
               {"externals", Tr::tr("Externals"), Tr::tr("Names for units outside that this type uses."),
                &type.externals, Meaning::Name}};
    field::append(own, levelFields(type));
    own.push_back({"services", Tr::tr("Services"), {}, field::list(type.services, serviceFields)});
    return field::named(type, std::move(own));
}

Fields fields(ProcessChain& model) {
    Fields all{
        {"timeUnit", Tr::tr("Time unit"), Tr::tr("Such as min or h. Every time in the model is in this unit."),
         &model.timeUnit},
        expression("warmUp", Tr::tr("Warm-up"), Tr::tr("The time before measuring starts. Empty: 0."), &model.warmUp),
        expression("duration", Tr::tr("Duration"), Tr::tr("The time that is measured in each replication."),
                   &model.duration, field::required),
        {"unitTypes", Tr::tr("Unit types"), {}, field::list(model.unitTypes)}};
    field::append(all, levelFields(model));
    return all;
}

} // namespace ridgeline
