#include "core/optimize/Optimize.h"

#include "core/base/Limits.h"
#include "core/base/Version.h"
#include "core/model/Sizes.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Outcomes.h"
#include "core/optimize/trust/AvoidOverload.h"
#include "core/optimize/trust/RareEvents.h"
#include "core/project/Validation.h"

namespace ridgeline {
namespace {

/// Answers from an earlier run for as long as the jobs retrace it.
class RetracingEvaluator : public Evaluator {
public:
    RetracingEvaluator(const std::vector<Evaluation>& earlier, Evaluator& evaluator) : m_evaluator(evaluator) {
        // The order of the replications around a failure is not recorded, so the trail ends there.
        for (auto each = earlier.begin(); each != earlier.end() && each->failures == 0; ++each) {
            for (const std::vector<double>& responses : each->replications)
                m_trail.emplace_back(each->point, Outcome{responses});
            // Only their sums are kept, and only those count.
            if (each->worked())
                m_trail.back().second.backlogs = each->backlogs;
        }
        std::ranges::reverse(m_trail);
    }

    std::vector<Outcome> evaluate(std::span<const Job> jobs, const std::stop_token& stop) override {
        std::vector<Outcome> outcomes;
        for (; !jobs.empty() && !m_trail.empty() && !jobs[0].withMeasures && jobs[0].point == m_trail.back().first;
             jobs = jobs.subspan(1)) {
            outcomes.push_back(std::move(m_trail.back().second));
            m_trail.pop_back();
        }
        if (!jobs.empty()) {
            m_trail.clear();
            std::ranges::move(m_evaluator.evaluate(jobs, stop), std::back_inserter(outcomes));
        }
        return outcomes;
    }

private:
    Evaluator& m_evaluator;
    std::vector<std::pair<Point, Outcome>> m_trail;
};

/// `result` again, with its answer simulated on fresh random numbers.
Result confirmed(Study& study, Result result, int replications) {
    Confirmation confirmation;
    try {
        confirmation = study.confirm(result.best->point, replications, true);
    } catch (const Cancelled&) {
        result.ending = Ending::byStop();
        return result;
    }
    for (const Message& warning : study.result(result.ending).warnings)
        addWarning(result.warnings, warning);
    const Evaluation& best = confirmation.best;
    // The judgement tells of failures beside replications that worked.
    if (!best.worked())
        result.warnings.push_back(
            Message::tr("In the confirmation, %1 of %2 replications of the answer failed. The first: %3")
                .arg(best.failures)
                .arg(best.cost())
                .arg(best.failure.text()));
    result.isFeasible = study.criterion().rank(best.means()).isFeasible();
    warnOfBacklogs(result.warnings, best);
    if (best.worked())
        result.confirmation = std::move(confirmation);
    return result;
}

} // namespace

Run newRun(RunKind kind, Project project, const RunSettings& settings) {
    Optimizer& optimizer = project.optimizer;
    if (const auto method = findMethod(optimizer.method); method && kind == RunKind::Optimization) {
        optimizer.method = method->key;
        if (!optimizer.budget && (!optimizer.timeLimit || optimizer.untilSure))
            optimizer.budget = budgetOf(project);
        if (optimizer.untilSure && !optimizer.timeLimit)
            optimizer.timeLimit = Optimizer::usualPatience;
    }
    // A project with a faulty size stays as it is, to be refused for that.
    return {.kind = kind,
            .project = checkSizes(project).empty() ? unfolded(std::move(project)) : project,
            .settings = settings,
            .version = version()};
}

void conduct(Run& run, const RunContext& context, bool commonByDefault, const std::function<Ending(Study&)>& work) {
    run.result.reset();
    Study study(run, context, commonByDefault);
    const bool isSearch = run.kind == RunKind::Optimization;
    Ending ending;
    try {
        try {
            ending = work(study);
        } catch (const SearchEnded& ended) {
            ending = ended.ending;
        }
        if (isSearch)
            avoidOverload(study, ending, true);
    } catch (const Cancelled&) {
        ending = Ending::byStop();
        if (isSearch)
            avoidOverload(study, ending, false);
    }
    Result result = study.result(ending);
    if (isSearch && result.best && ending.reason != StopReason::Stopped && study.round().confirmations > 0)
        result = confirmed(study, std::move(result), study.round().confirmations);
    else if (isSearch && result.best)
        warnOfBacklogs(result.warnings, study.pooled(result.best->point));
    for (std::size_t i = 0; !isSearch && i < run.evaluations.size(); ++i)
        warnOfBacklogs(result.warnings, run.evaluations[i]);
    run.result = std::move(result);
    boundRareEvents(run);
}

void searchOnce(Run& run, const RunContext& context) {
    const Method method = *findMethod(run.project.optimizer.method);
    const Options options(method.options, run.project);
    const auto search = [&](Study& study) { return method.search(study, options); };
    if (method.canContinue || run.evaluations.empty())
        return conduct(run, context, method.commonRandomNumbers, search);
    // The same seed takes the method the same way again, as far as its budget allows.
    RetracingEvaluator evaluator(std::exchange(run.evaluations, {}), context.evaluator);
    const auto lastRound = std::ranges::find_if(run.steps.rbegin(), run.steps.rend(),
                                                [](const Step& step) { return step.round.has_value(); });
    run.steps = lastRound == run.steps.rend()
                    ? std::vector<Step>()
                    : std::vector<Step>{{.decision = lastRound->decision, .round = lastRound->round}};

    conduct(run, {evaluator, context.stop, context.observer, context.round}, method.commonRandomNumbers, search);
}

void optimize(Run& run, const RunContext& context) {
    if (const Problems problems = checkSearch(run.project); hasErrors(problems))
        throw InputError(problems);
    run.project.optimizer.untilSure ? searchUntilSure(run, context) : searchOnce(run, context);
}

void continueRun(Run& run, int more, const RunContext& context) {
    if (run.kind != RunKind::Optimization || !run.result || !findMethod(run.project.optimizer.method))
        throw InputError({}, Tr::tr("Only a finished search can be continued."));
    Optimizer& optimizer = run.project.optimizer;
    const auto budget = std::min<double>(limits::replications, static_cast<double>(run.result->replications) + more);
    if (optimizer.untilSure)
        return addRound(run, static_cast<int>(budget), context);
    optimizer.budget = budget;
    optimizer.timeLimit.reset();
    optimize(run, context);
}

void chooseDesign(Run& run, const Recommendation& design, const RunContext& context) {
    Round round{0, run.result->replications,
                run.settings.confirmations > 0 ? run.settings.confirmations : RunSettings().confirmations};
    // It deserves as close a look as the answer had.
    if (const auto& earlier = run.result->confirmation; earlier && earlier->round > 0)
        round = {earlier->round, round.budget, std::max(round.confirmations, earlier->best.cost())};
    Study study(run, {context.evaluator, context.stop, context.observer, round}, true);
    Result result = *run.result;
    result.rivals.clear();
    result.best = design;
    result.confirmation.reset();
    // They were of the earlier answer.
    if (const auto& earlier = run.result->confirmation)
        for (const Message& warning : backlogWarnings(earlier->best.backlogs, earlier->best.replications.size()))
            std::erase(result.warnings, warning);
    result.isFeasible = study.criterion().rank(means(design.responses)).isFeasible();
    run.result = confirmed(study, std::move(result), round.confirmations);
    boundRareEvents(run);
}

} // namespace ridgeline
