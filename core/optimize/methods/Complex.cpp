// Biles: Box's complex search, and then second-order surfaces through its trials.

#include "core/optimize/Methods.h"
#include "core/optimize/methods/MethodShell.h"
#include "core/optimize/methods/Programme.h"
#include "core/optimize/methods/QuadraticPhase.h"
#include "core/optimize/methods/Space.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

/// The searched and the predicted optimum agree within this many half ranges of each factor.
constexpr double agreement = 0.05;

/// With fewer corners a complex cannot leave the plane that they span.
std::size_t cornerCount(std::size_t factors, const Options& options) {
    return std::max<std::size_t>(options.whole("points"), factors + 1);
}

class ComplexSearch {
public:
    ComplexSearch(Study& study, const Options& options)
        : m_study(study), m_runner(study, options.whole("replications"), TrialRunner::Common::All),
          m_factors(openFactors(study.bounds()).size()), m_size(cornerCount(m_factors, options)),
          m_patience(options.whole("patience")) {}

    Ending run() {
        const bool canFit = m_factors <= mostQuadraticFactors;
        m_reserve = canFit ? m_runner.budget() / 3 : 0;
        build();
        if (!m_best.worked())
            return {StopReason::Failed, Message::tr("The model failed at every trial for the first complex.")};
        int stalls = 0;
        while (stalls < m_patience && m_runner.remaining() > m_reserve)
            replaceWorst(stalls);
        if (canFit)
            return fitSurfaces();
        if (stalls < m_patience)
            return Ending::byBudget();
        return {StopReason::NoImprovement, Message::tr("%1 trials in a row found nothing better.").arg(stalls)};
    }

private:
    bool isFeasible(const Evaluation& trial) const {
        return trial.worked() && m_study.criterion().rank(trial.means()).isFeasible();
    }

    /// Whether a second trial at a design would give the same.
    bool isRepeatable() const { return m_runner.hasCommonNumbers() || m_runner.isExact(); }

    /// Returns whether `trial` is the new best.
    bool offer(const Evaluation& trial) {
        const bool isBest = m_runner.isBetter(trial, m_best);
        if (isBest) {
            m_best = trial;
            m_study.recommend(trial);
        }
        return isBest;
    }

    /// Keeps the corners in order, the best first.
    void insert(const Evaluation& trial) {
        const auto isWorse = [&](const Evaluation& corner) { return m_runner.isBetter(trial, corner); };
        m_corners.insert(std::ranges::find_if(m_corners, isWorse), trial);
    }

    /// Of the best `count` corners.
    Point centroid(std::size_t count) const {
        Point mean = m_corners.front().point;
        for (std::size_t k = 1; k < count; ++k)
            mean = along(mean, m_corners[k].point, 1 / static_cast<double>(k + 1));
        return mean;
    }

    void record(const Message& decision, std::vector<Point> path = {}) {
        Step step{.decision = decision, .path = std::move(path), .complex = mapped(m_corners, &Evaluation::point)};
        step.region = Box::around(step.complex);
        m_study.record(std::move(step));
    }

    /// The start and random points (Eq. 5). Infeasible ones are replaced, and stay only where too few are feasible.
    void build() {
        std::vector<Point> points{m_study.start()};
        for (int round = 0; round < 4; ++round) {
            const auto feasible = static_cast<std::size_t>(
                std::ranges::count_if(m_corners, [this](const Evaluation& corner) { return isFeasible(corner); }));
            if (feasible >= m_size || (round > 0 && m_runner.remaining() < m_reserve + m_size))
                break;
            while (feasible + points.size() < m_size) {
                const Point point = randomPoint(m_study, m_study.bounds(), m_study.random());
                // Box's rule: a replacement lies halfway to the corners that are feasible.
                points.push_back(feasible > 0 ? along(point, centroid(feasible), 0.5) : point);
            }
            for (const Evaluation& trial : m_runner.trials(std::exchange(points, {}), Role::Design)) {
                insert(trial);
                offer(trial);
            }
        }
        const auto discarded = static_cast<double>(m_corners.size() - m_size);
        m_corners.resize(m_size);
        record((isFeasible(m_corners.back())
                    ? Message::tr("Built a complex of %1 feasible trials. Discarded: %2.")
                    : Message::tr("Found too few feasible trials: the complex has the %1 that violate least. "
                                  "Discarded: %2."))
                   .arg(static_cast<double>(m_size))
                   .arg(discarded));
    }

    /// Eqs. 6 to 8. `stalls` counts the trials since the best last improved.
    void replaceWorst(int& stalls) {
        const Evaluation worst = m_corners.back();
        m_corners.pop_back();
        const Point middle = centroid(m_corners.size());
        // Box's 1.3 while the search gains, so that the complex can grow; Biles's 0.5 once it envelops the optimum.
        const double reflection = stalls == 0 ? 1.3 : 2 * stalls < m_patience ? 1 : 0.5;
        const std::array points{along(middle, worst.point, -reflection), along(middle, worst.point, 0.5),
                                along(m_corners.front().point, worst.point, 0.25)};
        const std::array decisions{
            Message::tr("Reflected the worst corner through the centre of the others."),
            Message::tr("The reflection was infeasible or still the worst: drew the worst corner halfway in."),
            Message::tr("Neither reflecting nor drawing in helped: moved the worst corner towards the best.")};
        std::vector<Point> path{worst.point};
        for (std::size_t attempt = 0;; ++attempt) {
            const Evaluation trial = m_runner.trial(points[attempt], Role::LineSearch);
            path.push_back(trial.point);
            stalls = offer(trial) ? 0 : stalls + 1;
            if (m_runner.isBetter(trial, attempt == 0 ? m_corners.back() : worst) || attempt + 1 == points.size()) {
                insert(trial);
                return record(decisions[attempt], path);
            }
            if (stalls >= m_patience || m_runner.remaining() == 0) {
                insert(worst);
                return record(Message::tr("The trial was no better, and is kept only for the fit."), path);
            }
        }
    }

    /// The smallest region around the best trial that holds enough others for a quadratic and its test.
    Box regionOfInterest() const {
        auto distances = mapped(m_runner.within(m_study.bounds()), [&](const Evaluation& trial) {
            return distanceIn(m_study.bounds(), trial.point, m_best.point);
        });
        std::ranges::sort(distances);
        const std::size_t wanted = quadraticTerms(m_factors) + m_factors + 1;
        const double reach = distances[std::min(wanted, distances.size()) - 1];
        return regionAround(m_study, m_best.point, std::max(reach, agreement));
    }

    static bool explains(const Metamodel& model) { return model.isAdequate() && model.regressionP() < 0.05; }

    /// An inadequate fit gets more trials, and is tested again. If it still fails, the region is too wide for a
    /// quadratic.
    Metamodel adequateFit() {
        constexpr int mostTests = 4;
        Box region = regionOfInterest();
        for (int test = 1;; ++test) {
            Metamodel model = fitQuadratics(m_runner, region);
            if (explains(model) || test == mostTests ||
                m_runner.remaining() <= settlingReserve(m_runner) + m_factors + 1)
                return model;
            m_study.record(
                {test == 1
                     ? Message::tr("The analysis of variance finds a quadratic surface inadequate: more trials go to "
                                   "vacant places.")
                     : Message::tr("The quadratic surface is still inadequate: the region is halved."),
                 region, model.surfaces()});
            if (test > 1)
                region =
                    regionAround(m_study, m_best.point, distanceIn(m_study.bounds(), region.lower, region.upper) / 4);
            for (const Evaluation& trial : m_runner.trials(vacantPlaces(m_study, region, m_factors + 1), Role::Design))
                offer(trial);
        }
    }

    /// The best of many noisy trials was lucky. So before it beats the prediction, both are simulated afresh.
    bool winsRematch(const Evaluation& predicted) {
        if (isRepeatable() || !predicted.worked() || predicted.point == m_best.point || m_runner.remaining() < 2)
            return false;
        m_best = m_runner.trial(m_best.point, Role::Candidate);
        recommendIfWorked(m_study, m_best);
        m_runner.trial(predicted.point, Role::Candidate);
        return offer(m_study.pooled(predicted.point));
    }

    /// Near in the factors, and in what the criterion reads, measured by its range over the region.
    bool agree(const Evaluation& searched, const Evaluation& predicted, const Box& region) const {
        if (!searched.worked() || !predicted.worked() ||
            distanceIn(m_study.bounds(), searched.point, predicted.point) > agreement)
            return false;
        const std::vector<Evaluation> trials = m_runner.within(region);
        return std::ranges::all_of(m_study.criterion().usedResponses(), [&](std::size_t r) {
            const auto [low, high] = std::ranges::minmax(observationsOf(trials, r).values);
            return std::abs(searched.responses[r].mean - predicted.responses[r].mean) <= (high - low) / 10;
        });
    }

    Ending fitSurfaces() {
        Ending ending = Ending::byBudget();
        Metamodel model(m_study, m_study.bounds());
        for (int losses = 0; m_runner.remaining() > settlingReserve(m_runner);) {
            model = adequateFit();
            const Evaluation searched = m_best;
            Step step{.region = model.region(), .surfaces = model.surfaces()};
            const Evaluation predicted = tryOptimum(m_runner, model, searched.point, isRepeatable(), step.path);
            const bool hasWon = offer(predicted) || winsRematch(predicted);
            losses = hasWon ? 0 : losses + 1;
            // The trial is the fit's last test: an optimum that breaks a limit which it was to keep is none.
            const bool isAdequate = explains(model) && model.predicts(predicted) &&
                                    (isFeasible(predicted) || !isFeasible(searched) || !isRepeatable());
            const bool isAgreed = isAdequate && agree(searched, predicted, model.region());
            if (isAgreed)
                step.decision = hasWon ? Message::tr("The predicted optimum agrees with the searched one, and is "
                                                     "better when simulated: it is the answer.")
                                       : Message::tr("The predicted optimum agrees with the searched one, which stays "
                                                     "the answer.");
            else if (!isAdequate)
                step.decision =
                    Message::tr("The quadratic surfaces are inadequate, so their optimum is only one more trial.");
            else
                step.decision = hasWon ? Message::tr("The predicted optimum differs from the searched one, and is "
                                                     "better when simulated.")
                                       : Message::tr("The predicted optimum differs from the searched one, and is no "
                                                     "better when simulated.");
            m_study.record(std::move(step));
            if (isAgreed) {
                ending = {StopReason::Converged, Message::tr("The searched and the predicted optimum agree.")};
                break;
            }
            if (losses > 1) {
                ending = {StopReason::NoImprovement, Message::tr("Two predicted optima in a row were no better than "
                                                                 "the best trial.")};
                break;
            }
            if (m_runner.remaining() <= settlingReserve(m_runner) + 2 * m_factors)
                break;
            surround(searched.point, predicted.point);
        }
        if (m_runner.isExact())
            offer(m_runner.bestOf(m_study.evaluations()));
        settle(m_runner, model, m_best);
        return ending;
    }

    void surround(const Point& searched, const Point& predicted) {
        const double reach = std::max(agreement, distanceIn(m_study.bounds(), searched, predicted) / 2);
        std::vector<Point> points;
        for (const Point& center : {searched, predicted})
            std::ranges::copy(vacantPlaces(m_study, regionAround(m_study, center, reach), (m_factors + 1) / 2),
                              std::back_inserter(points));
        for (const Evaluation& trial : m_runner.trials(points, Role::Design))
            offer(trial);
        m_study.record({Message::tr("More trials went around both the searched and the predicted optimum.")});
    }

    Study& m_study;
    TrialRunner m_runner;
    std::size_t m_factors;
    std::size_t m_size;
    int m_patience;
    /// The evaluations that the search leaves for the surfaces.
    std::size_t m_reserve = 0;
    std::vector<Evaluation> m_corners;
    Evaluation m_best;
};

} // namespace

Method complexMethod() {
    Method method{"complex", Tr::tr("Complex search"),
                  Tr::tr("Moves a cloud of trials away from its worst one, and then fits quadratic surfaces to finish. "
                         "Needs few runs, and takes constraints and goals.")};
    method.options = {
        {"points", Tr::tr("Corners"),
         Tr::tr("How many trials the complex holds. It gets at least one more than there are factors."), 0, 2, 10'000,
         true, 2},
        {"patience", Tr::tr("Patience"),
         Tr::tr("After this many trials in a row without a better design, the surfaces take over."), 0, 1, 10'000, true,
         2},
        replicationsOption(),
    };
    const auto leastBudget = [](std::size_t factors, const Options& options) {
        return static_cast<double>(cornerCount(factors, options) + 1) * options.number("replications");
    };
    return withShell(method, {.leastBudget = leastBudget},
                     [](Study& study, const Options& options) { return ComplexSearch(study, options).run(); });
}

} // namespace ridgeline
