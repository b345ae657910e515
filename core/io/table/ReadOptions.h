#pragma once

#include "core/base/Error.h"

#include <optional>

namespace ridgeline {

enum class DecimalMark { Detect, Point, Comma };
enum class DateOrder { Detect, DayFirst, MonthFirst };
/// What `02:53` is.
enum class ShortTimes { Detect, HoursMinutes, MinutesSeconds };

/// Comma, semicolon, tab, spaces and none, in the order in which they are offered.
inline constexpr QStringView namedSeparators = u",;\t \n";

/// What settles a table that can be read in more than one way. Whatever is not given is detected.
struct ReadOptions {
    /// A line feed for a single column. A space stands for any run of spaces.
    std::optional<QChar> separator;
    DecimalMark decimalMark = DecimalMark::Detect;
    DateOrder dateOrder = DateOrder::Detect;
    /// The line of the headings, from 1; 0 where there are none.
    std::optional<int> headerLine;
    QString sheet;
    ShortTimes shortTimes = ShortTimes::Detect;
    /// Takes rows that look like totals as data.
    bool keepsTotals = false;
};

/// A fault in a table that a setting can settle.
class TableError : public InputError {
public:
    enum class Setting {
        Separator,
        DecimalMark,
        DateOrder,
        HeaderLine,
        Gaps,
        ShortTimes,
        DayNumbers,
        UndatedTimes,
        TimeUnit
    };

    TableError(const QString& place, const QString& message, Setting setting)
        : InputError(place, message), m_setting(setting) {}
    Setting setting() const { return m_setting; }

private:
    Setting m_setting;
};

} // namespace ridgeline
