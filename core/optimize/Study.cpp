#include "core/optimize/Study.h"

#include "core/base/Processor.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Outcomes.h"
#include "core/project/ResponseExtremes.h"

#include <chrono>
#include <cmath>

namespace ridgeline {
namespace {

/// A search in which nothing has worked at this many points gives up.
constexpr std::size_t hopelessPoints = 12;

double clockSeconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

Ending allFailed(const Evaluation& first) {
    return {StopReason::Failed, Message::tr("Every replication failed. The first: %1").arg(first.failure.text())};
}

} // namespace

Study::Study(Run& run, RunContext context, bool commonByDefault)
    : m_run(run), m_context(std::move(context)), m_criterion(run.project), m_bounds(factorBounds(run.project)),
      m_responses(std::make_unique<Responses>(run.project)),
      m_random(streamSeed(run.settings.seed, Stream::Method, run.evaluations.size())),
      m_commonByDefault(commonByDefault),
      m_round(m_context.round.value_or(Round{0, budgetOf(run.project), run.settings.confirmations})),
      m_deadline(clockSeconds() + run.project.optimizer.timeLimit.value_or(0)) {
    for (const Factor& factor : project().factors)
        m_levels.push_back(factor.levels());
    m_extremes = responseExtremes(project(), m_bounds);
    m_hasDiffered.resize(m_extremes.size());
    for (Evaluation& earlier : std::exchange(run.evaluations, {})) {
        m_nextCommon[earlier.point] += earlier.cost();
        append(std::move(earlier));
    }
    m_independentCount = static_cast<std::uint64_t>(m_used);
    if (!run.steps.empty())
        m_recommendation = run.steps.back().best;
}

Study::~Study() = default;

Point Study::admit(Point point) const {
    for (std::size_t i = 0; i < dimension(); ++i) {
        if (std::isnan(point[i]))
            point[i] = m_bounds.center(i);
        // Adding 0 turns -0 into 0.
        point[i] = m_levels[i].nearest(point[i]) + 0.0;
    }
    return m_bounds.clamped(std::move(point));
}

bool Study::isKnown(std::size_t response) const {
    return m_responses->isKnown(response);
}

bool Study::isExact(std::size_t response) const {
    const std::size_t needed = project().model.kind == ModelKind::Command ? 3 : 1;
    return !m_extremes[response].isRandom && !m_hasDiffered[response] && m_repeated.size() >= needed;
}

std::vector<double> Study::known(const Point& point) const {
    try {
        return m_responses->known(point);
    } catch (const Error&) {
        // A slope is taken between the levels of a factor, but an index must be whole.
        return m_responses->known(admit(point));
    }
}

double Study::knownViolation(const Point& point) const {
    double violation = 0;
    std::vector<double> values;
    for (const Limit& limit : m_criterion.limits()) {
        if (!isKnown(limit.response))
            continue;
        if (values.empty())
            values = known(point);
        violation += limit.shortfall(values[limit.response]) / limit.scale();
    }
    return std::isnan(violation) ? std::numeric_limits<double>::infinity() : violation;
}

std::optional<int> Study::takeCommonStreams(const Trial& trial, const Point& point) {
    const bool isCommon =
        trial.numbers != Trial::Numbers::Independent &&
        project().optimizer.commonRandomNumbers.value_or(trial.numbers == Trial::Numbers::Common || m_commonByDefault);
    if (!isCommon || trial.replications <= 0)
        return std::nullopt;
    int& next = m_nextCommon[point];
    const int first = trial.firstStream.value_or(next);
    next = std::max(next, first + trial.replications);
    return first;
}

std::vector<Evaluation> Study::evaluate(const std::vector<Trial>& trials) {
    checkStop();
    const bool isSearch = m_run.kind == RunKind::Optimization;
    if (isSearch && !m_bestEvaluation && m_evaluationsAt.size() >= hopelessPoints)
        throw SearchEnded{allFailed(evaluations().front())};
    if (isSearch && project().optimizer.timeLimit && m_round.number == 0 && m_used > 0) {
        const bool isLate = clockSeconds() >= m_deadline;
        if (m_context.observer ? m_context.observer->isOutOfTime(isLate) : isLate)
            throw SearchEnded{{StopReason::TimeLimit, Message::tr("The time limit was reached.")}};
    }
    long long cost = 0;
    for (const Trial& trial : trials)
        cost += trial.replications;
    if (cost > remaining())
        throw SearchEnded{{StopReason::Budget,
                           Message::tr("The budget is spent: the next step needs %1 replications, and %2 are left.")
                               .arg(static_cast<double>(cost))
                               .arg(remaining())}};

    std::vector<Point> points;
    std::vector<std::optional<int>> streams;
    std::vector<Job> jobs;
    for (const Trial& trial : trials) {
        points.push_back(admit(trial.point));
        const std::optional<int> first = streams.emplace_back(takeCommonStreams(trial, points.back()));
        for (int replication = 0; replication < trial.replications; ++replication)
            jobs.push_back(
                {points.back(),
                 first ? streamSeed(m_run.settings.seed, Stream::Common,
                                    static_cast<std::uint64_t>(*first) + static_cast<std::uint64_t>(replication))
                       : streamSeed(m_run.settings.seed, Stream::Independent, m_independentCount++)});
    }
    const std::vector<Outcome> outcomes = m_context.evaluator.evaluate(jobs, m_context.stop);

    std::vector<Evaluation> batch;
    std::span rest(outcomes);
    for (const Trial& trial : trials) {
        const auto count = static_cast<std::size_t>(std::max(trial.replications, 0));
        batch.push_back(gather(points[batch.size()], trial.role, rest.first(count)));
        batch.back().stream = streams[batch.size() - 1];
        rest = rest.subspan(count);
        if (count > 0)
            append(batch.back());
    }
    if (m_bestLooking)
        watchForOverload(evaluations()[*m_bestLooking].point);
    announce();
    return batch;
}

std::vector<Evaluation> Study::evaluate(const std::vector<Point>& points, Role role, int replications) {
    return evaluate(mapped(points, [&](const Point& point) { return Trial{point, role, replications}; }));
}

Evaluation Study::evaluate(const Point& point, Role role, int replications) {
    return evaluate(std::vector<Trial>{{point, role, replications}}).front();
}

Evaluation Study::gather(const Point& point, Role role, std::span<const Outcome> outcomes) {
    for (const Outcome& outcome : outcomes)
        for (const Message& warning : outcome.warnings)
            addWarning(m_run.kind == RunKind::Optimization ? m_modelWarnings[point] : m_warnings, warning);
    std::span<const std::size_t> required;
    if (m_run.kind == RunKind::Optimization)
        required = m_criterion.usedResponses();
    Evaluation evaluation = gatherOutcomes(project(), point, role, outcomes, required);
    for (std::size_t i = 0; i < evaluation.responses.size(); ++i)
        if (isKnown(i) && evaluation.responses[i].n > 0)
            evaluation.responses[i].sd = 0;
    return evaluation;
}

void Study::watchForNoise(const Evaluation& evaluation) {
    if (!evaluation.worked() || m_run.kind != RunKind::Optimization)
        return;
    const auto [first, isNew] = m_firstResponses.try_emplace(evaluation.point, evaluation.replications.front());
    if (!isNew || evaluation.replications.size() > 1)
        m_repeated.insert(evaluation.point);
    for (const std::vector<double>& responses : evaluation.replications)
        for (std::size_t i = 0; i < responses.size(); ++i)
            m_hasDiffered[i] = m_hasDiffered[i] || std::abs(responses[i] - first->second[i]) > 0;
}

void Study::append(Evaluation evaluation) {
    watchForNoise(evaluation);
    const std::size_t index = evaluations().size();
    if (evaluation.worked()) {
        if (!m_bestEvaluation ||
            rankOf(m_criterion, evaluation) < rankOf(m_criterion, evaluations()[*m_bestEvaluation]))
            m_bestEvaluation = index;
        if (!m_bestLooking ||
            m_criterion.rank(evaluation.means()) < m_criterion.rank(evaluations()[*m_bestLooking].means()))
            m_bestLooking = index;
    }
    m_used += evaluation.cost();
    m_evaluationsAt[evaluation.point].push_back(index);
    m_run.evaluations.push_back(std::move(evaluation));
}

Evaluation Study::pooled(const Point& point) const {
    Evaluation all{.point = point};
    if (const auto found = m_evaluationsAt.find(point); found != m_evaluationsAt.end())
        for (const std::size_t index : found->second)
            addReplications(all, evaluations()[index]);
    summarize(all, project().responses.size());
    return all;
}

void Study::watchForOverload(const Point& tempting) {
    const auto found = m_evaluationsAt.find(tempting);
    if (m_isTempted || m_run.kind != RunKind::Optimization || found == m_evaluationsAt.end() ||
        evaluations()[found->second.back()].backlogs.empty())
        return;
    const Evaluation all = pooled(tempting);
    m_isTempted = m_criterion.rank(all.means()).isFeasible() && overloadOf(m_criterion, all).isLikely();
    constexpr int mostReserve = 40;
    if (m_isTempted)
        m_reserve = std::min({budget() / 4, mostReserve, remaining()});
}

void Study::checkStop() const {
    if (m_context.stop.stop_requested())
        throw Cancelled{};
}

void Study::recommend(Recommendation recommendation) {
    recommendation.point = admit(std::move(recommendation.point));
    recommendation.responses.resize(project().responses.size());
    const std::vector<double> exact = known(recommendation.point);
    for (std::size_t i = 0; i < exact.size(); ++i)
        if (isKnown(i))
            recommendation.responses[i] = {exact[i], 0, std::max(1, recommendation.responses[i].n)};
    watchForOverload(recommendation.point);
    if (m_recommendation && m_recommendation->point != recommendation.point)
        m_rivals.clear();
    m_recommendation = std::move(recommendation);
}

std::optional<Recommendation> Study::best() const {
    if (!m_bestEvaluation)
        return std::nullopt;
    // A recommendation without data, as at a point that failed, is no answer.
    if (m_recommendation && std::isfinite(m_criterion.rank(means(m_recommendation->responses)).violation))
        return m_recommendation;
    const Evaluation& evaluation = evaluations()[*m_bestEvaluation];
    return Recommendation{evaluation.point, evaluation.responses};
}

void Study::record(Step step) {
    step.best = best();
    step.evaluationCount = evaluations().size();
    step.replications = m_used;
    m_run.steps.push_back(std::move(step));
    announce();
}

void Study::warn(const Message& warning) {
    addWarning(m_warnings, warning);
}

void Study::announce() const {
    if (m_context.observer)
        m_context.observer->grew(m_run);
    resetVectorUnit();
}

Result Study::result(const Ending& ending) const {
    Result result{.ending = ending,
                  .best = best(),
                  .front = m_front,
                  .rivals = m_rivals,
                  .replications = m_used,
                  .warnings = m_warnings};
    if (result.best) {
        result.isFeasible = m_criterion.rank(means(result.best->responses)).isFeasible();
        // What the model says of designs that were passed over does not concern the answer.
        if (const auto found = m_modelWarnings.find(result.best->point); found != m_modelWarnings.end())
            for (const Message& warning : found->second)
                addWarning(result.warnings, warning);
    } else if (ending.reason != StopReason::Stopped) {
        result.ending = m_used > 0 ? allFailed(evaluations().front()) : Ending{StopReason::Failed, ending.explanation};
    }
    warnOfFailures(result.warnings, evaluations());
    if (m_run.kind == RunKind::Optimization)
        markIfFlat(result, evaluations(), m_criterion);
    return result;
}

Confirmation Study::confirm(const Point& point, int replications, bool withStart) {
    const auto count = static_cast<std::size_t>(replications);
    const Point from = start();
    const auto seedOf = [this](std::size_t i) {
        return confirmationSeed(m_run.settings.seed, m_used, m_round.number, i);
    };
    std::vector<Job> jobs;
    jobs.reserve(2 * count);
    for (std::size_t i = 0; i < count; ++i)
        jobs.push_back({point, seedOf(i), true});
    for (std::size_t i = 0; i < count && withStart && from != point; ++i)
        jobs.push_back({from, seedOf(i)});
    const std::vector<Outcome> outcomes = m_context.evaluator.evaluate(jobs, m_context.stop);

    const std::span atPoint = std::span(outcomes).first(count);
    MeasureSamples measures(project());
    measures.add(atPoint);
    Confirmation confirmation{gather(point, Role::Candidate, atPoint), std::nullopt, measures.estimates(), true,
                              m_round.number};
    // A failure on either side would break the pairs.
    if (Evaluation there = gather(from, Role::Center, std::span(outcomes).last(count));
        withStart && there.failures == 0 && confirmation.best.failures == 0)
        confirmation.start = std::move(there);
    return confirmation;
}

} // namespace ridgeline
