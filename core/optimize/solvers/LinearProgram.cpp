#include "core/optimize/solvers/LinearProgram.h"

#include <algorithm>
#include <cmath>
#include <glpk.h>
#include <numeric>

namespace ridgeline {
namespace {

/// Branch and bound settles for its best solution here. A count, unlike a time limit, gives the same run everywhere.
constexpr int mostNodes = 5000;

bool isFinite(const std::vector<double>& numbers) {
    return std::ranges::all_of(numbers, [](double number) { return std::isfinite(number); });
}

/// GLPK ends the process on bad data.
bool isWellFormed(const LinearProgram& program) {
    return !program.variables.empty() && std::ranges::all_of(program.objectives, isFinite) &&
           std::ranges::all_of(
               program.rows, [](const auto& row) { return isFinite(row.coefficients) && std::isfinite(row.bound); }) &&
           std::ranges::all_of(program.variables, [](const auto& variable) {
               return std::isfinite(variable.lower) && variable.lower <= variable.upper;
           });
}

/// GLPK's tolerances are absolute.
std::vector<double> withLargestOne(std::vector<double> coefficients) {
    const double largest = largestSize(coefficients);
    for (double& coefficient : coefficients)
        coefficient = largest > 0 ? coefficient / largest : 0;
    return coefficients;
}

void limitNodes(glp_tree* tree, void* /*info*/) {
    int nodes = 0;
    glp_ios_tree_size(tree, nullptr, nullptr, &nodes);
    if (nodes > mostNodes)
        glp_ios_terminate(tree);
}

class Glpk {
public:
    explicit Glpk(const std::vector<LinearProgram::Variable>& variables)
        : m_problem(glp_create_prob()), m_columns(static_cast<int>(variables.size())) {
        glp_term_out(GLP_OFF);
        glp_add_cols(m_problem, m_columns);
        for (int column = 1; column <= m_columns; ++column) {
            const auto& [lower, upper, isWhole] = variables[column - 1];
            glp_set_col_bnds(m_problem, column,
                             std::isinf(upper) ? GLP_LO
                             : lower == upper  ? GLP_FX
                                               : GLP_DB,
                             lower, upper);
            glp_set_col_kind(m_problem, column, isWhole ? GLP_IV : GLP_CV);
        }
    }
    Glpk(const Glpk&) = delete;
    Glpk& operator=(const Glpk&) = delete;
    /// Frees the problem, and this thread's environment, which would outlive the thread.
    ~Glpk() { glp_free_env(); }

    void add(const LinearProgram::Row& row) {
        // GLPK counts from 1.
        std::vector<int> columns(m_columns + 1);
        std::iota(columns.begin(), columns.end(), 0);
        std::vector<double> values(m_columns + 1);
        std::ranges::transform(row.coefficients, values.begin() + 1,
                               [](double value) { return std::abs(value) < 1e-12 ? 0 : value; });
        const int index = glp_add_rows(m_problem, 1);
        glp_set_row_bnds(m_problem, index, GLP_UP, 0, row.bound);
        glp_set_mat_row(m_problem, index, m_columns, columns.data(), values.data());
    }

    std::optional<Point> minimize(const std::vector<double>& objective) {
        for (int column = 1; column <= m_columns; ++column)
            glp_set_obj_coef(m_problem, column, objective[column - 1]);
        glp_smcp simplex;
        glp_init_smcp(&simplex);
        simplex.it_lim = 100'000;
        if (glp_simplex(m_problem, &simplex) != 0 || glp_get_status(m_problem) != GLP_OPT)
            return {};
        glp_iocp branching;
        glp_init_iocp(&branching);
        branching.cb_func = limitNodes;
        glp_intopt(m_problem, &branching);
        if (const int status = glp_mip_status(m_problem); status != GLP_OPT && status != GLP_FEAS)
            return {};
        Point solution;
        for (int column = 1; column <= m_columns; ++column)
            solution.push_back(glp_mip_col_val(m_problem, column));
        return solution;
    }

private:
    glp_prob* m_problem;
    int m_columns;
};

} // namespace

std::optional<Point> solve(const LinearProgram& program) {
    if (!isWellFormed(program))
        return {};
    Glpk solver(program.variables);
    for (const LinearProgram::Row& row : program.rows)
        solver.add(row);
    std::optional<Point> solution;
    for (const std::vector<double>& level : program.objectives) {
        const std::vector<double> objective = withLargestOne(level);
        std::optional<Point> next = solver.minimize(objective);
        if (!next)
            break;
        solution = std::move(next);
        solver.add({objective, innerProduct(objective, *solution)});
    }
    return solution;
}

} // namespace ridgeline
