#pragma once

#include "core/base/Clock.h"

namespace ridgeline {

/// As `secondsIn`, but it throws TableError for any other text, naming `place`.
double requiredSecondsIn(const QString& timeUnit, const QString& place);

} // namespace ridgeline
