#pragma once

#include "widgets/common/Forms.h"
#include "widgets/experiments/ExperimentDialog.h"

class QTableWidget;

namespace ridgeline {

class TextTableView;
class PlotView;

/// Edits the project's scenarios side by side, and compares them.
class ScenarioDialog : public ExperimentDialog {
public:
    explicit ScenarioDialog(Document& document, QWidget* parent = nullptr);

private:
    /// Throws InputError.
    Run plannedRun() const override;
    void showResult(std::shared_ptr<const Run> run) override;

    QWidget* makePlanPanel();
    QWidget* makeResultView();
    void showScenarios();
    void addScenario();
    void removeScenario();
    void editCell(int row, int column);
    void replan();
    void showDifferences();

    /// The factors and parameters, in the order of their rows.
    QStringList m_names;
    std::shared_ptr<const Run> m_result;
    QTableWidget* m_values = nullptr;
    QPushButton* m_remove = nullptr;
    QComboBox* m_baseline = nullptr;
    QSpinBox* m_replications = nullptr;
    QLabel* m_summary = nullptr;
    TextTableView* m_table = nullptr;
    QComboBox* m_response = nullptr;
    PlotView* m_differences = nullptr;
};

} // namespace ridgeline
