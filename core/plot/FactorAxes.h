#pragma once

#include "core/model/Project.h"
#include "core/plot/Plot.h"

namespace ridgeline {

/// Whether it takes whole numbers only, so that a tick between two of them would name nothing.
bool takesWholeValues(const Factor& factor);

/// Gives an axis of `plot` the factor's title, and ticks that suit it: whole numbers, or the names of its choices.
void putAcross(Plot& plot, const Factor& factor);
void putUp(Plot& plot, const Factor& factor);

} // namespace ridgeline
