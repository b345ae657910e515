#include "core/optimize/Criterion.h"

#include "core/model/Sizes.h"
#include "core/project/Responses.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace ridgeline {
namespace {

constexpr double worstRank = std::numeric_limits<double>::infinity();

std::size_t responseIndex(const Project& project, const QString& name) {
    const Response* response = findNamed(project.responses, name);
    return response ? static_cast<std::size_t>(response - project.responses.data()) : project.responses.size();
}

std::vector<Limit> sidesOf(const Project& project, const Target& target, double tolerance) {
    const std::size_t response = responseIndex(project, target.response);
    std::vector<Limit> sides;
    if (const auto upper = target.equals ? *target.equals + tolerance : target.atMost)
        sides.push_back({response, 1, *upper});
    if (const auto lower = target.equals ? *target.equals - tolerance : target.atLeast)
        sides.push_back({response, -1, *lower});
    return sides;
}

double signOf(Sense sense) {
    return sense == Sense::Maximize ? -1 : 1;
}

/// The way from the worthless end to the target: 1 there, and negative past that end.
double progressToward(const Desire& desire, double value) {
    const std::optional<double> end = value < desire.target ? desire.low : desire.high;
    return end ? (value - *end) / (desire.target - *end) : std::isnan(value) ? value : 1;
}

} // namespace

Criterion::Criterion(const Project& project) : m_objective(project.objective) {
    const auto use = [&](const QString& name) { m_objectiveResponses.push_back(responseIndex(project, name)); };
    const auto useFirst = [&] {
        const Response& response = project.responses[m_objectiveResponses.front()];
        m_scoreTitle = titleWithUnit(response, response.unit);
    };
    if (!m_objective && !project.responses.empty()) {
        m_scoreTitle = titleWithUnit(project.responses[0], project.responses[0].unit);
    } else if (kind() == ObjectiveKind::Minimize || kind() == ObjectiveKind::Maximize) {
        use(m_objective->response);
        useFirst();
    } else if (kind() == ObjectiveKind::Weighted || kind() == ObjectiveKind::Pareto) {
        for (const Term& term : m_objective->terms)
            use(term.response);
        m_scoreTitle = Tr::tr("Weighted sum");
        if (kind() == ObjectiveKind::Pareto) {
            m_levelCount = m_objectiveResponses.size();
            useFirst();
        }
    } else if (kind() == ObjectiveKind::Utility) {
        Problems none;
        m_utility = compileUtility(project, none);
        const Node node = parseExpression(m_objective->utility);
        std::set<std::size_t> read;
        for (const Node* name : namesIn(node))
            for (const std::size_t response : meantBy(*name, namesOf(project.responses)))
                read.insert(response);
        for (const std::size_t response : read)
            use(project.responses[response].name);
        m_scoreTitle = Tr::tr("Utility");
    } else if (kind() == ObjectiveKind::Goals) {
        std::set<double> priorities;
        for (const Goal& goal : m_objective->goals)
            priorities.insert(goal.priority);
        m_levelCount = priorities.size();
        for (const Goal& goal : m_objective->goals) {
            use(goal.response);
            const auto level = std::distance(priorities.begin(), priorities.find(goal.priority));
            for (const Limit& side : sidesOf(project, goal, 0))
                m_goals.push_back({side, static_cast<std::size_t>(level), goal.weight});
        }
        m_scoreTitle = Tr::tr("Shortfall from the goals");
    } else if (kind() == ObjectiveKind::Desirability) {
        for (const Desire& desire : m_objective->desires)
            use(desire.response);
        m_scoreTitle = Tr::tr("Desirability");
    }

    std::set<std::size_t> used(m_objectiveResponses.begin(), m_objectiveResponses.end());
    for (const Constraint& constraint : project.constraints)
        for (const Limit& side : sidesOf(project, constraint, constraint.tolerance.value_or(0))) {
            m_limits.push_back(side);
            used.insert(side.response);
        }
    m_usedResponses.assign(used.begin(), used.end());
}

void Criterion::addLimit(const Limit& limit) {
    m_limits.push_back(limit);
    m_usedResponses.push_back(limit.response);
}

std::optional<ObjectiveKind> Criterion::kind() const {
    return m_objective ? std::optional(m_objective->kind) : std::nullopt;
}

bool Criterion::isMaximized() const {
    if (kind() == ObjectiveKind::Pareto)
        return m_objective->terms[0].sense == Sense::Maximize;
    if (kind() == ObjectiveKind::Weighted)
        return std::ranges::all_of(m_objective->terms, [](const Term& term) { return term.sense == Sense::Maximize; });
    return kind() == ObjectiveKind::Maximize || kind() == ObjectiveKind::Utility ||
           kind() == ObjectiveKind::Desirability;
}

double Criterion::score(std::span<const double> responses) const {
    if (!m_objective)
        return responses.empty() ? noData : responses[0];
    double sum = 0;
    switch (m_objective->kind) {
    case ObjectiveKind::Weighted:
        for (std::size_t i = 0; i < m_objectiveResponses.size(); ++i)
            sum +=
                signOf(m_objective->terms[i].sense) * m_objective->terms[i].weight * responses[m_objectiveResponses[i]];
        return isMaximized() ? -sum : sum;
    case ObjectiveKind::Utility:
        return m_utility.evaluate({.globals = responses.data()});
    case ObjectiveKind::Goals:
        for (const GoalSide& goal : m_goals)
            sum += goal.weight * goal.shortfall(responses[goal.response]);
        return sum;
    case ObjectiveKind::Desirability: {
        double weights = 0;
        for (std::size_t i = 0; i < m_objectiveResponses.size(); ++i) {
            const Desire& desire = m_objective->desires[i];
            const double progress = progressToward(desire, responses[m_objectiveResponses[i]]);
            sum += desire.weight * desire.shape * std::log(std::max(progress, 0.0));
            weights += desire.weight;
        }
        return std::exp(sum / weights);
    }
    default:
        return responses[m_objectiveResponses.front()];
    }
}

std::vector<double> Criterion::levels(std::span<const double> responses) const {
    std::vector<double> levels(m_levelCount);
    if (kind() == ObjectiveKind::Goals) {
        for (const GoalSide& goal : m_goals)
            levels[goal.level] += goal.weight * goal.shortfall(responses[goal.response]);
    } else if (kind() == ObjectiveKind::Pareto) {
        for (std::size_t i = 0; i < m_levelCount; ++i)
            levels[i] = signOf(m_objective->terms[i].sense) * responses[m_objectiveResponses[i]];
    } else {
        levels[0] = loss(responses);
    }
    // Desirability is flat at 0 where a response is worthless; how far out it lies shows a search the way back.
    if (kind() == ObjectiveKind::Desirability)
        for (std::size_t i = 0; i < m_objectiveResponses.size(); ++i)
            levels[0] -= std::min(progressToward(m_objective->desires[i], responses[m_objectiveResponses[i]]), 0.0);
    return levels;
}

Rank Criterion::rank(std::span<const double> responses) const {
    Rank rank{0, levels(responses)};
    for (const Limit& limit : m_limits)
        rank.violation += limit.shortfall(responses[limit.response]) / limit.scale();
    if (std::isnan(std::accumulate(rank.levels.begin(), rank.levels.end(), rank.violation)))
        return {worstRank, std::vector<double>(m_levelCount, worstRank)};
    return rank;
}

} // namespace ridgeline
