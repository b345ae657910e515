#include "core/io/Store.h"

#include "core/base/Limits.h"
#include "core/io/Files.h"
#include "core/io/ProjectDifference.h"
#include "core/model/Sizes.h"

#include <QDateTime>
#include <QDeadlineTimer>
#include <QDir>
#include <QStorageInfo>
#include <QThread>
#include <ranges>

namespace ridgeline {
namespace {

/// A longer journal stays beside the file, which must be written whole at each change.
constexpr qint64 longestFoldedJournal = 64 << 20;

QString idOfJournal(const QByteArray& journal) {
    const std::optional<Run> start = startOfJournal(journal);
    return start ? start->id : QString();
}

const UnfinishedRun* findUnfinished(const std::vector<UnfinishedRun>& runs, const QString& id) {
    const auto found = std::ranges::find_if(runs, [&](const UnfinishedRun& run) { return run.start.id == id; });
    return found == runs.end() ? nullptr : &*found;
}

QByteArray foldedJournal(const std::optional<StoredFile>& file, const QString& id) {
    for (const QByteArray& journal : file ? file->journals : std::vector<QByteArray>())
        if (idOfJournal(journal) == id)
            return journal;
    return {};
}

/// What was saved of the run when it was stopped. The first release did not say which run that is.
std::optional<Run> stoppedPart(const StoredFile& file, const Run& start) {
    if (const StoredRun* own = file.findRun(start.id))
        return own->read();
    for (const StoredRun& stored : std::views::reverse(file.runs))
        if (isMadeUpId(start.id) && isMadeUpId(stored.id())) {
            Run run = stored.read();
            run.plan = start.plan;
            if (run.wasStopped() && obstacleToResuming(start, run).isEmpty())
                return run;
        }
    return std::nullopt;
}

/// `project` with the values of `other` for what `--set` can change.
Project withValuesOf(Project project, const Project& other) {
    for (Factor& factor : project.factors)
        if (const Factor* same = findNamed(other.factors, factor.name))
            std::tie(factor.start, factor.starts, factor.startValue) =
                std::tie(same->start, same->starts, same->startValue);
    for (Binding& parameter : project.parameters)
        if (const Binding* same = findNamed(other.parameters, parameter.name))
            parameter.value = same->value;
    return project;
}

} // namespace

class Store::Lock {
public:
    explicit Lock(const QString& path) {
        const QFileInfo file(path);
        requireWritable(path);
        const QString name = file.dir().filePath('.' + file.fileName() + ".lock");
        for (const QDeadlineTimer patience(600'000); !(m_file = LockedFile::hold(name, LockedFile::Opening::Either));) {
            if (patience.hasExpired())
                throw writeError(path, EBUSY);
            QThread::msleep(5);
        }
    }
    ~Lock() { m_file->remove(); }
    Q_DISABLE_COPY_MOVE(Lock)

private:
    std::optional<LockedFile> m_file;
};

Store::Store(const QString& path) : m_path(path) {
    if (isStream(path))
        throw InputError(path, Tr::tr("A project is kept in a file, and this is a pipe or a device."));
    for (int hops = 0; QFileInfo(m_path).isSymLink() && hops < 40; ++hops)
        m_path = QFileInfo(m_path).symLinkTarget();
}

bool Store::exists() const {
    return QFileInfo(m_path).size() > 0;
}

std::optional<StoredFile> Store::read() const {
    return exists() ? std::optional(loadStoredFile(m_path)) : std::nullopt;
}

QStringList Store::journalFiles() const {
    const QFileInfo file(m_path);
    const QString prefix = file.fileName() + '.';
    QStringList paths;
    for (const QString& name : file.dir().entryList({"*.journal*"}, QDir::Files | QDir::Hidden, QDir::Name))
        if (name.startsWith(prefix) && isJournalName(name.mid(prefix.size())))
            paths << m_path + '.' + name.mid(prefix.size());
    return paths;
}

std::vector<UnfinishedRun> Store::unfinishedIn(const std::optional<StoredFile>& file) const {
    std::vector<UnfinishedRun> runs;
    // One that was resumed has its older journal in the file too.
    for (const QString& path : journalFiles())
        if (std::optional<Run> start = startOfJournal(headOfJournal(path)))
            runs.push_back({*std::move(start), LockedFile::isHeld(path), path, QFileInfo(path).size()});
    for (const QByteArray& journal : file ? file->journals : std::vector<QByteArray>())
        if (std::optional<Run> start = startOfJournal(journal); start && !findUnfinished(runs, start->id))
            runs.push_back({*std::move(start), false, {}, journal.size()});
    return runs;
}

std::vector<UnfinishedRun> Store::unfinished() const {
    return unfinishedIn(read());
}

QString Store::fingerprint() const {
    const QFileInfo file(m_path);
    QStringList parts{QString::number(file.size()), QString::number(file.metadataChangeTime().toMSecsSinceEpoch())};
    for (const QString& path : journalFiles())
        parts << path + (!LockedFile::isHeld(path) ? "" : QFileInfo(path).size() > 0 ? " live" : " new");
    return parts.join('\n');
}

QByteArray Store::journalOf(const QString& id) const {
    for (const QString& path : journalFiles())
        if (QFile file(path); idOfJournal(headOfJournal(path)) == id && file.open(QIODevice::ReadOnly))
            return file.read(file.size());
    return foldedJournal(read(), id);
}

LockedFile Store::createJournal(const QByteArray& content) const {
    for (int number = 1;; ++number)
        if (auto file = LockedFile::hold(m_path + '.' + journalName(number), LockedFile::Opening::OnlyNew)) {
            // A part of it would hide the whole one that is in the file.
            try {
                file->replace(content);
            } catch (const Error&) {
                file->remove();
                throw;
            }
            return *std::move(file);
        }
}

void Store::addJournal(const QByteArray& journal) const {
    const Lock lock(m_path);
    if (const QString id = idOfJournal(journal); !id.isEmpty() && !findUnfinished(unfinished(), id))
        createJournal(journal);
}

void Store::discardJournal(const QString& id) const {
    if (!findUnfinished(unfinished(), id))
        return;
    const Lock lock(m_path);
    std::optional<StoredFile> file = read();
    const std::vector<UnfinishedRun> runs = unfinishedIn(file);
    const UnfinishedRun* run = findUnfinished(runs, id);
    if (!run || run->isLive)
        return;
    if (!run->file.isEmpty())
        QFile::remove(run->file);
    if (file && std::erase_if(file->journals, [&](const QByteArray& each) { return idOfJournal(each) == id; }) > 0)
        save(*std::move(file));
}

void Store::save(StoredFile file) const {
    QFile old(m_path);
    const bool asRidge = holdsRuns(m_path) || (old.open(QIODevice::ReadOnly) && isZip(old.read(2)));
    std::vector<LockedFile> spent;
    qint64 room = limits::unpackedBytes - file.unpackedSize();
    for (const QByteArray& journal : file.journals)
        room -= journal.size();
    for (const UnfinishedRun& run : asRidge ? unfinishedIn(file) : std::vector<UnfinishedRun>()) {
        const StoredRun* saved = file.findRun(run.start.id);
        if (!saved || run.isLive || (saved->wasStopped() && run.file.isEmpty()))
            continue;
        std::erase_if(file.journals, [&](const QByteArray& each) { return idOfJournal(each) == run.start.id; });
        if (run.file.isEmpty() || (saved->wasStopped() && run.journalBytes > std::min(longestFoldedJournal, room)))
            continue;
        if (auto journal = LockedFile::hold(run.file, LockedFile::Opening::OnlyExisting)) {
            if (saved->wasStopped())
                room -= file.journals.emplace_back(journal->contents()).size();
            spent.push_back(*std::move(journal));
        }
    }
    writeFile(m_path, file.bytes(asRidge));
    std::ranges::for_each(spent, &LockedFile::remove);
}

void Store::change(const std::function<void(StoredFile&)>& edit, const std::optional<Project>& ifMissing) const {
    const Lock lock(m_path);
    StoredFile file = ifMissing && !exists() ? StoredFile{*ifMissing} : loadStoredFile(m_path);
    edit(file);
    save(std::move(file));
}

/// As `NAME.old.ridge`, or `NAME.old-2.ridge` and so on.
QString Store::keepOld(bool withJournals) const {
    const QStringList journals = withJournals ? journalFiles() : QStringList();
    if (std::ranges::any_of(journals, LockedFile::isHeld))
        throw Error(Tr::tr("%1 is not replaced, since a run of its project is going on.").arg(m_path));
    const QString suffix = QFileInfo(m_path).suffix().isEmpty() ? QString() : '.' + QFileInfo(m_path).suffix();
    for (int number = 1;; ++number) {
        QString name =
            m_path.chopped(suffix.size()) + (number == 1 ? ".old" : ".old-" + QString::number(number)) + suffix;
        if (QFileInfo::exists(name) || QFileInfo(name).isSymLink() || !Store(name).journalFiles().isEmpty())
            continue;
        if (QFile old(m_path); !old.copy(name))
            throw writeError(name, old.errorString());
        for (const QString& journal : journals)
            QFile::rename(journal, name + journal.mid(m_path.size()));
        return name;
    }
}

QString Store::replaceLocked(const StoredFile& file, bool hasAgreed) const {
    bool isLoss = false;
    try {
        const std::optional<StoredFile> old = read();
        isLoss = old && (!old->runs.empty() || !old->otherEntries.empty() || !unfinishedIn(old).empty() ||
                         (!hasAgreed && old->project != file.project));
    } catch (const InputError&) {
        isLoss = true;
    }
    QString kept = isLoss ? keepOld(true) : QString();
    writeFile(m_path, file.bytes(holdsRuns(m_path)));
    return kept;
}

QString Store::replace(const StoredFile& file, bool hasAgreed) const {
    const Lock lock(m_path);
    return replaceLocked(file, hasAgreed);
}

QString Store::adopt(const Project& project) const {
    const Lock lock(m_path);
    std::optional<StoredFile> file;
    try {
        file = read();
    } catch (const InputError&) {
        return replaceLocked({project}, false);
    }
    if (!file)
        return replaceLocked({project}, false);
    const Project& old = file->project;
    Project adopted = project, aligned = withValuesOf(old, project);
    aligned.optimizer = project.optimizer;
    if (differenceBetween(project, aligned))
        return replaceLocked({project}, false);
    addMissing(adopted.tables, old.tables);
    addMissing(adopted.scenarios, old.scenarios);
    if (adopted == old)
        return {};

    // The old project is lost only where someone has edited it in this file.
    const auto hasOldValues = [&](const Project& other) {
        return withValuesOf(unfolded(old), unfolded(other)) == unfolded(old);
    };
    const bool isLoss =
        aligned != adopted ||
        (!hasOldValues(project) &&
         std::ranges::none_of(std::views::reverse(file->runs), hasOldValues, &StoredRun::project) &&
         std::ranges::none_of(unfinishedIn(file), [&](const auto& run) { return hasOldValues(run.start.project); }));
    QString kept = isLoss ? keepOld(false) : QString();
    file->project = std::move(adopted);
    save(*std::move(file));
    return kept;
}

void Store::requireRoomFor(const Run& run, bool alone) const {
    requireWritable(m_path);
    const qint64 bytes = storedBytesOf(run);
    const std::optional<StoredFile> file = alone ? std::nullopt : read();
    if (bytes + (file ? file->unpackedSize() : 0) > limits::unpackedBytes)
        throw InputError(m_path, Tr::tr("This run would take about %1 MiB, and the file would be past the limit of %2 "
                                        "MiB. Use fewer replications or responses, or a new file.")
                                     .arg(bytes >> 20)
                                     .arg(limits::unpackedBytes >> 20));
    // The run stands in its journal, and in a new file beside the old one.
    const QStorageInfo disk(QFileInfo(m_path).absolutePath());
    if (disk.isValid() && disk.bytesTotal() > 0 && disk.bytesAvailable() < 2 * bytes + QFileInfo(m_path).size())
        throw writeError(m_path, ENOSPC);
}

Recording Store::begin(Run& run) const {
    const Lock lock(m_path);
    run.id = newRunId();
    return {createJournal(newJournal(run))};
}

Recording Store::resume(const Run& start) const {
    const Lock lock(m_path);
    const std::optional<StoredFile> file = read();
    const std::vector<UnfinishedRun> runs = unfinishedIn(file);
    const UnfinishedRun* run = findUnfinished(runs, start.id);
    std::optional<LockedFile> journal;
    if (run)
        journal = run->file.isEmpty() ? createJournal(foldedJournal(file, start.id))
                                      : LockedFile::hold(run->file, LockedFile::Opening::OnlyExisting);
    if (!journal)
        throw Error(Tr::tr("Another window or command has taken up this run."));
    Recording recording{*std::move(journal)};
    if (std::optional<Run> stopped = file ? stoppedPart(*file, run->start) : std::nullopt) {
        recording.stoppedRun = stopped->id;
        recording.name = stopped->name;
        if (stopped->kind == RunKind::Optimization)
            recording.evaluations = std::move(stopped->evaluations);
    }
    return recording;
}

void Store::keep(const Run& run, Recording recording, const Project& ifMissing) const {
    StoredRun stored = StoredRun::of(run);
    change(
        [&](StoredFile& file) {
            file.removeRun(recording.stoppedRun);
            file.putRun(std::move(stored));
            // Nobody can take it up before the file is saved.
            const LockedFile released = std::move(recording.journal);
        },
        ifMissing);
}

} // namespace ridgeline
