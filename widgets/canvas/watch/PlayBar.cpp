#include "widgets/canvas/watch/PlayBar.h"

#include "core/base/Clock.h"
#include "widgets/canvas/view/Overlays.h"
#include "widgets/canvas/view/Simulation.h"
#include "widgets/common/Forms.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Theme.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace ridgeline {
namespace {

constexpr int sliderSteps = 10'000;
/// At the normal speed.
constexpr double movesPerSecond = 2;
constexpr double hopsPerSecond = 3.5;

} // namespace

PlayBar::PlayBar(CanvasView& view, QWidget* parent)
    : QWidget(parent), m_view(view), m_play(new QAction(this)),
      m_step(new QAction(themedIcon("canvas-step"), Tr::tr("Step"), this)), m_position(new QSlider(Qt::Horizontal)),
      m_time(new QLabel), m_speed(new QComboBox), m_designs(narrowCombo(Tr::tr("Design to watch"), 16)) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 3, 6, 3);
    m_play->setShortcut(Qt::Key_Space);
    m_step->setShortcut(Qt::Key_Period);
    m_step->setToolTip(Tr::tr("Go to the next event (.)"));
    for (QAction* action : {m_play, m_step}) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        layout->addWidget(button);
        action->setShortcutContext(Qt::WidgetShortcut);
        view.addAction(action);
    }
    m_position->setRange(0, sliderSteps);
    m_position->setPageStep(sliderSteps / 20);
    m_position->setAccessibleName(Tr::tr("Simulated time"));
    m_time->setAccessibleName(Tr::tr("Clock"));
    m_time->setTextFormat(Qt::PlainText);
    m_time->setMinimumWidth(fontMetrics().averageCharWidth() * 26);
    m_speed->setAccessibleName(Tr::tr("Speed"));
    m_speed->setToolTip(Tr::tr("Speed"));
    for (const double speed : {0.25, 0.5, 1.0, 2.0, 5.0, 20.0, 100.0})
        m_speed->addItem(formatNumber(speed) + " ×", speed);
    m_speed->setCurrentIndex(2);
    layout->addWidget(m_designs);
    layout->addWidget(m_position, 1);
    layout->addWidget(m_time);
    layout->addWidget(m_speed);

    m_frames.setInterval(25);
    connect(&m_frames, &QTimer::timeout, this, &PlayBar::tick);
    connect(m_play, &QAction::triggered, this, [this] {
        if (m_playback->time() >= m_playback->end())
            m_playback->seek(0);
        setPlaying(!m_isPlaying);
    });
    connect(m_step, &QAction::triggered, this, [this] {
        m_playback->step();
        setPlaying(false);
    });
    connect(m_position, &QSlider::valueChanged, this, [this](int value) {
        m_playback->seek(m_playback->end() * value / sliderSteps);
        showTime();
    });
    connect(m_designs, &QComboBox::activated, this, [this](int index) {
        play(m_offered[static_cast<std::size_t>(index)]);
        m_view.setFocus();
    });
    CanvasState& state = view.state();
    for (const auto changed : {&RunList::currentChanged, &RunList::finished})
        connect(&state.document().runs(), changed, this, &PlayBar::offerDesigns);
    connect(&state, &CanvasState::levelChanged, this, &PlayBar::followLevel);
    connect(&state.document(), &Document::changed, this, [this, &state] {
        if (!isHidden() && !simulatesAlike(m_drawn, state.project()))
            stop();
        offerDesigns();
    });
    connect(&m_job, &BackgroundJob::failed, this, [this, &state](const QString& message) {
        stop();
        emit state.said(message);
    });
    stop();
}

void PlayBar::start(std::optional<WatchedDesign> design) {
    m_drawn = m_view.state().project();
    m_given = std::move(design);
    show();
    play(m_given ? *m_given : startDesign(m_drawn));
}

void PlayBar::offerDesigns() {
    if (isHidden())
        return;
    m_offered = designsToWatch(m_view.state().project(), m_view.state().document().runs());
    const auto indexOf = [this](const WatchedDesign& design) {
        const auto index = std::ranges::find_if(m_offered,
                                                [&](const WatchedDesign& each) {
                                                    return each.title == design.title && each.point == design.point &&
                                                           each.seed == design.seed;
                                                }) -
                           m_offered.begin();
        if (index == std::ssize(m_offered))
            m_offered.push_back(design);
        return static_cast<int>(index);
    };
    if (m_given)
        indexOf(*m_given);
    const int current = indexOf(m_design);
    m_designs->clear();
    m_designs->addItems(textsOf(m_offered, &WatchedDesign::title));
    m_designs->setCurrentIndex(current);
    QStringList values{m_design.title};
    for (std::size_t i = 0; const Factor& factor : m_design.project.factors)
        values << factor.title() + " = " + factorValueText(factor, m_design.point[i++]);
    m_designs->setToolTip(plainToolTip(values.mid(0, 25).join('\n')));
}

void PlayBar::play(WatchedDesign design) {
    m_design = std::move(design);
    offerDesigns();
    m_view.setOverlay({});
    m_playback.reset();
    m_trace.reset();
    setPlaying(false);
    m_time->setText(Tr::tr("Simulating…"));
    m_job.start([watched = m_design](const std::stop_token& stop) { return watched.trace(stop); },
                [this](Trace trace) { begin(std::move(trace)); });
}

void PlayBar::stop() {
    m_job.cancel();
    m_view.setOverlay({});
    m_playback.reset();
    m_trace.reset();
    setPlaying(false);
    hide();
    emit stopped();
}

void PlayBar::begin(Trace trace) {
    m_trace = std::make_shared<const Trace>(std::move(trace));
    followLevel();
    m_view.setOverlay([this](QPainter& painter, const Drawing& drawing, const QRectF&) {
        if (m_view.state().type() == topLevel || !m_view.state().instance().isEmpty())
            paintPlayback(painter, drawing, *m_playback, m_view.state(), m_view.palette());
    });
    setPlaying(true);
    emit m_view.state().said(!m_trace->failure.isEmpty() ? m_trace->failure.text()
                             : !haveSameModel(m_design.project, m_drawn)
                                 ? Tr::tr("The model has changed since. What has been renamed or removed is not shown.")
                                 : Tr::tr("Round marks are processes under way; square ones are waiting."));
}

void PlayBar::followLevel() {
    if (!m_trace)
        return;
    const double time = m_playback ? m_playback->time() : 0;
    m_playback.emplace(m_trace, m_view.state().instance());
    m_playback->seek(time);
    m_meanStep = m_playback->meanStep();
}

void PlayBar::setPlaying(bool isPlaying) {
    m_isPlaying = isPlaying;
    m_play->setIcon(themedIcon(isPlaying ? "canvas-pause" : "canvas-play"));
    m_play->setText(isPlaying ? Tr::tr("Pause") : Tr::tr("Play"));
    m_play->setToolTip(isPlaying ? Tr::tr("Pause (Space)") : Tr::tr("Play (Space)"));
    m_play->setEnabled(m_playback.has_value());
    m_step->setEnabled(m_playback.has_value());
    m_position->setEnabled(m_playback.has_value());
    m_clock.start();
    m_playback ? m_frames.start() : m_frames.stop();
}

void PlayBar::tick() {
    const double seconds = std::min(0.1, static_cast<double>(m_clock.restart()) / 1000);
    const double speed = m_speed->currentData().toDouble();
    if (m_isPlaying && m_view.isVisible()) {
        m_playback->advanceTo(m_playback->time() + seconds * speed * movesPerSecond * m_meanStep);
        m_playback->skipIdleTime(movesPerSecond * m_meanStep);
    }
    if (m_isPlaying && (m_playback->time() >= m_playback->end() || !m_view.isVisible()))
        setPlaying(false);
    if (!m_playback->hop(seconds * hopsPerSecond * std::sqrt(speed)) && !m_isPlaying)
        m_frames.stop();
    showTime();
}

void PlayBar::showTime() {
    const double time = m_playback->time(), end = m_playback->end();
    const QString unit = m_design.project.model.chain.timeUnit, clock = clockText(time, unit);
    m_time->setText(time < m_trace->warmUp ? Tr::tr("%1, warming up").arg(clock) : clock);
    m_time->setToolTip(plainToolTip(Tr::tr("The record ends at: %1").arg(clockText(end, unit))));
    const QSignalBlocker quiet(m_position);
    if (!m_position->isSliderDown())
        m_position->setValue(end > 0 ? qRound(time / end * sliderSteps) : 0);
    m_view.update();
}

} // namespace ridgeline
