#include "core/optimize/auto/LocalSearch.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <nlopt.h>

namespace ridgeline::automatic {
namespace {

/// Moves the real factors by sequential quadratic programming, and keeps the best design that it passes.
///
/// The loss of goals has a kink at each goal. So a goal that is met, or nearly, becomes a constraint, and the others
/// count linearly up to their bound.
class RealSearch {
public:
    RealSearch(const DesignSpace& space, std::span<const std::size_t> factors, const MeritFunction& meritAt,
               ScoredDesign& best)
        : m_space(space), m_factors(factors), m_meritAt(meritAt), m_best(best), m_start(best.merit),
          m_shares(space.sharesOf(best.point)) {}

    void run(int steps) {
        const auto count = static_cast<unsigned>(m_factors.size());
        Vector x = mapped(m_factors, [&](std::size_t i) { return m_shares[i]; });
        m_scale = lossScale(x);
        const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> solver(nlopt_create(NLOPT_LD_SLSQP, count),
                                                                            nlopt_destroy);
        nlopt_set_lower_bounds1(solver.get(), 0);
        nlopt_set_upper_bounds1(solver.get(), 1);
        nlopt_set_min_objective(solver.get(), objective, this);
        for (std::size_t i = 0; i < m_start.excesses.size() + m_start.goalExcesses.size() && !m_isRescuing; ++i)
            if (m_space.startsEquality(i))
                m_equalities.rows.push_back(1 + i++);
            else
                m_inequalities.rows.push_back(1 + i);
        nlopt_add_inequality_mconstraint(solver.get(), m_inequalities.count(), constraints, &m_inequalities, nullptr);
        nlopt_add_equality_mconstraint(solver.get(), m_equalities.count(), constraints, &m_equalities, nullptr);
        nlopt_set_xtol_abs1(solver.get(), 1e-6);
        nlopt_set_maxeval(solver.get(), steps);
        double loss = 0;
        nlopt_optimize(solver.get(), x.data(), &loss);
        if (m_equalities.rows.empty())
            return approach(m_at);
        // The solver meets an equality only to the precision of its slopes.
        if (!m_at.empty())
            offer(m_at);
        ScoredDesign exact{m_space.repaired(m_at.empty() ? m_best.point : m_last.point)};
        exact.merit = m_meritAt(exact.point);
        m_best = std::min(m_best, exact);
    }

    /// Minimizes the violation alone.
    void rescue(int steps) {
        m_isRescuing = true;
        run(steps);
    }

private:
    /// Constraints of one kind, as rows of `valuesAt`.
    struct Sides {
        RealSearch* search;
        std::vector<std::size_t> rows;

        unsigned count() const { return static_cast<unsigned>(rows.size()); }
    };

    /// Aimed at, so that a solution at a bound lies inside it.
    static constexpr double slack = 1e-7;
    static constexpr double probe = 0x1p-21;

    const Merit& offer(const Vector& x) {
        for (std::size_t k = 0; k < x.size(); ++k)
            m_shares[m_factors[k]] = x[k];
        m_last.point = m_space.pointAt(m_shares);
        m_last.merit = m_meritAt(m_last.point);
        if (m_last < m_best)
            m_best = m_last;
        return m_last.merit;
    }

    /// The loss, and then each constraint.
    Vector valuesAt(const Vector& x) {
        const Merit& merit = offer(x);
        Vector values{m_isRescuing ? merit.violation : merit.goalExcesses.empty() ? merit.loss - m_start.loss : 0};
        for (std::size_t i = 0; i < merit.excesses.size(); ++i)
            values.push_back(merit.excesses[i] + (m_space.startsEquality(i) ? 0 : slack));
        for (std::size_t i = 0; i < merit.goalExcesses.size(); ++i) {
            const bool isMet = m_start.goalExcesses[i] < 10 * slack;
            values.push_back(isMet ? merit.goalExcesses[i] : -merit.goalExcesses[i]);
            if (!isMet && !m_isRescuing)
                values[0] += merit.goalWeights[i] * merit.goalExcesses[i];
        }
        values[0] /= m_scale;
        for (double& value : values)
            value = std::isfinite(value) ? value : 1e6;
        return values;
    }

    /// The solver starts out as if the curvature were 1.
    double lossScale(const Vector& x) {
        constexpr double step = 0.05;
        const double here = valuesAt(x)[0];
        double sum = 0;
        for (std::size_t k = 0; k < x.size(); ++k) {
            Vector moved = x;
            moved[k] += x[k] > 0.5 ? -step : step;
            sum += std::abs(valuesAt(moved)[0] - here);
        }
        return sum > 0 ? sum / static_cast<double>(x.size()) / (4 * step * step) : 1;
    }

    void moveTo(std::span<const double> x, bool withSlopes) {
        if (!std::ranges::equal(x, m_at)) {
            m_at.assign(x.begin(), x.end());
            m_values = valuesAt(m_at);
            m_slopes.clear();
        }
        if (!withSlopes || !m_slopes.empty())
            return;
        m_slopes.resize(m_values.size() * x.size());
        for (std::size_t k = 0; k < x.size(); ++k) {
            Vector moved = m_at;
            const double step = x[k] > 0.5 ? -probe : probe;
            moved[k] += step;
            const Vector values = valuesAt(moved);
            for (std::size_t i = 0; i < values.size(); ++i)
                m_slopes[i * x.size() + k] = (values[i] - m_values[i]) / step;
        }
    }

    /// The solver may end just outside a curved constraint. Bisection keeps most of its gain.
    void approach(Vector outside) {
        if (outside.empty() || !m_best.merit.isFeasible() || offer(outside).isFeasible())
            return;
        const Vector shares = m_space.sharesOf(m_best.point);
        Vector inside = mapped(m_factors, [&](std::size_t i) { return shares[i]; }), middle(outside.size());
        for (int round = 0; round < 8; ++round) {
            std::ranges::transform(inside, outside, middle.begin(), [](double a, double b) { return (a + b) / 2; });
            (offer(middle).isFeasible() ? inside : outside) = middle;
        }
    }

    static double objective(unsigned count, const double* x, double* slopes, void* self) {
        auto& search = *static_cast<RealSearch*>(self);
        search.moveTo({x, count}, slopes != nullptr);
        if (slopes)
            std::copy_n(search.m_slopes.begin(), count, slopes);
        return search.m_values[0];
    }

    static void constraints(unsigned, double* values, unsigned count, const double* x, double* slopes, void* self) {
        const auto& [search, rows] = *static_cast<Sides*>(self);
        search->moveTo({x, count}, slopes != nullptr);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            values[i] = search->m_values[rows[i]];
            if (slopes)
                std::copy_n(search->m_slopes.data() + rows[i] * count, count, slopes + i * count);
        }
    }

    const DesignSpace& m_space;
    std::span<const std::size_t> m_factors;
    Sides m_equalities{this}, m_inequalities{this};
    const MeritFunction& m_meritAt;
    ScoredDesign& m_best;
    ScoredDesign m_last;
    Merit m_start;
    Vector m_shares;
    double m_scale = 1;
    bool m_isRescuing = false;
    Vector m_at, m_values, m_slopes;
};

/// Many factors are moved in random groups.
void moveReals(const DesignSpace& space, const MeritFunction& meritAt, ScoredDesign& best, int steps) {

    if (space.reals().empty() || !std::isfinite(best.merit.loss))
        return;
    std::vector<std::size_t> factors = space.reals();
    const std::size_t groups = (factors.size() + tuning::realsAtOnce - 1) / tuning::realsAtOnce;
    for (std::size_t i = factors.size(); i > 1 && groups > 1; --i)
        std::swap(factors[i - 1], factors[space.study().random().below(i)]);
    for (std::size_t group = 0; group < groups; ++group) {
        const std::size_t first = group * factors.size() / groups;
        const auto moved = std::span(factors).subspan(first, (group + 1) * factors.size() / groups - first);
        for (std::size_t round = 0; round <= best.merit.goalExcesses.size(); ++round) {
            space.study().checkStop();
            const Merit before = best.merit;
            RealSearch(space, moved, meritAt, best).run(steps);
            if (!best.merit.isFeasible())
                RealSearch(space, moved, meritAt, best).rescue(steps);
            if (!(best.merit < before))
                break;
        }
    }
}

/// Each step takes the best move, and then every other one that was good and still is. Whether it found a better
/// design.
bool moveDiscretes(const Scoring& scoring, const MeritFunction& meritAt, ScoredDesign& best, int steps) {
    const DesignSpace& space = scoring.surfaces().space();
    const Point start = best.point;
    const auto better = [&](const LatticeMove& move) -> std::optional<ScoredDesign> {
        std::optional<Point> point = space.moved(best.point, move);
        if (point && scoring.mayBeat(*point, best.merit))
            if (Merit merit = meritAt(*point); merit < best.merit)
                return ScoredDesign{*std::move(point), std::move(merit)};
        return std::nullopt;
    };
    // With many factors one step makes many moves.
    steps = std::max(2, static_cast<int>(steps * space.effort() * space.effort()));
    for (int step = 0; step < steps; ++step) {
        std::vector<std::tuple<double, double, const LatticeMove*>> good;
        for (const LatticeMove& move : space.moves())
            if (const auto design = better(move))
                good.emplace_back(design->merit.violation, design->merit.loss, &move);
        if (good.empty())
            break;
        std::ranges::sort(good);
        for (const auto& [violation, loss, move] : good)
            if (auto design = better(*move))
                best = *std::move(design);
        space.study().checkStop();
    }
    return best.point != start;
}

} // namespace

ScoredDesign locallyBest(const Scoring& scoring, const MeritFunction& meritAt, const Point& start, int steps) {
    const DesignSpace& space = scoring.surfaces().space();
    space.study().checkStop();
    ScoredDesign best{start, meritAt(start)};
    for (int round = 0; round < 3; ++round) {
        moveReals(space, meritAt, best, steps);
        if (!moveDiscretes(scoring, meritAt, best, steps / 3) || space.reals().empty())
            break;
    }
    return best;
}

ScoredDesign bestOf(const Scoring& scoring, const std::vector<Point>& designs) {
    std::optional<ScoredDesign> best;
    for (const Point& design : designs)
        if (Merit merit = scoring.meritAt(design); !best || merit < best->merit)
            best = {design, std::move(merit)};
    return *std::move(best);
}

ScoredDesign locallyBest(const Scoring& scoring, const Point& start) {
    return locallyBest(scoring, [&](const Point& point) { return scoring.meritAt(point); }, start, tuning::searchSteps);
}

} // namespace ridgeline::automatic
