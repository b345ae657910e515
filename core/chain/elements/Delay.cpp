#include "core/chain/compile/Kit.h"

namespace ridgeline::chain {
namespace {

class DelayKind : public ElementKind {
public:
    DelayKind() : ElementKind("delay", Phrase::tr("Delay"), Phrase::tr("Time passes, and nothing is used.")) {
        look = {Figure::Activity, Hue::Time, 'D', {{Stroke::Ring, {0, 0, 8}}, {Stroke::Line, {0, -4.5, 0, 0, 3.5, 2}}}};
        fields = {{"duration",
                   Phrase::tr("Duration"),
                   {},
                   {.rule = {Range::NotNegative}, .isRequired = true, .isTime = true, .fresh = "1"}}};
    }

    QStringList caption(const Part& delay) const override {
        return {timeCaption(delay.text("duration"), Tr::tr("takes %1"))};
    }
    Offered measures(const Part&, const Surroundings&) const override { return stayMeasures(false); }

    std::vector<const char*> workTimes(const Part&, const Surroundings&) const override { return {"duration"}; }
    void compile(ElementCompiler& steps) const override {
        steps.addEntering();
        steps.addDelay(steps.value("duration"));
    }
};

} // namespace

const Kind& delayKind() {
    return theOne<DelayKind>();
}

} // namespace ridgeline::chain
