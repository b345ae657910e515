#include "app/cli/Command.h"
#include "core/base/Limits.h"
#include "core/experiment/Perform.h"
#include "core/operations/Designs.h"
#include "core/stats/Figures.h"

namespace ridgeline::cli {
namespace {

/// A number in the model's unit, or a time such as `30 min`.
double timeFlag(const Arguments& arguments, const char* flag, const Project& project) {
    const QString text = arguments.text(flag).trimmed();
    const auto unitAt =
        std::find_if(text.rbegin(), text.rend(), [](QChar letter) { return !letter.isLetter(); }).base() - text.begin();
    const std::optional<double> number = literalNumber(text.first(unitAt));
    const double factor = unitAt == text.size() ? 1
                                                : secondsIn(text.sliced(unitAt)).value_or(noData) /
                                                      secondsIn(project.model.chain.timeUnit).value_or(noData);
    if (!number || !(*number * factor > 0))
        throw InputError(flag, Tr::tr("This needs a time above 0, such as 0.5 or 30min, not '%1'.").arg(text));
    return *number * factor;
}

/// None where no profile is asked for.
std::optional<ProfileOptions> profileOptions(const Arguments& arguments, const Project& project) {
    if (!arguments.has("--profile") && arguments.has("--period"))
        throw InputError("--period", Tr::tr("This needs %1.").arg("--profile"));
    if (!arguments.has("--profile"))
        return std::nullopt;
    if (project.model.kind != ModelKind::ProcessChain)
        throw InputError("--profile", Tr::tr("Only a process chain has a profile over time."));
    return ProfileOptions{arguments.has("--period") ? timeFlag(arguments, "--period", project) : 0,
                          timeFlag(arguments, "--profile", project), environmentOf(arguments).threads};
}

Json operationsJson(const Operations& operations) {
    Json json{{"profiles", Json::object()}, {"leadTimes", Json::object()}};
    for (const TimeProfile& profile : operations.profiles) {
        Json& steps = json["profiles"][profile.measure.toStdString()] = Json::array();
        for (std::size_t i = 0; i < profile.values.size(); ++i)
            steps.push_back({{"from", operations.steps.borders[i]},
                             {"to", operations.steps.borders[i + 1]},
                             {"mean", profile.values[i].mean},
                             {"low", profile.values[i].low()},
                             {"high", profile.values[i].high()}});
    }
    constexpr std::array<const char*, leadTimeActivities> keys{"waiting", "setup", "fetching", "work", "interrupted"};
    for (const LeadTimes& times : operations.leadTimes) {
        Json& own = json["leadTimes"][times.subject.toStdString()] = estimateJson(times.mean);
        own["parts"] = Json::object();
        for (const LeadTimePart& part : times.parts)
            for (std::size_t i = 0; i < keys.size(); ++i)
                own["parts"][part.element.toStdString()][keys[i]] = part.times[i];
        for (std::size_t i = 0; i < times.times.size(); ++i)
            own["distribution"].push_back({{"time", times.times[i]}, {"share", times.shares[i]}});
    }
    return json;
}

TextTable profilesTable(const Operations& operations) {
    TextTable table{QStringList{Tr::tr("From"), Tr::tr("To")} + textsOf(operations.profiles, &TimeProfile::measure)};
    for (std::size_t i = 0; i < operations.steps.size(); ++i)
        table.rows.push_back(
            QStringList{formatNumber(operations.steps.borders[i], 9),
                        formatNumber(operations.steps.borders[i + 1], 9)} +
            textsOf(operations.profiles, [&](const TimeProfile& each) { return estimateText(each.values[i]); }));
    return table;
}

int runSimulate(const Arguments& arguments) {
    std::optional<Precision> precision;
    if (const auto wish = arguments.precision())
        precision = Precision{wish->first, wish->second, arguments.number("--confidence", 95, 50, 99.99) / 100};
    const int replications = arguments.whole("--replications", precision ? 10'000 : 30, 1, limits::replications);
    const bool withMeasures = arguments.has("--measures") || arguments.has("--output");
    const Project project = loadProject(arguments);
    profileOptions(arguments, project);
    return execute(planSimulation(project, replications, withMeasures, precision, arguments.seed()), project,
                   arguments);
}

} // namespace

void printSimulation(const Run& run, const Arguments& arguments) {
    const bool showsMeasures = arguments.has("--measures");
    const Result& result = *run.result;
    Json json{{"responses", responsesJson(run.project, result.responses())},
              {"point", pointJson(run.project, result.best->point)},
              {"failures", result.confirmation->best.failures}};
    json.update(closingJson(run));
    TextTable table = responsesTable(run.project, result.responses());
    for (const Measure& measure : showsMeasures ? result.confirmation->measures : std::vector<Measure>()) {
        json["measures"][measure.name.toStdString()] = estimateJson(measure.estimate);
        table.rows.push_back(estimateRow(measure.name, measure.estimate));
    }
    std::optional<Operations> operations;
    if (const auto options = profileOptions(arguments, run.project); options && !run.wasStopped())
        operations = withPlace("--profile", [&] {
            return operationsOf(run.project, result.best->point, runSeeds(run, result.replications), *options);
        });
    if (operations)
        json.update(operationsJson(*operations));
    if (arguments.has("--json"))
        return print(json);
    print(table);
    if (operations) {
        print();
        print(profilesTable(*operations));
    }
}

Subcommand simulateCommand() {
    using enum Flag::Kind;
    return {"simulate",
            Tr::tr("Simulate one design, and give each response with its 95% interval"),
            modelFlags(withRecordingFlags(
                {{Value, "--replications", Tr::tr("How many (default 30); with --precision, the most (default 10000)"),
                  "N"},
                 {Value, "--precision", Tr::tr("Replicate until this response is known to so many percent"),
                  "RESPONSE=PERCENT"},
                 {Value, "--confidence", Tr::tr("The confidence for --precision (default 95)"), "PERCENT"},
                 {Switch, "--measures", Tr::tr("Also show utilization, queues, waiting and costs")},
                 {Value, "--profile",
                  Tr::tr("Also show queues, busy places and arrivals for each such step of the clock"), "STEP"},
                 {Value, "--period", Tr::tr("Pool those steps over periods of this length, such as 24h"), "LENGTH"}})),
            {"ridgeline-cli simulate tandem-queue.json --set w1=0.6 --set w2=0.53 --replications 100",
             "ridgeline-cli simulate four-station.json --set x1=6 --precision flowTime=1 --measures",
             "ridgeline-cli simulate warehouse.json --profile 1h --period 24h"},
            runSimulate};
}

} // namespace ridgeline::cli
