#include "core/chain/compile/Kit.h"
#include "core/chain/engine/Outlook.h"

namespace ridgeline::chain {
namespace {

struct Counter : UnitStation {
    struct Component {
        double level = 0, lower = 0, upper = 0;
        /// The change that is being asked for.
        double change = 0;
        TimeAverage* meter = nullptr;
        std::optional<Value> lowerValue, upperValue, initialValue;
        /// As the outlook has it.
        bool mayRise = false, mayFall = false;

        bool fits(double by) const { return level + by >= lower && level + by <= upper; }
    };
    /// Those who wait for the same change. Only the first of each lane needs to be tried.
    struct Lane {
        std::vector<double> change;
        TicketList line;
    };
    std::vector<Component> components;
    std::vector<Lane> lanes;
    Watcher settle;

    bool laneFits(const Lane& lane) const {
        for (std::size_t i = 0; i < lane.change.size(); ++i)
            if (!components[i].fits(lane.change[i]))
                return false;
        return true;
    }

    /// Whether the change in hand goes the same way as one that waits, so that it is a request and no release.
    bool competes() const {
        return std::ranges::any_of(lanes, [&](const Lane& lane) {
            double product = 0;
            for (std::size_t i = 0; lane.line.first && i < lane.change.size(); ++i)
                product += lane.change[i] * components[i].change;
            return product > 0;
        });
    }

    /// For the change in hand.
    std::size_t laneFor() {
        auto lane = std::ranges::find_if(lanes, [&](const Lane& each) {
            return std::ranges::equal(each.change, components, {}, {}, &Component::change);
        });
        if (lane == lanes.end()) {
            lane = std::ranges::find_if(lanes, [](const Lane& each) { return !each.line.first; });
            if (lane == lanes.end())
                lane = lanes.emplace(lane);
            lane->change.resize(components.size());
            std::ranges::transform(components, lane->change.begin(), &Component::change);
        }
        return static_cast<std::size_t>(lane - lanes.begin());
    }

    void start() override {
        for (Lane& lane : lanes)
            lane.line = {};
        settle.isPending = false;
        const auto given = [&](const std::optional<Value>& value, double otherwise) {
            return value ? engine->whole(engine->evaluate(*value), -never, site) : otherwise;
        };
        for (std::size_t i = 0; Component & component : components) {
            component.lower = given(component.lowerValue, 0);
            component.upper = given(component.upperValue, never);
            component.level = given(component.initialValue, std::min(std::max(0.0, component.lower), component.upper));
            if (!component.fits(0))
                engine->fail(site, Message::tr("The initial level %1 lies outside the bounds %2 and %3.")
                                       .arg(component.level)
                                       .arg(component.lower)
                                       .arg(component.upper));
            engine->change(component.meter, component.level);
            if (stateSlot)
                engine->global(stateSlot + ++i) = component.level;
        }
    }

    const Step* alter(const Step& step, Process* process, const std::vector<Value>& changes, bool waits) {
        const Site& caller = *step.site;
        bool fits = true;
        for (std::size_t i = 0; Component & component : components) {
            const Value& value = changes[i++];
            component.change = value.isConstant()
                                   ? value.constant
                                   : engine->whole(engine->evaluate(value, process->locals), -never, &caller);
            fits &= component.fits(component.change);
        }
        const double longestWait = engine->patience(caller, process);
        engine->change(probe.population, 1);
        engine->global(resultSlot) = fits ? 1 : 0;

        if (!waits && !fits) {
            engine->measureLoss(caller, process);
            return step.next;
        }
        // At its instant, a request comes after the releases and after those who already wait for them.
        const bool isEarly = fits && queued > 0 && waits && competes() && engine->mustYield();
        if (fits && !isEarly) {
            apply();
            if (isMeasured) {
                engine->measureWait(caller, process, engine->now());
                engine->measureCompletion(*this, engine->now());
            }
            if (queued > 0)
                retry();
            return step.next;
        }
        Ticket* ticket = engine->newTicket(step, process);
        ticket->position = static_cast<std::uint32_t>(laneFor());
        lanes[ticket->position].line.append(ticket);
        engine->countQueue(*ticket, 1);
        engine->beginWait(ticket, longestWait);
        if (isEarly)
            engine->notify(settle);
        if (stateSlot)
            engine->publish(stateSlot, queued);
        return nullptr;
    }

    /// The change in hand.
    void apply() {
        for (std::size_t i = 0; Component & component : components) {
            component.level += component.change;
            engine->change(component.meter, component.change);
            if (stateSlot)
                engine->publish(stateSlot + ++i, component.level);
        }
        engine->notice(TraceEvent::Kind::UnitChanged, nullptr, site);
    }

    void retry() {
        while (true) {
            Lane* oldest = nullptr;
            for (Lane& lane : lanes)
                if (lane.line.first && (!oldest || lane.line.first->order < oldest->line.first->order) &&
                    laneFits(lane))
                    oldest = &lane;
            if (!oldest)
                break;
            Ticket* ticket = oldest->line.first;
            engine->wake(engine->endWait(ticket, oldest->line), ticket->step->next);
            for (std::size_t i = 0; i < oldest->change.size(); ++i)
                components[i].change = oldest->change[i];
            apply();
            engine->measureCompletion(*this, ticket->since);
            engine->discard(ticket);
        }
        if (stateSlot)
            engine->publish(stateSlot, queued);
    }

    void retryOnce() {
        settle.isPending = false;
        retry();
    }

    void withdraw(Ticket* ticket) override { engine->endWait(ticket, lanes[ticket->position].line); }
    void moveUp() override { retry(); }
    bool isRequest(const QString& service) const override { return service == "alterOrSkip"; }

    void compileCall(ElementCompiler& call) override;
    std::size_t stateSize() const override { return components.size(); }
    std::size_t stateIndex(const QString& word) const override { return 1 + measureNamed(word).value().component; }

    void describe(TraceEvent& event) const override {
        UnitStation::describe(event);
        for (const Component& component : components)
            event.levels.push_back(component.level);
    }

    std::vector<const Ticket*> waiting() const override {
        std::vector<const Ticket*> tickets;
        for (const Lane& lane : lanes)
            lane.line.list(tickets);
        return tickets;
    }

    void foresee(Outlook& outlook) override {
        for (Component& component : components)
            component.mayRise = component.mayFall = false;
        for (const Lane& lane : lanes)
            outlook.addHeld(lane.line.all());
    }

    /// NaN stands for a change that is not known.
    bool mayAlter(const std::vector<double>& change) {
        for (std::size_t i = 0; i < change.size(); ++i) {
            const Component& component = components[i];
            if (std::abs(change[i]) > component.upper - component.lower ||
                !(std::isnan(change[i]) || component.fits(change[i]) ||
                  (change[i] < 0 ? component.mayRise : component.mayFall)))
                return false;
        }
        for (std::size_t i = 0; i < change.size(); ++i) {
            components[i].mayRise = components[i].mayRise || !(change[i] <= 0);
            components[i].mayFall = components[i].mayFall || !(change[i] >= 0);
        }
        return true;
    }

    bool mayFree(Outlook& /*outlook*/, const Ticket& ticket) override {
        return mayAlter(lanes[ticket.position].change);
    }
    Message whyStuck(const Ticket& /*ticket*/) const override {
        return Message::tr("Deadlock: processes are stuck at %1. They wait for the counter %2, and nothing is left "
                           "that could make their change fit.");
    }
};

/// One call of a counter.
struct Alteration : Actor {
    Counter* counter = nullptr;
    std::vector<Value> changes;
    bool waits = true;

    const Step* run(const Step& step, Process*& process) {
        return !waits && engine->yields(step, process) ? nullptr : counter->alter(step, process, changes, waits);
    }

    bool foresee(Outlook& outlook, const Step& step) {
        std::vector<double> known(changes.size());
        std::ranges::transform(changes, known.begin(),
                               [](const Value& value) { return value.isConstant() ? value.constant : noData; });
        if (!waits)
            outlook.reach(step.next);
        return counter->mayAlter(known);
    }
};

void Counter::compileCall(ElementCompiler& call) {
    call.waitAt(*this);
    auto& alteration = call.network.make<Alteration>();
    alteration.counter = this;
    alteration.waits = call.part().text("service") == "alter";
    for (qsizetype i = 0; i < call.part().list("arguments").size(); ++i) {
        const Value change = call.argument(i);
        // The engine trusts a constant to be whole. Any other it reports when it comes to it.
        const std::optional<double> whole = change.isConstant() ? asWhole(change.constant) : std::nullopt;
        alteration.changes.push_back(whole                 ? Value::of(*whole)
                                     : change.isConstant() ? call.network.addInitial(change, call.site())
                                                           : change);
    }
    Step& step = call.add(actionOf<&Alteration::run, &Alteration::foresee>, &alteration);
    if (alteration.waits)
        call.addTimeout(step);
    call.addResult(alteration.waits ? Value::of(1) : Value::global(resultSlot));
}

/// Its lists may be left out, but those that are given have this many components.
qsizetype componentCount(const Part& counter) {
    return std::max(
        {qsizetype(1), counter.list("lower").size(), counter.list("upper").size(), counter.list("initial").size()});
}

/// Each of `words` with each component's number; none where there is but one.
QStringList numbered(const Part& counter, const QStringList& words) {
    QStringList all;
    for (qsizetype i = 1, count = componentCount(counter); count > 1 && i <= count; ++i)
        for (const QString& word : words)
            all << word + QString::number(i);
    return all;
}

class CounterKind : public UnitKind {
public:
    CounterKind() : UnitKind("counter", Phrase::tr("Counter"), Phrase::tr("A stock, a buffer or a number of places.")) {
        look = {Figure::Card,
                Hue::Work,
                'O',
                {{Stroke::Line, {-9, -9, -9, 9, 9, 9, 9, -9}},
                 {Stroke::Block, {-6, -2.5, 12, 3.5}},
                 {Stroke::Block, {-6, 3, 12, 3.5}}},
                {"level"}};
        const Rule whole{Range::Whole, Use::AtStart};
        fields = {{"lower",
                   Phrase::tr("Lower"),
                   Phrase::tr("The least level, for each thing that is counted."),
                   {.form = Form::List, .rule = whole, .fresh = "0"}},
                  {"upper",
                   Phrase::tr("Upper"),
                   Phrase::tr("The greatest level, for each thing that is counted."),
                   {.form = Form::List, .rule = whole, .fresh = "10"}},
                  {"initial", Phrase::tr("Initial"), {}, {.form = Form::List, .rule = whole, .fresh = "0"}},
                  copiesField()};
        const auto ofLevel = [](const char* word, Phrase name, Phrase meaning, Measure::Reading reading) {
            return Measure{word, name, meaning, reading, "level", {}, {}, true, reading == Measure::Reading::MeanLevel};
        };
        using enum Measure::Reading;
        ownMeasures = {
            ofLevel("level", Phrase::tr("Level"), Phrase::tr("The counter's level, on average over time."), MeanLevel),
            ofLevel("minLevel", Phrase::tr("Lowest level"), {}, LowestLevel),
            ofLevel("maxLevel", Phrase::tr("Highest level"), {}, HighestLevel)};
    }

    QStringList caption(const Part& counter) const override {
        return copiesLine(counter) << (counter.has("upper")
                                           ? Tr::tr("holds up to %1").arg(counter.list("upper").join(", "))
                                           : Tr::tr("no upper limit"));
    }

    Offered measures(const Part& counter, const Surroundings&) const override {
        return {{"level", "queue", "lost"},
                QStringList{"minLevel", "maxLevel", "utilization", "throughput", "count", "unfinished", "turnaround",
                            "maxTurnaround", "population", "maxPopulation", "waiting", "maxWaiting", "maxQueue"} +
                    numbered(counter, {"level", "minLevel", "maxLevel"})};
    }
    QStringList stateWords(const Unit& counter) const override {
        return QStringList{"queue", "level"} + numbered(counter, {"level"});
    }

    std::vector<Service> services(const Unit& counter, const Project&) const override {
        const QStringList changes =
            componentCount(counter) == 1 ? QStringList{"change"} : numbered(counter, {"change"});
        std::vector<Service> all{{"alter", changes, Range::Whole, Service::Queueing::Waits},
                                 {"alterOrSkip", changes, Range::Whole, Service::Queueing::TurnsAway}};
        for (Service& service : all)
            if (changes.size() == 1)
                service.labels = {Phrase::tr("Change by")};
        return all;
    }

    void check(PartCheck& check) const override {
        const qsizetype count = componentCount(check.part);
        for (const FieldSpec& field : fields)
            if (field.form == Form::List && check.part.has(field.key) && check.part.list(field.key).size() != count)
                check.error(field.key, Tr::tr("The lower bounds, upper bounds and initial levels of a counter must be "
                                              "lists of the same length."));
        for (std::size_t i = 0; std::cmp_less(i, count); ++i) {
            const auto lower = check.part.has("lower") ? check.constant(itemPlace("lower", i)) : 0.0;
            const auto upper = check.constant(itemPlace("upper", i)), initial = check.constant(itemPlace("initial", i));
            if (lower && upper && *lower > *upper)
                check.error(itemPlace("upper", i), Tr::tr("The upper bound lies below the lower bound."));
            else if (initial && (*initial < lower.value_or(*initial) || *initial > upper.value_or(*initial)))
                check.error(itemPlace("initial", i), Tr::tr("The initial level lies outside the bounds."));
        }
    }

    Station& compile(PartCompiler& unit) const override {
        auto& counter = unit.addStation<Counter>();
        const QString& path = unit.site().path;
        counter.settle = {unit.stepFor(actionOf<&Counter::retryOnce>, &counter), Phase::Request};
        for (qsizetype i = 0; i < componentCount(unit.part()); ++i) {
            const auto given = [&](const char* list) {
                const Expr text = unit.part().list(list).value(i);
                return text.isEmpty() ? std::nullopt
                                      : std::optional(unit.value(list, text, list + (' ' + QString::number(i))));
            };
            counter.components.push_back(
                {.meter = unit.meters.meter<TimeAverage>(path, "level", static_cast<std::size_t>(i)),
                 .lowerValue = given("lower"),
                 .upperValue = given("upper"),
                 .initialValue = given("initial")});
        }
        Counter::Component& first = counter.components.front();
        if (unit.meters.isAsked(path, "utilization"))
            unit.meters.ensure(first.meter);
        unit.meters.addShare(path, "utilization",
                             {first.meter, nullptr, [&first](double area, double, double time) {
                                  return std::pair(first.upper < never ? area / time - first.lower : noData,
                                                   first.upper - first.lower);
                              }});
        return counter;
    }
};

} // namespace

const Kind& counterKind() {
    return theOne<CounterKind>();
}

} // namespace ridgeline::chain
