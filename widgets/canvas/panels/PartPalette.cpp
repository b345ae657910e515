#include "widgets/canvas/panels/PartPalette.h"

#include <QLayout>
#include <QMouseEvent>
#include <QToolButton>

namespace ridgeline {

PartPalette::PartPalette(CanvasView& view, const CanvasActions& actions, QWidget* parent)
    : QToolBar(parent), m_view(view) {
    setAccessibleName(Tr::tr("Palette"));
    setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    setIconSize({24, 24});
    layout()->setSpacing(0);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.85);
    bool wasElement = true;
    for (qsizetype i = 0; const PaletteEntry& part : paletteEntries()) {
        if (std::exchange(wasElement, part.element != nullptr) != (part.element != nullptr))
            addSeparator();
        QAction* action = actions.adding()[i++];
        addAction(action);
        QWidget* button = widgetForAction(action);
        button->setAccessibleName(part.name);
        button->setFont(small);
        button->setCursor(Qt::OpenHandCursor);
        button->installEventFilter(this);
        m_parts.insert(button, part);
    }
}

bool PartPalette::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type != QEvent::MouseMove && type != QEvent::MouseButtonRelease)
        return false;
    auto* button = static_cast<QToolButton*>(watched);
    const auto* mouse = static_cast<QMouseEvent*>(event);
    const QPoint point = m_view.mapFromGlobal(button->mapToGlobal(mouse->pos()));
    if (type == QEvent::MouseButtonRelease && std::exchange(m_isDragging, false)) {
        button->setCursor(Qt::OpenHandCursor);
        m_view.dropPart(point);
    } else if (type == QEvent::MouseMove && mouse->buttons().testFlag(Qt::LeftButton) &&
               (m_isDragging || !button->rect().contains(mouse->pos()))) {
        m_isDragging = true;
        button->setDown(false);
        button->setCursor(Qt::ClosedHandCursor);
        m_view.dragPart(m_parts[watched], point);
        return true;
    }
    return false;
}

} // namespace ridgeline
