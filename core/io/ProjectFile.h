#pragma once

#include "core/base/Error.h"
#include "core/io/Zip.h"
#include "core/optimize/Run.h"

namespace ridgeline {

/// What a file holds. A `.json` has no runs.
struct ProjectFile {
    Project project;
    std::vector<Run> runs;
    /// What else a `.ridge` held, to be saved again as it was.
    ZipEntries otherEntries;
};

/// Throws InputError with every problem of form, such as an unknown key. Meaning is left to `validate`.
Project parseProject(const QByteArray& json);
QByteArray projectJson(const Project& project);

/// A `.json` or a `.ridge`, told by its content. Throws InputError.
ProjectFile loadProjectFile(const QString& path);
ProjectFile parseProjectFile(const QByteArray& bytes);
/// Whether a file of this name is saved as a `.ridge`.
bool holdsRuns(const QString& path);
/// A `.ridge` by that suffix, else JSON. The old file stays whole unless all is written. Throws Error.
void saveProjectFile(const QString& path, const ProjectFile& file);

/// The examples that come with Ridgeline, by file name without its suffix.
QStringList exampleNames();
Project loadExample(const QString& name);

} // namespace ridgeline
