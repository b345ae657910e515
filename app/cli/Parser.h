#pragma once

#include "app/cli/Command.h"

namespace ridgeline::cli {

/// Reads the command line, and runs the command that it names. Returns the exit status.
int dispatch(const std::vector<Subcommand>& commands, int argc, char** argv);

} // namespace ridgeline::cli
