#include "core/io/Files.h"

#include "core/base/Error.h"
#include "core/base/Limits.h"
#include "core/base/Text.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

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

} // namespace

QByteArray readFile(const QString& path) {
    QFile file(path);
    if (QFileInfo(path).isDir())
        throw InputError(path, Tr::tr("This is a folder, not a file."));
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(path, Tr::tr("The file cannot be read: %1").arg(file.errorString()));
    // In pieces, since a pipe or a device has no size.
    QByteArray bytes;
    while (std::max<qint64>(file.size(), bytes.size()) <= limits::fileBytes) {
        const QByteArray piece = file.read(1 << 20);
        if (file.error() != QFile::NoError)
            throw InputError(path, Tr::tr("The file cannot be read: %1").arg(file.errorString()));
        if (piece.isEmpty())
            return bytes;
        bytes += piece;
    }
    throw InputError(path, Tr::tr("The file is past the limit of %1 MiB on file size.").arg(limits::fileBytes >> 20));
}

void writeFile(const QString& path, const QByteArray& content) {
    QSaveFile file(path);
    // Qt 6.4's commit does not notice a buffer that failed to flush.
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.flush() || !file.commit())
        throw Error(Tr::tr("%1 cannot be written: %2").arg(path, file.errorString()));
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
