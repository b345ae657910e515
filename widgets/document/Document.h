#pragma once

#include "core/io/WorkingCopy.h"
#include "widgets/document/RunJournals.h"
#include "widgets/document/RunList.h"

#include <QTimer>
#include <QUndoStack>

namespace ridgeline {

/// An open project: its value, its undo stack, its problems and its runs.
class Document : public QObject {
    Q_OBJECT
public:
    /// `seen` is what the file at `path` had when `contents` began as a copy of it.
    explicit Document(ProjectFile contents = {}, QString path = {}, WorkingCopy seen = WorkingCopy());
    /// Throws InputError.
    static std::unique_ptr<Document> open(const QString& path);
    ~Document() override;

    const Project& project() const { return m_project; }
    /// Up to date with the project.
    const Problems& problems() const;
    QUndoStack& undoStack() { return m_undoStack; }
    RunList& runs() { return m_runs; }
    /// For the next run. They are no part of the project.
    RunSettings& runSettings() { return m_runSettings; }

    /// The one way to change the project. `change` works on a copy. Edits in a row with the same `mergeKey` undo as
    /// one.
    void edit(const QString& text, const std::function<void(Project&)>& change, const QString& mergeKey = {});

    QString path() const { return m_path; }
    bool isModified() const;
    /// Its own file keeps what others have saved there. Any other is replaced; where that had runs it is kept under the
    /// name that is returned. Throws WorkingCopy::Conflict unless it `overrules` what stands in the way, and Error.
    QString save(const QString& path, bool overrules = false);
    /// All that saving as a `.ridge` would keep.
    ProjectFile contents() const;
    const WorkingCopy& seen() const { return m_seen; }
    /// Takes in what others have saved in the file, and looks at the journals beside it. It does so by itself too.
    void followFile();

    /// For running the model as it is now.
    Environment environment() const;
    /// Asks the user, unless this very command was allowed last.
    bool mayRun(const Command& command);

    /// Does what `run` plans, in the background and under a journal. Where it cannot, the run list says why.
    bool start(Run run);
    /// These two can be undone. An empty name gives the run its usual title again.
    void removeRun(int index);
    void renameRun(int index, const QString& name);
    /// They are saved with the run of that identity. Operations can be made again, so they are no change to ask about.
    void keepOperations(const QString& id, const std::vector<Operations>& operations);
    void keepForecast(const QString& id, const Forecast& forecast);
    /// What the runs began with that were stopped or killed before their end.
    const std::vector<Run>& interrupted() const { return m_interrupted; }
    /// Whether a run of this file is going on in another window or command.
    bool isLiveElsewhere() const { return m_isLiveElsewhere; }
    /// On the project as it was then.
    bool resume(Run start);
    /// Looks at the journals now.
    void listUnfinished();
    /// Throws Error.
    void discardInterrupted(const QString& id);
    RunJournals& journals() { return m_journals; }

    /// For contents that are in no file of the user's yet.
    void markUnsaved();

signals:
    void changed();
    void modifiedChanged();
    void unfinishedChanged();
    /// A page asks the window to show the field at `place`.
    void placeRequested(const QString& place);

private:
    class Edit;
    bool launch(Run run, const std::function<std::shared_ptr<Recording>(Run&)>& record);
    /// Shows the exact command, and its folder.
    bool askToRun(const Command& command) const;
    void endRecording();
    void takeIn(WorkingCopy::News news);

    Project m_project;
    QString m_path;
    mutable std::optional<Problems> m_problems;
    std::optional<Command> m_allowedCommand;
    PackedEntries m_otherEntries;
    WorkingCopy m_seen;
    QString m_fingerprint;
    QTimer m_watch;
    mutable QString m_logFolder;
    RunJournals m_journals;
    std::vector<Run> m_interrupted;
    bool m_isLiveElsewhere = false;
    bool m_hasUnsavedRuns = false;
    RunSettings m_runSettings;
    QUndoStack m_undoStack;
    RunList m_runs;
};

} // namespace ridgeline
