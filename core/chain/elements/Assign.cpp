#include "core/chain/compile/Kit.h"

namespace ridgeline::chain {
namespace {

class AssignKind : public ElementKind {
public:
    AssignKind()
        : ElementKind("assign", Phrase::tr("Assign"), Phrase::tr("Sets attributes of the process, or variables.")) {
        look = {Figure::Activity, Hue::Data, 'A', {{Stroke::Line, {-6, -3, 6, -3}}, {Stroke::Line, {-6, 3, 6, 3}}}};
        fields = {{"set",
                   Phrase::tr("Set"),
                   Phrase::tr("Attributes or variables, in this order."),
                   {.form = Form::Bindings}}};
    }

    QStringList caption(const Part& assign) const override { return assignmentLines(assign.bindings("set")); }

    void check(PartCheck& check) const override {
        for (const Binding& binding : check.part.bindings("set"))
            check.target(binding.name, childPlace("set", binding.name));
    }

    void compile(ElementCompiler& steps) const override {
        steps.addEntering();
        steps.addAssignments();
    }
};

} // namespace

const Kind& assignKind() {
    return theOne<AssignKind>();
}

} // namespace ridgeline::chain
