#pragma once

#include "widgets/canvas/view/CanvasView.h"
#include "widgets/canvas/watch/Playback.h"
#include "widgets/canvas/watch/WatchedDesign.h"
#include "widgets/common/BackgroundJob.h"

#include <QElapsedTimer>
#include <QTimer>

class QComboBox;
class QLabel;
class QSlider;

namespace ridgeline {

/// Plays one replication on the canvas. It is hidden until `start`, and ends when the model changes.
class PlayBar : public QWidget {
    Q_OBJECT
public:
    explicit PlayBar(CanvasView& view, QWidget* parent = nullptr);

    /// Without a design, at the start of the document's project, which must then be valid.
    void start(std::optional<WatchedDesign> design = {});
    void stop();
    /// Null until the replication has been simulated.
    const Playback* playback() const { return m_playback ? &*m_playback : nullptr; }

signals:
    void stopped();

private:
    void offerDesigns();
    void play(WatchedDesign design);
    void begin(Trace trace);
    void followLevel();
    void setPlaying(bool isPlaying);
    void tick();
    void showTime();

    CanvasView& m_view;
    /// The document's project when the watching began.
    Project m_drawn;
    WatchedDesign m_design;
    /// Those in the list. One that was asked for from outside stays among them.
    std::vector<WatchedDesign> m_offered;
    std::optional<WatchedDesign> m_given;
    std::shared_ptr<const Trace> m_trace;
    std::optional<Playback> m_playback;
    double m_meanStep = 1;
    bool m_isPlaying = false;
    QAction *m_play, *m_step;
    QSlider* m_position;
    QLabel* m_time;
    QComboBox *m_speed, *m_designs;
    QTimer m_frames;
    QElapsedTimer m_clock;
    BackgroundJob m_job;
};

} // namespace ridgeline
