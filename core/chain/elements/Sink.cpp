#include "core/chain/Edges.h"
#include "core/chain/compile/Distortions.h"
#include "core/chain/compile/Kit.h"
#include "core/chain/engine/Riders.h"

namespace ridgeline::chain {
namespace {

class SinkKind : public ElementKind {
public:
    SinkKind()
        : ElementKind("sink", Phrase::tr("Sink"), Phrase::tr("Where processes end, or return to their caller.")) {
        look = {Figure::Sink, Hue::Neutral, 'K', {}, {"throughput"}};
        role = Role::Sink;
        fields = {{"value",
                   Phrase::tr("Returns"),
                   Phrase::tr("In a service, the result for the caller."),
                   {.applies = [](const Part&, const Surroundings& where) { return where.type != nullptr; }}}};
    }

    QStringList caption(const Part& sink) const override {
        return {sink.has("value") ? Tr::tr("returns %1").arg(sink.text("value")) : QString()};
    }
    Offered measures(const Part&, const Surroundings&) const override { return {{}, {"turnaround", "maxTurnaround"}}; }

    void compile(ElementCompiler& steps) const override {
        if (steps.visit.riders)
            steps.add(endRidersAction, nullptr, {}, *steps.visit.riders).other = steps.first();
        steps.addTrace(TraceEvent::Kind::Entered);
        steps.addEnding();
        if (steps.isService)
            steps.add(Code::Return, &steps.routine, steps.value("value"), steps.routine.firstSlot);
        else
            steps.addEnd();
    }

    void markDistortions(const Element&, const Distortions& marks) const override {
        if (Observations* own = marks.site.probe.turnaround; own || marks.site.classes)
            marks.markTimed(elementsBefore(marks.chain, marks.index),
                            marks.meters.readings(marks.site.path, Measure::Bias::Stays),
                            own ? std::optional(RunningTime{own, marks.site.visit->began.value()}) : std::nullopt);
    }
};

} // namespace

const Kind& sinkKind() {
    return theOne<SinkKind>();
}

} // namespace ridgeline::chain
