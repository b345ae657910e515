#include "core/chain/compile/Kit.h"

// A toy element, which is all that NewKindTest adds to Ridgeline.
namespace ridgeline::chain {
namespace {

/// Naps again and again, and counts the naps.
struct Sleeper : Actor {
    Value nap;
    Sum* naps = nullptr;

    const Step* sleep(const Step& step, Process*& process) {
        double time = 0;
        for (int left = static_cast<int>(engine->whole(engine->evaluate(step.value, process->locals), 1, step.site));
             left > 0; --left) {
            time += engine->duration(nap, step.site, process->locals);
            engine->add(naps);
        }
        process->step = &step;
        engine->schedule(engine->now() + time, Phase::Release, step.next, process);
        return nullptr;
    }
};

class SnoozeKind : public ElementKind {
public:
    SnoozeKind() : ElementKind("snooze", {"Snooze"}, {"Takes several naps."}) {
        look = {Figure::Activity, Hue::Time, '9', {{Stroke::Line, {-6, -6, 6, -6, -6, 6, 6, 6}}}};
        fields = {
            {"nap", {"Nap"}, {}, {.rule = {Range::NotNegative}, .isRequired = true, .isTime = true, .fresh = "2"}},
            {"times", {"Times"}, {}, {.rule = {Range::WholeFromOne}, .standard = 1}}};
        ownMeasures = {{"naps", {"Naps"}, {}, Measure::Reading::Sum, "naps"}};
    }

    QStringList caption(const Part& snooze) const override { return {"naps of " + snooze.text("nap")}; }
    Offered measures(const Part&, const Surroundings&) const override { return {{"naps"}, {"turnaround"}}; }

    void check(PartCheck& check) const override {
        if (check.constant("times") > 5)
            check.warn("times", "That is oversleeping.");
    }

    void compile(ElementCompiler& steps) const override {
        auto& sleeper = steps.network.make<Sleeper>();
        sleeper.nap = steps.value("nap");
        sleeper.naps = steps.meters.meter<Sum>(steps.site().path, "naps");
        steps.addEntering();
        steps.add(actionOf<&Sleeper::sleep>, &sleeper, steps.value("times"));
    }
};

} // namespace

const Kind& snoozeKind() {
    return theOne<SnoozeKind>();
}

} // namespace ridgeline::chain
