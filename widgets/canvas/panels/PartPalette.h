#pragma once

#include "widgets/canvas/view/CanvasActions.h"

#include <QToolBar>

namespace ridgeline {

/// A button for each part: drag it onto the canvas, or click it to add the part behind the selection.
class PartPalette : public QToolBar {
    Q_OBJECT
public:
    PartPalette(CanvasView& view, const CanvasActions& actions, QWidget* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    CanvasView& m_view;
    QHash<const QObject*, PaletteEntry> m_parts;
    bool m_isDragging = false;
};

} // namespace ridgeline
