#pragma once

#include "core/model/Project.h"

namespace ridgeline {

/// What `text` comes to with every factor at its start; no data where it is no constant there. Safe on any project.
double startValueOf(const Project& project, const Expr& text);

} // namespace ridgeline
