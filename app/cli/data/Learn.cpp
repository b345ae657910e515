#include "app/cli/data/TableFlags.h"
#include "core/experiment/log/LogTargets.h"

namespace ridgeline::cli {
namespace {

LogColumns logColumnsOf(const Arguments& arguments, const DataTable& data) {
    LogColumns columns = guessLogColumns(data);
    const auto take = [&](const char* flag, std::optional<int>& column) {
        if (arguments.has(flag))
            column = arguments.text(flag).isEmpty() ? std::nullopt : columnOf(arguments, flag, data);
    };
    if (arguments.has("--duration") && (arguments.has("--start") || arguments.has("--end")))
        throw InputError("--duration", Tr::tr("This cannot go with %1.").arg("--start, --end"));
    if (arguments.has("--duration"))
        columns.end.reset();
    if (arguments.has("--start") && !columns.end)
        arguments.required("--end");
    if (arguments.has("--end") && !columns.end)
        columns.start = columns.arrival;
    take("--arrival", columns.arrival);
    take("--start", columns.start);
    take("--duration", columns.start);
    take("--end", columns.end);
    take("--activity", columns.activity);
    take("--case", columns.caseId);
    return columns;
}

LogTargets targetsOf(const Arguments& arguments, const Project& project, const LearnedLog& log) {
    LogTargets targets = guessTargets(project, log);
    targets.source = arguments.text("--source", targets.source);
    const QStringList names = namesOf(log.durations);
    for (const auto& [name, path] : arguments.pairs("--put")) {
        requireOneOf("--put", name, names);
        targets.activities[names.indexOf(name)] = path;
    }
    return targets;
}

Json learnedJson(const LearnedLog& log) {
    Json json{
        {"timeUnit", log.timeUnit}, {"arrivals", log.arrivals}, {"rates", Json::array()}, {"durations", Json::array()}};
    for (std::size_t i = 0; log.rates && i < log.rates->hours.size(); ++i) {
        const HourlyRates::Hour& hour = log.rates->hours[i];
        json["rates"].push_back({{"hour", i},
                                 {"perHour", hour.rate},
                                 {"low", hour.low},
                                 {"high", hour.high},
                                 {"arrivals", std::llround(hour.arrivals)}});
    }
    for (const LearnedDuration& each : log.durations)
        json["durations"].push_back(
            {{"name", each.name},
             {"n", each.count},
             {"best", each.expression.isEmpty() ? Json() : Json(each.expression)},
             {"sample", each.fit ? estimateJson(each.fit->summary) : Json()},
             {"cautions", each.obstacle.isEmpty() ? each.cautions() : QStringList(each.obstacle)}});
    return json;
}

/// The open hours down, and the days across.
TextTable ratesTable(const HourlyRates& rates) {
    TextTable table{{Tr::tr("Arrivals an hour")}};
    for (std::size_t day = 0; day < rates.hours.size(); day += 24)
        table.headings << (rates.isWeekly() ? rates.hourText(day).section(u' ', 0, 0) : Tr::tr("Each day"));
    for (std::size_t hour = 0; hour < 24; ++hour) {
        QStringList row{rates.hourText(hour).right(5)};
        for (std::size_t i = hour; i < rates.hours.size(); i += 24)
            row << formatNumber(rates.hours[i].rate, 3);
        if (row.count("0") < row.size() - 1)
            table.rows.push_back(row);
    }
    return table;
}

int runLearn(const Arguments& arguments) {
    const QString path = arguments.text("--into");
    for (const char* flag : {"--source", "--put"})
        if (arguments.has(flag) && path.isEmpty())
            throw InputError(flag, Tr::tr("This needs --into, the project to change."));
    const ColumnOptions options =
        columnOptionsOf(arguments, timeUnitOf(path.isEmpty() ? Project() : loadStoredFile(path).project));
    const auto period = static_cast<RatePeriod>(choiceOf(arguments, "--period", {"auto", "day", "week"}));
    LearnedLog log;
    const QStringList warnings = withTable(arguments, [&](const DataTable& data, Problems& notes) {
        log = learnFromLog(data, logColumnsOf(arguments, data), period, options, notes);
    });
    QStringList changes;
    if (!path.isEmpty())
        Store(path).change([&](StoredFile& file) {
            const LogTargets targets = targetsOf(arguments, file.project, log);
            changes = putIntoModel(file.project, log, targets);
            if (log.rates && targets.source.isEmpty())
                changes << Tr::tr("No source takes those rates yet. Name one with --source.");
            for (qsizetype i = 0; i < targets.activities.size(); ++i)
                if (targets.activities[i].isEmpty())
                    changes << Tr::tr("No element takes '%1' yet. Name one with --put.")
                                   .arg(log.durations[static_cast<std::size_t>(i)].name);
        });
    for (const LearnedDuration& each : log.durations)
        for (const QString& sentence : each.cautions())
            caution(each.name + ": " + sentence);
    if (arguments.has("--json")) {
        Json json = learnedJson(log);
        json["changes"] = changes;
        json["warnings"] = warnings;
        print(json);
        return 0;
    }
    print(learnedTable(log));
    if (log.rates) {
        print();
        print(ratesTable(*log.rates));
    }
    print("\n" + (path.isEmpty() ? Tr::tr("Give --into PROJECT to put these into its model.") : changes.join(u'\n')));
    return 0;
}

} // namespace

Subcommand learnCommand() {
    using enum Flag::Kind;
    return {
        "learn",
        Tr::tr("Learn the arrival rates and the durations from a log with time stamps"),
        tableFlags(
            {{Value, "--arrival", Tr::tr("The column of the arrivals. Columns are guessed; an empty name means none"),
              "NAME"},
             {Value, "--start", Tr::tr("Fit the time from this column to --end"), "NAME"},
             {Value, "--end", Tr::tr("The column of the ends"), "NAME"},
             {Value, "--duration", Tr::tr("The column of the durations, in place of those two"), "NAME"},
             {Value, "--activity", Tr::tr("Each activity or class in this column gets its own distribution"), "NAME"},
             {Value, "--case", Tr::tr("Rows with the same value here are one arrival"), "NAME"},
             {Value, "--period", Tr::tr("The rates repeat each day or week (default: week, if the log has one)"), "P"},
             {Value, "--into", Tr::tr("The .json or .ridge file whose model gets them"), "PROJECT"},
             {Value, "--source", Tr::tr("The source that gets the rates (default: the only one)"), "CHAIN.ID"},
             {Repeated, "--put", Tr::tr("The element that gets a duration (default: the one of its name)"),
              "ACTIVITY=CHAIN.ID"}}),
        {"ridgeline-cli learn gate-log.csv --time-unit min",
         "ridgeline-cli learn log.xlsx --activity Step --case Order --into depot.ridge --put Picking=Orders.Pick"},
        runLearn};
}

} // namespace ridgeline::cli
