#pragma once

#include "widgets/paint/plot/FactorPlane.h"
#include "widgets/plots/LatestJob.h"

#include <QWidget>

class QCheckBox;
class QTabWidget;

namespace ridgeline {

class ParallelView;
class PlotView;
class SliceBar;
class SurfaceView;

/// Where a run has looked: the factor plane, the surface in 3D, and parallel coordinates.
class MapPanel : public QWidget {
public:
    explicit MapPanel(QWidget* parent = nullptr);

    /// The run and the trace stay valid until the next call, or until `clear`. The project needs a factor.
    void present(const Moment& moment, const RunTrace& trace);
    /// Before another run.
    void clear();

private:
    class LazyModel;
    void refresh();
    /// False where nothing has changed.
    bool requestGround();
    void drawPlane();
    void drawSurface();

    Moment m_moment;
    const RunTrace* m_trace = nullptr;
    std::shared_ptr<LazyModel> m_model;
    std::optional<GroundRequest> m_requested;
    /// What `m_ground` answers.
    std::optional<GroundRequest> m_answered;
    PlaneGround m_ground;

    QTabWidget* m_tabs;
    PlotView* m_plane;
    PlotView* m_inset;
    SurfaceView* m_surface;
    ParallelView* m_parallel;
    QCheckBox* m_closeUp;
    SliceBar* m_slices;
    LatestJob m_job;
};

} // namespace ridgeline
