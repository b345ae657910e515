#include "app/cli/data/TableFlags.h"
#include "core/experiment/InputViews.h"
#include "core/experiment/log/ColumnFit.h"
#include "core/io/table/Import.h"

namespace ridgeline::cli {
namespace {

int measuredColumn(const Arguments& arguments, const DataTable& data) {
    if (arguments.has("--column") && arguments.has("--start"))
        throw InputError("--start", Tr::tr("This cannot go with %1.").arg("--column"));
    if (arguments.has("--start"))
        arguments.required("--end");
    if (const auto named = columnOf(arguments, arguments.has("--start") ? "--start" : "--column", data))
        return *named;
    std::vector<int> columns = importableColumns(data, {});
    std::erase_if(columns, [&](int column) {
        return column == columnOf(arguments, "--end", data) || column == columnOf(arguments, "--counts", data);
    });
    // A date and its time are one moment.
    if (columns.size() == 2 && arguments.has("--intervals") && data.holdsDays(columns[0]) &&
        data.kind(columns[1]) == DataTable::Kind::Clock)
        return columns[1];
    if (columns.size() == 1 || data.columnCount() == 1)
        return columns.empty() ? 0 : columns.front();
    throw InputError("--column", Tr::tr("Choose one of the columns: %1.").arg(data.headings().mid(0, 40).join(", ")));
}

Json rankingJson(const InputFit& fit) {
    Json ranking = Json::array();
    for (const FittedFamily& fitted : fit.ranking) {
        Json parameters;
        for (std::size_t i = 0; const QString& name : fitted.family.parameterNames())
            parameters[name.toStdString()] = fitted.family.arguments[i++];
        ranking.push_back({{"family", fitted.family.name()},
                           {"parameters", parameters},
                           {"shift", fitted.family.shift},
                           {"zeroShare", fitted.family.zeroShare},
                           {"mean", fitted.family.mean()},
                           {"expression", fitted.expression},
                           {"logLikelihood", fitted.logLikelihood},
                           {"bic", fitted.bic},
                           {"distance", fitted.distance},
                           {"p", fitted.p}});
    }
    return ranking;
}

int runFitInput(const Arguments& arguments) {
    InputFit fit;
    const QStringList warnings = withTable(arguments, [&](const DataTable& data, Problems& notes) {
        fit = fitColumn(data,
                        {measuredColumn(arguments, data), arguments.has("--intervals"),
                         columnOf(arguments, "--end", data), columnOf(arguments, "--counts", data),
                         columnOptionsOf(arguments)},
                        notes);
    });
    if (arguments.has("--json")) {
        print(Json{{"best", fit.ranking.front().expression},
                   {"sample", estimateJson(fit.summary)},
                   {"ranking", rankingJson(fit)},
                   {"cautions", fit.cautions},
                   {"warnings", warnings}});
    } else {
        print(describeSample(fit) + "\n");
        print(rankingTable(fit));
    }
    std::ranges::for_each(fit.cautions, caution);
    return 0;
}

} // namespace

Subcommand fitInputCommand() {
    using enum Flag::Kind;
    return {"fit-input",
            Tr::tr("Find the distribution that fits a column of measured values"),
            tableFlags({{Value, "--column", Tr::tr("The column, where the table has several"), "NAME"},
                        {Switch, "--intervals", Tr::tr("The column holds moments: fit the times between them")},
                        {Value, "--start", Tr::tr("Fit the time from this column to --end"), "NAME"},
                        {Value, "--end", Tr::tr("The column of the ends"), "NAME"},
                        {Value, "--counts", Tr::tr("The column that says how often each value was seen"), "NAME"}}),
            {"ridgeline-cli fit-input times.csv --column Unloading",
             "ridgeline-cli fit-input log.csv --start Begin --end Finish --where Activity=Picking --time-unit min",
             "ridgeline-cli fit-input gate-log.xlsx --column Arrival --intervals --time-unit min"},
            runFitInput};
}

} // namespace ridgeline::cli
