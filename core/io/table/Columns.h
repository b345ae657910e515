#pragma once

#include "core/io/table/DataTable.h"
#include "core/model/Project.h"

#include <map>

/// What the columns of a table mean, settled once for every task that reads one.
namespace ridgeline {

/// On which days times without a date lie, where they go back and forth.
enum class UndatedTimes { Detect, OneDay, InOrder };

struct ColumnOptions {
    /// Leaves out the rows that have a gap, in place of refusing them.
    bool skipsGaps = false;
    /// What dates and times are counted in; see `secondsIn`.
    QString timeUnit = QStringLiteral("h");
    /// The user has chosen that. Numbers whose heading names another unit of time are then converted too.
    bool isUnitChosen = false;
    /// The moment that is time 0, in seconds since 1970. By default the midnight before the earliest date.
    std::optional<double> origin;
    /// Adds a column of clock times to its column of dates. Where moments are asked for, that is always done.
    bool joinsDateAndTime = false;
    /// Takes a column of numbers that could all be a spreadsheet's dates of this century, such as 46085.5, as dates.
    bool readsDayNumbers = false;
    UndatedTimes undatedTimes = UndatedTimes::Detect;
    /// Only the rows that have these texts in the columns with these headings.
    Bindings where;
};

/// A column's values, in the rows that are wanted. No data for a gap.
struct ColumnValues {
    int column = 0;
    /// Dates are in seconds since 1970, and clock times in seconds, until `countInUnit`.
    DataTable::Kind kind = DataTable::Kind::Number;
    std::vector<double> values;
};

/// Each function throws InputError, and adds all that it assumes or leaves out to the notes.
class ColumnReader {
public:
    ColumnReader(const DataTable& data, ColumnOptions options, Problems& notes);

    const DataTable& data() const { return m_data; }
    const ColumnOptions& options() const { return m_options; }
    /// The table's, for each value.
    const std::vector<std::size_t>& rows() const { return m_rows; }
    void note(const QString& sentence) const;

    ColumnValues read(int column, DataTable::Meaning meaning = DataTable::Meaning::Unknown);
    /// Numbers of a text column from 0, in the order of their `names`. Letter case makes no difference.
    ColumnValues readNames(int column, QStringList& names) const;
    /// Whether it has dates without times, be it as day numbers or as digits.
    bool holdsDays(int column) const;
    /// From now on, reading `days` adds `times` to them.
    void pairUp(int days, int times) { m_pairs[days] = times; }
    /// Throws TableError for a row with a gap, unless those are to be left out, and InputError where no row is left.
    void dropGaps(std::vector<ColumnValues>& columns);
    /// Dates, clock times, and numbers with a unit of time become numbers in the options' unit. Where the
    /// columns `shareUnit`, one that stays in another gets a note.
    void countInUnit(std::vector<ColumnValues>& columns, bool shareUnit = false);
    /// In the options' unit.
    double secondsInUnit();
    /// Says which options have made no difference.
    void noteIdleOptions() const;

private:
    ColumnValues wantedOf(int column, DataTable::Meaning meaning);
    void readDayNumbers(ColumnValues& column, bool areMoments);
    void readDigitsAsTimes(ColumnValues& column, bool areMoments);
    /// The column with the dates for a column of clock times, where there is one.
    std::optional<int> daysFor(int column) const;
    void joinDaysAndTimes(ColumnValues& column, bool areMoments);
    void convertHeadingUnit(ColumnValues& column, bool sharesUnit);

    const DataTable& m_data;
    ColumnOptions m_options;
    Problems& m_notes;
    std::vector<std::size_t> m_rows;
    std::map<int, int> m_pairs;
    bool m_hasUsedUnit = false, m_hasUsedOrigin = false, m_hasJoined = false, m_hasReadDayNumbers = false;
};

/// The process chain's own, or else the default.
QString timeUnitOf(const Project& project);
/// "2026-03-04 06:00"
QString momentText(double secondsSince1970);

} // namespace ridgeline
