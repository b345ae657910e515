#include "core/chain/compile/Kit.h"
#include "core/chain/engine/Outlook.h"

namespace ridgeline::chain {
namespace {

struct Gathering : Station {
    std::optional<std::size_t> sizeSlot;
    Step timeout;

    double size = 0;
    TicketList line;
    Timer timer = noTimer;

    void start() override {
        line = {};
        timer = noTimer;
    }

    const Step* gather(const Step& step, Process*& process) {
        if (engine->yields(step, process))
            return nullptr;
        if (queued == 0) {
            size = engine->whole(engine->evaluate(step.value, process->locals), 1, step.site);
            if (const double longestWait = engine->patience(*step.site, process); longestWait < never)
                timer = engine->schedule(engine->now() + longestWait, Phase::Timeout, &timeout);
        }
        line.append(engine->newTicket(step, process));
        engine->countQueue(*line.last, 1);
        engine->notice(TraceEvent::Kind::Waiting, process, step.site);
        return queued < size ? nullptr : leave(process);
    }

    const Step* leaveAsItIs(const Step& /*step*/, Process*& process) {
        timer = noTimer;
        return leave(process);
    }

    /// Riders.h tells how the first carries the others.
    const Step* leave(Process*& process) {
        engine->cancel(timer);
        const double members = queued;
        Ticket* own = line.first;
        const Step& step = *own->step;
        process = own->process;
        double& stack = process->own()[step.slot];
        Ticket* top = nullptr;
        Ticket** end = &top;
        while (Ticket* ticket = line.first) {
            Process* member = engine->endWait(ticket, line);
            if (sizeSlot)
                member->locals[*sizeSlot] = members;
            if (const Classes* classes = step.site->visit->classes)
                classes->follow(*engine, member);
            if (ticket == own)
                continue;
            engine->change(step.site->probe.population, -1);
            engine->observe(step.site->probe.turnaround, ticket->since);
            if (const Classes* classes = step.site->classes) {
                classes->leave(*engine, member);
                classes->observe(*engine, member, ticket->since);
            }
            engine->notice(TraceEvent::Kind::Left, member, step.site);
            if (Observer* observer = engine->observer())
                observer->carry(engine->now(), *member, *process);
            *end = ticket;
            end = &ticket->next;
        }
        *end = own;
        own->next = std::bit_cast<Ticket*>(stack);
        stack = std::bit_cast<double>(top);
        return step.next;
    }

    std::vector<const Ticket*> waiting() const override { return line.all(); }
    void foresee(Outlook& outlook) override {
        if (timer == noTimer)
            outlook.addHeld(waiting());
    }
    bool foreseeArrival(Outlook& outlook, const Step& /*step*/) {
        outlook.stir(this);
        return true;
    }
    bool mayFree(Outlook& outlook, const Ticket& /*ticket*/) override { return outlook.isStirred(this); }
    Message whyStuck(const Ticket& /*ticket*/) const override {
        return Message::tr("Processes are stuck at %1: no more can come to fill their batch.");
    }
};

class GatherKind : public ElementKind {
public:
    GatherKind()
        : ElementKind("gather", Phrase::tr("Gather"),
                      Phrase::tr("Collects processes into a batch that goes on as one.")) {
        look = {Figure::Activity,
                Hue::Batch,
                'G',
                {{Stroke::Line, {-8, -7, 2.7, 0, -8, 7}}, {Stroke::Line, {-8, 0, 8, 0}}},
                {"waiting", "queue", "throughput"}};
        fields = {{"size",
                   Phrase::tr("Batch size"),
                   Phrase::tr("How many processes go on as one."),
                   {.rule = {Range::WholeFromOne}, .isRequired = true, .fresh = "2"}},
                  patienceField(Phrase::tr("After this time the batch leaves with those that are there.")),
                  {"result",
                   Phrase::tr("Result in"),
                   Phrase::tr("The attribute that gets the size of the batch."),
                   {.meaning = Meaning::AttributeRef}}};
    }

    bool needsWholeProcess(const Element&) const override { return true; }

    QStringList caption(const Part& gather) const override {
        return {(gather.has("patience") ? Tr::tr("batches of up to %1") : Tr::tr("batches of %1"))
                    .arg(gather.text("size"))};
    }
    Offered measures(const Part&, const Surroundings&) const override { return stayMeasures(true); }

    void check(PartCheck& check) const override { check.attribute("result"); }

    void prepare(ElementCompiler& steps) const override {
        if (!steps.visit.riders)
            steps.visit.riders = steps.addSlot();
    }

    void compile(ElementCompiler& steps) const override {
        auto& gathering = steps.addStation<Gathering>();
        steps.waitAt(gathering);
        steps.addEntering();
        if (steps.part().has("result"))
            gathering.sizeSlot = steps.symbolOf(steps.part().text("result")).index;
        steps.add(actionOf<&Gathering::gather, &Gathering::foreseeArrival>, &gathering, steps.value("size"),
                  steps.visit.riders.value());
        gathering.timeout = steps.stepFor(actionOf<&Gathering::leaveAsItIs>, &gathering);
        gathering.timeout.next = &steps.add(Code::Pass);
    }
};

} // namespace

const Kind& gatherKind() {
    return theOne<GatherKind>();
}

} // namespace ridgeline::chain
