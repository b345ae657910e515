#include "core/optimize/auto/Scoring.h"

#include <algorithm>
#include <cmath>

namespace ridgeline::automatic {

Scoring::Scoring(const ResponseSurfaces& surfaces) : m_surfaces(&surfaces), m_criterion(&surfaces.space().criterion()) {
    // A level of goals outweighs the next by so much that they are not traded, whatever their units.
    constexpr double precedence = 1e4;
    const auto& goals = m_criterion->goals();
    Vector typical(m_criterion->levelCount());
    for (const GoalSide& goal : goals) {
        Vector distances;
        for (const Evaluation& evaluation : surfaces.space().study().evaluations())
            if (evaluation.worked() && distances.size() < 20)
                distances.push_back(std::abs(goal.excess(evaluation.responses[goal.response].mean)));
        const double median = kriging::medianOf(distances);
        typical[goal.level] += goal.weight * (median > 0 ? median : goal.scale());
    }
    for (const GoalSide& goal : goals)
        m_goalWeights.push_back(
            typical[goal.level] > 0 ? goal.weight / typical[goal.level] / std::pow(precedence, goal.level) : 0);
}

Scoring Scoring::toward(Vector origin, Vector direction) const {
    Scoring scoring = *this;
    scoring.m_origin = std::move(origin);
    scoring.m_direction = std::move(direction);
    return scoring;
}

Scoring Scoring::withSafety(double safety) const {
    Scoring scoring = *this;
    scoring.m_safety = safety;
    return scoring;
}

Scoring Scoring::withCaution(double caution) const {
    Scoring scoring = *this;
    scoring.m_caution = caution;
    return scoring;
}

/// A rounded maximum, which unlike a weighted sum also reaches the hollow parts of a front. The small sum keeps a
/// response from being much worse for a gain in another that may be only noise.
double Scoring::paretoLoss(const Vector& levels) const {
    constexpr double sharpness = 60;
    Vector distances;
    for (std::size_t i = 0; i < levels.size(); ++i)
        distances.push_back((levels[i] - m_origin[i]) / m_direction[i]);
    const double largest = std::ranges::max(distances);
    double sum = 0, shares = 0;
    for (const double distance : distances) {
        sum += distance;
        shares += std::exp(sharpness * (distance - largest));
    }
    return largest + std::log(shares) / sharpness + (m_surfaces->isExact() ? 0.005 : 0.05) * sum;
}

double Scoring::loss(const Vector& responses) const {
    const auto& goals = m_criterion->goals();
    if (goals.empty())
        return m_origin.empty() ? m_criterion->levels(responses)[0] : paretoLoss(m_criterion->levels(responses));
    double sum = 0;
    for (std::size_t i = 0; i < goals.size(); ++i)
        sum += m_goalWeights[i] * goals[i].shortfall(responses[goals[i].response]);
    return sum;
}

Merit Scoring::merit(const std::vector<Prediction>& responses, double failureExcess) const {
    const auto excessOver = [&](const Limit& limit, double safety) {
        const Prediction& response = responses[limit.response];
        return (limit.excess(response.mean) + safety * response.standardError) / limit.scale();
    };
    Merit merit;
    for (const Limit& limit : m_criterion->limits())
        merit.excesses.push_back(excessOver(limit, m_safety));
    if (m_surfaces->hasFailures())
        merit.excesses.push_back(failureExcess);
    for (const double excess : merit.excesses)
        merit.violation += std::max(excess, 0.0);

    const auto& goals = m_criterion->goals();
    for (std::size_t i = 0; i < goals.size(); ++i) {
        const bool isTarget = std::ranges::any_of(goals, [&](const GoalSide& other) {
            return other.response == goals[i].response && other.bound == goals[i].bound && other.sign != goals[i].sign;
        });
        merit.goalExcesses.push_back(excessOver(goals[i], isTarget ? 0 : m_safety));
        merit.goalWeights.push_back(m_goalWeights[i] * goals[i].scale());
        merit.loss += merit.goalWeights[i] * std::max(merit.goalExcesses[i], 0.0);
    }
    if (goals.empty()) {
        Vector means(responses.size());
        std::ranges::transform(responses, means.begin(), &Prediction::mean);
        merit.loss = loss(means);
        double variance = 0;
        for (std::size_t i = 0; i < means.size() && m_caution > 0; ++i) {
            if (!(responses[i].standardError > 0))
                continue;
            Vector low = means, high = means;
            low[i] -= responses[i].standardError;
            high[i] += responses[i].standardError;
            variance += std::fmax(std::pow((loss(high) - loss(low)) / 2, 2), 0);
        }
        merit.loss += m_caution * std::sqrt(variance);
    }
    if (!std::isfinite(merit.loss + merit.violation))
        merit.loss = merit.violation = std::numeric_limits<double>::infinity();
    return merit;
}

Merit Scoring::meritAt(const Point& point) const {
    return merit(m_surfaces->predict(point, m_caution > 0), m_surfaces->failureExcess(point));
}

} // namespace ridgeline::automatic
