#pragma once

#include "core/plot/Plot.h"
#include "core/report/Findings.h"

namespace ridgeline {

/// How far one factor may move from the answer, while the others stay.
struct Leeway {
    /// What ends the range on one side, the most telling first.
    enum class Cause { Constraint, Overload, Worse, NoData, Bound };
    struct Edge {
        /// The last value that is about as good.
        double value = 0;
        Cause cause = Cause::NoData;
        /// The response whose constraint breaks.
        std::size_t response = 0;
    };
    enum class Influence { High, Medium, Unknown, Low };

    std::size_t factor = 0;
    /// For a categorical factor, `choices` are those that are about as good, and `lower` tells what ails the others.
    Edge lower, upper;
    std::vector<double> choices;
    Influence influence = Influence::Unknown;
    /// The prediction along this factor. It has no series where the data give none.
    Plot profile;
};

/// Another design that the search simulated, and that meets the constraints.
struct Alternative {
    /// With its own replications' means.
    Recommendation design;
    /// With the help of its neighbours. No data for a response that cannot be told.
    std::vector<Prediction> responses;
    Prediction score;
    /// Else it is the runner-up.
    bool isNearEqual = true;
};

struct Sensitivity {
    /// The factors that matter most come first.
    std::vector<Leeway> factors;
    /// Near-equal designs that differ from the answer and from each other; with none, the runner-up.
    std::vector<Alternative> alternatives;
    /// Sentences: which factors matter; what "about as good" means and what the ranges rest on; the alternatives.
    QString summary, basis, alternativesSummary;
};

/// Empty unless the run searched or swept toward an objective, and its answer is of use. It fits surfaces, which may
/// take a second.
Sensitivity sensitivityOf(const Run& run, const Findings& findings);

} // namespace ridgeline
