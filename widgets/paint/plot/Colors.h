#pragma once

#include <QIcon>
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

/// `share` of the way from `from` to `to`.
QColor mixedColor(const QColor& from, const QColor& to, double share);
/// The palette's base colour with that share of `color` in it.
QColor tintOf(const QColor& color, double share, const QPalette& palette);
QColor translucent(QColor color, double opacity);

/// Painted whenever it is shown, so that it follows a change of appearance. `paint` need not restore the painter.
using IconPainting = std::function<void(QPainter*, const QRect&, QIcon::Mode)>;
QIcon paintedIcon(IconPainting paint);

} // namespace ridgeline
