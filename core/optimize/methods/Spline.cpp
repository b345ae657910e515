// Daughety and Turnquist: a fixed budget, spokes, pseudo-experiments from splines, and one grand function.

#include "core/optimize/Methods.h"
#include "core/optimize/methods/Metamodel.h"
#include "core/optimize/methods/MethodShell.h"
#include "core/optimize/methods/Programme.h"
#include "core/optimize/methods/Space.h"
#include "core/optimize/methods/Spokes.h"
#include "core/optimize/methods/TrialRunner.h"
#include "core/stats/NaturalSpline.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ridgeline {
namespace {

class SplineSearch {
public:
    SplineSearch(Study& study, const Options& options)
        : m_study(study), m_options(options), m_runner(study, options.whole("replications"), TrialRunner::Common::All),
          m_hub(m_runner.placeFor(study.start())), m_region(study.bounds()) {}

    Ending run() {
        const std::vector<std::size_t> shares = stageShares(m_runner.remaining(), m_options.whole("stages"));
        Ending ending{StopReason::Completed, Message::tr("All stages are done.")};
        for (std::size_t stage = 0; stage < shares.size(); ++stage) {
            if (shares[stage] == 0)
                continue;
            Step step{.region = m_region};
            step.pseudoExperiments = interpolate(experiment(shares[stage]));
            const Metamodel grand = grandFunction(true);
            if (grand.isEmpty())
                continue;
            const Point optimum = recommendOptimum(grand, false);
            const bool hasSettled =
                stage > 0 && distanceIn(m_study.bounds(), optimum, m_hub) < 2 * m_options.number("tolerance");
            step.surfaces = grand.surfaces();
            step.path = {m_hub, optimum};
            step.decision = decisionOn(optimum, hasSettled, stage + 1 == shares.size())
                                .arg(static_cast<double>(stage + 1))
                                .arg(static_cast<double>(shares[stage]))
                                .arg(static_cast<double>(step.pseudoExperiments.size()));
            m_study.record(std::move(step));
            moveTo(optimum);
            if (hasSettled && stage + 1 < shares.size()) {
                ending = {StopReason::Converged, Message::tr("The optimum has stopped moving.")};
                break;
            }
        }
        finish();
        return ending;
    }

private:
    Message decisionOn(const Point& optimum, bool hasSettled, bool isLast) const {
        if (hasSettled)
            return Message::tr("Stage %1 (runs: %2, pseudo-experiments: %3). The optimum has not moved.");
        if (isLast)
            return Message::tr("Stage %1 (runs: %2, pseudo-experiments: %3). The budget is spent.");
        if (liesIn(m_region, optimum))
            return Message::tr("Stage %1 (runs: %2, pseudo-experiments: %3). The region shrinks to the optimum's side "
                               "of the hub.");
        return Message::tr("Stage %1 (runs: %2, pseudo-experiments: %3). The optimum lies outside the region, which "
                           "opens again on that side.");
    }

    /// Where the spoke towards `end` meets a constraint on known responses.
    double reach(std::size_t factor, double end) const {
        Point point = m_hub;
        const auto holds = [&](double value) {
            point[factor] = value;
            return m_study.knownViolation(point) == 0;
        };
        if (holds(end))
            return end;
        double inside = m_hub[factor];
        for (int halving = 0; halving < 50; ++halving) {
            const double middle = (inside + end) / 2;
            const double value = m_study.levels(factor).nearest(middle);
            (holds(value) ? inside : end) = value;
        }
        return std::abs(inside - m_hub[factor]) < 1e-6 * m_study.bounds().halfWidth(factor) ? m_hub[factor] : inside;
    }

    std::vector<Evaluation> experiment(std::size_t count) {
        Box ends = m_region;
        Point units;
        std::vector<Levels> levels;
        for (std::size_t i = 0; i < m_hub.size(); ++i) {
            ends.lower[i] = reach(i, ends.lower[i]);
            ends.upper[i] = reach(i, ends.upper[i]);
            units.push_back(m_study.bounds().halfWidth(i));
            levels.push_back(m_study.levels(i));
        }
        return m_runner.runs(spreadOnSpokes(m_hub, ends, units, levels, count));
    }

    bool isOnAxis(Point point, std::size_t factor) const {
        point[factor] = m_hub[factor];
        return distanceIn(m_study.bounds(), point, m_hub) < 1e-11;
    }

    /// Adds a pseudo-experiment between each two runs on an axis, and returns where.
    std::vector<Point> interpolate(const std::vector<Evaluation>& runs) {
        std::vector<Point> places;
        for (const std::size_t i : openFactors(m_region)) {
            std::vector<Evaluation> axis;
            std::ranges::copy_if(runs, std::back_inserter(axis),
                                 [&](const Evaluation& run) { return run.worked() && isOnAxis(run.point, i); });
            std::map<Point, std::vector<Estimate>> added;
            for (const std::size_t response : m_study.criterion().usedResponses()) {
                for (const auto& [point, value] : midpoints(observationsOf(axis, response), i)) {
                    added[point].resize(m_study.project().responses.size());
                    added[point][response].mean = value;
                }
            }
            for (const auto& [point, responses] : added) {
                places.push_back(point);
                m_pseudoExperiments.push_back({point, responses});
            }
        }
        return places;
    }

    std::map<Point, double> midpoints(const Observations& axis, std::size_t factor) const {
        std::map<double, std::vector<double>> repeats;
        for (std::size_t k = 0; k < axis.points.size(); ++k)
            repeats[axis.points[k][factor]].push_back(axis.values[k]);
        std::vector<double> knots, values;
        for (const auto& [knot, observed] : repeats) {
            knots.push_back(knot);
            values.push_back(estimate(observed).mean);
        }
        if (knots.size() < 2)
            return {};
        const NaturalSpline spline(knots, values);
        std::map<Point, double> found;
        for (std::size_t k = 1; k < knots.size(); ++k) {
            Point point = m_hub;
            point[factor] = (knots[k - 1] + knots[k]) / 2;
            point = m_study.admit(point);
            if (!repeats.contains(point[factor]) && m_study.knownViolation(point) == 0)
                found[point] = spline(point[factor]);
        }
        return found;
    }

    /// One quadratic for each response, over the whole range. The axes through one hub say nothing about cross terms,
    /// and those through a few hubs only about sums of them. Any split of such a sum is arbitrary, and sends the
    /// optimum to corners that no run came near. So cross terms come in once the runs determine them all.
    Metamodel grandFunction(bool withPseudoExperiments) const {
        const Metamodel full(m_study, m_study.bounds(), m_study.evaluations(), Order::Quadratic);
        const Order order = full.missingTerms() == 0 ? Order::Quadratic : Order::PureQuadratic;
        Metamodel grand(m_study, m_study.bounds());
        for (std::size_t response = 0; response < m_study.project().responses.size(); ++response) {
            Observations data = observationsOf(m_study.evaluations(), response);
            for (const Recommendation& pseudo : m_pseudoExperiments) {
                if (withPseudoExperiments && std::isfinite(pseudo.responses[response].mean))
                    data.add(pseudo.point, pseudo.responses[response].mean);
            }
            grand.fit(response, std::move(data), order);
        }
        return grand;
    }

    /// Whether the runs nearest to `optimum` speak against it: the nearest failed, which no surface can show, or for
    /// the final answer the three nearest are all in the worse half, so that a quadratic does not describe the model.
    bool isRefuted(const Point& optimum, bool isFinal) const {
        const std::vector<Evaluation>& runs = m_study.evaluations();
        const Point target = m_study.bounds().coded(optimum);
        std::vector<std::pair<double, const Evaluation*>> nearest;
        for (const Evaluation& run : runs) {
            const Point coded = m_study.bounds().coded(run.point);
            nearest.emplace_back(std::inner_product(coded.begin(), coded.end(), target.begin(), 0.0, std::plus(),
                                                    [](double a, double b) { return (a - b) * (a - b); }),
                                 &run);
        }
        std::ranges::sort(nearest);
        const auto isPoor = [&](const auto& entry) {
            const auto beatsIt = [&](const Evaluation& run) { return m_runner.isBetter(run, *entry.second); };
            return 2 * std::ranges::count_if(runs, beatsIt) > std::ssize(runs);
        };
        return !nearest[0].second->worked() || (isFinal && std::all_of(nearest.begin(), nearest.begin() + 3, isPoor));
    }

    Point recommendOptimum(const Metamodel& grand, bool isFinal) {
        Point optimum = optimumOf(m_study, grand, sidesOf(m_study.criterion()), m_study.bounds(), m_hub);
        if (!isRefuted(optimum, isFinal)) {
            m_study.recommend(grand.predict(optimum));
            return optimum;
        }
        const Evaluation& best = m_runner.bestOf(m_study.evaluations());
        m_study.recommend(best);
        m_study.warn(Message::tr("The runs near the optimum of a fitted surface failed or were poor, so the best run "
                                 "took its place. One quadratic does not describe this model well."));
        return best.point;
    }

    /// The region keeps the optimum's side of the hub, and opens again where the optimum has left it.
    void moveTo(const Point& optimum) {
        const Box& bounds = m_study.bounds();
        for (const std::size_t i : openFactors(bounds)) {
            const double tie = 1e-6 * bounds.halfWidth(i);
            double& lower = m_region.lower[i];
            double& upper = m_region.upper[i];
            lower = optimum[i] < lower - tie ? bounds.lower[i] : optimum[i] > m_hub[i] + tie ? m_hub[i] : lower;
            upper = optimum[i] > upper + tie ? bounds.upper[i] : optimum[i] < m_hub[i] - tie ? m_hub[i] : upper;
        }
        m_region = Box::around({m_region.lower, m_region.upper, optimum});
        m_hub = optimum;
    }

    void finish() {
        const Metamodel grand = grandFunction(false);
        if (grand.isEmpty())
            return;
        const Point optimum = recommendOptimum(grand, true);
        if (grand.missingTerms() > 0)
            warnOfSingularFit(m_study);
        else if (grand.regressionP() >= 0.05)
            m_study.warn(Message::tr("The final surface explains no more of the runs than chance would, so its optimum "
                                     "is a guess."));
        m_study.record({Message::tr("Fitted the surface again without the pseudo-experiments, for the answer and as a "
                                    "stand-in for the model."),
                        m_study.bounds(),
                        grand.surfaces(),
                        {m_hub, optimum}});
    }

    Study& m_study;
    const Options& m_options;
    TrialRunner m_runner;
    Point m_hub;
    Box m_region;
    /// Their responses are interpolated.
    std::vector<Recommendation> m_pseudoExperiments;
};

} // namespace

Method splineMethod() {
    Method method{"spline", Tr::tr("Splines on a fixed budget"),
                  Tr::tr("Spreads a small budget along the axes in a few stages, and fits one surface over the whole "
                         "range, which can then stand in for the model. For slow models with one smooth objective.")};
    method.options = {
        {"stages", Tr::tr("Stages"), Tr::tr("Over how many stages the budget is shared, as 1, 1/2, 1/3 and so on."), 3,
         1, 100},
        replicationsOption(),
        {"tolerance", Tr::tr("Least move"),
         Tr::tr("The search ends early when a stage moves the optimum by less than this share of each factor's range."),
         0.001, 0, 1, false},
    };
    const auto leastBudget = [](std::size_t factors, const Options& options) {
        // The first stage needs three points on each axis, and the last stage one run.
        const std::size_t stages = options.whole("stages");
        std::size_t runs = 2 * factors + 1;
        while (stageShares(runs, stages).front() < 2 * factors + 1 || stageShares(runs, stages).back() == 0)
            ++runs;
        return static_cast<double>(runs) * options.number("replications");
    };
    return withShell(
        method, {.takesGoals = false, .followsConstraints = false, .needsQuadratic = true, .leastBudget = leastBudget},
        [](Study& study, const Options& options) { return SplineSearch(study, options).run(); });
}

} // namespace ridgeline
