#pragma once

#include <QPalette>

namespace ridgeline {

QPalette lightPalette();
QPalette darkPalette();
bool isDark(const QPalette& palette);

/// Okabe and Ito's colour-blind-safe scale; a negative index is a neutral grey.
QColor seriesColor(int index, const QPalette& palette);
QColor errorColor(const QPalette& palette);
QColor warningColor(const QPalette& palette);
QColor goodColor(const QPalette& palette);
QColor mutedColor(const QPalette& palette);

} // namespace ridgeline
