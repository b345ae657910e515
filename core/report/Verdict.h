#pragma once

#include "core/report/Findings.h"

namespace ridgeline {

/// Puts the findings' values into words: the headline, its detail and tone, and the caveats.
void addVerdict(Findings& findings, const Run& run);

/// What is in doubt, and what to do next.
QString doubtText(const Run& run, const Judgement& judgement, const Doubt& doubt);

} // namespace ridgeline
