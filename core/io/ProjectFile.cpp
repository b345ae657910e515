#include "core/io/ProjectFile.h"

#include "core/io/Files.h"
#include "core/io/Journal.h"
#include "core/io/Json.h"

#include <QDir>

namespace ridgeline {
namespace {

bool holdsWork(const QString& path) {
    QFile file(path);
    if (isStream(path) || !file.open(QIODevice::ReadOnly))
        return false;
    const QByteArray head = file.read(1024);
    if (isJournal(head))
        return true;
    if (!isZip(head) && !decodeText(head).trimmed().startsWith('{'))
        return false;
    try {
        loadStoredFile(path);
        return true;
    } catch (const InputError&) {
        return holdsRuns(path);
    }
}

} // namespace

Project parseProject(const QByteArray& json) {
    return projectFromJson(parseJson(json));
}

QByteArray projectJson(const Project& project) {
    return prettyJson(projectToJson(project));
}

ProjectFile withRunsRead(StoredFile stored) {
    ProjectFile file{std::move(stored.project), {}, std::move(stored.otherEntries)};
    for (const StoredRun& run : stored.runs)
        file.runs.push_back(run.read());
    return file;
}

ProjectFile parseProjectFile(const QByteArray& bytes) {
    return withRunsRead(StoredFile::parse(bytes));
}

StoredFile loadStoredFile(const QString& path) {
    const QByteArray bytes = readFile(path);
    return withPlace(path, [&] { return StoredFile::parse(bytes); });
}

ProjectFile loadProjectFile(const QString& path) {
    StoredFile stored = loadStoredFile(path);
    return withPlace(path, [&] { return withRunsRead(std::move(stored)); });
}

bool holdsRuns(const QString& path) {
    return path.endsWith(".ridge", Qt::CaseInsensitive);
}

void saveProjectFile(const QString& path, const ProjectFile& file) {
    StoredFile stored{.project = file.project, .otherEntries = file.otherEntries};
    std::ranges::transform(file.runs, std::back_inserter(stored.runs), StoredRun::of);
    writeFile(path, stored.bytes(holdsRuns(path)));
}

void exportFile(const QString& path, const QByteArray& content) {
    if (holdsWork(path))
        throw InputError(path, Tr::tr("This file holds a project or a run, and is not replaced. Choose another name."));
    writeFile(path, content);
}

QStringList exampleNames() {
    return textsOf(QDir(":/examples").entryInfoList({"*.json"}, QDir::Files, QDir::Name),
                   [](const QFileInfo& file) { return file.completeBaseName(); });
}

Project loadExample(const QString& name) {
    return loadProjectFile(":/examples/" + name + ".json").project;
}

} // namespace ridgeline
