#pragma once

#include <QIcon>
#include <QPalette>

namespace ridgeline {

enum class Appearance { System, Light, Dark };

QPalette lightPalette();
QPalette darkPalette();
void applyAppearance(Appearance appearance);
bool isDark(const QPalette& palette);

/// Okabe and Ito's colour-blind-safe scale; a negative index is a neutral grey.
QColor seriesColor(int index, const QPalette& palette);
QColor errorColor(const QPalette& palette);
QColor warningColor(const QPalette& palette);
QColor goodColor(const QPalette& palette);
QColor mutedColor(const QPalette& palette);

/// `resources/icons/NAME.svg`, with its `currentColor` in the palette's text colour.
QIcon themedIcon(const QString& name);

} // namespace ridgeline
