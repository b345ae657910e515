#include "core/optimize/solvers/NonlinearProgram.h"

#include <algorithm>
#include <cmath>
#include <exception>
#include <memory>
#include <nlopt.h>

namespace ridgeline {
namespace {

constexpr double constraintTolerance = 1e-10;
constexpr double differenceStep = 1e-6;
/// Stands for a value that is not finite, so that the solver backs away.
constexpr double prohibitive = 1e9;

class Slsqp {
public:
    Slsqp(const ProgramValues& values, const Box& box)
        : m_function(values), m_box(box),
          m_solver(nlopt_create(NLOPT_LD_SLSQP, static_cast<unsigned>(box.size())), nlopt_destroy) {}

    Point run(Point point) {
        moveTo(point.data(), false);
        nlopt_set_lower_bounds(m_solver.get(), m_box.lower.data());
        nlopt_set_upper_bounds(m_solver.get(), m_box.upper.data());
        nlopt_set_min_objective(m_solver.get(), objective, this);
        const std::vector<double> tolerances(m_values.size() - 1, constraintTolerance);
        if (!tolerances.empty())
            nlopt_add_inequality_mconstraint(m_solver.get(), static_cast<unsigned>(tolerances.size()), constraints,
                                             this, tolerances.data());
        nlopt_set_xtol_abs1(m_solver.get(), 1e-11);
        nlopt_set_maxeval(m_solver.get(), 200);
        // Its status is of no use: it reports round-off as a failure, and the best point is kept here.
        double reached = 0;
        nlopt_optimize(m_solver.get(), point.data(), &reached);
        if (m_thrown)
            std::rethrow_exception(m_thrown);
        return m_best;
    }

private:
    static double objective(unsigned /*size*/, const double* x, double* gradient, void* self) {
        double value = 0;
        static_cast<Slsqp*>(self)->answer(x, 0, 1, &value, gradient);
        return value;
    }

    static void constraints(unsigned count, double* values, unsigned /*size*/, const double* x, double* gradients,
                            void* self) {
        static_cast<Slsqp*>(self)->answer(x, 1, count, values, gradients);
    }

    /// No exception may cross NLopt's C code.
    void answer(const double* x, std::size_t first, std::size_t count, double* values, double* gradients) noexcept {
        try {
            moveTo(x, gradients != nullptr);
            std::copy_n(&m_values[first], count, values);
            if (gradients != nullptr)
                std::copy_n(&m_jacobian[first * m_box.size()], count * m_box.size(), gradients);
        } catch (...) {
            m_thrown = std::current_exception();
            nlopt_force_stop(m_solver.get());
        }
    }

    std::vector<double> valuesAt(const Point& point) const {
        std::vector<double> values = m_function(point);
        std::ranges::replace_if(values, [](double value) { return !std::isfinite(value); }, prohibitive);
        return values;
    }

    void moveTo(const double* x, bool withJacobian) {
        Point point(x, x + m_box.size());
        if (std::ranges::any_of(point, [](double value) { return std::isnan(value); }))
            point = m_best;
        point = m_box.clamped(point);
        if (point != m_point) {
            m_point = point;
            m_values = valuesAt(point);
            m_jacobian.clear();
            keepIfBest();
        }
        if (withJacobian && m_jacobian.empty())
            differentiate();
    }

    void keepIfBest() {
        double violation = 0;
        for (std::size_t row = 1; row < m_values.size(); ++row)
            violation += std::max(0.0, m_values[row] - constraintTolerance);
        const std::pair merit(violation, m_values[0]);
        if (m_best.empty() || merit < m_bestMerit) {
            m_best = m_point;
            m_bestMerit = merit;
        }
    }

    void differentiate() {
        m_jacobian.assign(m_values.size() * m_box.size(), 0);
        for (std::size_t i = 0; i < m_box.size(); ++i) {
            Point below = m_point;
            Point above = m_point;
            below[i] = std::max(m_box.lower[i], below[i] - differenceStep);
            above[i] = std::min(m_box.upper[i], above[i] + differenceStep);
            if (below[i] == above[i])
                continue;
            const std::vector<double> low = valuesAt(below);
            const std::vector<double> high = valuesAt(above);
            for (std::size_t row = 0; row < m_values.size(); ++row)
                m_jacobian[row * m_box.size() + i] = (high[row] - low[row]) / (above[i] - below[i]);
        }
    }

    const ProgramValues& m_function;
    const Box& m_box;
    std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> m_solver;
    Point m_point, m_best;
    std::vector<double> m_values, m_jacobian;
    std::pair<double, double> m_bestMerit;
    std::exception_ptr m_thrown;
};

} // namespace

Point minimizeLocally(const ProgramValues& values, const Box& box, const Point& start) {
    return start.empty() ? start : Slsqp(values, box).run(box.clamped(start));
}

} // namespace ridgeline
