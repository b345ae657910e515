#pragma once

#include "core/io/ProjectFile.h"
#include "widgets/document/RunList.h"

#include <QUndoStack>

namespace ridgeline {

struct Interrupted;

/// An open project: its value, its undo stack, its problems and its runs.
class Document : public QObject {
    Q_OBJECT
public:
    explicit Document(ProjectFile file = {}, QString path = {}, QObject* parent = nullptr);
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
    /// Throws Error.
    void save(const QString& path);
    /// All that saving as a `.ridge` would keep.
    ProjectFile contents() const;
    /// Whether another program has changed the file since it was opened or saved.
    bool hasChangedOnDisk() const;

    /// For running the model as it is now.
    Environment environment() const;
    /// Asks the user, unless this very command was allowed last.
    bool mayRun(const Command& command);

    /// Starts `run` in the background, or with `more` budget continues it, under a journal.
    bool search(Run run, int more = 0);
    /// Whether a search was stopped or killed before its end.
    bool canResume() const { return !m_journal.isEmpty(); }
    /// Throws InputError where the project has changed since.
    bool resume();
    void discardInterrupted();

    /// Where journals go while the project has no folder that takes them.
    void setSparePath(const QString& path) { m_sparePath = path; }
    /// For contents that are in no file of the user's yet.
    void markUnsaved();

signals:
    void changed();
    void modifiedChanged();
    void canResumeChanged();
    /// A page asks the window to show the field at `place`.
    void placeRequested(const QString& place);

private:
    class Edit;
    bool startSearch(Run run, int more, const Interrupted& earlier);
    void removeJournalFile();

    Project m_project;
    QString m_path;
    mutable std::optional<Problems> m_problems;
    std::optional<Command> m_allowedCommand;
    ZipEntries m_otherEntries;
    QByteArray m_fingerprint;
    QString m_sparePath;
    mutable QString m_logFolder;
    /// Of the interrupted search, and the file beside which the last search kept its own.
    QByteArray m_journal;
    QString m_journalFile;
    bool m_isSearching = false;
    bool m_hasUnsavedRuns = false;
    RunSettings m_runSettings;
    QUndoStack m_undoStack;
    RunList m_runs;
};

} // namespace ridgeline
