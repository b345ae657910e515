#include "core/chain/compile/Kit.h"

#include "core/chain/engine/Holdings.h"

namespace ridgeline::chain {
namespace {

const Step* joinBranch(Engine& engine, const Step& step, Process*& process) {
    engine.notice(TraceEvent::Kind::Ended, process, step.site);
    // What the branch has seized is now its parent's.
    if (const Holdings* holdings = holdingsOf(process))
        for (Ticket* held = holdings->held; held; held = held->nextHeld)
            held->process = held->process == process ? process->parent : held->process;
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
