#include "widgets/document/RunList.h"

#include <QElapsedTimer>
#include <QThreadPool>
#include <QTimer>
#include <condition_variable>
#include <malloc.h>
#include <thread>

namespace ridgeline {
namespace {

void giveId(Run& run) {
    if (run.id.isEmpty())
        run.id = newRunId();
}

} // namespace

/// Works on its own copy of a run, and leaves what is new in a mailbox. The window's thread never waits for it.
class RunList::Worker : public RunObserver {
public:
    struct Mail {
        std::vector<Evaluation> evaluations;
        std::vector<Step> steps;
        /// The whole run, once the work has ended.
        std::optional<Run> ended;
        QString error;
    };

    Worker(Run run, const Environment& environment, Work work)
        : m_sentEvaluations(run.evaluations.size()), m_sentSteps(run.steps.size()) {
        clock.start();
        m_thread = std::jthread(
            [this, run = std::move(run), environment, work = std::move(work)](const std::stop_token& stop) mutable {
                m_stop = stop;
                QString error;
                try {
                    const auto evaluator = makeLocalEvaluator(run.project, environment);
                    work(run, {*evaluator, stop, this});
                } catch (const Cancelled&) {
                    error.clear();
                } catch (const std::exception& failure) {
                    error = messageOf(failure);
                }
                const std::lock_guard lock(m_mutex);
                m_mail.ended = std::move(run);
                m_mail.error = error;
            });
    }

    void grew(const Run& run) override {
        std::unique_lock lock(m_mutex);
        // A continued run may retrace its steps; those have been sent.
        if (run.evaluations.size() >= m_sentEvaluations) {
            for (; m_sentEvaluations < run.evaluations.size(); ++m_sentEvaluations)
                m_mail.evaluations.push_back(run.evaluations[m_sentEvaluations]);
            for (; m_sentSteps < run.steps.size(); ++m_sentSteps)
                m_mail.steps.push_back(run.steps[m_sentSteps]);
        }
        m_resumed.wait(lock, m_stop, [this] { return !m_isPaused; });
    }

    Mail takeMail() {
        const std::lock_guard lock(m_mutex);
        return std::exchange(m_mail, {});
    }

    bool isPaused() const { return m_isPaused; }
    void setPaused(bool paused) {
        if (!m_isPaused)
            earlierSeconds += static_cast<double>(clock.elapsed()) / 1000;
        clock.start();
        const std::lock_guard lock(m_mutex);
        m_isPaused = paused;
        m_resumed.notify_all();
    }
    void stop() { m_thread.request_stop(); }
    void join() { m_thread.join(); }

    QTimer timer;
    QElapsedTimer clock;
    double earlierSeconds = 0;

private:
    std::mutex m_mutex;
    std::condition_variable_any m_resumed;
    Mail m_mail;
    bool m_isPaused = false;
    std::size_t m_sentEvaluations, m_sentSteps;
    std::stop_token m_stop;
    std::jthread m_thread;
};

RunList::RunList(std::vector<Run> runs)
    : m_runs(std::make_move_iterator(runs.begin()), std::make_move_iterator(runs.end())),
      m_current(static_cast<int>(m_runs.size()) - 1) {
    for (Run& run : m_runs)
        giveId(run);
#ifdef __GLIBC__
    // By default glibc puts off merging small freed blocks. After a large run the window's thread would be the one to
    // catch up on all of them at once, for a tenth of a second.
    [[maybe_unused]] static const int mergesAtOnce = mallopt(M_MXFAST, 0);
#endif
}

RunList::~RunList() = default;

const Run* RunList::current() const {
    return m_current < 0 ? nullptr : &m_runs[static_cast<std::size_t>(m_current)];
}

const Run* RunList::running() const {
    return m_running < 0 ? nullptr : &m_runs[static_cast<std::size_t>(m_running)];
}

void RunList::setCurrent(int index) {
    m_current = index;
    m_shownStep = -1;
    m_selectedEvaluation = -1;
    emit currentChanged();
}

int RunList::indexOf(const QString& id) const {
    const auto found = std::ranges::find(m_runs, id, &Run::id);
    return id.isEmpty() || found == m_runs.end() ? -1 : static_cast<int>(found - m_runs.begin());
}

void RunList::put(Run run) {
    const int index = indexOf(run.id);
    (index < 0 ? m_runs.emplace_back() : m_runs[static_cast<std::size_t>(index)]) = std::move(run);
    if (m_current < 0 || m_current == index)
        setCurrent(std::max(index, 0));
    emit listChanged();
}

void RunList::add(Run run) {
    giveId(run);
    m_runs.push_back(std::move(run));
    setCurrent(static_cast<int>(m_runs.size()) - 1);
    emit listChanged();
}

void RunList::remove(int index) {
    if (index == m_running)
        finish();
    if (index >= std::ssize(m_runs))
        return;
    m_runs.erase(m_runs.begin() + index);
    m_running -= m_running > index ? 1 : 0;
    setCurrent(std::min(m_current - (m_current > index ? 1 : 0), static_cast<int>(m_runs.size()) - 1));
    emit listChanged();
}

void RunList::insert(int index, Run run) {
    // The one that goes on stays the last.
    index = std::min(index, m_running >= 0 ? m_running : static_cast<int>(m_runs.size()));
    m_runs.insert(m_runs.begin() + index, std::move(run));
    m_running += m_running >= index ? 1 : 0;
    setCurrent(index);
    emit listChanged();
}

bool RunList::amend(const QString& id, const std::function<void(Run&)>& change) {
    const int index = indexOf(id);
    if (index < 0 || index == m_running)
        return false;
    change(m_runs[static_cast<std::size_t>(index)]);
    emit amended(id);
    return true;
}

bool RunList::start(Run run, const Environment& environment, Work work) {
    // The run's own command counts: one that came with the file may differ from the project's.
    Environment allowed = environment;
    allowed.allowCommands = run.project.model.kind == ModelKind::Command;
    if (allowed.allowCommands && !(mayRun && mayRun(run.project.model.command)))
        return false;
    finish();
    giveId(run);
    m_worker = std::make_unique<Worker>(run, allowed, std::move(work));
    // Queued, since collecting may end the worker and its timer.
    connect(&m_worker->timer, &QTimer::timeout, this, &RunList::collect, Qt::QueuedConnection);
    m_worker->timer.start(100);
    m_running = static_cast<int>(m_runs.size());
    run.result.reset();
    add(std::move(run));
    emit progressed();
    return true;
}

void RunList::finish() {
    if (!m_worker)
        return;
    m_worker->stop();
    m_worker->join();
    collect();
}

void RunList::collect() {
    if (!m_worker)
        return;
    Worker::Mail mail = m_worker->takeMail();
    const int index = m_running;
    Run& run = m_runs[static_cast<std::size_t>(index)];
    const bool hasGrown = mail.ended || !mail.evaluations.empty() || !mail.steps.empty();
    bool hasShrunk = false;
    if (mail.ended) {
        hasShrunk =
            mail.ended->evaluations.size() < run.evaluations.size() || mail.ended->steps.size() < run.steps.size();
        // Freeing a large run takes long enough to stall the window.
        const auto mirror = std::make_shared<Run>(std::exchange(run, std::move(*mail.ended)));
        QThreadPool::globalInstance()->start([mirror] { *mirror = {}; });
        m_worker.reset();
        m_running = -1;
    } else {
        std::ranges::move(mail.evaluations, std::back_inserter(run.evaluations));
        std::ranges::move(mail.steps, std::back_inserter(run.steps));
    }
    const bool isEmpty = mail.ended && !run.result;
    if (isEmpty)
        remove(index);
    else if (hasShrunk && index == m_current)
        setCurrent(index);
    else if (hasGrown && index == m_current)
        emit currentGrew();
    emit progressed();
    if (!mail.error.isEmpty())
        emit failed(mail.error);
    if (mail.ended && !isEmpty) {
        emit listChanged();
        emit finished();
    }
}

bool RunList::isPaused() const {
    return m_worker && m_worker->isPaused();
}

void RunList::setPaused(bool paused) {
    if (m_worker)
        m_worker->setPaused(paused);
    emit progressed();
}

void RunList::stop() {
    if (m_worker)
        m_worker->stop();
}

double RunList::seconds() const {
    return m_worker
               ? m_worker->earlierSeconds + (isPaused() ? 0 : static_cast<double>(m_worker->clock.elapsed()) / 1000)
               : 0;
}

void RunList::setShownStep(int step) {
    if (std::exchange(m_shownStep, step) != step)
        emit shownStepChanged();
}

void RunList::setSelectedEvaluation(int index) {
    if (std::exchange(m_selectedEvaluation, index) != index)
        emit selectionChanged();
}

} // namespace ridgeline
