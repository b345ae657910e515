#include "core/chain/units/server/Server.h"

#include "core/chain/units/server/ServerParts.h"

namespace ridgeline::chain {
namespace {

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

bool tellsKindsApart(const Part& server, const Surroundings& /*where*/) {
    return server.has("setup") || server.has("order");
}

void checkOrder(PartCheck& check) {
    for (const QString& name : possibleWords(check.where.project, check.part.text("discipline")))
        if (name == "preemptive" || name == "sharing" || name == "infinite")
            return check.error("order", Tr::tr("An order of service does not go with the discipline '%1'.").arg(name));
    check.warn(
        "discipline",
        Tr::tr("The order takes the place of the discipline. To serve by priority, read 'priority' in the order."));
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
            priceField(),
            {"speed",
             Phrase::tr("Speed"),
             Phrase::tr("Work per unit of time; 'load' is the number of requests present. Empty: 1."),
             {.rule = {Range::NotNegative, Use::OnChange}, .ownWords = {"load"}, .standard = 1}},
            {"discipline",
             Phrase::tr("Discipline"),
             Phrase::tr("Who is served next. Empty: first come, first served."),
             {.meaning = Meaning::WordOrFactor,
              .words = {{"fifo"}, {"lifo"}, {"random"}, {"priority"}, {"preemptive"}, {"sharing"}, {"infinite"}}}},
            {"setup",
             Phrase::tr("Set-up time"),
             Phrase::tr("A time before the work. It reads the call's 'kind', and 'previous', the kind last served at "
                        "that place."),
             {.rule = {Range::NotNegative}, .isTime = true, .ownWords = {"kind", "previous"}}},
            {"initialKind",
             Phrase::tr("Set up for"),
             Phrase::tr("The kind that each place is set up for at the start. Empty: 0."),
             {.rule = {.use = Use::AtStart}, .applies = tellsKindsApart}},
            {"order",
             Phrase::tr("In order of"),
             Phrase::tr("The waiting request with the lowest value starts. It reads kind, previous, amount, priority "
                        "and waited."),
             {.ownWords = {"kind", "previous", "amount", "priority", "waited"}}},
            copiesField()};
        append(fields, dutyFields());
        sharesQueue = true;
        using enum Measure::Reading;
        constexpr auto share = Measure::Dimension::Share;
        ownMeasures = {
            {"busy", Phrase::tr("Places in use"), Phrase::tr("How many places are in use, on average over time."),
             MeanLevel, "busy"},
            {"onDuty", Phrase::tr("Places on duty"),
             Phrase::tr("How many places are on duty and not down, on average over time."), MeanLevel, "onDuty"},
            {"availability", Phrase::tr("Available"),
             Phrase::tr("The share of the time without failure or maintenance."), MeanLevel, "up", share},
            {"blocked", Phrase::tr("Blocked"),
             Phrase::tr("The share of the available capacity that is held by processes which queue elsewhere."), Own,
             "", share},
            {"failures", Phrase::tr("Failures"), {}, Sum, "failures"},
            {"maintenances", Phrase::tr("Maintenances"), {}, Sum, "maintenances"},
            {"setups", Phrase::tr("Set-ups"), Phrase::tr("How many set-ups took time."), Sum, "setups"},
            {"setupShare", Phrase::tr("Setting up"),
             Phrase::tr("The share of the available capacity that is being set up. It is part of what is in use."), Own,
             "", share}};
    }

    QStringList caption(const Part& server) const override {
        QStringList lines{server.has("schedule")
                              ? Tr::tr("works in shifts")
                              : Tr::tr("capacity %1").arg(server.has("capacity") ? server.text("capacity") : "1")};
        if (server.has("speed"))
            lines << Tr::tr("speed %1").arg(server.text("speed"));
        if (server.has("copies"))
            lines.front() = copiesLine(server).front() + ", " + lines.front();
        if (server.has("setup"))
            lines << Tr::tr("with set-ups");
        return lines + priceLine(server);
    }

    Offered measures(const Part& server, const Surroundings&) const override {
        return serverMeasures(server.has("setup"));
    }

    std::vector<const char*> workTimes(const Part&, const Surroundings&) const override { return {"setup"}; }
    QStringList stateWords(const Unit&) const override { return {"queue", "busy"}; }
    bool leavesToChance(const Part& server, const Project& project) const override {
        return possibleWords(project, server.text("discipline")).contains("random");
    }

    std::vector<Service> services(const Unit& server, const Project& project) const override {
        const QString& discipline = server.text("discipline");
        const bool ranks = discipline == "priority" || discipline == "preemptive" || server.has("order") ||
                           choosingFactor(project, discipline);
        const QString refusal =
            possibleWords(project, discipline).contains("sharing")
                ? Tr::tr("'%1' shares its capacity, so it has no places to seize or release.").arg(server.name)
                : QString();
        return serverServices(ranks, refusal, server.has("speed") && server.text("speed") != "1");
    }

    void check(PartCheck& check) const override {
        check.word("discipline");
        checkDuty(check);
        if (check.part.has("order") && !QStringList{"", "fifo"}.contains(check.part.text("discipline")))
            checkOrder(check);
        if (check.part.has("initialKind") && !tellsKindsApart(check.part, check.where))
            check.warn("initialKind",
                       Tr::tr("The kind has no effect: only a server with a set-up time or an order reads it."));
    }

    UnitFamily& addFamily(PartCompiler& unit) const override { return unit.addStation<ServerFamily>(); }

    Station& compile(PartCompiler& unit) const override {
        auto& server = unit.addStation<Server>();
        server.order = unit.optional("order");
        server.discipline = static_cast<Discipline>(
            server.order ? 0 : std::max<qsizetype>(0, disciplines().indexOf(unit.word("discipline"))));
        if (server.discipline == Discipline::Random)
            server.lottery = unit.addStream("discipline");
        server.setup = unit.optional("setup");
        server.initialKind = unit.value("initialKind");
        server.hasSeats = server.setup || server.order;
        compileDuty(unit, server, "capacity");
        compileSpeed(unit, server);
        const Value& capacity = server.capacityValue;
        server.isPlain = !unit.compiler.isTraced && !server.isPaced && !server.shifts && !server.failure &&
                         !server.maintenance && !server.hasSeats &&
                         (server.discipline == Discipline::Infinite ||
                          (server.discipline == Discipline::Fifo && capacity.isConstant() && capacity.constant >= 1));
        return server;
    }

private:
    QStringList disciplines() const { return findSpec(fields, "discipline")->wordKeys(); }
};

} // namespace

void Server::compileCall(ElementCompiler& call) {
    const QString& service = call.part().text("service");
    call.site().priority = call.value("priority");
    call.site().kind = call.value("kind");
    call.waitAt(*this);
    const Value amount = call.argument(0);
    if (service == "release") {
        call.add(actionOf<&Server::release, &Server::foreseeRelease>, this, amount);
    } else if (service == "seize") {
        call.addGate();
        Step& asking = call.add(actionOf<&Server::seize, &Server::foreseeSeizure>, this, amount);
        call.addTimeout(asking);
        lastAsking = &asking;
        call.compiler.hasPauses =
            call.compiler.hasPauses || failure || (shifts && shifts->pauses) || discipline == Discipline::Preemptive;
    } else {
        call.compiler.asTime(amount, isPaced ? 0 : speedValue.constant);
        call.addGate();
        Step& asking = call.add(actionOf<&Server::request, &Server::foreseeRequest>, this, amount);
        call.addTimeout(asking);
        lastAsking = &asking;
        requests.emplace_back(&asking, &call.add(actionOf<&Server::finish>, this));
    }
    isSeized = isSeized || service != "request";
    isPlain = isPlain && !isSeized && !call.site().patience && !call.site().classes;
    call.network.measuresBlocking = call.network.measuresBlocking || (isSeized && blocked);
    call.addResult(Value::of(1));
}

void Server::complete() {
    isPlain = isPlain && stateSlot == 0 && !m_isTakenFrom && families.empty();
    m_picks = !families.empty() || ranksBySeat() || (shifts && shifts->pauses);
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
