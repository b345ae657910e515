#include "core/io/table/Import.h"

#include "app/cli/data/TableFlags.h"
#include "core/expr/Syntax.h"
#include "core/report/Inputs.h"

#include <QFileInfo>

namespace ridgeline::cli {
namespace {

void addTable(const Table& table, StoredFile& file, const Arguments& arguments) {
    if (!isValidName(table.name))
        throw InputError("--name",
                         Tr::tr("'%1' cannot be a name. Try '%2'.").arg(table.name, nameFromHeading(table.name)));
    if (Table* old = findNamed(file.project.tables, table.name)) {
        if (!arguments.has("--replace"))
            throw InputError(
                arguments.text("--into"),
                Tr::tr("There is a table '%1' already. Give --replace, or another --name.").arg(table.name));
        old->columns = table.columns;
        old->rows = table.rows;
    } else {
        file.project.tables.push_back(table);
    }
}

int runImport(const Arguments& arguments) {
    const bool isStored = arguments.has("--into");
    const Project project = isStored ? loadStoredFile(arguments.text("--into")).project : Project();
    Table table;
    const QStringList warnings = withTable(arguments, [&](const DataTable& data, Problems& notes) {
        table = importTable(data,
                            {columnsOf(data, arguments.text("--columns")),
                             columnOptionsOf(arguments, timeUnitOf(project)), arguments.has("--sort")},
                            project.factors, notes);
    });
    table.name = arguments.text("--name", nameFromHeading(QFileInfo(arguments.text("DATA")).completeBaseName()));
    if (isStored)
        Store(arguments.text("--into")).change([&](StoredFile& file) { addTable(table, file, arguments); });
    const qsizetype count = table.rows.rowCount();
    if (!arguments.has("--json")) {
        print(firstRows(table, 10));
        print("\n" + (isStored ? Tr::tr("Rows kept in %1 as the table '%2': %3.")
                                     .arg(arguments.text("--into"), table.name, QString::number(count))
                               : Tr::tr("Rows read: %1. Give --into PROJECT to keep them.").arg(count)));
        return 0;
    }
    Json json{{"name", table.name}, {"columns", table.columns}, {"rowCount", count}, {"warnings", warnings}};
    for (qsizetype row = 0; row < count && !isStored; ++row) {
        Json& cells = json["rows"].emplace_back(table.rows.values.mid(row * table.rows.width, table.rows.width));
        for (qsizetype column = 0; column < table.rows.width; ++column)
            if (const QString word = table.rows.word(row, column); !word.isEmpty())
                cells[static_cast<std::size_t>(column)] = word;
    }
    print(json);
    return 0;
}

} // namespace

Subcommand importCommand() {
    using enum Flag::Kind;
    return {
        "import",
        Tr::tr("Show how a table reads, or keep it in a project"),
        tableFlags({{Value, "--into", Tr::tr("The .json or .ridge file that gets the table"), "PROJECT"},
                    {Value, "--name", Tr::tr("The table's name (default: the file's)"), "NAME"},
                    {Switch, "--replace", Tr::tr("Replace a table of that name")},
                    {Value, "--columns", Tr::tr("Which, in order (default: all with numbers, dates or times)"), "A,B"},
                    {Switch, "--sort", Tr::tr("Sort the rows by the first column, as a timetable must be")}}),
        {"ridgeline-cli import arrivals.xlsx",
         "ridgeline-cli import arrivals.csv --into depot.ridge --name Trucks --columns Arrival,Pallets --sort"},
        runImport};
}

} // namespace ridgeline::cli
