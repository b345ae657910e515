#include "widgets/experiments/SweepDialog.h"

#include "core/expr/Indices.h"
#include "core/model/Sizes.h"
#include "core/report/SweepViews.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/editors/Slot.h"
#include "widgets/experiments/SweepView.h"

#include <QFileDialog>
#include <QHeaderView>
#include <QTableWidget>

namespace ridgeline {
namespace {

enum AxisColumn { AxisName, AxisFrom, AxisTo, AxisLevels };
/// More than this many factors make a grid too large to start with.
constexpr int checkedAtFirst = 3;

} // namespace

SweepDialog::SweepDialog(Document& document, QWidget* parent)
    : ExperimentDialog(document, RunKind::Sweep, Tr::tr("Sweep a grid or a design"),
                       Tr::tr("Tick what should vary, and press Simulate to see how the responses change. Whatever is "
                              "not ticked keeps its present value."),
                       parent),
      m_designHelp(mutedLabel()), m_axes(new QTableWidget(0, 4)), m_view(new SweepView) {
    m_form = new QFormLayout;
    QWidget* panel = holding(m_form);
    m_design = addChoice(m_form, Tr::tr("Design"), {}, Tr::tr("Which combinations of values are simulated."));
    for (const DesignInfo& design : designKinds())
        m_design->addItem(design.label);
    m_form->addRow(m_designHelp);
    m_form->addRow(m_axes);
    m_points = addCount(m_form, Tr::tr("Points"), 0, 1'000'000, 0, Tr::tr("How many combinations the design has."));
    m_points->setSpecialValueText(Tr::tr("To suit the factors"));
    m_fraction = addChoice(
        m_form, Tr::tr("Combinations"),
        {Tr::tr("All"), Tr::tr("Enough for interactions (V)"), Tr::tr("Enough for clean main effects (IV)"),
         Tr::tr("As few as possible (III)")},
        Tr::tr(
            "A fraction of the combinations saves effort, but mixes up some effects. The numeral is its resolution."));
    m_centerPoints = addCount(m_form, Tr::tr("Centre points"), 0, 1000, 0,
                              Tr::tr("Points in the middle of all ranges. They show curvature."));
    m_replications = addCount(m_form, Tr::tr("Replications"), 1, 1'000'000, SweepPlan().replications,
                              Tr::tr("At each point. More of them narrow the intervals."));
    m_commonNumbers =
        addSwitch(m_form, Tr::tr("The same random numbers at every point"),
                  Tr::tr("This gives smoother curves, but the tests on the Diagnostics page no longer hold."));
    m_export = buttons()->addButton(Tr::tr("Export a run sheet…"), QDialogButtonBox::ActionRole);
    m_export->setToolTip(
        plainToolTip(Tr::tr("A table of the runs in random order, to carry out elsewhere and fill in.")));
    fillAxes();

    connect(m_design, &QComboBox::currentIndexChanged, this, &SweepDialog::adaptToDesign);
    connect(m_axes, &QTableWidget::itemChanged, this, &SweepDialog::replan);
    connect(m_fraction, &QComboBox::currentIndexChanged, this, &SweepDialog::replan);
    connect(m_commonNumbers, &QCheckBox::toggled, this, &SweepDialog::replan);
    for (QSpinBox* count : {m_points, m_centerPoints, m_replications})
        connect(count, &QSpinBox::valueChanged, this, &SweepDialog::replan);
    connect(m_export, &QPushButton::clicked, this, &SweepDialog::exportRunSheet);
    connect(&m_planning, &BackgroundJob::failed, this, &SweepDialog::showRefusal);
    setViews(panel, 66, m_view);
    adaptToDesign();
}

void SweepDialog::fillAxes() {
    m_axes->setAccessibleName(Tr::tr("What varies"));
    m_axes->setHorizontalHeaderLabels({Tr::tr("Vary"), Tr::tr("From"), Tr::tr("To"), Tr::tr("Values")});
    m_axes->verticalHeader()->hide();
    m_axes->setWordWrap(false);
    m_axes->horizontalHeader()->setDefaultSectionSize(fontMetrics().averageCharWidth() * 10);
    m_axes->horizontalHeader()->setSectionResizeMode(AxisName, QHeaderView::Stretch);
    const auto add = [this](const Named& named, bool isChecked, const std::optional<AxisRange>& range) {
        const int row = m_axes->rowCount();
        m_axes->insertRow(row);
        auto* name = new QTableWidgetItem(named.title());
        name->setData(Qt::UserRole, named.name);
        name->setToolTip(plainToolTip(named.title()));
        name->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsUserCheckable);
        name->setCheckState(isChecked ? Qt::Checked : Qt::Unchecked);
        m_axes->setItem(row, AxisName, name);
        for (const int column : {AxisFrom, AxisTo, AxisLevels}) {
            auto* item = new QTableWidgetItem;
            if (!range)
                item->setFlags({});
            else if (column == AxisLevels)
                item->setData(Qt::EditRole, SweepAxis().levels);
            else
                item->setText(editableNumber(column == AxisFrom ? range->low : range->high));
            m_axes->setItem(row, column, item);
        }
    };
    const Project project = unfolded(document().project());
    for (const Factor& factor : project.factors) {
        const bool hasRange = factor.type != FactorType::Categorical;
        add(factor, m_axes->rowCount() < checkedAtFirst && (!hasRange || factor.range() > 0),
            hasRange ? std::optional(AxisRange{factor.least(), factor.most()}) : std::nullopt);
    }
    for (const Binding& parameter : project.parameters) {
        if (isListText(parameter.value))
            continue;
        const double value = literalNumber(parameter.value).value_or(0);
        add({parameter.name}, false,
            value == 0 ? AxisRange() : AxisRange{std::min(value / 2, value * 2), std::max(value / 2, value * 2)});
    }
}

void SweepDialog::adaptToDesign() {
    const auto design = static_cast<DesignKind>(m_design->currentIndex());
    const bool isSized = design == DesignKind::DOptimal || design == DesignKind::LatinHypercube;
    m_designHelp->setText(designKinds()[m_design->currentIndex()].help);
    m_axes->setColumnHidden(AxisLevels, design != DesignKind::Grid);
    m_form->setRowVisible(m_points, isSized);
    m_form->setRowVisible(m_fraction, design == DesignKind::Factorial);
    m_form->setRowVisible(m_centerPoints, !isSized && design != DesignKind::Grid);
    m_centerPoints->setValue(usualCenterPoints(design));
    replan();
}

SweepPlan SweepDialog::plan() const {
    constexpr std::array resolutions{0, 5, 4, 3};
    SweepPlan result{static_cast<DesignKind>(m_design->currentIndex()),
                     {},
                     m_points->value(),
                     resolutions.at(m_fraction->currentIndex()),
                     m_centerPoints->value(),
                     m_replications->value(),
                     m_commonNumbers->isChecked()};
    for (int row = 0; row < m_axes->rowCount(); ++row) {
        if (m_axes->item(row, AxisName)->checkState() != Qt::Checked)
            continue;
        SweepAxis& axis =
            result.axes.emplace_back(SweepAxis{m_axes->item(row, AxisName)->data(Qt::UserRole).toString()});
        if (!m_axes->item(row, AxisFrom)->flags())
            continue;
        try {
            axis.lower = readNumber(m_axes->item(row, AxisFrom)->text());
            axis.upper = readNumber(m_axes->item(row, AxisTo)->text());
        } catch (const InputError& error) {
            throw InputError(axis.name, error.problems().front().message);
        }
        axis.levels = m_axes->item(row, AxisLevels)->data(Qt::EditRole).toInt();
    }
    return result;
}

void SweepDialog::replan() {
    m_planning.cancel();
    m_export->setEnabled(false);
    showPlan({});
    try {
        m_planning.start(
            [project = document().project(), wanted = plan(), seed = document().runSettings().seed](
                const std::stop_token&) { return std::make_shared<const Sweep>(planSweep(project, wanted, seed)); },
            [this](std::shared_ptr<const Sweep> sweep) {
                m_sweep = std::move(sweep);
                m_export->setEnabled(true);
                showPlan(Tr::tr("%1 points, and %2 replications in all.")
                             .arg(QString::number(m_sweep->trials.size()),
                                  formatNumber(*m_sweep->run.project.optimizer.budget)));
            });
    } catch (const InputError& error) {
        showRefusal(error.message());
    }
}

void SweepDialog::showResult(std::shared_ptr<const Run> run) {
    m_view->setRun(std::move(run));
}

void SweepDialog::exportRunSheet() {
    const QString title = Tr::tr("Export a run sheet");
    const QString path = QFileDialog::getSaveFileName(this, title, "runs.xlsx", Tr::tr("Tables (*.xlsx *.csv)"));
    if (!path.isEmpty())
        showingErrors(this, title, [&] { saveRunSheet(*m_sweep, path); });
}

} // namespace ridgeline
