#pragma once

#include "core/expr/Random.h"
#include "core/model/Project.h"

namespace ridgeline::test::sim {

/// For one replication of any model without factors: the parts of each lead time add up to the chain's turnaround,
/// the profiles to the means, and the Gantt chart has no bars that overlap and no gap in the life of a process.
void expectOperationsAddUp(const Project& project, Seed seed);

} // namespace ridgeline::test::sim
