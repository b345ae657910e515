#include "core/chain/compile/Kit.h"

namespace ridgeline::chain {
namespace {

const Step* joinBranch(Engine& engine, const Step& step, Process*& process) {
    engine.notice(TraceEvent::Kind::Ended, process, step.site);
    Process* parent = std::exchange(process->parent, nullptr);
    engine.discard(process);
    process = parent;
    return --parent->openBranches == 0 ? step.next : nullptr;
}

class JoinKind : public ElementKind {
public:
    JoinKind()
        : ElementKind("join", Phrase::tr("Join"), Phrase::tr("A process goes on when all its branches have come.")) {
        look = {Figure::Join};
        role = Role::Join;
    }

    void compile(ElementCompiler& steps) const override {
        static constexpr Action join{joinBranch};
        steps.addEntering();
        steps.add(join);
        steps.addTrace(TraceEvent::Kind::Entered);
    }
};

} // namespace

const Kind& joinKind() {
    return theOne<JoinKind>();
}

} // namespace ridgeline::chain
