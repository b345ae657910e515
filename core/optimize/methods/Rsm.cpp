// Buchholz, Müller and Thümmler: automatic response surface methodology. Step numbers are those of their Fig. 4.

#include "core/optimize/Methods.h"
#include "core/optimize/Outcomes.h"
#include "core/optimize/methods/Metamodel.h"
#include "core/optimize/methods/MethodShell.h"
#include "core/optimize/methods/Programme.h"
#include "core/optimize/methods/Space.h"
#include "core/optimize/methods/TrialRunner.h"
#include "core/stats/Canonical.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace ridgeline {
namespace {

/// Resolution IV keeps the slopes clear of interactions. Up to three factors it is the full factorial.
Design planeDesign(std::size_t factors) {
    return fractionalFactorial(factors, 4);
}

class Rsm {
public:
    Rsm(Study& study, const Options& options)
        : m_study(study), m_options(options),
          m_runner(study, options.whole("replications"), TrialRunner::Common::Nothing),
          m_width(options.number("halfWidth")), m_stopWidth(options.number("stopWidth")),
          m_center{m_runner.placeFor(study.start())} {}

    Ending run() {
        do {
            m_visited.insert(m_center.point);
            const Box region = designRegion();
            const bool canFit = !openFactors(region).empty();
            const bool keepsWidth = canFit && iterate(region);
            const bool hasStepped = !keepsWidth && tryNeighbours(region);
            if (!canFit && !hasStepped)
                return {StopReason::Converged, Message::tr("No neighbour of the best design is better.")};
            if (hasStalled())
                return {StopReason::NoImprovement,
                        Message::tr("The last %1 regions improved the objective by less than %2.")
                            .arg(m_options.number("patience"))
                            .arg(m_options.number("stopImprovement"))};
            if (!keepsWidth && !hasStepped)
                m_width /= 2;
        } while (m_width > m_stopWidth);
        return {StopReason::Converged, Message::tr("The region has shrunk to %1 of the factors' ranges.").arg(m_width)};
    }

private:
    /// A whole factor that the region has become too narrow for is held, and left to `tryNeighbours`. In the design
    /// its coarse steps would drown the other factors' slopes.
    Box designRegion() const {
        Box region = regionAround(m_study, m_center.point, m_width);
        for (std::size_t i = 0; i < region.size(); ++i)
            if (m_study.isDiscrete(i) && m_width * m_study.levels(i).lastIndex() < 1)
                region.lower[i] = region.upper[i] = m_center.point[i];
        return region;
    }

    /// Steps 5 to 26. Returns whether the next region keeps this width.
    bool iterate(const Box& region) {
        const std::size_t factors = openFactors(region).size();
        std::vector<Point> points = replicated(planeDesign(factors), region);
        // At a bound the region is moved inwards, and its middle is no longer the centre of the search.
        if (m_runner.placeFor(region.center()) != m_center.point)
            points.push_back(m_center.point);
        std::vector<Evaluation> runs = m_runner.design(region, m_options.whole("centerReplicates"), points);
        moveTo(mergedAt(runs, m_center.point));

        Step step{.region = regionAround(m_study, m_center.point, m_width)};
        if (!m_center.worked()) {
            const Evaluation& best = m_runner.bestOf(runs);
            if (best.worked())
                moveTo(best);
            step.decision = best.worked() ? Message::tr("The model fails at the centre: moved to the best corner.")
                                          : Message::tr("The model fails all over this region: region halved.");
            m_study.record(step);
            return best.worked();
        }
        const Fit plane = fitScore(runs, region, Order::Linear);
        if (plane.coefficients.empty()) {
            step.decision = Message::tr("The objective has no value in this region: region halved.");
            m_study.record(step);
            return false;
        }
        if (!plane.aliased.empty())
            warnOfSingularFit(m_study);
        step.surfaces = {Surface::of(plane, Surface::score)};
        const bool isFinal = m_width < 4 * m_stopWidth && factors <= mostQuadraticFactors;
        // Without noise any curvature is significant, and the search would halve its way to the end on the spot.
        if (plane.isAdequate() || (m_runner.lacksPureError() && !isFinal))
            return followGradient(plane, step);
        step.decision = isFinal ? Message::tr("The plane lacks fit (p = %1) in a small region: runs added for a "
                                              "quadratic surface.")
                                : Message::tr("The plane lacks fit (p = %1): region halved.");
        step.decision = step.decision.arg(plane.lackOfFit->p);
        m_study.record(step);
        return isFinal && followQuadratic(runs, region, step);
    }

    std::vector<Point> replicated(const Design& design, const Box& region) const {
        std::vector<Point> points;
        for (const Point& point : placed(design, region))
            points.insert(points.end(), m_options.whole("pointReplicates"), point);
        return points;
    }

    Fit fitScore(const std::vector<Evaluation>& runs, const Box& region, Order order) const {
        Observations data{.sharesNumbers = shareNumbers(runs)};
        for (const Evaluation& run : runs) {
            const double score = run.worked() ? m_study.criterion().score(run.means()) : noData;
            if (std::isfinite(score))
                data.add(run.point, score);
        }
        return fitPolynomial(std::move(data), region, order);
    }

    /// Steps 9 to 14.
    bool followGradient(const Fit& plane, Step step) {
        const Box& bounds = m_study.bounds();
        Point slope = plane.codedGradient(m_center.point);
        for (std::size_t i = 0; i < slope.size(); ++i) {
            slope[i] *= m_study.criterion().isMaximized() ? 1 : -1;
            if (m_center.point[i] == (slope[i] > 0 ? bounds.upper[i] : bounds.lower[i]))
                slope[i] = 0;
        }
        const double steepest = largestSize(slope);
        Point first = m_center.point;
        for (std::size_t i = 0; i < slope.size() && steepest > 0; ++i)
            first[i] += slope[i] / steepest * plane.coding.halfWidth(i); // Eq. 12
        const int steps = searchLine(first, false, step.path);

        if (plane.lackOfFit && !m_runner.lacksPureError())
            step.decision =
                (steps > 0 ? Message::tr("The plane fits (p = %1): followed its slope. Steps that improved: %2.")
                           : Message::tr("The plane fits (p = %1), but a step along its slope was no "
                                         "better: region halved."))
                    .arg(plane.lackOfFit->p);
        else if (plane.data.sharesNumbers && !m_runner.lacksPureError())
            step.decision = steps > 0 ? Message::tr("Lack of fit cannot be tested on common random numbers: followed "
                                                    "the plane's slope. Steps that improved: %1.")
                                      : Message::tr("Lack of fit cannot be tested on common random numbers. A step "
                                                    "along the plane's slope was no better: region halved.");
        else
            step.decision = steps > 0 ? Message::tr("Lack of fit is not testable without replicates that differ: "
                                                    "followed the plane's slope. Steps that improved: %1.")
                                      : Message::tr("Lack of fit is not testable without replicates that differ. A "
                                                    "step along the plane's slope was no better: region halved.");
        if (steps > 0)
            step.decision = step.decision.arg(steps);
        m_study.record(std::move(step));
        return steps > 0;
    }

    /// From the centre through `first`, for as long as each step improves. Returns how many did.
    int searchLine(const Point& first, bool doubles, std::vector<Point>& path) {
        const Point origin = m_center.point;
        path = {origin};
        int steps = 0;
        for (double reach = 1;; reach += doubles ? reach : 1) {
            const Point point = allowed(m_study, along(origin, first, reach));
            if (distanceIn(m_study.bounds(), point, path.back()) < 1e-3 * m_width)
                return steps;
            const Evaluation trial = m_runner.trial(point, Role::LineSearch);
            path.push_back(point);
            if (!m_runner.isBetter(trial, m_center))
                return steps;
            moveTo(trial);
            ++steps;
        }
    }

    /// Steps 17 to 23.
    bool followQuadratic(std::vector<Evaluation> runs, const Box& region, Step step) {
        const std::size_t factors = openFactors(region).size();
        const Design done = planeDesign(factors);
        Design more = centralComposite(factors, 1);
        std::erase_if(more, [&done](const Point& point) { return std::ranges::find(done, point) != done.end(); });
        std::ranges::move(m_runner.design(region, 0, replicated(more, region)), std::back_inserter(runs));
        const Fit quadratic = fitScore(runs, region, Order::Quadratic);
        step.surfaces = {Surface::of(quadratic, Surface::score)};

        const Canonical shape = canonicalAnalysis(quadratic);
        const auto wanted = m_study.criterion().isMaximized() ? StationaryKind::Maximum : StationaryKind::Minimum;
        if (quadratic.isAdequate() && shape.kind == wanted && liesIn(region, shape.point)) {
            const Evaluation stationary = m_runner.trial(shape.point, Role::Candidate);
            if (stationary.worked()) {
                step.path = {m_center.point, stationary.point};
                moveTo(stationary);
                step.decision = Message::tr("The quadratic surface fits, and has its optimum within the region: "
                                            "moved there, and region halved.");
                m_study.record(std::move(step));
                return false;
            }
        }
        // The paper stays put here. But with little noise every plane lacks fit, and this is the only way forward.
        const Metamodel responses(m_study, region, runs, Order::Quadratic);
        const Point target = optimumOf(m_study, responses, sidesOf(m_study.criterion()), region, m_center.point);
        const bool hasLeft = searchLine(target, true, step.path) > 1;
        step.decision = hasLeft ? Message::tr("The quadratic surface shows no optimum to rely on within the region: "
                                              "searched towards its best side, and moved on.")
                                : Message::tr("The quadratic surface shows no optimum to rely on within the region: "
                                              "tried its best point, and region halved.");
        m_study.record(std::move(step));
        return hasLeft;
    }

    /// Tries one unit up and down in each held factor. Returns whether the centre moved.
    bool tryNeighbours(const Box& region) {
        std::vector<Point> points{m_center.point};
        for (const std::size_t i : openFactors(m_study.bounds())) {
            for (const double unit : {-1.0, 1.0}) {
                Point point = m_center.point;
                point[i] = m_study.levels(i).moved(point[i], unit);
                if (region.halfWidth(i) == 0 && point != m_center.point && m_study.knownViolation(point) == 0 &&
                    !m_visited.contains(point))
                    points.push_back(point);
            }
        }
        if (points.size() == 1 && m_center.worked())
            return false;
        Step step{.region = regionAround(m_study, m_center.point, m_width)};
        const Evaluation best = m_runner.bestOf(m_runner.design(region, 0, points));
        const bool isNew = best.point != m_center.point;
        step.decision = isNew ? Message::tr("A step of 1 in a whole-number factor is better: moved there.")
                              : Message::tr("No step of 1 in a whole-number factor is better.");
        if (isNew)
            step.path = {m_center.point, best.point};
        moveTo(best);
        m_study.record(std::move(step));
        return isNew;
    }

    void moveTo(const Evaluation& evaluation) {
        m_center = evaluation;
        recommendIfWorked(m_study, evaluation);
    }

    /// The paper's first stopping rule.
    bool hasStalled() {
        m_losses.push_back(m_center.worked() ? m_study.criterion().loss(m_center.means()) : noData);
        const auto patience = static_cast<std::size_t>(m_options.whole("patience"));
        const double least = m_options.number("stopImprovement");
        return least > 0 && m_losses.size() > patience &&
               m_losses[m_losses.size() - 1 - patience] - m_losses.back() < least;
    }

    Study& m_study;
    const Options& m_options;
    TrialRunner m_runner;
    double m_width;
    double m_stopWidth;
    Evaluation m_center;
    std::set<Point> m_visited;
    std::vector<double> m_losses;
};

} // namespace

Method rsmMethod() {
    Method method{"rsm", Tr::tr("Response surface"),
                  Tr::tr("Fits a plane in a small region, follows its slope, and shrinks the region near the optimum. "
                         "For one smooth objective without simulated constraints.")};
    method.options = {
        {"centerReplicates", Tr::tr("Evaluations at the centre"),
         Tr::tr("Repeats at the centre of each region. They measure the noise, against which the fit is tested."), 3, 1,
         1000},
        {"pointReplicates", Tr::tr("Evaluations at each corner"), Tr::tr("Repeats at every other point of a design."),
         1, 1, 1000},
        replicationsOption(),
        halfWidthOption(0.4),
        stopWidthOption(0.01),
        {"stopImprovement", Tr::tr("Least improvement"),
         Tr::tr("The search also ends when several regions in a row improve the objective by less than this, in its "
                "own unit. 0 turns the rule off."),
         0, 0, 1e15, false},
        {"patience", Tr::tr("Regions to wait"), Tr::tr("Over how many regions the least improvement is measured."), 3,
         1, 1000},
    };
    method.commonRandomNumbers = false;
    const auto leastBudget = [](std::size_t factors, const Options& options) {
        // The design, and one step or the start where that is not its middle.
        const double corners = static_cast<double>(planeDesign(factors).size()) * options.number("pointReplicates");
        return (corners + options.number("centerReplicates") + 1) * options.number("replications");
    };
    return withShell(method, {.takesGoals = false, .followsConstraints = false, .leastBudget = leastBudget},
                     [](Study& study, const Options& options) { return Rsm(study, options).run(); });
}

} // namespace ridgeline
