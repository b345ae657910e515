#include "core/io/table/Columns.h"

#include "core/base/Text.h"
#include "core/io/table/TimeUnits.h"

#include <QDateTime>
#include <algorithm>
#include <cmath>
#include <set>

namespace ridgeline {
namespace {

using CellKind = DataTable::Kind;

/// As a spreadsheet's day numbers.
constexpr double year1970 = 25'569, year2000 = 36'526, year2050 = 54'789;

/// Without the gaps.
std::pair<double, double> extremesOf(const std::vector<double>& values) {
    std::pair extremes{HUGE_VAL, -HUGE_VAL};
    for (const double value : values)
        extremes = {std::fmin(extremes.first, value), std::fmax(extremes.second, value)};
    return extremes;
}

/// The seconds of `HHMMSS`, or without seconds of `HHMM`. No data where that is no time of day.
double secondsOfDigits(double digits, bool hasSeconds) {
    const double full = hasSeconds ? digits : 100 * digits;
    const double hours = std::floor(full / 1e4), minutes = std::floor(std::fmod(full, 1e4) / 100),
                 seconds = std::fmod(full, 100);
    return digits >= 0 && digits == std::round(digits) && hours < 24 && minutes < 60 && seconds < 60
               ? secondsInHour * hours + 60 * minutes + seconds
               : noData;
}

/// The midnight of `YYYYMMDD`; no data where that is no date.
double dayOfDigits(double digits) {
    const int number = digits > 19e6 && digits < 22e6 && digits == std::round(digits) ? static_cast<int>(digits) : 0;
    const QDate day(number / 10'000, number / 100 % 100, number % 100);
    return day.isValid() ? secondsInDay * static_cast<double>(QDate(1970, 1, 1).daysTo(day)) : noData;
}

/// Replaces each value by what `convert` gives, unless one of them gives no data.
template <class Convert> bool convertAll(std::vector<double>& values, Convert convert) {
    if (std::ranges::any_of(values, [&](double x) { return !std::isnan(x) && std::isnan(convert(x)); }))
        return false;
    for (double& value : values)
        value = std::isnan(value) ? value : convert(value);
    return true;
}

/// No data for one that can be read in two ways, as 03/04/2026.
double onlyReadingOf(const CellValue& value) {
    const double reading = std::fmax(value.first, value.second);
    return reading == std::fmin(value.first, value.second) ? reading : noData;
}

} // namespace

ColumnReader::ColumnReader(const DataTable& data, ColumnOptions options, Problems& notes)
    : m_data(data), m_options(std::move(options)), m_notes(notes), m_rows(firstIndices(data.rowCount())) {
    for (const auto& [heading, wanted] : m_options.where) {
        const int column = data.find(heading);
        const CellValue number = readCell(wanted);
        const QString name = tidyName(wanted);
        std::vector<double> settled;
        const auto isEqual = [&](const CellValue& value, std::size_t row) {
            if (std::isnan(onlyReadingOf(number)))
                return value.first == number.first && value.second == number.second;
            if (!std::isnan(onlyReadingOf(value)))
                return onlyReadingOf(value) == onlyReadingOf(number);
            if (settled.empty())
                settled = data.values(column, m_notes);
            return settled[row] == onlyReadingOf(number);
        };
        const auto isOther = [&](std::size_t row) {
            const QStringView text = data.text(row, column);
            const CellValue value = number.isValue() ? readCell(text) : CellValue();
            return name.compare(tidyName(text), Qt::CaseInsensitive) != 0 &&
                   !(number.isValue() && value.kind == number.kind && isEqual(value, row));
        };
        if (std::ranges::all_of(m_rows, isOther)) {
            QStringList names;
            readNames(column, names);
            throw InputError(data.source(), Tr::tr("No row has '%1' in the column '%2'. It has: %3.")
                                                .arg(wanted, data.heading(column), names.mid(0, 20).join(", ")));
        }
        std::erase_if(m_rows, isOther);
    }
    if (!m_options.where.empty())
        note(Tr::tr("Rows that were chosen: %1 of %2.").arg(m_rows.size()).arg(data.rowCount()));
}

void ColumnReader::note(const QString& sentence) const {
    if (const Problem problem{m_data.source(), sentence, true}; std::ranges::count(m_notes, problem) == 0)
        m_notes.push_back(problem);
}

ColumnValues ColumnReader::wantedOf(int column, DataTable::Meaning meaning) {
    Problems notes;
    ColumnValues wanted{column, m_data.kind(column), m_data.values(column, notes, meaning)};
    std::ranges::copy_if(notes, std::back_inserter(m_notes),
                         [&](const Problem& each) { return std::ranges::count(m_notes, each) == 0; });
    for (std::size_t i = 0; i < m_rows.size(); ++i)
        wanted.values[i] = wanted.values[m_rows[i]];
    wanted.values.resize(m_rows.size());
    return wanted;
}

ColumnValues ColumnReader::read(int column, DataTable::Meaning meaning) {
    const bool areMoments = meaning != DataTable::Meaning::Unknown;
    const bool isJoined = m_options.joinsDateAndTime && daysFor(column);
    ColumnValues values = wantedOf(column, isJoined && !areMoments ? DataTable::Meaning::Moments : meaning);
    if (values.kind == CellKind::Number)
        readDayNumbers(values, areMoments);
    if (values.kind == CellKind::Number)
        readDigitsAsTimes(values, areMoments);
    joinDaysAndTimes(values, areMoments);
    return values;
}

ColumnValues ColumnReader::readNames(int column, QStringList& names) const {
    // By the text as it is written, which is quick, and then by its tidy form.
    QHash<QStringView, double> numbers;
    std::map<QString, QString> tidy;
    for (const std::size_t row : m_rows)
        if (const QStringView text = m_data.text(row, column); !numbers.contains(text)) {
            numbers.insert(text, noData);
            if (readCell(text).kind != CellKind::Gap)
                tidy.try_emplace(tidyName(text).toCaseFolded(), tidyName(text));
        }
    QHash<QString, double> ranks;
    for (const auto& [key, name] : tidy) {
        ranks.insert(key, static_cast<double>(names.size()));
        names << name;
    }
    for (auto each = numbers.begin(); each != numbers.end(); ++each)
        *each = ranks.value(tidyName(each.key()).toCaseFolded(), noData);
    ColumnValues result{column, CellKind::Text};
    for (const std::size_t row : m_rows)
        result.values.push_back(numbers.value(m_data.text(row, column)));
    return result;
}

/// A spreadsheet that lost a date's format shows the days since 1899-12-30.
void ColumnReader::readDayNumbers(ColumnValues& column, bool areMoments) {
    const auto [low, high] = extremesOf(column.values);
    if (low < year2000 || high > year2050 || high - low > 3653 || high < low)
        return;
    if (!m_options.readsDayNumbers) {
        const QString doubt =
            Tr::tr("'%1' was read as plain numbers. If these are a spreadsheet's dates, read day numbers as dates.")
                .arg(m_data.heading(column.column));
        // Then nothing says what the numbers count.
        if (areMoments && m_options.isUnitChosen && timeUnitInHeading(m_data.heading(column.column)).isEmpty())
            throw TableError(m_data.source(),
                             Tr::tr("'%1' may hold a spreadsheet's dates. Read day numbers as dates, or give the unit "
                                    "of these numbers in their heading.")
                                 .arg(m_data.heading(column.column)),
                             TableError::Setting::DayNumbers);
        return note(doubt);
    }
    convertAll(column.values, [](double days) { return std::round((days - year1970) * secondsInDay * 1000) / 1000; });
    column.kind = CellKind::Date;
    m_hasReadDayNumbers = true;
}

/// Of other numbers, only 6 in 10 end in two digits below 60.
void ColumnReader::readDigitsAsTimes(ColumnValues& column, bool areMoments) {
    const QString heading = m_data.heading(column.column);
    const bool saysSo = heading.contains("hhmm", Qt::CaseInsensitive);
    if (!(areMoments || saysSo) || !timeUnitInHeading(heading).isEmpty())
        return;
    const auto [low, high] = extremesOf(column.values);
    std::set<double> endings;
    for (const double value : column.values)
        if (!std::isnan(value) && endings.size() < 60)
            endings.insert(std::fmod(value, 100));
    const bool hasSeconds = saysSo ? heading.contains("hhmmss", Qt::CaseInsensitive) : high >= 2400;
    const bool isTelling = saysSo || (high - low >= 100 && endings.size() >= (hasSeconds ? 6U : 10U));
    const bool hasUnit = m_options.isUnitChosen;
    QString sentence;
    if (isTelling && convertAll(column.values, [&](double x) { return secondsOfDigits(x, hasSeconds); })) {
        column.kind = CellKind::Clock;
        return note(Tr::tr("The digits of '%1' were read as %2.").arg(heading, hasSeconds ? "HHMMSS" : "HHMM"));
    }
    if (convertAll(column.values, [](double x) {
            return dayOfDigits(std::floor(x / 1e6)) + secondsOfDigits(std::fmod(x, 1e6), true);
        })) {
        sentence = Tr::tr("The digits of '%1' were read as %2.").arg(heading, "YYYYMMDDHHMMSS");
    } else if (const double scale = low > 1e11 ? 1000 : 1; hasUnit && low / scale > 9e8 && high / scale < 2.6e9) {
        convertAll(column.values, [scale](double x) { return x / scale; });
        sentence = Tr::tr("'%1' was read as Unix time, in UTC.").arg(heading);
    } else {
        return;
    }
    column.kind = CellKind::Date;
    note(sentence);
}

bool ColumnReader::holdsDays(int column) const {
    static const HeadingWords ofDays("date|datum|day|tag");
    if (m_data.kind(column) != CellKind::Number)
        return m_data.holdsDays(column);
    const double first = readCell(m_data.text(0, column)).first;
    return (m_options.readsDayNumbers && first >= year2000 && first <= year2050 && first == std::round(first)) ||
           (ofDays.areIn(m_data.heading(column)) && !std::isnan(dayOfDigits(first)));
}

std::optional<int> ColumnReader::daysFor(int column) const {
    if (HeadingWords::ofDurations().areIn(m_data.heading(column)) &&
        !HeadingWords::ofMoments().areIn(m_data.heading(column)))
        return std::nullopt;
    std::vector<int> days;
    for (int other = 0; other < m_data.columnCount(); ++other)
        if (other != column && holdsDays(other))
            days.push_back(other);
    if (days.size() == 1)
        return days[0];
    // The nearest before it, as in "Start date, Start time, End date, End time".
    const auto after = std::ranges::lower_bound(days, column);
    return after == days.begin() ? std::nullopt : std::optional(*(after - 1));
}

void ColumnReader::joinDaysAndTimes(ColumnValues& column, bool areMoments) {
    const bool isPaired = m_pairs.contains(column.column);
    const int next = isPaired ? m_pairs[column.column] : column.column + 1;
    const bool hasTimesNext = isPaired || (m_data.holdsDays(column.column) && next < m_data.columnCount() &&
                                           m_data.kind(next) == CellKind::Clock && daysFor(next) == column.column);
    const std::optional<int> other = hasTimesNext                     ? next
                                     : column.kind == CellKind::Clock ? daysFor(column.column)
                                                                      : std::nullopt;
    if (!other || !(areMoments || isPaired || (m_options.joinsDateAndTime && std::abs(*other - column.column) == 1)))
        return;
    if (isPaired && column.kind != CellKind::Date && !convertAll(column.values, dayOfDigits))
        throw InputError(m_data.source(),
                         Tr::tr("Not all cells of '%1' are dates.").arg(m_data.heading(column.column)));
    ColumnValues added = wantedOf(*other, DataTable::Meaning::Moments);
    if (added.kind == CellKind::Number)
        readDayNumbers(added, false);
    if (added.kind == CellKind::Number && !convertAll(added.values, dayOfDigits))
        throw InputError(m_data.source(), Tr::tr("Not all cells of '%1' are dates.").arg(m_data.heading(*other)));
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        // Where a date stands only in the first row of its day, leaving out the others would leave a wrong log.
        if (const std::vector<double>&days = hasTimesNext ? column.values : added.values,
            &times = hasTimesNext ? added.values : column.values;
            areMoments && std::isnan(days[i]) && !std::isnan(times[i]))
            throw InputError(m_data.place(m_rows[i], hasTimesNext ? column.column : *other),
                             Tr::tr("This row has a time but no date. Fill the dates in."));
        column.values[i] += added.values[i];
    }
    column.kind = CellKind::Date;
    m_hasJoined = true;
    if (!m_options.joinsDateAndTime)
        note(
            Tr::tr("'%1' and '%2' were read as one moment.")
                .arg(m_data.heading(std::min(*other, column.column)), m_data.heading(std::max(*other, column.column))));
}

void ColumnReader::dropGaps(std::vector<ColumnValues>& columns) {
    const std::size_t count = m_rows.size();
    std::size_t kept = 0;
    QString firstPlace;
    for (std::size_t i = 0; i < count; ++i) {
        const auto gap =
            std::ranges::find_if(columns, [i](const ColumnValues& each) { return std::isnan(each.values[i]); });
        if (gap == columns.end()) {
            for (ColumnValues& column : columns)
                column.values[kept] = column.values[i];
            m_rows[kept++] = m_rows[i];
        } else if (firstPlace.isEmpty()) {
            const QStringView text = m_data.text(m_rows[i], gap->column);
            firstPlace = m_data.place(m_rows[i], gap->column);
            if (!m_options.skipsGaps)
                throw TableError(firstPlace,
                                 readCell(text).isValue() || text.isEmpty()
                                     ? Tr::tr("The cell is empty. Fill it in, or leave out rows with gaps.")
                                     : Tr::tr("'%1' is no value. Fill it in, or leave out rows with gaps.").arg(text),
                                 TableError::Setting::Gaps);
        }
    }
    if (kept == 0)
        throw InputError(firstPlace, Tr::tr("Every row has a gap, so none is left."));
    m_rows.resize(kept);
    for (ColumnValues& column : columns)
        column.values.resize(kept);
    if (kept < count)
        m_notes.push_back(
            {firstPlace,
             Tr::tr("Rows with gaps were left out: %1 of %2. This is the first gap.").arg(count - kept).arg(count),
             true});
}

double ColumnReader::secondsInUnit() {
    m_hasUsedUnit = true;
    return requiredSecondsIn(m_options.timeUnit, m_data.source());
}

void ColumnReader::convertHeadingUnit(ColumnValues& column, bool sharesUnit) {
    const QString heading = m_data.heading(column.column), unit = timeUnitInHeading(heading);
    if (unit.isEmpty())
        return;
    const double seconds = secondsIn(unit).value();
    if (!m_options.isUnitChosen) {
        if (sharesUnit && secondsIn(m_options.timeUnit) != seconds)
            note(Tr::tr("'%1' stays in %2, and is not in %3. Choose the time unit to convert it.")
                     .arg(heading, unit, m_options.timeUnit));
    } else if (const double wanted = secondsInUnit(); wanted != seconds) {
        convertAll(column.values, [&](double x) { return x * seconds / wanted; });
        note(Tr::tr("'%1' was converted from %2 to %3.").arg(heading, unit, m_options.timeUnit));
    }
}

void ColumnReader::countInUnit(std::vector<ColumnValues>& columns, bool shareUnit) {
    double earliest = HUGE_VAL;
    for (const ColumnValues& column : columns) {
        if (column.kind == CellKind::Date)
            earliest = std::min(earliest, extremesOf(column.values).first);
    }
    const double origin = m_options.origin.value_or(std::floor(earliest / secondsInDay) * secondsInDay);
    for (ColumnValues& column : columns) {
        if (column.kind == CellKind::Number)
            convertHeadingUnit(column, shareUnit);
        if (column.kind != CellKind::Date && column.kind != CellKind::Clock)
            continue;
        const bool isDate = column.kind == CellKind::Date;
        const double unit = secondsInUnit();
        convertAll(column.values, [&](double x) { return (x - (isDate ? origin : 0)) / unit; });
        const QString heading = m_data.heading(column.column);
        m_hasUsedOrigin = m_hasUsedOrigin || isDate;
        note(isDate ? Tr::tr("'%1' is counted in %2 from %3.")
                          .arg(heading, m_options.timeUnit,
                               momentText(origin) + (m_data.hasZones(column.column) ? " UTC" : ""))
                    : Tr::tr("'%1' is counted in %2.").arg(heading, m_options.timeUnit));
    }
}

void ColumnReader::noteIdleOptions() const {
    if (m_options.isUnitChosen && !m_hasUsedUnit)
        note(Tr::tr("The numbers were taken as they are, since their headings name no unit of time. The chosen unit "
                    "changed nothing."));
    if (m_options.origin && !m_hasUsedOrigin)
        note(Tr::tr("The moment for time 0 changed nothing: no dates are counted from it."));
    if (m_options.joinsDateAndTime && !m_hasJoined)
        note(Tr::tr("Joining date and time changed nothing: no column of times lies beside one of dates."));
    if (m_options.readsDayNumbers && !m_hasReadDayNumbers)
        note(Tr::tr("Reading day numbers changed nothing: no column holds such numbers."));
}

QString timeUnitOf(const Project& project) {
    const QString& unit = project.model.chain.timeUnit;
    return project.model.kind == ModelKind::ProcessChain && !unit.isEmpty() ? unit : ColumnOptions().timeUnit;
}

QString momentText(double secondsSince1970) {
    return QDateTime::fromSecsSinceEpoch(std::llround(secondsSince1970), Qt::UTC).toString("yyyy-MM-dd HH:mm");
}

} // namespace ridgeline
