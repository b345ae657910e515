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
    return options;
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
    case TableError::Setting::Gaps:
        break;
    }
    return "--skip-gaps";
}

} // namespace

std::vector<Flag> tableFlags(std::vector<Flag> more) {
    using enum Flag::Kind;
    more.insert(more.begin(), {Positional, "DATA", Tr::tr("A table as CSV, TSV or XLSX")});
    more.insert(more.end(),
                {{Value, "--sheet", Tr::tr("The sheet of a workbook (default: the first with data)"), "NAME"},
                 {Value, "--separator",
                  Tr::tr("comma, semicolon, tab, space, none, or one character (default: detected)"), "S"},
                 {Value, "--decimal", Tr::tr("The decimal mark, point or comma (default: detected)"), "MARK"},
                 {Value, "--dates", Tr::tr("day-first or month-first (default: detected)"), "ORDER"},
                 {Value, "--header-line", Tr::tr("The line of the headings, or 0 for none (default: detected)"), "N"}});
    return more;
}

Json withTable(const Arguments& arguments, const std::function<void(const DataTable&, Problems&)>& use) {
    Problems notes;
    const auto report = [&] {
        QStringList texts;
        for (const Problem& note : notes) {
            texts << note.text();
            warn(Tr::tr("Note: %1").arg(note.text()));
        }
        return textsJson(texts);
    };
    try {
        const QString path = arguments.text("DATA");
        const DataTable data = DataTable::fromBytes(readFile(path), path, readOptionsOf(arguments));
        notes = data.notes();
        use(data, notes);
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
    if (!words.contains(word))
        throw InputError(flag, Tr::tr("'%1' is not one of: %2.").arg(word, words.join(", ")) + suggestion(word, words));
    return static_cast<int>(words.indexOf(word));
}

QString requiredText(const Arguments& arguments, const QString& flag) {
    if (arguments.text(flag).isEmpty())
        throw InputError(flag, Tr::tr("A value is needed here."));
    return arguments.text(flag);
}

std::vector<int> columnsOf(const DataTable& data, const QString& list) {
    std::vector<int> columns;
    for (const QString& name : list.split(u',', Qt::SkipEmptyParts))
        columns.push_back(data.find(name));
    return columns;
}

Json textsJson(const QStringList& texts) {
    Json json = Json::array();
    for (const QString& text : texts)
        json.push_back(text.toStdString());
    return json;
}

} // namespace ridgeline::cli
