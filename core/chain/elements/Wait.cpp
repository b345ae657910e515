#include "core/chain/Edges.h"
#include "core/chain/compile/Kit.h"
#include "core/chain/engine/Outlook.h"

namespace ridgeline::chain {
namespace {

struct Condition;

struct Rechecks : Actor {
    /// The waits that have yet to see a change.
    std::vector<const Condition*> pending;

    void start() override { pending.clear(); }
};

struct Condition : Station {
    Value until;
    /// It reads attributes, so it may hold for one process and not for another.
    bool isPersonal = false;
    Rechecks* rechecks = nullptr;
    TicketList line;
    Watcher watcher;
    /// Of the pending recheck. It has the age of the process that it is for, so the oldest of all waits goes first.
    Timer timer = noTimer;
    Order turn = 0;

    void start() override {
        line = {};
        timer = noTimer;
    }

    static void onChange(Watcher& watcher) {
        if (auto& condition = watcher.step.on<Condition>(); condition.line.first)
            condition.scheduleRecheck(condition.line.first->order);
    }

    const Step* wait(const Step& step, Process*& process) {
        const double longestWait = engine->patience(*step.site, process);
        // While those who wait have not yet seen a change, a newcomer stands behind them.
        const bool isBehind = timer != noTimer || hasRivalToRecheck();
        if (!isBehind && engine->number(until, step.site, process->locals) != 0) {
            engine->measureWait(*step.site, process, engine->now());
            return step.next;
        }
        Ticket* ticket = engine->newTicket(step, process);
        line.append(ticket);
        engine->countQueue(*ticket, 1);
        engine->beginWait(ticket, longestWait);
        if (isBehind)
            scheduleRecheck(ticket->order);
        return nullptr;
    }

    /// Whether processes at another wait have yet to see a change of something that this one reads too. A process that
    /// a recheck has just let go is older than they are.
    bool hasRivalToRecheck() const {
        return engine->order() != inPhase(Phase::Recheck, engine->order()) &&
               std::ranges::any_of(rechecks->pending, [&](const Condition* other) {
                   return std::ranges::find_first_of(other->watcher.globals, watcher.globals) !=
                          other->watcher.globals.end();
               });
    }

    void scheduleRecheck(Order wanted) {
        if (timer == noTimer)
            rechecks->pending.push_back(this);
        else if (turn <= wanted)
            return;
        engine->cancel(timer);
        turn = wanted;

        timer = engine->scheduleTurn(inPhase(Phase::Recheck, turn), &watcher.step);
    }

    /// Lets one process go, and looks again when that has done what it does at this instant.
    const Step* recheck(const Step& /*step*/, Process*& process) {
        timer = noTimer;
        std::erase(rechecks->pending, this);
        for (Ticket* ticket = line.first; ticket; ticket = isPersonal ? ticket->next : nullptr) {
            if (engine->number(until, site, ticket->process->locals) == 0)
                continue;
            // It is younger than the process that this turn was for, so another wait may have an older one.
            if (ticket->order > turn && !rechecks->pending.empty()) {
                scheduleRecheck(ticket->order);
                return nullptr;
            }
            const Step* next = ticket->step->next;
            process = engine->endWait(ticket, line);
            engine->discard(ticket);
            onChange(watcher);
            return next;
        }
        return nullptr;
    }

    void withdraw(Ticket* ticket) override { engine->endWait(ticket, line); }
    Ticket* firstInLine() const override { return line.first; }
    std::vector<const Ticket*> waiting() const override { return line.all(); }
    bool mayFree(Outlook& outlook, const Ticket& /*ticket*/) override { return outlook.isStirred(this); }
    Message whyStuck(const Ticket& /*ticket*/) const override {
        if (until.isConstant())
            return Message::tr(
                "Processes are stuck at %1: its condition never holds, and nothing is left that could take them.");
        return Message::tr("Processes are stuck at %1: nothing is left that could make its condition true.");
    }
};

class WaitKind : public ElementKind {
public:
    WaitKind() : ElementKind("wait", Phrase::tr("Wait"), Phrase::tr("Holds a process until a condition is true.")) {
        look = {Figure::Activity,
                Hue::Time,
                'W',
                {{Stroke::Line, {-6, -7, 6, -7, -6, 7, 6, 7, -6, -7}}},
                {"waiting", "queue", "throughput"}};
        fields = {{"until",
                   Phrase::tr("Until"),
                   Phrase::tr("The condition to wait for. With 0 it is a store, which only a take empties."),
                   {.rule = {.use = Use::AsCondition}, .isRequired = true, .fresh = "1"}},
                  patienceField(),
                  onTimeoutField()};
    }

    QStringList caption(const Part& wait) const override {
        return {wait.text("until") == "0" ? Tr::tr("until taken") : Tr::tr("until %1").arg(wait.text("until"))};
    }
    Offered measures(const Part&, const Surroundings&) const override { return stayMeasures(true); }
    void check(PartCheck& check) const override { checkTimeoutIsUsed(check); }

    void prepare(ElementCompiler& steps) const override {
        const auto isFork = [](const Element& element) { return hasRole(element, Role::Fork); };
        if (!steps.sharedAttributes && std::ranges::any_of(steps.where.chain->elements, isFork))
            steps.sharedAttributes = steps.network.addGlobal();
    }

    void compile(ElementCompiler& steps) const override {
        auto& condition = steps.addStation<Condition>();
        steps.waitAt(condition);
        steps.addEntering();
        condition.until = steps.value("until");
        condition.rechecks = &steps.network.shared<Rechecks>();
        condition.watcher = {.step = steps.stepFor(actionOf<&Condition::recheck>, &condition),
                             .onChange = Condition::onChange};
        condition.isPersonal = steps.watch("until", condition.watcher);
        if (condition.isPersonal && steps.sharedAttributes)
            steps.watch(*steps.sharedAttributes, condition.watcher);
        steps.addTimeout(steps.add(actionOf<&Condition::wait>, &condition));
    }
};

} // namespace

const Kind& waitKind() {
    return theOne<WaitKind>();
}

} // namespace ridgeline::chain
