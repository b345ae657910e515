#include "widgets/experiments/ScenarioDialog.h"

#include "core/expr/Indices.h"
#include "core/io/table/CellGrid.h"
#include "core/model/Sizes.h"
#include "core/report/ComparisonViews.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Tables.h"
#include "widgets/editors/Slot.h"
#include "widgets/plots/PlotView.h"

#include <QHeaderView>
#include <QTableWidget>

namespace ridgeline {
namespace {

/// The first row holds the scenarios' names, and the first column the project as it is.
constexpr int firstValueRow = 1;
constexpr int firstScenarioColumn = 1;

} // namespace

ScenarioDialog::ScenarioDialog(Document& document, QWidget* parent)
    : ExperimentDialog(document, RunKind::Comparison, Tr::tr("Compare scenarios"),
                       Tr::tr("Add a scenario, fill in the values that differ, and press Simulate. All scenarios get "
                              "the same random numbers, so that even small differences show."),
                       parent) {
    setViews(makePlanPanel(), 77, makeResultView());
    connect(&document, &Document::changed, this, &ScenarioDialog::showScenarios);
    showScenarios();
}

QWidget* ScenarioDialog::makePlanPanel() {
    m_values = new QTableWidget;
    m_values->setAccessibleName(Tr::tr("Scenarios"));
    m_values->horizontalHeader()->hide();
    m_values->horizontalHeader()->setMinimumSectionSize(fontMetrics().averageCharWidth() * 10);
    m_values->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_values->verticalHeader()->setMaximumWidth(fontMetrics().averageCharWidth() * 24);
    m_values->verticalHeader()->setTextElideMode(Qt::ElideMiddle);
    m_values->setSelectionMode(QAbstractItemView::SingleSelection);
    m_values->setWordWrap(false);
    QPushButton* add = pushButton(Tr::tr("Add a scenario"), this, &ScenarioDialog::addScenario);
    add->setObjectName("addScenario");
    m_remove = pushButton(Tr::tr("Remove the scenario"), this, &ScenarioDialog::removeScenario);

    auto* form = new QFormLayout;
    QWidget* panel = holding(form);
    form->addRow(mutedLabel(Tr::tr("A column is a scenario. An empty cell keeps the current value.")));
    form->addRow(m_values);
    form->addRow(hbox({add, m_remove}));
    m_baseline =
        addChoice(form, Tr::tr("Compare with"), {}, Tr::tr("The baseline that the others are measured against."));
    m_replications = addCount(form, Tr::tr("Replications"), 2, 1'000'000, 30,
                              Tr::tr("Of each scenario. More of them narrow the intervals."));

    connect(m_values, &QTableWidget::cellChanged, this, &ScenarioDialog::editCell);
    connect(m_values, &QTableWidget::currentCellChanged, this,
            [this](int, int column) { m_remove->setEnabled(column >= firstScenarioColumn); });
    connect(m_baseline, &QComboBox::activated, this, &ScenarioDialog::replan);
    connect(m_replications, &QSpinBox::valueChanged, this, &ScenarioDialog::replan);
    return panel;
}

QWidget* ScenarioDialog::makeResultView() {
    m_summary = plainLabel();
    m_summary->setObjectName("summary");
    m_table = new TextTableView(Tr::tr("Differences"));
    m_differences = new PlotView;

    auto* form = new QFormLayout;
    m_response = addChoice(form, Tr::tr("Response"), {}, {});
    connect(m_response, &QComboBox::activated, this, &ScenarioDialog::showDifferences);

    return holding(vbox({m_summary, {m_table, 1}, form, {m_differences, 1}}));
}

void ScenarioDialog::showScenarios() {
    const Project project = unfolded(document().project());
    QStringList titles{Tr::tr("Name")};
    QStringList current{Tr::tr("Current")};
    m_names.clear();
    const Point start = startPoint(project);
    for (std::size_t i = 0; const Factor& factor : project.factors) {
        m_names << factor.name;
        titles << titleWithUnit(factor, factor.unit);
        current << factorValueText(factor, start[i++]);
    }
    for (const Binding& parameter : project.parameters) {
        if (isListText(parameter.value))
            continue;
        m_names << parameter.name;
        titles << parameter.name;
        current << editableLiteral(parameter.value);
    }

    const QSignalBlocker blocker(m_values);
    m_values->setRowCount(static_cast<int>(titles.size()));
    m_values->setColumnCount(static_cast<int>(project.scenarios.size()) + firstScenarioColumn);
    m_values->setVerticalHeaderLabels(titles);
    // Items are kept, since one of them may be the sender of the edit that led here.
    const auto show = [this](int row, int column, const QString& text) {
        if (!m_values->item(row, column))
            m_values->setItem(row, column, new QTableWidgetItem);
        QTableWidgetItem* item = m_values->item(row, column);
        QFont font = m_values->font();
        font.setBold(row < firstValueRow);
        item->setFont(font);
        item->setText(text);
        item->setToolTip(plainToolTip(text));
        if (column < firstScenarioColumn)
            item->setFlags({});
    };
    const int baseline = m_baseline->currentIndex();
    m_baseline->clear();
    m_baseline->addItem(Tr::tr("Current settings"));
    for (int row = 0; row < titles.size(); ++row) {
        m_values->verticalHeaderItem(row)->setToolTip(plainToolTip(titles[row]));
        show(row, 0, current[row]);
    }
    for (int column = firstScenarioColumn; const Scenario& scenario : project.scenarios) {
        m_baseline->addItem(scenario.title(), scenario.name);
        show(0, column, scenario.title());
        for (int i = 0; i < m_names.size(); ++i) {
            const Binding* setting = findNamed(scenario.set, m_names[i]);
            show(firstValueRow + i, column, setting ? editableLiteral(setting->value) : QString());
        }
        ++column;
    }
    m_baseline->setCurrentIndex(baseline > 0 && baseline < m_baseline->count() ? baseline : 0);
    m_remove->setEnabled(m_values->currentColumn() >= firstScenarioColumn);
    replan();
}

void ScenarioDialog::addScenario() {
    document().edit(Tr::tr("Add a scenario"), [](Project& project) {
        int index = 0;
        while (findNamed(project.scenarios, columnLetters(index)))
            ++index;
        project.scenarios.push_back({{columnLetters(index)}});
    });
    m_values->setCurrentCell(std::min(firstValueRow, m_values->rowCount() - 1), m_values->columnCount() - 1);
    m_values->setFocus();
}

void ScenarioDialog::removeScenario() {
    const int index = m_values->currentColumn() - firstScenarioColumn;
    m_baseline->setCurrentIndex(0);
    document().edit(Tr::tr("Remove the scenario"),
                    [index](Project& project) { project.scenarios.erase(project.scenarios.begin() + index); });
}

void ScenarioDialog::editCell(int row, int column) {
    const QString text = m_values->item(row, column)->text().trimmed();
    const auto index = static_cast<std::size_t>(column - firstScenarioColumn);
    Scenario scenario = document().project().scenarios[index];
    try {
        if (row < firstValueRow && !text.isEmpty()) {
            (scenario.label.isEmpty() ? scenario.name : scenario.label) = text;
        } else if (row >= firstValueRow) {
            const QString& name = m_names[row - firstValueRow];
            const Factor* factor = findNamed(document().project().factors, name);
            std::erase_if(scenario.set, [&](const Binding& setting) { return setting.name == name; });
            if (!text.isEmpty())
                scenario.set.push_back(
                    {name, factor && factor->type == FactorType::Categorical ? text : exactNumber(readNumber(text))});
        }
    } catch (const InputError& error) {
        showScenarios();
        showError(this, windowTitle(), error.problems().front().message);
        return;
    }
    document().edit(Tr::tr("Change a scenario"), [&](Project& project) { project.scenarios[index] = scenario; });
    showScenarios();
}

Run ScenarioDialog::plannedRun() const {
    const Project& project = document().project();
    return planComparison(project, project.scenarios, m_baseline->currentData().toString(), m_replications->value(),
                          document().runSettings().seed);
}

void ScenarioDialog::replan() {
    try {
        const Run run = plannedRun();
        showPlan(Tr::tr("%1 scenarios with the baseline, and %2 replications in all.")
                     .arg(QString::number(run.project.scenarios.size()), formatNumber(*run.project.optimizer.budget)));
    } catch (const InputError& error) {
        showRefusal(error.message());
    }
}

void ScenarioDialog::showResult(std::shared_ptr<const Run> run) {
    constexpr qsizetype mostLines = 5;
    m_result = std::move(run);
    const QStringList lines = describeComparison(*m_result);
    m_summary->setText(lines.join(lines.size() > mostLines ? u' ' : u'\n'));
    const FindingTable table = comparisonTable(*m_result);
    m_table->setTable(table, table.help);
    m_response->clear();
    for (const Response& response : m_result->project.responses)
        m_response->addItem(response.title());
    if (const Criterion criterion(m_result->project); !criterion.objectiveResponses().empty())
        m_response->setCurrentIndex(static_cast<int>(criterion.objectiveResponses().front()));
    showDifferences();
}

void ScenarioDialog::showDifferences() {
    if (m_response->currentIndex() >= 0)
        m_differences->setPlot(differencePlot(*m_result, static_cast<std::size_t>(m_response->currentIndex())));
}

} // namespace ridgeline
