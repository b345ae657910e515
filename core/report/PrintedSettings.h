#pragma once

#include "core/optimize/trust/Judgement.h"

namespace ridgeline {

/// The answer in as few digits as still meet the constraints that it meets, and in four at least. An optimum often lies
/// right at a limit, where the nearest round number is past it. `judgement` must have an answer.
Point printedSettings(const Run& run, const Judgement& judgement);

/// The step of the last of that many digits: of `value`, or of the factor's range where that is finer.
double settingStep(const Factor& factor, double value, int digits);

} // namespace ridgeline
