#include "core/chain/compile/Distortions.h"
#include "core/chain/compile/Kit.h"

namespace ridgeline::chain {
namespace {

const Step* recordValue(Engine& engine, const Step& step, Process*& process) {
    const double value = engine.evaluate(step.value, process->locals);
    if (!std::isfinite(value))
        engine.fail(step.site, Message::tr("The value to record is not a finite number."));
    for (Observations* meter : {static_cast<Observations*>(step.subject),
                                step.site->classes ? step.site->classes->of(process).recorded : nullptr})
        if (meter)
            meter->add(value, engine.now());
    return step.next;
}

class TallyKind : public ElementKind {
public:
    TallyKind()
        : ElementKind("tally", Phrase::tr("Tally"),
                      Phrase::tr("Records a value of each process, for a measure of your own.")) {
        look = {Figure::Activity,
                Hue::Data,
                'T',
                {{Stroke::Line, {-6, 7, -6, 2.8}}, {Stroke::Line, {0, 7, 0, -2}}, {Stroke::Line, {6, 7, 6, -6.8}}}};
        fields = {{"value",
                   Phrase::tr("Value"),
                   Phrase::tr("What is recorded for each process."),
                   {.isRequired = true, .fresh = "time"}}};
        const auto ofValues = [](const char* word, Phrase name, Measure::Reading reading) {
            return Measure{word, name, {}, reading, "value", {}, Measure::Bias::Stays, true};
        };
        using enum Measure::Reading;
        ownMeasures = {
            ofValues("value", Phrase::tr("Mean value"), Mean), ofValues("minValue", Phrase::tr("Least value"), Least),
            ofValues("maxValue", Phrase::tr("Greatest value"), Most), ofValues("total", Phrase::tr("Total"), Total)};
    }

    QStringList caption(const Part& tally) const override { return {tally.text("value")}; }
    Offered measures(const Part&, const Surroundings&) const override {
        return {{}, {"value", "minValue", "maxValue", "total"}};
    }

    void compile(ElementCompiler& steps) const override {
        static constexpr Action record{recordValue};
        steps.addEntering();
        if (auto* meter = steps.meters.meter<Observations>(steps.site().path, "value"); meter || steps.classes())
            steps.add(record, meter, steps.value("value"));
    }

    void markDistortions(const Element& tally, const Distortions& marks) const override {
        marks.markStopwatch(tally.text("value"), marks.meters.readings(marks.site.path, Measure::Bias::Stays),
                            marks.meters.meter<Observations>(marks.site.path, "value"));
    }
};

} // namespace

const Kind& tallyKind() {
    return theOne<TallyKind>();
}

} // namespace ridgeline::chain
