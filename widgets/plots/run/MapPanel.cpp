#include "widgets/plots/run/MapPanel.h"

#include "core/plot/FactorAxes.h"
#include "core/plot/MapModel.h"
#include "core/plot/RunPlots.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/plots/PlotView.h"
#include "widgets/plots/run/ParallelView.h"
#include "widgets/plots/surface/SliceBar.h"
#include "widgets/plots/surface/SurfaceView.h"

#include <QCheckBox>
#include <QTabWidget>
#include <mutex>

namespace ridgeline {

/// A step's surfaces, fitted again by the first job that needs them.
class MapPanel::LazyModel {
public:
    LazyModel(const Moment& moment, GroundRequest first)
        : m_first(std::move(first)), m_source(moment, m_first.response) {}

    bool serves(const GroundRequest& request) const {
        return request.fittedStep == m_first.fittedStep && request.isOverall == m_first.isOverall &&
               request.hasAnswer == m_first.hasAnswer && (!request.isOverall || request.response == m_first.response);
    }
    const StepModel& model() {
        std::call_once(m_once, [this] { m_model = m_source.fitted(); });
        return *m_model;
    }

private:
    GroundRequest m_first;
    MapModel m_source;
    std::once_flag m_once;
    std::optional<StepModel> m_model;
};

MapPanel::MapPanel(QWidget* parent)
    : QWidget(parent), m_tabs(new QTabWidget), m_plane(new PlotView), m_inset(new PlotView(m_plane)),
      m_surface(new SurfaceView), m_parallel(new ParallelView), m_closeUp(new QCheckBox(Tr::tr("Close-up"))),
      m_slices(new SliceBar) {
    m_plane->setObjectName("plane");
    m_plane->setAccessibleName(Tr::tr("Factor plane"));
    m_inset->setObjectName("inset");
    m_inset->hide();
    m_closeUp->setToolTip(plainToolTip(Tr::tr("Follow the search: show only the surroundings of the step.")));
    m_tabs->setDocumentMode(true);
    m_tabs->tabBar()->setDrawBase(false);
    m_tabs->setAccessibleName(Tr::tr("Views of the search"));
    m_tabs->addTab(m_plane, Tr::tr("Map"));
    m_tabs->addTab(m_surface, Tr::tr("3D"));
    m_tabs->addTab(m_parallel, Tr::tr("All factors"));
    m_tabs->setCornerWidget(m_closeUp);

    fillWith(this, vbox({{m_tabs, 1}, m_slices}));

    connect(m_tabs, &QTabWidget::currentChanged, this, &MapPanel::refresh);
    connect(m_slices, &SliceBar::changed, this, &MapPanel::refresh);
    connect(m_plane, &PlotView::viewportChanged, this, &MapPanel::refresh);
    connect(m_plane, &PlotView::resized, this, &MapPanel::refresh);
    connect(m_closeUp, &QCheckBox::toggled, this, [this] {
        m_plane->resetView();
        refresh();
    });
}

void MapPanel::clear() {
    m_trace = nullptr;
    m_job.cancel();
    m_model.reset();
    m_requested.reset();
    m_answered.reset();
    m_ground = {};
    m_plane->setPlot({});
    m_inset->hide();
    m_surface->setScene({});
    m_parallel->present({}, nullptr);
}

void MapPanel::present(const Moment& moment, const RunTrace& trace) {
    const Project& project = moment.run->project;
    m_moment = moment;
    m_slices->setFactors(project.factors, moment.extent());
    if (const bool hasSurface = !m_slices->slice().isCurve(); hasSurface != m_tabs->isTabVisible(1)) {
        // The tabs may change, and draw at once.
        m_trace = nullptr;
        m_tabs->setTabVisible(1, hasSurface);
    }
    m_trace = &trace;
    m_slices->follow(moment.focus());
    // A large run is drawn only once, when its surface arrives.
    if (moment.evaluationCount < 2000 || !m_answered || m_tabs->currentWidget() == m_parallel || !requestGround())
        refresh();
}

void MapPanel::refresh() {
    if (!m_trace)
        return;
    const QWidget* shown = m_tabs->currentWidget();
    m_closeUp->setEnabled(shown == m_plane);
    m_slices->setVisible(shown != m_parallel && m_slices->hasChoice());
    if (shown == m_parallel)
        return m_parallel->present(m_moment, m_trace);
    if (m_answered &&
        (m_answered->slice.across != m_slices->slice().across || m_answered->slice.up != m_slices->slice().up)) {
        m_answered.reset();
        m_ground = {};
    }
    if (shown == m_plane)
        drawPlane();
    else
        drawSurface();
    requestGround();
}

bool MapPanel::requestGround() {
    const Viewport everywhere{{-HUGE_VAL, HUGE_VAL}, {-HUGE_VAL, HUGE_VAL}};
    const bool isPlane = m_tabs->currentWidget() == m_plane;
    GroundRequest request(m_moment, m_trace->response(), m_slices->slice(),
                          isPlane ? m_plane->arrangement().view : everywhere);
    // In 3D nothing may reach past the floor.
    if (!isPlane)
        request.bounds = request.window;
    if (request == m_requested)
        return false;
    m_requested = request;
    if (!m_model || !m_model->serves(request))
        m_model = std::make_shared<LazyModel>(m_moment, request);
    m_job.start(
        [model = m_model, request](const std::stop_token& stop) { return planeGround(model->model(), request, stop); },
        [this, request](PlaneGround ground) {
            m_ground = std::move(ground);
            m_answered = request;
            refresh();
        });
    return true;
}

void MapPanel::drawPlane() {
    const Slice& slice = m_slices->slice();
    const auto withCurve = [this](Plot plot) {
        plot.series.insert(plot.series.begin(), m_ground.curve.begin(), m_ground.curve.end());
        return plot;
    };
    Backdrop backdrop = m_ground.backdrop;
    backdrop.trail = regionTrail(m_moment, slice);
    const Box box = m_closeUp->isChecked() ? m_moment.window() : m_moment.extent();
    m_plane->setPlot(withCurve(planePlot(m_moment, *m_trace, slice, box)), backdrop);

    std::optional<Inset> inset;
    if (!m_plane->isZoomed())
        inset = insetFor(m_moment, *m_trace, slice, m_plane->arrangement());
    if (inset) {
        m_inset->setGeometry(inset->rect.toRect());
        m_inset->setPlot(withCurve(std::move(inset->plot)), std::move(backdrop));
    }
    m_inset->setVisible(inset.has_value());
}

void MapPanel::drawSurface() {
    constexpr std::size_t mostPoints = 300;
    const Project& project = m_moment.run->project;
    const Slice& slice = m_slices->slice();
    const Factor& across = project.factors[slice.across];
    const Factor& up = project.factors[slice.up];
    const Box window = m_moment.overallBox ? m_moment.surfaceWindow() : m_moment.window();
    SurfaceView::Scene scene{.titles = {titleWithUnit(across, across.unit), titleWithUnit(up, up.unit),
                                        responseTitle(project, m_trace->response())},
                             .choices = {across.values, up.values},
                             .floor = {factorRange(across, window, slice.across), factorRange(up, window, slice.up)},
                             .hasStems = !m_slices->hasChoice(),
                             .isWhole = {takesWholeValues(across), takesWholeValues(up)}};
    if (m_answered && m_answered->bounds == m_answered->window) {
        scene.backdrop = m_ground.backdrop;
        scene.floor = m_answered->window;
    }
    for (std::size_t i = m_moment.evaluationCount; i-- > 0 && scene.points.size() < mostPoints;) {
        const Point& point = m_moment.run->evaluations[i].point;
        if (std::isfinite(m_trace->values()[i]) && window.contains(point) &&
            scene.floor.across.contains(point[slice.across]) && scene.floor.up.contains(point[slice.up]))
            scene.points.push_back({point[slice.across], point[slice.up], m_trace->values()[i], static_cast<int>(i)});
    }
    m_surface->setScene(std::move(scene));
}

} // namespace ridgeline
