#include "core/optimize/Optimize.h"
#include "app/cli/Command.h"
#include "core/base/Limits.h"
#include "core/experiment/Perform.h"
#include "core/optimize/Methods.h"
#include "core/report/Wording.h"

namespace ridgeline::cli {
namespace {

Project projectToOptimize(const Arguments& arguments) {
    Project project = loadProject(arguments);
    Optimizer& optimizer = project.optimizer;
    if (arguments.has("--method"))
        setMethod(optimizer, arguments.text("--method"));
    if (arguments.has("--until-sure") && arguments.has("--one-round"))
        throw InputError("--one-round", Tr::tr("This cannot go with %1.").arg("--until-sure"));
    optimizer.untilSure = (optimizer.untilSure || arguments.has("--until-sure")) && !arguments.has("--one-round");
    if (arguments.has("--time-limit")) {
        optimizer.timeLimit = arguments.number("--time-limit", 0, 0.001, 1e9);
        if (!optimizer.untilSure)
            optimizer.budget.reset();
    }
    if (arguments.has("--budget"))
        optimizer.budget = arguments.whole("--budget", 0, 1, limits::replications);
    for (const Binding& option : arguments.pairs("--option")) {
        std::erase_if(optimizer.options, [&](const Binding& old) { return old.name == option.name; });
        optimizer.options.push_back(option);
    }
    return project;
}

Run runToContinue(const Arguments& arguments) {
    for (const char* flag :
         {"--method", "--budget", "--time-limit", "--until-sure", "--one-round", "--option", "--set", "--seed"})
        if (arguments.has(flag))
            throw InputError(flag, Tr::tr("A continued run keeps its settings."));
    return storedRun(arguments.text("PROJECT"), arguments);
}

Json optimizationJson(const Run& run) {
    const Result& result = *run.result;
    Json json{{"best", pointJson(run.project, result.best->point)},
              {"responses", responsesJson(run.project, result.responses())},
              {"feasible", result.isFeasible},
              {"confirmed", result.confirmation.has_value()},
              {"explanation", result.ending.explanation.text()},
              {"method", run.project.optimizer.method},
              {"seed", run.settings.seed}};
    json.update(closingJson(run));
    const Findings findings = findingsOf(run);
    json.update(trustJson(findings));
    json["headline"] = findings.headline;
    if (findings.gain)
        json["gain"] = estimateJson(findings.gain->improvement);
    if (const std::optional<RoundEnd> last = lastRoundOf(run))
        json["rounds"] = last->number;
    json["rivals"] = Json::array();
    for (const Rival& rival : result.rivals)
        json["rivals"].push_back({{"point", pointJson(run.project, rival.design.point)},
                                  {"responses", responsesJson(run.project, rival.design.responses)},
                                  {"chance", rival.chance}});
    for (const Recommendation& design : result.front)
        json["front"].push_back({{"point", pointJson(run.project, design.point)},
                                 {"responses", responsesJson(run.project, design.responses)}});
    return json;
}

void printOptimization(const Run& run) {
    const Project& project = run.project;
    const Result& result = *run.result;
    TextTable factors{{Tr::tr("Factor"), Tr::tr("Best"), Tr::tr("Start")}};
    const Findings findings = findingsOf(run);
    const Point start = startPoint(project);
    for (std::size_t i = 0; i < start.size(); ++i) {
        const Factor& factor = project.factors[i];
        factors.rows.push_back({titleWithUnit(factor, factor.unit), exactSettingText(factor, findings.settings[i]),
                                factorValueText(factor, start[i])});
    }
    print(findings.headline);
    print(findings.detail);
    // The warnings have gone to standard error.
    for (const Caveat& caveat : findings.caveats)
        if (caveat.kind != Caveat::Kind::Warning)
            print("! " + caveat.text);
    print();
    print(factors);
    print();
    print(responsesTable(project, result.responses()));
    print();
    print(Tr::tr("%1: %2 replications. %3")
              .arg(runTitle(run), QString::number(result.replications), result.ending.explanation.text()));
    print(result.confirmation
              ? Tr::tr("The responses come from %1 replications on fresh random numbers.").arg(findings.confirmations)
              : Tr::tr("Unconfirmed: the responses are the search's own estimates, and may flatter."));
    print(Tr::tr("Trust: %1").arg(trustText(findings.trust)));
}

int runOptimize(const Arguments& arguments) {
    const int more = arguments.whole("--more", 0, 1, limits::replications);
    Run run = more > 0 ? planContinuation(runToContinue(arguments), more)
                       : newRun(RunKind::Optimization, projectToOptimize(arguments), {arguments.seed()});
    run.settings.confirmations = arguments.whole("--confirm", run.settings.confirmations, 0, 1'000'000);
    const Project project = run.project;
    return execute(std::move(run), project, arguments);
}

} // namespace

void printSearch(const Run& run, const Arguments& arguments) {
    if (!run.result->isFeasible)
        caution(Tr::tr("The answer is infeasible: its means do not meet every constraint."));
    if (arguments.has("--json"))
        print(optimizationJson(run));
    else
        printOptimization(run);
}

Subcommand optimizeCommand() {
    using enum Flag::Kind;
    const QStringList keys = textsOf(methods(), &Method::key);
    return {"optimize",
            Tr::tr("Search for the best design, and confirm it"),
            modelFlags(withRecordingFlags(
                {{Value, "--method", Tr::tr("One of: %1").arg(keys.join(", ")), "M"},
                 {Value, "--budget", Tr::tr("The most replications that the search may use"), "N"},
                 {Value, "--time-limit", Tr::tr("Search for this long, in place of the project's budget"), "SECONDS"},
                 {Switch, "--until-sure",
                  Tr::tr("Go on in ever larger rounds until the answer is sure, or the time limit (60 s) is up")},
                 {Switch, "--one-round", Tr::tr("Do not, though the project says so")},
                 {Repeated, "--option", Tr::tr("Set an option of the method"), "KEY=VALUE"},
                 {Value, "--confirm", Tr::tr("Replications that confirm the answer (default 30; 0 for none)"), "N"},

                 {Value, "--more", Tr::tr("Go on with the last run in PROJECT, with this much more budget"), "N"}})),
            {"ridgeline-cli optimize tandem-queue.json", "ridgeline-cli optimize four-station.json --until-sure",
             "ridgeline-cli optimize four-station.json --method auto --budget 150 --output line.ridge",
             "ridgeline-cli optimize line.ridge --more 100 --output line.ridge"},
            runOptimize};
}

} // namespace ridgeline::cli
