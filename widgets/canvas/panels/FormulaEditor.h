#pragma once

#include "widgets/canvas/view/CanvasState.h"

#include <QScrollArea>

namespace ridgeline {

/// A formula model, which is nothing but its responses, with the names that they use and their simulated values.
class FormulaEditor : public QScrollArea {
    Q_OBJECT
public:
    explicit FormulaEditor(CanvasState& state, QWidget* parent = nullptr);
};

} // namespace ridgeline
