#pragma once

#include <QStringList>

/// Rows as a spreadsheet saves them once they were typed in: numbers, dates and times of day become typed cells.
namespace ridgeline::test {

enum class XlsxDates { From1900, From1904, Strict };
QByteArray xlsxOf(const QList<QStringList>& rows, QChar decimalMark, XlsxDates dates);
QByteArray odsOf(const QList<QStringList>& rows, QChar decimalMark);

} // namespace ridgeline::test
