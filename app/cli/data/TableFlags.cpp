#include "app/cli/data/TableFlags.h"

#include "core/io/Files.h"

namespace ridgeline::cli {
namespace {

ReadOptions readOptionsOf(const Arguments& arguments) {
    ReadOptions options;
    if (const QString separator = arguments.text("--separator"); separator.size() == 1 && separator != "\"")
        options.separator = separator.front();
    else if (const int index =
                 choiceOf(arguments, "--separator", {"auto", "comma", "semicolon", "tab", "space", "none"}))
        options.separator = namedSeparators[index - 1];
    options.decimalMark = static_cast<DecimalMark>(choiceOf(arguments, "--decimal", {"auto", "point", "comma"}));
    options.dateOrder = static_cast<DateOrder>(choiceOf(arguments, "--dates", {"auto", "day-first", "month-first"}));
    if (arguments.has("--header-line"))
        options.headerLine = arguments.whole("--header-line", 0, 0, 1'000'000'000);
    options.sheet = arguments.text("--sheet");
    options.shortTimes = static_cast<ShortTimes>(choiceOf(arguments, "--short-times", {"auto", "h:mm", "mm:ss"}));
    options.keepsTotals = arguments.has("--keep-totals");
    return options;
}

QStringList idleFlags(const Arguments& arguments, const DataTable& data) {
    const auto has = [&](DataTable::Kind kind) {
        for (int column = 0; column < data.columnCount(); ++column)
            if (data.kind(column) == kind)
                return true;
        return false;
    };
    QStringList idle;
    for (const auto& [flag, applies] : {std::pair{"--sheet", !data.sheets().isEmpty()},
                                        {"--separator", data.sheets().isEmpty()},
                                        {"--dates", has(DataTable::Kind::Date)},
                                        {"--short-times", has(DataTable::Kind::Clock)},
                                        {"--undated", !has(DataTable::Kind::Date)}})
        if (arguments.has(flag) && !applies)
            idle << flag;
    return idle;
}

QString flagFor(TableError::Setting setting) {
    switch (setting) {
    case TableError::Setting::Separator:
        return "--separator, --decimal";
    case TableError::Setting::DecimalMark:
        return "--decimal point|comma";
    case TableError::Setting::DateOrder:
        return "--dates day-first|month-first";
    case TableError::Setting::HeaderLine:
        return "--header-line, --separator";
    case TableError::Setting::ShortTimes:
        return "--short-times h:mm|mm:ss";
    case TableError::Setting::DayNumbers:
        return "--day-numbers";
    case TableError::Setting::UndatedTimes:
        return "--undated one-day|in-order";
    case TableError::Setting::TimeUnit:
        return "--time-unit";
    case TableError::Setting::Gaps:
        break;
    }
    return "--skip-gaps";
}

} // namespace

std::vector<Flag> tableFlags(std::vector<Flag> more) {
    using enum Flag::Kind;
    more.insert(more.begin(), {Positional, "DATA", Tr::tr("A table as CSV, TSV, XLSX or ODS")});
    more.insert(more.end(),
                {{Value, "--sheet", Tr::tr("The sheet of a workbook (default: the first with data)"), "NAME"},
                 {Value, "--separator",
                  Tr::tr("comma, semicolon, tab, space, none, or one character (default: detected)"), "S"},
                 {Value, "--decimal", Tr::tr("The decimal mark, point or comma (default: detected)"), "MARK"},
                 {Value, "--dates", Tr::tr("day-first or month-first (default: detected)"), "ORDER"},
                 {Value, "--header-line", Tr::tr("The line of the headings, or 0 for none (default: detected)"), "N"},
                 {Value, "--short-times", Tr::tr("What 02:53 is, h:mm or mm:ss (default: detected)"), "FORM"},
                 {Switch, "--keep-totals", Tr::tr("Take rows that look like totals as data")},
                 {Repeated, "--where", Tr::tr("Only the rows with this value"), "COLUMN=VALUE"},
                 {Switch, "--skip-gaps", Tr::tr("Leave out rows with an empty cell, in place of refusing them")},
                 {Value, "--time-unit",
                  Tr::tr("Count times in s, min, h, d or week, also those with a unit in their heading"), "UNIT"},
                 {Value, "--origin",
                  Tr::tr("The moment that is time 0 (default: the midnight before the earliest date)"), "DATE"},
                 {Switch, "--day-numbers", Tr::tr("Read a spreadsheet's day numbers, such as 46085.5, as dates")},
                 {Switch, "--join-date-time", Tr::tr("Add a column of times to the column of dates before it")},
                 {Value, "--undated", Tr::tr("Moments without dates that go back are of one-day, or of days in-order"),
                  "HOW"}});
    return more;
}

ColumnOptions columnOptionsOf(const Arguments& arguments, const QString& usualUnit) {
    ColumnOptions options{
        .skipsGaps = arguments.has("--skip-gaps"),
        .timeUnit = arguments.text("--time-unit", usualUnit),
        .isUnitChosen = arguments.has("--time-unit"),
        .joinsDateAndTime = arguments.has("--join-date-time"),
        .readsDayNumbers = arguments.has("--day-numbers"),
        .undatedTimes = static_cast<UndatedTimes>(choiceOf(arguments, "--undated", {"auto", "one-day", "in-order"})),
        .where = arguments.pairs("--where")};
    if (arguments.has("--origin")) {
        const CellValue origin = readCell(arguments.text("--origin"));
        if (origin.kind != CellValue::Kind::Date || origin.first != origin.second)
            throw InputError("--origin", Tr::tr("Write a date as 2026-03-04 or as 2026-03-04T06:00."));
        options.origin = origin.first;
    }
    return options;
}

std::optional<int> columnOf(const Arguments& arguments, const QString& flag, const DataTable& data) {
    return arguments.has(flag) ? std::optional(data.find(arguments.text(flag))) : std::nullopt;
}

QStringList withTable(const Arguments& arguments, const std::function<void(const DataTable&, Problems&)>& use) {
    Problems notes;
    const auto report = [&] {
        QStringList texts;
        for (const Problem& note : notes) {
            texts << note.text();
            warn(Tr::tr("Note: %1").arg(note.text()));
        }
        return texts;
    };
    try {
        const QString path = arguments.text("DATA");
        const DataTable data = DataTable::fromBytes(readFile(path), path, readOptionsOf(arguments));
        notes = data.notes();
        use(data, notes);
        for (const QString& flag : idleFlags(arguments, data))
            notes.push_back(
                {flag, Tr::tr("This changed nothing, since the table has nothing that it applies to."), true});
    } catch (const TableError& error) {
        report();
        const Problem& problem = error.problems().front();
        throw InputError(problem.place, problem.message + " (" + flagFor(error.setting()) + ")");
    } catch (const InputError&) {
        report();
        throw;
    }
    return report();
}

int choiceOf(const Arguments& arguments, const QString& flag, const QStringList& words) {
    const QString word = arguments.text(flag, words.front());
    requireOneOf(flag, word, words);
    return static_cast<int>(words.indexOf(word));
}

std::vector<int> columnsOf(const DataTable& data, const QString& list) {
    return mapped(list.split(u',', Qt::SkipEmptyParts), [&](const QString& name) { return data.find(name); });
}

} // namespace ridgeline::cli
