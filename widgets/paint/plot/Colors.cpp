#include "widgets/paint/plot/Colors.h"

#include <array>

namespace ridgeline {
namespace {

struct Shades {
    QColor window, base, alternate, button, text, muted, line, accent;
};

QPalette paletteOf(const Shades& shades) {
    QPalette palette(shades.button, shades.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, shades.text);
        palette.setColor(QPalette::Disabled, role, shades.muted);
    }
    palette.setColor(QPalette::Base, shades.base);
    palette.setColor(QPalette::ToolTipBase, shades.base);
    palette.setColor(QPalette::AlternateBase, shades.alternate);
    palette.setColor(QPalette::PlaceholderText, shades.muted);
    palette.setColor(QPalette::Mid, shades.line);
    palette.setColor(QPalette::Highlight, shades.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::BrightText, errorColor(palette));
    palette.setColor(QPalette::Link, isDark(palette) ? shades.accent.lighter(140) : shades.accent);
    return palette;
}

QColor shade(const QPalette& palette, QRgb onLight, QRgb onDark) {
    return isDark(palette) ? onDark : onLight;
}

} // namespace

QPalette lightPalette() {
    return paletteOf({0xf3f5f7, 0xffffff, 0xf6f8fa, 0xf8f9fb, 0x1c2430, 0x687382, 0xc9d0d9, 0x0b6cb0});
}

QPalette darkPalette() {
    return paletteOf({0x272c33, 0x1c2026, 0x232830, 0x353b44, 0xe4e8ee, 0x939dab, 0x4a525e, 0x2f7fc1});
}

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

QColor seriesColor(int index, const QPalette& palette) {
    constexpr std::array<QRgb, 7> onLight{0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0xcc79a7, 0x56b4e9, 0x8a7f00};
    constexpr std::array<QRgb, 7> onDark{0x56b4e9, 0xe69f00, 0x1fbf93, 0xf07a2a, 0xcc79a7, 0x3d8fd0, 0xf0e442};
    const std::size_t i = static_cast<std::size_t>(index) % onLight.size();
    return index < 0 ? mutedColor(palette) : shade(palette, onLight[i], onDark[i]);
}

QColor errorColor(const QPalette& palette) {
    return shade(palette, 0xc0341d, 0xff8266);
}
QColor warningColor(const QPalette& palette) {
    return shade(palette, 0x9a6400, 0xf0b840);
}
QColor goodColor(const QPalette& palette) {
    return shade(palette, 0x007a58, 0x3ccfa2);
}
QColor mutedColor(const QPalette& palette) {
    return palette.color(QPalette::PlaceholderText);
}

} // namespace ridgeline
