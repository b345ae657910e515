#include "widgets/common/Theme.h"

#include <QApplication>
#include <QFile>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>
#include <QToolTip>

namespace ridgeline {
namespace {

/// Fusion derives its outlines by darkening the window's colour, which hides them on a dark one.
class OutlinedFusion : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool isBox = element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck;
        if (element != PE_FrameMenu && !(isBox && isDark(option->palette)))
            return;
        painter->save();
        painter->setPen(isBox ? mutedColor(option->palette)
                              : tintOf(option->palette.text().color(), 0.35, option->palette));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        return metric == PM_MenuPanelWidth ? 1 : QProxyStyle::pixelMetric(metric, option, widget);
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* answer) const override {
        if (hint == SH_Table_GridLineColor && option)
            return static_cast<int>(option->palette.color(QPalette::Mid).rgba());
        return QProxyStyle::styleHint(hint, option, widget, answer);
    }
};

void paintTinted(QByteArray svg, QPainter* painter, const QRect& rect, QIcon::Mode mode) {
    const QColor color =
        QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                      mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::Text);
    painter->setOpacity(mode == QIcon::Disabled ? 0.45 : 1);
    QSvgRenderer(svg.replace("currentColor", color.name().toLatin1())).render(painter, rect);
}

} // namespace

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

QIcon themedIcon(const QString& name) {
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? paintedIcon(std::bind_front(paintTinted, file.readAll())) : QIcon();
}

} // namespace ridgeline
