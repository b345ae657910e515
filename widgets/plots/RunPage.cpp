#include "widgets/plots/RunPage.h"

#include "core/optimize/trust/Judgement.h"
#include "core/plot/RunPlots.h"
#include "core/plot/SamplePlots.h"
#include "core/report/ComparisonViews.h"
#include "core/stats/Figures.h"
#include "widgets/common/Parts.h"
#include "widgets/document/Document.h"
#include "widgets/plots/Controls.h"
#include "widgets/plots/PlotView.h"
#include "widgets/plots/run/EvaluationTable.h"
#include "widgets/plots/run/MapPanel.h"
#include "widgets/plots/run/Timeline.h"

#include <QSplitter>
#include <QStackedWidget>

namespace ridgeline {
namespace {

/// The response of `run` that has this title, or the score.
std::optional<int> responseTitled(const Run& run, const QString& title) {
    for (int response = static_cast<int>(run.project.responses.size()) - 1; response >= Surface::score; --response) {
        if (responseTitle(run.project, response) == title)
            return response;
    }
    return {};
}

QSplitter* splitter(Qt::Orientation orientation, QWidget* first, QWidget* second, int firstShare) {
    auto* both = new QSplitter(orientation);
    both->addWidget(first);
    both->addWidget(second);
    both->setChildrenCollapsible(false);
    both->setHandleWidth(8);
    both->setSizes({100 * firstShare, 100 * (100 - firstShare)});
    return both;
}

} // namespace

RunPage::RunPage(Document& document, QWidget* parent)
    : QWidget(parent), m_runs(document.runs()), m_pages(new QStackedWidget), m_left(new QStackedWidget),
      m_summary(headingLabel()), m_responses(narrowCombo(Tr::tr("Response shown"))),
      m_progress(narrowCombo(Tr::tr("Axis of the convergence plot"))), m_allRuns(new QCheckBox(Tr::tr("All runs"))),
      m_map(new MapPanel), m_samples(new PlotView), m_convergence(new PlotView), m_table(new EvaluationTable(m_runs)),
      m_timeline(new Timeline(m_runs)) {
    m_pages->addWidget(hintLabel(Tr::tr("Nothing has run yet. Press Run, and watch the search here.")));
    m_pages->addWidget(buildContent());
    fillWith(this, vbox({m_pages}));
    linkFigures();

    followRuns(m_runs, m_pace);
    connect(&m_pace, &QTimer::timeout, this, &RunPage::refresh);
    connect(&m_runs, &RunList::currentChanged, this, &RunPage::changeRun);
    const auto redrawRuns = [this] {
        m_otherRuns.reset();
        m_pace.start(0);
    };
    connect(&m_runs, &RunList::listChanged, this, redrawRuns);
    connect(&m_runs, &RunList::finished, this, redrawRuns);
    connect(m_progress, &QComboBox::currentIndexChanged, this, redrawRuns);
    connect(m_allRuns, &QCheckBox::toggled, this, redrawRuns);
    connect(m_responses, &QComboBox::activated, this, &RunPage::chooseResponse);
    changeRun();
}

QWidget* RunPage::buildContent() {
    m_summary->setObjectName("summary");
    m_summary->setWordWrap(false);
    m_summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_samples->setObjectName("samples");
    m_convergence->setObjectName("convergence");
    m_progress->addItems({Tr::tr("By replication"), Tr::tr("By step")});
    m_progress->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_allRuns->setToolTip(Tr::tr("Draw the other searches of this project into the convergence plot."));
    m_left->addWidget(m_map);
    m_left->addWidget(m_samples);

    QLayout* top = hbox({{m_summary, 1}, m_responses, m_progress, m_allRuns});
    QSplitter* figures = splitter(Qt::Horizontal, m_left, splitter(Qt::Vertical, m_convergence, m_table, 58), 55);
    return holding(vbox({top, {figures, 1}, m_timeline}), {8, 8, 8, 8});
}

void RunPage::linkFigures() {
    for (Figure* figure : findChildren<Figure*>()) {
        figure->setDescriber(
            [this](int id) { return describeEvaluation(*m_runs.current(), static_cast<std::size_t>(id)); });
        figure->setSelected(m_runs.selectedEvaluation());
        connect(figure, &Figure::pointClicked, &m_runs, &RunList::setSelectedEvaluation);
        for (const auto signal : {&RunList::selectionChanged, &RunList::currentChanged})
            connect(&m_runs, signal, figure, [this, figure] { figure->setSelected(m_runs.selectedEvaluation()); });
    }
}

void RunPage::showEvent(QShowEvent* /*event*/) {
    m_pace.start(0);
}

void RunPage::changeRun() {
    chooseResponse();
    m_pages->setCurrentIndex(m_runs.current() ? 1 : 0);
    offerResponses(*m_responses, m_runs.current());
}

void RunPage::chooseResponse() {
    m_map->clear();
    m_table->setRun(nullptr, nullptr);
    m_samples->setPlot({});
    m_convergence->setPlot({});
    m_otherRuns.reset();
    m_trace.reset();
    m_pace.start(0);
}

void RunPage::refresh() {
    const Run* run = m_runs.current();
    if (!run || !isVisible())
        return;
    if (m_trace) {
        m_trace->update(*run);
        m_table->grow();
    } else {
        m_trace.emplace(*run, m_responses->currentData().toInt());
        m_table->setRun(run, &*m_trace);
    }
    const bool isSearch = run->kind == RunKind::Optimization;
    const bool hasMap = (isSearch || run->kind == RunKind::Sweep) && !run->project.factors.empty();
    m_left->setCurrentIndex(hasMap ? 0 : 1);
    m_timeline->setVisible(isSearch);
    m_progress->setVisible(isSearch);
    m_allRuns->setVisible(isSearch && std::ranges::count(m_runs.all(), RunKind::Optimization, &Run::kind) > 1);

    const Moment moment(*run, m_runs.shownStep());
    showSummary(moment);
    if (!hasMap)
        return showSamples(*run);
    m_map->present(moment, *m_trace);
    showConvergence(moment);
}

void RunPage::showSummary(const Moment& moment) {
    const Run& run = *moment.run;
    const bool isConfirmed = moment.isLatest && run.result && run.result->confirmation;
    QString text = runTitle(run);
    if (const Recommendation* best = moment.best(); best && run.kind == RunKind::Optimization) {
        const std::vector<Estimate>& responses = isConfirmed ? run.result->responses() : best->responses;
        const bool isFeasible = m_trace->criterion().rank(means(responses)).isFeasible();
        const std::optional<Trust> trust = isConfirmed ? std::optional(judge(run).trust) : std::nullopt;
        text = (trust == Trust::Sure     ? Tr::tr("Best found, confirmed: %1 = %2")
                : trust == Trust::Unsure ? Tr::tr("Best found, but not sure: %1 = %2")
                : !isFeasible            ? Tr::tr("Best design, but it breaks a constraint: %1 = %2")
                : trust                  ? Tr::tr("Best found, but unsound: %1 = %2")
                                         : Tr::tr("Best so far, unconfirmed: %1 = %2"))
                   .arg(m_responses->currentText(),
                        plusMinus(m_trace->valueOf(means(responses)), m_trace->halfWidthOf(responses)));
    }
    m_summary->setText(text);
    m_summary->setToolTip(plainToolTip(text));
}

void RunPage::showConvergence(const Moment& moment) {
    const Run& run = *moment.run;
    const bool isSearch = run.kind == RunKind::Optimization;
    const ProgressAxis progress =
        isSearch && m_progress->currentIndex() == 1 ? ProgressAxis::Steps : ProgressAxis::Replications;
    m_convergence->setCursorAt(moment.isLatest                   ? noData
                               : progress == ProgressAxis::Steps ? moment.step + 1
                                                                 : moment.stepRecord()->replications);
    if (!isSearch)
        return m_convergence->setPlot(sweepPlot(run, *m_trace));
    if (m_allRuns->isHidden() || !m_allRuns->isChecked())
        return m_convergence->setPlot(convergencePlot(run, *m_trace, progress));

    const auto nameOf = [this](std::size_t index) {
        return QString::number(index + 1) + ". " + runTitle(m_runs.all()[index]);
    };
    if (!m_otherRuns) {
        m_otherRuns = blankConvergencePlot(progress);
        m_otherRuns->yTitle = m_responses->currentText();
        for (std::size_t i = 0; i < m_runs.all().size(); ++i) {
            const Run& other = m_runs.all()[i];
            const std::optional<int> response = responseTitled(other, m_otherRuns->yTitle);
            if (&other != &run && other.kind == RunKind::Optimization && response)
                addConvergence(*m_otherRuns, other, RunTrace(other, *response), progress, nameOf(i));
        }
    }
    Plot plot = *m_otherRuns;
    addConvergence(plot, run, *m_trace, progress, nameOf(static_cast<std::size_t>(m_runs.currentIndex())));
    m_convergence->setPlot(std::move(plot));
}

void RunPage::showSamples(const Run& run) {
    const std::vector<Sample> samples = samplesOf(run, *m_trace);
    const QString title = m_responses->currentText();
    const bool isComparison = run.kind == RunKind::Comparison;
    m_convergence->setCursorAt(noData);
    m_samples->setPlot(isComparison ? spreadPlot(samples, title) : runningMeanPlot(samples, title));
    if (!isComparison)
        m_convergence->setPlot(histogramPlot(samples.front(), title));
    else if (m_trace->response() != Surface::score && samples.size() > 1)
        m_convergence->setPlot(differencePlot(run, static_cast<std::size_t>(m_trace->response())));
    else
        m_convergence->setPlot(runningMeanPlot(samples, title));
}

} // namespace ridgeline
