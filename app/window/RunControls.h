#pragma once

#include "app/window/FileActions.h"

#include <QWidget>

class QLabel;
class QProgressBar;

namespace ridgeline {

/// Run, Pause and Stop, with the progress and the time left.
class RunControls : public QWidget {
    Q_OBJECT
public:
    explicit RunControls(FileActions& files, QWidget* parent = nullptr);

    /// Run, Pause, Stop and Resume.
    QList<QAction*> menuActions() const { return {m_run, m_pause, m_stop, m_resume}; }
    /// Its data is the identity of the run to resume.
    QAction* resumeAction() const { return m_resume; }

signals:
    void searchStarted();

private:
    void followDocument();
    void start();
    void resume();
    void refresh();

    FileActions& m_files;
    QAction *m_run, *m_pause, *m_stop, *m_resume;
    QLabel* m_status;
    QProgressBar* m_bar;
};

} // namespace ridgeline
