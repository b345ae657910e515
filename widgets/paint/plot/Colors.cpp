#include "widgets/paint/plot/Colors.h"

#include <QIconEngine>
#include <QPainter>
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

class PaintedIconEngine : public QIconEngine {
public:
    explicit PaintedIconEngine(IconPainting paint) : m_paint(std::move(paint)) {}
    QIconEngine* clone() const override { return new PaintedIconEngine(m_paint); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State) override {
        painter->save();
        m_paint(painter, rect, mode);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    IconPainting m_paint;
};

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

QColor mixedColor(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return qRound(a + share * (b - a)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor tintOf(const QColor& color, double share, const QPalette& palette) {
    return mixedColor(palette.base().color(), color, share);
}

QColor translucent(QColor color, double opacity) {
    color.setAlphaF(static_cast<float>(opacity));
    return color;
}

QIcon paintedIcon(IconPainting paint) {
    return QIcon(new PaintedIconEngine(std::move(paint)));
}

} // namespace ridgeline
