#pragma once

#include <QByteArray>
#include <QString>
#include <functional>
#include <map>
#include <vector>

/// Zip archives in memory: a name never becomes a path on disk.
namespace ridgeline {

/// An entry as the archive has it, so that it can be saved again without being unpacked or understood.
struct PackedEntry {
    /// In whatever encoding its writer chose.
    QByteArray name;
    QByteArray comment, localExtra, extra;
    unsigned long flags = 0, method = 0, madeBy = 0, date = 0, internalAttributes = 0, externalAttributes = 0, crc = 0;
    /// Unpacked.
    qint64 size = 0;
    QByteArray data;

    bool operator==(const PackedEntry&) const = default;
};
using PackedEntries = std::vector<PackedEntry>;

/// Takes a large content piece by piece.
using ByteSink = std::function<void(QByteArrayView)>;

PackedEntry packed(const QString& name, const QByteArray& content);
/// Only the packed content is ever in memory as a whole.
PackedEntry packedStream(const QString& name, const std::function<void(const ByteSink&)>& write);
/// Throws InputError, naming `place`, where it is damaged.
QByteArray unpacked(const PackedEntry& entry, const QString& place);

bool isZip(const QByteArray& bytes);
/// Throws InputError, naming `place`, for a damaged archive or one past the limit on unpacked size.
PackedEntries entriesOfZip(const QByteArray& bytes, const QString& place);
QByteArray zipOfEntries(const PackedEntries& entries);

/// Contents by name.
using ZipEntries = std::map<QString, QByteArray>;
/// Throws as `entriesOfZip` does.
ZipEntries unzip(const QByteArray& bytes, const QString& place);

} // namespace ridgeline
