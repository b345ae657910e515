#pragma once

#include "app/cli/Command.h"
#include "core/io/Store.h"

namespace ridgeline::cli {

/// Readies the `store` of `--output` for `run`, which is one of `project`. With `--resume` it takes up what an
/// interrupted run there has done. None where that run has ended: `run` then has its result.
std::optional<Recording> startRecording(const Store& store, Run& run, const Project& project,
                                        const Arguments& arguments);

} // namespace ridgeline::cli
