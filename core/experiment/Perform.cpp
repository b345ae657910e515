#include "core/experiment/Perform.h"

#include "core/experiment/Comparison.h"
#include "core/experiment/Sweep.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Optimize.h"

namespace ridgeline {
namespace {

class StopOnFault : public Evaluator {
public:
    StopOnFault(Evaluator& evaluator, std::optional<QString>& fault) : m_evaluator(evaluator), m_fault(fault) {}

    std::vector<Outcome> evaluate(std::span<const Job> jobs, const std::stop_token& stop) override {
        try {
            if (!m_fault)
                return m_evaluator.evaluate(jobs, stop);
        } catch (const MachineFault& fault) {
            m_fault = fault.message();
        } catch (const std::bad_alloc& fault) {
            m_fault = messageOf(fault);
        }
        throw Cancelled{};
    }

private:
    Evaluator& m_evaluator;
    std::optional<QString>& m_fault;
};

void followPlan(Run& run, const RunContext& context) {
    const RunPlan plan = run.plan;
    switch (run.kind) {
    case RunKind::Optimization:
        return plan.more > 0 ? continueRun(run, plan.more, context) : optimize(run, context);
    case RunKind::Simulation:
        return simulate(run, budgetOf(run.project), plan.withMeasures, plan.precision, context);
    case RunKind::Sweep:
        return runSweep(planSweep(run.project, plan.sweep.value(), run.settings.seed), run, context);
    case RunKind::Comparison:
        return runComparison(run, context);
    }
}

} // namespace

Run planSimulation(Project project, int replications, bool withMeasures, const std::optional<Precision>& precision,
                   Seed seed) {
    project.optimizer.budget = replications;
    Run run = newRun(RunKind::Simulation, std::move(project), {seed, 0});
    run.plan = {.withMeasures = withMeasures, .precision = precision};
    return run;
}

Run planContinuation(Run finished, int more) {
    finished.plan.more = more;
    return asNewRun(std::move(finished));
}

bool perform(Run& run, const RunContext& context, Recording* recording) {
    std::optional<QString> fault;
    const auto work = [&](Run& own, const RunContext& inner) {
        StopOnFault evaluator(inner.evaluator, fault);
        followPlan(own, {evaluator, inner.stop, inner.observer});
    };
    recording ? runJournalled(run, *recording, context, work) : work(run, context);
    if (fault && run.wasStopped())
        run.result->ending.explanation = Message::tr("A fault of the machine stopped the run: %1").arg(*fault);
    return fault.has_value();
}

} // namespace ridgeline
