#pragma once

#include <QByteArray>
#include <QString>

namespace ridgeline {

/// Throws InputError, also past the limit on file size.
QByteArray readFile(const QString& path);
/// All or nothing: the old file stays whole on any failure. Throws Error.
void writeFile(const QString& path, const QByteArray& content);
/// UTF-8 or UTF-16, with or without a mark; else Windows-1252.
QString decodeText(const QByteArray& bytes);

} // namespace ridgeline
