#pragma once

#include "core/eval/Evaluator.h"
#include "core/expr/Extremes.h"
#include "core/optimize/Criterion.h"
#include "core/optimize/Run.h"

#include <map>
#include <set>

namespace ridgeline {

class Responses;

/// A request to simulate.
struct Trial {
    /// Which random numbers its replications get.
    enum class Numbers {
        /// Common or independent, as the project says.
        Default,
        Independent,
        /// Common unless the project forbids it: the k-th common replication at any point has the same seed.
        Common,
    };
    Point point;
    Role role = Role::Design;
    int replications = 1;
    Numbers numbers = Numbers::Default;
    /// With common numbers, the k of its first replication. By default it goes on from the last one at this point.
    std::optional<int> firstStream;
};

/// Thrown through a method, by the study, to end it. The last recommendation stands.
struct SearchEnded {
    Ending ending;
};

/// Told of each addition to a run, on the thread that makes it.
class RunObserver {
public:
    virtual ~RunObserver() = default;
    /// Evaluations or steps were appended. It may block, which pauses the run.
    virtual void grew(const Run& run) = 0;
    /// Asked before each batch. Overridden where the clock's answers are journalled.
    virtual bool isOutOfTime(bool byTheClock) { return byTheClock; }
};

/// One search and its confirmation.
struct Round {
    /// From 1 where a search goes on until it is sure; else 0.
    int number = 0;
    /// With that of the rounds before.
    int budget = 0;
    int confirmations = 0;
};

/// What a run needs from its caller.
struct RunContext {
    Evaluator& evaluator;
    std::stop_token stop;
    RunObserver* observer = nullptr;
    /// In place of the run's own budget, confirmations and time limit.
    std::optional<Round> round;
};

/// A method's whole world. It owns bounds, budget, seeds, cancellation and failures, and appends to the run.
class Study {
public:
    /// `run` has its project and settings. Where it has evaluations too, the study goes on from them.
    Study(Run& run, RunContext context, bool commonByDefault);
    ~Study();

    const Project& project() const { return m_run.project; }
    const Criterion& criterion() const { return m_criterion; }
    std::size_t dimension() const { return m_bounds.size(); }
    const Box& bounds() const { return m_bounds; }
    Point start() const { return startPoint(project()); }
    const Levels& levels(std::size_t factor) const { return m_levels[factor]; }
    bool isDiscrete(std::size_t factor) const { return m_levels[factor].isDiscrete(); }
    /// The nearest point within the bounds that is whole where it must be.
    Point admit(Point point) const;

    /// A known response is exact and free.
    bool isKnown(std::size_t response) const;
    /// Every response, NaN for those that are not known. `point` need not be whole.
    std::vector<double> known(const Point& point) const;
    /// What a response can come to.
    const Extremes& extremes(std::size_t response) const { return m_extremes[response]; }
    bool hasRepeats() const { return !m_repeated.empty(); }
    /// Whether two replications at one design have differed in it.
    bool hasDiffered(std::size_t response) const { return m_hasDiffered[response]; }
    /// Whether a response is shown to have no noise: it draws no random numbers, and repeats have agreed. What a
    /// program draws cannot be seen, so there they must have agreed at several designs.
    bool isExact(std::size_t response) const;
    /// The scaled excess over the constraints on known responses; 0 where they hold.
    double knownViolation(const Point& point) const;

    const Round& round() const { return m_round; }
    int budget() const { return m_round.budget; }
    int used() const { return m_used; }
    int remaining() const { return budget() - m_used - m_reserve; }
    /// For the method's own choices.
    Random& random() { return m_random; }

    /// Simulates one batch, at the admitted points. A replication that fails, or gives no finite number for a
    /// response that the criterion uses, counts as a failure. Throws SearchEnded where the batch does not fit the
    /// budget, the time is up, or nothing ever works; and Cancelled.
    std::vector<Evaluation> evaluate(const std::vector<Trial>& trials);
    std::vector<Evaluation> evaluate(const std::vector<Point>& points, Role role, int replications);
    Evaluation evaluate(const Point& point, Role role, int replications);
    const std::vector<Evaluation>& evaluations() const { return m_run.evaluations; }
    /// All replications so far at exactly this point, as one evaluation.
    Evaluation pooled(const Point& point) const;
    /// Throws Cancelled. For long work between batches.
    void checkStop() const;

    /// Whether the best-looking design has ever been an overloaded one. From then on a part of the budget is kept for
    /// `avoidOverload`.
    bool isTemptedByOverload() const { return m_isTempted; }
    void releaseReserve() { m_reserve = 0; }

    /// The answer, were the search to end now. Until the first call it is the best evaluation.
    void recommend(Recommendation recommendation);
    void recommend(const Evaluation& evaluation) { recommend(Recommendation{evaluation.point, evaluation.responses}); }
    void recommendFront(std::vector<Recommendation> front) { m_front = std::move(front); }
    /// They stand until another design is recommended.
    void nameRivals(std::vector<Rival> rivals) { m_rivals = std::move(rivals); }
    void record(Step step);
    /// For the result. A repeated one is kept once.
    void warn(const Message& warning);

    /// The last recommendation, or else the best evaluation.
    std::optional<Recommendation> best() const;
    /// The result so far, unconfirmed.
    Result result(const Ending& ending) const;
    /// Simulates `point`, and where `withStart` the start, on fresh numbers and outside the budget. Throws Cancelled.
    Confirmation confirm(const Point& point, int replications, bool withStart);

private:
    /// None for independent numbers.
    std::optional<int> takeCommonStreams(const Trial& trial, const Point& point);
    Evaluation gather(const Point& point, Role role, std::span<const Outcome> outcomes);
    void watchForOverload(const Point& tempting);
    void watchForNoise(const Evaluation& evaluation);
    void append(Evaluation evaluation);
    void announce() const;

    Run& m_run;
    RunContext m_context;
    Criterion m_criterion;
    Box m_bounds;
    std::vector<Levels> m_levels;
    std::vector<Extremes> m_extremes;
    std::vector<bool> m_hasDiffered;
    /// The designs that have worked, each with its first responses, and those that have worked twice.
    std::map<Point, std::vector<double>> m_firstResponses;
    std::set<Point> m_repeated;
    std::unique_ptr<Responses> m_responses;
    Random m_random;
    bool m_commonByDefault;
    Round m_round;
    int m_used = 0;
    int m_reserve = 0;
    bool m_isTempted = false;
    std::uint64_t m_independentCount = 0;
    double m_deadline;
    std::map<Point, int> m_nextCommon;
    std::map<Point, std::vector<std::size_t>> m_evaluationsAt;
    /// By `rankOf`, and by their means alone.
    std::optional<std::size_t> m_bestEvaluation, m_bestLooking;
    std::optional<Recommendation> m_recommendation;
    std::vector<Recommendation> m_front;
    std::vector<Rival> m_rivals;
    std::vector<Message> m_warnings;
    std::map<Point, std::vector<Message>> m_modelWarnings;
};

} // namespace ridgeline
