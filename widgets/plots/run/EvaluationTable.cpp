#include "widgets/plots/run/EvaluationTable.h"

#include "widgets/document/RunList.h"

#include <QHeaderView>

namespace ridgeline {

EvaluationTable::EvaluationTable(RunList& runs, QWidget* parent)
    : CopyableTable(parent), m_runs(runs), m_model(new EvaluationModel(this)) {
    setModel(m_model);
    setAccessibleName(Tr::tr("Evaluations"));
    setSelectionBehavior(SelectRows);
    setHorizontalScrollMode(ScrollPerPixel);
    setWordWrap(false);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    // To highlight its sections a header asks about every row.
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setResizeContentsPrecision(20);
    horizontalHeader()->setSortIndicator(0, Qt::AscendingOrder);
    setSortingEnabled(true);

    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (selectionModel()->isSelected(currentIndex()))
            m_runs.setSelectedEvaluation(m_model->evaluationAt(currentIndex().row()));
    });
    connect(&runs, &RunList::selectionChanged, this, &EvaluationTable::showSelection);
}

void EvaluationTable::setRun(const Run* run, const RunTrace* trace) {
    m_model->setRun(run, trace);
    horizontalHeader()->setSortIndicator(0, Qt::AscendingOrder);
    resizeColumnsToContents();
    if (run) {
        setColumnWidth(0, std::max(columnWidth(0), fontMetrics().horizontalAdvance("888888") + 10));
        setColumnWidth(1, std::max(columnWidth(1), fontMetrics().horizontalAdvance(roleName(Role::LineSearch)) + 16));
    }
    showSelection();
}

void EvaluationTable::grow() {
    m_model->grow();
}

void EvaluationTable::showSelection() {
    const int row = m_model->rowOf(m_runs.selectedEvaluation());
    if (row < 0)
        clearSelection();
    else if (row != currentIndex().row() || !selectionModel()->isSelected(currentIndex()))
        selectionModel()->setCurrentIndex(m_model->index(row, std::max(currentIndex().column(), 0)),
                                          QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

} // namespace ridgeline
