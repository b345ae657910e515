#include "core/optimize/Optimize.h"
#include "core/optimize/Outcomes.h"
#include "core/optimize/trust/RareEvents.h"
#include "core/project/ResponseExtremes.h"
#include "core/project/Validation.h"

namespace ridgeline {
namespace {

/// Fewer replications say too little of the spread to stop on.
constexpr int firstRound = 10;
/// A batch's outcomes take several times the memory of what is kept of them.
constexpr int largestBatch = 100'000;

std::size_t preciseResponse(const Project& project, const Precision& precision) {
    const qsizetype index = namesOf(project.responses).indexOf(precision.response);
    if (index < 0)
        throw InputError("responses", Tr::tr("There is no response '%1'.").arg(precision.response));
    return static_cast<std::size_t>(index);
}

} // namespace

void simulate(Run& run, int replications, bool withMeasures, const std::optional<Precision>& precision,
              const RunContext& context) {
    const Project& project = run.project;
    if (const Problems problems = validate(project); hasErrors(problems))
        throw InputError(problems);
    const std::size_t watched = precision ? preciseResponse(project, *precision) : 0;
    const Point point = startPoint(project);
    const std::vector<Extremes> extremes = responseExtremes(project, {point, point});
    run.project.optimizer.budget = replications;

    Result result{.ending = {StopReason::Completed, Message::tr("All replications are done.")}};
    Evaluation all{.point = point, .role = Role::Center};
    MeasureSamples measures(project);
    std::vector<Message> modelWarnings;
    bool isPrecise = false;
    try {
        while (result.replications < replications && !isPrecise) {
            // Rounds grow by a quarter: few enough to fill a cluster, and short enough to stop near the precision.
            const int end = std::min(result.replications + std::max(firstRound, result.replications / 4), replications);
            while (result.replications < end) {
                std::vector<Job> jobs(static_cast<std::size_t>(std::min(end - result.replications, largestBatch)));
                for (auto index = static_cast<std::uint64_t>(result.replications); Job & job : jobs)
                    job = {point, streamSeed(run.settings.seed, Stream::Common, index++), withMeasures};
                const std::vector<Outcome> outcomes = context.evaluator.evaluate(jobs, context.stop);
                addReplications(
                    all, run.evaluations.emplace_back(gatherOutcomes(project, point, Role::Center, outcomes, {})));
                measures.add(outcomes);
                for (const Outcome& outcome : outcomes)
                    for (const Message& warning : outcome.warnings)
                        addWarning(modelWarnings, warning);
                result.replications += static_cast<int>(jobs.size());
                if (context.observer)
                    context.observer->grew(run);
            }
            if (precision) {
                const Estimate so = withRareEvents(valuesOf(all, watched), extremes[watched]);
                isPrecise = so.halfWidth(precision->confidence) <= precision->relativeHalfWidth * std::abs(so.mean);
            }
        }
    } catch (const Cancelled&) {
        result.ending = Ending::byStop();
    }

    summarize(all, project.responses.size());
    if (isPrecise)
        result.ending = {StopReason::Converged,
                         Message::tr("The precision was reached after %1 replications.").arg(result.replications)};
    else if (precision)
        result.warnings.push_back(
            Message::tr("The precision was not reached in %1 replications.").arg(result.replications));
    for (const Message& warning : modelWarnings)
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
                               withMeasures ? measures.estimates() : std::vector<Measure>(), true};
    } else if (all.failures > 0) {
        result.ending = {StopReason::Failed,
                         Message::tr("Every replication failed. The first: %1").arg(all.failure.text())};
    }
    run.result = std::move(result);
    boundRareEvents(run);
}

} // namespace ridgeline
