#include "core/io/ProjectFile.h"

#include "core/base/Limits.h"
#include "core/io/Files.h"
#include "core/io/Json.h"
#include "core/io/Zip.h"

#include <QDir>

namespace ridgeline {
namespace {

QString runEntry(std::size_t index) {
    return QStringLiteral("runs/%1.json").arg(index + 1, 4, 10, QChar('0'));
}

/// Does `read`, with `name` in front of each place that it complains of.
template <class Read> auto within(const QString& name, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        Problems problems = error.problems();
        for (Problem& problem : problems)
            problem.place = problem.place.isEmpty() ? name : name + ": " + problem.place;
        throw InputError(problems);
    }
}

} // namespace

Project parseProject(const QByteArray& json) {
    return projectFromJson(parseJson(json));
}

QByteArray projectJson(const Project& project) {
    return prettyJson(projectToJson(project));
}

ProjectFile parseProjectFile(const QByteArray& bytes) {
    if (!isZip(bytes))
        return {parseProject(bytes)};
    ZipEntries entries = unzip(bytes, {});
    const auto project = entries.extract("project.json");
    if (!project)
        throw InputError({}, Tr::tr("This is not a Ridgeline project: there is no project.json in it."));
    ProjectFile file{parseProject(project.mapped())};
    for (auto& entry : entries) {
        if (entry.first.startsWith("runs/") && entry.first.endsWith(".json"))
            file.runs.push_back(within(entry.first, [&] { return runFromJson(parseJson(entry.second)); }));
        else if (!entry.first.endsWith('/'))
            file.otherEntries.insert(std::move(entry));
    }
    return file;
}

ProjectFile loadProjectFile(const QString& path) {
    const QByteArray bytes = readFile(path);
    return within(path, [&] { return parseProjectFile(bytes); });
}

bool holdsRuns(const QString& path) {
    return path.endsWith(".ridge", Qt::CaseInsensitive);
}

void saveProjectFile(const QString& path, const ProjectFile& file) {
    QByteArray bytes = projectJson(file.project);
    qsizetype unpacked = 0;
    if (holdsRuns(path)) {
        ZipEntries entries = file.otherEntries;
        entries["project.json"] = bytes;
        for (std::size_t i = 0; i < file.runs.size(); ++i)
            entries[runEntry(i)] = QByteArray::fromStdString(runToJson(file.runs[i]).dump());
        for (const auto& entry : entries)
            unpacked += entry.second.size();
        bytes = zip(entries);
    }
    if (bytes.size() > limits::fileBytes || unpacked > limits::unpackedBytes)
        throw Error(
            Tr::tr(
                "%1 would be past the limit on file size, and could not be opened again. Remove some runs or tables.")
                .arg(path));
    writeFile(path, bytes);
}

QStringList exampleNames() {
    QStringList names;
    for (const QFileInfo& file : QDir(":/examples").entryInfoList({"*.json"}, QDir::Files, QDir::Name))
        names << file.completeBaseName();
    return names;
}

Project loadExample(const QString& name) {
    return loadProjectFile(":/examples/" + name + ".json").project;
}

} // namespace ridgeline
