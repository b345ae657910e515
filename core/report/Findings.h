#pragma once

#include "core/optimize/trust/Judgement.h"
#include "core/report/Bottleneck.h"

#include <map>

namespace ridgeline {

/// How a statement is coloured. Its words always say the same.
enum class Tone { Neutral, Good, Caution, Bad };
Tone toneOf(Trust trust);
Tone toneOf(Compliance compliance);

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
        /// One of Judgement::doubts. The others leave the trust as it is.
        Doubt,
        Stopped,
        NotOptimized,
        NoGain,
        /// A design that may be better is undecided.
        Rival,
        AtBound,
        /// Of the project or of the run.
        Warning,
    };
    Kind kind;
    QString text;
    Tone tone = Tone::Caution;
};

/// What a planner needs to know of a run, whatever its kind and method. Intervals are at 95%.
struct Findings : Judgement {
    QString headline;
    /// The sentences that go on from the headline.
    QString detail;
    /// For a search, that of its trust.
    Tone tone = Tone::Neutral;
    /// The gravest first: one for each doubt, and then the others.
    std::vector<Caveat> caveats;

    /// The answer, rounded for print.
    Point settings;
    Point start;
    /// Empty where the start was not simulated beside the answer.
    std::vector<Estimate> startResponses;
    /// Answer less start, paired, for each of those.
    std::vector<Estimate> changes;
    /// The objective at the answer. None without an objective, and for a Pareto front.
    std::optional<Estimate> score;

    /// Those with a utilization come first, the busiest at their head.
    std::vector<MeasuredPart> units;
    std::vector<MeasuredPart> chains;
    std::optional<Bottleneck> bottleneck;

    /// Null for a path that is no unit's.
    const MeasuredPart* unitAt(const QString& path) const;
    /// Null where no unit has a utilization.
    const MeasuredPart* busiest() const;
};

/// Quick: it fits nothing. Sensitivity.h has the costlier findings.
Findings findingsOf(const Run& run);

/// Nothing is green beside a doubt, though it may be sure on its own.
Tone cardTone(Tone own, const Findings& findings);
/// Where there is no room for all: those that the criterion uses, or with none the first few.
std::vector<std::size_t> shownResponses(const Project& project);

/// Those that came up while it ran.
QStringList ownWarningsOf(const Run& run);
/// Those of its project, and then its own.
QStringList warningsOf(const Run& run);

/// Puts the findings' values into words: the headline, its detail and tone, and the caveats.
void addVerdict(Findings& findings, const Run& run);

/// What is in doubt, and what to do next.
QString doubtText(const Run& run, const Judgement& judgement, const Doubt& doubt);

} // namespace ridgeline
