#pragma once

#include "widgets/canvas/view/CanvasView.h"

class QMenu;

namespace ridgeline {

/// The canvas's keys and menus. They work while the view has the focus.
class CanvasActions : public QObject {
    Q_OBJECT
public:
    explicit CanvasActions(CanvasView& view);

    /// One for each of `paletteEntries()`, in that order.
    const QList<QAction*>& adding() const { return m_adding; }
    /// Zoom out, zoom in, fit, lay out, export.
    const QList<QAction*>& viewing() const { return m_viewing; }

signals:
    /// At the field with this place, or else at the main one.
    void inspectorWanted(const QString& place = {});

private:
    QAction* action(const QString& text, const QList<QKeySequence>& keys, const std::function<void()>& run,
                    const QString& icon = {});
    void makeEditActions();
    void makeViewActions();
    void enable();
    /// Shows a menu that deletes itself when it closes.
    void popup(const QPoint& point, const std::function<void(QMenu&)>& fill);
    QPoint anchor(const std::optional<QPointF>& position = {}) const;
    void add(const PaletteEntry& part, const Spot& spot);
    void offerElements(const Spot& spot);
    void offerTargets();
    void showMenu(const QPoint& point);
    void selectNextEdge();
    void open(const Item& item, int line);
    void exportPicture();

    CanvasView& m_view;
    CanvasState& m_state;
    QList<QAction*> m_adding, m_viewing, m_onSelection;
    QAction *m_open = nullptr, *m_rename = nullptr, *m_connect = nullptr, *m_selectAll = nullptr;
};

} // namespace ridgeline
