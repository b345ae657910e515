#pragma once

#include "core/base/Error.h"

#include <QByteArray>
#include <QString>

namespace ridgeline {

/// Throws InputError, also past the limit on file size.
QByteArray readFile(const QString& path);
/// All or nothing: the old file stays whole on any failure. A pipe or a device is written to, and stays. Throws Error.
void writeFile(const QString& path, const QByteArray& content);
/// Throws the Error that `writeFile` would, as far as that can be told before any work.
void requireWritable(const QString& path);
/// With the system's words for the `errno`.
Error writeError(const QString& path, int number);
Error writeError(const QString& path, const QString& cause);
/// False where it fails, and `errno` says why.
bool writeAll(int descriptor, QByteArrayView bytes);

/// A pipe, a device, or a name for an open stream such as /dev/stdout.
bool isStream(const QString& path);
/// Whether both exist and are one file, under whatever names and links.
bool areSameFile(const QString& a, const QString& b);

/// UTF-8 or UTF-16, with or without a mark; else Windows-1252.
QString decodeText(const QByteArray& bytes);

} // namespace ridgeline
