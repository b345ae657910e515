#pragma once

#include "core/experiment/Sweep.h"
#include "widgets/common/BackgroundJob.h"
#include "widgets/common/Forms.h"
#include "widgets/experiments/ExperimentDialog.h"

class QTableWidget;

namespace ridgeline {

class SweepView;

/// Plans a grid or a design, and simulates it or exports it as a run sheet.
class SweepDialog : public ExperimentDialog {
public:
    explicit SweepDialog(Document& document, QWidget* parent = nullptr);

private:
    Run plannedRun() const override { return m_sweep->run; }
    void showResult(std::shared_ptr<const Run> run) override;

    void fillAxes();
    void adaptToDesign();
    /// Throws InputError.
    SweepPlan plan() const;
    void replan();
    void exportRunSheet();

    std::shared_ptr<const Sweep> m_sweep;
    QFormLayout* m_form;
    QComboBox* m_design;
    QLabel* m_designHelp;
    QTableWidget* m_axes;
    QSpinBox* m_points;
    QComboBox* m_fraction;
    QSpinBox* m_centerPoints;
    QSpinBox* m_replications;
    QCheckBox* m_commonNumbers;
    QPushButton* m_export;
    SweepView* m_view;
    BackgroundJob m_planning;
};

} // namespace ridgeline
