#pragma once

#include <QTimer>
#include <QWidget>

class QLabel;
class QSlider;
class QToolButton;

namespace ridgeline {

class RunList;

/// Replays the steps of the current run, and says what each decided. At its end it follows the run.
class Timeline : public QWidget {
public:
    explicit Timeline(RunList& runs, QWidget* parent = nullptr);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();
    void goTo(int step);

    RunList& m_runs;
    QToolButton* m_replay;
    QToolButton* m_back;
    QToolButton* m_forward;
    QToolButton* m_latest;
    QSlider* m_slider;
    QLabel* m_position;
    QLabel* m_decision;
    QTimer m_clock;
};

} // namespace ridgeline
