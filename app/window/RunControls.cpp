#include "app/window/RunControls.h"

#include "core/io/ProjectDifference.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Optimize.h"
#include "core/optimize/Progress.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Theme.h"

#include <QAction>
#include <QProgressBar>

namespace ridgeline {

RunControls::RunControls(FileActions& files, QWidget* parent)
    : QWidget(parent), m_files(files), m_status(mutedLabel()), m_bar(new QProgressBar) {
    m_run = addAction(themedIcon("search-run"), Tr::tr("Run", "verb: start the search"), QKeySequence(Qt::Key_F5), this,
                      &RunControls::start);
    m_pause = addAction(themedIcon("search-pause"), Tr::tr("Pause"), QKeySequence(Qt::Key_F6), this,
                        [this](bool isOn) { m_files.document()->runs().setPaused(isOn); });
    m_stop = addAction(themedIcon("search-stop"), Tr::tr("Stop"), QKeySequence(Qt::SHIFT | Qt::Key_F5), this,
                       [this] { m_files.document()->runs().stop(); });
    m_resume = addAction(Tr::tr("Resume the interrupted run"), QKeySequence(Qt::CTRL | Qt::Key_F5), this,
                         &RunControls::resume);
    m_pause->setCheckable(true);
    m_run->setToolTip(Tr::tr("Search for the best design (F5)"));
    m_pause->setToolTip(Tr::tr("Wait after the present batch of replications (F6)"));
    m_stop->setToolTip(Tr::tr("End the run now, and keep what it has found (Shift+F5)"));
    for (const auto& [action, name] :
         {std::pair{m_run, "run"}, {m_pause, "pause"}, {m_stop, "stop"}, {m_resume, "resume"}})
        action->setObjectName(name);

    m_status->setWordWrap(false);
    m_status->setAlignment(Qt::AlignRight);
    m_bar->setRange(0, 1000);
    m_bar->setTextVisible(false);
    m_bar->setFixedHeight(6);
    m_bar->setMaximumWidth(300);
    m_bar->setAccessibleName(Tr::tr("Progress"));
    QLayout* progress = vbox({m_status, m_bar}, 1);
    fillWith(this, hbox({Stretch(), progress, actionButton(m_run), actionButton(m_pause), actionButton(m_stop)}),
             {0, 0, 4, 0});
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    connect(&files, &FileActions::documentChanged, this, &RunControls::followDocument);
    refresh();
}

void RunControls::followDocument() {
    if (Document* document = m_files.document()) {
        connect(&document->runs(), &RunList::progressed, this, &RunControls::refresh);
        connect(document, &Document::unfinishedChanged, this, &RunControls::refresh);
        connect(
            &document->runs(), &RunList::failed, this,
            [this](const QString& message) { showError(window(), Tr::tr("The run failed"), message); },
            Qt::QueuedConnection);
    }
    refresh();
}

void RunControls::start() {
    m_files.commitTyping();
    Document& document = *m_files.document();
    const Problems problems = checkSearch(document.project());
    if (hasErrors(problems)) {
        QStringList lines;
        for (const Problem& problem : problems)
            if (!problem.isWarning)
                lines << (problem.trail.isEmpty() ? problem.message : problem.trail + ": " + problem.message);
        showError(window(), Tr::tr("The search cannot start yet"), lines.join('\n'));
        emit document.placeRequested(std::ranges::find(problems, false, &Problem::isWarning)->place);
    } else if (document.start(newRun(RunKind::Optimization, document.project(), document.runSettings()))) {
        emit searchStarted();
    }
}

void RunControls::resume() {
    Document& document = *m_files.document();
    const auto chosen = std::ranges::find(document.interrupted(), m_resume->data().toString(), &Run::id);
    if (chosen == document.interrupted().end())
        return;
    // The list can change while the question is open.
    Run start = *chosen;
    const QStringList changes = changesSince(start, document.project());
    if (!changes.isEmpty() &&
        m_files.ask(Tr::tr("The project has changed since this run began (%1). The run would go on with "
                           "the project as it was then.")
                        .arg(changes.front()),
                    {Tr::tr("Resume")}) != 0)
        return;
    if (document.resume(std::move(start)))
        emit searchStarted();
}

void RunControls::refresh() {
    Document* document = m_files.document();
    const Run* running = document ? document->runs().running() : nullptr;
    m_run->setEnabled(document && !running);
    m_resume->setEnabled(document && !running && !document->interrupted().empty());
    m_pause->setEnabled(running);
    m_pause->setChecked(running && document->runs().isPaused());
    m_stop->setEnabled(running);
    m_bar->setVisible(running);
    const Progress progress = running ? progressOf(*running, document->runs().seconds()) : Progress();
    m_bar->setValue(static_cast<int>(progress.share * 1000));
    m_status->setText(m_pause->isChecked() ? Tr::tr("Paused") : progress.text);
}

} // namespace ridgeline
