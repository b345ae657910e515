#include "widgets/data/InputFitDialog.h"

#include "core/experiment/InputViews.h"
#include "core/experiment/log/ColumnFit.h"
#include "core/io/table/Headings.h"
#include "core/io/table/Import.h"
#include "widgets/document/Document.h"
#include "widgets/plots/PlotView.h"

namespace ridgeline {

std::optional<QString> InputFitDialog::choose(QWidget* parent, Document& document, const QString& action) {
    InputFitDialog dialog(document, parent);
    if (!action.isEmpty())
        dialog.buttons()->button(QDialogButtonBox::Ok)->setText(action);
    return dialog.exec() == Accepted ? std::optional(dialog.take()) : std::nullopt;
}

InputFitDialog::InputFitDialog(Document& document, QWidget* parent)
    : TableDialog(Tr::tr("Fit a distribution"),
                  Tr::tr("Bring a column of measured values, such as unloading times or the moments at which trucks "
                         "arrived. Ridgeline finds the distribution that fits them best."),
                  parent),
      m_document(document), m_summary(plainLabel()), m_cautions(plainLabel()),
      m_ranking(new TextTableView(Tr::tr("Distributions"))), m_histogram(new PlotView), m_quantiles(new PlotView) {
    m_column = addChoice(form(), Tr::tr("Column"), {}, Tr::tr("The column with the measured values."));
    m_measured = addChoice(form(), Tr::tr("Fit", "verb: fit to these"),
                           {Tr::tr("The values"), Tr::tr("The times between"), Tr::tr("The time until an end")},
                           Tr::tr("For moments of arrival, fit the times between them."));
    m_end = addChoice(form(), Tr::tr("End"), {}, Tr::tr("The column of the ends"));
    m_counts = addChoice(form(), Tr::tr("Counts"), {}, Tr::tr("The column that says how often each value was seen"));
    form()->setRowVisible(m_end, false);
    m_timeUnit = addTimeUnit(form(), document.project().model.kind == ModelKind::ProcessChain
                                         ? document.project().model.chain.timeUnit
                                         : QString());
    connect(m_column, &QComboBox::currentIndexChanged, this, [this](int column) {
        m_measured->setCurrentIndex(column >= 0 && table()->kind(column) == DataTable::Kind::Date ? 1 : 0);
    });
    refreshOn({m_column, m_measured, m_end, m_counts, m_timeUnit});

    setTextTone(m_cautions, warningColor(palette()));
    m_ranking->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_ranking->setSelectionMode(QAbstractItemView::SingleSelection);
    connect(m_ranking->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &InputFitDialog::showSelection);

    auto* layout = new QGridLayout;
    layout->addWidget(m_summary, 0, 0, 1, 2);
    layout->addWidget(m_cautions, 1, 0, 1, 2);
    layout->addWidget(m_ranking, 2, 0, 1, 2);
    layout->addWidget(m_histogram, 3, 0);
    layout->addWidget(m_quantiles, 3, 1);
    layout->setRowStretch(2, 1);
    layout->setRowStretch(3, 1);
    setResultView(layout, Tr::tr("Use this distribution"));
}

QString InputFitDialog::take() {
    if (const FittedFamily* fitted = selected())
        return fitted->expression;
    const Table values{{m_tableName}, {"value"}, {1, {m_fit.values.begin(), m_fit.values.end()}}};
    m_document.edit(Tr::tr("Add the table '%1'").arg(values.name),
                    [&](Project& project) { project.tables.push_back(values); });
    return m_ranking->currentIndex().siblingAtColumn(0).data().toString();
}

void InputFitDialog::chooseColumns() {
    const std::vector<int> usable = importableColumns(*table(), {});
    m_column->clear();
    m_column->addItems(table()->headings());
    m_column->setCurrentIndex(usable.empty() ? 0 : usable.back());
    m_end->clear();
    m_end->addItems(table()->headings());
    m_end->setCurrentIndex(m_column->currentIndex());
    offerColumns(m_counts, Tr::tr("Each row once"));
}

void InputFitDialog::refresh() {
    ColumnFitRequest request{.column = m_column->currentIndex(),
                             .takesIntervals = m_measured->currentIndex() == 1,
                             .meaning = columnOptions(m_timeUnit)};
    if (m_measured->currentIndex() == 2)
        request.end = m_end->currentIndex();
    if (!request.takesIntervals)
        request.counts = chosenColumn(m_counts);
    form()->setRowVisible(m_end, request.end.has_value());
    form()->setRowVisible(m_counts, !request.takesIntervals);
    compute([request](const DataTable& data, Problems& notes) { return fitColumn(data, request, notes); },
            [this](InputFit fit) { showFit(std::move(fit)); });
}

void InputFitDialog::showFit(InputFit fit) {
    m_fit = std::move(fit);
    m_tableName = freeTableName(m_document.project(), m_column->currentText());
    m_summary->setText(describeSample(m_fit));
    m_cautions->setText(m_fit.cautions.join(u' '));
    m_cautions->setVisible(!m_fit.cautions.isEmpty());
    TextTable ranking = rankingTable(m_fit);
    ranking.rows.push_back({"empirical(" + m_tableName + ")", Tr::tr("the values, and all between")});
    ranking.rows.push_back({"discrete(" + m_tableName + ")", Tr::tr("the values only")});
    m_ranking->setTable(ranking, rankingHelp());
    m_ranking->selectRow(0);
}

const FittedFamily* InputFitDialog::selected() const {
    const auto row = static_cast<std::size_t>(std::max(0, m_ranking->currentIndex().row()));
    return row < m_fit.ranking.size() ? &m_fit.ranking[row] : nullptr;
}

void InputFitDialog::showSelection() {
    const FittedFamily* fitted = selected();
    // The heading names neither the times between moments, nor the unit that times were converted to.
    const ColumnOptions options = columnOptions(m_timeUnit);
    const bool isTime = m_measured->currentIndex() > 0 ||
                        (options.isUnitChosen && !timeUnitInHeading(m_column->currentText()).isEmpty());
    const QString title = isTime ? titleWithUnit({Tr::tr("Time")}, options.isUnitChosen ? options.timeUnit : QString())
                                 : m_column->currentText();
    m_histogram->setPlot(histogramPlot(m_fit, fitted ? &fitted->family : nullptr, title));
    m_quantiles->setVisible(fitted != nullptr);
    if (fitted)
        m_quantiles->setPlot(quantilePlot(m_fit, fitted->family));
}

} // namespace ridgeline
