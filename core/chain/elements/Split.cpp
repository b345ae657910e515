#include "core/chain/compile/Kit.h"

namespace ridgeline::chain {
namespace {

class SplitKind : public ElementKind {
public:
    SplitKind() : ElementKind("split", Phrase::tr("Split"), Phrase::tr("Turns a batch into its processes again.")) {
        look = {
            Figure::Activity, Hue::Batch, 'P', {{Stroke::Line, {8, -7, -2.7, 0, 8, 7}}, {Stroke::Line, {-8, 0, 8, 0}}}};
        needsWholeProcess = true;
    }

    void check(PartCheck& check) const override {
        if (std::ranges::count(check.where.chain->elements, "gather", &Element::type) == 0)
            check.warn({}, Tr::tr("Nothing in this chain gathers a batch, so there is none to split."));
    }

    void compile(ElementCompiler& steps) const override {
        if (steps.visit.riders) {
            Step& split = steps.add(ridersGo<false>, nullptr, {}, *steps.visit.riders);
            split.other = &steps.add(Code::Pass);
        }
        steps.addEntering();
    }
};

} // namespace

const Kind& splitKind() {
    return theOne<SplitKind>();
}

} // namespace ridgeline::chain
