#include "core/io/StoredFile.h"

#include "core/base/Limits.h"
#include "core/io/Journal.h"
#include "core/io/ProjectFile.h"

#include <QSet>

namespace ridgeline {
namespace {

constexpr const char* projectEntry = "project.json";

bool isProjectEntry(const PackedEntry& entry) {
    return entry.name == projectEntry;
}

QByteArray runEntry(qlonglong number, const char* suffix) {
    return QStringLiteral("runs/%1.").arg(number, 4, 10, QChar('0')).toUtf8() + suffix;
}

/// 0 for a name that `runEntry` does not give.
qlonglong numberOfRun(const QByteArray& name, const char* suffix) {
    const qlonglong number = name.mid(5, name.indexOf('.') - 5).toLongLong();
    return number > 0 && name == runEntry(number, suffix) ? number : 0;
}

/// Someone may keep a note under a name that a run could have. One that is damaged still shows a run's first keys.
bool looksLikeRun(const PackedEntry& entry) {
    if (!StoredRun{entry}.id().isEmpty())
        return true;
    const QByteArray text = unpacked(entry, QString::fromUtf8(entry.name));
    return text.contains("\"project\"") || text.contains("\"evaluations\"");
}

PackedEntry named(PackedEntry entry, const QByteArray& name) {
    // An extra field may hold the old name.
    if (std::exchange(entry.name, name) != name)
        entry.extra = entry.localExtra = {};
    return entry;
}

std::vector<StoredRun> takeRuns(PackedEntries& entries) {
    std::map<qlonglong, StoredRun> numbered;
    std::erase_if(entries, [&](const PackedEntry& entry) {
        const qlonglong number = numberOfRun(entry.name, "json");
        return number > 0 && looksLikeRun(entry) && numbered.try_emplace(number, entry).second;
    });
    std::erase_if(entries, [&](const PackedEntry& entry) {
        const auto run = numbered.find(numberOfRun(entry.name, "values"));
        if (run != numbered.end())
            run->second.values = entry;
        return run != numbered.end();
    });
    std::vector<StoredRun> runs;
    QSet<QString> ids{QString()};
    std::map<unsigned long, int> copies;
    for (auto& [number, run] : numbered) {
        while (ids.contains(run.id()))
            run.makeUpId(copies[run.json.crc]++);
        ids << run.id();
        runs.push_back(std::move(run));
    }
    return runs;
}

} // namespace

StoredFile StoredFile::parse(const QByteArray& bytes) {
    if (!isZip(bytes))
        return {parseProject(bytes)};
    PackedEntries entries = entriesOfZip(bytes, {});
    const auto projects = std::ranges::count_if(entries, isProjectEntry);
    if (projects == 0)
        throw InputError({}, Tr::tr("This is not a Ridgeline project: there is no project.json in it."));
    if (projects > 1)
        throw InputError({}, Tr::tr("The file is damaged or cut off: it cannot be unpacked."));
    const auto project = std::ranges::find_if(entries, isProjectEntry);
    StoredFile file{parseProject(unpacked(*project, {}))};
    entries.erase(project);
    file.runs = takeRuns(entries);
    for (PackedEntry& entry : entries) {
        const QString name = QString::fromUtf8(entry.name);
        if (QByteArray content = isJournalName(name) ? unpacked(entry, name) : QByteArray(); isJournal(content))
            file.journals.push_back(std::move(content));
        else
            file.otherEntries.push_back(std::move(entry));
    }
    return file;
}

QByteArray StoredFile::bytes(bool asRidge) const {
    QByteArray bytes = projectJson(project);
    qint64 size = bytes.size();
    if (asRidge) {
        QSet<QByteArray> taken;
        for (const PackedEntry& entry : otherEntries)
            taken << entry.name;
        PackedEntries entries{packed(projectEntry, bytes)};
        for (qlonglong number = 0; const StoredRun& run : runs) {
            do
                ++number;
            while (taken.contains(runEntry(number, "json")) || taken.contains(runEntry(number, "values")));
            entries.push_back(named(run.json, runEntry(number, "json")));
            if (run.values)
                entries.push_back(named(*run.values, runEntry(number, "values")));
        }
        for (int number = 1; const QByteArray& journal : journals) {
            while (taken.contains(journalName(number).toUtf8()))
                ++number;
            entries.push_back(packed(journalName(number++), journal));
        }
        entries.insert(entries.end(), otherEntries.begin(), otherEntries.end());
        size = 0;
        for (const PackedEntry& entry : entries)
            size += entry.size;
        bytes = zipOfEntries(entries);
    }
    if (std::max<qint64>(size, bytes.size()) > (asRidge ? limits::unpackedBytes : limits::fileBytes))
        throw Error(Tr::tr("The file would be past the limit on its size, and could not be opened again. Remove some "
                           "runs or tables."));
    return bytes;
}

qint64 StoredFile::unpackedSize() const {
    qint64 size = projectJson(project).size();
    for (const StoredRun& run : runs)
        size += run.json.size + (run.values ? run.values->size : 0);
    for (const PackedEntry& entry : otherEntries)
        size += entry.size;
    return size;
}

const StoredRun* StoredFile::findRun(const QString& id) const {
    const auto found = std::ranges::find(runs, id, &StoredRun::id);
    return found == runs.end() ? nullptr : &*found;
}

void StoredFile::removeRun(const QString& id) {
    std::erase_if(runs, [&](const StoredRun& run) { return run.id() == id; });
}

void StoredFile::putRun(StoredRun run) {
    const auto same = std::ranges::find(runs, run.id(), &StoredRun::id);
    // One that was stopped has ended only now, and so becomes the last.
    if (same != runs.end() && same->wasStopped() == run.wasStopped()) {
        *same = std::move(run);
        return;
    }
    removeRun(run.id());
    runs.push_back(std::move(run));
}

} // namespace ridgeline
