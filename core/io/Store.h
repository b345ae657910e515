#pragma once

#include "core/io/Journal.h"
#include "core/io/ProjectFile.h"

namespace ridgeline {

/// A run that has a journal, since it has not ended and been saved.
struct UnfinishedRun {
    Run start;
    /// Whether it is going on, here or in another process.
    bool isLive = false;
    /// The journal's file; empty where it is inside the `.ridge`.
    QString file;
    qint64 journalBytes = 0;
};

/// A user's project file with the journals beside it. Windows and commands change it only through this, and so any
/// number of them can share it: each change is made under a lock, to the file as it is then. Each function throws
/// InputError where the file cannot be read, and Error where it cannot be written.
class Store {
public:
    explicit Store(const QString& path);

    const QString& path() const { return m_path; }
    bool exists() const;

    /// Saves what `edit` makes of the file, or of one with the project `ifMissing`. The journal of a stopped run then
    /// goes into the file, and that of a finished one goes away.
    void change(const std::function<void(StoredFile&)>& edit, const std::optional<Project>& ifMissing = {}) const;
    /// Saves `file` in place of whatever is there. What that would lose is first kept under another name, which is
    /// returned. A project alone is not kept where the user `hasAgreed`.
    QString replace(const StoredFile& file, bool hasAgreed) const;
    /// Makes it the file of `project`. Its runs stay where they are of the same model; else it does as `replace`.
    QString adopt(const Project& project) const;

    std::vector<UnfinishedRun> unfinished() const;
    /// Differs whenever the file or the state of a journal does. It is quick.
    QString fingerprint() const;
    /// Of an unfinished run.
    QByteArray journalOf(const QString& id) const;
    /// Unless that run has one here.
    void addJournal(const QByteArray& journal) const;
    /// Unless the run is live.
    void discardJournal(const QString& id) const;

    /// Throws where `run` would not fit onto the disk, or into the file: as that is now, or `alone`.
    void requireRoomFor(const Run& run, bool alone) const;
    /// Gives `run` its identity and its journal.
    Recording begin(Run& run) const;
    /// Throws Error where the run is live, or has no journal any more.
    Recording resume(const Run& start) const;
    /// Adds the run, in place of its stopped part. Where that fails its journal stays.
    void keep(const Run& run, Recording recording, const Project& ifMissing) const;

private:
    class Lock;

    /// None where it is missing or empty.
    std::optional<StoredFile> read() const;
    QStringList journalFiles() const;
    std::vector<UnfinishedRun> unfinishedIn(const std::optional<StoredFile>& file) const;
    LockedFile createJournal(const QByteArray& content) const;
    void save(StoredFile file) const;
    QString keepOld(bool withJournals) const;
    QString replaceLocked(const StoredFile& file, bool hasAgreed) const;

    /// With its links followed, so that all names of a file share one lock.
    QString m_path;
};

} // namespace ridgeline
