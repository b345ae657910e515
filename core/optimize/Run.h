#pragma once

#include "core/base/Text.h"
#include "core/expr/Random.h"
#include "core/model/Backlog.h"
#include "core/model/Project.h"
#include "core/optimize/Operations.h"
#include "core/optimize/RunPlan.h"
#include "core/stats/Estimate.h"
#include "core/stats/Regression.h"

namespace ridgeline {

/// Why a point was simulated.
enum class Role { Design, Center, LineSearch, Candidate };

/// The replications of one request at one point.
struct Evaluation {
    Point point;
    Role role = Role::Design;
    /// The responses of each replication that worked.
    std::vector<std::vector<double>> replications;
    /// Over those; no data where none did.
    std::vector<Estimate> responses;
    int failures = 0;
    /// The cause of the first failure.
    Message failure;
    /// Summed over the replications that worked.
    std::vector<Backlog> backlogs;
    /// On common random numbers, the k of its first replication.
    std::optional<int> stream;

    bool worked() const { return !replications.empty(); }
    int cost() const { return static_cast<int>(replications.size()) + failures; }
    std::vector<double> means() const { return ridgeline::means(responses); }
};

/// All that is needed to fit a surface again. See `predictorOf` in Surface.h.
struct Surface {
    static constexpr int score = -1;
    /// The index of a response, or `score` for Criterion::score.
    int response = score;
    Box coding;
    Observations data;
    /// A polynomial's order; none for kriging.
    std::optional<Order> order;
    /// Kriging's own fitted numbers.
    std::vector<double> parameters;

    static Surface of(const Fit& fit, int response) { return {response, fit.coding, fit.data, fit.order, {}}; }
};

/// A design that a method puts forward, with the responses that it expects there.
struct Recommendation {
    Point point;
    std::vector<Estimate> responses;
};

/// How a round of a search that goes on until it is sure has ended.
struct RoundEnd {
    /// From 1.
    int number = 1;
    bool isSure = false;
    /// That all constraints hold, by this round's confirmation alone.
    double confidence = 0;
    int rivals = 0;
};

/// One thing that a method did. Points are in natural units.
struct Step {
    /// What it decided and why: "Lack of fit, p = 0.003: region halved".
    Message decision;
    std::optional<Box> region;
    std::vector<Surface> surfaces;
    /// A line of search, in order.
    std::vector<Point> path;
    /// The corners of a complex.
    std::vector<Point> complex;
    /// Interpolated, not simulated.
    std::vector<Point> pseudoExperiments;
    /// One for each Criterion::limits(): standard errors past the bound, so negative is safe.
    std::vector<double> safetyIndices;
    std::optional<RoundEnd> round;

    /// Set by the study: the best design, and how many evaluations and replications there were, after this step.
    std::optional<Recommendation> best;
    std::size_t evaluationCount = 0;
    int replications = 0;
};

enum class StopReason { Converged, NoImprovement, Budget, TimeLimit, Stopped, Failed, Completed };

struct Ending {
    StopReason reason = StopReason::Completed;
    Message explanation;

    static Ending byStop() { return {StopReason::Stopped, Message::tr("The run was stopped before its end.")}; }
    static Ending byBudget() {
        return {StopReason::Budget, Message::tr("What is left of the budget does not pay for another step.")};
    }
};

struct Measure {
    QString name;
    Estimate estimate;
};

/// The answer and the start, simulated on the same fresh random numbers. Their `replications` pair up.
struct Confirmation {
    Evaluation best;
    /// None where the model fails there, or for a plain simulation.
    std::optional<Evaluation> start;
    /// The model's overview measures at the answer.
    std::vector<Measure> measures;
    /// False in runs of the first release, which did not look for backlogs.
    bool knowsBacklogs = false;
    /// Which of several looks it was, from 1; 0 for the only one.
    int round = 0;
};

/// A design that may be better than the answer, and that the search could rule neither in nor out.
struct Rival {
    Recommendation design;
    /// That it keeps the constraints and is better.
    double chance = 0;
};

struct Result {
    Ending ending;
    /// None where nothing was evaluated.
    std::optional<Recommendation> best;
    std::optional<Confirmation> confirmation;
    /// For a Pareto objective, the designs that no other beats.
    std::vector<Recommendation> front;
    /// The most promising first.
    std::vector<Rival> rivals;
    bool isFeasible = false;
    /// Used by the search, without the confirmation.
    int replications = 0;
    std::vector<Message> warnings;

    /// Confirmed where there is a confirmation, else the search's own estimates. Needs `best`.
    const std::vector<Estimate>& responses() const {
        return confirmation ? confirmation->best.responses : best->responses;
    }
};

/// A design with so many percent more demand, and longer times of work, than the model has.
struct ForecastCase {
    int demand = 0, times = 0;
    Evaluation evaluation;
};

struct Forecast {
    /// Those whose arrivals are the demand.
    std::vector<QString> sources;
    /// By rising demand, and then by rising times.
    std::vector<ForecastCase> cases;
};

enum class RunKind { Optimization, Simulation, Sweep, Comparison };

struct RunSettings {
    Seed seed = 1;
    int confirmations = 30;
};

/// The append-only record that every view draws from.
struct Run {
    RunKind kind = RunKind::Optimization;
    /// As it was run: with the method, the budget and any changed values filled in.
    Project project;
    RunSettings settings;
    QString version;
    std::vector<Evaluation> evaluations;
    std::vector<Step> steps;
    /// None while it goes on.
    std::optional<Result> result;
    RunPlan plan;
    /// Tells it from every other run, in any file. It gets one when it is stored or listed, and keeps it when resumed.
    QString id;

    // These are added to a run that has ended.
    /// The user's; empty for none.
    QString name;
    /// Of the designs that were shown.
    std::vector<Operations> operations;
    /// Of the answer.
    std::optional<Forecast> forecast;

    bool wasStopped() const { return result && result->ending.reason == StopReason::Stopped; }
};

/// A copy of a finished run, to go on from as a new one: without what belongs to it alone, or to its answer.
Run asNewRun(Run run);

QString newRunId();
/// For a run or a journal of the first release, which gave none: `basis` comes from its content.
QString madeUpId(const QString& basis);
bool isMadeUpId(const QString& id);

/// The last one of a search that goes on until it is sure.
std::optional<RoundEnd> lastRoundOf(const Run& run);

/// For JSON, as `noImprovement`, and for people.
QString stopReasonKey(StopReason reason);
QString roleName(Role role);
/// Its name, or else "Response surface, seed 1".
QString runTitle(const Run& run);

} // namespace ridgeline
