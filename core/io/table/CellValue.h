#pragma once

#include "core/base/Box.h"

#include <QStringView>

namespace ridgeline {

/// What one cell may mean. Only its column can choose between two readings.
struct CellValue {
    enum class Kind { Gap, Text, Number, Date, Clock };
    Kind kind = Kind::Text;
    /// A number with a decimal point, and with a decimal comma. A date with the day first, and with the month first,
    /// in seconds since 1970. A clock time or duration in seconds, by either decimal mark. No data where a reading is
    /// impossible.
    double first = noData;
    double second = noData;
    /// What all cells of a column must share: `%`, a currency, a unit, or `Z` for a date with a time zone.
    char16_t sign = 0;
    /// How a clock time is written.
    enum class Form : char {
        /// With hours, minutes and seconds.
        Full,
        /// With two parts, here taken as hours and minutes.
        Short,
        /// With am, pm or the like.
        TimeOfDay,
        /// With units, or as a stopwatch shows it.
        Duration
    };
    Form form = Form::Full;
    /// For a date with a time zone: how many seconds that is ahead of UTC.
    int zone = 0;

    bool isValue() const { return kind != Kind::Gap && kind != Kind::Text; }
};

/// A gap is an empty cell, a mark such as `n/a`, or a spreadsheet's error.
CellValue readCell(QStringView text, bool isTyped = false);
/// A date, a clock time, or else text.
CellValue readDateOrClock(QStringView text);
/// `2.9 min`, `1h 30m`, `0 days 00:02:53`, `PT10M`, or else text.
CellValue readDuration(QStringView text);
/// A number without a unit, or else text.
CellValue readNumber(QStringView text, bool isTyped = false);

} // namespace ridgeline
