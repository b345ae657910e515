#pragma once

#include "core/optimize/Study.h"

#include <QObject>
#include <deque>

namespace ridgeline {

/// A document's runs, the one that the pages show, and the one that is going on in the background.
class RunList : public QObject {
    Q_OBJECT
public:
    /// Fills in the run, as `optimize` does. It is called on another thread.
    using Work = std::function<void(Run&, const RunContext&)>;

    explicit RunList(std::vector<Run> runs = {});
    ~RunList() override;

    /// Asked before a run starts a program. Without it none starts.
    std::function<bool(const Command&)> mayRun;

    const std::deque<Run>& all() const { return m_runs; }
    /// Null where there is none. Valid until `currentChanged`.
    const Run* current() const;
    int currentIndex() const { return m_current; }
    void setCurrent(int index);
    /// -1 where no run has that identity.
    int indexOf(const QString& id) const;
    /// Makes it current. It gets an identity where it has none.
    void add(Run run);
    /// In place of the one with its identity, or else at the end. The pages stay with the run that they show.
    void put(Run run);
    void remove(int index);
    /// Puts a removed run back, and makes it current.
    void insert(int index, Run run);
    /// Adds to a run that has ended. False where there is no such run.
    bool amend(const QString& id, const std::function<void(Run&)>& change);

    /// Adds `run`, makes it current, and does `work` on a copy whose growth shows here. A run that is going on is
    /// stopped first. Returns false where its command was not allowed.
    bool start(Run run, const Environment& environment, Work work);
    /// Stops the run, waits for it, and takes in what it found.
    void finish();
    bool isRunning() const { return m_worker != nullptr; }
    /// Null where none is going on.
    const Run* running() const;
    bool isPaused() const;
    void setPaused(bool paused);
    void stop();
    /// How long the run has been going, without its pauses.
    double seconds() const;

    /// The step of the current run that the pages show; -1 follows the latest.
    int shownStep() const { return m_shownStep; }
    void setShownStep(int step);
    /// -1 for none.
    int selectedEvaluation() const { return m_selectedEvaluation; }
    void setSelectedEvaluation(int index);

signals:
    void listChanged();
    void amended(const QString& id);
    void currentChanged();
    /// The current run has more in it, or its result. At most about ten times a second.
    void currentGrew();
    /// Started, grew, paused, resumed or ended.
    void progressed();
    void finished();
    /// The work threw, and left no result.
    void failed(const QString& message);
    void shownStepChanged();
    void selectionChanged();

private:
    class Worker;
    void collect();

    std::deque<Run> m_runs;
    int m_current = -1;
    int m_running = -1;
    int m_shownStep = -1;
    int m_selectedEvaluation = -1;
    std::unique_ptr<Worker> m_worker;
};

} // namespace ridgeline
