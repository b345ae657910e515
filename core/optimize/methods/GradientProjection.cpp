// Biles's strategies for several responses: a sequence of first-order experiments.

#include "core/optimize/Methods.h"
#include "core/optimize/methods/MethodShell.h"
#include "core/optimize/methods/Planes.h"
#include "core/optimize/methods/QuadraticPhase.h"
#include "core/optimize/methods/Space.h"
#include "core/stats/Designs.h"

#include <algorithm>

namespace ridgeline {
namespace {

Design firstOrderDesign(std::size_t factors, const Options& options) {
    return options.choice("design") == "simplex" ? simplexDesign(factors) : fractionalFactorial(factors, 4);
}

class GradientProjection {
public:
    /// The designs are tested for lack of fit, so only the line searches get common numbers.
    GradientProjection(Study& study, const Options& options)
        : m_study(study), m_options(options),
          m_runner(study, options.whole("replications"), TrialRunner::Common::Trials),
          m_factors(openFactors(study.bounds()).size()), m_design(firstOrderDesign(m_factors, options)),
          m_width(options.number("halfWidth")), m_center{m_runner.placeFor(study.start())} {}

    Ending run() {
        const bool canTest = m_factors <= mostQuadraticFactors;
        const std::size_t reserve = canTest ? m_runner.budget() * 2 / 5 : 0;
        for (int stalls = 0;;) {
            const Box region = regionAround(m_study, m_center.point, m_width);
            const std::vector<Evaluation> runs =
                m_runner.design(region, centerRunsFor(m_factors), placed(m_design, region));
            const Metamodel planes(m_study, region, runs, Order::Linear);
            Step step{.region = region, .surfaces = planes.surfaces()};
            const bool hasMoved = advance(planes, runs, step);

            // Planes that fit and still lead nowhere are lost in noise, and a smaller region would make that worse.
            stalls = hasMoved ? 0 : stalls + 1;
            const bool isLostInNoise =
                m_runner.hasNoise() && planes.isAdequate() && !planes.sharesNumbers() && !planes.isEmpty();
            const bool isDone = !hasMoved && (isLostInNoise ? stalls > 1 : m_width / 2 < m_options.number("stopWidth"));
            if (!hasMoved)
                step.decision =
                    isDone          ? Message::tr("No step along the planes was better: the first-order search ends.")
                    : isLostInNoise ? Message::tr("The planes fit, but no step along them was better: measured again.")
                                    : Message::tr("No step along the planes was better: region halved.");
            m_study.record(std::move(step));
            if (isDone && !canTest)
                return {StopReason::Converged, Message::tr("No step along the planes is better.")};
            if (isDone || (canTest && (m_doubts > 2 || m_runner.remaining() < reserve + runs.size())))
                return test(region, hasMoved);
            if (!hasMoved && !isLostInNoise)
                m_width /= 2;
        }
    }

private:
    /// Moves the centre along the path that the planes propose, and says so in `step`. Returns whether it moved.
    bool advance(const Metamodel& model, const std::vector<Evaluation>& runs, Step& step) {
        const Evaluation replicated = mergedAt(runs, m_center.point);
        const bool needsOwnTrial = !replicated.worked() || (m_runner.hasCommonNumbers() && !m_runner.isExact());
        moveTo(needsOwnTrial ? m_runner.trial(m_center.point, Role::Center) : replicated);
        if (model.isEmpty())
            return false;
        if (!m_center.worked()) {
            moveTo(m_runner.bestOf(runs));
            step.decision = Message::tr("The model fails at the centre: moved to the best corner.");
            return true;
        }
        if (model.missingTerms() > 0)
            warnOfSingularFit(m_study);

        const Planes planes(m_study, model, m_center.point);
        const Criterion& criterion = m_study.criterion();
        const bool isGoals = criterion.kind() == ObjectiveKind::Goals;
        const bool wasFeasible = isFeasible();
        const Point origin = m_center.point;
        step.path = {origin};
        // The planes are not to be trusted with a way back to the feasible side that leaves their region.
        const std::optional<Point> restored = planes.descent(sidesOf(criterion), 0);
        const bool isNear = restored && distanceIn(model.region(), *restored, origin) < 1;
        m_doubts += isNear && !wasFeasible && m_runner.hasNoise() ? 1 : 0;
        searchPath(planes, model.region(), isGoals || !isNear, step.path);
        if (m_center.point == origin)
            return false;

        const auto isMet = [&](const GoalSide& side) {
            return planes.excess(side, m_center.point) > -1e-3 * std::abs(planes.excess(side, origin));
        };
        if (!wasFeasible)
            step.decision = Message::tr("The centre violates a constraint: moved towards the feasible side.");
        else if (isGoals)
            step.decision = Message::tr("Moved to the solution of the linear goal programme within the move limits.");
        else if (std::ranges::any_of(sidesOf(criterion), isMet))
            step.decision = Message::tr("Followed the gradient, and its projection along an active constraint.");
        else
            step.decision = Message::tr("Followed the gradient for as long as the objective improved.");
        return true;
    }

    bool isFeasible() const { return m_study.criterion().rank(m_center.means()).isFeasible(); }

    /// Doubles the step for as long as that improves. From an infeasible centre any feasible design would count as
    /// better, however poor, so the search takes the first and goes no further.
    void searchPath(const Planes& planes, const Box& region, bool byProgramme, std::vector<Point>& path) {
        const Point origin = m_center.point;
        Sides sides = sidesOf(m_study.criterion());
        const auto propose = [&](double length) {
            if (!byProgramme)
                if (const std::optional<Point> point = planes.descent(sides, length))
                    return *point;
            return planes.optimum(sides, regionAround(m_study, origin, length * m_width));
        };
        const bool restores = !isFeasible();
        constexpr int mostDoublings = 8;
        for (int doublings = 0; doublings <= mostDoublings && m_runner.remaining() > 0; ++doublings) {
            const double length = 1 << doublings;
            const Point point = propose(length);
            // Against a constraint little of the step is left: wait for a longer one, unless none comes.
            if (distanceIn(region, point, m_center.point) < (restores ? 1e-6 : doublings < mostDoublings ? 0.45 : 0.02))
                continue;
            Evaluation trial = m_runner.trial(point, Role::LineSearch);
            path.push_back(trial.point);
            // Rosen's correction: a curved constraint falls away from its plane, and the trial is brought back.
            for (int corrections = 0; corrections < 2 && m_runner.remaining() > 0; ++corrections) {
                if (m_runner.isBetter(trial, m_center) || !tightenWhereMissed(sides, planes, trial))
                    break;
                trial = m_runner.trial(propose(length), Role::LineSearch);
                path.push_back(trial.point);
            }
            if (!m_runner.isBetter(trial, m_center))
                return;
            moveTo(trial);
            if (restores && isFeasible())
                return;
        }
    }

    bool tightenWhereMissed(Sides& sides, const Planes& planes, const Evaluation& trial) const {
        if (!trial.worked())
            return false;
        const Sides wanted = sidesOf(m_study.criterion());
        Sides aimed = wanted;
        bool hasMissed = false;
        for (std::size_t j = 0; j < wanted.size(); ++j) {
            const double miss = wanted[j].excess(trial.responses[wanted[j].response].mean);
            hasMissed |= miss > 0 && planes.excess(sides[j], trial.point) < miss / 100;
            const double margin = std::min(std::max(0.0, miss) / 4, roomOf(wanted, j));
            tighten(aimed[j], miss - planes.excess(wanted[j], trial.point) + margin);
        }
        if (hasMissed)
            sides = aimed;
        return hasMissed;
    }

    /// Completes a second-order design around the answer: the last design, unless the centre has left it.
    Ending test(Box region, bool hasMoved) {
        const Design design =
            m_options.choice("design") == "simplex" ? biradialDesign(m_factors) : centralComposite(m_factors, 1);
        Design more = design;
        std::size_t centerRuns = 0;
        if (hasMoved) {
            region = regionAround(m_study, m_center.point, m_width);
            centerRuns = centerRunsFor(m_factors);
        } else {
            std::erase_if(more, [this](const Point& point) { return std::ranges::count(m_design, point) > 0; });
        }
        if (m_runner.remaining() <= more.size() + centerRuns)
            return Ending::byBudget();
        m_runner.design(region, centerRuns, placed(more, region));
        m_study.record({Message::tr("Completed a second-order design, to test the answer."), region});
        return refine(m_runner, design, region, m_width, m_options.number("stopWidth") / 5, m_center.point);
    }

    void moveTo(const Evaluation& evaluation) {
        m_center = evaluation;
        recommendIfWorked(m_study, evaluation);
    }

    Study& m_study;
    const Options& m_options;
    TrialRunner m_runner;
    std::size_t m_factors;
    Design m_design;
    double m_width;
    Evaluation m_center;
    /// How often noise put the centre just past a constraint. Planes from one design cannot settle that.
    int m_doubts = 0;
};

} // namespace

Method gradientProjectionMethod() {
    Method method{"gradient-projection", Tr::tr("Gradient projection"),
                  Tr::tr("Measures the slope of each response with few runs, and follows the objective's slope along "
                         "the constraints. For many factors, constraints and goals, from a good start.")};
    method.options = {
        {.name = "design",
         .label = Tr::tr("Design"),
         .help = Tr::tr("The pattern of runs that measures the slopes. A simplex needs the fewest runs; a factorial "
                        "design is less misled by curvature."),
         .choices = {"simplex", "factorial"}},
        replicationsOption(),
        halfWidthOption(0.2),
        stopWidthOption(0.05),
    };
    const auto leastBudget = [](std::size_t factors, const Options& options) {
        // The design, a trial at its centre, and one step.
        const std::size_t runs = firstOrderDesign(factors, options).size() + centerRunsFor(factors) + 2;
        return static_cast<double>(runs) * options.number("replications");
    };
    return withShell(method, {.leastBudget = leastBudget},
                     [](Study& study, const Options& options) { return GradientProjection(study, options).run(); });
}

} // namespace ridgeline
