#pragma once

#include <QByteArray>
#include <QString>
#include <map>

namespace ridgeline {

/// Entries by name, in memory: a name never becomes a path on disk.
using ZipEntries = std::map<QString, QByteArray>;

bool isZip(const QByteArray& bytes);
/// Throws InputError, naming `place`, for a damaged archive or one past the limit on unpacked size.
ZipEntries unzip(const QByteArray& bytes, const QString& place);
QByteArray zip(const ZipEntries& entries);

} // namespace ridgeline
