#include "core/chain/units/server/ServerParts.h"
#include "core/model/Vocabulary.h"

namespace ridgeline::chain {
namespace {

/// A server whose places are vehicles. A ticket's `kind` is where its load is, and its `amount` where that goes.
struct Fleet : Server {
    enum Stage : std::size_t { Fetching, Loading, Carrying };

    QString table;
    Cells distances;
    qsizetype firstColumn = 0;
    Value pace, loading, unloading;
    bool servesNearest = false;
    /// Levels: the speeds of all vehicles that move, and of the empty ones, added up.
    TimeAverage *moving = nullptr, *movingEmpty = nullptr;
    /// For each vehicle, where its load is or was, and its speed for that load.
    std::vector<std::pair<double, double>> trips;

    double distance(double from, double to) const {
        return distances.at(static_cast<qsizetype>(from) - 1, static_cast<qsizetype>(to) - 1 + firstColumn);
    }
    double place(const Value& value, const Site* where, const double* locals) const {
        return static_cast<double>(engine->position(engine->evaluate(value, locals),
                                                    static_cast<std::size_t>(distances.rowCount()), table, where) +
                                   1);
    }

    const Step* carry(const Step& step, Process* process, const Value& to) {
        if (engine->yields(step, process))
            return nullptr;
        Ticket* ticket = engine->newTicket(step, process);
        ticket->kind = place(step.value, step.site, process->locals);
        ticket->amount = place(to, step.site, process->locals);
        return submit(ticket, engine->patience(*step.site, process));
    }

    double firstKind() const override { return place(initialKind, site, nullptr); }
    bool ranksBySeat() const override { return servesNearest; }
    double rankAt(const Seat& seat, const Ticket& ticket) override { return distanceOf(seat, ticket); }
    double distanceOf(const Seat& seat, const Ticket& ticket) const override {
        return distance(seat.previous, ticket.kind);
    }
    bool mayChangeSeat() const override { return false; }
    Activity stageActivity(const Seat& seat) const override {
        return seat.stage == Fetching ? Activity::Fetching : Activity::Working;
    }

    void plan(Seat& seat, Ticket& ticket) override {
        const double rate = engine->evaluate(pace);
        if (!(rate > 0 && rate < never))
            engine->fail(site, Message::tr("The speed must be above 0, and finite, but it is %1.").arg(rate));
        seat.times = {distanceOf(seat, ticket) / rate, engine->duration(loading, site),
                      distance(ticket.kind, ticket.amount) / rate};
        seat.next = ticket.amount;
        ticket.work = engine->duration(unloading, site);
        trips.resize(std::max(trips.size(), seat.index + 1));
        trips[seat.index] = {ticket.kind, rate};
    }

    void noteStage(Seat& seat, bool isRunning) override {
        const double rate = isRunning && seat.stage != Loading ? trips[seat.index].second : 0;
        const double change = rate - std::exchange(seat.rate, rate);
        engine->change(moving, change);
        engine->change(seat.stage == Fetching ? movingEmpty : nullptr, change);
        engine->notice(TraceEvent::Kind::UnitChanged, nullptr, site);
    }

    TraceEvent::Mover moverOf(const Seat& seat) const {
        const auto at = [](double from, double to) {
            return TraceEvent::Mover{.from = static_cast<int>(from), .to = static_cast<int>(to)};
        };
        TraceEvent::Mover mover = at(seat.previous, seat.previous);
        if (seat.stage < Seat::stageCount) {
            const double load = trips[seat.index].first, whole = seat.times[seat.stage];
            mover = at(seat.stage == Fetching ? seat.previous : load, seat.stage == Carrying ? seat.next : load);
            mover.position = whole > 0 ? 1 - (seat.left - (seat.timer == noTimer ? 0 : engine->now())) / whole : 1;
            mover.speed = seat.timer == noTimer ? 0 : 1 / whole;
        }
        mover.isLoaded = seat.stage == Loading || seat.stage == Carrying || (seat.isTaken && seat.stage > Carrying);
        return mover;
    }

    void describe(TraceEvent& event) const override {
        Server::describe(event);
        if (event.kind == TraceEvent::Kind::UnitChanged)
            event.movers = mapped(seats(), [&](const auto& seat) { return moverOf(*seat); });
    }

    void compileCall(ElementCompiler& call) override;
};

/// One call of a fleet.
struct Transport : Actor {
    Fleet* fleet = nullptr;
    Value to;

    const Step* ask(const Step& step, Process*& process) { return fleet->carry(step, process, to); }
    bool foresee(Outlook& outlook, const Step& step) { return fleet->foreseeRequest(outlook, step); }
};

void Fleet::compileCall(ElementCompiler& call) {
    call.waitAt(*this);
    auto& transport = call.network.make<Transport>();
    transport.fleet = this;
    transport.to = call.argument(1);
    call.addGate();
    call.addTimeout(call.add(actionOf<&Transport::ask, &Transport::foresee>, &transport, call.argument(0)));
    call.add(actionOf<&Server::finish>, static_cast<Server*>(this));
    if (call.compiler.isTraced)
        call.add(Code::Trace, nullptr, {}, static_cast<std::size_t>(TraceEvent::Kind::UnitChanged)).site = site;
    call.addResult(Value::of(1));
}

void checkDistances(PartCheck& check, const Table& table) {
    const Cells& cells = table.rows;
    const qsizetype first = firstDistanceColumn(table), places = cells.width - first;
    if (cells.rowCount() == 0 || cells.rowCount() != places)
        return check.error("distances", Tr::tr("The table '%1' must be square, with a row and a column for each place. "
                                               "It has %2 rows and %3 columns of distances.")
                                            .arg(table.name)
                                            .arg(cells.rowCount())
                                            .arg(places));
    for (qsizetype row = 0; row < places; ++row) {
        if (first > 0 && cells.word(row, 0) != table.columns.value(row + 1))
            return check.error("distances",
                               Tr::tr("Row %1 of the table '%2' must be that of '%3': rows and columns have one order.")
                                   .arg(row + 1)
                                   .arg(table.name, table.columns.value(row + 1)));
        for (qsizetype column = first; column < cells.width; ++column)
            if (!(cells.at(row, column) >= 0) || !cells.word(row, column).isEmpty())
                return check.error("distances", Tr::tr("Row %1 of the table '%2': a distance is a number, 0 or more.")
                                                    .arg(row + 1)
                                                    .arg(table.name));
    }
    if (const std::optional<double> home = check.constant("home"); home > static_cast<double>(places))
        check.error("home", indexFault(table.name, *home, static_cast<std::size_t>(places)).text());
}

class FleetKind : public UnitKind {
public:
    FleetKind()
        : UnitKind("fleet", Phrase::tr("Fleet"),
                   Phrase::tr("Vehicles that carry loads between places, such as forklifts.")) {
        look = {Figure::Card,
                Hue::Work,
                'I',
                {{Stroke::Line, {-10, 4, -10, -7, 3, -7, 3, 4, -10, 4}},
                 {Stroke::Line, {3, -3, 7.5, -3, 11, 1, 11, 4, 3, 4}},
                 {Stroke::Disc, {-5, 7, 1.8}},
                 {Stroke::Disc, {6.5, 7, 1.8}}},
                {"utilization", "queue", "waiting"}};
        look.hasTrack = true;
        const FieldTraits time{.rule = {Range::NotNegative}, .isTime = true};
        fields = {{"size",
                   Phrase::tr("Vehicles"),
                   Phrase::tr("How many there are. Empty: one."),
                   {.ruleFor = capacityRule, .standard = 1, .fresh = "2"}},
                  priceField(),
                  {"distances",
                   Phrase::tr("Distances"),
                   Phrase::tr("A square table, from row to column. Its columns name the places."),
                   {.meaning = Meaning::TableRef, .isRequired = true}},
                  {"speed",
                   Phrase::tr("Speed"),
                   Phrase::tr("In the table's unit of distance, worked out for each load. Empty: 1."),
                   {.rule = {Range::Positive}, .isPerTime = true, .standard = 1, .fresh = "1"}},
                  {"home",
                   Phrase::tr("Home"),
                   Phrase::tr("The place where all vehicles start. Empty: the first."),
                   {.rule = {Range::WholeFromOne, Use::AtStart}, .standard = 1}},
                  {"loading", Phrase::tr("Loading time"), {}, time},
                  {"unloading", Phrase::tr("Unloading time"), {}, time},
                  {"discipline",
                   Phrase::tr("Discipline"),
                   Phrase::tr("Whom a vehicle serves that falls idle: the oldest request, or the nearest."),
                   {.meaning = Meaning::WordOrFactor, .words = {{"fifo"}, {"nearest"}}}},
                  copiesField()};
        append(fields, dutyFields());
        ownMeasures = {{"distance", Phrase::tr("Distance"),
                        Phrase::tr("How far all vehicles have driven in the measured time."), Measure::Reading::Area,
                        "moving"},
                       {"emptyShare", Phrase::tr("Driven empty"),
                        Phrase::tr("The share of the distance that is driven without a load."), Measure::Reading::Own,
                        "", Measure::Dimension::Share}};
    }

    QStringList caption(const Part& fleet) const override {
        return copiesLine(fleet) << (fleet.has("schedule")
                                         ? Tr::tr("works in shifts")
                                         : Tr::tr("vehicles: %1").arg(fleet.has("size") ? fleet.text("size") : "1"))
                                 << Tr::tr("table: %1").arg(fleet.text("distances")) << priceLine(fleet);
    }

    Offered measures(const Part&, const Surroundings&) const override {
        Offered offered = serverMeasures(false);
        offered.overview << "distance" << "emptyShare";
        return offered;
    }

    std::vector<const char*> workTimes(const Part&, const Surroundings&) const override {
        return {"loading", "unloading"};
    }
    QStringList stateWords(const Unit&) const override { return {"queue", "busy"}; }

    std::vector<Service> services(const Unit&, const Project&) const override {
        return {{.name = "carry",
                 .parameters = {"from", "to"},
                 .range = Range::WholeFromOne,
                 .queueing = Service::Queueing::Waits,
                 .fresh = {"1", "2"},
                 .labels = {Phrase::tr("From place"), Phrase::tr("To place")}}};
    }

    void check(PartCheck& check) const override {
        check.word("discipline");
        checkDuty(check);
        check.numberIn(static_cast<const Unit&>(check.part), check.part.text("home"), "home");
        const QString& name = check.part.text("distances");
        if (const Table* table = findNamed(check.where.project.tables, name))
            checkDistances(check, *table);
        else if (!name.isEmpty())
            check.error("distances", Tr::tr("There is no table '%1'.").arg(name) +
                                         check.suggest(name, namesOf(check.where.project.tables)));
    }

    UnitFamily& addFamily(PartCompiler& unit) const override { return unit.addStation<ServerFamily>(); }

    Station& compile(PartCompiler& unit) const override {
        auto& fleet = unit.addStation<Fleet>();
        const Table& table = *findNamed(unit.where.project.tables, unit.part().text("distances"));
        fleet.table = table.name;
        fleet.distances = table.rows;
        fleet.firstColumn = firstDistanceColumn(table);
        fleet.isPlain = false;
        fleet.hasSeats = true;
        fleet.servesNearest = unit.word("discipline") == "nearest";
        fleet.speedValue = Value::of(1);
        fleet.pace = unit.value("speed");
        fleet.initialKind = unit.value("home");
        fleet.loading = unit.value("loading");
        fleet.unloading = unit.value("unloading");
        unit.network.instants.expectAny();
        compileDuty(unit, fleet, "size");
        const QString& path = unit.site().path;
        fleet.moving = unit.meters.meter<TimeAverage>(path, "moving");
        if (unit.meters.isAsked(path, "emptyShare")) {
            unit.meters.ensure(fleet.moving);
            unit.meters.ensure(fleet.movingEmpty);
        }
        unit.meters.addShare(path, "emptyShare", {fleet.movingEmpty, fleet.moving});
        return fleet;
    }
};

} // namespace

const Kind& fleetKind() {
    return theOne<FleetKind>();
}

} // namespace ridgeline::chain
