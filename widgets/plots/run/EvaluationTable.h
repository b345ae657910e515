#pragma once

#include "widgets/common/Tables.h"
#include "widgets/plots/run/EvaluationModel.h"

namespace ridgeline {

class RunList;

/// The evaluations of a run. Its current row is the run list's selected evaluation.
class EvaluationTable : public CopyableTable {
public:
    explicit EvaluationTable(RunList& runs, QWidget* parent = nullptr);

    /// As EvaluationModel's.
    void setRun(const Run* run, const RunTrace* trace);
    void grow() { m_model->grow(); }

private:
    void showSelection();

    RunList& m_runs;
    EvaluationModel* m_model;
};

} // namespace ridgeline
