#pragma once

#include "core/base/Error.h"
#include "core/io/StoredFile.h"

namespace ridgeline {

/// What a file holds. A `.json` has no runs.
struct ProjectFile {
    Project project;
    std::vector<Run> runs;
    /// What else a `.ridge` held, to be saved again as it was.
    PackedEntries otherEntries;
};

/// Throws InputError with every problem of form, such as an unknown key. Meaning is left to `validate`.
Project parseProject(const QByteArray& json);
QByteArray projectJson(const Project& project);

/// A `.json` or a `.ridge`, told by its content. Throws InputError.
ProjectFile loadProjectFile(const QString& path);
ProjectFile parseProjectFile(const QByteArray& bytes);
/// Without reading the runs. Throws InputError.
StoredFile loadStoredFile(const QString& path);
/// Throws InputError.
ProjectFile withRunsRead(StoredFile stored);
/// Whether a file of this name is saved as a `.ridge`.
bool holdsRuns(const QString& path);
/// A `.ridge` by that suffix, else JSON, over whatever is there. A user's file is saved through its Store instead.
/// Throws Error.
void saveProjectFile(const QString& path, const ProjectFile& file);
/// For reports, tables and pictures: as `writeFile`, but it throws InputError rather than replace a project or a
/// journal.
void exportFile(const QString& path, const QByteArray& content);

/// The examples that come with Ridgeline, by file name without its suffix.
QStringList exampleNames();
Project loadExample(const QString& name);

} // namespace ridgeline
