#include "widgets/experiments/ExperimentDialog.h"

#include "core/io/ProjectDifference.h"
#include "core/optimize/Progress.h"
#include "core/report/Findings.h"
#include "widgets/common/Forms.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Theme.h"

#include <QProgressBar>
#include <QStackedWidget>

namespace ridgeline {

ExperimentDialog::ExperimentDialog(Document& document, RunKind kind, const QString& title, const QString& hint,
                                   QWidget* parent)
    : QDialog(parent), m_document(document), m_kind(kind), m_plan(plainLabel()), m_hint(hintLabel(hint)),
      m_status(mutedLabel()), m_bar(new QProgressBar), m_results(new QStackedWidget),
      m_buttons(dialogButtons(this, QDialogButtonBox::Close)),
      m_run(m_buttons->addButton(Tr::tr("Simulate"), QDialogButtonBox::ActionRole)),
      m_stop(m_buttons->addButton(Tr::tr("Stop"), QDialogButtonBox::ActionRole)) {
    setWindowTitle(title);
    m_plan->setObjectName("plan");
    m_run->setObjectName("simulate");

    m_bar->setRange(0, 1000);
    m_bar->setTextVisible(false);
    m_bar->setAccessibleName(Tr::tr("Progress"));
    m_results->addWidget(m_hint);
    connect(m_run, &QPushButton::clicked, this, [this] {
        m_clock.start();
        m_document.start(plannedRun());
    });
    connect(m_stop, &QPushButton::clicked, &document.runs(), &RunList::stop);
    connect(&document.runs(), &RunList::progressed, this, &ExperimentDialog::showProgress);
    connect(&document.runs(), &RunList::finished, this, &ExperimentDialog::showLatest);
    connect(&document, &Document::changed, this, &ExperimentDialog::showEnding);
    m_clock.start();
    resize(1180, 660);
}

void ExperimentDialog::setViews(QWidget* plan, int planWidth, QWidget* result) {
    m_results->addWidget(result);
    plan->setFixedWidth(fontMetrics().averageCharWidth() * planWidth);
    auto* layout = new QGridLayout(this);
    layout->addWidget(plan, 0, 0);
    layout->addWidget(m_plan, 1, 0);
    layout->addWidget(m_results, 0, 1, 2, 1);
    layout->addLayout(hbox({{m_status, 1}, m_bar, {m_buttons, 0, Qt::AlignBottom}}), 2, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(0, 1);
    layout->setHorizontalSpacing(16);
    // Enter ends the editing of a value, and must not close the dialog.
    for (QPushButton* button : findChildren<QPushButton*>())
        button->setAutoDefault(false);
    showProgress();
    showLatest();
}

void ExperimentDialog::showPlan(const QString& effort) {
    m_isReady = !effort.isEmpty();
    if (m_isReady) {
        m_plan->setText(effort);
        setTextTone(m_plan, {});
    }
    showProgress();
}

void ExperimentDialog::showRefusal(const QString& cause) {
    m_isReady = false;
    m_plan->setText(cause.section(u'\n', 0, 2));
    setTextTone(m_plan, errorColor(palette()));
    showProgress();
}

void ExperimentDialog::showProgress() {
    const Run* running = m_document.runs().running();
    m_run->setEnabled(m_isReady && !running);
    m_stop->setEnabled(running);
    m_bar->setVisible(running);
    m_results->setEnabled(!running);
    if (running) {
        const Progress progress = progressOf(*running, static_cast<double>(m_clock.elapsed()) / 1000);
        m_bar->setValue(static_cast<int>(progress.share * m_bar->maximum()));
        m_status->setText(progress.text);
    }
}

const Run* ExperimentDialog::latestRun() const {
    const std::deque<Run>& runs = m_document.runs().all();
    const auto latest =
        std::find_if(runs.rbegin(), runs.rend(), [this](const Run& run) { return run.kind == m_kind && run.result; });
    return latest == runs.rend() ? nullptr : &*latest;
}

void ExperimentDialog::showEnding() {
    QStringList sentences;
    if (const Run* latest = latestRun(); latest && latest->result->best) {
        if (const QStringList changes = changesSince(*latest, m_document.project()); !changes.isEmpty())
            sentences << changesSentence(changes).replace('\n', ' ') + '.';
        sentences << latest->result->ending.explanation.text() << ownWarningsOf(*latest);
    }
    m_status->setText(sentences.mid(0, 3).join(u' '));
    m_status->setToolTip(plainToolTip(sentences.join(u'\n')));
}

void ExperimentDialog::showLatest() {
    showEnding();
    const Run* latest = latestRun();
    if (!latest)
        return;
    const bool hasResult = latest->result->best.has_value();
    if (hasResult) {
        showResult(std::make_shared<const Run>(*latest));
    } else {
        m_hint->setText(latest->result->ending.explanation.text());
    }
    m_results->setCurrentIndex(hasResult ? 1 : 0);
}

} // namespace ridgeline
