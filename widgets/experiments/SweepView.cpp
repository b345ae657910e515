#include "widgets/experiments/SweepView.h"

#include "core/report/SweepViews.h"
#include "widgets/common/Forms.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Tables.h"
#include "widgets/plots/PlotView.h"

#include <QTabWidget>

namespace ridgeline {

SweepView::SweepView(QWidget* parent)
    : QWidget(parent), m_tabs(new QTabWidget), m_curves(new PlotView), m_map(new PlotView),
      m_table(new TextTableView(Tr::tr("Table"))) {
    auto* choices = new QHBoxLayout;
    const auto add = [&](const QString& label, const QString& help) {
        auto* form = new QFormLayout;
        choices->addLayout(form, 1);
        QComboBox* box = addChoice(form, label, {}, help);
        connect(box, &QComboBox::activated, this, &SweepView::redraw);
        return box;
    };
    m_response = add(Tr::tr("Response"), {});
    m_across = add(Tr::tr("Over"), Tr::tr("The factor along the bottom."));
    m_by = add(Tr::tr("For each"), Tr::tr("A curve for each value of this factor, and the map's other side. The "
                                          "remaining factors are averaged over."));
    m_curves->setObjectName("curves");
    m_tabs->addTab(m_curves, Tr::tr("Curves"));
    m_tabs->addTab(m_map, Tr::tr("Map"));
    m_tabs->addTab(m_table, Tr::tr("Table"));

    fillWith(
        this,
        vbox({choices, {m_tabs, 1}, mutedLabel(Tr::tr("The fitted surfaces are on the Run and Diagnostics pages."))}));
}

void SweepView::setRun(std::shared_ptr<const Run> run) {
    m_run = std::move(run);
    const Project& project = m_run->project;
    m_factors = sweptFactors(*m_run);
    for (QComboBox* box : {m_response, m_across, m_by})
        box->clear();
    for (const Response& response : project.responses)
        m_response->addItem(response.title());
    if (const Criterion criterion(project); !criterion.objectiveResponses().empty())
        m_response->setCurrentIndex(static_cast<int>(criterion.objectiveResponses().front()));
    m_by->addItem(Tr::tr("None"));
    for (const std::size_t factor : m_factors) {
        m_across->addItem(project.factors[factor].title());
        m_by->addItem(project.factors[factor].title());
    }
    m_by->setCurrentIndex(m_factors.size() > 1 ? 2 : 0);
    m_by->setEnabled(m_factors.size() > 1);

    const auto rows = std::make_shared<const SweepRows>(*m_run);
    m_table->setContent(
        {rows->headings(), static_cast<int>(m_run->evaluations.size()),
         [kept = m_run, rows](int row, int column) { return rows->row(kept->evaluations[row]).value(column); }});
    redraw();
}

void SweepView::redraw() {
    const bool canPlot = !m_factors.empty() && m_response->count() > 0;
    m_tabs->setTabEnabled(m_tabs->indexOf(m_curves), canPlot);
    std::optional<Grid> surface;
    if (canPlot) {
        const auto response = static_cast<std::size_t>(m_response->currentIndex());
        const std::size_t across = m_factors[m_across->currentIndex()];
        std::optional<std::size_t> by;
        if (m_by->currentIndex() > 0 && m_factors[m_by->currentIndex() - 1] != across)
            by = m_factors[m_by->currentIndex() - 1];
        m_curves->setPlot(observedCurves(*m_run, response, across, by));
        surface = by ? observedSurface(*m_run, response, across, *by) : std::nullopt;
        if (surface) {
            Backdrop backdrop{m_curves->plot().yTitle};
            const std::optional<Objective>& objective = m_run->project.objective;
            backdrop.isLowBright = objective && objective->kind == ObjectiveKind::Minimize &&
                                   objective->response == m_run->project.responses[response].name;
            backdrop.setSurface(*surface);
            m_map->setPlot(observedPoints(*m_run, across, *by), std::move(backdrop));
        }
    }
    m_tabs->setTabEnabled(m_tabs->indexOf(m_map), surface.has_value());
    m_tabs->setTabToolTip(m_tabs->indexOf(m_map),
                          surface ? QString() : Tr::tr("The map needs two factors whose values form a full grid."));
}

} // namespace ridgeline
