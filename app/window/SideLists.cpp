#include "app/window/SideLists.h"

#include "core/io/ProjectDifference.h"
#include "core/optimize/Criterion.h"
#include "core/optimize/trust/Judgement.h"
#include "widgets/common/Parts.h"
#include "widgets/paint/plot/Colors.h"

#include <QAction>
#include <QInputDialog>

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

RunListView::RunListView(Document& document, QWidget* parent)
    : QListWidget(parent), m_document(document), m_runs(document.runs()) {
    setAccessibleName(Tr::tr("Runs"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWordWrap(true);
    setSpacing(2);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(Tr::tr("Rename this run…"), Qt::Key_F2, this, &RunListView::askForName);
    addAction(Tr::tr("Remove this run"), Qt::Key_Delete, this, [this] {
        if (currentRow() >= 0)
            m_document.removeRun(currentRow());
    });
    for (QAction* action : actions())
        action->setShortcutContext(Qt::WidgetShortcut);
    m_pause.setSingleShot(true);
    m_pause.setInterval(200);
    connect(this, &QListWidget::currentRowChanged, &m_runs, &RunList::setCurrent);
    connect(this, &QListWidget::itemDoubleClicked, this, &RunListView::askForName);
    connect(&m_runs, &RunList::listChanged, this, &RunListView::refresh);
    connect(&m_runs, &RunList::currentChanged, this, &RunListView::refresh);
    connect(&m_runs, &RunList::amended, this, &RunListView::refresh);
    connect(&document, &Document::changed, &m_pause, qOverload<>(&QTimer::start));
    connect(&m_pause, &QTimer::timeout, this, &RunListView::refresh);
    refresh();
}

void RunListView::askForName() {
    const Run* run = m_runs.current();
    if (!run || run == m_runs.running())
        return;
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Rename the run"));
    dialog->setLabelText(Tr::tr("What the list, Results and the report call it:"));
    dialog->setTextValue(run->name);
    connect(dialog, &QInputDialog::textValueSelected, this, [this, id = run->id](const QString& name) {
        if (const int index = m_runs.indexOf(id); index >= 0)
            m_document.renameRun(index, name.simplified());
    });
    dialog->open();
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
        if (run.name.isEmpty())
            title[title.lastIndexOf(' ')] = QChar::Nbsp;
        const QStringList changes = changesSince(run, m_document.project());
        entry->setText(QStringLiteral("%1. %2\n%3").arg(QString::number(row + 1), title, runSummary(run)) +
                       (changes.isEmpty() ? QString() : '\n' + Tr::tr("Out of date")));
        entry->setData(Qt::ForegroundRole, changes.isEmpty() ? QVariant() : mutedColor(palette()));
        entry->setToolTip(plainToolTip(!changes.isEmpty() ? changesSentence(changes)
                                       : run.result       ? run.result->ending.explanation.text()
                                                          : QString()));
    }
    setCurrentRow(m_runs.currentIndex());
}

} // namespace ridgeline
