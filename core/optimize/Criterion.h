#pragma once

#include "core/expr/Program.h"
#include "core/model/Project.h"

#include <span>

namespace ridgeline {

/// One side of a constraint: `sign * (response - bound) <= 0`.
struct Limit {
    std::size_t response = 0;
    double sign = 1;
    double bound = 0;

    /// Positive where violated, in the response's unit.
    double excess(double value) const { return sign * (value - bound); }
    /// The excess where it is more than round-off, else 0. NaN stays NaN.
    double shortfall(double value) const { return excess(value) <= roundOff() ? 0 : excess(value); }
    double roundOff() const { return 1e-9 * scale(); }
    /// What an excess is divided by, to add it to others.
    double scale() const { return bound == 0 ? 1 : std::abs(bound); }
};

/// One side of a goal. Its excess, where positive, counts `weight` times in its level.
struct GoalSide : Limit {
    std::size_t level = 0;
    double weight = 1;
};

/// Less is better: first the violation, then level by level. Missing data ranks last.
struct Rank {
    double violation = 0;
    std::vector<double> levels;

    bool isFeasible() const { return violation <= 0; }
    auto operator<=>(const Rank&) const = default;
};

/// The objective and the constraints: the one thing that ranks outcomes. `responses` are expected values, in the
/// project's order.
class Criterion {
public:
    explicit Criterion(const Project& project);

    /// With one more constraint, on a value that follows the project's responses.
    void addLimit(const Limit& limit);

    Rank rank(std::span<const double> responses) const;
    /// What is minimized: one number, or for goals the weighted shortfall of each priority level. For a Pareto front,
    /// each response with its sign.
    std::vector<double> levels(std::span<const double> responses) const;
    /// The objective as people read it: the response itself, the weighted sum, the utility, the desirability, or
    /// the total weighted shortfall of the goals.
    double score(std::span<const double> responses) const;
    /// `score`, with the sign that makes less better.
    double loss(std::span<const double> responses) const { return (isMaximized() ? -1 : 1) * score(responses); }
    bool isMaximized() const;
    /// For an axis: "Revenue (EUR/h)", "Utility".
    QString scoreTitle() const { return m_scoreTitle; }

    std::optional<ObjectiveKind> kind() const;
    const std::vector<Limit>& limits() const { return m_limits; }
    const std::vector<GoalSide>& goals() const { return m_goals; }
    std::size_t levelCount() const { return m_levelCount; }
    /// The responses that the objective reads, in the order of its terms.
    const std::vector<std::size_t>& objectiveResponses() const { return m_objectiveResponses; }
    /// Those, and the constrained ones, each once.
    const std::vector<std::size_t>& usedResponses() const { return m_usedResponses; }

private:
    std::optional<Objective> m_objective;
    QString m_scoreTitle;
    Program m_utility;
    std::vector<Limit> m_limits;
    std::vector<GoalSide> m_goals;
    std::size_t m_levelCount = 1;
    std::vector<std::size_t> m_objectiveResponses, m_usedResponses;
};

} // namespace ridgeline
