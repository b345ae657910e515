#include "core/io/table/Import.h"

#include "core/base/Text.h"

#include <QDateTime>
#include <QSet>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace ridgeline {
namespace {

using CellKind = DataTable::Kind;
constexpr double secondsInDay = 86400;

const Factor* factorCalled(const QString& heading, const std::vector<Factor>& factors) {
    const QString name = nameFromHeading(heading);
    if (const Factor* exact = findNamed(factors, name))
        return exact;
    const auto found = std::ranges::find_if(
        factors, [&](const Factor& factor) { return factor.name.compare(name, Qt::CaseInsensitive) == 0; });
    return found == factors.end() ? nullptr : &*found;
}

bool holdsChoices(const DataTable& data, int column, const std::vector<Factor>& factors) {
    const Factor* factor = factorCalled(data.heading(column), factors);
    return factor && factor->type == FactorType::Categorical && data.kind(column) == CellKind::Text;
}

std::vector<double> choiceIndices(const DataTable& data, int column, const Factor& factor) {
    std::vector<double> indices(data.rowCount(), noData);
    for (std::size_t row = 0; row < indices.size(); ++row) {
        const QString text = data.text(row, column).left(200).toString().normalized(QString::NormalizationForm_C);
        qsizetype index = factor.values.indexOf(text);
        for (qsizetype i = 0; index < 0 && i < factor.values.size(); ++i)
            if (factor.values[i].compare(text, Qt::CaseInsensitive) == 0)
                index = i;
        if (index >= 0)
            indices[row] = static_cast<double>(index);
        else if (readCell(text).kind != CellKind::Gap)
            throw InputError(data.place(row, column),
                             Tr::tr("'%1' is not one of: %2.").arg(text, factor.values.join(", ")));
    }
    return indices;
}

/// A spreadsheet that lost a date's format shows the days since 1899-12-30. Gives what the column holds after this.
CellKind convertDayNumbers(const DataTable& data, int column, bool converts, std::vector<double>& values,
                           Problems& notes) {
    constexpr double year2000 = 36'526;
    constexpr double year2050 = 54'789;
    constexpr double year1970 = 25'569;
    const auto [low, high] = std::ranges::minmax(values);
    if (data.kind(column) != CellKind::Number || low < year2000 || high > year2050 || high - low > 3653)
        return data.kind(column);
    if (!converts) {
        notes.push_back(
            {data.source(),
             Tr::tr("'%1' was read as plain numbers. If these are a spreadsheet's dates, read day numbers as dates.")
                 .arg(data.heading(column)),
             true});
        return CellKind::Number;
    }
    for (double& value : values)
        value = std::round((value - year1970) * secondsInDay * 1000) / 1000;
    return CellKind::Date;
}

void joinDatesAndTimes(const DataTable& data, bool joins, std::vector<int>& columns, std::vector<CellKind>& kinds,
                       std::vector<std::vector<double>>& values, Problems& notes) {
    for (std::size_t i = 0; i + 1 < columns.size(); ++i) {
        if (kinds[i] != CellKind::Date || kinds[i + 1] != CellKind::Clock ||
            !std::ranges::all_of(values[i], [](double date) { return std::fmod(date, secondsInDay) == 0; }))
            continue;
        if (!joins) {
            notes.push_back({data.source(),
                             Tr::tr("'%1' and '%2' were kept apart. If they are one moment, join date and time.")
                                 .arg(data.heading(columns[i]), data.heading(columns[i + 1])),
                             true});
            continue;
        }
        std::ranges::transform(values[i], values[i + 1], values[i].begin(), std::plus());
        values.erase(values.begin() + static_cast<std::ptrdiff_t>(i) + 1);
        kinds.erase(kinds.begin() + static_cast<std::ptrdiff_t>(i) + 1);
        columns.erase(columns.begin() + static_cast<std::ptrdiff_t>(i) + 1);
    }
}

void convertToModelTime(const DataTable& data, const ImportOptions& options, const std::vector<int>& columns,
                        const std::vector<CellKind>& kinds, std::vector<std::vector<double>>& values, Problems& notes) {
    double earliest = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < columns.size(); ++i)
        if (kinds[i] == CellKind::Date)
            earliest = std::min(earliest, std::ranges::min(values[i]));
    const double origin = options.origin.value_or(std::floor(earliest / secondsInDay) * secondsInDay);

    for (std::size_t i = 0; i < columns.size(); ++i) {
        const CellKind kind = kinds[i];
        if (kind != CellKind::Date && kind != CellKind::Clock)
            continue;
        const std::optional<double> unit = secondsIn(options.timeUnit);
        if (!unit)
            throw InputError(data.source(), Tr::tr("Dates and times cannot be counted in '%1'. Choose s, min, h, d or "
                                                   "week as the time unit.")
                                                .arg(options.timeUnit));
        for (double& value : values[i])
            value = (value - (kind == CellKind::Date ? origin : 0)) / *unit;
        QString note = Tr::tr("'%1' is counted in %2.").arg(data.heading(columns[i]), options.timeUnit);
        if (kind == CellKind::Date)
            note = Tr::tr("'%1' is counted in %2 from %3.")
                       .arg(data.heading(columns[i]), options.timeUnit,
                            QDateTime::fromSecsSinceEpoch(std::llround(origin), Qt::UTC).toString("yyyy-MM-dd HH:mm"));
        notes.push_back({data.source(), note, true});
    }
}

QString unusedName(const QString& name, const QSet<QString>& taken, int firstNumber) {
    QString result = name;
    for (int number = firstNumber; taken.contains(result); ++number)
        result = name + u'_' + QString::number(number);
    return result;
}

} // namespace

std::optional<double> secondsIn(const QString& timeUnit) {
    const std::array<std::pair<const char*, double>, 5> units{{{"s sec secs second seconds sek sekunde sekunden", 1},
                                                               {"min mins minute minutes minuten", 60},
                                                               {"h hr hrs hour hours std stunde stunden", 3600},
                                                               {"d day days tag tage", secondsInDay},
                                                               {"week weeks wk woche wochen", 7 * secondsInDay}}};
    for (const auto& [names, seconds] : units)
        if (QString(names).split(u' ').contains(timeUnit.trimmed(), Qt::CaseInsensitive))
            return seconds;
    return {};
}

QString timeUnitOf(const Project& project) {
    const QString& unit = project.model.chain.timeUnit;
    return project.model.kind == ModelKind::ProcessChain && !unit.isEmpty() ? unit : ImportOptions().timeUnit;
}

std::vector<int> importableColumns(const DataTable& data, const std::vector<Factor>& factors) {
    std::vector<int> columns;
    for (int column = 0; column < data.columnCount(); ++column)
        if (CellValue{data.kind(column)}.isValue() || holdsChoices(data, column, factors))
            columns.push_back(column);
    return columns;
}

void dropGaps(const DataTable& data, const std::vector<int>& columns, std::vector<std::vector<double>>& values,
              bool skipsGaps, Problems& notes) {
    std::size_t kept = 0;
    QString firstPlace;
    for (std::size_t row = 0; row < data.rowCount(); ++row) {
        const auto gap = std::ranges::find_if(values, [row](const auto& column) { return std::isnan(column[row]); });
        if (gap == values.end()) {
            for (std::vector<double>& column : values)
                column[kept] = column[row];
            ++kept;
        } else if (firstPlace.isEmpty()) {
            const int column = columns[gap - values.begin()];
            const QStringView text = data.text(row, column);
            firstPlace = data.place(row, column);
            if (!skipsGaps)
                throw TableError(firstPlace,
                                 text.isEmpty()
                                     ? Tr::tr("The cell is empty. Fill it in, or leave out rows with gaps.")
                                     : Tr::tr("'%1' is no value. Fill it in, or leave out rows with gaps.").arg(text),
                                 TableError::Setting::Gaps);
        }
    }
    if (kept == 0)
        throw InputError(firstPlace, Tr::tr("Every row has a gap, so none is left."));
    for (std::vector<double>& column : values)
        column.resize(kept);
    if (kept < data.rowCount())
        notes.push_back({firstPlace,
                         Tr::tr("Rows with gaps were left out: %1 of %2. This is the first gap.")
                             .arg(data.rowCount() - kept)
                             .arg(data.rowCount()),
                         true});
}

Table importTable(const DataTable& data, const ImportOptions& options, const std::vector<Factor>& factors,
                  Problems& notes) {
    std::vector<int> columns = options.columns;
    if (columns.empty()) {
        columns = importableColumns(data, factors);
        if (columns.empty())
            throw TableError(data.source(),
                             Tr::tr("No column holds numbers, dates or times. The columns are: %1.")
                                 .arg(data.headings().mid(0, 40).join(", ")),
                             TableError::Setting::Separator);
        QStringList others;
        for (int column = 0; column < data.columnCount(); ++column)
            if (!std::ranges::binary_search(columns, column))
                others << data.heading(column);
        if (!others.isEmpty())
            notes.push_back({data.source(),
                             Tr::tr("Columns of text, and empty ones, were left out: %1.").arg(others.join(", ")),
                             true});
    }
    std::vector<std::vector<double>> values;
    values.reserve(columns.size());
    for (const int column : columns)
        values.push_back(holdsChoices(data, column, factors)
                             ? choiceIndices(data, column, *factorCalled(data.heading(column), factors))
                             : data.values(column, notes));
    dropGaps(data, columns, values, options.skipsGaps, notes);
    std::vector<CellKind> kinds(columns.size());
    for (std::size_t i = 0; i < columns.size(); ++i)
        kinds[i] = convertDayNumbers(data, columns[i], options.readsDayNumbers, values[i], notes);
    joinDatesAndTimes(data, options.joinsDateAndTime, columns, kinds, values, notes);
    convertToModelTime(data, options, columns, kinds, values, notes);

    Table table;
    QSet<QString> taken;
    for (const int column : columns) {
        const Factor* factor = factorCalled(data.heading(column), factors);
        table.columns << unusedName(factor ? factor->name : nameFromHeading(data.heading(column)), taken, column + 1);
        taken.insert(table.columns.back());
    }
    std::vector<std::size_t> order(values.front().size());
    std::iota(order.begin(), order.end(), 0);
    if (options.sortsRows)
        std::ranges::stable_sort(order, {}, [&](std::size_t row) { return values.front()[row]; });
    table.rows.width = std::ssize(values);
    table.rows.values.reserve(std::ssize(order) * table.rows.width);
    for (const std::size_t row : order)
        for (const std::vector<double>& column : values)
            table.rows.values.append(column[row]);
    return table;
}

QString freeTableName(const Project& project, const QString& wanted) {
    QSet<QString> taken;
    for (const Table& table : project.tables)
        taken.insert(table.name);
    return unusedName(nameFromHeading(wanted), taken, 2);
}

} // namespace ridgeline
