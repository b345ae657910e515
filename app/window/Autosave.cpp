#include "app/window/Autosave.h"

#include "core/io/Journal.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace ridgeline {
namespace {

constexpr const char* originEntry = "origin";

QDir recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/ridgeline/recovery";
}

} // namespace

Autosave::Autosave(Document& document)
    : m_document(document), m_path(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".ridge")),
      m_lock(m_path + ".lock"), m_job(std::in_place) {
    recoveryFolder().mkpath(".");
    m_lock.tryLock();
    document.setSparePath(m_path);
    m_timer.setSingleShot(true);
    m_timer.setInterval(1500);
    connect(&m_timer, &QTimer::timeout, this, &Autosave::write);
    const auto schedule = [this] {
        if (!m_timer.isActive())
            m_timer.start();
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document, &Document::modifiedChanged, this, schedule);
}

Autosave::~Autosave() {
    m_job.reset();
    discard(m_path);
}

ProjectFile Autosave::snapshot() const {
    ProjectFile file = m_document.contents();
    file.otherEntries[originEntry] = m_document.path().toUtf8();
    return file;
}

void Autosave::writeNow() {
    saveProjectFile(m_path, snapshot());
}

void Autosave::write() {
    if (m_job->isRunning())
        return m_timer.start();
    if (!m_document.isModified() && !m_document.runs().isRunning()) {
        QFile::remove(m_path);
        return;
    }
    const auto save = [path = m_path, file = snapshot()](const std::stop_token&) {
        saveProjectFile(path, file);
        return true;
    };
    m_job->start(save, [](bool) {});
}

QStringList Autosave::abandoned() {
    QStringList copies;
    for (const QFileInfo& copy : recoveryFolder().entryInfoList({"*.ridge"}, QDir::Files, QDir::Time)) {
        // A lock whose process is gone can be taken; its age says nothing.
        QLockFile lock(copy.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock())
            copies << copy.filePath();
    }
    return copies;
}

Autosave::Recovered Autosave::recover(const QString& copy) {
    ProjectFile file = loadProjectFile(copy);
    const QString origin = QString::fromUtf8(file.otherEntries[originEntry]);
    file.otherEntries.erase(originEntry);
    if (const QByteArray journal = findJournal(copy, file); !journal.isEmpty())
        file.otherEntries[journalEntry] = journal;
    return {std::move(file), origin};
}

void Autosave::discard(const QString& copy) {
    QFile::remove(copy);
    QFile::remove(journalPathFor(copy));
}

} // namespace ridgeline
