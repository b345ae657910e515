#pragma once

#include "core/optimize/Study.h"
#include "core/stats/Designs.h"

namespace ridgeline {

/// How the papers' methods simulate: in evaluations of a fixed number of replications, and only at allowed points.
/// It learns on the way whether the model has noise.
class TrialRunner {
public:
    /// What gets common random numbers where the project does not say. `Trials` keeps them from designs in any case.
    enum class Common { Nothing, Trials, All };
    TrialRunner(Study& study, int replications, Common common);

    Study& study() const { return m_study; }
    /// In evaluations.
    std::size_t budget() const { return m_study.budget() / m_replications; }
    std::size_t remaining() const { return m_study.remaining() / m_replications; }
    bool hasCommonNumbers() const { return m_hasCommonNumbers; }

    /// The allowed point that is simulated for `point`. Points that differ only by round-off get the same one: whether
    /// they count as replicates must not depend on a factor's unit.
    Point placeFor(const Point& point);

    /// One batch on new random numbers: `centerRuns` evaluations at the middle of `region`, and then `points`.
    std::vector<Evaluation> design(const Box& region, std::size_t centerRuns, const std::vector<Point>& points);
    /// With common numbers, all trials between two designs have the same. One whose result is certain costs nothing.
    std::vector<Evaluation> trials(const std::vector<Point>& points, Role role);
    Evaluation trial(const Point& point, Role role) { return trials({point}, role).front(); }
    /// One batch on the project's numbers, in which a repeated point goes on to the next ones.
    std::vector<Evaluation> runs(const std::vector<Point>& points);
    /// The replications of `count` evaluations as one, on numbers that nothing else has.
    Evaluation replicate(const Point& point, std::size_t count);

    /// Neither holds until some point was simulated twice.
    bool isExact() const;
    bool hasNoise() const { return m_study.hasRepeats() && !isExact(); }
    /// All repeats have agreed, whether or not they had to. Any curvature is then a lack of fit.
    bool lacksPureError() const;

    /// As `rankOf` has them, but round-off in a level of goals does not decide over the levels below.
    bool isBetter(const Evaluation& a, const Evaluation& b) const;
    /// The evaluations so far that worked.
    std::vector<Evaluation> within(const Box& region) const;
    /// Those of them that one surface should be fitted to. Where designs are independent, so that lack of fit can be
    /// tested, that is one of the trials on each set of common numbers. Else it is those on the present numbers.
    std::vector<Evaluation> toFit(const Box& region) const;
    /// Needs one evaluation or more.
    const Evaluation& bestOf(const std::vector<Evaluation>& evaluations) const;

private:
    std::vector<Evaluation> simulate(std::vector<Trial> trials);
    std::vector<Evaluation> observe(const std::vector<Trial>& trials);
    double tieIn(std::size_t level) const;

    Study& m_study;
    int m_replications;
    bool m_hasCommonNumbers;
    Trial::Numbers m_designNumbers;
    int m_stream = 0;
    int m_unusedStream;
    std::map<Point, Point> m_places;
    /// On `m_stream`.
    std::map<Point, Evaluation> m_trials;
    /// The least and the largest mean of each response.
    Box m_seen;
};

/// All of `evaluations` that are at `point`, as one.
Evaluation mergedAt(const std::vector<Evaluation>& evaluations, const Point& point);

} // namespace ridgeline
