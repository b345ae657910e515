#include "core/io/table/DataTable.h"

#include "core/base/Lists.h"
#include "core/base/Text.h"
#include "core/io/Files.h"
#include "core/io/Zip.h"
#include "core/io/table/TimeUnits.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

/// Empty cells cost nothing in a file, but do once they are numbers.
constexpr std::size_t freeCells = 10'000'000;
constexpr std::size_t mostEmptyPerFilled = 20;

/// Durations with units have decimal marks as numbers do.
std::size_t evidenceIndex(CellValue::Kind kind) {
    return static_cast<std::size_t>(kind == CellValue::Kind::Clock ? CellValue::Kind::Number : kind);
}

bool looksBinary(const QString& text) {
    const QStringView head = QStringView(text).left(2000);
    const auto isControl = [](QChar c) { return c.unicode() > 0 && c.unicode() < ' ' && !c.isSpace(); };
    return std::ranges::count_if(head, isControl) > 4 + head.size() / 50 || head.startsWith(u"%PDF");
}

} // namespace

DataTable DataTable::fromBytes(const QByteArray& bytes, const QString& source, const ReadOptions& options) {
    if (isZip(bytes))
        return {readWorkbook(bytes, source, options.sheet), options};
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        throw InputError(source, Tr::tr("This is an old XLS workbook, or one with a password. Save the table as XLSX "
                                        "or CSV, without a password."));
    QString text = decodeText(bytes);
    if (looksBinary(text))
        throw InputError(source, Tr::tr("This is not a table. Ridgeline reads CSV, TSV, XLSX and ODS."));
    static const QRegularExpression markup(R"(\A\s*<(!doctype|html|table|head|body|meta|\?xml)\b)",
                                           QRegularExpression::CaseInsensitiveOption);
    if (markup.match(text.left(1000)).hasMatch())
        throw InputError(source, Tr::tr("This is a web page or XML, whatever its name says. Open it in a spreadsheet, "
                                        "and save it as XLSX or CSV."));
    return {splitText(std::move(text), source, options), options};
}

DataTable DataTable::fromText(const QString& text, const QString& source, const ReadOptions& options) {
    return {splitText(text, source, options), options};
}

DataTable::DataTable(CellGrid grid, ReadOptions options)
    : m_grid(std::move(grid)), m_options(std::move(options)), m_layout(findLayout(m_grid, m_options)) {
    m_layout.notes.insert(m_layout.notes.begin(), m_grid.notes.begin(), m_grid.notes.end());
    if (m_layout.body.empty())
        throw TableError(source(), Tr::tr("The table has headings but no rows of data."),
                         TableError::Setting::HeaderLine);
    survey();
    nameColumns();
    if (rowCount() * m_columns.size() > freeCells + mostEmptyPerFilled * m_grid.cells.size())
        throw InputError(source(),
                         Tr::tr("The table is very large and nearly empty. Remove the columns that you do not need."));
}

void DataTable::survey() {
    for (std::size_t row = 0; row < rowCount(); ++row)
        for (const CellGrid::Cell& cell : m_grid.cellsOf(m_layout.body[row])) {
            if (cell.column >= m_columns.size())
                m_columns.resize(cell.column + 1U);
            Column& column = m_columns[cell.column];
            const CellValue value = readCell(m_grid.text(cell), cell.isTyped);
            Evidence& evidence = column.evidence[static_cast<std::size_t>(value.kind)];
            ++evidence.count;
            if (value.kind == Kind::Date) {
                column.hasTimeOfDay =
                    column.hasTimeOfDay || std::fmod(std::fmax(value.first, value.second), secondsInDay) != 0;
                column.hasZones = column.hasZones || value.sign == 'Z';
            }
            if (!value.isValue() || cell.isTyped)
                continue;
            if (value.first == value.second) {
                const double size = value.kind == Kind::Number ? std::abs(value.first) : 0;
                column.hasHundreds = column.hasHundreds || (size >= 100 && size < 1000);
                column.hasPlainThousands = column.hasPlainThousands || size >= 1000;
                continue;
            }
            Witness& witness = std::isnan(value.second)  ? evidence.onlyFirst
                               : std::isnan(value.first) ? evidence.onlySecond
                                                         : evidence.either;
            witness = witness.value_or(row);
        }
    for (Column& column : m_columns) {
        // Text has to outnumber the values: else it is a fault among them.
        for (std::size_t most = 1; const Kind kind : {Kind::Text, Kind::Clock, Kind::Date, Kind::Number})
            if (column.of(kind).count >= most) {
                most = column.of(kind).count;
                column.kind = kind;
            }
        Evidence& all = m_evidence[evidenceIndex(column.kind)];
        all.onlyFirst = all.onlyFirst ? all.onlyFirst : column.of(column.kind).onlyFirst;
        all.onlySecond = all.onlySecond ? all.onlySecond : column.of(column.kind).onlySecond;
    }
}

void DataTable::nameColumns() {
    const int shift = m_layout.hasRowNames ? 1 : 0;
    if (m_layout.header)
        m_columns.resize(std::max<std::size_t>(m_columns.size(), m_grid.cellsOf(*m_layout.header).back().column + 1U));
    const auto textIn = [&](const std::optional<CellGrid::Row>& row, std::size_t index) {
        const int column = static_cast<int>(index) - shift;
        return row && column >= 0 ? tidyName(m_grid.text(m_grid.at(*row, column))) : QString();
    };
    QHash<QString, int> uses;
    for (std::size_t i = 0; i < m_columns.size(); ++i)
        ++uses[textIn(m_layout.header, i)];
    QString upper;
    for (std::size_t i = 0; i < m_columns.size(); ++i) {
        Column& column = m_columns[i];
        column.index = static_cast<int>(i);
        const QString lower = textIn(m_layout.header, i), above = textIn(m_layout.upperHeader, i);
        // A merged cell has its text in its first column.
        upper = above.isEmpty() && !lower.isEmpty() ? upper : above;
        const QString both = (upper + u' ' + lower).trimmed();
        column.heading = uses[lower] > 1 || lower.isEmpty() ? both : lower;
        const QString unit = textIn(m_layout.units, i);
        column.otherNames = {upper, both, nameFromHeading(both), nameFromHeading(upper), unit};
        if (!column.heading.isEmpty() && !unit.isEmpty() && unit != u"-")
            column.heading += unit.startsWith(u'(') || unit.startsWith(u'[') ? " " + unit : " (" + unit + ")";
    }
    nameTheRest();
    std::erase_if(m_columns, [](const Column& column) { return column.heading.isEmpty(); });
}

/// By their letters, which take no heading's name away.
void DataTable::nameTheRest() {
    QSet<QString> taken;
    for (const Column& column : m_columns)
        taken << nameFromHeading(column.heading).toUpper();
    if (m_layout.header && m_columns.size() > 1 && m_columns[0].kind != Kind::Gap &&
        (m_columns[0].heading.isEmpty() || m_columns[0].heading == u"Unnamed: 0")) {
        const double first = readCell(text(0, 0)).first;
        bool countsRows = first == 0 || first == 1;
        for (std::size_t row = 1; row < rowCount() && countsRows; ++row)
            countsRows = readCell(text(row, 0)).first == first + static_cast<double>(row);
        m_hasIndex = countsRows || m_layout.hasRowNames || (cell(0, 0).isQuoted && first == std::round(first));
    }
    for (Column& column : m_columns)
        if (const QString letters = columnLetters(column.index); column.heading.isEmpty() && column.kind != Kind::Gap)
            column.heading = taken.contains(letters) ? "Column " + letters : letters;
}

QStringList DataTable::headings() const {
    return textsOf(m_columns, &Column::heading);
}

int DataTable::find(const QString& name) const {
    using Spelling = QString (*)(const QString&);
    const std::array<Spelling, 3> spellings{[](const QString& text) { return text; },
                                            [](const QString& text) { return text.toUpper(); },
                                            [](const QString& text) { return nameFromHeading(text).toUpper(); }};
    for (const Spelling spell : spellings) {
        // "Time (h)" is not the column "Time (min)".
        if (spell == spellings.back() && (name.contains(u'(') || name.contains(u'[')))
            break;
        const QString wanted = spell(tidyName(name));
        const auto isWanted = [&](const Column& column) { return spell(column.heading) == wanted; };
        const auto count = std::ranges::count_if(m_columns, isWanted);
        if (count > 1)
            throw InputError(source(), Tr::tr("Several columns are called '%1'. Give each its own heading.").arg(name));
        if (count == 1)
            return static_cast<int>(std::ranges::find_if(m_columns, isWanted) - m_columns.begin());
    }
    const auto isAlsoCalled = [&](const Column& column) {
        return column.otherNames.contains(tidyName(name), Qt::CaseInsensitive);
    };
    if (std::ranges::count_if(m_columns, isAlsoCalled) == 1)
        return static_cast<int>(std::ranges::find_if(m_columns, isAlsoCalled) - m_columns.begin());
    throw InputError(
        source(), Tr::tr("There is no column '%1'. The columns are: %2.").arg(name, headings().mid(0, 40).join(", ")) +
                      suggestion(name, headings()));
}

QString DataTable::place(std::size_t row, int column) const {
    if (!m_grid.sheet.isEmpty())
        return Tr::tr("%1, cell %2, column '%3'")
            .arg(source(), columnLetters(m_columns[column].index) + QString::number(line(row)), heading(column));
    return Tr::tr("%1, line %2, column '%3'").arg(source(), QString::number(line(row)), heading(column));
}

/// For a column in which every mark could be a decimal one or part thousands, in a table that does not tell.
bool DataTable::usesDecimalComma(int column, Problems& notes) const {
    const Column& facts = m_columns[column];
    const std::size_t row = *facts.of(facts.kind).either;
    const CellValue value = readCell(text(row, column));
    const bool isComma = std::abs(value.first) > std::abs(value.second);
    if (!isComma && m_grid.separator == u',')
        return false;
    if (facts.hasPlainThousands || (!isComma && m_grid.separator != u';' && !facts.hasHundreds)) {
        notes.push_back({place(row, column),
                         Tr::tr("The mark in '%1' was read as a decimal mark. If it parts thousands, choose the "
                                "decimal mark.")
                             .arg(text(row, column)),
                         true});
        return isComma;
    }
    throw TableError(
        place(row, column),
        Tr::tr("'%1' can mean %2 with a decimal point, or %3 with a decimal comma. Choose the decimal mark.")
            .arg(text(row, column), exactNumber(value.first), exactNumber(value.second)),
        TableError::Setting::DecimalMark);
}

bool DataTable::usesSecondReading(int column, Problems& notes) const {
    const bool isDate = kind(column) == Kind::Date;
    if (isDate && m_options.dateOrder != DateOrder::Detect)
        return m_options.dateOrder == DateOrder::MonthFirst;
    if (!isDate && m_options.decimalMark != DecimalMark::Detect)
        return m_options.decimalMark == DecimalMark::Comma;

    const Evidence& own = m_columns[column].of(kind(column));
    if (own.onlyFirst && own.onlySecond) {
        const auto [earlier, later] = std::minmax(*own.onlyFirst, *own.onlySecond);
        const QString sentence = isDate ? Tr::tr("'%1' has day and month in another order than '%2' in line %3.")
                                        : Tr::tr("'%1' has another decimal mark than '%2' in line %3.");
        throw InputError(place(later, column),
                         sentence.arg(text(later, column), text(earlier, column), QString::number(line(earlier))));
    }
    if (own.onlyFirst || own.onlySecond || !own.either)
        return own.onlySecond.has_value();
    if (const Evidence& all = m_evidence[evidenceIndex(kind(column))];
        all.onlyFirst.has_value() != all.onlySecond.has_value())
        return all.onlySecond.has_value();
    if (!isDate)
        return usesDecimalComma(column, notes);
    throw TableError(place(*own.either, column),
                     Tr::tr("In '%1' the day or the month may come first. Choose the order of dates.")
                         .arg(text(*own.either, column)),
                     TableError::Setting::DateOrder);
}

double DataTable::unitOfShortTimes(int column, std::size_t firstShort, Meaning meaning, Problems& notes) const {
    if (m_options.shortTimes != ShortTimes::Detect)
        return m_options.shortTimes == ShortTimes::HoursMinutes ? 60 : 1;
    const auto says = [&](const char* pattern) {
        return heading(column).contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
    };
    const bool saysHours = says(R"(\b(h+|std):m)"), saysMinutes = says(R"(\b(m+|min):s)");
    bool hasTimeOfDay = false, hasStopwatch = false, fitsADay = true, rises = rowCount() > 1;
    double last = 0;
    for (std::size_t row = 0; row < rowCount(); ++row)
        if (const CellValue value = readCell(text(row, column)); value.kind == Kind::Clock) {
            hasTimeOfDay = hasTimeOfDay || value.form == CellValue::Form::TimeOfDay;
            hasStopwatch = hasStopwatch || value.form == CellValue::Form::Duration;
            fitsADay = fitsADay && value.first <= secondsInDay;
            rises = rises && value.first >= std::exchange(last, value.first);
        }
    const bool isCalledDuration = HeadingWords::ofDurations().areIn(heading(column));
    const bool isCalledMoment = HeadingWords::ofMoments().areIn(heading(column));
    const bool isBesideDays = column > 0 && holdsDays(column - 1) && says("^(time|zeit)$");
    const bool isTimeOfDay =
        hasTimeOfDay ||
        (fitsADay && !hasStopwatch &&
         (meaning != Meaning::Unknown || (!isCalledDuration && (isCalledMoment || isBesideDays || rises))));
    const bool isHours = saysHours != saysMinutes
                             ? saysHours
                             : isTimeOfDay || secondsIn(timeUnitInHeading(heading(column))) == secondsInHour;
    if (!isHours && saysHours == saysMinutes)
        throw TableError(
            place(firstShort, column),
            Tr::tr("'%1' can be hours and minutes, or minutes and seconds. Choose how short times are read.")
                .arg(text(firstShort, column)),
            TableError::Setting::ShortTimes);
    notes.push_back(
        {place(firstShort, column),
         (isHours ? Tr::tr("'%1' was read as hours and minutes.") : Tr::tr("'%1' was read as minutes and seconds."))
             .arg(text(firstShort, column)),
         true});
    return isHours ? 60 : 1;
}

void DataTable::refuse(std::size_t row, int column, const CellValue& value) const {
    QString sentence = Tr::tr("'%1' is not a number.");
    if (value.isValue() && value.kind == kind(column))
        sentence = value.kind == Kind::Date ? Tr::tr("'%1' is not a date in the chosen order of day and month.")
                                            : Tr::tr("'%1' is not a number with the chosen decimal mark.");
    else if (kind(column) == Kind::Date)
        sentence = Tr::tr("'%1' is not a date, as the column's other cells are.");
    else if (kind(column) == Kind::Clock)
        sentence = Tr::tr("'%1' is not a time, as the column's other cells are.");
    throw InputError(place(row, column), sentence.arg(text(row, column).left(60)));
}

std::vector<double> DataTable::values(int column, Problems& notes, Meaning meaning) const {
    const bool usesSecond = usesSecondReading(column, notes);
    std::vector<double> result(rowCount(), noData);
    Witness signWitness;
    double shortUnit = 0;
    char16_t sign = 0;
    for (std::size_t row = 0; row < rowCount(); ++row) {
        const CellGrid::Cell found = cell(row, column);
        const CellValue value = readCell(m_grid.text(found), found.isTyped);
        if (value.kind == Kind::Gap || (kind(column) == Kind::Text && value.isValue()))
            continue;
        result[row] = usesSecond ? value.second : value.first;
        if (value.kind != kind(column) || std::isnan(result[row]))
            refuse(row, column, value);
        if (value.form == CellValue::Form::Short) {
            shortUnit = shortUnit > 0 ? shortUnit : unitOfShortTimes(column, row, meaning, notes);
            result[row] /= 60 / shortUnit;
        }
        result[row] += meaning == Meaning::ClockReadings ? value.zone : 0;
        if (result[row] == 0)
            continue;
        if (!signWitness) {
            signWitness = row;
            sign = value.sign;
        } else if (value.sign != sign) {
            throw InputError(place(row, column), Tr::tr("'%1' has another unit or time zone than '%2' in line %3.")
                                                     .arg(text(row, column), text(*signWitness, column),
                                                          QString::number(line(*signWitness))));
        }
    }
    if (sign == '%')
        notes.push_back({place(*signWitness, column), Tr::tr("Percentages were read as fractions: 50% is 0.5."), true});
    return result;
}

} // namespace ridgeline
