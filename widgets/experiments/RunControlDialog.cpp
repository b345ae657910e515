#include "widgets/experiments/RunControlDialog.h"

#include "core/eval/Trace.h"
#include "core/experiment/RunControl.h"
#include "core/io/ProjectFile.h"
#include "core/model/Sizes.h"
#include "core/optimize/Outcomes.h"
#include "core/project/Responses.h"
#include "widgets/common/Forms.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Tables.h"
#include "widgets/plots/PlotView.h"

#include <QFileDialog>
#include <QProgressBar>
#include <QTabWidget>
#include <algorithm>

namespace ridgeline {
namespace {

template <class Control>
Control* addNamed(QFormLayout* form, const QString& label, const QString& help, const char* name) {
    auto* control = new Control;
    control->setObjectName(name);
    addControl(form, label, control, help);
    return control;
}

QPushButton* addStartButton(QFormLayout* form, const QString& text, const char* name) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    form->addRow(QString(), button);
    return button;
}

QVBoxLayout* pageLayoutOf(const QFormLayout* form) {
    return static_cast<QVBoxLayout*>(form->parentWidget()->layout());
}

QString withTimeUnit(const Project& project, const QString& title) {
    return titleWithUnit({title}, project.model.chain.timeUnit);
}

Plot warmUpPlot(const Project& project, const QString& measure, const WarmUpAdvice& advice) {
    Plot plot{.xTitle = withTimeUnit(project, Tr::tr("Time")), .yTitle = measure};
    plot.series.push_back({Series::Style::Line, Tr::tr("Mean of the replications"), advice.times, advice.values});
    const auto [least, most] = std::ranges::minmax(advice.values);
    if (advice.isSettled && advice.warmUp > 0)
        plot.series.push_back({.style = Series::Style::Dashed,
                               .name = Tr::tr("Suggested warm-up"),
                               .x = {advice.warmUp, advice.warmUp},
                               .y = {least, most},
                               .color = 1});
    return plot;
}

} // namespace

RunControlDialog::RunControlDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_pages(new QTabWidget), m_outcome(plainLabel()), m_trouble(errorLabel()),
      m_bar(new QProgressBar) {
    setWindowTitle(Tr::tr("Warm-up, long run and trace"));
    m_outcome->setObjectName("outcome");
    m_trouble->setObjectName("trouble");
    m_bar->setRange(0, 0);
    m_bar->setAccessibleName(Tr::tr("Simulating"));
    addWarmUpPage();
    addLongRunPage();
    addTracePage();

    auto* seedRow = new QFormLayout;
    m_seed = addNamed<QSpinBox>(seedRow, Tr::tr("Seed"), Tr::tr("The same seed gives the same result."), "seed");
    m_seed->setRange(0, std::numeric_limits<int>::max());
    m_seed->setValue(1);
    QDialogButtonBox* buttons = dialogButtons(this, QDialogButtonBox::Close);
    m_stop = buttons->addButton(Tr::tr("Stop"), QDialogButtonBox::ActionRole);
    m_stop->setObjectName("stop");
    setLayout(vbox({{m_pages, 1}, m_outcome, m_trouble, hbox({seedRow, {m_bar, 1}, {buttons, 1}})}));

    connect(m_stop, &QPushButton::clicked, this, [this] {
        m_job.cancel();
        showOutcome(Tr::tr("Stopped."));
    });
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& cause) { showOutcome({}, {}, cause); });
    connect(m_pages, &QTabWidget::currentChanged, this, [this] { showOutcome({}); });
    showOutcome({});
    resize(fontMetrics().averageCharWidth() * 110, fontMetrics().height() * 34);
}

QFormLayout* RunControlDialog::addPage(const QString& title, const QString& purpose) {
    auto* page = new QWidget;
    auto* form = new QFormLayout;
    form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    page->setLayout(vbox({mutedLabel(purpose), form}));
    m_pages->addTab(page, title);
    return form;
}

void RunControlDialog::addWarmUpPage() {
    QFormLayout* form = addPage(Tr::tr("Warm-up"),
                                Tr::tr("A model starts empty, which flatters its waiting times. This finds how much of "
                                       "the start to leave out, with the factors at their start values."));
    const WarmUpOptions standard;
    auto* measure = addNamed<QComboBox>(
        form, Tr::tr("Judge by"),
        Tr::tr("The measure that must have settled. model.population is the number of processes in the whole model."),
        "measure");
    for (const OutputInfo& output : modelOutputs(m_document.project()))
        if (output.name == standard.measure || (output.isOverview && !output.name.endsWith(".cost")))
            measure->addItem(output.name);
    measure->setCurrentText(standard.measure);
    auto* replications =
        addNamed<QSpinBox>(form, Tr::tr("Replications"), Tr::tr("More of them give a smoother curve."), "replications");
    replications->setRange(1, 10'000);
    replications->setValue(standard.replications);
    QPushButton* start = addStartButton(form, Tr::tr("Suggest a warm-up"), "suggest");
    start->setToolTip(plainToolTip(Tr::tr("By the MSER-5 rule: the cut that leaves the smallest standard error.")));

    auto* plot = new PlotView;
    plot->setAccessibleName(Tr::tr("The measure over time"));
    auto* use = new QPushButton(Tr::tr("Use this warm-up"));
    use->setObjectName("use");
    QSizePolicy policy = plot->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    plot->setSizePolicy(policy);
    plot->hide();
    use->hide();
    pageLayoutOf(form)->addWidget(plot, 1);
    pageLayoutOf(form)->addWidget(use, 0, Qt::AlignRight);

    const auto suggested = std::make_shared<Expr>();
    connect(start, &QPushButton::clicked, this, [=, this] {
        const WarmUpOptions options{measure->currentText(), replications->value()};
        launch(
            [options](const Project& project, Seed seed, const std::stop_token& stop) {
                return suggestWarmUp(project, {options.measure, options.replications, seed}, stop);
            },
            [=, this](const WarmUpAdvice& advice) {
                *suggested = QString::number(advice.warmUp, 'g', 10);
                plot->setPlot(warmUpPlot(m_document.project(), options.measure, advice));
                plot->show();
                use->setVisible(advice.isSettled && advice.warmUp != advice.present);
                showOutcome(describe(m_document.project(), advice), advice.warnings);
            });
    });
    connect(use, &QPushButton::clicked, this, [=, this] {
        m_document.edit(Tr::tr("Set the warm-up"), [&](Project& project) { project.model.chain.warmUp = *suggested; });
        use->hide();
        showOutcome(Tr::tr("The model now has this warm-up."));
    });
}

void RunControlDialog::addLongRunPage() {
    QFormLayout* form = addPage(
        Tr::tr("Long run"), Tr::tr("One run that warms up once, and goes on until a response is precise enough. It "
                                   "gives the averages of steady operation, with the factors at their start values."));
    const LongRunOptions standard;
    auto* response = addNamed<QComboBox>(form, Tr::tr("Response"), Tr::tr("The one that must be precise."), "response");
    const Project entries = unfolded(m_document.project());
    const Responses responses(entries);
    for (std::size_t i = 0; const Response& each : entries.responses)
        if (!responses.isKnown(i++))
            response->addItem(each.title(), each.name);
    const auto addPercent = [&](const QString& label, const QString& help, const char* name, double least, double most,
                                double share) {
        auto* box = addNamed<QDoubleSpinBox>(form, label, help, name);
        box->setRange(least, most);
        box->setSuffix(" %");
        box->setValue(100 * share);
        return box;
    };
    auto* precision = addPercent(Tr::tr("Precision"), Tr::tr("Half the width of the interval, as a share of the mean."),
                                 "precision", 0.01, 100, standard.relativeHalfWidth);
    auto* confidence = addPercent(Tr::tr("Confidence"), Tr::tr("How often such an interval holds the true mean."),
                                  "confidence", 50, 99.99, standard.confidence);
    QPushButton* start = addStartButton(form, Tr::tr("Start the long run"), "runLong");
    auto* table = new TextTableView(Tr::tr("Responses"), TextTableView::allRows);
    table->hide();
    pageLayoutOf(form)->addWidget(table);
    pageLayoutOf(form)->addStretch();

    connect(start, &QPushButton::clicked, this, [=, this] {
        const LongRunOptions options{response->currentData().toString(), precision->value() / 100,
                                     confidence->value() / 100};
        launch(
            [options](const Project& project, Seed seed, const std::stop_token& stop) {
                LongRunOptions seeded = options;
                seeded.seed = seed;
                return runLong(project, seeded, stop);
            },
            [=, this](const LongRun& run) {
                table->setTable(longRunTable(unfolded(m_document.project()), run, options.confidence),
                                {{}, {}, {}, Tr::tr("Stretches of the run, long enough to count as independent.")});
                table->show();
                showOutcome(describe(unfolded(m_document.project()), run, options.confidence), run.warnings);
            });
    });
}

void RunControlDialog::addTracePage() {
    QFormLayout* form =
        addPage(Tr::tr("Trace"), Tr::tr("Every move of every process in the first replication, as a table for a "
                                        "spreadsheet, with the factors at their start values."));
    m_traceFrom = addNamed<QDoubleSpinBox>(form, withTimeUnit(m_document.project(), Tr::tr("From")),
                                           Tr::tr("Earlier events are left out."), "from");
    m_traceFrom->setRange(0, 1e12);
    m_traceLimit = addNamed<QSpinBox>(form, Tr::tr("Most events"), Tr::tr("The trace ends after so many."), "limit");
    m_traceLimit->setRange(1, 1'000'000);
    m_traceLimit->setValue(static_cast<int>(TraceOptions().maxEvents));
    connect(addStartButton(form, Tr::tr("Save as CSV…"), "saveTrace"), &QPushButton::clicked, this, [this] {
        const QString path =
            QFileDialog::getSaveFileName(this, Tr::tr("Save the trace"), "trace.csv", Tr::tr("CSV files (*.csv)"));
        if (!path.isEmpty())
            saveTrace(path);
    });
    pageLayoutOf(form)->addStretch();
}

void RunControlDialog::saveTrace(const QString& path) {
    const TraceOptions options{m_traceFrom->value(), static_cast<std::size_t>(m_traceLimit->value())};
    launch(
        [options, path](const Project& given, Seed seed, const std::stop_token& stop) {
            const Project project = runnableChain(given);
            Trace trace =
                traceReplication(project, startPoint(project), streamSeed(seed, Stream::Common, 0), options, stop);
            if (!stop.stop_requested())
                exportFile(path, traceCsv(trace));
            return trace;
        },
        [this, path](const Trace& trace) {
            showOutcome(Tr::tr("%1 events, up to time %2, are in %3.")
                            .arg(QString::number(trace.events.size()), formatNumber(trace.end), path),
                        trace.warnings, trace.failure.text());
        });
}

template <class Work, class Done> void RunControlDialog::launch(Work work, Done done) {
    showOutcome({});
    setBusy(true);
    m_job.start([work = std::move(work), project = m_document.project(), seed = static_cast<Seed>(m_seed->value())](
                    const std::stop_token& stop) { return work(project, seed, stop); },
                std::move(done));
}

void RunControlDialog::setBusy(bool isBusy) {
    m_pages->setDisabled(isBusy);
    m_bar->setVisible(isBusy);
    m_stop->setVisible(isBusy);
}

void RunControlDialog::showOutcome(const QString& text, const std::vector<Message>& warnings, const QString& failure) {
    constexpr qsizetype mostLines = 4;
    QStringList trouble = failure.split('\n', Qt::SkipEmptyParts);
    for (const Message& warning : warnings)
        trouble << warning.text();
    if (trouble.size() > mostLines)
        trouble = trouble.first(mostLines) << QStringLiteral("…");
    setBusy(false);
    m_outcome->setText(text);
    m_outcome->setHidden(text.isEmpty());
    m_trouble->setText(trouble.join('\n'));
    m_trouble->setHidden(trouble.isEmpty());
}

} // namespace ridgeline
