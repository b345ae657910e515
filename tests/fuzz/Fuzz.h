#pragma once

#include <QByteArray>

/// Each takes any bytes. It may refuse them, but not crash, hang, or throw anything else. The tests replay the inputs
/// under tests/files/fuzz/NAME through them.
namespace ridgeline::fuzz {

void expression(const QByteArray& bytes);
void project(const QByteArray& bytes);
/// Bytes that begin with `<` are the parts of a workbook, with a form feed after each: one for ODS, and for XLSX the
/// sheet, the styles and the shared strings.
void table(const QByteArray& bytes);
/// Its JSON, and after a zero byte its binary values.
void run(const QByteArray& bytes);
/// Its digests are made to fit, as no mutation would pass them.
void journal(const QByteArray& bytes);

} // namespace ridgeline::fuzz
