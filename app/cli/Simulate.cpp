#include "app/cli/Command.h"
#include "core/base/Limits.h"
#include "core/experiment/Perform.h"

namespace ridgeline::cli {
namespace {

int runSimulate(const Arguments& arguments) {
    std::optional<Precision> precision;
    if (const auto wish = arguments.precision())
        precision = Precision{wish->first, wish->second, arguments.number("--confidence", 95, 50, 99.99) / 100};
    const int replications = arguments.whole("--replications", precision ? 10'000 : 30, 1, limits::replications);
    const bool withMeasures = arguments.has("--measures") || arguments.has("--output");
    const Project project = loadProject(arguments);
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
    if (arguments.has("--json"))
        print(json);
    else
        print(table);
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
                 {Switch, "--measures", Tr::tr("Also show utilization, queues, waiting and costs")}})),
            {"ridgeline-cli simulate tandem-queue.json --set w1=0.6 --set w2=0.53 --replications 100",
             "ridgeline-cli simulate four-station.json --set x1=6 --precision flowTime=1 --measures"},
            runSimulate};
}

} // namespace ridgeline::cli
