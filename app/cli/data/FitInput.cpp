#include "app/cli/data/TableFlags.h"
#include "core/experiment/InputViews.h"
#include "core/io/table/Import.h"

namespace ridgeline::cli {
namespace {

int measuredColumn(const Arguments& arguments, const DataTable& data) {
    if (arguments.has("--column"))
        return data.find(arguments.text("--column"));
    if (const std::vector<int> columns = importableColumns(data, {}); columns.size() == 1 || data.columnCount() == 1)
        return columns.empty() ? 0 : columns.front();
    throw InputError("--column", Tr::tr("Choose one of the columns: %1.").arg(data.headings().mid(0, 40).join(", ")));
}

Json rankingJson(const InputFit& fit) {
    Json ranking = Json::array();
    for (const FittedFamily& fitted : fit.ranking) {
        Json parameters;
        for (std::size_t i = 0; const QString& name : fitted.family.parameterNames())
            parameters[name.toStdString()] = fitted.family.arguments[i++];
        ranking.push_back({{"family", fitted.family.name().toStdString()},
                           {"parameters", parameters},
                           {"expression", fitted.expression.toStdString()},
                           {"logLikelihood", fitted.logLikelihood},
                           {"bic", fitted.bic},
                           {"distance", fitted.distance},
                           {"p", fitted.p}});
    }
    return ranking;
}

int runFitInput(const Arguments& arguments) {
    InputFit fit;
    const Json warnings = withTable(arguments, [&](const DataTable& data, Problems& notes) {
        ImportOptions options{{measuredColumn(arguments, data)}, true, arguments.text("--time-unit", "h")};
        options.readsDayNumbers = arguments.has("--day-numbers");
        const Measured measured = arguments.has("--intervals") ? Measured::Intervals : Measured::Values;
        fit = fitInput(measuredValues(importTable(data, options, {}, notes).rows.column(0), measured), data.source());
    });
    if (arguments.has("--json")) {
        print(Json{{"best", fit.ranking.front().expression.toStdString()},
                   {"sample", estimateJson(fit.summary)},
                   {"ranking", rankingJson(fit)},
                   {"cautions", textsJson(fit.cautions)},
                   {"warnings", warnings}});
    } else {
        print(describeSample(fit) + "\n");
        print(rankingTable(fit));
    }
    for (const QString& caution : fit.cautions)
        warn(Tr::tr("Warning: %1").arg(caution));
    return 0;
}

} // namespace

Subcommand fitInputCommand() {
    using enum Flag::Kind;
    return {"fit-input",
            Tr::tr("Find the distribution that fits a column of measured values"),
            tableFlags(
                {{Value, "--column", Tr::tr("The column, where the table has several"), "NAME"},
                 {Switch, "--intervals", Tr::tr("The column holds moments: fit the times between them")},
                 {Switch, "--day-numbers", Tr::tr("Read a spreadsheet's day numbers, such as 46085.5, as dates")},
                 {Value, "--time-unit", Tr::tr("Count dates and times in s, min, h, d or week (default h)"), "UNIT"}}),
            {"ridgeline-cli fit-input times.csv --column Unloading",
             "ridgeline-cli fit-input gate-log.xlsx --column Arrival --intervals --time-unit min"},
            runFitInput};
}

} // namespace ridgeline::cli
