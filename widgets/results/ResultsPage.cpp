#include "widgets/results/ResultsPage.h"

#include "core/base/Limits.h"
#include "core/edit/Rename.h"
#include "core/experiment/Perform.h"
#include "core/io/ProjectDifference.h"
#include "core/model/Sizes.h"
#include "core/optimize/Optimize.h"
#include "core/report/OperationsViews.h"
#include "core/report/Profiles.h"
#include "core/report/RunFacts.h"
#include "core/report/Wording.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/plots/PlotView.h"
#include "widgets/report/ReportDialog.h"
#include "widgets/results/Cards.h"
#include "widgets/results/FindingTableView.h"
#include "widgets/results/ForecastCard.h"

#include <QInputDialog>

namespace ridgeline {

namespace {

struct TableCard {
    Card* card = nullptr;
    FindingTableView* view = nullptr;
};

/// Null for a table without rows.
TableCard tableCard(const FindingTable& table, const QString& lead = {}) {
    if (table.rows.empty())
        return {};
    auto* card = new Card(table.title);
    if (!lead.isEmpty())
        card->add(plainLabel(lead));
    auto* view = new FindingTableView(table);
    card->add(view);
    return {card, view};
}

void addCards(QBoxLayout& column, const TableCard& first, const TableCard& second = {}) {
    if (first.card && second.card)
        column.addWidget(
            new CardPair(first.card, first.view->naturalWidth(), second.card, second.view->naturalWidth()));
    else if (first.card || second.card)
        column.addWidget(first.card ? first.card : second.card);
}

/// Two to a row.
void addPlots(Card& card, std::vector<Plot> plots) {
    QBoxLayout* row = nullptr;
    for (Plot& plot : plots) {
        if (!row || row->count() == 2)
            card.add(holding(row = hbox({})));
        auto* view = new PlotView;
        view->setPlot(std::move(plot));
        view->setFixedHeight(250);
        row->addWidget(view);
    }
}

Bindings settingsOf(const Run& run, const Recommendation& design) {
    return mapped(firstIndices(design.point.size()), [&](std::size_t i) {
        const Factor& factor = run.project.factors[i];
        return Binding{factor.name, factor.type == FactorType::Categorical ? factorValueText(factor, design.point[i])
                                                                           : exactNumber(design.point[i])};
    });
}

void addProfiles(QBoxLayout& column, const Run& run, const Findings& findings) {
    std::vector<Plot> plots = profilePlots(run, findings);
    if (plots.empty())
        return;
    auto* card = new Card(Tr::tr("Profiles"));
    addPlots(*card, std::move(plots));
    for (const FindingTable& table : profileTables(run, findings))
        card->add(new FindingTableView(table));
    column.addWidget(card);
}

} // namespace

ResultsPage::ResultsPage(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_runTitle(plainLabel()), m_hint(hintLabel()),
      m_useAsStart(pushButton(Tr::tr("Use as the start"), this, &ResultsPage::useAsStart)),
      m_asScenario(pushButton(Tr::tr("Keep as a scenario"), this, &ResultsPage::keepAsScenario)),
      m_continue(pushButton(Tr::tr("Continue…"), this, &ResultsPage::askToContinue)), m_scroll(scrollArea()) {
    m_continue->setToolTip(Tr::tr("Search on with more budget. This run is kept."));
    QPushButton* report = pushButton(Tr::tr("Report…"), this, &ResultsPage::openReport);
    report->setToolTip(Tr::tr("Preview a report, and save it as PDF, HTML, XLSX or CSV."));
    m_scroll->setAccessibleName(Tr::tr("Results"));
    m_bar = holding(hbox({{m_runTitle, 1}, m_useAsStart, m_asScenario, m_continue, report}), {14, 8, 12, 8});
    fillWith(this, vbox({m_bar, {m_scroll, 1}, {m_hint, 1}}, 0));

    const RunList* runs = &document.runs();
    connect(runs, &RunList::currentChanged, this, &ResultsPage::invalidate);
    connect(runs, &RunList::progressed, this, [this] {
        const RunList& list = m_document.runs();
        const bool isShowable = list.current() && list.current() != list.running();
        if (isShowable != (m_run != nullptr))
            invalidate();
        updateButtons();
    });
    connect(runs, &RunList::amended, this, [this] {
        if (m_run && m_document.runs().current())
            m_runTitle->setText(runTitle(*m_document.runs().current()));
    });
    connect(&document, &Document::changed, this, [this] {
        if (!isVisible() || (m_run && changesSince(*m_run, m_document.project()) != m_changes))
            return invalidate();
        updateButtons();
    });
}

void ResultsPage::showEvent(QShowEvent* /*event*/) {
    if (m_isStale)
        rebuild();
}

void ResultsPage::invalidate() {
    m_isStale = true;
    m_sensitivityJob.cancel();
    m_operationsJob.cancel();
    if (isVisible())
        rebuild();
}

void ResultsPage::rebuild() {
    m_isStale = false;
    // One of its own buttons may have brought us here.
    if (QWidget* old = m_scroll->takeWidget())
        old->deleteLater();
    const RunList& runs = m_document.runs();
    m_run = runs.current() && runs.current() != runs.running() ? std::make_shared<const Run>(*runs.current()) : nullptr;
    m_findings = m_run ? findingsOf(*m_run) : Findings();
    m_changes = m_run ? changesSince(*m_run, m_document.project()) : QStringList();
    m_hint->setText(runs.current() ? Tr::tr("The run is going on. Its results come here when it ends.")
                                   : Tr::tr("There are no results yet. Press Run to search for the best settings."));
    m_hint->setVisible(!m_run);
    m_bar->setVisible(m_run != nullptr);
    m_scroll->setVisible(m_run != nullptr);
    updateButtons();
    if (!m_run)
        return;

    m_runTitle->setText(runTitle(*m_run));
    QBoxLayout* column = vbox({}, cardGap);
    QWidget* content = holding(column, {12, 0, 12, 12});
    addFindings(*column);
    column->addStretch();
    m_scroll->setWidget(content);
}

void ResultsPage::addFindings(QBoxLayout& column) {
    const Run& run = *m_run;
    const Project& project = run.project;
    Findings head = m_findings;
    std::vector<KeyFigure> figures = keyFigures(run, m_findings);
    if (!m_changes.isEmpty()) {
        column.addWidget(noticeCard(changesSentence(m_changes)));
        // Nothing is green for a project that was not run.
        const auto dim = [](Tone& tone) { tone = tone == Tone::Good ? Tone::Neutral : tone; };
        dim(head.tone);
        for (KeyFigure& figure : figures)
            dim(figure.tone);
    }
    column.addWidget(headlineCard(head));
    if (!figures.empty())
        column.addWidget(figureTiles(figures));
    if (!m_findings.caveats.empty())
        column.addWidget(caveatsCard(m_findings.caveats));
    if (run.result && !run.result->front.empty())
        column.addWidget(tradeOffCard());
    addProfiles(column, run, m_findings);
    addCards(column, tableCard(settingsTable(run, m_findings)), tableCard(outcomeTable(run, m_findings)));
    addCards(column, tableCard(constraintsTable(project, m_findings)), tableCard(goalsTable(project, m_findings)));
    addCards(column, tableCard(designsTable(run)));
    if (hasOperations(run))
        column.addWidget(operationsCard());
    if (hasForecast(run))
        column.addWidget(new ForecastCard(m_document, m_run));

    QBoxLayout* laterColumn = vbox({}, cardGap);
    QWidget* later = holding(laterColumn);
    column.addWidget(later);
    later->hide();
    m_sensitivityJob.start(
        [run = m_run, findings = m_findings](const std::stop_token&) { return sensitivityOf(*run, findings); },
        [this, later, laterColumn](const Sensitivity& sensitivity) {
            addSensitivity(*laterColumn, sensitivity);
            later->setVisible(!sensitivity.factors.empty());
        });

    addCards(column, tableCard(unitsTable(project, m_findings), bottleneckText(project, m_findings)));
    addCards(column, tableCard(chainsTable(project, m_findings)), tableCard(countersTable(m_findings)));
    addCards(column, tableCard(transportTable(project, m_findings)), tableCard(costsTable(m_findings)));
    if (run.kind == RunKind::Optimization && !run.evaluations.empty())
        column.addWidget(mutedLabel(effortSentence(run)));
}

void ResultsPage::addSensitivity(QBoxLayout& column, const Sensitivity& sensitivity) {
    const FindingTable table = leewayTable(m_run->project, m_findings, sensitivity);
    TableCard leeway = tableCard(table, sensitivity.summary);
    if (sensitivity.factors.empty())
        return;
    if (!leeway.card)
        (leeway.card = new Card(table.title))->add(plainLabel(sensitivity.summary));
    addPlots(*leeway.card, leewayPlots(m_run->project, m_findings, sensitivity));
    leeway.card->add(mutedLabel(sensitivity.basis));
    addCards(column, leeway);

    const TableCard others =
        tableCard(alternativesTable(m_run->project, m_findings, sensitivity), sensitivity.alternativesSummary);
    if (!others.card) {
        if (!sensitivity.alternativesSummary.isEmpty())
            leeway.card->add(mutedLabel(sensitivity.alternativesSummary));
        return;
    }
    std::vector<Recommendation> designs = mapped(sensitivity.alternatives, &Alternative::design);
    others.card->add(chooseButton(*others.view, std::move(designs)), Qt::AlignRight);
    others.view->selectRow(0);
    addCards(column, others);
}

QWidget* ResultsPage::operationsCard() {
    auto* card = new Card(Tr::tr("Operations"));
    QLabel* sentence = plainLabel(Tr::tr("Simulating…"));
    auto* view = new PlotView;
    view->setFixedHeight(240);
    card->add(holding(hbox(
        {{sentence, 1},
         {pushButton(Tr::tr("See queues, lead times and the Gantt chart"), this, &ResultsPage::operationsRequested), 0,
          Qt::AlignTop}})));
    card->add(view);
    m_operationsJob.start([run = m_run](const std::stop_token& stop) { return missingOperations(*run, 0, stop); },
                          [this, sentence, view](const std::vector<Operations>& missing) {
                              m_document.keepOperations(m_run->id, missing);
                              const ProfiledDesigns designs = profiledDesigns(*m_document.runs().current());
                              const QStringList parts = designs.empty() ? QStringList() : queueingParts(designs);
                              sentence->setText(parts.isEmpty() ? QString() : peakSentence(designs, parts.front()));
                              view->setPlot(designs.empty() ? Plot() : keyPlot(designs));
                              view->setVisible(!view->plot().series.empty());
                          });
    return card;
}

QWidget* ResultsPage::tradeOffCard() {
    FindingTable table = frontTable(*m_run);
    auto* card = new Card(table.title);
    card->add(plainLabel(Tr::tr("Click a point or a row to pick a design, then confirm it on fresh random numbers.")));
    auto* view = new FindingTableView(table, 10);

    auto* row = new QHBoxLayout;
    QWidget* plots = holding(row);
    plots->setFixedHeight(280);
    for (Plot& plot : tradeOffPlots(*m_run)) {
        auto* plotView = new PlotView;
        plotView->setPlot(std::move(plot));
        row->addWidget(plotView);
        connect(plotView, &PlotView::pointClicked, view, &QTableView::selectRow);
        connect(view->selectionModel(), &QItemSelectionModel::currentRowChanged, plotView,
                [plotView](const QModelIndex& index) { plotView->setSelected(index.row()); });
    }
    card->add(new CardPair(plots, 330 * row->count(), view, view->naturalWidth()));
    card->add(chooseButton(*view, m_run->result->front), Qt::AlignRight);
    return card;
}

QPushButton* ResultsPage::chooseButton(FindingTableView& table, std::vector<Recommendation> designs) {
    table.setSelectionBehavior(QAbstractItemView::SelectRows);
    auto* button = new QPushButton(Tr::tr("Choose and confirm this design"));
    button->setToolTip(plainToolTip(Tr::tr("Simulates the selected design and the start on fresh random numbers, and "
                                           "shows it as the answer of a new run. This run is kept.")));
    const QItemSelectionModel* selection = table.selectionModel();
    const auto update = [this, button, selection] {
        button->setEnabled(selection->selectedRows().size() == 1 && !m_document.runs().isRunning());
    };
    update();
    connect(selection, &QItemSelectionModel::selectionChanged, button, update);
    connect(&m_document.runs(), &RunList::progressed, button, update);
    connect(button, &QPushButton::clicked, this, [this, selection, designs = std::move(designs)] {
        const Recommendation& design = designs[static_cast<std::size_t>(selection->selectedRows().front().row())];
        m_document.runs().start(asNewRun(*m_run), m_document.environment(),
                                [design](Run& run, const RunContext& context) { chooseDesign(run, design, context); });
    });
    return button;
}

Project ResultsPage::projectAtAnswer() const {
    Project project = m_document.project();
    const Project entries = unfolded(project);
    for (std::size_t i = 0; i < m_run->project.factors.size(); ++i) {
        const Factor& then = m_run->project.factors[i];
        const double value = m_findings.answer->point[i];
        const Factor* now = findNamed(entries.factors, then.name);
        const bool isChoice = then.type == FactorType::Categorical;
        if (!now || now->type != then.type ||
            (isChoice ? !now->values.contains(factorValueText(then, value))
                      : value < now->least() || value > now->most() || !now->levels().contains(value)))
            throw InputError(
                {},
                Tr::tr("The factor '%1' has changed since this run, and no longer allows its value.").arg(then.name));
        setValue(project, then.name, isChoice ? factorValueText(then, value) : exactNumber(value));
    }
    return project;
}

void ResultsPage::updateButtons() {
    if (m_isStale || !m_run)
        return;
    const bool isSearch = m_run->kind == RunKind::Optimization;
    m_continue->setVisible(isSearch);
    m_continue->setEnabled(m_run->result && !m_document.runs().isRunning());
    m_useAsStart->setVisible(m_findings.answer && m_run->kind != RunKind::Simulation);
    m_asScenario->setVisible(m_findings.answer && !m_run->project.factors.empty());
    if (!m_findings.answer)
        return;
    QString startObstacle, scenarioObstacle;
    try {
        if (startPoint(unfolded(projectAtAnswer())) == startPoint(unfolded(m_document.project())))
            startObstacle = Tr::tr("The project starts from these settings already.");
    } catch (const InputError& error) {
        startObstacle = scenarioObstacle = error.message();
    }
    const std::vector<Scenario>& scenarios = m_document.project().scenarios;
    const auto same = std::ranges::find(scenarios, settingsOf(*m_run, *m_findings.answer), &Scenario::set);
    if (same != scenarios.end())
        scenarioObstacle = Tr::tr("The scenario '%1' has these settings.").arg(same->title());
    m_asScenario->setText(same != scenarios.end() ? Tr::tr("Kept as a scenario") : Tr::tr("Keep as a scenario"));
    for (const auto& [button, obstacle, help] :
         {std::tuple(m_useAsStart, startObstacle,
                     Tr::tr("Makes these the factors' starting values, for the next simulation or search.")),
          {m_asScenario, scenarioObstacle,
           Tr::tr("Keeps these settings in the project, to compare with others or to look at in Operations.")}}) {
        button->setEnabled(obstacle.isEmpty());
        button->setToolTip(plainToolTip(obstacle.isEmpty() ? help : obstacle));
    }
}

void ResultsPage::keepAsScenario() {
    const RunList& runs = m_document.runs();
    m_document.edit(Tr::tr("Keep as a scenario"), [&](Project& project) {
        const QString name =
            freeName("answer", [&](const QString& each) { return findNamed(project.scenarios, each) != nullptr; });
        const QString label = runs.current()->name.isEmpty() ? Tr::tr("Answer of run %1").arg(runs.currentIndex() + 1)
                                                             : runs.current()->name;
        project.scenarios.push_back({{name, label}, settingsOf(*m_run, *m_findings.answer)});
    });
}

void ResultsPage::useAsStart() {
    m_document.edit(Tr::tr("Use the result as the start"), [this](Project& project) { project = projectAtAnswer(); });
}

void ResultsPage::askToContinue() {
    const int used = m_run->result->replications;
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Continue the search"));
    dialog->setLabelText(
        Tr::tr("The search has used %1 replications. How many more may it use?").arg(formatNumber(used)));
    dialog->setIntRange(1, std::max(1, limits::replications - used));
    dialog->setIntStep(50);
    dialog->setIntValue(std::max(used, 50));
    dialog->setOkButtonText(Tr::tr("Continue"));
    connect(dialog, &QInputDialog::intValueSelected, this, [this](int more) {
        if (m_run && !m_document.runs().isRunning())
            m_document.start(planContinuation(*m_run, more));
    });
    dialog->open();
}

void ResultsPage::openReport() {
    const auto run = std::make_shared<Run>(*m_document.runs().current());
    takeName(*run, m_document.project());
    auto* dialog = new ReportDialog(run, m_document.path(), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace ridgeline
