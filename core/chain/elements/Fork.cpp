#include "core/chain/compile/Kit.h"
#include "core/chain/engine/Outlook.h"

namespace ridgeline::chain {
namespace {

struct Forking : Actor {
    std::vector<const Step*> branches;

    void complete() override { std::ranges::transform(branches, branches.begin(), pastPasses); }

    const Step* fork(const Step& step, Process*& process) {
        process->step = &step;
        process->openBranches = 0;
        const double copies = engine->whole(engine->evaluate(step.value, process->locals), 0, step.site);
        if (copies == 0)
            addBranch(step, process, step.other);
        for (const Step* first : branches)
            for (std::int64_t copy = 0; static_cast<double>(copy) < copies; ++copy)
                addBranch(step, process, first);
        return nullptr;
    }

    void addBranch(const Step& step, Process* process, const Step* first) const {
        Process* branch = engine->spawn(step.site);
        branch->parent = process;
        branch->locals = process->locals;
        ++process->openBranches;
        engine->notice(TraceEvent::Kind::Created, branch, step.site);
        engine->wake(branch, first);
    }

    bool foresee(Outlook& outlook, const Step& /*step*/) {
        for (const Step* first : branches)
            outlook.reach(first);
        return true;
    }
};

class ForkKind : public ElementKind {
public:
    ForkKind()
        : ElementKind("fork", Phrase::tr("Fork"),
                      Phrase::tr("Does several things at once, and goes on when all are done.")) {
        look = {Figure::Fork, Hue::Neutral, 'F'};
        role = Role::Fork;
        fields = {{"branches",
                   Phrase::tr("Branches"),
                   Phrase::tr("They run at the same time."),
                   {.form = Form::List, .meaning = Meaning::ElementRef, .isExit = true}},
                  {"join",
                   Phrase::tr("Join"),
                   Phrase::tr("Where the branches meet again."),
                   {.form = Form::Text, .meaning = Meaning::ElementRef}},
                  {"copies",
                   Phrase::tr("Copies"),
                   Phrase::tr("How many times each branch runs, all at once. Empty: once."),
                   {.rule = {Range::WholeFromZero}, .standard = 1}}};
    }

    QStringList caption(const Part& fork) const override {
        return {fork.has("copies") ? u'×' + fork.text("copies") : QString()};
    }

    void addWay(Element& fork) const override { fork.edit("branches").list.emplace_back(); }

    void check(PartCheck& check) const override {
        if (!check.part.has("branches"))
            check.error("branches", Tr::tr("A fork needs at least one branch."));
    }

    void compile(ElementCompiler& steps) const override {
        steps.addEntering();
        steps.addLeaving();
        auto& forking = steps.network.make<Forking>();
        for (const QString& branch : steps.part().list("branches"))
            forking.branches.push_back(steps.target(branch));
        const Value copies = steps.value("copies");
        Step& fork = steps.add(actionOf<&Forking::fork, &Forking::foresee>, &forking, copies);
        // Without copies, one branch goes straight to the join.
        if (!copies.isConstant() || copies.constant < 0.5)
            fork.other = steps.target(steps.part().text("join"));
    }
};

} // namespace

const Kind& forkKind() {
    return theOne<ForkKind>();
}

} // namespace ridgeline::chain
