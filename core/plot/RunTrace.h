#pragma once

#include "core/optimize/Criterion.h"
#include "core/optimize/Run.h"

namespace ridgeline {

/// How an evaluation came out.
enum class Standing : char { Feasible, Infeasible, Failed };

/// The numbers that plots need of a run, in flat columns. An update costs only what the run has gained.
class RunTrace {
public:
    /// `response` is an index, or Surface::score.
    RunTrace(const Run& run, int response);
    /// `run` is the same run, perhaps with more in it.
    void update(const Run& run);

    int response() const { return m_response; }
    const Criterion& criterion() const { return m_criterion; }
    double valueOf(const std::vector<double>& responses) const;
    /// Of the 95% interval. For a score of several responses it adds up what each one's interval can move it by,
    /// which holds however they are correlated.
    double halfWidthOf(const std::vector<Estimate>& responses) const;

    /// For each evaluation.
    const std::vector<double>& values() const { return m_values; }
    const std::vector<double>& factor(std::size_t index) const { return m_factors[index]; }
    const std::vector<Standing>& standings() const { return m_standings; }
    const std::vector<Role>& roles() const { return m_roles; }
    /// The replications up to and with it.
    const std::vector<double>& spent() const { return m_spent; }

    /// For each step, its best design.
    const std::vector<double>& bestValues() const { return m_bestValues; }
    const std::vector<double>& bestHalfWidths() const { return m_bestHalfWidths; }

private:
    int m_response;
    Criterion m_criterion;
    std::vector<double> m_values, m_spent, m_bestValues, m_bestHalfWidths;
    std::vector<std::vector<double>> m_factors;
    std::vector<Standing> m_standings;
    std::vector<Role> m_roles;
};

} // namespace ridgeline
