#pragma once

#include "core/optimize/trust/Check.h"
#include "core/optimize/trust/Gain.h"

/// How far a run's answer can be trusted. This is the one place that decides it: every colour, headline and key that
/// says so follows from here.
namespace ridgeline {

enum class Trust {
    /// Confirmed on fresh random numbers, with no doubt left.
    Sure,
    /// The data do not decide it. More replications would.
    Unsure,
    /// It is clearly wrong, or its figures do not mean what they seem to.
    Unsound,
};

/// One reason why an answer is not sure.
struct Doubt {
    /// The gravest first.
    enum class Kind {
        NoAnswer,
        FailedReplications,
        Overload,
        BrokenConstraint,
        WorseThanStart,
        // From here on, more replications would settle it.
        Unconfirmed,
        PossibleOverload,
        UncheckedOverload,
        FewEvents,
        FewBreakdowns,
        UndecidedConstraint,
        ConstraintsTogether,
        UndecidedStart,
    };
    Kind kind;
    /// Which of Judgement::constraints, where it is about one.
    std::size_t constraint = 0;

    Trust trust() const { return kind < Kind::Unconfirmed ? Trust::Unsound : Trust::Unsure; }
};

struct Judgement {
    Trust trust = Trust::Unsound;
    std::vector<Doubt> doubts;

    /// The recommended design, or the simulated one. None where the run has none to show.
    std::optional<Recommendation> answer;
    /// How many fresh replications its responses come from; 0 where they are the search's own estimates.
    int confirmations = 0;
    /// Of the replications at the answer, those of the search too.
    int failures = 0, attempts = 0;
    Message failure;
    std::vector<Check> constraints, goals;
    Overload overload;
    /// The path of a server whose breakdowns were hardly seen.
    QString rarelyDown;

    /// Where the start was simulated beside the answer.
    std::optional<Gain> gain;
    /// Of its constraints. An overloaded start counts as breaking them.
    Compliance startCompliance = Compliance::Undecided;
    bool isStartOverloaded = false;

    /// Nobody should run the answer, so its gain and the room around it are beside the point.
    bool isUseless() const {
        return trust == Trust::Unsound && !doubts.empty() && doubts.front().kind != Doubt::Kind::WorseThanStart;
    }
};

/// A breakdown that so many replications do not show is taken to be beside the point.
inline constexpr int enoughForBreakdowns = 1000;

Judgement judge(const Run& run);

/// For JSON.
QString trustKey(Trust trust);
QString doubtKey(Doubt::Kind kind);

} // namespace ridgeline
