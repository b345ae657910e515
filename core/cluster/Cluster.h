#pragma once

#include "core/eval/Evaluator.h"

namespace ridgeline {

/// This process among the ranks that `mpirun` or `srun` started. There is one at most, for the life of the program.
class Cluster {
public:
    /// Throws InputError in a build without MPI.
    Cluster();
    /// On rank 0, lets the others go.
    ~Cluster();
    Cluster(const Cluster&) = delete;
    Cluster& operator=(const Cluster&) = delete;

    /// Null where this process is no rank.
    static Cluster* current();

    bool leads() const { return m_rank == 0; }
    /// For all ranks but 0: does what that hands out, until it ends.
    void serve();
    /// For rank 0: hands each job to the next idle rank, itself included. Use it on the thread that made the cluster.
    /// `own` does rank 0's share, in place of a local evaluator.
    std::unique_ptr<Evaluator> makeEvaluator(const Project& project, const Environment& environment,
                                             std::unique_ptr<Evaluator> own = {}) const;

private:
    int m_rank = 0;
    int m_size = 1;
};

} // namespace ridgeline
