#include "core/io/table/Import.h"

#include "core/base/Text.h"
#include "core/model/Vocabulary.h"

#include <QSet>
#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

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
    return factor && factor->type == FactorType::Categorical && data.kind(column) == DataTable::Kind::Text;
}

ColumnValues choiceIndices(const ColumnReader& reader, int column, const Factor& factor) {
    QStringList names;
    ColumnValues choices = reader.readNames(column, names);
    for (std::size_t i = 0; i < choices.values.size(); ++i) {
        if (std::isnan(choices.values[i]))
            continue;
        const QString& name = names[static_cast<qsizetype>(choices.values[i])];
        qsizetype index = factor.values.indexOf(reader.data().text(reader.rows()[i], column));
        for (qsizetype k = 0; index < 0 && k < factor.values.size(); ++k)
            if (factor.values[k].compare(name, Qt::CaseInsensitive) == 0)
                index = k;
        if (index < 0)
            throw InputError(reader.data().place(reader.rows()[i], column),
                             Tr::tr("'%1' is not one of: %2.").arg(name, factor.values.join(", ")));
        choices.values[i] = static_cast<double>(index);
    }
    return choices;
}

/// Those that the user gets where they choose none.
std::vector<int> allImportable(const ColumnReader& reader, const std::vector<Factor>& factors) {
    const DataTable& data = reader.data();
    std::vector<int> columns = importableColumns(data, factors);
    if (columns.empty())
        throw TableError(data.source(),
                         Tr::tr("No column holds numbers, dates or times. The columns are: %1.")
                             .arg(data.headings().mid(0, 40).join(", ")),
                         TableError::Setting::Separator);
    QStringList others;
    for (int column = 0; column < data.columnCount(); ++column)
        if (data.isIndex(column))
            reader.note(
                Tr::tr("The column '%1' only numbers or names the rows, and was left out.").arg(data.heading(column)));
        else if (!std::ranges::binary_search(columns, column))
            others << data.heading(column);
    const bool hasWords =
        std::ranges::any_of(firstIndices<int>(static_cast<std::size_t>(data.columnCount())), [&](int column) {
            return others.contains(data.heading(column)) && holdsWords(data, column);
        });
    if (!others.isEmpty())
        reader.note(
            Tr::tr("Columns of text, and empty ones, were left out: %1.").arg(others.join(", ")) +
            (hasWords ? ' ' + Tr::tr("A column of names, such as stations, is kept where you choose it.") : QString()));
    return columns;
}

/// A column of dates takes in the times after it, where they are to be joined.
void leaveOutJoinedTimes(ColumnReader& reader, std::vector<int>& columns) {
    const DataTable& data = reader.data();
    for (std::size_t i = 0; i + 1 < columns.size(); ++i) {
        if (data.kind(columns[i + 1]) != DataTable::Kind::Clock || !reader.holdsDays(columns[i]))
            continue;
        if (reader.options().joinsDateAndTime) {
            reader.pairUp(columns[i], columns[i + 1]);
            columns.erase(columns.begin() + static_cast<std::ptrdiff_t>(i) + 1);
        } else
            reader.note(Tr::tr("'%1' and '%2' were kept apart. If they are one moment, join date and time.")
                            .arg(data.heading(columns[i]), data.heading(columns[i + 1])));
    }
}

QString unusedName(const QString& name, const QSet<QString>& taken, int firstNumber) {
    QString result = name;
    for (int number = firstNumber; taken.contains(result); ++number)
        result = name + u'_' + QString::number(number);
    return result;
}

} // namespace

bool holdsWords(const DataTable& data, int column) {
    bool hasWord = false;
    for (std::size_t row = 0; data.kind(column) == DataTable::Kind::Text && row < data.rowCount(); ++row) {
        const QString text = data.text(row, column).trimmed().toString();
        if (!text.isEmpty() && !isCellWord(text))
            return false;
        hasWord = hasWord || !text.isEmpty();
    }
    return hasWord;
}

std::vector<int> importableColumns(const DataTable& data, const std::vector<Factor>& factors) {
    std::vector<int> columns;
    for (int column = 0; column < data.columnCount(); ++column)
        if (!data.isIndex(column) && (CellValue{data.kind(column)}.isValue() || holdsChoices(data, column, factors)))
            columns.push_back(column);
    return columns;
}

Table importTable(const DataTable& data, const ImportOptions& options, const std::vector<Factor>& factors,
                  Problems& notes) {
    ColumnReader reader(data, options.meaning, notes);
    std::vector<int> columns = options.columns.empty() ? allImportable(reader, factors) : options.columns;
    leaveOutJoinedTimes(reader, columns);
    std::vector<ColumnValues> values;
    values.reserve(columns.size());
    // A column of words has their indices in here.
    std::vector<QStringList> words(columns.size());
    for (const int column : columns)
        values.push_back(holdsChoices(data, column, factors)
                             ? choiceIndices(reader, column, *factorCalled(data.heading(column), factors))
                         : holdsWords(data, column) ? reader.readNames(column, words[values.size()])
                                                    : reader.read(column));
    reader.dropGaps(values);
    reader.countInUnit(values, true);
    reader.noteIdleOptions();

    Table table;
    QSet<QString> taken;
    for (const int column : columns) {
        const Factor* factor = factorCalled(data.heading(column), factors);
        table.columns << unusedName(factor ? factor->name : nameFromHeading(data.heading(column)), taken, column + 1);
        taken.insert(table.columns.back());
    }
    std::vector<std::size_t> order = firstIndices(reader.rows().size());
    if (options.sortsRows)
        std::ranges::stable_sort(order, {}, [&](std::size_t row) { return values.front().values[row]; });
    table.rows.width = std::ssize(values);
    const bool hasWords = !std::ranges::all_of(words, &QStringList::isEmpty);
    table.rows.values.reserve(std::ssize(order) * table.rows.width);
    for (const std::size_t row : order)
        for (std::size_t i = 0; i < values.size(); ++i) {
            const double value = values[i].values[row];
            table.rows.values.append(words[i].isEmpty() ? value : 0);
            if (hasWords)
                table.rows.words.append(words[i].isEmpty() ? QString() : words[i].value(static_cast<qsizetype>(value)));
        }
    return table;
}

QString freeTableName(const Project& project, const QString& wanted) {
    const QStringList taken = namesOf(project.tables);
    return unusedName(nameFromHeading(wanted), {taken.begin(), taken.end()}, 2);
}

} // namespace ridgeline
