#pragma once

#include "core/base/Box.h"

#include <QStringView>

namespace ridgeline {

/// What one cell may mean. Only its column can choose between two readings.
struct CellValue {
    enum class Kind { Gap, Text, Number, Date, Clock };
    Kind kind = Kind::Text;
    /// A number with a decimal point, and with a decimal comma. A date with the day first, and with the month first,
    /// in seconds since 1970. A clock time or duration in seconds, twice. No data where a reading is impossible.
    double first = noData;
    double second = noData;
    /// What all cells of a column must share: `%`, a currency, or `Z` for a date with a time zone.
    char16_t sign = 0;
    /// For a clock time: it has two parts, taken as hours and minutes.
    bool isShort = false;

    bool isValue() const { return kind != Kind::Gap && kind != Kind::Text; }
};

/// A gap is an empty cell, a mark such as `n/a`, or a spreadsheet's error.
CellValue readCell(QStringView text, bool isTyped = false);
/// A date, a clock time, or else text.
CellValue readDateOrClock(QStringView text);

} // namespace ridgeline
