#include "core/experiment/RunControl.h"

#include "app/cli/Command.h"
#include "core/base/Limits.h"
#include "core/eval/Trace.h"
#include "core/io/table/Columns.h"
#include "core/io/table/TimeUnits.h"
#include "core/optimize/Outcomes.h"

namespace ridgeline::cli {
namespace {

/// These commands run one replication at a time, and start no programs.
std::vector<Flag> chainFlags(std::vector<Flag> more) {
    std::vector<Flag> flags = modelFlags(std::move(more));
    std::erase_if(flags, [](const Flag& flag) { return flag.name == "--threads" || flag.name == "--allow-commands"; });
    return flags;
}

/// Those of the project, and then `own`.
QStringList reportWarnings(const Project& project, const std::vector<Message>& own) {
    const Run run{.project = project, .result = Result{.warnings = own}};
    for (const QString& warning : warningsOf(run))
        caution(warning);
    return warningsOf(run);
}

Json eventJson(const TraceEvent& event) {
    Json json{{"time", event.time}, {"event", traceKindKey(event.kind)}};
    if (event.process != 0)
        json.update({{"process", event.process},
                     {"instance", event.instance},
                     {"chain", event.chain},
                     {"element", event.element}});
    if (!event.unit.isEmpty())
        json.update({{"unit", event.unit},
                     {"queue", event.queue},
                     {"busy", event.busy},
                     {"capacity", event.capacity},
                     {"levels", event.levels}});
    return json;
}

int runTrace(const Arguments& arguments) {
    const Project project = runnableChain(loadProject(arguments));
    const TraceOptions options{arguments.number("--from", 0, 0, 1e300),
                               static_cast<std::size_t>(arguments.whole("--limit", 100'000, 1, 5'000'000))};
    const auto index = static_cast<std::uint64_t>(arguments.whole("--replication", 1, 1, limits::replications) - 1);
    const Seed seed =
        arguments.has("--exact-seed") ? arguments.seed() : streamSeed(arguments.seed(), Stream::Common, index);
    const Trace trace = traceReplication(project, startPoint(project), seed, options);

    const QStringList warnings = reportWarnings(project, trace.warnings);
    const double unit = arguments.has("--as-log") ? requiredSecondsIn(timeUnitOf(project), "model.timeUnit") : 0;
    const auto csv = [&] { return arguments.has("--as-log") ? traceLog(trace, unit) : traceCsv(trace); };
    if (arguments.has("--output"))
        exportFile(arguments.text("--output"), csv());
    if (arguments.has("--json")) {
        Json events = Json::array();
        std::ranges::transform(trace.events, std::back_inserter(events), eventJson);
        print(Json{{"events", events}, {"end", trace.end}, {"cutShort", trace.isCutShort}, {"warnings", warnings}});
    } else if (!arguments.has("--output")) {
        print(QString::fromUtf8(csv().chopped(1)));
    }
    if (trace.isCutShort)
        warn(Tr::tr("The trace ends at time %1, after %2 events. For more, use --limit or --from.")
                 .arg(formatNumber(trace.end, 8))
                 .arg(trace.events.size()));
    if (!trace.failure.isEmpty())
        throw Error(trace.failure.text());
    return 0;
}

int runWarmUp(const Arguments& arguments) {
    const Project project = runnableChain(loadProject(arguments));
    const WarmUpOptions standard;
    const WarmUpAdvice advice = suggestWarmUp(
        project, {arguments.text("--measure", standard.measure),
                  arguments.whole("--replications", standard.replications, 1, limits::replications), arguments.seed()});
    const QStringList warnings = reportWarnings(project, advice.warnings);
    if (arguments.has("--json"))
        print(Json{{"warmUp", advice.warmUp},
                   {"settled", advice.isSettled},
                   {"times", advice.times},
                   {"values", advice.values},
                   {"warnings", warnings}});
    else
        print(describe(project, advice));
    return 0;
}

int runLongRun(const Arguments& arguments) {
    const Project project = runnableChain(loadProject(arguments));
    LongRunOptions options{.seed = arguments.seed()};
    if (const auto wish = arguments.precision())
        std::tie(options.response, options.relativeHalfWidth) = *wish;
    options.confidence = arguments.number("--confidence", 100 * options.confidence, 50, 99.99) / 100;
    options.mostPeriods = arguments.whole("--periods", options.mostPeriods, 20, limits::replications);
    const LongRun run = runLong(project, options);
    const QStringList warnings = reportWarnings(project, run.warnings);
    if (!arguments.has("--json")) {
        print(longRunTable(project, run, options.confidence));
        print();
        print(describe(project, run, options.confidence));
        return 0;
    }
    Json responses = responsesJson(project, run.responses);
    for (std::size_t i = 0; Json & response : responses) {
        const Estimate& each = run.responses[i++];
        response["low"] = each.low(options.confidence);
        response["high"] = each.high(options.confidence);
    }
    print(Json{{"responses", responses},
               {"confidence", options.confidence},
               {"precise", run.isPrecise},
               {"measuredTime", run.measuredTime},
               {"batchLength", run.batchLength},
               {"correlation", run.correlation},
               {"warnings", warnings}});
    return 0;
}

} // namespace

Subcommand traceCommand() {
    using enum Flag::Kind;
    return {
        "trace",
        Tr::tr("List the events of one replication of a process chain, as CSV"),
        chainFlags({{Value, "--replication", Tr::tr("Which replication of 'simulate' (default 1)"), "N"},
                    {Switch, "--exact-seed", Tr::tr("--seed is the replication's own, as a fault message gives it")},
                    {Value, "--from", Tr::tr("Leave out the events before this time"), "TIME"},
                    {Value, "--limit", Tr::tr("The most events (default 100000)"), "N"},
                    {Switch, "--as-log", Tr::tr("A row for each activity, with time stamps, as 'learn' reads it")},
                    {Value, "--output", Tr::tr("Write to this file"), "F.csv", Flag::File::Written}}),
        {"ridgeline-cli trace warehouse.json --from 24 --limit 500 --output trace.csv"},
        runTrace};
}

Subcommand warmUpCommand() {
    using enum Flag::Kind;
    return {
        "warm-up",
        Tr::tr("Suggest how much of the start of a process chain to leave out (MSER-5)"),
        chainFlags({{Value, "--measure", Tr::tr("The output to judge by (default model.population)"), "NAME"},
                    {Value, "--replications", Tr::tr("How many to average (default 10)"), "N"}}),
        {"ridgeline-cli warm-up rail-yard.json", "ridgeline-cli warm-up four-station.json --measure Station2.queue"},
        runWarmUp};
}

Subcommand longRunCommand() {
    using enum Flag::Kind;
    return {
        "long-run",
        Tr::tr("Simulate a process chain in one long run, until a response is precise (batch means)"),
        chainFlags({{Value, "--precision", Tr::tr("Stop at so many percent (default: the first response, 8)"),
                     "RESPONSE=PERCENT"},
                    {Value, "--confidence", Tr::tr("The confidence of the intervals (default 90)"), "PERCENT"},
                    {Value, "--periods", Tr::tr("The longest run, in durations of the model (default 5000)"), "N"}}),
        {"ridgeline-cli long-run tandem-queue.json --precision throughput=0.5 --confidence 95"},
        runLongRun};
}

} // namespace ridgeline::cli
