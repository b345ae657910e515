#include "core/chain/compile/Kit.h"
#include "core/chain/engine/Riders.h"

namespace ridgeline::chain {
namespace {

class SplitKind : public ElementKind {
public:
    SplitKind()
        : ElementKind("split", Phrase::tr("Split"),
                      Phrase::tr("Turns a batch into its processes again, or lets go those that were taken along.")) {
        look = {
            Figure::Activity, Hue::Batch, 'P', {{Stroke::Line, {8, -7, -2.7, 0, 8, 7}}, {Stroke::Line, {-8, 0, 8, 0}}}};
    }

    bool needsWholeProcess(const Element&) const override { return true; }

    void check(PartCheck& check) const override {
        const auto makesBatches = [](const Element& each) {
            return each.type == "gather" || (each.has("from") && !each.has("to"));
        };
        if (std::ranges::none_of(check.where.chain->elements, makesBatches))
            check.warn(
                {},
                Tr::tr("Nothing in this chain gathers a batch or takes processes along, so there is none to split."));
    }

    void compile(ElementCompiler& steps) const override {
        if (steps.visit.riders) {
            Step& split = steps.add(splitAction, nullptr, {}, *steps.visit.riders);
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
