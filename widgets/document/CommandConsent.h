#pragma once

#include "core/model/Project.h"

namespace ridgeline {

/// Shows the exact command, and asks whether it may run in `folder`.
bool askToRunCommand(const Command& command, const QString& folder);

} // namespace ridgeline
