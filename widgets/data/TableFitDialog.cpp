#include "widgets/data/TableFitDialog.h"

#include "core/base/Text.h"
#include "widgets/common/Theme.h"
#include "widgets/plots/FitView.h"

#include <QRegularExpression>

namespace ridgeline {

TableFitDialog::TableFitDialog(QWidget* parent)
    : TableDialog(Tr::tr("Analyse a table of results"),
                  Tr::tr("Bring the results of an experiment, with a row for each run and a column for each factor and "
                         "response. Ridgeline fits a surface and says whether its optimum can be trusted."),
                  parent),
      m_verdict(headingLabel()),
      m_point(new TextTableView(Tr::tr("Where the surface is level"), TextTableView::allRows)), m_fitView(new FitView) {
    m_response = addChoice(form(), Tr::tr("Response"), {}, Tr::tr("The column to explain."));
    m_factors =
        addChecklist(form(), Tr::tr("Factors"),
                     Tr::tr("The columns that were varied. The response and the blocks never count as factors."));
    m_block = addChoice(
        form(), Tr::tr("Blocks"), {},
        Tr::tr("A column that names groups of runs, such as days or batches. Each group gets its own level."));
    m_order = addChoice(form(), Tr::tr("Surface"), {Tr::tr("Curved"), Tr::tr("Plane")},
                        Tr::tr("A curved surface (second order) can have an optimum. A plane needs fewer runs."));
    m_timeUnit = addTimeUnit(form(), {});
    m_skipsGaps = addSwitch(form(), Tr::tr("Leave out rows with gaps"),
                            Tr::tr("Rows with an empty cell, or a mark such as n/a."));
    refreshOn({m_response, m_factors, m_block, m_order, m_timeUnit, m_skipsGaps});

    m_verdict->setObjectName("verdict");
    buttons()->addButton(QDialogButtonBox::Close)->setAutoDefault(false);
    setResultView(vbox({m_verdict, m_point, {m_fitView, 1}}));
    resize(1240, 690);
}

/// A first guess, for the user to correct: the last numbers are the response, and the others its factors.
void TableFitDialog::chooseColumns() {
    static const QRegularExpression counter(R"(^(run|lauf|no|nr|id|#)(\W|$))",
                                            QRegularExpression::CaseInsensitiveOption);
    constexpr std::size_t mostGuessed = 8;
    const QStringList headings = table()->headings();
    std::vector<int> numbers;
    std::optional<int> block;
    for (int column = 0; column < headings.size(); ++column) {
        if (headings[column].startsWith("block", Qt::CaseInsensitive))
            block = column;
        else if (table()->kind(column) == DataTable::Kind::Number && !table()->isIndex(column) &&
                 !counter.match(headings[column]).hasMatch())
            numbers.push_back(column);
    }
    m_response->clear();
    m_response->addItems(headings);
    if (!numbers.empty()) {
        m_response->setCurrentIndex(numbers.back());
        numbers.resize(std::min(numbers.size() - 1, mostGuessed));
    }
    fillChecklist(m_factors, headings, numbers);
    offerColumns(m_block, Tr::tr("No blocks"), block);
}

void TableFitDialog::refresh() {
    TableFitRequest request{m_response->currentIndex(), checkedItems(m_factors),
                            m_order->currentIndex() == 0 ? Order::Quadratic : Order::Linear};
    request.block = chosenColumn(m_block);
    request.meaning = columnOptions(m_timeUnit);
    request.meaning.skipsGaps = m_skipsGaps->isChecked();
    const auto isTaken = [&](int column) { return column == request.response || column == request.block; };
    std::erase_if(request.factors, isTaken);
    for (int column = 0; column < m_factors->count(); ++column)
        m_factors->setRowHidden(column, isTaken(column));
    compute(
        [request](const DataTable& data, Problems& notes) {
            TableFit result = fitTable(data, request);
            notes.insert(notes.end(), result.notes.begin(), result.notes.end());
            return result;
        },
        [this, request](const TableFit& result) { showFit(result, request); });
}

void TableFitDialog::showFit(const TableFit& result, const TableFitRequest& request) {
    const QString response = table()->heading(request.response);
    const auto heading = [this](int column) { return table()->heading(column); };
    const QStringList factors = result.factorNames(heading), blocks = result.blockNames(heading, " ");

    const FitVerdict trust = trustIn(result);
    m_verdict->setText(trust.headline);
    setTextTone(m_verdict, trust.isTrusted ? goodColor(palette()) : warningColor(palette()));
    m_point->setVisible(result.canonical.has_value());
    if (result.canonical)
        m_point->setTable(stationaryTable(result, factors, response));
    m_fitView->setFit(result.fit, factors, response, blocks);
}

} // namespace ridgeline
