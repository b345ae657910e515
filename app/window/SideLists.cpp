#include "app/window/SideLists.h"

#include "core/optimize/Criterion.h"
#include "core/optimize/trust/Judgement.h"
#include "widgets/common/Parts.h"

#include <QAction>

namespace ridgeline {
namespace {

QString runSummary(const Run& run) {
    if (!run.result)
        return Tr::tr("Running…");
    const Result& result = *run.result;
    if (result.ending.reason == StopReason::Stopped)
        return Tr::tr("Stopped");
    if (!result.best)
        return Tr::tr("Failed");
    if (run.kind != RunKind::Optimization)
        return Tr::tr("%1 replications").arg(result.replications);
    const Criterion criterion(run.project);
    const Trust trust = judge(run).trust;
    const QString score = formatNumber(criterion.score(means(result.responses())));
    if (trust == Trust::Unsound)
        return result.isFeasible ? Tr::tr("Unsound") : Tr::tr("Infeasible");
    return (trust == Trust::Sure ? Tr::tr("Best: %1") : Tr::tr("Best: %1, unsure")).arg(score);
}

} // namespace

RunListView::RunListView(RunList& runs, QWidget* parent) : QListWidget(parent), m_runs(runs) {
    setAccessibleName(Tr::tr("Runs"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWordWrap(true);
    setSpacing(2);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(Tr::tr("Remove this run"), this, [this] {
        if (currentRow() >= 0)
            m_runs.remove(currentRow());
    });
    connect(this, &QListWidget::currentRowChanged, &runs, &RunList::setCurrent);
    connect(&runs, &RunList::listChanged, this, &RunListView::refresh);
    connect(&runs, &RunList::currentChanged, this, &RunListView::refresh);
    refresh();
}

void RunListView::refresh() {
    const QSignalBlocker quiet(this);
    const auto runs = static_cast<int>(m_runs.all().size());
    while (count() > runs)
        delete takeItem(count() - 1);
    for (int row = 0; row < runs; ++row) {
        const Run& run = m_runs.all()[static_cast<std::size_t>(row)];
        QListWidgetItem* entry = row < count() ? item(row) : new QListWidgetItem(this);
        // The seed stays on one line with its word.
        QString title = runTitle(run);
        title[title.lastIndexOf(' ')] = QChar::Nbsp;
        entry->setText(QStringLiteral("%1. %2\n%3").arg(QString::number(row + 1), title, runSummary(run)));
        entry->setToolTip(plainToolTip(run.result ? run.result->ending.explanation.text() : QString()));
    }
    setCurrentRow(m_runs.currentIndex());
}

} // namespace ridgeline
