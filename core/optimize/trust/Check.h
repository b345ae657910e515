#pragma once

#include "core/optimize/Run.h"

namespace ridgeline {

/// What the data say of one requirement, or of all that a design must meet.
enum class Compliance { Met, Undecided, Broken };

/// The chance of a wrong "met" that one look may take. The rounds of a search share 5% among them, however many there
/// are: the first takes half, the second a sixth, and the k-th 1 / (k (k + 1)). Round 0 is the only look.
double riskOfRound(int round);

/// Whether the expected value of a response meets a constraint or a goal.
struct Check {
    std::size_t response = 0;
    /// Infinite where there is no such bound.
    double lower = 0, upper = 0;
    /// Only for a goal.
    std::optional<double> priority;
    Estimate value;
    /// Of the replications. A long tail toward a bound makes Student's t too sure of it.
    double skewness = 0;
    /// A backlog, failed replications or unseen breakdowns make the value mean something else.
    bool isDistorted = false;
    double risk = riskOfRound(0);

    /// By the mean alone.
    bool holds() const;
    /// That the expected value is within the bounds. No data after one replication.
    double confidence() const;
    /// Whether it clearly lies outside, as one of that many checks.
    bool clearlyBreaks(std::size_t among = 1) const;
    Compliance compliance(std::size_t among = 1) const;
    /// No estimate hits one number.
    bool isUnreachable() const { return lower == upper && !value.isExact(); }
};

/// `design` needs its `responses`. Its replications, failures and backlogs count where it has them.
std::vector<Check> constraintChecks(const Project& project, const Evaluation& design);
/// By priority.
std::vector<Check> goalChecks(const Project& project, const Evaluation& design);

/// That all hold at once, however they depend on each other (Bonferroni).
double jointConfidence(const std::vector<Check>& checks);
Compliance complianceOf(const std::vector<Check>& checks);

} // namespace ridgeline
