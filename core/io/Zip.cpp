#include "core/io/Zip.h"

#include "core/base/Error.h"
#include "core/base/Limits.h"
#include "core/base/Lists.h"
#include "core/base/Text.h"

#include <QBuffer>
#include <QDateTime>
#include <QScopeGuard>
#include <QtEndian>
#include <quazip.h>

namespace ridgeline {
namespace {

constexpr unsigned long encryptedFlag = 1;

InputError damagedZip(const QString& place) {
    return {place, Tr::tr("The file is damaged or cut off: it cannot be unpacked.")};
}

Bytef* zlibBytes(const char* bytes) {
    return reinterpret_cast<Bytef*>(const_cast<char*>(bytes));
}

uInt sizeOf(QByteArrayView bytes) {
    return static_cast<uInt>(bytes.size());
}

unsigned long dosTimeNow() {
    const QDateTime now = QDateTime::currentDateTime();
    const int date = std::max(now.date().year() - 1980, 0) << 9 | now.date().month() << 5 | now.date().day();
    const int time = now.time().hour() << 11 | now.time().minute() << 5 | now.time().second() / 2;
    return static_cast<unsigned long>(date) << 16 | static_cast<unsigned long>(time);
}

/// That block holds sizes and offsets, which the writer sets anew.
QByteArray withoutZip64Block(const QByteArray& extra) {
    QByteArray kept;
    for (qsizetype at = 0, size = 0; at + 4 <= extra.size(); at += size) {
        size = 4 + qFromLittleEndian<quint16>(extra.data() + at + 2);
        if (qFromLittleEndian<quint16>(extra.data() + at) != 1)
            kept += extra.mid(at, size);
    }
    return kept;
}

/// The archive's current entry, which may be packed to `packedRoom` bytes, and unpack to `room`. None where it is
/// damaged.
std::optional<PackedEntry> currentEntry(unzFile archive, qint64 packedRoom, qint64 room, const QString& place) {
    unz_file_info64 info{};
    if (unzGetCurrentFileInfo64(archive, &info, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK ||
        std::cmp_greater(info.compressed_size, packedRoom))
        return std::nullopt;
    if (std::cmp_greater(info.uncompressed_size, room))
        throw InputError(
            place, Tr::tr("The file is past the limit of %1 MiB on unpacked size.").arg(limits::unpackedBytes >> 20));
    const auto blank = [](auto size) { return QByteArray(static_cast<qsizetype>(size), 0); };
    PackedEntry entry{.name = blank(info.size_filename),
                      .comment = blank(info.size_file_comment),
                      .extra = blank(info.size_file_extra),
                      .flags = info.flag,
                      .method = info.compression_method,
                      .madeBy = info.version,
                      .date = info.dosDate,
                      .internalAttributes = info.internal_fa,
                      .externalAttributes = info.external_fa,
                      .crc = info.crc,
                      .size = static_cast<qint64>(info.uncompressed_size),
                      .data = blank(info.compressed_size)};
    if (unzGetCurrentFileInfo64(archive, &info, entry.name.data(), sizeOf(entry.name), entry.extra.data(),
                                sizeOf(entry.extra), entry.comment.data(), sizeOf(entry.comment)) != UNZ_OK ||
        unzOpenCurrentFile2(archive, nullptr, nullptr, 1) != UNZ_OK)
        return std::nullopt;
    entry.localExtra = blank(std::max(unzGetLocalExtrafield(archive, nullptr, 0), 0));
    const bool isWhole = unzGetLocalExtrafield(archive, entry.localExtra.data(), sizeOf(entry.localExtra)) >= 0 &&
                         unzReadCurrentFile(archive, entry.data.data(), sizeOf(entry.data)) == entry.data.size();
    unzCloseCurrentFile(archive);
    entry.extra = withoutZip64Block(entry.extra);
    entry.localExtra = withoutZip64Block(entry.localExtra);
    return isWhole ? std::optional(std::move(entry)) : std::nullopt;
}

bool addEntry(zipFile archive, const PackedEntry& entry) {
    const zip_fileinfo info{{}, entry.date, entry.internalAttributes, entry.externalAttributes};
    // The check of an encrypted entry's password depends on it.
    const bool hasDescriptor = (entry.flags & encryptedFlag) != 0 && (entry.flags & ZIP_WRITE_DATA_DESCRIPTOR) != 0;
    (hasDescriptor ? zipSetFlags : zipClearFlags)(archive, ZIP_WRITE_DATA_DESCRIPTOR);
    return zipOpenNewFileInZip4_64(
               archive, entry.name.data(), &info, entry.localExtra.data(), sizeOf(entry.localExtra), entry.extra.data(),
               sizeOf(entry.extra), entry.comment.data(), static_cast<int>(entry.method), Z_DEFAULT_COMPRESSION, 1,
               -MAX_WBITS, DEF_MEM_LEVEL, Z_DEFAULT_STRATEGY, nullptr, 0, entry.madeBy,
               entry.flags & (ZIP_ENCODING_UTF8 | encryptedFlag), entry.size >= 0xffff'ffff ? 1 : 0) == ZIP_OK &&
           zipWriteInFileInZip(archive, entry.data.data(), sizeOf(entry.data)) == ZIP_OK &&
           zipCloseFileInZipRaw64(archive, static_cast<ZPOS64_T>(entry.size), entry.crc) == ZIP_OK;
}

} // namespace

PackedEntry packedStream(const QString& name, const std::function<void(const ByteSink&)>& write) {
    constexpr unsigned long byUnix = 3 << 8 | 20, readableFile = 0100644UL << 16;
    PackedEntry entry{.name = name.toUtf8(),
                      .flags = ZIP_ENCODING_UTF8,
                      .method = Z_DEFLATED,
                      .madeBy = byUnix,
                      .date = dosTimeNow(),
                      .externalAttributes = readableFile};
    z_stream stream{};
    if (deflateInit2(&stream, 3, Z_DEFLATED, -MAX_WBITS, DEF_MEM_LEVEL, Z_DEFAULT_STRATEGY) != Z_OK)
        throw std::bad_alloc();
    const auto cleanUp = qScopeGuard([&] { deflateEnd(&stream); });
    QByteArray buffer(1 << 16, 0);
    const auto drain = [&](int flush) {
        do {
            stream.next_out = zlibBytes(buffer.data());
            stream.avail_out = sizeOf(buffer);
            deflate(&stream, flush);
            entry.data.append(buffer.data(), buffer.size() - stream.avail_out);
        } while (stream.avail_out == 0);
    };
    write([&](QByteArrayView piece) {
        if (piece.isEmpty())
            return;
        entry.crc = crc32(entry.crc, zlibBytes(piece.data()), sizeOf(piece));
        entry.size += piece.size();
        stream.next_in = zlibBytes(piece.data());
        stream.avail_in = sizeOf(piece);
        drain(Z_NO_FLUSH);
    });
    drain(Z_FINISH);
    return entry;
}

PackedEntry packed(const QString& name, const QByteArray& content) {
    return packedStream(name, [&](const ByteSink& sink) { sink(content); });
}

QByteArray unpacked(const PackedEntry& entry, const QString& place) {
    QByteArray content = entry.data;
    if (entry.method == Z_DEFLATED) {
        // No entry is read past the size that it states.
        content = QByteArray(entry.size, Qt::Uninitialized);
        z_stream stream{.next_in = zlibBytes(entry.data.data()),
                        .avail_in = sizeOf(entry.data),
                        .next_out = zlibBytes(content.data()),
                        .avail_out = sizeOf(content)};
        if (inflateInit2(&stream, -MAX_WBITS) != Z_OK)
            throw std::bad_alloc();
        inflate(&stream, Z_FINISH);
        content.chop(stream.avail_out);
        inflateEnd(&stream);
    }
    if (content.size() != entry.size || crc32(0, zlibBytes(content.constData()), sizeOf(content)) != entry.crc)
        throw damagedZip(place);
    return content;
}

bool isZip(const QByteArray& bytes) {
    return bytes.startsWith("PK");
}

PackedEntries entriesOfZip(const QByteArray& bytes, const QString& place) {
    QBuffer buffer;
    buffer.setData(bytes);
    QuaZip archive(&buffer);
    if (!archive.open(QuaZip::mdUnzip))
        throw damagedZip(place);
    PackedEntries entries;
    qint64 packedRoom = bytes.size(), room = limits::unpackedBytes;
    for (bool hasMore = archive.goToFirstFile(); hasMore; hasMore = archive.goToNextFile()) {
        std::optional<PackedEntry> entry = currentEntry(archive.getUnzFile(), packedRoom, room, place);
        if (!entry)
            throw damagedZip(place);
        packedRoom -= entry->data.size();
        room -= entry->size;
        entries.push_back(*std::move(entry));
    }
    if (entries.empty() || archive.getZipError() != UNZ_OK)
        throw damagedZip(place);
    return entries;
}

QByteArray zipOfEntries(const PackedEntries& entries) {
    QBuffer buffer;
    qsizetype size = 0;
    for (const PackedEntry& entry : entries)
        size += entry.data.size() + 1024;
    buffer.buffer().reserve(size);
    QuaZip archive(&buffer);
    const bool isWhole = archive.open(QuaZip::mdCreate) && std::ranges::all_of(entries, [&](const PackedEntry& entry) {
                             return addEntry(archive.getZipFile(), entry);
                         });
    archive.close();
    if (!isWhole || archive.getZipError() != ZIP_OK)
        throw Error(Tr::tr("The file could not be packed."));
    return buffer.data();
}

ZipEntries unzip(const QByteArray& bytes, const QString& place) {
    ZipEntries contents;
    for (const PackedEntry& entry : entriesOfZip(bytes, place))
        if (!contents.emplace(QString::fromUtf8(entry.name), unpacked(entry, place)).second)
            throw damagedZip(place);
    return contents;
}

} // namespace ridgeline
