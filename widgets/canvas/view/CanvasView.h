#pragma once

#include "widgets/canvas/view/Gestures.h"

#include <QPointer>
#include <QWidget>

class QLineEdit;
class QScrollBar;

namespace ridgeline {

/// Shows the open level, and turns the mouse into gestures. The keys are CanvasActions'.
class CanvasView : public QWidget {
    Q_OBJECT
public:
    /// Paints over the part `visible` of a drawing.
    using Overlay = std::function<void(QPainter&, const Drawing&, const QRectF& visible)>;

    explicit CanvasView(CanvasState& state, QWidget* parent = nullptr);

    CanvasState& state() const { return m_state; }
    /// Shown in place of the measures; an empty one brings them back.
    void setOverlay(Overlay overlay);

    double scale() const { return m_scale; }
    QPointF toDrawing(const QPointF& point) const { return (point - m_origin) / m_scale; }
    QPointF fromDrawing(const QPointF& point) const { return point * m_scale + m_origin; }
    /// About the middle, or about a point of the widget.
    void zoom(double factor, const std::optional<QPointF>& about = {});
    /// All of the level, however small that makes it.
    void fit();
    void reveal(const Items& items);

    /// For a drag that starts in another widget. `point` is this widget's; outside it nothing is shown or dropped.
    void dragPart(const PaletteEntry& part, const QPoint& point);
    void dropPart(const QPoint& point);
    /// Lets the user type over an item's title. With `goesOn`, Enter or Tab then leads on to its value.
    void editTitle(const Item& item, bool goesOn = false);

signals:
    void zoomed();
    void partDropped(const ridgeline::PaletteEntry& part, const ridgeline::Spot& spot);
    /// An edge was drawn to where nothing is.
    void elementWanted(const ridgeline::Spot& spot);
    /// By a double click, which may have been on the lines under its title.
    /// With the line of its caption that was hit, or -1.
    void opened(const ridgeline::Item& item, int line);
    void valueWanted();
    void menuWanted(const QPoint& point);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A button that is down.
    struct Press {
        QPointF start, last;
        Qt::MouseButton button = Qt::LeftButton;
        std::optional<Item> item, port;
        bool isDrag = false;
    };

    /// As much of the level as can be shown at `leastScale` or more.
    void fitDownTo(double leastScale);
    /// Brings the scroll bars and the title that is being typed into line with the view.
    void followView();
    void pan(const QPointF& by);
    void cancelGesture();
    void finishGesture();
    void followDrawing();
    std::unique_ptr<Gesture> gestureFor(const Press& press);
    std::optional<Item> itemAt(const QPointF& point) const;
    std::optional<Item> portAt(const QPointF& point) const;
    const std::map<Item, Problems>& problems();
    QString toolTipFor(const Item& item);
    void paintGrid(QPainter& painter, const QRect& area) const;
    void paintSelection(QPainter& painter, const Drawing& drawing, const QRectF& visible) const;
    void paintBadges(QPainter& painter, const Drawing& drawing, const QRectF& visible);

    CanvasState& m_state;
    Overlay m_overlay;
    double m_scale = 1;
    QPointF m_origin;
    /// The user has not zoomed or panned since the last fit, so the view keeps fitting.
    bool m_isFitted = true;
    double m_leastFitted;
    QScrollBar *m_across, *m_down;
    QPointer<QLineEdit> m_title;
    /// Its middle in the drawing.
    QPointF m_titleCentre;
    std::optional<Press> m_press;
    std::unique_ptr<Gesture> m_gesture;
    std::optional<Item> m_hovered;
    std::optional<std::map<Item, Problems>> m_problems;
};

} // namespace ridgeline
