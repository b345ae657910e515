#include "core/chain/compile/Kit.h"
#include "core/chain/engine/Outlook.h"

namespace ridgeline::chain {
namespace {

struct Spawning : Actor {
    /// The slots of the attributes, and of the one that gets each new process's number.
    std::size_t firstSlot = 0, endSlot = 0;
    std::optional<std::size_t> numberSlot;
    /// In a service, the call that a new process returns to, where it ends.
    const Step* caller = nullptr;
    std::size_t callerSlot = 0;

    const Step* spawn(const Step& step, Process*& process) {
        const double count = engine->whole(engine->evaluate(step.value, process->locals), 0, step.site);
        for (std::int64_t number = 1; static_cast<double>(number) <= count; ++number) {
            Process* child = engine->spawn(step.site);
            std::copy(process->locals + firstSlot, process->locals + endSlot, child->own() + firstSlot);
            if (numberSlot)
                child->own()[*numberSlot] = static_cast<double>(number);
            if (caller) {
                child->own()[callerSlot] = std::bit_cast<double>(caller);
                child->own()[callerSlot + 1] = std::bit_cast<double>(child->own());
            }
            engine->countOpen(1);
            engine->wake(child, step.other);
        }
        return step.next;
    }
};

class SpawnKind : public ElementKind {
public:
    SpawnKind()
        : ElementKind("spawn", Phrase::tr("Spawn"),
                      Phrase::tr("Starts new processes, such as the boxes of a ship, and goes on.")) {
        look = {Figure::Activity,
                Hue::Start,
                'Q',
                {{Stroke::Line, {-9, -4, 9, -4}}, {Stroke::Line, {-4, -4, 2, 5, 4, 5}}, {Stroke::Disc, {7, 5, 2}}}};
        fields = {{"count",
                   Phrase::tr("Count"),
                   Phrase::tr("How many. Empty: one."),
                   {.rule = {Range::WholeFromZero}, .standard = 1}},
                  {"to",
                   Phrase::tr("They start at"),
                   Phrase::tr("The element where the new processes start, each with a copy of the attributes."),
                   {.meaning = Meaning::ElementRef,
                    .isRequired = true,
                    .isExit = true,
                    .exitLabel = Phrase::tr("new"),
                    .isForNew = true}},
                  {"number",
                   Phrase::tr("Number in"),
                   Phrase::tr("The attribute that gets 1, 2 and so on in the new processes."),
                   {.meaning = Meaning::AttributeRef}}};
    }

    QStringList caption(const Part& spawn) const override {
        return {Tr::tr("starts %1").arg(spawn.has("count") ? spawn.text("count") : "1")};
    }

    void check(PartCheck& check) const override { check.attribute("number"); }

    void compile(ElementCompiler& steps) const override {
        auto& spawning = steps.network.make<Spawning>();
        std::tie(spawning.firstSlot, spawning.endSlot) = steps.attributeSlots;
        if (steps.part().has("number"))
            spawning.numberSlot = steps.symbolOf(steps.part().text("number")).index;
        steps.addEntering();
        Step& spawn = steps.add(actionOf<&Spawning::spawn>, &spawning, steps.value("count"));
        spawn.other = &steps.addRow();
        steps.addJoining();
        steps.addTrace(TraceEvent::Kind::Left);
        steps.goTo(steps.part().text("to"));
        if (steps.isService) {
            const Step* end = &steps.addRow();
            steps.addTrace(TraceEvent::Kind::Ended);
            steps.addEnd();
            spawning.caller = &steps.network.steps.emplace_back(Step{.other = end, .site = steps.network.site});
            spawning.callerSlot = steps.routine.firstSlot;
        }
        steps.goOnFrom(spawn);
    }
};

} // namespace

const Kind& spawnKind() {
    return theOne<SpawnKind>();
}

} // namespace ridgeline::chain
