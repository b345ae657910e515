#pragma once

#include "core/eval/Model.h"

#include <functional>
#include <span>

namespace ridgeline {

/// One replication to do.
struct Job {
    Point point;
    Seed seed = 0;
    /// Also take the model's overview measures.
    bool withMeasures = false;
    bool operator==(const Job&) const = default;
};

struct Outcome {
    /// In the project's order; NaN is "no data". Empty after a failure.
    std::vector<double> responses;
    /// In the order of `overviewMeasures`, where asked for.
    std::vector<double> measures;
    Message failure;
    std::vector<Message> warnings;
    std::vector<Backlog> backlogs;
};

/// Thrown where work ends because the user asked.
struct Cancelled {};

/// Does replications: on threads, on MPI ranks, or from a journal. An outcome depends on its job alone.
class Evaluator {
public:
    virtual ~Evaluator() = default;
    /// One outcome for each job. Throws Cancelled, and MachineFault or std::bad_alloc.
    virtual std::vector<Outcome> evaluate(std::span<const Job> jobs, const std::stop_token& stop) = 0;
};

/// On a pool of threads. It keeps a copy of `project`, which must be valid.
std::unique_ptr<Evaluator> makeLocalEvaluator(const Project& project, const Environment& environment);

QStringList overviewMeasures(const Project& project);

} // namespace ridgeline
