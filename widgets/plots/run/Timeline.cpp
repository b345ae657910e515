#include "widgets/plots/run/Timeline.h"

#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/document/RunList.h"

#include <QSlider>

namespace ridgeline {

Timeline::Timeline(RunList& runs, QWidget* parent)
    : QWidget(parent), m_runs(runs), m_replay(iconButton("timeline-replay", Tr::tr("Replay the search"))),
      m_back(iconButton("timeline-back", Tr::tr("Previous step"))),
      m_forward(iconButton("timeline-forward", Tr::tr("Next step"))),
      m_latest(iconButton("timeline-latest", Tr::tr("Latest step"))), m_slider(new QSlider(Qt::Horizontal)),
      m_position(new QLabel), m_decision(plainLabel()) {
    m_replay->setCheckable(true);
    m_back->setAutoRepeat(true);
    m_forward->setAutoRepeat(true);
    m_slider->setAccessibleName(Tr::tr("Timeline"));
    m_position->setMinimumWidth(fontMetrics().horizontalAdvance(Tr::tr("Step %1 of %2").arg(888).arg(888)));
    m_position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_decision->setObjectName("decision");
    m_decision->setAlignment(Qt::AlignTop);
    m_decision->setIndent(4);
    // A fixed height, so that the plots do not jump from step to step.
    m_decision->setFixedHeight(2 * fontMetrics().lineSpacing() + 4);

    for (QToolButton* button : {m_replay, m_back, m_forward, m_latest})
        button->setIconSize({18, 18});
    QBoxLayout* row = hbox({m_replay, m_back, m_forward, m_latest, {m_slider, 1}, m_position}, 2);
    row->insertSpacing(row->indexOf(m_slider), 6);
    fillWith(this, vbox({row, m_decision}, 2));

    connect(m_slider, &QSlider::valueChanged, this, &Timeline::goTo);
    connect(m_back, &QToolButton::clicked, this, [this] { goTo(m_slider->value() - 1); });
    connect(m_forward, &QToolButton::clicked, this, [this] { goTo(m_slider->value() + 1); });
    connect(m_latest, &QToolButton::clicked, this, [this] { goTo(m_slider->maximum()); });
    connect(m_replay, &QToolButton::toggled, this, [this](bool isOn) {
        if (!isOn)
            return m_clock.stop();
        // A replay takes at most about half a minute.
        m_clock.start(std::clamp(30'000 / (m_slider->maximum() + 1), 150, 700));
        if (m_slider->value() == m_slider->maximum())
            goTo(0);
    });
    connect(&m_clock, &QTimer::timeout, this, [this] { goTo(m_slider->value() + m_slider->maximum() / 200 + 1); });
    connect(&runs, &RunList::currentChanged, this, [this] { m_replay->setChecked(false); });
    for (const auto signal : {&RunList::currentChanged, &RunList::currentGrew, &RunList::shownStepChanged})
        connect(&runs, signal, this, &Timeline::refresh);
    refresh();
}

void Timeline::hideEvent(QHideEvent* /*event*/) {
    m_replay->setChecked(false);
}

void Timeline::goTo(int step) {
    const bool isLatest = step >= m_slider->maximum();
    if (isLatest)
        m_replay->setChecked(false);
    m_runs.setShownStep(isLatest ? -1 : std::max(step, 0));
}

void Timeline::refresh() {
    const Run* run = m_runs.current();
    const int count = run ? static_cast<int>(run->steps.size()) : 0;
    const bool isLatest = m_runs.shownStep() < 0 || m_runs.shownStep() >= count - 1;
    const int step = isLatest ? count - 1 : m_runs.shownStep();

    const QSignalBlocker blocker(m_slider);
    m_slider->setRange(0, std::max(count - 1, 0));
    m_slider->setValue(step);
    m_slider->setEnabled(count > 1);
    m_replay->setEnabled(count > 1);
    m_back->setEnabled(step > 0);
    m_forward->setEnabled(!isLatest);
    m_latest->setEnabled(!isLatest);
    m_position->setText(count > 0 ? Tr::tr("Step %1 of %2").arg(step + 1).arg(count) : QString());

    QStringList sentences;
    if (step >= 0)
        sentences << run->steps[static_cast<std::size_t>(step)].decision.text();
    if (run && run->result && isLatest)
        sentences << run->result->ending.explanation.text();
    sentences.removeAll(QString());
    sentences.removeDuplicates();
    m_decision->setText(sentences.join('\n'));
    m_decision->setToolTip(plainToolTip(m_decision->text()));
}

} // namespace ridgeline
