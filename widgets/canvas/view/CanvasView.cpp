#include "widgets/canvas/view/CanvasView.h"

#include "widgets/canvas/view/Overlays.h"
#include "widgets/canvas/view/TitleEdit.h"
#include "widgets/common/Parts.h"
#include "widgets/paint/diagram/Painting.h"

#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>
#include <ranges>

namespace ridgeline {
namespace {

constexpr double viewMargin = 14;
/// A level opens at no less, so that its text can be read.
constexpr double readableScale = 0.8;

/// The least shift that brings the range from `low` to `high`, or else its start, between 0 and `size`.
double shiftInto(double low, double high, double size) {
    return std::max(viewMargin - low, std::min(0.0, size - viewMargin - high));
}

} // namespace

CanvasView::CanvasView(CanvasState& state, QWidget* parent)
    : QWidget(parent), m_state(state), m_leastFitted(readableScale), m_across(new QScrollBar(Qt::Horizontal, this)),
      m_down(new QScrollBar(Qt::Vertical, this)) {
    setAccessibleName(Tr::tr("Canvas"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(240, 160);
    connect(&state, &CanvasState::drawingChanged, this, &CanvasView::followDrawing);
    connect(&state, &CanvasState::levelChanged, this, [this] { fitDownTo(readableScale); });
    connect(&state, &CanvasState::measuresChanged, this, [this] {
        m_problems.reset();
        update();
    });
    m_across->setAccessibleName(Tr::tr("Scroll sideways"));
    m_down->setAccessibleName(Tr::tr("Scroll up and down"));
    for (QScrollBar* bar : {m_across, m_down}) {
        bar->setCursor(Qt::ArrowCursor);
        bar->setSingleStep(40);
        bar->hide();
        connect(bar, &QScrollBar::valueChanged, this, [this, bar](int value) {
            const QPointF by =
                QPointF(viewMargin - value, viewMargin - value) - fromDrawing(m_state.drawing().bounds().topLeft());
            pan(bar == m_across ? QPointF(by.x(), 0) : QPointF(0, by.y()));
        });
    }
    connect(&state, &CanvasState::selectionChanged, this, [this] {
        const std::optional<Item> current = m_state.current();
        setAccessibleDescription(current ? titleOf(m_state, *current) : QString());
        update();
    });
}

void CanvasView::setOverlay(Overlay overlay) {
    m_overlay = std::move(overlay);
    update();
}

void CanvasView::followDrawing() {
    cancelGesture();
    m_press.reset();
    m_hovered.reset();
    m_problems.reset();
    const QRectF bounds = m_state.drawing().bounds();
    if (m_isFitted && !bounds.isNull() &&
        !QRectF(rect()).contains(QRectF(fromDrawing(bounds.topLeft()), fromDrawing(bounds.bottomRight()))))
        fitDownTo(m_leastFitted);
    followView();
}

void CanvasView::followView() {
    const QRectF bounds = m_state.drawing().bounds();
    const QRectF shown(fromDrawing(bounds.topLeft()), fromDrawing(bounds.bottomRight()));
    const int thickness = m_down->sizeHint().width();
    const auto follow = [&](QScrollBar& bar, double start, double length, int room) {
        const QSignalBlocker quiet(bar);
        bar.setVisible(length > room - viewMargin);
        bar.setRange(0, qCeil(length + 2 * viewMargin) + thickness - room);
        bar.setPageStep(room);
        bar.setValue(qRound(viewMargin - start));
    };
    follow(*m_across, shown.left(), shown.width(), width());
    follow(*m_down, shown.top(), shown.height(), height());
    m_across->setGeometry(0, height() - thickness, width() - (m_down->isHidden() ? 0 : thickness), thickness);
    m_down->setGeometry(width() - thickness, 0, thickness, height());
    if (m_title) {
        QRect place({}, QSize(170, m_title->sizeHint().height()));
        place.moveCenter(fromDrawing(m_titleCentre).toPoint());
        place.moveLeft(qBound(0, place.left(), width() - place.width()));
        m_title->setGeometry(place);
    }
    update();
}

void CanvasView::zoom(double factor, const std::optional<QPointF>& about) {
    const QPointF pivot = about.value_or(QRectF(rect()).center()), fixed = toDrawing(pivot);
    m_scale = std::clamp(m_scale * factor, std::min(m_scale, 0.05), 4.0);
    pan(pivot - fromDrawing(fixed));
    emit zoomed();
}

void CanvasView::fit() {
    fitDownTo(0.001);
}

void CanvasView::fitDownTo(double leastScale) {
    m_leastFitted = leastScale;
    const QRectF bounds = m_state.drawing().bounds();
    const QRectF room = QRectF(rect()).adjusted(viewMargin, viewMargin, -viewMargin, -viewMargin);
    m_scale = bounds.isEmpty() ? 1
                               : std::clamp(std::min(room.width() / bounds.width(), room.height() / bounds.height()),
                                            leastScale, 1.0);
    // A small model stands near the top left, with room to grow.
    const QSizeF spare = ((room.size() - bounds.size() * m_scale) / 2).expandedTo({0, 0});
    const QPointF corner = room.topLeft() + QPointF(m_scale < 1 ? spare.width() : std::min(spare.width(), 40.0),
                                                    std::min(spare.height(), 24.0));
    m_origin = (corner - bounds.topLeft() * m_scale).toPoint();
    m_isFitted = true;
    followView();
    emit zoomed();
}

void CanvasView::reveal(const Items& items) {
    QRectF extent;
    for (const Item& item : items)
        extent |= m_state.drawing().extentOf(item);
    if (extent.isNull())
        return;
    if (m_scale < leastDetailedScale && items.size() == 1 && items[0].kind != Item::Kind::Chain)
        zoom(0.8 / m_scale, fromDrawing(extent.center()));
    const QRectF shown(fromDrawing(extent.topLeft()), fromDrawing(extent.bottomRight()));
    if (!QRectF(rect()).contains(shown))
        pan({shiftInto(shown.left(), shown.right(), width()), shiftInto(shown.top(), shown.bottom(), height())});
}

void CanvasView::pan(const QPointF& by) {
    // Some of the model always stays in sight.
    const QRectF bounds = m_state.drawing().bounds();
    const QPointF least = QPointF(40, 40) - bounds.bottomRight() * m_scale;
    const QPointF most = QPointF(width() - 40, height() - 40) - bounds.topLeft() * m_scale;
    m_origin = {qBound(least.x(), m_origin.x() + by.x(), most.x()), qBound(least.y(), m_origin.y() + by.y(), most.y())};
    m_isFitted = false;
    followView();
}

void CanvasView::dragPart(const PaletteEntry& part, const QPoint& point) {
    if (!rect().contains(point))
        return cancelGesture();
    if (!m_gesture)
        m_gesture = placeGesture(m_state, part, [this, part](const Spot& spot) { emit partDropped(part, spot); });
    m_gesture->move(toDrawing(point), {});
    update();
}

void CanvasView::dropPart(const QPoint& point) {
    if (!m_gesture || !rect().contains(point))
        return cancelGesture();
    setFocus();
    finishGesture();
}

void CanvasView::cancelGesture() {
    if (m_gesture)
        m_press.reset();
    m_gesture.reset();
    update();
}

void CanvasView::finishGesture() {
    const std::unique_ptr<Gesture> gesture = std::move(m_gesture);
    gesture->finish();
    update();
}

void CanvasView::editTitle(const Item& item, bool goesOn) {
    reveal({item});
    const Drawing::Box* box = m_state.drawing().box(item);
    m_titleCentre = box ? box->centre + QPointF(box->shape.text.center().x(), box->shape.text.top() + lineHeight / 2)
                        : m_state.drawing().extentOf(item).topLeft() + QPointF(90 / m_scale, frameHeadingHeight / 2);
    auto* editor = new TitleEdit(titleOf(m_state, item), this);
    m_title = editor;
    connect(editor, &TitleEdit::typed, this, [this, item, goesOn](const QString& title, bool byKey) {
        if (retitle(m_state, item, title) && goesOn && byKey)
            emit valueWanted();
    });
    connect(&m_state, &CanvasState::drawingChanged, editor, &TitleEdit::dismiss);
    followView();
    editor->show();
    editor->setFocus();
}

std::optional<Item> CanvasView::itemAt(const QPointF& point) const {
    return m_state.drawing().itemAt(toDrawing(point), 7 / m_scale);
}

std::optional<Item> CanvasView::portAt(const QPointF& point) const {
    if (m_scale < leastDetailedScale)
        return {};
    for (const Drawing::Box& box : m_state.drawing().boxes)
        if (box.hasOutPort() && QLineF(portCentre(box), toDrawing(point)).length() <= portRadius + 2)
            return box.item;
    return {};
}

std::unique_ptr<Gesture> CanvasView::gestureFor(const Press& press) {
    const auto wantElement = [this](const Spot& spot) { emit elementWanted(spot); };
    if (press.port)
        return connectGesture(m_state, *freeEdge(m_state.level(), *press.port), wantElement);
    if (!press.item)
        return bandGesture(m_state, toDrawing(press.start));
    if (press.item->kind == Item::Kind::Edge)
        return connectGesture(m_state, *press.item, wantElement);
    return moveGesture(m_state, *press.item, toDrawing(press.start));
}

void CanvasView::mousePressEvent(QMouseEvent* event) {
    if (m_gesture)
        return cancelGesture();
    Press press{event->position(), event->position(), event->button()};
    if (press.button == Qt::LeftButton) {
        press.port = portAt(press.start);
        press.item = press.port ? press.port : itemAt(press.start);
        Items items = m_state.selection();
        const bool isSelected = press.item && std::ranges::binary_search(items, *press.item);
        const bool toggles = event->modifiers() & (Qt::ShiftModifier | Qt::ControlModifier);
        if (!toggles && !isSelected)
            items.clear();
        if (toggles && isSelected)
            std::erase(items, *press.item);
        else if (press.item)
            items.push_back(*press.item);
        m_state.select(items);
    }
    m_press = press;
}

void CanvasView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (!m_press) {
        const std::optional<Item> port = portAt(point), hovered = port ? port : itemAt(point);
        setCursor(port ? Qt::CrossCursor : Qt::ArrowCursor);
        if (std::exchange(m_hovered, hovered) != hovered)
            update();
        return;
    }
    if (!m_press->isDrag && (point - m_press->start).manhattanLength() < 5)
        return;
    const bool starts = !std::exchange(m_press->isDrag, true);
    if (m_press->button != Qt::LeftButton) {
        setCursor(Qt::ClosedHandCursor);
        return pan(point - std::exchange(m_press->last, point));
    }
    if (starts) {
        m_gesture = gestureFor(*m_press);
        update();
    }
    // Past the border, the view follows the mouse.
    const QPointF inside(qBound(0.0, point.x(), 1.0 * width()), qBound(0.0, point.y(), 1.0 * height()));
    if (inside != point)
        pan((inside - point) / 4);
    if (const std::optional<QRectF> dirty = m_gesture->move(toDrawing(point), event->modifiers()))
        update(QRectF(fromDrawing(dirty->topLeft()), fromDrawing(dirty->bottomRight()))
                   .toAlignedRect()
                   .marginsAdded(QMargins() + qCeil(16 * std::max(1.0, m_scale))));
    else
        update();
}

void CanvasView::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Press> press = std::exchange(m_press, {});
    unsetCursor();
    if (m_gesture)
        return finishGesture();
    if (!press || press->isDrag)
        return;
    if (press->button == Qt::RightButton) {
        const std::optional<Item> item = itemAt(press->start);
        if (!item || !std::ranges::binary_search(m_state.selection(), *item))
            m_state.select(item ? Items{*item} : Items());
        emit menuWanted(press->start.toPoint());
    } else if (press->item && event->modifiers() == Qt::NoModifier) {
        m_state.select({*press->item});
    }
}

void CanvasView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return mousePressEvent(event);
    if (const std::optional<Item> item = itemAt(event->position())) {
        m_state.select({*item});
        const Drawing::Box* box = m_state.drawing().box(*item);
        const QRectF caption = box ? box->shape.text.translated(box->centre)
                                         .adjusted(0, lineHeight * static_cast<double>(box->shape.title.size()), 0, 0)
                                   : QRectF();
        const QPointF point = toDrawing(event->position());
        emit opened(*item, caption.contains(point) ? static_cast<int>((point.y() - caption.top()) / lineHeight) : -1);
    } else {
        emit menuWanted(event->position().toPoint());
    }
}

void CanvasView::wheelEvent(QWheelEvent* event) {
    const QPointF by = event->pixelDelta().isNull() ? QPointF(event->angleDelta()) / 2 : QPointF(event->pixelDelta());
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoom(std::pow(1.0015, event->angleDelta().y()), event->position());
    else
        pan(event->modifiers().testFlag(Qt::ShiftModifier) && by.x() == 0 ? by.transposed() : by);
}

void CanvasView::keyPressEvent(QKeyEvent* event) {
    const QPointF direction = event->key() == Qt::Key_Left    ? QPointF(-1, 0)
                              : event->key() == Qt::Key_Right ? QPointF(1, 0)
                              : event->key() == Qt::Key_Up    ? QPointF(0, -1)
                              : event->key() == Qt::Key_Down  ? QPointF(0, 1)
                                                              : QPointF();
    if (event->key() == Qt::Key_Escape && m_gesture)
        return cancelGesture();
    if (event->key() == Qt::Key_Escape)
        return m_state.select({});
    if (direction.isNull())
        return QWidget::keyPressEvent(event);
    if (event->modifiers().testFlag(Qt::AltModifier))
        return pan(-60 * direction);
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        moveSelection(m_state, gridStep * direction, "nudge");
        return reveal(m_state.selection());
    }

    // The nearest box that way, where straying to the side counts more than going far.
    const Drawing& drawing = m_state.drawing();
    Items items = m_state.selection();
    const auto along = [&](const Drawing::Box& box) { return QPointF::dotProduct(box.centre, direction); };
    const Drawing::Box *from = nullptr, *best = nullptr;
    for (const Item& item : items)
        if (const Drawing::Box* box = drawing.box(item.kind == Item::Kind::Edge ? item.element() : item))
            from = !from || along(*box) > along(*from) ? box : from;
    const auto distance = [&](const Drawing::Box& box) {
        return from ? along(box) + 3 * std::abs(QPointF::dotProduct(box.centre - from->centre, direction.transposed()))
                    : 0;
    };
    for (const Drawing::Box& box : drawing.boxes)
        if ((!from || along(box) > along(*from) + 1) && (!best || distance(box) < distance(*best)))
            best = &box;
    if (!best)
        return;
    if (!event->modifiers().testFlag(Qt::ShiftModifier))
        items.clear();
    items.push_back(best->item);
    m_state.select(items);
    reveal({best->item});
}

bool CanvasView::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const std::optional<Item> item = itemAt(help->pos());
        const QString text = portAt(help->pos()) ? Tr::tr("Drag from here to connect.")
                             : item              ? toolTipFor(*item)
                                                 : QString();
        QToolTip::showText(help->globalPos(), plainToolTip(text), this);
        return true;
    }
    if (event->type() == QEvent::ContextMenu) {
        // The mouse's menu opens on release, since the right button also pans.
        if (static_cast<QContextMenuEvent*>(event)->reason() != QContextMenuEvent::Mouse) {
            const std::optional<Item> current = m_state.current();
            emit menuWanted(current ? fromDrawing(m_state.drawing().extentOf(*current).center()).toPoint()
                                    : rect().center());
        }
        return true;
    }
    return QWidget::event(event);
}

void CanvasView::resizeEvent(QResizeEvent* event) {
    // The list of problems comes and goes as one types, and the drawing is not to jump with it.
    const bool staysInSight = event->oldSize().width() == width() && m_scale == 1 &&
                              fromDrawing(m_state.drawing().bounds().bottomLeft()).y() <= height();
    if (m_isFitted && !staysInSight)
        fitDownTo(m_leastFitted);
    followView();
}

const std::map<Item, Problems>& CanvasView::problems() {
    if (m_problems)
        return *m_problems;
    m_problems.emplace();
    const Project& project = m_state.project();
    Problems all = m_state.document().problems();
    append(all, m_state.measures().warnings());
    for (const Problem& problem : all) {
        const Address address = addressOf(project, problem.place);
        if (address.type == m_state.type() && address.item)
            (*m_problems)[*address.item].push_back(problem);
        // What is wrong inside a unit type shows on the units of that type.
        for (std::size_t i = 0; address.type != topLevel && i < m_state.level().units.size(); ++i)
            if (m_state.level().units[i].type == project.model.chain.unitTypes[address.type].name)
                (*m_problems)[Item::ofUnit(i)].push_back(problem);
    }
    return *m_problems;
}

QString CanvasView::toolTipFor(const Item& item) {
    QStringList lines;
    if (const auto found = problems().find(item); found != problems().end())
        for (const Problem& problem : found->second | std::views::take(5))
            lines << problem.message;
    if (item.kind == Item::Kind::Element)
        lines << elementAt(m_state.level(), item).description;
    if (item.kind == Item::Kind::Unit)
        lines << m_state.level().units[item.index].description;
    for (const char* word : {"utilization", "level", "throughput", "turnaround", "waiting", "queue"})
        if (const QString value = m_state.measures().text(m_state.measurePath(item) + '.' + word); !value.isEmpty())
            lines << chain::measureLabel(word) + ": " + value;
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace ridgeline
