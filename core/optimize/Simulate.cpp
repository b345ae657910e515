#include "core/model/ResponseExtremes.h"
#include "core/model/Validation.h"
#include "core/optimize/Optimize.h"
#include "core/optimize/Outcomes.h"
#include "core/optimize/trust/RareEvents.h"

namespace ridgeline {
namespace {

/// Fewer replications say too little of the spread to stop on.
constexpr int firstRound = 10;

const Response* preciseResponse(const Project& project, const Precision& precision) {
    const Response* response = findNamed(project.responses, precision.response);
    if (!response)
        throw InputError("responses", Tr::tr("There is no response '%1'.").arg(precision.response));
    return response;
}

} // namespace

void simulate(Run& run, int replications, bool withMeasures, const std::optional<Precision>& precision,
              const RunContext& context) {
    const Project& project = run.project;
    if (const Problems problems = validate(project); hasErrors(problems))
        throw InputError(problems);
    const auto watched =
        precision ? static_cast<std::size_t>(preciseResponse(project, *precision) - project.responses.data()) : 0;
    const Point point = startPoint(project);
    const std::vector<Extremes> extremes = responseExtremes(project, {point, point});
    run.project.optimizer.budget = replications;

    Result result{.ending = {StopReason::Completed, Message::tr("All replications are done.")}};
    std::vector<Outcome> outcomes;
    bool isPrecise = false;
    try {
        while (result.replications < replications && !isPrecise) {
            // Rounds grow by a quarter: few enough to fill a cluster, and short enough to stop near the precision.
            const int round =
                std::min(std::max(firstRound, result.replications / 4), replications - result.replications);
            std::vector<Job> jobs;
            jobs.reserve(static_cast<std::size_t>(round));
            for (int i = 0; i < round; ++i)
                jobs.push_back({point, streamSeed(run.settings.seed, Stream::Common, outcomes.size() + jobs.size()),
                                withMeasures});
            std::vector<Outcome> fresh = context.evaluator.evaluate(jobs, context.stop);
            run.evaluations.push_back(gatherOutcomes(project, point, Role::Center, fresh, {}));
            std::ranges::move(fresh, std::back_inserter(outcomes));
            result.replications += round;
            if (context.observer)
                context.observer->grew(run);
            if (precision) {
                const Estimate so = withRareEvents(
                    valuesOf(gatherOutcomes(project, point, Role::Center, outcomes, {}), watched), extremes[watched]);
                isPrecise = so.halfWidth(precision->confidence) <= precision->relativeHalfWidth * std::abs(so.mean);
            }
        }
    } catch (const Cancelled&) {
        result.ending = {StopReason::Stopped, Message::tr("The run was stopped before its end.")};
    }

    Evaluation all = gatherOutcomes(project, point, Role::Center, outcomes, {});
    if (isPrecise)
        result.ending = {StopReason::Converged,
                         Message::tr("The precision was reached after %1 replications.").arg(result.replications)};
    else if (precision)
        result.warnings.push_back(
            Message::tr("The precision was not reached in %1 replications.").arg(result.replications));
    for (const Outcome& outcome : outcomes)
        for (const Message& warning : outcome.warnings)
            addWarning(result.warnings, warning);
    warnOfBacklogs(result.warnings, all);
    warnOfFailures(result.warnings, run.evaluations);
    for (std::size_t i = 0; i < all.responses.size(); ++i)
        if (const auto missing = std::ssize(all.replications) - all.responses[i].n; missing > 0)
            result.warnings.push_back(Message::tr("The response '%1' has no data in %2 of %3 replications.")
                                          .arg(project.responses[i].name)
                                          .arg(static_cast<double>(missing))
                                          .arg(static_cast<double>(all.replications.size())));
    if (all.worked()) {
        const Criterion criterion(project);
        result.isFeasible = std::ranges::all_of(criterion.limits(), [&](const Limit& limit) {
            return limit.shortfall(all.responses[limit.response].mean) == 0;
        });
        result.best = {point, all.responses};
        result.confirmation = {std::move(all), std::nullopt,
                               withMeasures ? gatherMeasures(project, outcomes) : std::vector<Measure>(), true};
    } else if (all.failures > 0) {
        result.ending = {StopReason::Failed,
                         Message::tr("Every replication failed. The first: %1").arg(all.failure.text())};
    }
    run.result = std::move(result);
    boundRareEvents(run);
}

} // namespace ridgeline
