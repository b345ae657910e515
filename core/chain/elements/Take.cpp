#include "core/chain/Edges.h"
#include "core/chain/compile/Kit.h"
#include "core/chain/engine/Outlook.h"
#include "core/chain/engine/Riders.h"

namespace ridgeline::chain {
namespace {

/// A take is a loop of steps in which no time passes: `begin`, then `takeNext` and the assignments for each that it
/// takes, and `finish`.
struct Taking : Actor {
    std::optional<Value> where, orderBy, count;
    /// Those of the element that it takes from.
    std::vector<const Site*> sites;
    /// The row that the taken go through, and for riders the step after their split.
    const Step *leaving = nullptr, *afterSplit = nullptr;

    /// By their key and their age, as a heap with the least on top. Where they stand in line, only the next is kept.
    using Candidate = std::tuple<double, Order, Ticket*>;
    std::vector<Candidate> candidates;
    Ticket* nextInLine = nullptr;
    TicketList riders;
    std::vector<Station*> touched;
    double taken = 0, most = 0;

    const Step* begin(const Step& step, Process*& process) {
        if (engine->yields(step, process))
            return nullptr;
        most = count ? engine->whole(engine->evaluate(*count, process->locals), 0, step.site) : never;
        taken = 0;
        riders = {};
        candidates.clear();
        touched.clear();
        nextInLine = orderBy ? nullptr : sites.back()->station->firstInLine();
        for (std::size_t i = 0; !nextInLine && most > 0 && i < sites.size(); ++i)
            addCandidates(*sites[i], step, process);
        std::ranges::make_heap(candidates, std::greater());
        return step.next;
    }

    void addCandidates(const Site& site, const Step& step, const Process* taker) {
        if (site.station->queued == 0)
            return;
        for (const Ticket* ticket : site.station->waiting())
            if (ticket->step->site == &site && !ticket->hasStarted) {
                engine->setOthers(ticket->process->locals);
                candidates.emplace_back(orderBy ? engine->number(*orderBy, step.site, taker->locals) : 0, ticket->order,
                                        ticket->process->ticket);
            }
    }

    Ticket* nextCandidate() {
        if (candidates.empty())
            return std::exchange(nextInLine, nextInLine ? nextInLine->next : nullptr);
        std::ranges::pop_heap(candidates, std::greater());
        Ticket* ticket = std::get<Ticket*>(candidates.back());
        candidates.pop_back();
        return ticket;
    }

    /// Goes on at `other` with one that it has taken, and at `next` when it is done.
    const Step* takeNext(const Step& step, Process*& process) {
        while (Ticket* ticket = taken < most ? nextCandidate() : nullptr) {
            engine->setOthers(ticket->process->locals);
            if (where && engine->number(*where, step.site, process->locals) == 0)
                continue;
            take(ticket);
            return step.other;
        }
        return step.next;
    }

    void take(Ticket* ticket) {
        Station* station = ticket->step->site->station;
        if (std::ranges::count(touched, station) == 0)
            touched.push_back(station);
        engine->change(station->probe.population, -1);
        station->withdraw(ticket);
        engine->notice(TraceEvent::Kind::Taken, ticket->process, ticket->step->site);
        engine->wake(ticket->process, leaving);
        taken += 1;
        if (!afterSplit)
            return engine->discard(ticket);
        ticket->step = afterSplit;
        ticket->isTaken = true;
        riders.append(ticket);
    }

    const Step* finish(const Step& step, Process*& process) {
        for (Station* station : touched)
            station->moveUp();
        if (afterSplit)
            takeAlong(*engine, step, process, riders);
        engine->global(resultSlot) = taken;
        return step.next;
    }

    bool foresee(Outlook& outlook, const Step& /*step*/) {
        for (const Site* site : sites)
            outlook.take(*site);
        outlook.reach(leaving);
        return true;
    }
};

bool readsStopwatchOfOther(const Expr& text) {
    const Node node = parseExpression(text);
    const std::vector<const Node*> names = namesIn(node);
    return std::ranges::count(names, "time", &Node::name) > 0 &&
           std::ranges::any_of(names, [](const Node* name) { return name->name.startsWith("other."); });
}

class TakeKind : public ElementKind {
public:
    TakeKind()
        : ElementKind("take", Phrase::tr("Take"),
                      Phrase::tr("Takes waiting processes out of a store or a queue, as a bus or a picker does.")) {
        look = {Figure::Activity,
                Hue::Batch,
                'H',
                {{Stroke::Line, {-8, 2, -8, 8, 8, 8, 8, 2}},
                 {Stroke::Line, {0, 3, 0, -8}},
                 {Stroke::Line, {-4, -4, 0, -8, 4, -4}}}};
        fields = {{"from",
                   Phrase::tr("Takes from"),
                   Phrase::tr("A wait, or a call with a queue."),
                   {.meaning = Meaning::QueueRef, .isRequired = true}},
                  {"count",
                   Phrase::tr("At most"),
                   Phrase::tr("How many it takes. Empty: without limit."),
                   {.rule = {Range::WholeFromZero}}},
                  {"where",
                   Phrase::tr("Only where"),
                   Phrase::tr("A condition for each one, whose attributes are read as other.size. Empty: any."),
                   {.readsOther = true}},
                  {"orderBy",
                   Phrase::tr("In order of"),
                   Phrase::tr("The lowest is looked at first. Empty: the oldest."),
                   {.readsOther = true}},
                  {"set",
                   Phrase::tr("Set for each"),
                   Phrase::tr("Attributes or variables, also other.size, after each one that it takes."),
                   {.form = Form::Bindings, .readsOther = true}},
                  {"to",
                   Phrase::tr("They go to"),
                   Phrase::tr("An element of their own chain. Empty: they ride with this process until its split."),
                   {.meaning = Meaning::OtherElementRef}},
                  {"result",
                   Phrase::tr("Result in"),
                   Phrase::tr("The attribute that gets how many were taken."),
                   {.meaning = Meaning::AttributeRef}}};
    }

    bool needsWholeProcess(const Element& take) const override { return !take.has("to"); }

    QStringList caption(const Part& take) const override {
        return {take.has("count") ? Tr::tr("up to %1 from %2").arg(take.text("count"), take.text("from"))
                                  : Tr::tr("from %1").arg(take.text("from")),
                take.has("to") ? Tr::tr("to %1").arg(take.text("to")) : QString()};
    }

    void check(PartCheck& check) const override {
        const Part& take = check.part;
        const Level& level = check.where.level();
        const QStringList queues = queuesOf(check.where);
        const std::optional<ChainElement> from = elementNamed(level, check.where.chain, take.text("from"));
        if (take.has("from") && !(from && queues.contains(from->chain->name + '.' + from->element().name)))
            check.error("from",
                        (from ? Tr::tr("Nothing can be taken from '%1'. It must be a wait, or a call that can wait.")
                              : Tr::tr("There is no element '%1' here. Write one of another chain as Chain.Element."))
                                .arg(take.text("from")) +
                            check.suggest(take.text("from"), queues));
        if (take.has("result"))
            check.target(take.text("result"), "result");
        if (!from)
            return;
        for (const Binding& binding : take.bindings("set"))
            check.target(binding.name, childPlace("set", binding.name));
        const std::optional<ChainElement> to = elementNamed(level, from->chain, take.text("to"));
        if (take.has("to") && !(to && to->chain == from->chain))
            check.error("to", Tr::tr("There is no element '%1' in the chain '%2' of those who are taken.")
                                      .arg(take.text("to"), from->chain->name) +
                                  check.suggest(take.text("to"), namesOf(from->chain->elements)));
        else if (to && kindOf(to->element()).isStart())
            check.error("to", Tr::tr("Processes start at '%1'. Nothing can lead to it.").arg(take.text("to")));
        if (!take.has("to") && std::ranges::count(check.where.chain->elements, "split", &Element::type) == 0)
            check.warn("to", Tr::tr("Those who are taken ride along, but nothing in this chain splits. Add a split, or "
                                    "say where they go."));
    }

    void prepare(ElementCompiler& steps) const override {
        if (!steps.part().has("to") && !steps.visit.riders)
            steps.visit.riders = steps.addSlot();
    }

    void compile(ElementCompiler& steps) const override {
        auto& taking = steps.network.make<Taking>();
        steps.addEntering();
        steps.add(actionOf<&Taking::begin>, &taking);
        Step& loop = steps.add(actionOf<&Taking::takeNext, &Taking::foresee>, &taking);
        steps.add(actionOf<&Taking::finish>, &taking, {}, steps.visit.riders.value_or(0));
        steps.addResult(Value::global(resultSlot));
        steps.linkLater(loop);
    }

    void link(ElementCompiler& steps, Step& loop) const override {
        auto& taking = loop.on<Taking>();
        const Part& take = steps.part();
        taking.where = steps.optional("where");
        taking.orderBy = steps.optional("orderBy");
        taking.count = steps.optional("count");
        loop.other = &steps.addRow();
        steps.addAssignments();
        steps.add(Code::Pass).next = &loop;

        Visit& own = steps.visit;
        const ChainElement from = elementNamed(steps.where.level(), steps.where.chain, take.text("from")).value();
        ElementCompiler& taken = *steps.instance.routines.at(from.chain).elements;
        // Those who are never taken are missed at `to` and behind it.
        std::vector<int> missing;
        if (take.has("to")) {
            taken.turnToElement(elementNamed(steps.where.level(), from.chain, take.text("to")).value().index);
            missing = taken.site().distorts;
        }
        taken.turnToElement(from.index);
        taken.distortions().markUpToHere(missing);
        for (const Site* site : taken.sites()) {
            taking.sites.push_back(site);
            site->station->allowTaking();
        }
        for (const auto& [target, text] : take.bindings("set"))
            if (readsStopwatchOfOther(text)) {
                const Distortions own = steps.distortions(), theirs = taken.distortions();
                const std::vector<int> variable = own.readingsOfVariable(target);
                theirs.markUpToHere(target.startsWith("other.") ? theirs.recordedByHand()
                                    : variable.empty()          ? own.recordedByHand()
                                                                : variable);
            }
        taking.leaving = &taken.addRow();
        taken.addAttributeChange(from.chain->by);
        taken.addUnserved();
        taken.addLeaving(!from.element().has("unit"));
        if (!take.has("to"))
            taking.afterSplit = own.takenGoOn.emplace_back(&taken.addRow());
        taken.goTo(take.has("to") ? take.text("to").section('.', -1) : from.element().next);
    }
};

} // namespace

const Kind& takeKind() {
    return theOne<TakeKind>();
}

} // namespace ridgeline::chain
