#include "core/io/table/DataTable.h"

#include "core/base/Text.h"
#include "core/expr/Syntax.h"
#include "core/io/Files.h"
#include "core/io/Zip.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

/// Empty cells cost nothing in a file, but do once they are numbers.
constexpr std::size_t freeCells = 10'000'000;
constexpr std::size_t mostEmptyPerFilled = 20;

QString tidyHeading(QStringView text) {
    return text.left(200).toString().normalized(QString::NormalizationForm_C).simplified();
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
        throw InputError(source, Tr::tr("This is not a table. Ridgeline reads CSV, TSV and XLSX."));
    return {splitText(std::move(text), source, options), options};
}

DataTable DataTable::fromText(const QString& text, const QString& source, const ReadOptions& options) {
    return {splitText(text, source, options), options};
}

DataTable::DataTable(CellGrid grid, ReadOptions options)
    : m_grid(std::move(grid)), m_options(std::move(options)), m_layout(findLayout(m_grid, m_options.headerLine)) {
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
            if (!value.isValue() || cell.isTyped)
                continue;
            if (value.first == value.second) {
                const double size = std::abs(value.first);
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
        Evidence& all = m_evidence[static_cast<std::size_t>(column.kind)];
        all.onlyFirst = all.onlyFirst ? all.onlyFirst : column.of(column.kind).onlyFirst;
        all.onlySecond = all.onlySecond ? all.onlySecond : column.of(column.kind).onlySecond;
    }
}

void DataTable::nameColumns() {
    if (m_layout.header)
        m_columns.resize(std::max<std::size_t>(m_columns.size(), m_grid.cellsOf(*m_layout.header).back().column + 1U));
    for (int index = 0; Column & column : m_columns) {
        column.index = index++;
        const auto textIn = [&](const std::optional<CellGrid::Row>& row) {
            return row ? tidyHeading(m_grid.text(m_grid.at(*row, column.index))) : QString();
        };
        column.heading = textIn(m_layout.header);
        if (column.heading.isEmpty() && column.kind != Kind::Gap)
            column.heading = columnLetters(column.index);
        const QString unit = textIn(m_layout.units);
        if (!column.heading.isEmpty() && !unit.isEmpty() && unit != u"-")
            column.heading += unit.startsWith(u'(') || unit.startsWith(u'[') ? " " + unit : " (" + unit + ")";
    }
    std::erase_if(m_columns, [](const Column& column) { return column.heading.isEmpty(); });
}

QStringList DataTable::headings() const {
    QStringList all;
    for (const Column& column : m_columns)
        all << column.heading;
    return all;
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
        const QString wanted = spell(tidyHeading(name));
        const auto isWanted = [&](const Column& column) { return spell(column.heading) == wanted; };
        const auto count = std::ranges::count_if(m_columns, isWanted);
        if (count > 1)
            throw InputError(source(), Tr::tr("Several columns are called '%1'. Give each its own heading.").arg(name));
        if (count == 1)
            return static_cast<int>(std::ranges::find_if(m_columns, isWanted) - m_columns.begin());
    }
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
    const std::size_t row = *facts.of(Kind::Number).either;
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
    if (const Evidence& all = m_evidence[static_cast<std::size_t>(kind(column))];
        all.onlyFirst.has_value() != all.onlySecond.has_value())
        return all.onlySecond.has_value();
    if (!isDate)
        return usesDecimalComma(column, notes);
    throw TableError(place(*own.either, column),
                     Tr::tr("In '%1' the day or the month may come first. Choose the order of dates.")
                         .arg(text(*own.either, column)),
                     TableError::Setting::DateOrder);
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

std::vector<double> DataTable::values(int column, Problems& notes) const {
    const bool usesSecond = usesSecondReading(column, notes);
    std::vector<double> result(rowCount(), noData);
    Witness signWitness;
    Witness shortClock;
    char16_t sign = 0;
    for (std::size_t row = 0; row < rowCount(); ++row) {
        const CellGrid::Cell found = cell(row, column);
        const CellValue value = readCell(m_grid.text(found), found.isTyped);
        if (value.kind == Kind::Gap || (kind(column) == Kind::Text && value.isValue()))
            continue;
        result[row] = usesSecond ? value.second : value.first;
        if (value.kind != kind(column) || std::isnan(result[row]))
            refuse(row, column, value);
        if (value.isShort && !shortClock)
            shortClock = row;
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
    if (shortClock)
        notes.push_back({place(*shortClock, column),
                         Tr::tr("'%1' was read as hours and minutes.").arg(text(*shortClock, column)), true});
    return result;
}

QString nameFromHeading(const QString& heading) {
    static const QRegularExpression unit(R"((?<=\S)\s*[(\[][^(\[]*[)\]]$)");
    static const QRegularExpression other(R"([^\p{L}\p{Nd}_]+)");
    QString name = QString(heading).remove(unit).replace(other, " ").trimmed().replace(u' ', u'_');
    return isValidName(name) ? name : "_" + name;
}

} // namespace ridgeline
