#pragma once

#include "widgets/common/Parts.h"
#include "widgets/plots/run/EvaluationModel.h"
#include "widgets/common/Tables.h"

namespace ridgeline {

class RunList;

/// The evaluations of a run. Its current row is the run list's selected evaluation.
class EvaluationTable : public CopyableTable {
public:
    explicit EvaluationTable(RunList& runs, QWidget* parent = nullptr);

    /// As EvaluationModel's.
    void setRun(const Run* run, const RunTrace* trace);
    void grow();

private:
    void showSelection();

    RunList& m_runs;
    EvaluationModel* m_model;
};

} // namespace ridgeline
