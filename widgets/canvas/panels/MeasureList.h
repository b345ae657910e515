#pragma once

#include "widgets/canvas/view/CanvasState.h"

#include <QWidget>

class QMenu;

namespace ridgeline {

/// The simulated measures of what is selected, each with a button that makes it a response. With nothing selected at
/// the top, the responses. It takes no room while there is nothing to show.
class MeasureList : public QWidget {
    Q_OBJECT
public:
    explicit MeasureList(CanvasState& state, QWidget* parent = nullptr);

    /// Adds an entry for every measure of the selection, simulated or not, that makes it a response; and for service
    /// levels and the model's cost.
    void fillMenu(QMenu& menu);
    /// Makes the cost per hour of the whole model a response.
    void promoteCost(bool isObjective);

private:
    QStringList outputs() const;
    void addServiceLevels(QMenu& menu);
    void refill();
    void promote(const QString& output);

    CanvasState& m_state;
    QWidget* m_rows = nullptr;
};

} // namespace ridgeline
