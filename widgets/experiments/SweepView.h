#pragma once

#include "core/optimize/Run.h"

#include <QWidget>

class QComboBox;
class QTabWidget;

namespace ridgeline {

class TextTableView;
class PlotView;

/// What a sweep observed: as curves, as a map where its points form a grid, and as a table.
class SweepView : public QWidget {
public:
    explicit SweepView(QWidget* parent = nullptr);
    void setRun(std::shared_ptr<const Run> run);

private:
    void redraw();

    std::shared_ptr<const Run> m_run;
    std::vector<std::size_t> m_factors;
    QComboBox* m_response;
    QComboBox* m_across;
    QComboBox* m_by;
    QTabWidget* m_tabs;
    PlotView* m_curves;
    PlotView* m_map;
    TextTableView* m_table;
};

} // namespace ridgeline
