#pragma once

#include "core/io/ProjectFile.h"
#include "widgets/document/RunList.h"

#include <QUndoStack>

namespace ridgeline {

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
    /// Lets the present command run, until it changes.
    void allowCommand();

signals:
    void changed();
    void modifiedChanged();
    /// A page asks the window to show the field at `place`.
    void placeRequested(const QString& place);

private:
    class Edit;
    Project m_project;
    QString m_path;
    mutable std::optional<Problems> m_problems;
    std::optional<Command> m_allowedCommand;
    ZipEntries m_otherEntries;
    QByteArray m_fingerprint;
    bool m_hasUnsavedRuns = false;
    QUndoStack m_undoStack;
    RunList m_runs;
};

} // namespace ridgeline
