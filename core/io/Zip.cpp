#include "core/io/Zip.h"

#include "core/base/Error.h"
#include "core/base/Limits.h"
#include "core/base/Text.h"

#include <QBuffer>
#include <quazip.h>
#include <quazipfile.h>

namespace ridgeline {

bool isZip(const QByteArray& bytes) {
    return bytes.startsWith("PK");
}

ZipEntries unzip(const QByteArray& bytes, const QString& place) {
    const auto damaged = [&] {
        return InputError(place, Tr::tr("The file is damaged or cut off: it cannot be unpacked."));
    };
    QBuffer buffer;
    buffer.setData(bytes);
    QuaZip archive(&buffer);
    if (!archive.open(QuaZip::mdUnzip))
        throw damaged();

    // No entry is read past the size that it states, so the sum can be checked before any is unpacked.
    const QList<QuaZipFileInfo64> listing = archive.getFileInfoList64();
    quint64 room = limits::unpackedBytes;
    for (const QuaZipFileInfo64& info : listing) {
        if (info.uncompressedSize > room)
            throw InputError(
                place,
                Tr::tr("The file is past the limit of %1 MiB on unpacked size.").arg(limits::unpackedBytes >> 20));
        room -= info.uncompressedSize;
    }

    ZipEntries entries;
    archive.goToFirstFile();
    for (const QuaZipFileInfo64& info : listing) {
        QuaZipFile entry(&archive);
        if (!entry.open(QIODevice::ReadOnly))
            throw damaged();
        const auto size = static_cast<qint64>(info.uncompressedSize);
        QByteArray content;
        while (content.size() < size) {
            const QByteArray piece = entry.read(std::min<qint64>(size - content.size(), 1 << 20));
            if (piece.isEmpty())
                throw damaged();
            content += piece;
        }
        entry.close(); // checks the CRC
        if (entry.getZipError() != UNZ_OK || !entries.emplace(info.name, std::move(content)).second)
            throw damaged();
        archive.goToNextFile();
    }
    if (entries.empty())
        throw damaged();
    return entries;
}

QByteArray zip(const ZipEntries& entries) {
    QBuffer buffer;
    QuaZip archive(&buffer);
    archive.setUtf8Enabled(true);
    bool isWhole = archive.open(QuaZip::mdCreate);
    for (const auto& [name, content] : entries) {
        QuaZipFile entry(&archive);
        QuaZipNewInfo info(name);
        info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
        isWhole = isWhole && entry.open(QIODevice::WriteOnly, info, nullptr, 0, Z_DEFLATED, 3) &&
                  entry.write(content) == content.size();
        entry.close();
        isWhole = isWhole && entry.getZipError() == ZIP_OK;
    }
    archive.close();
    if (!isWhole || archive.getZipError() != ZIP_OK)
        throw Error(Tr::tr("The file could not be packed."));
    return buffer.data();
}

} // namespace ridgeline
