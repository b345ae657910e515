#pragma once

#include "widgets/canvas/view/CanvasState.h"

#include <QToolBar>

namespace ridgeline {

/// The way from the top of the model to the level that is open. A click on a step goes there.
class Breadcrumbs : public QToolBar {
    Q_OBJECT
public:
    explicit Breadcrumbs(CanvasState& state, QWidget* parent = nullptr);

    /// Shows the way to the tables in place of the way to the level.
    void setAtTables(bool isAtTables);

signals:
    void levelChosen(int type, const QString& instance);

private:
    struct Crumb {
        QString text;
        int type = topLevel;
        QString instance;
        bool operator==(const Crumb&) const = default;
    };
    void refill();

    CanvasState& m_state;
    bool m_isAtTables = false;
    std::vector<Crumb> m_crumbs;
};

} // namespace ridgeline
