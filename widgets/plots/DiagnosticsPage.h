#pragma once

#include "core/plot/PlanePlot.h"
#include "widgets/plots/LatestJob.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QStackedWidget;

namespace ridgeline {

class Document;
class FitView;
class PlotView;
class RunList;
class Timeline;

/// Whether to believe the surface of the step that the timeline shows, and how its best design meets the targets.
class DiagnosticsPage : public QWidget {
public:
    explicit DiagnosticsPage(Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void changeRun();
    void chooseResponse();
    void refresh();
    void showFit(const Moment& moment);
    void showTargets(const Moment& moment);
    void showReplications(const Run& run);
    void showSelection();

    RunList& m_runs;
    std::optional<RunTrace> m_trace;
    QTimer m_pace;

    QStackedWidget* m_pages;
    QStackedWidget* m_body;
    QLabel* m_origin;
    QComboBox* m_responses;
    QLabel* m_noFit;
    FitView* m_fit;
    PlotView* m_constraints;
    PlotView* m_goals;
    PlotView* m_safety;
    QWidget* m_targets;
    PlotView* m_normal;
    PlotView* m_sequence;
    Timeline* m_timeline;
    LatestJob m_job;
};

} // namespace ridgeline
