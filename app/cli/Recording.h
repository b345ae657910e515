#pragma once

#include "app/cli/Command.h"

namespace ridgeline::cli {

/// Does `work` on `run` under a journal, and saves the run in `--output`. With `--resume` it takes what an
/// interrupted or finished run there has done.
void recordRun(Run& run, const Arguments& arguments, const RunContext& context,
               const std::function<void(Run&, const RunContext&)>& work);

} // namespace ridgeline::cli
