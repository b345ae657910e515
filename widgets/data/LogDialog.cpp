#include "widgets/data/LogDialog.h"

#include "core/experiment/InputViews.h"
#include "widgets/document/Document.h"
#include "widgets/plots/PlotView.h"

#include <QHeaderView>
#include <QTableWidget>

namespace ridgeline {

LogDialog::LogDialog(Document& document, QWidget* parent)
    : TableDialog(Tr::tr("Learn from a log"),
                  Tr::tr("Bring a gate or warehouse log with time stamps. Ridgeline finds the arrival rate for each "
                         "hour and the duration of each activity, and puts them into the model."),
                  parent),
      m_document(document), m_list(new QTableWidget), m_cautions(plainLabel()), m_plot(new PlotView),
      m_quantiles(new PlotView) {
    m_arrival = addChoice(form(), Tr::tr("Arrival"), {}, Tr::tr("The column that says when each truck or order came."));
    m_case = addChoice(form(), Tr::tr("Case"), {}, Tr::tr("Rows with the same value here are one arrival"));
    m_period = addChoice(form(), Tr::tr("Rates repeat"), {Tr::tr("Detect"), Tr::tr("Each day"), Tr::tr("Each week")},
                         Tr::tr("The rates repeat each day or week (default: week, if the log has one)"));
    m_start = addChoice(form(), Tr::tr("Start or duration"), {},
                        Tr::tr("When each activity began; or, with no end, how long it took."));
    m_end = addChoice(form(), Tr::tr("End"), {}, Tr::tr("The column of the ends"));
    m_activity = addChoice(form(), Tr::tr("Activity"), {},
                           Tr::tr("Each activity or class in this column gets its own distribution"));
    m_timeUnit = addTimeUnit(form(), timeUnitOf(document.project()));
    // The model's own unit leaves no choice.
    form()->setRowVisible(m_timeUnit, document.project().model.chain.timeUnit.isEmpty());
    refreshOn({m_arrival, m_case, m_period, m_start, m_end, m_activity, m_timeUnit});

    m_list->setAccessibleName(Tr::tr("Learned"));
    m_list->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    m_list->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_list->verticalHeader()->hide();
    m_list->horizontalHeader()->setStretchLastSection(true);
    m_list->horizontalHeader()->setHighlightSections(false);
    connect(m_list, &QTableWidget::itemSelectionChanged, this, &LogDialog::showSelection);
    setTextTone(m_cautions, warningColor(palette()));

    setResultView(vbox({{m_list, 2}, m_cautions, {hbox({{m_plot, 1}, {m_quantiles, 1}}), 3}}),
                  Tr::tr("Put into the model"));
    resize(1240, 690);
}

void LogDialog::chooseColumns() {
    const LogColumns guess = guessLogColumns(*table());
    for (const auto& [choice, column] : {std::pair{m_arrival, guess.arrival},
                                         {m_case, guess.caseId},
                                         {m_start, guess.start},
                                         {m_end, guess.end},
                                         {m_activity, guess.activity}})
        offerColumns(choice, Tr::tr("No column"), column);
}

void LogDialog::refresh() {
    const LogColumns columns{chosenColumn(m_arrival), chosenColumn(m_start), chosenColumn(m_end),
                             chosenColumn(m_activity), chosenColumn(m_case)};
    compute([columns, period = static_cast<RatePeriod>(m_period->currentIndex()), options = columnOptions(m_timeUnit)](
                const DataTable& data, Problems& notes) { return learnFromLog(data, columns, period, options, notes); },
            [this](LearnedLog log) { showLog(std::move(log)); });
}

void LogDialog::showLog(LearnedLog log) {
    m_list->setRowCount(0);
    m_log = std::move(log);
    const Project& project = m_document.project();
    const TextTable learned = learnedTable(m_log);
    const LogTargets guess = guessTargets(project, m_log);
    const QStringList guesses = (m_log.rates ? QStringList{guess.source} : QStringList()) + guess.activities;
    const auto targetColumn = static_cast<int>(learned.headings.size());
    m_list->setColumnCount(targetColumn + 1);
    m_list->setHorizontalHeaderLabels(learned.headings + QStringList{Tr::tr("Goes into")});
    m_list->setRowCount(static_cast<int>(learned.rows.size()));
    for (int row = 0; const QStringList& cells : learned.rows) {
        for (int column = 0; column < targetColumn; ++column)
            m_list->setItem(row, column, new QTableWidgetItem(cells[column]));
        const bool isRates = row == 0 && m_log.rates;
        auto* target = new QComboBox;
        target->setAccessibleName(cells.front());
        target->addItem(isRates ? Tr::tr("Only a table") : Tr::tr("Nothing"));
        for (const QString& path : isRates ? sourcesOf(project) : timedElementsOf(project))
            target->addItem(path, path);
        target->setCurrentIndex(std::max(target->findData(guesses[row]), 0));
        m_list->setCellWidget(row++, targetColumn, target);
    }
    m_list->resizeColumnsToContents();
    m_list->selectRow(0);
}

void LogDialog::showSelection() {
    if (m_list->selectedItems().isEmpty())
        return;
    const int index = m_list->selectedItems().front()->row() - (m_log.rates ? 1 : 0);
    const LearnedDuration* duration = index < 0 ? nullptr : &m_log.durations.at(static_cast<std::size_t>(index));
    const InputFit* fit = duration && duration->fit ? &*duration->fit : nullptr;
    m_cautions->setText(duration ? duration->cautions().join(u' ') : QString());
    m_cautions->setVisible(!m_cautions->text().isEmpty());
    m_quantiles->setVisible(fit != nullptr);
    if (!fit)
        return m_plot->setPlot(duration ? Plot{duration->name} : ratesPlot(m_log.rates.value()));
    m_plot->setPlot(histogramPlot(*fit, &fit->ranking.front().family, duration->name + " (" + m_log.timeUnit + ')'));
    m_quantiles->setPlot(quantilePlot(*fit, fit->ranking.front().family));
}

LogTargets LogDialog::targets() const {
    QStringList paths;
    for (int row = 0; row < m_list->rowCount(); ++row)
        paths << static_cast<QComboBox*>(m_list->cellWidget(row, m_list->columnCount() - 1))->currentData().toString();
    const QString source = m_log.rates ? paths.takeFirst() : QString();
    return {source, paths};
}

void LogDialog::accept() {
    showingErrors(this, windowTitle(), [this] {
        m_document.edit(Tr::tr("Learn from a log"),
                        [this](Project& project) { putIntoModel(project, m_log, targets()); });
        TableDialog::accept();
    });
}

} // namespace ridgeline
