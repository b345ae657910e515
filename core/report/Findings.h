#pragma once

#include "core/optimize/Criterion.h"
#include "core/optimize/Run.h"

namespace ridgeline {

/// How a statement is coloured. Its words always say the same.
enum class Tone { Neutral, Good, Caution, Bad };

/// The answer against the start, on the same fresh random numbers.
struct Gain {
    /// What is compared: the objective, or for goals the first priority level at which the two differ.
    QString title;
    QString unit;
    Estimate start, best;
    /// Positive where the answer is better.
    Estimate improvement;

    bool isSignificant() const { return improvement.low() > 0; }
    bool isSignificantLoss() const { return improvement.high() < 0; }
};

/// Whether the expected value of a response meets a constraint or a goal.
struct Check {
    std::size_t response = 0;
    /// Infinite where there is no such bound.
    double lower = 0, upper = 0;
    /// Only for a goal.
    std::optional<double> priority;
    Estimate value;

    bool holds() const { return admits(value.mean); }
    bool admits(double mean) const { return mean >= lower && mean <= upper; }
    /// The confidence, by Student's t, that the true mean is within the bounds. No data after one replication.
    double confidence() const;
    Tone tone() const;
};

/// A unit, a chain or a service, with what the simulator measured of it.
struct MeasuredPart {
    /// As outputs spell it: `Terminal1.Forklift`.
    QString path;
    /// With labels in place of names.
    QString title;
    std::map<QString, Estimate> measures;

    /// No data where it has no such measure.
    Estimate measure(const char* name) const;
    bool isTopLevel() const { return !path.contains('.'); }
};

/// A reason for care, in plain words.
struct Caveat {
    enum class Kind {
        Unfinished,
        Stopped,
        Failed,
        NotOptimized,
        Infeasible,
        UnsureConstraint,
        Unconfirmed,
        NoGain,
        AtBound,
        /// From Result::warnings.
        FromRun,
    };
    Kind kind;
    QString text;

    Tone tone() const;
};

/// What a planner needs to know of a run, whatever its kind and method. Intervals are at 95%.
struct Findings {
    QString headline;
    /// The sentences that go on from the headline.
    QString detail;
    Tone tone = Tone::Neutral;
    /// The gravest first.
    std::vector<Caveat> caveats;

    /// The recommended design, or the simulated one. None where the run has none to show.
    std::optional<Recommendation> answer;
    /// How many fresh replications its responses come from; 0 where they are the search's own estimates.
    int confirmations = 0;
    Point start;
    /// Empty where the start was not simulated beside the answer.
    std::vector<Estimate> startResponses;
    /// Answer less start, paired, for each of those.
    std::vector<Estimate> changes;

    /// The objective at the answer. None without an objective, and for a Pareto front.
    std::optional<Estimate> score;
    std::optional<Gain> gain;
    std::vector<Check> constraints, goals;

    /// Those with a utilization come first, the busiest at their head.
    std::vector<MeasuredPart> units;
    std::vector<MeasuredPart> chains;

    bool isFeasible() const;
    /// False where that is not known.
    bool isStartInfeasible() const;
    /// Null where no unit has a utilization.
    const MeasuredPart* busiest() const;
};

/// Quick: it fits nothing. Sensitivity.h has the costlier findings.
Findings findingsOf(const Run& run);

/// The objective's name, and its unit of measurement where it has one.
std::pair<QString, QString> scoreNameAndUnit(const Project& project);

} // namespace ridgeline
