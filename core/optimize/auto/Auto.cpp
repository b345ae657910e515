#include "core/optimize/Methods.h"

#include "core/optimize/auto/BudgetSchedule.h"
#include "core/optimize/auto/ParetoFront.h"
#include "core/optimize/auto/SafetyNet.h"
#include "core/optimize/auto/Shortlist.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace ridgeline::automatic {
namespace {

class Search {
public:
    Search(Study& study, int batchMultiple)
        : m_study(study), m_space(study), m_schedule(m_space, batchMultiple), m_surfaces(m_space, m_schedule.window()),
          m_safetyNet(m_surfaces) {}

    Ending run() {
        while (m_study.remaining() > 0 && std::ranges::none_of(m_study.evaluations(), &Evaluation::worked))
            m_study.evaluate(m_schedule.opening());
        if (std::ranges::none_of(m_study.evaluations(), &Evaluation::worked))
            return Ending::byBudget();
        for (;;) {
            learn();
            const std::optional<Ending> ending = reasonToEnd();
            const std::vector<Trial> trials = ending ? std::vector<Trial>() : plan();
            if (trials.empty())
                return conclude(ending.value_or(Ending{
                    StopReason::Converged,
                    Message::tr(
                        "The responses have no noise, and every design that might be better has been simulated.")}));
            const Recommendation answer = m_surfaces.recommendation(m_answer);
            report(progress(trials, answer), answer);
            try {
                m_study.evaluate(trials);
            } catch (const SearchEnded& ended) {
                return conclude(ended.ending);
            }
        }
    }

private:
    /// Fits the surfaces, and finds the leaders and their rivals on them.
    void learn() {
        m_space.watchBacklog();
        const bool isLast = m_study.remaining() <= 0;
        const auto designs = static_cast<double>(m_study.evaluations().size());
        const bool alsoAfresh =
            designs >= tuning::growthToRefit * m_freshAt && m_freshAt < static_cast<double>(m_schedule.window());
        if (alsoAfresh)
            m_freshAt = designs;
        m_surfaces.update(m_front.empty() ? std::vector<Point>(m_answer.empty() ? 0 : 1, m_answer) : m_front,
                          isLast ? tuning::lastFitSteps : tuning::fitSteps, alsoAfresh);

        std::vector<Point> hints = m_front;
        if (!m_answer.empty())
            hints.push_back(m_answer);
        for (const Shortlist& shortlist : std::exchange(m_shortlists, {}))
            for (const Candidate& candidate : shortlist.candidates)
                hints.push_back(candidate.point);
        // Where no design is safe the safest is sought. Between two close bounds none can be, and less safety must do.
        for (const double margin : {1.0, 0.5, 0.0}) {
            m_margin = margin;
            const Scoring scoring = Scoring(m_surfaces).withMargin(margin);
            if (m_study.criterion().kind() == ObjectiveKind::Pareto)
                findFront(scoring, hints);
            else
                findAnswer(scoring, hints);
            if (m_shortlists[0].leader.merit.isFeasible() || !hasSimulatedBand())
                break;
        }
    }

    bool hasSimulatedBand() const {
        const std::vector<Limit>& limits = m_study.criterion().limits();
        return std::ranges::any_of(m_surfaces.all(), [&](const ResponseSurface& surface) {
            return std::ranges::count(limits, surface.response, &Limit::response) > 1;
        });
    }

    void findAnswer(const Scoring& scoring, const std::vector<Point>& hints) {
        m_shortlists = {findShortlist(scoring, hints)};
        const ScoredDesign& leader = m_shortlists[0].leader;
        std::vector<Point> designs = m_surfaces.tested();
        if (m_surfaces.all().empty()) {
            m_answer = leader.point;
            return;
        }
        if (m_surfaces.isExact()) {
            m_answer = bestSeen(scoring);
            return;
        }
        const Scoring wary = scoring.withCaution(tuning::caution);
        // A design that was never run might fail, and a selection is among those that took part.
        if (m_surfaces.hasFailures() || m_isSelecting)
            if (const ScoredDesign best = bestOf(wary, designs);
                best.merit.isFeasible() || !leader.merit.isFeasible()) {
                m_answer = best.point;
                return;
            }
        designs.push_back(leader.point);
        if (!m_answer.empty())
            designs.push_back(m_answer);
        m_answer = locallyBest(wary, bestOf(wary, designs).point).point;
    }

    /// Without noise, what was seen beats what is predicted, and what worked will work again.
    Point bestSeen(const Scoring& scoring) const {
        std::optional<ScoredDesign> best;
        for (const auto& [point, value] : m_surfaces.all()[0].exactValues)
            if (Merit merit = scoring.merit(m_surfaces.predict(point, false), 0); !best || merit < best->merit)
                best = {point, std::move(merit)};
        return best->point;
    }

    void findFront(const Scoring& scoring, const std::vector<Point>& hints) {
        const ParetoFront front(scoring, hints);
        m_front = front.designs();
        m_answer = front.compromise();
        m_shortlists.clear();
        for (std::size_t i = 0; i < m_study.criterion().levelCount(); ++i)
            m_shortlists.push_back(findShortlist(front.scoringAt(m_scoringCount++), m_front));
    }

    std::optional<Ending> reasonToEnd() {
        if (m_study.remaining() <= 0)
            return Ending::byBudget();
        if (m_surfaces.all().empty())
            return Ending{
                StopReason::Converged,
                Message::tr("The objective and the constraints are known exactly, so the best design was computed.")};
        if (!m_surfaces.isExact())
            return std::nullopt;
        const Rank rank = m_study.criterion().rank(means(m_surfaces.recommendation(m_answer).responses));
        m_idleBatches = !m_bestRank || rank < *m_bestRank ? 0 : m_idleBatches + 1;
        if (m_idleBatches == 0)
            m_bestRank = rank;
        // A front gains more than its compromise shows.
        if (m_idleBatches < (m_front.empty() ? tuning::patience : 3 * tuning::patience))
            return std::nullopt;
        return Ending{StopReason::NoImprovement,
                      Message::tr("The responses have no noise, and %1 batches in a row found nothing better.")
                          .arg(m_idleBatches)};
    }

    /// How many replications make the noise at a typical candidate small beside the surfaces' own error there.
    double enoughReplications() const {
        double most = 0;
        for (const ResponseSurface& surface : m_surfaces.all()) {
            const kriging::Posterior posterior = surface.model.posterior(m_shortlists[0].points());
            Vector ratios;
            for (std::size_t i = 0; i < posterior.means.size(); ++i)
                ratios.push_back(std::pow(surface.model.processNoise(posterior.means[i], posterior.variances[i]), 2) /
                                 (posterior.variances[i] + surface.model.resolution()));
            most = std::fmax(most, 0.7 * kriging::medianOf(ratios));
        }
        return std::max(most, 1.0);
    }

    /// Whether it is time to compare the few designs that are left directly. Under many limits the best design
    /// combines parts of those that were simulated.
    bool isTimeToSelect() const {
        if (!m_space.domain().isLattice || !m_front.empty() || m_surfaces.isExact() || m_surfaces.areMany() ||
            m_study.remaining() > tuning::selectionShare * m_study.budget())
            return false;
        const auto& candidates = m_shortlists[0].candidates;
        double wins = 0;
        for (std::size_t i = 0; i < std::min(candidates.size(), tuning::finalists); ++i)
            wins += candidates[i].wins;
        return wins >= tuning::selectionWins;
    }

    std::vector<Trial> plan() {
        const bool isExact = m_surfaces.isExact();
        const bool wantsFinals = !isExact && m_front.empty() && !m_surfaces.isObjectiveKnown();
        const int reserve = wantsFinals ? m_schedule.finalsSize() : 0;
        if (m_study.remaining() <= reserve)
            return m_safetyNet.planFinals(Scoring(m_surfaces).withMargin(m_margin), m_answer, m_shortlists[0]);
        BatchSize size = m_schedule.next(m_surfaces, enoughReplications(), reserve);
        m_isSelecting = isTimeToSelect();
        if (m_isSelecting) {
            std::vector<Shortlist> finals = m_shortlists;
            finals[0].candidates.resize(std::min(finals[0].candidates.size(), tuning::finalists));
            if (m_surfaces.wantCommonNumbers())
                size.designs = std::min(size.designs, static_cast<int>(finals[0].candidates.size()));
            return planBatch(m_surfaces, finals, size, Reach::Shortlisted);
        }
        // A repeat in each batch shows up noise that strikes only now and then.
        const int repeat = isExact && size.replications > 3 ? 1 : 0;
        std::vector<Trial> trials =
            planBatch(m_surfaces, m_shortlists, {size.replications - repeat, size.designs - repeat}, Reach::Anywhere);
        if (!trials.empty())
            trials[0].replications += repeat;
        return trials;
    }

    Message progress(const std::vector<Trial>& trials, const Recommendation& answer) const {
        std::set<Point> designs;
        double replications = 0;
        for (const Trial& trial : trials) {
            designs.insert(trial.point);
            replications += trial.replications;
        }
        const Shortlist& shortlist = m_shortlists[0];
        const auto withBatch = [&](const Message& message) {
            return message.arg(replications).arg(static_cast<double>(designs.size()));
        };
        if (!m_front.empty())
            return withBatch(
                       Message::tr(
                           "The trade-off has %3 designs so far. Next: %1 replications at %2 designs, to improve it."))
                .arg(static_cast<double>(m_front.size()));
        if (!shortlist.leader.merit.isFeasible())
            return withBatch(Message::tr("No design is expected to meet the constraints yet. Next: %1 replications at "
                                         "%2 designs, to find one."));
        if (m_safetyNet.hasFinals())
            return withBatch(Message::tr("The budget is nearly spent. Next: %1 replications to compare the answer "
                                         "directly with the best designs so far, %2 in all."));
        if (m_isSelecting)
            return withBatch(Message::tr(
                "Few designs can still be the best. Next: %1 replications to compare %2 of them directly."));
        const double score = m_study.criterion().score(means(answer.responses));
        if (m_study.criterion().kind() == ObjectiveKind::Goals)
            return score > 0
                       ? withBatch(
                             Message::tr(
                                 "The best design so far has a weighted shortfall of about %3. Next: %1 replications "
                                 "at the %2 designs that tell the most about how well the goals can be met."))
                             .arg(score)
                       : withBatch(Message::tr("Next: %1 replications at the %2 designs that tell the most about how "
                                               "well the goals can be met."));
        // Less would not show in the digits of the objective.
        if (shortlist.regret > 1e-4 * std::abs(score))
            return withBatch(
                       Message::tr("The optimum is expected to be about %3 better than the best design so far. Next: "
                                   "%1 replications at the %2 designs that tell the most about where it lies."))
                .arg(QString::number(shortlist.regret, 'g', 2).toDouble());
        if (stepsAsAnswer() == 1)
            return withBatch(
                       Message::tr("A new design leads, with an objective of about %3. The surfaces show none that is "
                                   "noticeably better. Next: %1 replications at %2 designs, to test that."))
                .arg(score);
        return withBatch(Message::tr("The same design has led for %4 steps, with an objective of about %3. Next: %1 "
                                     "replications at %2 designs, to test it against its rivals."))
            .arg(score)
            .arg(stepsAsAnswer());
    }

    /// With the step that is about to be reported.
    int stepsAsAnswer() const { return m_answer == m_reported ? m_stepsAsAnswer + 1 : 1; }

    void report(const Message& decision) { report(decision, m_surfaces.recommendation(m_answer)); }

    void report(const Message& decision, const Recommendation& answer) {
        m_stepsAsAnswer = stepsAsAnswer();
        m_reported = m_answer;
        m_study.recommend(answer);
        m_study.recommendFront(mapped(m_front, [&](const Point& design) { return m_surfaces.recommendation(design); }));

        Step step{decision, region(), m_surfaces.stored()};
        for (const Limit& limit : m_study.criterion().limits()) {
            const Estimate& response = answer.responses[limit.response];
            const double error = response.sd / std::sqrt(response.n);
            step.safetyIndices.push_back(error > 0 ? limit.excess(response.mean) / error : noData);
        }
        m_study.record(std::move(step));
    }

    /// Around the candidates that win nine draws in ten, the nearest to the leader first.
    Box region() const {
        std::vector<Point> points = m_front;
        points.push_back(m_answer);
        for (const Shortlist& shortlist : m_shortlists) {
            const Vector leader = m_space.sharesOf(shortlist.leader.point);
            std::vector<Candidate> candidates = shortlist.candidates;
            std::ranges::stable_sort(candidates, {}, [&](const Candidate& each) {
                return kriging::distanceBetween(m_space.sharesOf(each.point), leader);
            });
            double wins = 0;
            for (std::size_t i = 0; i < candidates.size() && wins < 0.9; wins += candidates[i++].wins)
                points.push_back(candidates[i].point);
        }
        return Box::around(points);
    }

    Ending conclude(const Ending& ending) {
        m_surfaces.fitOtherResponses();
        const Scoring scoring(m_surfaces);

        const Point predicted = m_answer;
        if (m_front.empty() && !m_surfaces.isExact())
            m_answer = m_safetyNet.checked(scoring.withMargin(m_margin).withCaution(tuning::caution), m_answer);
        const std::vector<Prediction> responses = m_surfaces.predict(m_answer, true);
        const bool isSafe = scoring.merit(responses, 0).isFeasible();
        const bool isFeasible = scoring.withMargin(0).merit(responses, 0).isFeasible();
        if (isFeasible && !isSafe && m_study.round().number == 0)
            m_study.warn(Message::tr("The answer is expected to meet the constraints, but not with 95% confidence. "
                                     "More budget would settle it."));
        if (!isFeasible)
            report(Message::tr(
                "No design is expected to meet the constraints. The answer is the one that comes nearest."));
        else if (!m_front.empty())
            report(Message::tr("The trade-off has %1 designs. The answer is the most balanced of them.")
                       .arg(static_cast<double>(m_front.size())));
        else if (m_answer != predicted)
            report(Message::tr("The replications do not show that the best design on the final surfaces is better. The "
                               "answer is one that was simulated."));
        else if (isSafe && !m_study.criterion().limits().empty())
            report(Message::tr(
                "The answer is the best design on the final surfaces that meets each constraint with 95% confidence."));
        else
            report(Message::tr("The answer is the best design on the final surfaces, which pool the replications."));
        if (m_front.empty() && !m_surfaces.all().empty())
            m_study.nameRivals(undecidedRivals(scoring, m_answer, m_shortlists[0].points()));
        return ending;
    }

    Study& m_study;
    DesignSpace m_space;
    BudgetSchedule m_schedule;
    ResponseSurfaces m_surfaces;
    SafetyNet m_safetyNet;
    /// The share of the usual margin from the bounds at which some design keeps them.
    double m_margin = 1;
    /// One, or for a Pareto front one at each of a few places on it.
    std::vector<Shortlist> m_shortlists;
    std::vector<Point> m_front;
    Point m_answer;
    /// The answer of the last step, and for how many steps in a row it had been that.
    Point m_reported;
    int m_stepsAsAnswer = 0;
    std::size_t m_scoringCount = 0;
    /// How many evaluations there were when the parameters were last searched from scratch.
    double m_freshAt = 0;
    bool m_isSelecting = false;
    std::optional<Rank> m_bestRank;
    int m_idleBatches = 0;
};

} // namespace
} // namespace ridgeline::automatic

namespace ridgeline {

Method autoMethod() {
    return {.key = "auto",
            .label = Tr::tr("Automatic"),
            .help =
                Tr::tr("The best choice for most problems: it learns the responses as it goes, and needs no tuning."),
            .options = {{.name = "batchSize",
                         .label = Tr::tr("Batch size", "of replications"),
                         .help = Tr::tr("Every batch has a multiple of this many replications, so that as many cores "
                                        "or MPI ranks stay busy. With 0 the method chooses.")}},
            .search = [](Study& study,
                         const Options& options) { return automatic::Search(study, options.whole("batchSize")).run(); },
            .canContinue = true};
}

} // namespace ridgeline
