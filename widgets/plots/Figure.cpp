#include "widgets/plots/Figure.h"

#include "core/base/Text.h"
#include "core/io/ProjectFile.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Theme.h"
#include "widgets/paint/plot/Marks.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QMenu>
#include <QPainter>
#include <QSvgGenerator>
#include <QToolTip>
#include <QWheelEvent>
#include <cmath>

namespace ridgeline {

Figure::Figure(QWidget* parent) : QWidget(parent), m_menuButton(iconButton("plot-menu", Tr::tr("Zoom and export"))) {
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_menuButton->setParent(this);
    m_menuButton->setFocusPolicy(Qt::NoFocus);
    m_menuButton->setFixedSize(24, 22);
    connect(m_menuButton, &QToolButton::clicked, this,
            [this] { showMenu(m_menuButton->mapToGlobal(m_menuButton->rect().bottomLeft())); });
}

void Figure::paintWithInsets(QPainter& painter, const QPalette& palette) const {
    paintFigure(painter, palette);
    for (const Figure* inset : findChildren<Figure*>()) {
        if (inset->isHidden())
            continue;
        paintCard(painter, inset->geometry(), palette);
        painter.translate(inset->pos());
        inset->paintFigure(painter, palette);
        painter.translate(-inset->pos());
    }
}

QImage Figure::image() const {
    QImage image(size() * 2, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    image.fill(palette().base().color());
    QPainter painter(&image);
    painter.setFont(font());
    paintWithInsets(painter, palette());
    return image;
}

QByteArray Figure::svg() const {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setSize(size());
    generator.setViewBox(rect());
    generator.setResolution(logicalDpiY());
    QPainter painter(&generator);
    painter.fillRect(rect(), lightPalette().base());
    painter.setFont(font());
    paintWithInsets(painter, lightPalette());
    painter.end();
    return buffer.data();
}

QByteArray Figure::csv() const {
    return csvOf(sheet());
}

void Figure::save(const QString& path) const {
    if (path.endsWith(".svg", Qt::CaseInsensitive)) {
        exportFile(path, svg());
    } else if (path.endsWith(".csv", Qt::CaseInsensitive)) {
        exportFile(path, csv());
    } else {
        QBuffer buffer;
        image().save(&buffer, "PNG");
        exportFile(path, buffer.data());
    }
}

void Figure::askToSave(const QString& suffix, const QString& filter) {
    const QString title = Tr::tr("Export the plot");
    if (const QString path = askWhereToSave(this, title, {}, {filter}, {suffix}); !path.isEmpty())
        showingErrors(this, title, [&] { save(path); });
}

void Figure::showMenu(QPoint globalPosition) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(Tr::tr("Zoom in"), Qt::Key_Plus, this, [this] { zoom(1.5, rect().center()); });
    menu->addAction(Tr::tr("Zoom out"), Qt::Key_Minus, this, [this] { zoom(1 / 1.5, rect().center()); });
    menu->addAction(Tr::tr("Reset the view"), Qt::Key_0, this, [this] { resetView(); });
    menu->addSeparator();
    menu->addAction(Tr::tr("Copy as picture"), this, [this] { QApplication::clipboard()->setImage(image()); });
    menu->addAction(Tr::tr("Export as PNG…"), this, [this] { askToSave("png", Tr::tr("Pictures (*.png)")); });
    menu->addAction(Tr::tr("Export as SVG…"), this, [this] { askToSave("svg", Tr::tr("Vector graphics (*.svg)")); });
    menu->addAction(Tr::tr("Export the data as CSV…"), this, [this] { askToSave("csv", Tr::tr("Tables (*.csv)")); });
    menu->popup(globalPosition);
}

void Figure::setSelected(int id) {
    if (std::exchange(m_selected, id) != id)
        update();
}

QString Figure::toolTipAt(QPointF position) const {
    const int id = m_describer ? idAt(position) : -1;
    return id >= 0 ? m_describer(id) : describeAt(position);
}

void Figure::paintDrag(QPainter& painter) const {
    if (!m_isDragging || m_isShifting)
        return;
    QColor color = palette().highlight().color();
    painter.setPen(color);
    color.setAlpha(40);
    painter.setBrush(color);
    painter.drawRect(QRectF(*m_pressed, m_last).normalized());
}

bool Figure::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainToolTip(toolTipAt(help->pos())), this);
        return true;
    }
    if (event->type() == QEvent::Resize) {
        m_menuButton->move(width() - m_menuButton->width() - 3, 3);
        m_menuButton->raise();
    }
    return QWidget::event(event);
}

void Figure::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintCard(painter, rect(), palette(), hasFocus());
    paintFigure(painter, palette());
    paintDrag(painter);
}

void Figure::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::RightButton)
        return;
    m_pressed = m_last = event->position();
    m_isDragging = false;
    m_isShifting = !dragSelects() || event->button() == Qt::MiddleButton || event->modifiers() & Qt::ShiftModifier;
}

void Figure::mouseMoveEvent(QMouseEvent* event) {
    if (!m_pressed ||
        (!m_isDragging && (event->position() - *m_pressed).manhattanLength() < QApplication::startDragDistance()))
        return;
    m_isDragging = true;
    if (m_isShifting)
        shift(event->position() - m_last);
    m_last = event->position();
    update();
}

void Figure::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<QPointF> pressed = std::exchange(m_pressed, {});
    if (!pressed)
        return;
    if (!std::exchange(m_isDragging, false)) {
        if (const int id = idAt(event->position()); id >= 0)
            emit pointClicked(id);
    } else if (!m_isShifting) {
        zoomTo(QRectF(*pressed, event->position()).normalized());
    }
    update();
}

void Figure::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    resetView();
}

void Figure::wheelEvent(QWheelEvent* event) {
    // Otherwise the wheel is left to the page, which may scroll.
    if (hasFocus() || event->modifiers() & Qt::ControlModifier)
        zoom(std::pow(1.002, event->angleDelta().y()), event->position());
    else
        event->ignore();
}

void Figure::keyPressEvent(QKeyEvent* event) {
    constexpr double step = 20;
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        return zoom(1.5, rect().center());
    case Qt::Key_Minus:
        return zoom(1 / 1.5, rect().center());
    case Qt::Key_0:
        return resetView();
    case Qt::Key_Left:
        return shift({step, 0});
    case Qt::Key_Right:
        return shift({-step, 0});
    case Qt::Key_Up:
        return shift({0, step});
    case Qt::Key_Down:
        return shift({0, -step});
    default:
        QWidget::keyPressEvent(event);
    }
}

void Figure::contextMenuEvent(QContextMenuEvent* event) {
    showMenu(event->globalPos());
}

} // namespace ridgeline
