#include "widgets/plots/DiagnosticsPage.h"

#include "core/plot/NearbyFit.h"
#include "core/plot/RunPlots.h"
#include "core/plot/SamplePlots.h"
#include "widgets/common/Parts.h"
#include "widgets/document/Document.h"
#include "widgets/plots/Controls.h"
#include "widgets/plots/FitView.h"
#include "widgets/plots/PlotView.h"
#include "widgets/plots/fit/StepDiagnosis.h"
#include "widgets/plots/run/Timeline.h"

#include <QStackedWidget>

namespace ridgeline {

DiagnosticsPage::DiagnosticsPage(Document& document, QWidget* parent)
    : QWidget(parent), m_runs(document.runs()), m_pages(new QStackedWidget), m_body(new QStackedWidget),
      m_origin(plainLabel()), m_responses(narrowCombo(Tr::tr("Response shown"))), m_noFit(hintLabel()),
      m_fit(new FitView), m_constraints(new PlotView), m_goals(new PlotView), m_safety(new PlotView),
      m_targets(holding(hbox({{m_constraints, 1}, {m_goals, 1}, {m_safety, 1}}))), m_normal(new PlotView),
      m_sequence(new PlotView), m_timeline(new Timeline(m_runs)) {
    m_origin->setObjectName("origin");
    m_origin->setMinimumHeight(2 * fontMetrics().lineSpacing());
    m_fit->addTab(m_targets, Tr::tr("Constraints and goals"));
    m_body->addWidget(m_noFit);
    m_body->addWidget(m_fit);
    m_body->addWidget(holding(hbox({{m_normal, 1}, {m_sequence, 1}})));

    m_pages->addWidget(
        hintLabel(Tr::tr("Nothing has run yet. Press Run, then check here whether to believe the search.")));
    m_pages->addWidget(holding(vbox({hbox({{m_origin, 1}, m_responses}), {m_body, 1}, m_timeline}), {8, 8, 8, 8}));
    fillWith(this, vbox({m_pages}));

    followRuns(m_runs, m_pace);
    connect(&m_pace, &QTimer::timeout, this, &DiagnosticsPage::refresh);
    connect(&m_runs, &RunList::currentChanged, this, &DiagnosticsPage::changeRun);
    connect(&m_runs, &RunList::selectionChanged, this, &DiagnosticsPage::showSelection);
    connect(m_responses, &QComboBox::activated, this, &DiagnosticsPage::chooseResponse);
    connect(m_fit, &FitView::observationClicked, this, [this](int observation) {
        if (!m_trace)
            return;
        const Moment moment(*m_runs.current(), m_runs.shownStep());
        m_runs.setSelectedEvaluation(evaluationOf(m_fit->subject()->fit, moment, *m_trace, observation));
        // An evaluation may stand behind several observations.
        m_fit->setSelected(observation);
    });
    changeRun();
}

void DiagnosticsPage::showEvent(QShowEvent* /*event*/) {
    m_pace.start(0);
}

void DiagnosticsPage::changeRun() {
    m_pages->setCurrentIndex(m_runs.current() ? 1 : 0);
    offerResponses(*m_responses, m_runs.current());
    if (const Run* run = m_runs.current())
        m_responses->setCurrentIndex(m_responses->findData(simulatedResponse(run->project)));
    m_origin->clear();
    m_noFit->setText(Tr::tr("Fitting…"));
    m_body->setCurrentWidget(m_noFit);
    chooseResponse();
}

void DiagnosticsPage::chooseResponse() {
    m_job.cancel();
    m_trace.reset();
    m_pace.start(0);
}

void DiagnosticsPage::refresh() {
    const Run* run = m_runs.current();
    if (!run || !isVisible())
        return;
    if (m_trace)
        m_trace->update(*run);
    else
        m_trace.emplace(*run, m_responses->currentData().toInt());
    m_timeline->setVisible(run->kind == RunKind::Optimization);
    if (run->kind == RunKind::Simulation || run->kind == RunKind::Comparison)
        return showReplications(*run);
    const Moment moment(*run, m_runs.shownStep());
    showFit(moment);
    showTargets(moment);
}

void DiagnosticsPage::showFit(const Moment& moment) {
    m_job.start(StepDiagnosis(moment, *m_trace), [this](StepDiagnosis::Outcome outcome) {
        m_origin->setText(outcome.origin);
        m_noFit->setText(Tr::tr("Up to this step there are too few evaluations to fit a surface."));
        m_body->setCurrentIndex(outcome.subject ? 1 : 0);
        if (outcome.subject)
            m_fit->setSubject(std::move(*outcome.subject));
        showSelection();
    });
}

void DiagnosticsPage::showSelection() {
    if (m_trace && m_body->currentWidget() == m_fit)
        m_fit->setSelected(
            observationOf(m_fit->subject()->fit, *m_runs.current(), *m_trace, m_runs.selectedEvaluation()));
}

void DiagnosticsPage::showTargets(const Moment& moment) {
    const Run& run = *moment.run;
    std::vector<Estimate> responses;
    if (const Recommendation* best = moment.best())
        responses = moment.isLatest && run.result && run.result->best ? run.result->responses() : best->responses;
    m_constraints->setPlot(constraintPlot(run.project, responses));
    m_goals->setPlot(goalPlot(run.project, responses));
    m_safety->setPlot(safetyPlot(run));
    m_safety->setCursorAt(moment.isLatest ? noData : moment.step + 1);
    bool hasAny = false;
    for (PlotView* plot : {m_constraints, m_goals, m_safety}) {
        plot->setVisible(!plot->plot().series.empty());
        hasAny = hasAny || !plot->isHidden();
    }
    m_fit->setTabVisible(m_fit->indexOf(m_targets), hasAny);
}

void DiagnosticsPage::showReplications(const Run& run) {
    const std::vector<Sample> samples = samplesOf(run, *m_trace);
    m_origin->setText(
        Tr::tr("This run fits no surface. Its intervals assume that the replications scatter normally: near "
               "the line on the left, and without a pattern on the right."));
    m_normal->setPlot(sampleNormalPlot(samples));
    m_sequence->setPlot(sequencePlot(samples, m_responses->currentText()));
    m_body->setCurrentIndex(2);
}

} // namespace ridgeline
