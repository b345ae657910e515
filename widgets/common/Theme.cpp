#include "widgets/common/Theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>
#include <QToolTip>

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

/// Fusion derives its outlines by darkening the window's colour, which hides them on a dark one.
class OutlinedFusion : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if ((element != PE_IndicatorCheckBox && element != PE_IndicatorItemViewItemCheck) || !isDark(option->palette))
            return;
        painter->save();
        painter->setPen(mutedColor(option->palette));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* answer) const override {
        if (hint == SH_Table_GridLineColor && option)
            return static_cast<int>(option->palette.color(QPalette::Mid).rgba());
        return QProxyStyle::styleHint(hint, option, widget, answer);
    }
};

/// Paints in the colours of the moment, so icons follow a change of appearance.
class TintedIcon : public QIconEngine {
public:
    explicit TintedIcon(QByteArray svg) : m_svg(std::move(svg)) {}
    QIconEngine* clone() const override { return new TintedIcon(m_svg); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State) override {
        const QColor color =
            QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                          mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::Text);
        painter->save();
        painter->setOpacity(mode == QIcon::Disabled ? 0.45 : 1);
        QSvgRenderer(QByteArray(m_svg).replace("currentColor", color.name().toLatin1())).render(painter, rect);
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
    QByteArray m_svg;
};

} // namespace

QPalette lightPalette() {
    return paletteOf({0xf3f5f7, 0xffffff, 0xf6f8fa, 0xf8f9fb, 0x1c2430, 0x687382, 0xc9d0d9, 0x0b6cb0});
}

QPalette darkPalette() {
    return paletteOf({0x272c33, 0x1c2026, 0x232830, 0x353b44, 0xe4e8ee, 0x939dab, 0x4a525e, 0x2f7fc1});
}

void applyAppearance(Appearance appearance) {
    static const bool systemIsDark = isDark(QApplication::palette());
    const bool wantsDark = appearance == Appearance::System ? systemIsDark : appearance == Appearance::Dark;
    if (!dynamic_cast<OutlinedFusion*>(QApplication::style()))
        QApplication::setStyle(new OutlinedFusion);
    QApplication::setPalette(wantsDark ? darkPalette() : lightPalette());
    QToolTip::setPalette(QApplication::palette());
    // Toolbars and style sheets hold on to the colours that they began with.
    for (QWidget* widget : QApplication::allWidgets()) {
        if (const QString sheet = widget->styleSheet(); !sheet.isEmpty())
            widget->setStyleSheet(sheet);
        else if (widget->inherits("QToolBar"))
            widget->setPalette(QApplication::palette());
    }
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

QIcon themedIcon(const QString& name) {
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(new TintedIcon(file.readAll())) : QIcon();
}

} // namespace ridgeline
