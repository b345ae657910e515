#include "app/window/Autosave.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace ridgeline {
namespace {

constexpr const char *originEntry = "ridgeline-recovery/origin", *seenEntry = "ridgeline-recovery/seen.json";
constexpr const char* originEntryOfFirstRelease = "origin";

std::optional<QByteArray> takeEntry(PackedEntries& entries, const QByteArray& name) {
    const auto found = std::ranges::find(entries, name, &PackedEntry::name);
    if (found == entries.end())
        return std::nullopt;
    QByteArray content = unpacked(*found, name);
    entries.erase(found);
    return content;
}

QDir recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/ridgeline/recovery";
}

} // namespace

Autosave::Autosave(Document& document)
    : m_document(document), m_path(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".ridge")),
      m_lock(m_path + ".lock"), m_job(std::in_place) {
    recoveryFolder().mkpath(".");
    m_lock.tryLock();
    document.journals().setSparePath(m_path);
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
    file.otherEntries.push_back(packed(originEntry, m_document.path().toUtf8()));
    if (!m_document.path().isEmpty())
        file.otherEntries.push_back(packed(seenEntry, projectJson(m_document.seen().project())));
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
    m_job->start(save,
                 [this, ids = m_document.journals().finishedIds()](bool) { m_document.journals().dropFinished(ids); });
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
    std::optional<QByteArray> origin = takeEntry(file.otherEntries, originEntry);
    if (!origin)
        origin = takeEntry(file.otherEntries, originEntryOfFirstRelease);
    // No run of the file counts as seen, so none counts as removed. Without the project that was seen, any other is a
    // conflict.
    const std::optional<QByteArray> seen = takeEntry(file.otherEntries, seenEntry);
    return {std::move(file), QString::fromUtf8(origin.value_or(QByteArray())),
            WorkingCopy({seen ? parseProject(*seen) : Project()})};
}

void Autosave::discard(const QString& copy) {
    const QFileInfo file(copy);
    for (const QString& journal : file.dir().entryList({file.fileName() + ".journal*"}, QDir::Files))
        file.dir().remove(journal);
    QFile::remove(copy);
}

} // namespace ridgeline
