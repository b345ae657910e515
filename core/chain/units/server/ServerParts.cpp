#include "core/chain/units/server/ServerParts.h"

namespace ridgeline::chain {
namespace {

std::vector<FieldSpec> outageFields() {
    return {
        {"after",
         Phrase::tr("After"),
         Phrase::tr("The time, or the number of services, from the end of the last one to the next."),
         {.rule = {Range::Positive}, .isRequired = true, .isTime = true}},
        {"duration", Phrase::tr("Duration"), {}, {.rule = {Range::NotNegative}, .isRequired = true, .isTime = true}},
        {"basis",
         Phrase::tr("Counted in"),
         {},
         {.form = Form::Choice,
          .words = {{"clock", Phrase::tr("Clock time")},
                    {"busy", Phrase::tr("Time in use")},
                    {"count", Phrase::tr("Services")}}}},
        {"restartsOther",
         Phrase::tr("Restarts the other"),
         Phrase::tr("A repair restarts the maintenance clock, or maintenance the failure clock."),
         {.form = Form::Flag}},
        {"perPlace",
         Phrase::tr("Each place alone"),
         Phrase::tr("Each place has its own clock, and goes down by itself."),
         {.form = Form::Flag}}};
}

std::vector<FieldSpec> scheduleFields() {
    return {
        {"period",
         Phrase::tr("Period"),
         Phrase::tr("After this time the shifts repeat."),
         {.rule = {Range::Positive, Use::AtStart}, .isTime = true}},
        {"steps",
         Phrase::tr("Shifts"),
         {},
         {.form = Form::Tuples,
          .isRequired = true,
          .fields = {{"time",
                      Phrase::tr("From"),
                      Phrase::tr("The time within the period."),
                      {.rule = {Range::NotNegative, Use::AtStart}, .isRequired = true, .isTime = true}},
                     {"capacity", Phrase::tr("Capacity"), {}, {.rule = {Range::WholeFromZero}, .isRequired = true}}}}},
        {"pause",
         Phrase::tr("Work pauses"),
         Phrase::tr("Work that the end of a shift leaves without a place pauses, and is not finished in overtime."),
         {.form = Form::Flag}}};
}

void checkSchedule(PartCheck& check, const Settings& schedule) {
    if (!schedule.has("steps"))
        check.error("schedule.steps", Tr::tr("A schedule needs at least one step."));
    const std::optional<double> period = check.constant("schedule.period");
    double last = 0;
    for (std::size_t i = 0; i < schedule.records("steps").size(); ++i) {
        const QString place = itemPlace("schedule.steps", i) + ".time";
        const std::optional<double> time = check.constant(place);
        if (time && (*time < last || (period && *time > *period)))
            check.error(place, Tr::tr("The times must rise from step to step, within the period."));
        last = time.value_or(last);
    }
    if (check.part.text("discipline") == "infinite")
        check.warn("schedule", Tr::tr("An infinite server has no capacity, so its schedule has no effect."));
}

std::unique_ptr<Shifts> compileShifts(PartCompiler& unit, Server& server) {
    const Settings* schedule = unit.part().record("schedule");
    if (!schedule)
        return nullptr;
    auto shifts = std::make_unique<Shifts>();
    shifts->pauses = schedule->has("pause");
    shifts->step = unit.stepFor(actionOf<&Server::shift>, &server);
    if (schedule->has("period"))
        shifts->period = unit.value("schedule.period", schedule->text("period"), "period");
    for (const Settings& step : schedule->records("steps")) {
        const QString number = QString::number(shifts->starts.size());
        shifts->starts.push_back(unit.value("schedule.steps.time", step.text("time"), "time " + number));
        shifts->capacities.push_back(
            unit.value("schedule.steps.capacity", step.text("capacity"), "capacity " + number));
    }
    return shifts;
}

std::optional<Outage> compileOutage(PartCompiler& unit, const char* key) {
    const Settings* given = unit.part().record(key);
    if (!given)
        return std::nullopt;
    const auto time = [&](const char* field) {
        return unit.value(childPlace(key, field), given->text(field), QString(key) + ' ' + field);
    };
    const auto basis = static_cast<Outage::Basis>(
        std::max<qsizetype>(0, findSpec(outageFields(), "basis")->wordKeys().indexOf(given->text("basis"))));
    return Outage{time("after"), time("duration"), basis, given->has("restartsOther"), given->has("perPlace")};
}

/// A place on duty costs its price, whether it is busy or idle.
Value compileCost(PartCompiler& unit, const char* key) {
    const Part& server = unit.part();
    if (!server.has("hourlyCost"))
        return unit.value(key);
    const QString own = server.has(key) ? " + (" + server.text(key) + ')' : QString();
    return unit.value(key, '(' + server.text("hourlyCost") + ") / 1 h" + own, key);
}

void addMeters(MeterPlan& meters, Server& server) {
    const QString& path = server.site->path;
    const auto costs = [](const Value& rate) { return !(rate.isConstant() && rate.constant == 0); };
    server.places.isLimited = server.discipline != Discipline::Infinite;
    server.places.busy = meters.meter<TimeAverage>(path, "busy");
    server.places.available = meters.meter<TimeAverage>(path, "onDuty");
    server.up = meters.meter<TimeAverage>(path, "up");
    server.failures = meters.meter<Sum>(path, "failures");
    server.maintenances = meters.meter<Sum>(path, "maintenances");
    meters.addPlaces(path, server.places, costs(server.busyCost), costs(server.idleCost));
    if (meters.isAsked(path, "blocked")) {
        meters.ensure(server.blocked);
        meters.ensure(server.places.available);
    }
    meters.addShare(path, "blocked",
                    {server.blocked, server.places.available, [&server](double part, double whole, double) {
                         return std::pair(part, server.isSeized ? whole : 0);
                     }});
    server.setups = meters.meter<Sum>(path, "setups");
    if (meters.isAsked(path, "setupShare")) {
        meters.ensure(server.settingUp);
        meters.ensure(server.places.available);
    }
    meters.addShare(path, "setupShare", {server.settingUp, server.places.available});
    server.isMeasured =
        server.isMeasured || server.places.busy || server.places.available || server.places.idle || server.up;
}

} // namespace

Rule capacityRule(const Part& server, const Surroundings& /*where*/) {
    return {Range::WholeFromZero, server.has("schedule") ? Use::AtStart : Use::OnChange};
}

FieldSpec priceField() {
    return {"hourlyCost",
            Phrase::tr("Price per hour"),
            Phrase::tr("What one place costs in an hour on duty, busy or not: a wage or a rent."),
            {.rule = {.use = Use::Fixed}}};
}

QStringList priceLine(const Part& server) {
    return server.has("hourlyCost") ? QStringList{Tr::tr("%1 an hour each").arg(server.text("hourlyCost"))}
                                    : QStringList();
}

std::vector<FieldSpec> dutyFields() {
    return {{"busyCost",
             Phrase::tr("Cost when in use"),
             Phrase::tr("For each place in use and unit of time."),
             {.rule = {.use = Use::AtStart}}},
            {"idleCost",
             Phrase::tr("Cost when idle"),
             Phrase::tr("For each idle place and unit of time."),
             {.rule = {.use = Use::AtStart}}},
            {"schedule",
             Phrase::tr("Shift schedule"),
             Phrase::tr("The capacity over time."),
             {.form = Form::Record, .fields = scheduleFields()}},
            {"failure",
             Phrase::tr("Failures"),
             Phrase::tr("A failure interrupts the work, which resumes after the repair."),
             {.form = Form::Record, .fields = outageFields()}},
            {"maintenance",
             Phrase::tr("Maintenance"),
             Phrase::tr("Maintenance waits for the work under way."),
             {.form = Form::Record, .fields = outageFields()}}};
}

void checkDuty(PartCheck& check) {
    if (check.part.has("hourlyCost") && !secondsInSpan(check.where.project.model.chain.timeUnit))
        check.error("hourlyCost", Tr::tr("A price needs to know how long an hour is. Set the model's time unit to s, "
                                         "min, h, d or week."));
    if (const Settings* schedule = check.part.record("schedule"))
        checkSchedule(check, *schedule);
    for (const char* key : {"failure", "maintenance"}) {
        const Settings* outage = check.part.record(key);
        if (const std::optional<double> after = check.constant(childPlace(key, "after"));
            after && outage->text("basis") == "count" && !asWhole(*after))
            check.error(childPlace(key, "after"),
                        Tr::tr("This must be a whole number, but it is %1.").arg(formatNumber(*after, 10)));
        const QStringList disciplines = possibleWords(check.where.project, check.part.text("discipline"));
        if (outage && outage->has("perPlace") && (disciplines.contains("sharing") || disciplines.contains("infinite")))
            check.error(childPlace(key, "perPlace"),
                        Tr::tr("A server that serves all at once has no places that could go down alone."));
    }
}

void compileDuty(PartCompiler& unit, Server& server, const char* key) {
    server.settle.step = unit.stepFor(actionOf<&Server::settleChanges>, &server);
    server.adjust = {unit.stepFor(actionOf<&Server::adjustCapacity>, &server), Phase::Capacity};
    server.capacityValue = unit.value(key);
    if (!server.capacityValue.isConstant() && !unit.part().has("schedule"))
        unit.watch(key, server.adjust);
    server.busyCost = compileCost(unit, "busyCost");
    server.idleCost = compileCost(unit, "idleCost");
    server.shifts = compileShifts(unit, server);
    server.failure = compileOutage(unit, "failure");
    server.maintenance = compileOutage(unit, "maintenance");
    server.hasSeats = server.hasSeats || (server.failure && server.failure->isPerPlace) ||
                      (server.maintenance && server.maintenance->isPerPlace);
    addMeters(unit.meters, server);
}

Offered serverMeasures(bool hasSetups) {
    Offered offered{
        {"utilization", "queue", "waiting", "throughput", "lost", "availability", "failures", "blocked", "cost"},
        {"count", "unfinished", "turnaround", "maxTurnaround", "population", "maxPopulation", "maxWaiting", "maxQueue",
         "busy", "onDuty", "maintenances", "costRate"}};
    (hasSetups ? offered.overview : offered.others) << "setups" << "setupShare";
    return offered;
}

std::vector<Service> serverServices(bool ranks, const QString& refusal, bool hasSpeed) {
    constexpr bool mayOmit = true;
    using enum Service::Queueing;
    const Phrase work = hasSpeed ? Phrase::tr("Amount of work") : Phrase::tr("Time"),
                 places = Phrase::tr("Places", "of a server");
    return {{"request", {"amount"}, Range::NotNegative, Waits, ranks, !mayOmit, {}, {}, {work}, !hasSpeed},
            {"seize", {"places"}, Range::WholeFromZero, Waits, ranks, mayOmit, refusal, {}, {places}},
            {"release", {"places"}, Range::WholeFromZero, None, ranks, mayOmit, refusal, {}, {places}}};
}

} // namespace ridgeline::chain
