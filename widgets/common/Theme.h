#pragma once

#include "widgets/paint/plot/Colors.h"

namespace ridgeline {

enum class Appearance { System, Light, Dark };

void applyAppearance(Appearance appearance);
/// `resources/icons/NAME.svg`, with its `currentColor` in the palette's text colour.
QIcon themedIcon(const QString& name);

} // namespace ridgeline
