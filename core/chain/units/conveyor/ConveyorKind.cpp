#include "core/chain/compile/Kit.h"
#include "core/chain/units/conveyor/Conveyor.h"

namespace ridgeline::chain {
namespace {

/// One `board` or `carry`.
struct Boarding : Actor {
    Conveyor* conveyor = nullptr;
    Value size;
    std::optional<Value> to;

    const Step* ask(const Step& step, Process*& process) {
        return conveyor->board(step, process, size, to ? &*to : nullptr);
    }
    bool foresee(Outlook& outlook, const Step& step) { return conveyor->foreseeBoarding(outlook, step); }
};

class ConveyorKind : public UnitKind {
public:
    ConveyorKind()
        : UnitKind("conveyor", Phrase::tr("Conveyor"),
                   Phrase::tr("A belt or a ring on which items take up room, and cannot overtake.")) {
        look = {Figure::Card,
                Hue::Work,
                'R',
                {{Stroke::Line, {-7.5, 2, 7.5, 2}},
                 {Stroke::Line, {-7.5, 9, 7.5, 9}},
                 {Stroke::Ring, {-7.5, 5.5, 3.5}},
                 {Stroke::Ring, {7.5, 5.5, 3.5}},
                 {Stroke::Block, {-8, -7, 6.5, 6.5}},
                 {Stroke::Block, {2, -5.5, 5, 5}}},
                {"utilization", "queue", "waiting"}};
        look.hasTrack = true;
        const Rule positive{Range::Positive, Use::AtStart};
        fields = {{"length",
                   Phrase::tr("Length"),
                   Phrase::tr("Positions on it run from 0 to this."),
                   {.rule = positive, .isRequired = true, .fresh = "10"}},
                  {"speed",
                   Phrase::tr("Speed"),
                   Phrase::tr("Length per unit of time. Empty: 1."),
                   {.rule = positive, .isPerTime = true, .standard = 1, .fresh = "1"}},
                  {"accumulating",
                   Phrase::tr("Accumulating"),
                   Phrase::tr("Items close up behind one that stands. Otherwise the whole belt stands with it."),
                   {.form = Form::Flag, .standard = 1}},
                  {"loop", Phrase::tr("Ring"), Phrase::tr("Its end is its start."), {.form = Form::Flag}},
                  copiesField()};
    }

    QStringList caption(const Part& belt) const override {
        return copiesLine(belt)
               << (belt.has("loop") ? Tr::tr("ring of %1") : Tr::tr("length %1")).arg(belt.text("length"))
               << Tr::tr("speed %1").arg(belt.has("speed") ? belt.text("speed") : "1");
    }

    Offered measures(const Part&, const Surroundings&) const override {
        return {{"utilization", "queue", "waiting", "throughput", "lost"},
                {"count", "unfinished", "turnaround", "maxTurnaround", "population", "maxPopulation", "maxWaiting",
                 "maxQueue"}};
    }

    QStringList stateWords(const Unit&) const override { return {"queue", "busy"}; }

    std::vector<Service> services(const Unit& belt, const Project&) const override {
        const auto service = [](const char* name, QStringList parameters, QStringList fresh, Service::Queueing queueing,
                                std::vector<Phrase> labels) {
            return Service{.name = name,
                           .parameters = std::move(parameters),
                           .range = Range::NotNegative,
                           .queueing = queueing,
                           .fresh = std::move(fresh),
                           .labels = std::move(labels)};
        };
        using enum Service::Queueing;
        const QString& end = belt.text("length");
        const Phrase from = Phrase::tr("From position"), to = Phrase::tr("To position"),
                     size = Phrase::tr("Length of the item");
        return {service("carry", {"from", "to", "size"}, {"0", end, "1"}, Waits, {from, to, size}),
                service("board", {"at", "size"}, {"0", "1"}, Waits, {from, size}),
                service("ride", {"to"}, {end}, None, {to}), service("leave", {}, {}, None, {})};
    }

    Station& compile(PartCompiler& unit) const override {
        auto& belt = unit.addStation<Conveyor>();
        belt.lengthValue = unit.value("length");
        belt.speedValue = unit.value("speed");
        belt.accumulates = !unit.part().has("accumulating");
        belt.isLoop = unit.part().has("loop");
        belt.beltStep = unit.stepFor(actionOf<&Conveyor::move>, &belt);
        belt.boardingStep = unit.stepFor(actionOf<&Conveyor::boardLater>, &belt);
        unit.network.instants.expectAny();
        if (unit.meters.isAsked(unit.site().path, "utilization")) {
            unit.meters.ensure(belt.covered);
            belt.covered->followers = std::make_unique<Followers<TimeAverage>>();
        }
        unit.meters.addShare(unit.site().path, "utilization",
                             {belt.covered, nullptr, [&belt](double area, double, double time) {
                                  return std::pair(area, belt.length * time);
                              }});
        return belt;
    }
};

} // namespace

void Conveyor::compileCall(ElementCompiler& call) {
    const QString& service = call.part().text("service");
    call.waitAt(*this);
    if (service == "ride") {
        call.add(actionOf<&Conveyor::ride, &Conveyor::foreseeMove>, this, call.argument(0));
    } else if (service == "leave") {
        call.add(actionOf<&Conveyor::leave, &Conveyor::foreseeMove>, this);
    } else {
        auto& boarding = call.network.make<Boarding>();
        boarding.conveyor = this;
        boarding.size = call.argument(service == "carry" ? 2 : 1);
        if (service == "carry")
            boarding.to = call.argument(1);
        call.addGate();
        call.addTimeout(call.add(actionOf<&Boarding::ask, &Boarding::foresee>, &boarding, call.argument(0)));
    }
    call.addResult(Value::of(1));
}

const Kind& conveyorKind() {
    return theOne<ConveyorKind>();
}

} // namespace ridgeline::chain
