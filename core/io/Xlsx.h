#pragma once

#include "core/base/Sheet.h"

namespace ridgeline {

/// A workbook. Text is stored as text, so none becomes a formula. Rows past a worksheet's limit go on in another.
/// Throws Error.
QByteArray xlsxOf(const std::vector<Sheet>& sheets, const QString& title, const QString& author);

} // namespace ridgeline
