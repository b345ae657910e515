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
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setDefaultAlignment(Qt::Alignment::fromInt(int{Qt::AlignCenter} | int{Qt::TextWordWrap}));
    horizontalHeader()->setFixedHeight(2 * fontMetrics().lineSpacing() + 6);
    horizontalHeader()->setStretchLastSection(true);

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
    const QFontMetrics metrics = fontMetrics();
    for (int column = 0; column < m_model->columnCount(); ++column) {
        // Wide enough for the title in two lines.
        const QString title = m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        int width = metrics.horizontalAdvance(column == 0   ? "88888"
                                              : column == 1 ? roleName(Role::Design)
                                                            : "-88.8888");
        if (metrics.horizontalAdvance(title) < 1.6 * width)
            width = std::max(width, metrics.horizontalAdvance(title) + 2);
        while (width < 240 &&
               metrics.boundingRect(0, 0, width, 0, Qt::TextWordWrap, title).height() > 2 * metrics.lineSpacing() + 2)
            width += 8;
        setColumnWidth(column,
                       std::max(width, metrics.boundingRect(0, 0, width, 0, Qt::TextWordWrap, title).width()) + 16);
    }
    showSelection();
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
