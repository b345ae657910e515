#include "core/plot/RunTrace.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace ridgeline {
namespace {

bool haveSameBest(const Step& a, const Step& b) {
    return a.best && b.best &&
           std::ranges::equal(a.best->responses, b.best->responses,
                              [](const Estimate& x, const Estimate& y) { return x.mean == y.mean && x.n == y.n; });
}

} // namespace

RunTrace::RunTrace(const Run& run, int response)
    : m_response(response), m_criterion(run.project), m_factors(run.project.factors.size()) {
    update(run);
}

void RunTrace::update(const Run& run) {
    for (std::size_t i = m_values.size(); i < run.evaluations.size(); ++i) {
        const Evaluation& evaluation = run.evaluations[i];
        const std::vector<double> responses = evaluation.means();
        const bool isViolated =
            evaluation.worked() && std::ranges::any_of(m_criterion.limits(), [&](const Limit& limit) {
                return limit.shortfall(responses[limit.response]) > 0;
            });
        m_values.push_back(evaluation.worked() ? valueOf(responses) : noData);
        m_standings.push_back(!evaluation.worked() ? Standing::Failed
                              : isViolated         ? Standing::Infeasible
                                                   : Standing::Feasible);
        m_roles.push_back(evaluation.role);
        m_spent.push_back((i == 0 ? 0 : m_spent.back()) + evaluation.cost());
        for (std::size_t factor = 0; factor < m_factors.size(); ++factor)
            m_factors[factor].push_back(evaluation.point[factor]);
    }
    for (std::size_t i = m_bestValues.size(); i < run.steps.size(); ++i) {
        const Step& step = run.steps[i];
        // Student's quantile is slow, and most steps keep the best design.
        const bool isKept = i > 0 && haveSameBest(step, run.steps[i - 1]);
        m_bestValues.push_back(isKept      ? m_bestValues.back()
                               : step.best ? valueOf(means(step.best->responses))
                                           : noData);
        m_bestHalfWidths.push_back(isKept      ? m_bestHalfWidths.back()
                                   : step.best ? halfWidthOf(step.best->responses)
                                               : noData);
    }
}

double RunTrace::valueOf(const std::vector<double>& responses) const {
    if (responses.empty())
        return noData;
    return m_response == Surface::score ? m_criterion.score(responses)
                                        : responses[static_cast<std::size_t>(m_response)];
}

double RunTrace::halfWidthOf(const std::vector<Estimate>& responses) const {
    if (responses.empty())
        return noData;
    if (m_response != Surface::score)
        return responses[static_cast<std::size_t>(m_response)].halfWidth();
    const std::set used(m_criterion.objectiveResponses().begin(), m_criterion.objectiveResponses().end());

    std::vector<double> moved = means(responses);
    double sum = 0;
    for (const std::size_t i : used) {
        const double halfWidth = responses[i].halfWidth();
        if (std::isnan(halfWidth))
            return noData;
        moved[i] = responses[i].mean + halfWidth;
        const double above = valueOf(moved);
        moved[i] = responses[i].mean - halfWidth;
        sum += std::abs(above - valueOf(moved)) / 2;
        moved[i] = responses[i].mean;
    }
    return sum;
}

} // namespace ridgeline
