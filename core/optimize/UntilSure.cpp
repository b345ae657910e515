#include "core/optimize/Optimize.h"

#include "core/optimize/Methods.h"
#include "core/optimize/Outcomes.h"
#include "core/optimize/trust/Judgement.h"

#include <QElapsedTimer>

namespace ridgeline {
namespace {

/// A run keeps every response of every replication. With more it would take long to save and to open.
constexpr double mostReplications = 1e6, mostValues = 8e6;
/// An unsound round can be bad luck, or a search that needs more budget. Not so many in a row.
constexpr int mostUnsoundRounds = 3;

struct TimeIsUp {};

/// Looks at the clock between the parts of each batch, so that a large one does not run far past the limit.
class TimedEvaluator : public Evaluator {
public:
    TimedEvaluator(const RunContext& context, const Optimizer& optimizer)
        : m_context(context), m_seconds(optimizer.timeLimit.value_or(Optimizer::usualPatience)) {
        // A part must keep a cluster as busy as the batch would.
        if (const Binding* size = findNamed(optimizer.options, "batchSize"))
            m_unit = std::max(m_unit, static_cast<std::size_t>(literalNumber(size->value).value_or(0)));

        m_clock.start();
    }

    /// Throws TimeIsUp.
    std::vector<Outcome> evaluate(std::span<const Job> jobs, const std::stop_token& stop) override {
        const std::size_t part = (jobs.size() / 16 / m_unit + 1) * m_unit;
        std::vector<Outcome> outcomes;
        for (std::size_t first = 0; first < jobs.size(); first += part) {
            const bool isLate = static_cast<double>(m_clock.elapsed()) / 1000 >= m_seconds;
            if (m_context.observer ? m_context.observer->isOutOfTime(isLate) : isLate)
                throw TimeIsUp{};
            std::ranges::move(
                m_context.evaluator.evaluate(jobs.subspan(first, std::min(part, jobs.size() - first)), stop),
                std::back_inserter(outcomes));
        }
        return outcomes;
    }

private:
    const RunContext& m_context;
    double m_seconds;
    std::size_t m_unit = 32;
    QElapsedTimer m_clock;
};

bool isBetter(const Criterion& criterion, const Result& a, const Result& b) {
    return criterion.levels(means(a.responses())) < criterion.levels(means(b.responses()));
}

/// A sure answer gives way to a better one only once that is sure too. Until then that one is its rival.
void keepSureAnswer(Run& run, const Run& before) {
    const Judgement now = judge(run);
    if (now.trust == Trust::Sure || judge(before).trust != Trust::Sure || !run.result->best ||
        run.result->best->point == before.result->best->point ||
        !isBetter(Criterion(run.project), *run.result, *before.result))
        return;
    Result kept = *before.result;
    kept.replications = run.result->replications;
    kept.ending = run.result->ending;
    kept.rivals = run.result->rivals;
    if (now.trust == Trust::Unsure)
        kept.rivals.insert(kept.rivals.begin(), {*now.answer, jointConfidence(now.constraints)});
    run.result = std::move(kept);
}

void recordRound(Run& run, int number) {
    const Judgement judgement = judge(run);
    const RoundEnd end{number, judgement.trust == Trust::Sure, jointConfidence(judgement.constraints),
                       static_cast<int>(run.result->rivals.size())};
    // It shows what the last step showed.
    Step step = run.steps.empty() ? Step() : run.steps.back();
    step.decision =
        (judgement.trust == Trust::Unsound ? Message::tr("Round %1 ends with an answer that is not sound.")
         : !end.isSure                     ? Message::tr("Round %1 ends with an answer that is not sure yet.")
         : end.rivals > 0 ? Message::tr("Round %1 ends with a sure answer, but a better design is undecided.")
                          : Message::tr("Round %1 ends with a sure answer."))
            .arg(number);
    step.round = end;
    step.best = run.result->best;
    step.evaluationCount = run.evaluations.size();
    step.replications = run.result->replications;
    run.steps.push_back(std::move(step));
}

/// The rounds after the first.
class LaterRounds {
public:
    explicit LaterRounds(Run& run) : m_run(run), m_number(lastRoundOf(run).value_or(RoundEnd{0}).number) {
        if (run.result->confirmation && run.result->confirmation->round == m_number)
            m_latest = run.result->confirmation->best;
    }

    int finished() const { return m_number; }
    /// Whether the answer is that of an earlier round. The rivals were then sought for another design.
    bool keepsOlderAnswer() const { return m_run.result->confirmation && m_run.result->confirmation->round < m_number; }

    /// Searches `more` replications further. Where that is cut short, the run stays as it was but for its ending.
    bool play(int more, int confirmations, const RunContext& context) {
        Run before = m_run;
        try {
            // What a confirmation has shown is the next search's to learn from. A method that retraces its steps
            // cannot.
            if (m_latest && findMethod(m_run.project.optimizer.method)->canContinue)
                m_run.evaluations.emplace_back(*std::move(m_latest)).role = Role::Design;
            const Round round{m_number + 1, costOf(m_run.evaluations) + more, confirmations};
            searchOnce(m_run, {context.evaluator, context.stop, context.observer, round});
            if (!m_run.wasStopped()) {
                m_latest = m_run.result->confirmation ? std::optional(m_run.result->confirmation->best) : std::nullopt;
                keepSureAnswer(m_run, before);
                recordRound(m_run, ++m_number);
                return true;
            }
            before.result->ending = m_run.result->ending;
        } catch (const TimeIsUp&) {
            before.result->ending = {StopReason::TimeLimit,
                                     Message::tr("The time was up after round %1.").arg(m_number)};
        }
        m_run = std::move(before);
        return false;
    }

private:
    Run& m_run;
    int m_number;
    /// The last confirmation, which no search has seen yet.
    std::optional<Evaluation> m_latest;
};

} // namespace

void searchUntilSure(Run& run, const RunContext& context) {
    TimedEvaluator timed(context, run.project.optimizer);
    // A run that is resumed from its evaluations may have more than the first round's budget.
    int more = std::max(budgetOf(run.project), costOf(run.evaluations)), confirmations = run.settings.confirmations;
    searchOnce(run, {context.evaluator, context.stop, context.observer, Round{1, more, confirmations}});
    if (run.wasStopped() || !run.result->best)
        return;
    recordRound(run, 1);
    std::vector<Point> unsound;
    const double most = std::min(mostReplications, mostValues / static_cast<double>(run.project.responses.size()));
    for (LaterRounds rounds(run);;) {
        const Judgement judgement = judge(run);
        Result& result = *run.result;
        const auto end = [&](StopReason reason, const Message& why) {
            result.ending = {reason, why.arg(rounds.finished())};
        };
        const bool isRepeated = !unsound.empty() && unsound.back() == result.best->point;
        judgement.trust == Trust::Unsound ? unsound.push_back(result.best->point) : unsound.clear();

        if (judgement.trust == Trust::Sure && result.rivals.empty() && !rounds.keepsOlderAnswer())
            return end(StopReason::Converged,
                       findMethod(run.project.optimizer.method)->canContinue
                           ? Message::tr("After round %1 the answer is sure, and no better design is left undecided.")
                           : Message::tr("After round %1 the answer is sure. This method does not check whether a "
                                         "better design is left."));
        if (confirmations == 0 && result.rivals.empty())
            return end(StopReason::Converged, Message::tr("After round %1 no better design is left undecided."));
        if ((judgement.trust == Trust::Unsound && isRepeated) || unsound.size() >= mostUnsoundRounds ||
            (result.rivals.empty() && std::ranges::any_of(judgement.constraints, &Check::isUnreachable)))
            return end(StopReason::NoImprovement,
                       Message::tr("After round %1 it is plain that more replications would not help."));
        // The first confirmation is too small to show much, so the later ones get as much as the search: half for the
        // answer, and half for the start.
        more *= 2;
        confirmations = confirmations > 0 ? std::max(2 * confirmations, more / 2) : 0;
        if (result.replications + more + 3.0 * confirmations > most)
            return end(StopReason::Budget, Message::tr("After round %1 a further one would make the run too large."));
        if (!rounds.play(more, confirmations, {timed, context.stop, context.observer}))
            return;
    }
}

void addRound(Run& run, int budget, const RunContext& context) {
    const int more = budget - run.result->replications;
    const int earlier = run.result->confirmation ? run.result->confirmation->best.cost() : 0;
    const int confirmations =
        run.settings.confirmations > 0 ? std::max({run.settings.confirmations, earlier, more / 2}) : 0;
    LaterRounds(run).play(more, confirmations, context);
}

} // namespace ridgeline
