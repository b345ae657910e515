#include "core/experiment/Perform.h"
#include "core/io/StoredRun.h"
#include "core/report/RunSheets.h"
#include "tests/fuzz/Fuzz.h"

#include <QCryptographicHash>
#include <QTemporaryDir>
#include <QtEndian>

namespace ridgeline::fuzz {
namespace {

/// Ends a resumed run where its journal does.
class NoMoreReplications : public Evaluator {
    std::vector<Outcome> evaluate(std::span<const Job>, const std::stop_token&) override { throw Cancelled{}; }
};

QByteArray withFittingDigests(QByteArray journal) {
    constexpr qsizetype sizeBytes = 4, digestBytes = 8, head = sizeBytes + digestBytes;
    for (qsizetype at = journal.indexOf('\n') + 1, size = 0; at + head <= journal.size(); at += head + size) {
        size = std::min<qsizetype>(qFromBigEndian<quint32>(journal.constData() + at), journal.size() - at - head);
        journal.replace(
            at + sizeBytes, digestBytes,
            QCryptographicHash::hash(journal.mid(at + head, size), QCryptographicHash::Md5).left(digestBytes));
    }
    return journal;
}

} // namespace

void run(const QByteArray& bytes) {
    const qsizetype end = bytes.contains('\0') ? bytes.indexOf('\0') : bytes.size();
    std::shared_ptr<const Run> read;
    try {
        read = std::make_shared<Run>(StoredRun{packed({}, bytes.left(end)), packed({}, bytes.mid(end + 1))}.read());
    } catch (const InputError&) {
        return;
    }
    reportOf(read);
    for (const QString& key : sheetKeys())
        csvOf(runSheet(*read, key, {}));
    StoredRun::of(*read).read();
}

void journal(const QByteArray& bytes) {
    const QByteArray sealed = withFittingDigests(bytes);
    std::optional<Run> resumed = startOfJournal(sealed);
    if (!resumed)
        return;
    static const QTemporaryDir folder;
    Recording recording{LockedFile::hold(folder.filePath("journal"), LockedFile::Opening::Either).value()};
    recording.journal.writeAt(0, sealed);
    try {
        NoMoreReplications evaluator;
        perform(*resumed, {evaluator}, &recording);
    } catch (const InputError&) {
        return;
    }
    StoredRun::of(*resumed).read();
}

} // namespace ridgeline::fuzz
