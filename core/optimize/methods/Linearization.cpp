// Abspoel, Etman, Vervoort and Rooda: sequential linearization with integer factors and safety indices.

#include "core/optimize/Methods.h"
#include "core/optimize/Outcomes.h"
#include "core/optimize/methods/MethodShell.h"
#include "core/optimize/methods/Planes.h"
#include "core/optimize/methods/Programme.h"
#include "core/optimize/methods/Space.h"
#include "core/optimize/methods/TrialRunner.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

/// A real factor has no unit of its own to count move limits in, so it gets this share of its range.
constexpr double realUnit = 0.1;

std::size_t designSize(std::size_t factors, const Options& options) {
    return std::max<std::size_t>(options.whole("designPoints"), factors + 1);
}

/// For many factors the exchange algorithm takes minutes, and repeats of an orthogonal fraction come close to it.
Design optimalForPlane(std::size_t factors, std::size_t runs, Random& random) {
    Design fraction = fractionalFactorial(factors, 3);
    if (factors <= 30 || fraction.size() > runs)
        return dOptimal(factors, runs, Order::Linear, random);
    random.shuffle(fraction);
    Design design;
    for (std::size_t run = 0; run < runs; ++run)
        design.push_back(fraction[run % fraction.size()]);
    return design;
}

class Linearization {
public:
    Linearization(Study& study, const Options& options)
        : m_study(study), m_options(options), m_runner(study, 1, TrialRunner::Common::Nothing),
          m_safety(options.number("safety")), m_moveLimits(options.forEachFactor("moveLimit")),
          m_direction(study.dimension()) {}

    Ending run() {
        m_current = judge(allowed(m_study, m_study.start()));
        m_latest = m_current.sample;
        m_found.push_back(m_current.sample.point);
        recommendIfWorked(m_study, m_current.sample);
        m_study.record({.decision = isSafe(m_current)
                                        ? Message::tr("The start is feasible.")
                                        : Message::tr("The start is not safely feasible: slack relaxes the constraints "
                                                      "until a design is."),
                        .safetyIndices = m_current.indices});
        bool wasUnchanged = false;
        for (Box region = searchRegion(); !m_isOver && !openFactors(region).empty(); region = searchRegion()) {
            Step step{.region = region};
            const std::optional<double> change = iterate(region, step);
            m_study.record(std::move(step));
            if (!change)
                continue;
            const bool isUnchanged = isSafe(m_current) && std::abs(*change) <= m_safety;
            if (isUnchanged && wasUnchanged)
                return ended(
                    {StopReason::NoImprovement,
                     Message::tr("Two accepted designs in a row did not change the objective significantly.")});
            wasUnchanged = isUnchanged;
        }
        return ended({StopReason::Converged, Message::tr("The move limits have become too small for another step.")});
    }

private:
    struct Judged {
        Evaluation sample;
        std::vector<double> indices;
    };

    Judged judge(const Point& point) {
        Judged judged{m_runner.replicate(point, m_options.whole("replications"))};
        if (judged.sample.worked())
            for (const Limit& limit : m_study.criterion().limits())
                judged.indices.push_back(safetyIndex(limit, judged.sample.responses[limit.response]));
        return judged;
    }

    bool isSafe(const Judged& design) const {
        return design.sample.worked() && !overloadOf(m_study.criterion(), design.sample).isLikely() &&
               std::ranges::all_of(design.indices, [this](double index) { return index <= -m_safety; });
    }

    /// The constraints, each tightened by the margin that the noise in `sample` calls for (section 3.4.2).
    Sides tightenedFor(const Evaluation& sample) const {
        const Sides sides = sidesOf(m_study.criterion());
        Sides tightened = sides;
        for (std::size_t j = 0; j < sides.size() && sample.worked(); ++j)
            if (const Estimate& seen = sample.responses[sides[j].response]; seen.sd > 0)
                tighten(tightened[j], std::min(m_safety * seen.standardError(), roomOf(sides, j)));
        return tightened;
    }

    /// How far a design is from being safe. The paper compares the largest safety index, but that also falls where a
    /// worse design has more noise, as a fuller queue does.
    double shortfall(const Evaluation& sample) const {
        if (!sample.worked())
            return HUGE_VAL;
        double sum = overloadOf(m_study.criterion(), sample).excess();
        for (const GoalSide& side : tightenedFor(sample))
            sum += side.weight * std::max(0.0, side.excess(sample.responses[side.response].mean));
        return sum;
    }

    /// Eq. 2: the standard errors by which `next` is worse than the current design.
    double objectiveIndex(const Evaluation& next) const {
        const Criterion& criterion = m_study.criterion();
        double variance = 0;
        for (const Evaluation* sample : {&m_current.sample, &next}) {
            const auto losses = mapped(sample->replications,
                                       [&](const std::vector<double>& responses) { return criterion.loss(responses); });
            if (const Estimate loss = estimate(losses); loss.sd > 1e-12 * std::abs(loss.mean))
                variance += std::pow(loss.standardError(), 2);
        }
        const double before = criterion.loss(m_current.sample.means());
        const double change = criterion.loss(next.means()) - before;
        if (variance > 0)
            return change / std::sqrt(variance);
        return std::abs(change) <= 1e-13 * std::abs(before) ? 0 : change * HUGE_VAL;
    }

    bool isSpent(std::size_t factor) const {
        return m_study.isDiscrete(factor) ? m_moveLimits[factor] < 2
                                          : m_moveLimits[factor] * realUnit < m_options.number("stopWidth");
    }

    /// Section 3.2. With a direction the current design is a corner (method 1), without it the centre (method 2). A
    /// real factor whose move limit has become too small is held.
    Box searchRegion() const {
        const Box& bounds = m_study.bounds();
        const Point& here = m_current.sample.point;
        Box region{here, here};
        for (const std::size_t i : openFactors(bounds)) {
            const bool isDiscrete = m_study.isDiscrete(i);
            if (!isDiscrete && isSpent(i))
                continue;
            const double half = isDiscrete ? m_moveLimits[i] / 2 : m_moveLimits[i] * realUnit * bounds.halfWidth(i);
            // A discrete factor is measured in its levels.
            const Levels& levels = m_study.levels(i);
            const auto measured = [&](double value) { return isDiscrete ? std::round(levels.indexOf(value)) : value; };
            const double from = measured(here[i]), least = measured(bounds.lower[i]), most = measured(bounds.upper[i]);
            double lower = from + half * (m_direction[i] - 1);
            double upper = from + half * (m_direction[i] + 1);
            const double shift = std::max(0.0, least - lower) - std::max(0.0, upper - most);
            lower = std::max(least, std::min(from, lower + shift));
            upper = std::min(most, std::max(from, upper + shift));
            region.lower[i] = isDiscrete ? levels.at(std::floor(lower)) : lower;
            region.upper[i] = isDiscrete ? levels.at(std::ceil(upper)) : upper;
        }
        return region;
    }

    /// D-optimal for a plane. Mirroring keeps it so, and varies which corners get the spare runs.
    Design nextDesign(std::size_t factors) {
        if (m_design.empty() || m_design.front().size() != factors)
            m_design = optimalForPlane(factors, designSize(factors, m_options), m_study.random());
        for (std::size_t i = 0; i < factors; ++i)
            if (m_study.random().below(2) == 1)
                for (Point& point : m_design)
                    point[i] = -point[i];
        return m_design;
    }

    /// One subproblem. Where its solution is accepted, returns the objective's index.
    std::optional<double> iterate(const Box& region, Step& step) {
        const Point here = m_current.sample.point;
        const std::vector<Evaluation> runs =
            m_runner.design(region, 0, placed(nextDesign(openFactors(region).size()), region));
        const Metamodel model(m_study, region, runs, Order::Linear);
        step.surfaces = model.surfaces();
        if (model.isEmpty())
            return reject(step, Message::tr("The model fails all over the region: region centred."),
                          Message::tr("The model fails all over the region: move limits halved."));
        if (model.missingTerms() > 0)
            warnOfSingularFit(m_study);

        const Point point = allowed(m_study, Planes(m_study, model, here).optimum(tightenedFor(m_latest), region));
        step.path = {here, point};
        if (std::ranges::any_of(m_found,
                                [&](const Point& old) { return distanceIn(m_study.bounds(), old, point) < 1e-6; }))
            return reject(step, Message::tr("The planes lead to a design that was found before: region centred."),
                          Message::tr("The planes lead to a design that was found before: move limits halved."));

        const Judged next = judge(point);
        step.safetyIndices = next.indices;
        if (!next.sample.worked())
            return reject(step, Message::tr("The model fails at the new design: region centred."),
                          Message::tr("The model fails at the new design: move limits halved."));
        m_latest = next.sample;
        if (!isSafe(m_current)) {
            if (!isSafe(next) && !(shortfall(next.sample) < shortfall(m_current.sample)))
                return reject(step, Message::tr("The new design is no nearer to feasible: region centred."),
                              Message::tr("The new design is no nearer to feasible: move limits halved."));
            step.decision = isSafe(next) ? Message::tr("Accepted: the first design that is safely feasible.")
                                         : Message::tr("Accepted: not safely feasible yet, but nearer to it.");
            accept(next);
            return HUGE_VAL;
        }
        if (!isSafe(next))
            return reject(step, Message::tr("The new design is not safely feasible: region centred."),
                          Message::tr("The new design is not safely feasible: move limits halved."));
        const double change = objectiveIndex(next.sample);
        if (!(change <= m_safety))
            return reject(step, Message::tr("The new design has a worse objective: region centred."),
                          Message::tr("The new design has a worse objective: move limits halved."));
        step.decision = change < -m_safety ? Message::tr("Accepted: safely feasible, with a better objective.")
                                           : Message::tr("Accepted: safely feasible, with an objective as good.");
        accept(next);
        return change;
    }

    void accept(const Judged& next) {
        for (std::size_t i = 0; i < m_direction.size(); ++i) {
            const double move = next.sample.point[i] - m_current.sample.point[i];
            m_direction[i] = std::abs(move) <= 1e-9 * m_study.bounds().halfWidth(i) ? 0 : std::copysign(1, move);
        }
        m_current = next;
        m_found.push_back(next.sample.point);
        m_study.recommend(next.sample);
    }

    /// The paper leaves this open: after method 1 comes method 2, and after that half the move limits.
    std::nullopt_t reject(Step& step, const Message& centred, const Message& halved) {
        const bool hadDirection = std::ranges::any_of(m_direction, [](double sign) { return sign != 0; });
        step.decision = hadDirection ? centred : halved;
        std::ranges::fill(m_direction, 0);
        if (hadDirection)
            return std::nullopt;
        // Section 3.5: it stops after the centred step with move limits under 2, not before it.
        m_isOver = std::ranges::all_of(openFactors(m_study.bounds()), [this](std::size_t i) { return isSpent(i); });
        for (std::size_t i = 0; i < m_moveLimits.size(); ++i)
            m_moveLimits[i] /= isSpent(i) ? 1 : 2;
        return std::nullopt;
    }

    Ending ended(const Ending& ending) {
        if (m_current.sample.worked() && !isSafe(m_current))
            m_study.warn(Message::tr("No design was found that keeps to the constraints by the safety margin. The "
                                     "answer is the one that came nearest."));
        return ending;
    }

    Study& m_study;
    const Options& m_options;
    TrialRunner m_runner;
    double m_safety;
    Point m_moveLimits;
    /// The step with the smallest move limits has been taken.
    bool m_isOver = false;
    /// The signs of the last accepted move; all 0 under directional method 2.
    Point m_direction;
    Judged m_current;
    /// The last design that was replicated, accepted or not. Its noise stands for that of the next.
    Evaluation m_latest;
    /// The accepted designs. One that was rejected may have been unlucky, and can come up again.
    std::vector<Point> m_found;
    Design m_design;
};

} // namespace

Method linearizationMethod() {
    Method method{"linearization", Tr::tr("Sequential linearization"),
                  Tr::tr("Solves a series of linear problems in whole numbers, and accepts only designs that keep to "
                         "the constraints by a safety margin. For counts of machines or people under noisy limits.")};
    method.options = {
        {"designPoints", Tr::tr("Runs per design"),
         Tr::tr(
             "The runs from which each step fits its planes (N). It takes at least one more than there are factors."),
         0, 2, 2000, true, 4},
        {"replications", Tr::tr("Replications per candidate"),
         Tr::tr("How often each proposed design is simulated before it is judged (M)."), 15, 2},
        {"moveLimit",
         Tr::tr("Move limit"),
         Tr::tr(
             "The width of the first region: in steps of 1 for a whole-number factor, and in tenths of its range for "
             "any other. Give one for all factors, or one for each, as 4; 2; 8."),
         4,
         2,
         1e9,
         false,
         0,
         {},
         true},
        {"safety", Tr::tr("Safety margin"),
         Tr::tr("By how many standard errors a design must keep to each constraint. With 2, about one in forty designs "
                "that just violate it passes."),
         2, 0, 100, false},
        stopWidthOption(0.01),
    };
    // The safety indices and the planes' intercepts need independent errors.
    method.commonRandomNumbers = false;
    const auto leastBudget = [](std::size_t factors, const Options& options) {
        return static_cast<double>(designSize(factors, options)) + 2 * options.number("replications");
    };
    return withShell(method, {.takesGoals = false, .leastBudget = leastBudget},
                     [](Study& study, const Options& options) { return Linearization(study, options).run(); });
}

} // namespace ridgeline
