#pragma once

#include "core/plot/PlanePlot.h"

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QStackedWidget;

namespace ridgeline {

class Document;
class EvaluationTable;
class MapPanel;
class PlotView;
class RunList;
class Timeline;

/// The current run as it goes on, or as it stood after any of its steps.
class RunPage : public QWidget {
public:
    explicit RunPage(Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* buildContent();
    void linkFigures();
    /// Lets go of the last run, and takes the current one.
    void changeRun();
    void chooseResponse();
    void refresh();
    void showSummary(const Moment& moment);
    void showConvergence(const Moment& moment);
    void showSamples(const Run& run);

    RunList& m_runs;
    std::optional<RunTrace> m_trace;
    /// The other runs' lines, until the list or an axis changes.
    std::optional<Plot> m_otherRuns;
    QTimer m_pace;

    QStackedWidget* m_pages;
    QStackedWidget* m_left;
    QLabel* m_summary;
    QComboBox* m_responses;
    QComboBox* m_progress;
    QCheckBox* m_allRuns;
    MapPanel* m_map;
    PlotView* m_samples;
    PlotView* m_convergence;
    EvaluationTable* m_table;
    Timeline* m_timeline;
};

} // namespace ridgeline
