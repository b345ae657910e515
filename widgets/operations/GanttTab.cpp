#include "widgets/operations/GanttTab.h"

#include "widgets/common/Forms.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/operations/GanttView.h"

#include <QComboBox>
#include <QLabel>
#include <QScrollBar>
#include <QSpinBox>

namespace ridgeline {
namespace {

/// Of the scroll bar, over the whole run.
constexpr double scrollSteps = 1e9;

QString journeyText(const Gantt& gantt, int process) {
    const Gantt::Process& own = gantt.processes[static_cast<std::size_t>(process)];
    const Gantt::Life& life = gantt.lives[own.life];
    double waiting = 0;
    for (const Gantt::Bar& bar : life.bars)
        waiting += bar.activity == Activity::Waiting ? bar.to - bar.from : 0;
    return (own.hasEnded ? Tr::tr("%1 came on %2. It took %3, and waited %4 of that.")
                         : Tr::tr("%1 came on %2. It is still under way after %3, and has waited %4 of that."))
        .arg(gantt.titleOf(process), clockText(life.from, gantt.timeUnit),
             durationText(life.to - life.from, gantt.timeUnit),
             waiting > 0 ? durationText(waiting, gantt.timeUnit) : Tr::tr("none"));
}

} // namespace

GanttTab::GanttTab(QWidget* parent)
    : QWidget(parent), m_rows(new QComboBox), m_replication(new QSpinBox), m_scroll(new QScrollBar(Qt::Horizontal)),
      m_status(mutedLabel()), m_letGo(pushButton(Tr::tr("Stop following"), this, [this] { follow(*m_views[1], -1); })) {
    m_rows->setAccessibleName(Tr::tr("Rows"));
    m_rows->addItems({Tr::tr("By unit"), Tr::tr("By process")});
    m_replication->setAccessibleName(Tr::tr("Replication"));
    m_replication->setKeyboardTracking(false);
    m_replication->setMinimum(1);
    m_scroll->setAccessibleName(Tr::tr("Time"));
    m_status->setObjectName("followed");
    m_status->setMinimumHeight(2 * fontMetrics().lineSpacing());
    m_letGo->hide();
    for (GanttView*& view : m_views) {
        view = new GanttView;
        connect(view, &GanttView::timeChanged, this, [this, view] { followTime(*view); });
        connect(view, &Figure::pointClicked, this,
                [this, view](int process) { follow(*view, process == view->selected() ? -1 : process); });
    }
    m_views[0]->hide();
    fillWith(this,
             vbox({hbox({m_rows, new QLabel(Tr::tr("Replication")), m_replication, Stretch{1},
                         pushButton(Tr::tr("Zoom in"), this, [this] { zoomBy(3); }),
                         pushButton(Tr::tr("Zoom out"), this, [this] { zoomBy(1 / 3.0); }),
                         pushButton(Tr::tr("Whole run"), m_views[1], &GanttView::resetView)}),
                   {m_views[0], 1},
                   {m_views[1], 1},
                   m_scroll,
                   hbox({{m_status, 1}, m_letGo})},
                  6),
             {8, 8, 8, 4});
    connect(m_rows, &QComboBox::currentIndexChanged, this, [this](int index) {
        for (GanttView* view : m_views)
            view->setByProcess(index == 1);
    });
    connect(m_replication, &QSpinBox::valueChanged, this, &GanttTab::simulate);
    connect(m_scroll, &QScrollBar::valueChanged, this, [this](int value) {
        const double from = value / scrollSteps * m_views[1]->gantt().end;
        m_views[1]->setTime({from, from + m_views[1]->time().span()});
    });
    connect(&m_job, &BackgroundJob::failed, m_status, &QLabel::setText);
}

void GanttTab::setDesigns(std::vector<ShownDesign> designs) {
    m_designs = std::move(designs);
    const QSignalBlocker quiet(m_replication);
    m_replication->setMaximum(m_designs.empty() ? 1 : static_cast<int>(m_designs.back().seeds.size()));
    m_job.cancel();
    m_isStale = true;
    if (isVisible())
        simulate();
}

Seed GanttTab::seedOf(const ShownDesign& design) const {
    return design.seeds[std::min(static_cast<std::size_t>(m_replication->value()), design.seeds.size()) - 1];
}

void GanttTab::showEvent(QShowEvent* /*event*/) {
    if (m_isStale)
        simulate();
}

void GanttTab::simulate() {
    m_isStale = false;
    if (m_designs.empty())
        return;
    m_status->setText(Tr::tr("Simulating…"));
    for (GanttView* view : m_views)
        view->setEnabled(false);
    m_job.start(
        [designs = m_designs, seed = seedOf(m_designs.back())](const std::stop_token& stop) {
            return mapped(designs, [&](const ShownDesign& design) {
                return std::make_shared<const Gantt>(ganttOf(*design.project, design.point, seed, stop));
            });
        },
        [this](const std::vector<std::shared_ptr<const Gantt>>& charts) { showCharts(charts); });
}

void GanttTab::showCharts(const std::vector<std::shared_ptr<const Gantt>>& charts) {
    const bool isNewClock =
        !std::exchange(m_hasTime, true) || charts.back()->timeUnit != m_views[1]->gantt().timeUnit ||
        charts.back()->warmUp != m_views[1]->gantt().warmUp || charts.back()->cycle != m_views[1]->gantt().cycle;
    const AxisRange before = m_views[1]->time();
    m_views[0]->setVisible(charts.size() > 1);
    m_views[0]->setGantt(charts.front(), m_designs.front().title);
    m_views[1]->setGantt(charts.back(), m_designs.back().title);
    m_views[1]->setTime(isNewClock ? m_views[1]->openingTime() : before);
    followTime(*m_views[1]);
    for (GanttView* view : m_views)
        view->setEnabled(true);
    if (charts.back()->places.empty())
        m_rows->setCurrentIndex(1);
    updateStatus();
}

void GanttTab::followTime(const GanttView& view) {
    for (GanttView* other : m_views) {
        const QSignalBlocker quiet(other);
        other->setTime(view.time());
    }
    const double end = std::max(m_views[1]->gantt().end, 1e-300);
    const AxisRange time = m_views[1]->time();
    const int page = static_cast<int>(std::clamp(time.span() / end * scrollSteps, 1.0, scrollSteps));
    const QSignalBlocker quiet(m_scroll);
    m_scroll->setRange(0, static_cast<int>(scrollSteps) - page);
    m_scroll->setPageStep(page);
    m_scroll->setSingleStep(page / 10 + 1);
    m_scroll->setValue(static_cast<int>(std::min(time.low / end, 1.0) * scrollSteps));
}

void GanttTab::follow(const GanttView& view, int process) {
    const Gantt& source = view.gantt();
    const Gantt::Process* own = process < 0 ? nullptr : &source.processes[static_cast<std::size_t>(process)];
    for (GanttView* each : m_views) {
        const Gantt& gantt = each->gantt();
        const auto same = std::ranges::find_if(gantt.processes, [&](const Gantt::Process& other) {
            return own && other.number == own->number && gantt.chains[other.chain] == source.chains[own->chain];
        });
        each->setSelected(same == gantt.processes.end() ? -1 : static_cast<int>(same - gantt.processes.begin()));
    }
    // A speck is worth a closer look.
    if (const Gantt::Life* life = own ? &source.lives[own->life] : nullptr;
        life && life->to > life->from && life->to - life->from < view.time().span() / 40)
        m_views[1]->setTime({2 * life->from - life->to, 2 * life->to - life->from});
    updateStatus();
}

void GanttTab::updateStatus() {
    QStringList lines;
    for (std::size_t i = 0; i < m_designs.size(); ++i) {
        const GanttView& view = *m_views[i + m_views.size() - m_designs.size()];
        const Gantt& gantt = view.gantt();
        const QString prefix = m_designs.size() > 1 ? m_designs[i].title + ": " : QString();
        if (view.selected() >= 0)
            lines << prefix + journeyText(gantt, view.selected());
        else if (!gantt.failure.isEmpty())
            lines << prefix + gantt.failure;
        else if (gantt.isCutShort)
            lines << prefix + Tr::tr("The chart ends at %1, where it has as many bars as it can hold.")
                                  .arg(clockText(gantt.end, gantt.timeUnit));
    }
    m_letGo->setVisible(m_views[0]->selected() >= 0 || m_views[1]->selected() >= 0);
    m_status->setText(lines.isEmpty()
                          ? Tr::tr("Click a bar to follow its process. The wheel zooms, and a drag moves the chart.")
                          : lines.join('\n'));
}

void GanttTab::zoomBy(double factor) {
    const AxisRange time = m_views[1]->time();
    m_views[1]->setTime({time.at(0.5 - 0.5 / factor), time.at(0.5 + 0.5 / factor)});
}

} // namespace ridgeline
