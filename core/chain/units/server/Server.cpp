#include "core/chain/units/server/Server.h"

#include "core/chain/compile/Kit.h"

namespace ridgeline::chain {
namespace {

std::vector<FieldSpec> outageFields() {
    return {
        {"after",
         Phrase::tr("After"),
         Phrase::tr("The time from the end of the last one to the next."),
         {.rule = {Range::Positive}, .isRequired = true, .isTime = true}},
        {"duration", Phrase::tr("Duration"), {}, {.rule = {Range::NotNegative}, .isRequired = true, .isTime = true}},
        {"basis",
         Phrase::tr("Counted in"),
         {},
         {.form = Form::Choice, .words = {{"clock", Phrase::tr("Clock time")}, {"busy", Phrase::tr("Busy time")}}}},
        {"restartsOther",
         Phrase::tr("Restarts the other"),
         Phrase::tr("A repair restarts the maintenance clock, or maintenance the failure clock."),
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
                     {"capacity", Phrase::tr("Capacity"), {}, {.rule = {Range::WholeFromZero}, .isRequired = true}}}}}};
}

Rule capacityRule(const Part& server, const Surroundings& /*where*/) {
    return {Range::WholeFromZero, server.has("schedule") ? Use::AtStart : Use::OnChange};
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

void compileSpeed(PartCompiler& unit, Server& server) {
    Value& speed = server.speedValue = unit.value("speed");
    if (!speed.isConstant()) {
        server.speedVaries = unit.watch("speed", server.settle);
        // A speed that depends on nothing but draws holds for the whole replication.
        if (std::ranges::all_of(unit.symbolsIn("speed"),
                                [](const Symbol& read) { return read.kind == Symbol::Kind::Constant; }))
            speed = unit.network.addInitial(speed, unit.site());
    }
    server.isPaced = server.discipline == Discipline::Sharing ||
                     !(speed.isConstant() && speed.constant > 0 && speed.constant < never);
}

std::unique_ptr<Shifts> compileShifts(PartCompiler& unit, Server& server) {
    const Settings* schedule = unit.part().record("schedule");
    if (!schedule)
        return nullptr;
    auto shifts = std::make_unique<Shifts>();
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

std::unique_ptr<Outage> compileOutage(PartCompiler& unit, Server& server, const char* key) {
    const Settings* given = unit.part().record(key);
    if (!given)
        return nullptr;
    const auto time = [&](const char* field) {
        return unit.value(childPlace(key, field), given->text(field), QString(key) + ' ' + field);
    };
    auto outage = std::make_unique<Outage>(
        Outage{&server, time("after"), time("duration"), given->text("basis") == "busy", given->has("restartsOther")});
    outage->dueStep = unit.stepFor(actionOf<&Outage::comeDue>, outage.get());
    outage->restoreStep = unit.stepFor(actionOf<&Outage::restore>, outage.get());
    return outage;
}

void addMeters(MeterPlan& meters, Server& server) {
    const QString& path = server.site->path;
    const auto costs = [](const Value& rate) { return !(rate.isConstant() && rate.constant == 0); };
    server.places.isLimited = server.discipline != Discipline::Infinite;
    server.places.busy = meters.meter<TimeAverage>(path, "busy");
    server.up = meters.meter<TimeAverage>(path, "up");
    server.failures = meters.meter<double>(path, "failures");
    server.maintenances = meters.meter<double>(path, "maintenances");
    meters.addPlaces(path, server.places, costs(server.busyCost), costs(server.idleCost));
    if (meters.isAsked(path, "blocked")) {
        meters.ensure(server.blocked);
        meters.ensure(server.places.available);
    }
    meters.setReader(path, "blocked", [&server](double) {
        return server.isSeized ? shareOf(server.blocked->area, server.places.available->area) : noData;
    });
    server.isMeasured =
        server.isMeasured || server.places.busy || server.places.available || server.places.idle || server.up;
}

class ServerKind : public UnitKind {
public:
    ServerKind()
        : UnitKind("server", Phrase::tr("Server"), Phrase::tr("Machines or workers, with a queue before them.")) {
        look = {Figure::Card, Hue::Work, 'V', serverEmblem(), {"utilization", "queue", "waiting"}};
        fields = {
            {"capacity",
             Phrase::tr("Capacity"),
             Phrase::tr("How many can be served at once. Empty: one."),
             {.ruleFor = capacityRule, .standard = 1, .fresh = "1"}},
            {"speed",
             Phrase::tr("Speed"),
             Phrase::tr("Work per unit of time; 'load' is the number of requests present. Empty: 1."),
             {.rule = {Range::NotNegative, Use::OnChange}, .ownWord = "load", .standard = 1}},
            {"discipline",
             Phrase::tr("Discipline"),
             Phrase::tr("Who is served next. Empty: first come, first served."),
             {.meaning = Meaning::WordOrFactor,
              .words = {{"fifo"}, {"lifo"}, {"random"}, {"priority"}, {"preemptive"}, {"sharing"}, {"infinite"}}}},
            {"busyCost",
             Phrase::tr("Cost when busy"),
             Phrase::tr("For each busy place and unit of time."),
             {.rule = {.use = Use::AtStart}}},
            {"idleCost",
             Phrase::tr("Cost when idle"),
             Phrase::tr("For each idle place and unit of time."),
             {.rule = {.use = Use::AtStart}}},
            {"schedule",
             Phrase::tr("Shift schedule"),
             Phrase::tr("The capacity over time. Work under way is finished."),
             {.form = Form::Record, .fields = scheduleFields()}},
            {"failure",
             Phrase::tr("Failures"),
             Phrase::tr("A failure interrupts the work, which resumes after the repair."),
             {.form = Form::Record, .fields = outageFields()}},
            {"maintenance",
             Phrase::tr("Maintenance"),
             Phrase::tr("Maintenance waits for the work under way."),
             {.form = Form::Record, .fields = outageFields()}}};
        using enum Measure::Reading;
        constexpr auto share = Measure::Dimension::Share;
        ownMeasures = {
            {"busy", Phrase::tr("Busy places"), Phrase::tr("How many places are in use, on average over time."),
             MeanLevel, "busy"},
            {"availability", Phrase::tr("Available"),
             Phrase::tr("The share of the time without failure or maintenance."), MeanLevel, "up", share},
            {"blocked", Phrase::tr("Blocked"),
             Phrase::tr("The share of the available capacity that is held by processes which queue elsewhere."), Own,
             "", share},
            {"failures", Phrase::tr("Failures"), {}, Sum, "failures"},
            {"maintenances", Phrase::tr("Maintenances"), {}, Sum, "maintenances"}};
    }

    QStringList caption(const Part& server) const override {
        QStringList lines{server.has("schedule")
                              ? Tr::tr("works in shifts")
                              : Tr::tr("capacity %1").arg(server.has("capacity") ? server.text("capacity") : "1")};
        if (server.has("speed"))
            lines << Tr::tr("speed %1").arg(server.text("speed"));
        return lines;
    }

    Offered measures(const Part&, const Surroundings&) const override {
        return {{"utilization", "queue", "waiting", "throughput", "lost", "availability", "blocked", "cost"},
                {"count", "unfinished", "turnaround", "maxTurnaround", "population", "maxPopulation", "maxWaiting",
                 "maxQueue", "busy", "failures", "maintenances", "costRate"}};
    }
    QStringList stateWords(const Unit&) const override { return {"queue", "busy"}; }
    bool leavesToChance(const Part& server, const Project& project) const override {
        return possibleWords(project, server.text("discipline")).contains("random");
    }

    std::vector<Service> services(const Unit& server, const Project& project) const override {
        const QString& discipline = server.text("discipline");
        const bool ranks =
            discipline == "priority" || discipline == "preemptive" || choosingFactor(project, discipline);
        const QString refusal =
            possibleWords(project, discipline).contains("sharing")
                ? Tr::tr("'%1' shares its capacity, so it has no places to seize or release.").arg(server.name)
                : QString();
        constexpr bool mayOmit = true;
        using enum Service::Queueing;
        return {{"request", {"amount"}, Range::NotNegative, Waits, ranks},
                {"seize", {"places"}, Range::WholeFromZero, Waits, ranks, mayOmit, refusal},
                {"release", {"places"}, Range::WholeFromZero, None, ranks, mayOmit, refusal}};
    }

    void check(PartCheck& check) const override {
        for (const QString& name : possibleWords(check.where.project, check.part.text("discipline")))
            if (!name.isEmpty() && !disciplines().contains(name))
                check.error("discipline",
                            Tr::tr("'%1' is no discipline. There are: %2.").arg(name, disciplines().join(", ")) +
                                check.suggest(name, disciplines()));
        if (const Settings* schedule = check.part.record("schedule"))
            checkSchedule(check, *schedule);
    }

    Station& compile(PartCompiler& unit) const override {
        auto& server = unit.addStation<Server>();
        server.settle = {unit.stepFor(actionOf<&Server::settleChanges>, &server), Phase::Release};
        server.adjust = {unit.stepFor(actionOf<&Server::adjustCapacity>, &server), Phase::Capacity};
        server.discipline =
            static_cast<Discipline>(std::max<qsizetype>(0, disciplines().indexOf(unit.word("discipline"))));
        if (server.discipline == Discipline::Random)
            server.lottery = unit.addStream("discipline");
        const Value& capacity = server.capacityValue = unit.value("capacity");
        if (!capacity.isConstant() && !unit.part().has("schedule"))
            unit.watch("capacity", server.adjust);
        compileSpeed(unit, server);
        server.busyCost = unit.value("busyCost");
        server.idleCost = unit.value("idleCost");
        server.shifts = compileShifts(unit, server);
        server.failure = compileOutage(unit, server, "failure");
        server.maintenance = compileOutage(unit, server, "maintenance");
        server.isPlain = !unit.compiler.isTraced && !server.isPaced && !server.shifts && !server.failure &&
                         !server.maintenance &&
                         (server.discipline == Discipline::Infinite ||
                          (server.discipline == Discipline::Fifo && capacity.isConstant() && capacity.constant >= 1));
        addMeters(unit.meters, server);
        return server;
    }

private:
    QStringList disciplines() const { return findSpec(fields, "discipline")->wordKeys(); }
};

} // namespace

void Server::compileCall(ElementCompiler& call) {
    const QString& service = call.part().text("service");
    call.site().priority = call.value("priority");
    call.waitAt(*this);
    const Value amount = call.argument(0);
    if (service == "release") {
        call.add(actionOf<&Server::release, &Server::foreseeRelease>, this, amount);
    } else if (service == "seize") {
        call.addGate();
        call.addTimeout(call.add(actionOf<&Server::seize, &Server::foreseeSeizure>, this, amount));
        call.compiler.hasPauses = call.compiler.hasPauses || failure || discipline == Discipline::Preemptive;
    } else {
        call.compiler.asTime(amount, isPaced ? 0 : speedValue.constant);
        call.addGate();
        Step& asking = call.add(actionOf<&Server::request, &Server::foreseeRequest>, this, amount);
        call.addTimeout(asking);
        requests.emplace_back(&asking, &call.add(actionOf<&Server::finish>, this));
    }
    isSeized = isSeized || service != "request";
    isPlain = isPlain && !isSeized && !call.site().patience;
    call.network.measuresBlocking = call.network.measuresBlocking || (isSeized && blocked);
    call.addResult(Value::of(1));
}

void Server::complete() {
    isPlain = isPlain && stateSlot == 0;
    for (const auto& [asking, finishing] : isPlain ? requests : decltype(requests)()) {
        asking->code = Code::Serve;
        finishing->code = Code::Served;
        asking->subject = finishing->subject = static_cast<PlainServer*>(this);
    }
}

const Kind& serverKind() {
    return theOne<ServerKind>();
}

} // namespace ridgeline::chain
