#pragma once

#include "core/base/Sheet.h"
#include "core/report/Report.h"

/// A run's numbers at full precision, for spreadsheets.
namespace ridgeline {

/// The first is what a CSV file holds unless another is asked for.
QStringList sheetKeys();
/// `key` is one of those. The sheet refers to `run`.
Sheet runSheet(const Run& run, const QString& key, const ReportOptions& options);
/// An XLSX file of the summary and every other sheet that has rows under its heading. Throws Error.
QByteArray runWorkbook(const Run& run, const ReportOptions& options);

// Some of those sheets, from OperationsSheets.cpp.
Sheet profilesSheet(const Run& run);
Sheet leadTimesSheet(const Run& run);
Sheet leadTimePartsSheet(const Run& run);
Sheet forecastSheet(const Run& run);
Sheet inputsSheet(const Run& run);

} // namespace ridgeline
