#pragma once

#include "core/base/Sheet.h"

#include <QWidget>
#include <functional>
#include <optional>

class QToolButton;

namespace ridgeline {

/// What every plot can do: tooltips, telling a click from a drag, zoom, and export as PNG, SVG and CSV.
class Figure : public QWidget {
    Q_OBJECT
public:
    explicit Figure(QWidget* parent = nullptr);

    /// At twice the screen's resolution, in its colours.
    QImage image() const;
    /// In light colours.
    QByteArray svg() const;
    /// All the data, also what is thinned out or zoomed away.
    QByteArray csv() const;
    /// By the suffix: `.svg`, `.csv`, else PNG. Throws Error.
    void save(const QString& path) const;

    /// Marks the points with this id; -1 for none.
    void setSelected(int id);
    int selected() const { return m_selected; }
    /// The tooltip of a point with an id, in place of its coordinates.
    void setDescriber(std::function<QString(int id)> describer) { m_describer = std::move(describer); }
    /// Plain text; empty for none.
    QString toolTipAt(QPointF position) const;
    virtual void resetView() = 0;
    QSize sizeHint() const override { return {360, 260}; }
    QSize minimumSizeHint() const override { return {160, 130}; }

signals:
    void pointClicked(int id);

protected:
    virtual Sheet sheet() const = 0;
    /// The whole figure, into `rect()`.
    virtual void paintFigure(QPainter& painter, const QPalette& palette) const = 0;
    virtual QString describeAt(QPointF position) const = 0;
    /// -1 for none.
    virtual int idAt(QPointF position) const = 0;
    /// A `factor` over 1 magnifies.
    virtual void zoom(double factor, QPointF around) = 0;
    /// The pointer moved by `delta`, with the middle button or Shift, or an arrow key was pressed.
    virtual void shift(QPointF /*delta*/) {}
    /// The left button was dragged over `area`. Only where it selects; else it shifts too.
    virtual void zoomTo(const QRectF& /*area*/) {}
    virtual bool dragSelects() const { return true; }
    /// The area that is being dragged over.
    void paintDrag(QPainter& painter) const;

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void paintWithInsets(QPainter& painter, const QPalette& palette) const;
    void showMenu(QPoint globalPosition);
    void askToSave(const QString& suffix, const QString& filter);

    QToolButton* m_menuButton;
    int m_selected = -1;
    std::function<QString(int)> m_describer;
    std::optional<QPointF> m_pressed;
    QPointF m_last;
    bool m_isDragging = false;
    bool m_isShifting = false;
};

} // namespace ridgeline
