#include "core/io/Files.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/io/Zip.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QScopeGuard>
#include <QStringDecoder>
#include <QThread>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace ridgeline {
namespace {

QString fromWindows1252(const QByteArray& bytes) {
    // It differs from Latin-1 only from 0x80 to 0x9f.
    constexpr QStringView high = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& letter : text)
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xa0)
            letter = high[letter.unicode() - 0x80];
    return text;
}

/// Not valid as UTF-8. Mostly that is Windows-1252, but a UTF-8 file may have a few such letters pasted in.
QString fromMixedBytes(const QByteArray& bytes) {
    const auto isAscii = [](char byte) { return static_cast<unsigned char>(byte) < 0x80; };
    QString text;
    qsizetype validLead = 0;
    for (auto from = bytes.begin(); from != bytes.end();) {
        const auto to = std::find_if(from, bytes.end(), [&](char byte) { return isAscii(byte) != isAscii(*from); });
        const QByteArray run = QByteArray::fromRawData(from, to - from);
        const bool isValid = run.isValidUtf8();
        text += isValid ? QString::fromUtf8(run) : fromWindows1252(run);
        validLead += isAscii(*from) ? 0 : isValid ? 1 : -1;
        from = to;
    }
    return validLead >= 0 || bytes.startsWith("\xEF\xBB\xBF") ? text : fromWindows1252(bytes);
}

/// Without a mark, UTF-16 shows by the zero bytes of its digits and punctuation.
std::optional<QStringConverter::Encoding> utf16ByZeros(const QByteArray& bytes) {
    std::array<qsizetype, 2> zeros{};
    const qsizetype sample = std::min<qsizetype>(bytes.size(), 4096);
    for (qsizetype i = 0; i < sample; ++i)
        zeros[static_cast<std::size_t>(i % 2)] += bytes[i] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) <= sample / 16)
        return std::nullopt;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

void writeStream(const QString& path, const QByteArray& content) {
    // Opening a pipe would wait for a reader without end.
    int descriptor = -1;
    for (int tries = 0; descriptor < 0; ++tries) {
        descriptor = open(QFile::encodeName(path).data(), O_WRONLY | O_APPEND | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
        if (descriptor < 0 && errno != ENXIO)
            throw writeError(path, errno);
        if (descriptor < 0 && tries == 100)
            throw writeError(path, Tr::tr("Nothing reads from it."));
        QThread::msleep(descriptor < 0 ? 50 : 0);
    }
    const auto cleanUp = qScopeGuard([&] { close(descriptor); });
    if (fcntl(descriptor, F_SETFL, O_APPEND) != 0 || !writeAll(descriptor, content))
        throw writeError(path, errno);
}

} // namespace

QByteArray readFile(const QString& path) {
    QFile file(path);
    if (QFileInfo(path).isDir())
        throw InputError(path, Tr::tr("This is a folder, not a file."));
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(path, Tr::tr("The file cannot be read: %1").arg(file.errorString()));
    // In pieces, since a pipe or a device has no size.
    QByteArray bytes;
    const qint64 limit = isZip(file.peek(2)) ? limits::unpackedBytes : limits::fileBytes;
    bytes.reserve(file.size() <= limit ? file.size() : 0);
    while (std::max<qint64>(file.size(), bytes.size()) <= limit) {
        const QByteArray piece = file.read(1 << 20);
        if (file.error() != QFile::NoError)
            throw InputError(path, Tr::tr("The file cannot be read: %1").arg(file.errorString()));
        if (piece.isEmpty())
            return bytes;
        bytes += piece;
    }
    throw InputError(path, Tr::tr("The file is past the limit of %1 MiB on file size.").arg(limit >> 20));
}

void writeFile(const QString& path, const QByteArray& content) {
    if (isStream(path))
        return writeStream(path, content);
    QSaveFile file(path);
    // Qt loses the cause of a short write, and does not notice a disk that fills up only as the file is flushed.
    if (file.open(QIODevice::WriteOnly) &&
        (!writeAll(file.handle(), content) || (fsync(file.handle()) != 0 && errno != EINVAL)))
        throw writeError(path, errno);
    if (!file.isOpen() || !file.commit())
        throw writeError(path, file.errorString());
}

void requireWritable(const QString& path) {
    const QFileInfo file(path);
    if (file.isDir())
        throw writeError(path, EISDIR);
    const QString folder = QFileInfo(file.exists() ? file.canonicalFilePath() : path).absolutePath();
    if ((file.exists() && access(QFile::encodeName(path).data(), W_OK) != 0) ||
        (!isStream(path) && access(QFile::encodeName(folder + "/.").data(), W_OK) != 0))
        throw writeError(path, errno);
}

Error writeError(const QString& path, int number) {
    return writeError(path, qt_error_string(number));
}

Error writeError(const QString& path, const QString& cause) {
    return Error(Tr::tr("%1 cannot be written: %2").arg(path, cause));
}

bool writeAll(int descriptor, QByteArrayView bytes) {
    while (!bytes.isEmpty()) {
        const ssize_t written = write(descriptor, bytes.data(), static_cast<std::size_t>(bytes.size()));
        if (written < 0 && errno != EINTR)
            return false;
        bytes = bytes.sliced(std::max<ssize_t>(written, 0));
    }
    return true;
}

bool isStream(const QString& path) {
    const QFileInfo file(path);
    const QString full = file.absoluteFilePath();
    return (file.exists() && !file.isFile() && !file.isDir()) || full.startsWith("/dev/std") ||
           full.startsWith("/dev/fd/") || full.startsWith("/proc/");
}

bool areSameFile(const QString& a, const QString& b) {
    struct stat first{}, second{};
    return stat(QFile::encodeName(a).data(), &first) == 0 && stat(QFile::encodeName(b).data(), &second) == 0 &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

QString decodeText(const QByteArray& bytes) {
    auto encoding = QStringConverter::encodingForData(bytes);
    if (!encoding)
        encoding = utf16ByZeros(bytes);
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    const QString text = decoder(bytes);
    return decoder.hasError() && encoding.value_or(QStringConverter::Utf8) == QStringConverter::Utf8
               ? fromMixedBytes(bytes)
               : text;
}

} // namespace ridgeline
