#pragma once

#include "core/report/Findings.h"

namespace ridgeline {

/// What is in doubt, and what to do next.
QString doubtText(const Run& run, const Judgement& judgement, const Doubt& doubt);

} // namespace ridgeline
